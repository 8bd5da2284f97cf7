using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;
using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Design.Members.Slabs;

/// <summary>A column's head or a drop panel, as a slab's punching sees it.</summary>
/// <param name="Hull">Convex.</param>
/// <param name="Centre">About which its moments are taken.</param>
/// <param name="Along">The direction of one of its sides.</param>
internal sealed record LoadedArea(Region Hull, Point2 Centre, Point2 Along, bool IsRound = false);

/// <summary>A control perimeter with the directions of its two sides. Where the slab ends beside it, they point into the slab.</summary>
internal sealed record ControlPerimeter(PunchingPerimeter Perimeter, Point2 First, Point2 Second);

/// <summary>
/// Traces the shortest control perimeter: round the loaded area at 2d, or running out square to the free edges near it, and less what
/// faces an opening.
/// </summary>
/// <param name="slab">The whole deck in plan.</param>
/// <param name="openingReach">An opening nearer than this many effective depths takes its shadow out of the perimeter.</param>
internal sealed class PerimeterTracer(Region slab, double openingReach)
{
    private const int StepsInACorner = 12;

    /// <summary>Perimeters that differ by less than this are equal.</summary>
    private const double SameLength = 0.002;

    private readonly SpaceIndex<Polygon> _holes = new(
        slab.Parts().SelectMany(part => part.Holes).Select(hole => Polygons.Factory.CreatePolygon(hole)),
        BoxOf
    );

    private readonly SpaceIndex<Segment2> _edges = new(slab.Rings().SelectMany(Segment2.Around), edge => Box.Around([edge.Start, edge.End], default));

    public ControlPerimeter Round(LoadedArea area, double depth)
    {
        var longest = area.Hull.Length / 2 + Math.Max(2 * Math.PI, openingReach) * depth;
        if (_edges.IndicesNear(BoxOf(area.Hull), longest).Count == 0)
            return Describe(area, depth, [], null);

        // A hole much larger than the perimeter is a free edge to it, and one that the column fills is nothing.
        var small = _holes.Near(BoxOf(area.Hull), longest + 2 * depth).FindAll(hole => hole.Length < 2 * (area.Hull.Length + 4 * Math.PI * depth));
        var window = area.Hull.Grown(longest + 3 * depth);
        var solid = Polygons.Union([slab.ClippedTo(window), .. small]);
        var openings = small.FindAll(hole => hole.IsNear(area.Hull, openingReach * depth) && !area.Hull.Grown(Tolerances.ShortestBar).Covers(hole));
        Point2[] sides = [area.Along, area.Along.Left, area.Along * -1, area.Along.Left * -1];
        var open = Array.FindAll(sides, side => !solid.Covers(Ring(area, [side], depth, longest)));
        var (edges, whole) = Subsets(open)
            .Select(subset => (Edges: subset, Line: OverlayNGRobust.Overlay(Ring(area, subset, depth, longest), solid, OverlayNG.INTERSECTION)))
            .Where(candidate => candidate.Line.Length > SameLength)
            .DefaultIfEmpty((Edges: [], Line: Ring(area, [], depth, 0)))
            .MinBy(candidate => candidate.Line.Length - SameLength * candidate.Edges.Length);
        if (edges.Length == 0 && openings.Count == 0 && solid.Covers(Ring(area, [], depth, 0)))
            return Describe(area, depth, [], null);
        var shadows = Polygons.Union(openings.Select(opening => ShadowOf(opening, area.Centre, window.EnvelopeInternal.Diameter)));
        var left = shadows.IsEmpty ? whole : OverlayNGRobust.Overlay(whole, shadows, OverlayNG.DIFFERENCE);
        var isFlush = edges.Length > 0 && edges.All(side => !solid.IsNear(PastFace(area, side), 0));
        return Describe(area, depth, edges, (first, second) =>
        {
            var pieces = LinearComponentExtracter.GetLines(left).SelectMany(line => Segment2.Along([.. line.Corners()])).ToList();
            var length = Math.Max(left.Length, SameLength);
            return new(length, whole.Length, AxisOf(pieces, length, area.Centre, first), AxisOf(pieces, length, area.Centre, second), isFlush);
        });
    }

    /// <summary>Round the free end of a wall, and 1.5 d along each face, as far as there is slab.</summary>
    public TracedPerimeter RoundEnd(Segment2 wall, double width, double depth)
    {
        var round = Polygons.Of(wall.Strip(width)).Buffer(2 * depth, StepsInACorner).Boundary;
        var end = Polygons.Of(new Segment2(wall.At(-3 * depth), wall.At(Math.Min(1.5 * depth, wall.Length / 2))).Strip(width + 6 * depth));
        var length = Math.Max(SameLength, OverlayNGRobust.Overlay(round, slab.ClippedTo(end), OverlayNG.INTERSECTION).Length);
        return new(length, length, default, default, IsFlush: true);
    }

    private static Box BoxOf(Region region) => Box.Around([.. region.Corners()], default);

    private static IEnumerable<Point2[]> Subsets(Point2[] sides) =>
        sides.Aggregate<Point2, IEnumerable<Point2[]>>([[]], (subsets, side) => [.. subsets, .. subsets.Select(subset => (Point2[])[.. subset, side])]);

    private static Point2 PastFace(LoadedArea area, Point2 side) =>
        area.Centre + side * (area.Hull.Extent(side).To - area.Centre.Dot(side) + Tolerances.ShortestBar);

    /// <summary>At 2d round the area, once that is drawn out along some of its sides.</summary>
    private static Region Ring(LoadedArea area, Point2[] sides, double depth, double length)
    {
        var corners = sides.Aggregate(area.Hull.Corners(), (points, side) => [.. points, .. points.Select(point => point + side * length)]);
        return Polygons.Hull(corners).Buffer(2 * depth, StepsInACorner).Boundary;
    }

    /// <summary>Between the tangents from the centre to an opening.</summary>
    private static Region ShadowOf(Polygon opening, Point2 centre, double reach)
    {
        var rays = opening.Corners().Append(opening.Centre()).Select(corner => corner - centre).Where(ray => ray.Length > 0);
        return Polygons.Hull([centre, .. rays.Select(ray => centre + ray * (reach / ray.Length))]);
    }

    private static PerimeterAxis AxisOf(List<Segment2> pieces, double length, Point2 centre, Point2 direction)
    {
        const double step = 0.05;
        var eccentricity = pieces.Sum(piece => piece.Length * (piece.Middle - centre).Dot(direction)) / length;
        var modulus = pieces
            .Where(piece => piece.Length > 0)
            .SelectMany(piece => new Interval(0, piece.Length).Divide(step), (piece, part) => (part.Length, At: piece.At(part.Middle)))
            .Sum(part => part.Length * Math.Abs((part.At - centre).Dot(direction) - eccentricity));
        return new(eccentricity, Math.Max(modulus, SameLength));
    }

    private static ControlPerimeter Describe(LoadedArea area, double depth, Point2[] edges, Func<Point2, Point2, TracedPerimeter>? trace)
    {
        var first = edges is [var edge, ..] ? edge * -1 : area.Along;
        var second = edges.Contains(first.Left) ? first.Left * -1 : first.Left;
        var position = edges.Length switch
        {
            0 => ColumnPosition.Interior,
            1 => ColumnPosition.Edge,
            _ => ColumnPosition.Corner,
        };

        // The perimeter runs round the hull of a section, which is shorter than its box.
        var (c1, c2) = (area.Hull.Extent(first).Length, area.Hull.Extent(second).Length);
        var scale = area.IsRound ? 1 : area.Hull.Length / (2 * (c1 + c2));
        return new(new(position, scale * c1, scale * c2, depth, area.IsRound) { Traced = trace?.Invoke(first, second) }, first, second);
    }
}
