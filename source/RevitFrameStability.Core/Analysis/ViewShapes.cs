using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Solver.Models;

namespace RevitFrameStability.Core.Analysis;

internal static class ViewShapes
{
    public static ViewShape Of(AnalyticalModel model, ShapeKind kind, string title, Func<int, NodeDisplacement> displacementOf) =>
        new(
            kind,
            title,
            [
                .. Enumerable
                    .Range(0, model.Nodes.Count)
                    .Select(node => model.Physical.Frame.DirectionToGlobal(displacementOf(node).Translation)),
            ]
        );
}
