using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Roles;

/// <summary>How far a slab of some thickness is taken to reach from its supports, in metres.</summary>
/// <param name="Span">To the nearest support: 0.7 of a flat slab's span, or half of a span between beams.</param>
/// <param name="Overhang">Beyond the outermost supports.</param>
internal readonly record struct Reach(double Span, double Overhang)
{
    /// <summary>The source's word on a wall shifts the benefit of the doubt.</summary>
    public static Reach Of(double thickness, bool? wallIsSaidToBear) =>
        wallIsSaidToBear switch
        {
            true => new(Math.Max(3, 27 * thickness), Math.Max(1.2, 8 * thickness)),
            null => new(Math.Max(3.5, 30 * thickness), Math.Max(1.7, 12 * thickness)),
            false => new(Math.Max(4.5, 36 * thickness), Math.Max(2.5, 16 * thickness)),
        };
}

/// <summary>The part of one level that some uprights hold, with the beams that they carry.</summary>
internal sealed class FrameReach
{
    /// <summary>A beam is taken to reach this many depths from an upright, or this many beyond the outermost ones.</summary>
    private const double BeamSpan = 15,
        BeamOverhang = 6;

    /// <summary>m.</summary>
    private const double LeastBeamSpan = 4;

    private readonly SpaceIndex<Point2> _held;
    private readonly SpaceIndex<Point2> _onBeams;
    private readonly Region _inner;
    private readonly Region _hull;

    public FrameReach(IEnumerable<Upright> uprights, IEnumerable<Beam> beams, double z)
    {
        var heads = Index(uprights.SelectMany(upright => upright.PointsAt(z)));
        _inner = Polygons.Hull(heads.Items);
        _onBeams = Index(
            from beam in beams
            let depth = beam.Size().Depth
            from point in Upright.PointsAlong(beam.Line())
            where IsWithin(heads, point, Math.Max(LeastBeamSpan, BeamSpan * depth)) && _inner.IsNear(point, BeamOverhang * depth)
            select point
        );
        _held = Index(heads.Items.Concat(_onBeams.Items));
        _hull = Polygons.Hull(_held.Items);
    }

    public bool IsEmpty => _held.Items.Count == 0;

    /// <summary>The overhang of a slab does not add to that of the beams under it.</summary>
    public bool Holds(Point2 point, Reach reach) =>
        IsWithin(_held, point, reach.Span) && (_inner.IsNear(point, reach.Overhang) || _hull.IsNear(point, Tolerances.EndOverlap));

    public bool HasBeamAt(Point2 point) => IsWithin(_onBeams, point, Tolerances.Step);

    private static SpaceIndex<Point2> Index(IEnumerable<Point2> points) => new(points, point => Box.At(point, 0));

    private static bool IsWithin(SpaceIndex<Point2> points, Point2 point, double distance) =>
        points.Near(Box.At(point, 0), distance).Exists(other => other.DistanceTo(point) <= distance);
}
