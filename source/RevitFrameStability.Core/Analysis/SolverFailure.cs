using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Analysis;

/// <summary>Says in the user's terms, and by the user's elements, why a model could not be solved.</summary>
internal static class SolverFailure
{
    public static bool Is(Exception exception) => exception is MechanismException or InvalidModelException or SolutionFailedException;

    public static string IdOf(this AnalyticalModel model, ElementId element) =>
        (element.Type == ElementType.Bar ? model.Bars[element.Index].Element : model.Shells[element.Index].Element).Id;

    public static void Report(Exception exception, AnalyticalModel model, RunLog log)
    {
        string[] Ids(ElementId? element) => element is { } id ? [model.IdOf(id)] : [];
        if (exception is not MechanismException mechanism)
        {
            log.Incomplete(
                "notSolved",
                Ids((exception as InvalidModelException)?.Element ?? (exception as SolutionFailedException)?.Element),
                exception.Message
            );
            return;
        }

        var at = model.Physical.Frame.ToGlobal(model.Nodes[mechanism.Node]);
        log.Incomplete(
            "mechanism",
            Ids(mechanism.Element),
            Ids(mechanism.Element).FirstOrDefault("?"),
            log.Text("free." + mechanism.Dof),
            at.X,
            at.Y,
            at.Z
        );
    }
}
