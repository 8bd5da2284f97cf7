using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Solver.Responses;
using RevitFrameStability.Solver.Sections;

namespace RevitFrameStability.Core.Design.Members.Gathering;

internal sealed class WallDemands(FrameGraph graph, ForceSource forces)
{
    public WallDemand Of(WallPier pier)
    {
        var height = pier.Head.Origin.Z - pier.Foot.Origin.Z;
        var slab = FrameGraph.SlabAt(
            graph.Model.Floors.FirstOrDefault(floor => Math.Abs(floor.Elevation - pier.Held.To) < Tolerances.Snap),
            pier.Plan.Middle,
            0.5
        );
        return new()
        {
            ElementId = pier.Wall.Id,
            Storey = graph.StoreyAt(pier.Head.Origin.Z),
            FckMpa = graph.FckMpa(pier.Wall),
            Reinforcement = pier.Wall.Reinforcement,
            Shape = Rectangle(pier.Wall.Thickness, pier.Plan.Length),
            Height = height,
            AboutY = new(height),

            // Between two cross walls a wall with a free top spans sideways.
            AboutZ = new(Math.Max(pier.Held.Length, height), slab?.Thickness ?? 0, pier.HeadIsFree && pier.HeldEdges < 2),
            HeldEdges = pier.HeldEdges,
            Combinations =
            [
                .. forces.Ultimate(pier.Held.Middle, [pier.Wall.Id], response =>
                    Read(pier.Foot, pier.Head, response, loadedInPlane: false)
                ),
            ],
        };
    }

    public BeamDemand Of(WallLintel lintel)
    {
        var span = (lintel.End.Origin - lintel.Start.Origin).Length;
        return new()
        {
            ElementId = lintel.Wall.Id,
            Storey = graph.StoreyAt(lintel.Start.Origin.Z),
            FckMpa = graph.FckMpa(lintel.Wall),
            Shape = Rectangle(lintel.Wall.Thickness, lintel.Depth),
            IsLintel = true,
            Span = span,
            ClearSpan = span,
            Stations = [0, span / 2, span],
            Combinations =
            [
                .. forces.Ultimate(lintel.Start.Origin.Z, [lintel.Wall.Id], response =>
                    Read(lintel.Start, lintel.End, response, loadedInPlane: true)
                ),
            ],
        };
    }

    /// <summary>With the weakest concrete and the least steel of its walls.</summary>
    public CoreDemand Of(CoreStorey core) =>
        new()
        {
            ElementId = core.Walls[0].Id,
            Storey = graph.StoreyAt(core.Head.Origin.Z),
            FckMpa = core.Walls.Min(graph.FckMpa),
            Reinforcement = core.Walls.Select(wall => wall.Reinforcement).MinBy(steel => steel?.Ratio),
            Shape = core.Section,
            Combinations =
            [
                .. forces.Ultimate((core.Foot.Origin.Z + core.Head.Origin.Z) / 2, core.Walls.Select(wall => wall.Id), response =>
                    [core.Foot.Across(graph.Model, response), core.Head.Across(graph.Model, response)]
                ),
            ],
        };

    /// <summary>To the millimetre, so that equal piers share one failure surface.</summary>
    private static SectionShape Rectangle(double width, double depth) => SectionShape.Rectangle(Math.Round(width, 3), Math.Round(depth, 3));

    /// <summary>The middle is found from the ends, as if whatever changes the shear between them were spread evenly.</summary>
    private MemberForces[] Read(SectionCut from, SectionCut to, StaticResponse response, bool loadedInPlane)
    {
        var (a, b, eighth) = (from.Across(graph.Model, response), to.Across(graph.Model, response), (to.Origin - from.Origin).Length / 8);
        var middle = new MemberForces(
            (a.N + b.N) / 2,
            (a.Vy + b.Vy) / 2,
            (a.Vz + b.Vz) / 2,
            (a.T + b.T) / 2,
            (a.My + b.My) / 2 + (loadedInPlane ? eighth * (b.Vz - a.Vz) : 0),
            (a.Mz + b.Mz) / 2 + (loadedInPlane ? 0 : eighth * (b.Vy - a.Vy))
        );
        return [a, middle, b];
    }
}
