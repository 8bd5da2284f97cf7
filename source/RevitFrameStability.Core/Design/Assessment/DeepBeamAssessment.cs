using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Checking;
using RevitFrameStability.Core.Design.Members.Gathering;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Models;

namespace RevitFrameStability.Core.Design.Assessment;

/// <summary>Checks the concrete walls that span.</summary>
internal static class DeepBeamAssessment
{
    /// <summary>A shorter pier is a column on whatever it stands on. In metres.</summary>
    private const double ShortestSpan = 1.5;

    public static List<PartResult> Run(ForceSource forces, MemberChecker checker, Workers workers)
    {
        var graph = forces.Analysis.Members.Graph;
        foreach (var pier in SpanningBars(graph))
            forces.Analysis.Log.Incomplete("wallSpansAsBar", pier.Pieces.Select(piece => piece.Id));

        var demands = new DeepBeamDemands(graph, forces);
        var spans = WallSpan.AllOf(graph).Where(span => span.Slices.All(slice => graph.IsConcrete(slice.Wall))).ToList();
        var results = workers.Map(spans.Count, i => checker.Check(demands.Of(spans[i])));
        return
        [
            .. from span in spans.Zip(results)
            from piece in DeepBeamDemands.PiecesOf(span.First)
            select new PartResult(piece.Id, span.Second),
        ];
    }

    /// <summary>The piers that are one bar, with neither the ground nor a wall under their middle.</summary>
    private static IEnumerable<WallPier> SpanningBars(FrameGraph graph)
    {
        var model = graph.Model;
        var walls = new SpaceIndex<Wall>(model.Physical.Walls, Solids.Bounds);
        bool StandsOnAWall(WallPier pier) =>
            walls
                .Near(Box.At(pier.Plan.Middle, pier.Foot.Origin.Z), Tolerances.Step)
                .Exists(wall => wall.Base < pier.Foot.Origin.Z - Tolerances.Snap);
        return model.WallSections.Piers.Where(pier =>
            pier.Foot.Corners is [{ Element: { Type: ElementType.Bar } bar }]
            && pier.Plan.Length > ShortestSpan
            && graph.IsConcrete(pier.Wall)
            && !graph.IsGrounded(model.Bars[bar.Index].Start)
            && !StandsOnAWall(pier)
        );
    }
}
