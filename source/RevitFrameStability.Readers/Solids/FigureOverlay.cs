using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Solids;

/// <summary>Unites and repairs figures.</summary>
internal static class FigureOverlay
{
    /// <summary>Cracks narrower than twice this, in metres, are numerical and close.</summary>
    private const double Crack = 2e-4;

    private static readonly BufferParameters Mitred = new() { JoinStyle = JoinStyle.Mitre, MitreLimit = 20 };

    /// <summary>The separate pieces of a union, the largest first.</summary>
    public static List<Figure> Union(IReadOnlyList<Figure> figures, Effort effort)
    {
        if (figures.Count < 2)
            return [.. figures];
        var origin = figures[0].Outline[0];
        effort.Spend(Effort.PerFace * figures.Sum(figure => figure.Rings.Sum(ring => ring.Length)));
        return Guarded(() =>
        {
            var polygons = figures
                .Select(figure => ToPolygon(figure.Rings, origin))
                .Select(polygon => polygon.IsValid ? polygon : GeometryFixer.Fix(polygon));
            var union = OverlayNGRobust.Union([.. polygons]);
            var pieces = ToFigures(union, origin, Crack / 2);
            var isWhole = pieces is [{ Rings.Length: 1 } piece] && !HasCrack(piece.Outline);
            return isWhole ? pieces : ToFigures(union.Buffer(Crack, Mitred).Buffer(-Crack, Mitred), origin, Crack / 2);
        });
    }

    /// <summary>
    /// The figure that an outline and its holes mean, though they touch themselves or each other.
    /// An outline that truly crosses itself has no one meaning, and is refused.
    /// </summary>
    public static List<Figure> Valid(Vector3[] outline, IReadOnlyList<Vector3[]> holes, Effort effort)
    {
        if (holes.Count == 0 && (Polyline.IsConvex(outline, Vector3.UnitZ) || Polyline.IsConvex(outline, -Vector3.UnitZ)))
            return [new(outline)];
        var origin = outline[0];
        effort.Spend(Effort.PerFace * (outline.Length + holes.Sum(hole => hole.Length)));
        return Guarded<List<Figure>>(() =>
        {
            if (ToPolygon([outline, .. holes], origin).IsValid)
                return [new(outline, holes)];
            var drawn = ToPolygon([outline], origin);
            var shape = GeometryFixer.Fix(drawn);
            if (Math.Abs(shape.Area - drawn.Area) > 0.02 * shape.Area)
                throw new UnfitShapeException("shape.selfCrossing");
            foreach (var hole in holes)
                shape = OverlayNGRobust.Overlay(shape, GeometryFixer.Fix(ToPolygon([hole], origin)), SpatialFunction.Difference);
            return ToFigures(shape, origin, 1e-9);
        });
    }

    /// <summary>At the tip of a crack the outline doubles back on itself.</summary>
    private static bool HasCrack(Vector3[] ring) =>
        Enumerable
            .Range(0, ring.Length)
            .Any(i =>
                (ring[(i + 1) % ring.Length] - ring[i])
                    .Normalised()
                    .Dot((ring[(i + 2) % ring.Length] - ring[(i + 1) % ring.Length]).Normalised()) < -0.99
                || (ring[(i + 1) % ring.Length] - ring[i]).Length < 4 * Crack
            );

    private static T Guarded<T>(Func<T> overlay)
    {
        try
        {
            return overlay();
        }
        catch (Exception error) when (error is TopologyException or ArgumentException)
        {
            throw new UnfitShapeException("shape.selfCrossing", error);
        }
    }

    private static Polygon ToPolygon(Vector3[][] rings, Vector3 origin)
    {
        var closed = Array.ConvertAll(rings, ring => new LinearRing([
            .. ring.Append(ring[0]).Select(point => new Coordinate(point.X - origin.X, point.Y - origin.Y)),
        ]));
        return new(closed[0], closed[1..]);
    }

    private static List<Figure> ToFigures(NetTopologySuite.Geometries.Geometry geometry, Vector3 origin, double tolerance)
    {
        return
        [
            .. PolygonExtracter
                .GetPolygons(geometry)
                .Cast<Polygon>()
                .Select(polygon => (Outline: ToRing(polygon.Shell), Holes: polygon.Holes.Select(ToRing).Where(hole => hole.Length > 2)))
                .Where(rings => rings.Outline.Length > 2)
                .Select(rings => new Figure(rings.Outline, rings.Holes))
                .OrderByDescending(figure => figure.Area),
        ];

        Vector3[] ToRing(LinearRing ring) =>
            Polyline.SimplifyRing([.. ring.Coordinates.Select(point => new Vector3(point.X + origin.X, point.Y + origin.Y, 0))], tolerance);
    }
}
