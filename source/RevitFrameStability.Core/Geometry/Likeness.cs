using RevitFrameStability.Core.Buildings;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Geometry;

/// <summary>The numbers that some work depends on, as a key by which that work is done once. Do not add to one that is in use as a key.</summary>
internal sealed class Likeness : IEquatable<Likeness>
{
    /// <summary>Coarse enough to hide rounding in coordinates, and fine enough to change no result.</summary>
    private const int Decimals = 9;

    private readonly List<double> _numbers = [];

    public Likeness Add(double number)
    {
        _numbers.Add(Math.Round(number, Decimals));
        return this;
    }

    public Likeness Add(bool flag) => Add(flag ? 1 : 0);

    public Likeness Add(Point2 point) => Add(point.X).Add(point.Y);

    public Likeness Add(IReadOnlyList<Point2> points)
    {
        Add(points.Count);
        foreach (var point in points)
            Add(point);
        return this;
    }

    public Likeness Add(Region region) => Add([.. region.Corners()]);

    public bool Equals(Likeness? other) => other is not null && _numbers.SequenceEqual(other._numbers);

    public override bool Equals(object? obj) => Equals(obj as Likeness);

    public override int GetHashCode()
    {
        var hash = default(HashCode);
        foreach (var number in _numbers)
            hash.Add(number);
        return hash.ToHashCode();
    }
}
