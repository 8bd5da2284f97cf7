using Autodesk.Revit.DB;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Revit.Editing;
using RevitFrameStability.Revit.Storage;

namespace RevitFrameStability.Revit.WriteBack;

/// <summary>The document in which views, schedules and notes are being made, and what of the add-in's it holds already.</summary>
internal sealed class DrawingTarget(Document document, OwnElements own, EditRights rights, WordedLog log)
{
    private Names? _viewNames;
    private ElementId? _solidFill;

    public Document Document => document;

    public OwnElements Own => own;

    public WordedLog Log => log;

    /// <summary>Found by what it is, since its name is in Revit's language.</summary>
    public ElementId SolidFill =>
        _solidFill ??= document
            .All<FillPatternElement>()
            .First(element => element.GetFillPattern() is { IsSolidFill: true, Target: FillPatternTarget.Drafting })
            .Id;

    public static Color ColourOf(ColourBand band) => new(band.Red, band.Green, band.Blue);

    /// <summary>False, with a finding, where another user has it.</summary>
    public bool MayChange(Element element)
    {
        if (!rights.Allow(element))
            log.Warn("revitViewOwned", [], element.Name);
        return rights.Allow(element);
    }

    public T AdoptView<T>(string role, T view, string name)
        where T : View
    {
        view.Name = (_viewNames ??= new(document.All<View>())).Claim(name);

        // The view's type may hand it a template, which would lock its filters.
        view.ViewTemplateId = ElementId.InvalidElementId;
        return own.Adopt(role, view);
    }

    public TextNote Note(View view, XYZ position, string text) =>
        TextNote.Create(document, view.Id, position, text, document.GetDefaultElementTypeId(ElementTypeGroup.TextNoteType));
}
