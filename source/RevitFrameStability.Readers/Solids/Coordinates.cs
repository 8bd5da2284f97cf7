using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Solids;

/// <summary>
/// Between the vectors of the geometry and the points of a building, which are rounded to a micrometre to shed numerical noise.
/// </summary>
internal static class Coordinates
{
    /// <summary>Adding zero turns a negative zero into zero.</summary>
    public static double Tidy(this double value) => Math.Round(value, 6) + 0.0;

    public static Point3 ToPoint3(this Vector3 point) => new(point.X.Tidy(), point.Y.Tidy(), point.Z.Tidy());

    public static Point2 ToPoint2(this Vector3 point) => new(point.X.Tidy(), point.Y.Tidy());

    public static Point2[] ToPoints2(this IEnumerable<Vector3> points) => [.. points.Select(ToPoint2)];

    public static Vector3 Flat(this Vector3 point) => point with { Z = 0 };

    /// <summary>A quarter turn anticlockwise in plan.</summary>
    public static Vector3 Left(this Vector3 direction) => new(-direction.Y, direction.X, 0);
}
