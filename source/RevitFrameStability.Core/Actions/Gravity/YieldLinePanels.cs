using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Polygonize;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>The convex part of a floor that one carrier takes.</summary>
internal sealed record TributaryCell(Carrier Carrier, IReadOnlyList<Point2> Outline);

/// <summary>
/// Shares each convex panel that beams enclose by the lines of NBR 6118 14.7.6.1: at 45° between like edges, and at 60° from an edge
/// over which the slab is continuous to one over which it is not.
/// </summary>
internal static class YieldLinePanels
{
    /// <summary>The tangent of 60°: how much further into the panel a continuous edge reaches.</summary>
    private static readonly double ContinuousReach = Math.Sqrt(3);

    /// <summary>The slab is continuous over an edge where it goes on this far beyond it.</summary>
    private const double Beyond = 0.9;

    /// <summary>Edges that turn by less than this sine are one side.</summary>
    private const double Straight = 0.03;

    public static IEnumerable<(Polygon Panel, List<TributaryCell> Cells)> Of(
        AnalyticalModel model,
        Floor floor,
        IReadOnlyList<Carrier> carriers
    )
    {
        Point2 At(int node) => model.Nodes[model.Masters[node]].Plan();
        var onEdge = carriers
            .Where(carrier => carrier.Stretch is not null)
            .ToLookup(carrier => Key(At(model.Bars[carrier.Index].Start), At(model.Bars[carrier.Index].End)));
        var polygonizer = new Polygonizer();
        foreach (var edge in onEdge.Select(edge => edge.Key).Where(edge => edge.Length > 0))
            polygonizer.Add(Polygons.Factory.CreateLineString([edge.Start.AsCoordinate(), edge.End.AsCoordinate()]));
        var slab = new IndexedPointInAreaLocator(Polygons.Union(floor.Slabs.Select(part => part.Region)));
        var all = new SpaceIndex<Carrier>(carriers, carrier => Box.At(carrier.Position.Plan(), 0));
        foreach (var panel in polygonizer.GetPolygons().Cast<Polygon>().Where(panel => panel.NumInteriorRings == 0))
        {
            var outline = panel.Rings()[0];
            var sides = Sides(outline)
                .Select(edges => new Side(edges, [.. edges.SelectMany(edge => onEdge[Key(edge.Start, edge.End)])], slab))
                .ToList();
            var isConvex =
                sides.Count > 2
                && sides.Zip(sides.Skip(1).Append(sides[0])).All(pair => pair.First.Line.Direction.Cross(pair.Second.Line.Direction) > 0);
            if (
                isConvex
                && !all.Near(Box.Around(outline, default), 0)
                    .Any(carrier => sides.All(side => side.Line.OffsetOf(carrier.Position.Plan()) > Tolerances.EndOverlap))
            )
                yield return (Polygons.Of(sides.Select(side => side.Line.Start)), [.. sides.SelectMany(side => Cells(side, sides))]);
        }
    }

    private static Segment2 Key(Point2 a, Point2 b) => (a.X, a.Y).CompareTo((b.X, b.Y)) < 0 ? new(a, b) : new(b, a);

    private static List<List<Segment2>> Sides(Point2[] outline)
    {
        var edges = Segment2.Around(outline).ToList();
        var corners = Enumerable
            .Range(0, edges.Count)
            .Where(i => edges[i].SineTo(edges[(i + edges.Count - 1) % edges.Count]) > Straight)
            .ToList();
        return
        [
            .. corners.Select(
                (corner, k) =>
                    Enumerable
                        .Range(corner, (corners[(k + 1) % corners.Count] - corner + edges.Count - 1) % edges.Count + 1)
                        .Select(i => edges[i % edges.Count])
                        .ToList()
            ),
        ];
    }

    /// <summary>A side takes what is nearest to it, distances being divided by each side's reach; its carriers share that in strips.</summary>
    private static IEnumerable<TributaryCell> Cells(Side side, List<Side> sides)
    {
        IReadOnlyList<Point2> area = [.. sides.Select(other => other.Line.Start)];
        foreach (var other in sides.Where(other => other != side))
        {
            var gradient = other.Line.Direction.Left / other.Reach - side.Line.Direction.Left / side.Reach;
            var atStart = other.Line.OffsetOf(side.Line.Start) / other.Reach;
            area = ConvexClipping.Keep(area, side.Line.Start - gradient * (atStart / gradient.Dot(gradient)), gradient);
        }

        var along = side
            .Carriers.Select(carrier => (Carrier: carrier, At: side.Line.PositionOf(carrier.Position.Plan())))
            .OrderBy(strip => strip.At)
            .ToList();
        for (var i = 0; i < along.Count - 1; i++)
        {
            var (length, next) = (along[i].Carrier.Stretch!.Value.Length, along[i + 1].Carrier.Stretch!.Value.Length);
            var cut = side.Line.At(along[i].At + (along[i + 1].At - along[i].At) * length / (length + next));
            yield return new(along[i].Carrier, ConvexClipping.Keep(area, cut, side.Line.Direction * -1));
            area = ConvexClipping.Keep(area, cut, side.Line.Direction);
        }

        yield return new(along[^1].Carrier, area);
    }

    private sealed class Side
    {
        public Side(List<Segment2> edges, List<Carrier> carriers, IndexedPointInAreaLocator slab)
        {
            (Line, Carriers) = (new(edges[0].Start, edges[^1].End), carriers);
            var continuous = new Interval(0, Line.Length)
                .Divide(Line.Length, 5)
                .Count(part => slab.Locate((Line.At(part.Middle) - Line.Direction.Left * Beyond).AsCoordinate()) != Location.Exterior);
            Reach = continuous >= 3 ? ContinuousReach : 1;
        }

        public Segment2 Line { get; }

        public List<Carrier> Carriers { get; }

        public double Reach { get; }
    }
}
