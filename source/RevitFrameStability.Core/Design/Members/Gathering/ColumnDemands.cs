using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Design.Members.Gathering;

internal sealed class ColumnDemands(FrameGraph graph, BeamRuns runs, ForceSource forces, BarPlacement placement)
{
    /// <summary>A member holds a column in a direction that lies within 60° of its own.</summary>
    private const double Holding = 0.5;

    private AnalyticalModel Model => graph.Model;

    /// <summary>The lift, or the brace, that a bar is.</summary>
    public ColumnDemand Of(int index)
    {
        var bar = Model.Bars[index];
        var (member, height) = ((LinearElement)bar.Element, Model.LengthOf(bar));
        var width = bar.LocalY.Plan() is { Length: > 0.1 } plan ? plan / plan.Length : new Point2(1, 0);
        return new()
        {
            ElementId = member.Id,
            Storey = graph.StoreyOf(Model.Nodes[bar.End].Z >= Model.Nodes[bar.Start].Z ? bar.End : bar.Start),
            FckMpa = graph.FckMpa(member),
            Reinforcement = member.Reinforcement,
            Shape = bar.Section,
            PlaceBar = BarPlacement.InSection(member),
            AlongElement = placement.Along(member, Model.Nodes[bar.Start], Model.Nodes[bar.End]),
            Height = height,
            WidthDirection = width,
            AboutY = bar.Role == BarRole.Brace ? new(height) : Restraint(index, width.Left),
            AboutZ = bar.Role == BarRole.Brace ? new(height) : Restraint(index, width),
            IsAtBase = graph.IsGrounded(bar.Start),
            Combinations =
            [
                .. forces.Ultimate((graph.Model.Nodes[bar.Start].Z + graph.Model.Nodes[bar.End].Z) / 2, [bar.Element.Id], response =>
                {
                    var lift = response.Bar(index);
                    return [lift.Start.AsMemberForces(), lift.ForcesAt(lift.Length / 2).AsMemberForces(), lift.End.AsMemberForces()];
                }),
            ],
        };
    }

    /// <summary>Follows the column, from element to element, down and up to the joints that hold it along a direction.</summary>
    private ColumnRestraint Restraint(int index, Point2 direction)
    {
        var (below, footDepth) = Reach(index, direction, upwards: false);
        var (above, headDepth) = Reach(index, direction, upwards: true);
        return new(below + Model.LengthOf(Model.Bars[index]) + above, headDepth ?? 0, footDepth is null || headDepth is null);
    }

    private (double Distance, double? Depth) Reach(int index, Point2 direction, bool upwards)
    {
        for (var distance = 0.0; ; distance += Model.LengthOf(Model.Bars[index]))
        {
            var node = upwards ? Model.Bars[index].End : Model.Bars[index].Start;
            if (HoldingDepth(node, direction) is { } depth)
                return (distance, depth);
            index = graph
                .BarsAt(node, BarRole.Column)
                .FirstOrDefault(next => graph.Joint(upwards ? Model.Bars[next].Start : Model.Bars[next].End) == graph.Joint(node), -1);
            if (index < 0)
                return (distance, null);
        }
    }

    /// <summary>The depth of the shallowest beam that holds a joint along a direction, or of its slab; null where nothing holds it.</summary>
    private double? HoldingDepth(int node, Point2 direction)
    {
        var floor = graph.FloorAt(node) is { Slabs.Count: > 0 } withSlabs ? withSlabs : null;
        var beams = graph
            .BarsAt(node, BarRole.Beam)
            .Where(bar => IsAlong(graph.Away(bar, node)) && (floor is not null || !IsRootOfCantilever(bar, node)));
        if (beams.Min(bar => (double?)Model.Bars[bar].Section.Depth) is { } depth)
            return depth;
        if (floor is not null)
            return floor.Slabs.Min(slab => slab.Slab.Thickness);

        // A column that stands on a beam is held by it whichever way the beam runs.
        var isHeld =
            graph.IsGrounded(node)
            || !graph.IsBorne(node)
            || graph.WallsAt(node).Any(wall => IsAlong(wall.Line().Direction))
            || graph.BarsAt(node, BarRole.Brace).Any(bar => IsAlong(graph.Away(bar, node)));
        return isHeld ? 0 : null;

        bool IsAlong(Point2 member) => Math.Abs(member.Dot(direction)) >= Holding;
    }

    private bool IsRootOfCantilever(int bar, int node) =>
        runs.Of(bar) is { IsCantilever: true } run && graph.Joint(run.Root.Node) == graph.Joint(node);
}
