using RevitFrameStability.Core.Buildings;

namespace RevitFrameStability.Core.Geometry;

/// <summary>The integrals of 1, x, y, x², y² and xy over a region.</summary>
internal readonly record struct PlanMoments(double Area, Point2 First, double XX, double YY, double XY)
{
    public Point2 Centroid => First / Area;

    /// <summary>The second moments about the centroid.</summary>
    public PlanMoments Central =>
        new(Area, default, XX - First.X * First.X / Area, YY - First.Y * First.Y / Area, XY - First.X * First.Y / Area);

    /// <param name="rings">Outlines anticlockwise, and holes clockwise.</param>
    public static PlanMoments Of(IEnumerable<IReadOnlyList<Point2>> rings)
    {
        PlanMoments sum = default;
        foreach (var (a, b) in rings.SelectMany(Segment2.Around))
        {
            var twice = a.Cross(b);
            sum = new(
                sum.Area + twice / 2,
                sum.First + (a + b) * (twice / 6),
                sum.XX + twice * (a.X * a.X + a.X * b.X + b.X * b.X) / 12,
                sum.YY + twice * (a.Y * a.Y + a.Y * b.Y + b.Y * b.Y) / 12,
                sum.XY + twice * (2 * a.X * a.Y + a.X * b.Y + b.X * a.Y + 2 * b.X * b.Y) / 24
            );
        }

        return sum;
    }

    /// <summary>The integral of (x, y) times a linear function that is zero at the origin.</summary>
    public Point2 Times(Point2 slope) => new(XX * slope.X + XY * slope.Y, XY * slope.X + YY * slope.Y);
}
