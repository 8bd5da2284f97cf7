using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Bodies;

/// <summary>A slab or a footing.</summary>
internal sealed class PlateBody : ElementBody
{
    private readonly Figure _plan;
    private readonly Vector3 _top;

    public PlateBody(
        IReadOnlyList<Point2> outline,
        IEnumerable<IReadOnlyList<Point2>> openings,
        double top,
        double thickness,
        Point2? slope
    )
    {
        _plan = new([.. outline.Select(point => point.At(0))], openings.Select(ring => ring.Select(point => point.At(0)).ToArray()));
        (_top, Slope) = (outline[0].At(top), slope?.At(0) ?? default);
        Depth = thickness * Math.Sqrt(1 + Slope.Dot(Slope));
        var corners = Bounds.Of([.. outline.Select(point => point.At(DepthOf(point.At(0))))]);
        Bounds = corners.With(corners.Min - Vector3.UnitZ * Depth);
    }

    /// <summary>The rise of the top face for each metre along X and Y.</summary>
    public Vector3 Slope { get; }

    /// <summary>Measured plumb.</summary>
    public double Depth { get; }

    public double Volume => _plan.Area * Depth;

    public override Bounds Bounds { get; }

    /// <summary>How far a point lies under the top face.</summary>
    public double DepthOf(Vector3 point) => _top.Z + Slope.Dot(point - _top) - point.Z;

    public override bool Contains(Vector3 point) => DepthOf(point) is > 0 and var depth && depth < Depth && _plan.Contains(point);
}
