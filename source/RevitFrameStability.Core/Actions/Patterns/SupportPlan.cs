using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Actions.Patterns;

/// <summary>What holds up a floor, in plan.</summary>
/// <param name="Points">The columns under it, and the ends of the walls under it.</param>
/// <param name="Main">Those walls, and the beams that span from a column or wall to another.</param>
/// <param name="Secondary">Its other beams.</param>
internal sealed record SupportPlan(List<Point2> Points, List<Segment2> Main, List<Segment2> Secondary)
{
    /// <summary>A beam that meets a column within this distance of its axis is taken to run to that axis.</summary>
    private const double ColumnReach = 1;

    /// <summary>In the order of the model's floors.</summary>
    public static List<SupportPlan> Of(FrameMembers members)
    {
        var (graph, model) = (members.Graph, members.Graph.Model);
        var spans = members.Spans.Where(span => !span.LiesOnWall).ToLookup(span => FloorOf(span, graph));
        var walls = new SpaceIndex<Wall>(model.Analysed.OfType<Wall>(), wall => wall.Bounds());
        return [.. model.Floors.Select(floor => Of(floor, graph, spans[floor], walls))];
    }

    public Likeness Likeness() => new Likeness().Add(Points).Add(EndsOf(Main)).Add(EndsOf(Secondary));

    private static SupportPlan Of(Floor floor, FrameGraph graph, IEnumerable<Span> spans, SpaceIndex<Wall> walls)
    {
        var justUnder = floor.Elevation - Tolerances.Step;
        var under = walls
            .Near(floor.Outline.Bounds(new(justUnder, justUnder)), 0)
            .Select(wall => wall.Line())
            .Where(line => floor.Outline.IsNear(line.Middle, Tolerances.EndOverlap))
            .ToList();
        var heads = floor.Nodes.Select(joint => HeadAt(joint, graph)).OfType<Point2>();
        var isMain = spans.ToLookup(span => graph.IsBorne(span.StartJoint) && graph.IsBorne(span.EndJoint));
        IEnumerable<Segment2> LinesOf(IEnumerable<Span> some) =>
            some.SelectMany(span => span.Legs, (_, leg) => new Segment2(PlaceOf(leg.From, graph), PlaceOf(leg.To, graph)));
        return new(
            [.. heads.Concat(EndsOf(under)).DistinctBy(Rounded).OrderBy(Rounded)],
            InOrder(under.Concat(LinesOf(isMain[true]))),
            InOrder(LinesOf(isMain[false]))
        );
    }

    private static Floor? FloorOf(Span span, FrameGraph graph) => graph.FloorAt(span.StartJoint) ?? graph.FloorAt(span.EndJoint);

    private static Point2? HeadAt(int node, FrameGraph graph) =>
        graph.ColumnFrom(node, upwards: false) is { } bar ? graph.Model.Nodes[graph.Model.Bars[bar].End].Plan() : null;

    private static Point2 PlaceOf(int node, FrameGraph graph)
    {
        var own = graph.Model.Nodes[node].Plan();
        return HeadAt(node, graph) is { } head && head.DistanceTo(own) <= ColumnReach ? head : own;
    }

    private static List<Point2> EndsOf(IEnumerable<Segment2> lines) => [.. lines.SelectMany(line => new[] { line.Start, line.End })];

    private static (double X, double Y) Rounded(Point2 point) => (Math.Round(point.X, 4), Math.Round(point.Y, 4));

    /// <summary>By place, so that neither the order nor the sense in which they were drawn matters.</summary>
    private static List<Segment2> InOrder(IEnumerable<Segment2> lines) =>
        [
            .. lines
                .Where(line => line.Length > Tolerances.Snap)
                .Select(line => Rounded(line.Start).CompareTo(Rounded(line.End)) < 0 ? line : new(line.End, line.Start))
                .OrderBy(line => (Rounded(line.Start), Rounded(line.End))),
        ];
}
