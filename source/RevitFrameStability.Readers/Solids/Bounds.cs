using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Solids;

/// <summary>The least and greatest coordinates of some points.</summary>
internal readonly record struct Bounds(Vector3 Min, Vector3 Max)
{
    public static Bounds Empty =>
        new(new(double.MaxValue, double.MaxValue, double.MaxValue), new(double.MinValue, double.MinValue, double.MinValue));

    public Vector3 Size => Max - Min;

    public Vector3 Centre => (Min + Max) / 2;

    public static Bounds Of(ReadOnlySpan<Vector3> points)
    {
        var box = Empty;
        foreach (var point in points)
            box = box.With(point);
        return box;
    }

    public Bounds With(Vector3 point) =>
        new(
            new(Math.Min(Min.X, point.X), Math.Min(Min.Y, point.Y), Math.Min(Min.Z, point.Z)),
            new(Math.Max(Max.X, point.X), Math.Max(Max.Y, point.Y), Math.Max(Max.Z, point.Z))
        );

    public bool Holds(Vector3 point, double margin) => Touches(new(point, point), margin);

    public bool Touches(in Bounds other, double margin) =>
        Min.X - margin <= other.Max.X
        && other.Min.X <= Max.X + margin
        && Min.Y - margin <= other.Max.Y
        && other.Min.Y <= Max.Y + margin
        && Min.Z - margin <= other.Max.Z
        && other.Min.Z <= Max.Z + margin;
}
