using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Readers.Bodies;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Bars;

/// <summary>A wall: its upright bars as a ratio, and its level ones as links.</summary>
internal sealed class WallHost(WallBody body) : BarHost
{
    /// <summary>Less is a few bars of a neighbour, and not the wall's steel.</summary>
    private const double LeastRatio = 0.0005;

    private readonly List<(double Station, double Diameter, int Legs)> _level = [];
    private double _uprightVolume;
    private bool _reachesMiddle;

    public override Bounds Bounds => body.Bounds;

    public override bool TakeRun(BarPath bar, Vector3 from, Vector3 to) => body.Facets.Exists(facet => TakeRun(facet, bar, from, to));

    /// <summary>Starter bars alone, which stop short of mid-height, leave the wall's steel unknown.</summary>
    public override Reinforcement? Reinforcement() =>
        _reachesMiddle && _uprightVolume / body.Volume is > LeastRatio and < GreatestRatio and var ratio
            ? new()
            {
                Modelled = true,
                Ratio = ratio.Tidy(),
                Links = LinksAt(_level),
            }
            : null;

    private bool TakeRun(WallFacet facet, BarPath bar, Vector3 from, Vector3 to)
    {
        const double OnEdge = 1e-6;
        var box = Bounds.Of([facet.Axes.Local(from), facet.Axes.Local(to)]);
        var wide = Math.Min(box.Max.X, facet.Length) - Math.Max(box.Min.X, 0);
        var high = Math.Min(box.Max.Y, body.Height) - Math.Max(box.Min.Y, 0);
        if (Math.Abs(box.Centre.Z) > body.Thickness / 2 || wide < -OnEdge || high < 0)
            return false;
        if (box.Size.Y > Aligned * box.Size.Length)
        {
            _uprightVolume += bar.Area * high;
            _reachesMiddle |= box.Min.Y <= body.Height / 2 && box.Max.Y >= body.Height / 2;
            return true;
        }

        var runsAlong = box.Size.X > Aligned * box.Size.Length;
        if (runsAlong && wide > body.Length / 2)
            _level.Add((box.Centre.Y, bar.Diameter, 1));
        return runsAlong;
    }
}
