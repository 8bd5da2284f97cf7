using Autodesk.Revit.DB;
using RevitFrameStability.Core;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Revit.Parameters;

namespace RevitFrameStability.Revit.WriteBack;

/// <summary>Brings the output parameters of elements to given values, and touches none that has its value already.</summary>
internal sealed class ValueWriter(WordedLog log)
{
    /// <summary>Those with no value given are cleared.</summary>
    public void Write(Element element, IReadOnlyDictionary<SharedParameter, object?>? values)
    {
        var grouped = element.GroupId.IsValid();
        foreach (var shared in SharedParameter.Outputs)
        {
            var value = values?.GetValueOrDefault(shared)
                is { } given
                    and not (double.NaN or double.PositiveInfinity or double.NegativeInfinity)
                ? given
                : null;
            if (element.get_Parameter(shared.Guid) is not { } parameter || Holds(parameter, value))
                continue;
            if (grouped && parameter.Definition is InternalDefinition { VariesAcrossGroups: false })
                log.Warn("revitGrouped", [element.UniqueId]);
            else if (parameter.IsReadOnly)
                log.Warn("revitReadOnly", [element.UniqueId]);
            else if (!Set(parameter, value))
                throw new InputRefusedException(log.Text("edit.valueRefused", shared.Name, element.Id.Value));
        }
    }

    private static bool Holds(Parameter parameter, object? value) =>
        value switch
        {
            double number => parameter.HasValue && parameter.AsDouble() == number,
            string text => parameter.AsString() == text,
            _ => !parameter.HasValue,
        };

    private static bool Set(Parameter parameter, object? value) =>
        value switch
        {
            double number => parameter.Set(number),
            string text => parameter.Set(text),
            _ => parameter.ClearValue(),
        };
}
