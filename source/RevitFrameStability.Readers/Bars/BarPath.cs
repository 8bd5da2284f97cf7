using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Bars;

/// <summary>The centre line of one reinforcing bar, in world metres.</summary>
internal sealed record BarPath(IReadOnlyList<Vector3> Points, double Diameter)
{
    public double Area => Math.PI * Diameter * Diameter / 4;

    public Bounds Bounds { get; } = Bounds.Of([.. Points]);
}
