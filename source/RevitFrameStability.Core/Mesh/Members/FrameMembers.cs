using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Mesh.Members;

/// <summary>The lifts and spans of a model, and how each is held. They follow from the structure, whatever its loads.</summary>
internal sealed class FrameMembers
{
    /// <summary>A member holds a column in a direction that lies within 60° of its own.</summary>
    private const double Holding = 0.5;

    /// <summary>The cosine of the turn, about 6°, past which a span is curved in plan.</summary>
    private const double Straight = 0.995;

    private readonly HashSet<(int Joint, int Bar)> _cantileverRoots;
    private readonly HashSet<int> _twisted;

    public FrameMembers(AnalyticalModel model)
    {
        Graph = new(model);
        (Lifts, Spans) = ([.. FindLifts()], SpanFinder.Find(Graph));
        _cantileverRoots = [.. Spans.Where(span => span.IsCantilever).Select(span => (Graph.Joint(span.Root.Node), span.Root.Bar))];
        _twisted =
        [
            .. _cantileverRoots
                .Where(root => !Graph.IsBorne(root.Joint) && SpanFinder.Next(Graph, root.Bar, root.Joint) is null)
                .SelectMany(root => Graph.BarsAt(root.Joint, BarRole.Beam).Where(bar => bar != root.Bar)),
        ];
    }

    public FrameGraph Graph { get; }

    public IReadOnlyList<Lift> Lifts { get; }

    public IReadOnlyList<Span> Spans { get; }

    private AnalyticalModel Model => Graph.Model;

    /// <summary>It bends in plan, or carries a cantilever that has no back span.</summary>
    public bool NeedsTorsion(Span span) =>
        span.Legs.Any(leg =>
            _twisted.Contains(leg.Index) || Graph.Away(leg.Index, leg.From).Dot(DirectionFrom(span, atStart: true)) < Straight
        );

    /// <summary>In plan, from one of its joints into the span.</summary>
    public Point2 DirectionFrom(Span span, bool atStart) =>
        atStart ? Graph.Away(span.Legs[0].Index, span.StartJoint) : Graph.Away(span.Legs[^1].Index, span.EndJoint);

    /// <summary>The floor that a lift carries.</summary>
    public string? StoreyOf(Lift lift) =>
        Graph.StoreyOf(lift.EndOf(lift.Legs[^1]).Z >= lift.StartOf(lift.Legs[0]).Z ? lift.Legs[^1].To : lift.Legs[0].From);

    public string? StoreyOf(Stretch ofSpan) => Graph.StoreyOf(ofSpan.Legs[0].From);

    /// <summary>Follows the column down and up to the joints that hold it along a direction.</summary>
    public ColumnRestraint RestraintOf(Lift lift, Point2 direction)
    {
        if (lift.IsBrace)
            return new(lift.Length);
        var (below, footDepth) = Reach(lift.StartJoint, direction, upwards: false);
        var (above, headDepth) = Reach(lift.EndJoint, direction, upwards: true);
        return new(below + lift.Length + above, headDepth ?? 0, footDepth is null || headDepth is null);
    }

    private IEnumerable<Lift> FindLifts() =>
        from index in Enumerable.Range(0, Model.Bars.Count)
        where Model.Bars[index].Role is BarRole.Column or BarRole.Brace
        let bars = Graph.LiftThrough(index)
        where bars[0] == index
        select new Lift(Model, Leg.Chain(Model, bars.Select(bar => (bar, false))));

    private (double Distance, double? Depth) Reach(int node, Point2 direction, bool upwards)
    {
        for (var distance = 0.0; ;)
        {
            if (HoldingDepth(node, direction) is { } depth)
                return (distance, depth);
            if (Graph.ColumnFrom(node, upwards) is not { } next)
                return (distance, null);
            distance += Model.LengthOf(Model.Bars[next]);
            node = upwards ? Model.Bars[next].End : Model.Bars[next].Start;
        }
    }

    /// <summary>The depth of the shallowest beam that holds a joint along a direction, or of its slab; null where nothing holds it.</summary>
    private double? HoldingDepth(int node, Point2 direction)
    {
        var floor = Graph.FloorAt(node) is { Slabs.Count: > 0 } withSlabs ? withSlabs : null;
        var beams = Graph
            .BarsAt(node, BarRole.Beam)
            .Where(bar => IsAlong(Graph.Away(bar, node)) && (floor is not null || !_cantileverRoots.Contains((Graph.Joint(node), bar))));
        if (beams.Min(bar => (double?)Model.Bars[bar].Section.Depth) is { } depth)
            return depth;
        if (floor is not null)
            return floor.Slabs.Min(slab => slab.Slab.Thickness);

        // A column that stands on a beam is held by it whichever way the beam runs.
        var isHeld =
            Graph.IsGrounded(node)
            || !Graph.IsBorne(node)
            || Graph.WallsAt(node).Any(wall => IsAlong(wall.Line().Direction))
            || Graph.BarsAt(node, BarRole.Brace).Any(bar => IsAlong(Graph.Away(bar, node)));
        return isHeld ? 0 : null;

        bool IsAlong(Point2 member) => Math.Abs(member.Dot(direction)) >= Holding;
    }
}
