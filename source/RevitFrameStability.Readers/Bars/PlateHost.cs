using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Readers.Bodies;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Bars;

/// <summary>A slab or footing: the volume of its bars, in each half of its depth and each direction, over that of its concrete.</summary>
internal sealed class PlateHost(PlateBody body) : BarHost
{
    private const double SampleLength = 0.25;

    /// <summary>The lightest mesh is more. Less is a few bars that trim an opening, or stray in from a neighbour.</summary>
    private const double LeastRatio = 0.0002;

    /// <summary>A starter bar stands at least this far out of the plate, in metres.</summary>
    private const double ShortestLap = 0.2;

    private readonly List<(bool IsUpper, Vector3 Direction, double Volume)> _steel = [];

    public override Bounds Bounds => body.Bounds;

    public override bool TakeRun(BarPath bar, Vector3 from, Vector3 to)
    {
        var run = to - from;
        if (!LiesFlat(run))
            return false;
        var count = (int)Math.Clamp(run.Length / SampleLength, 1, 100);
        var inside = Enumerable.Range(0, count).Select(i => from + run * ((i + 0.5) / count)).Where(body.Contains).ToList();
        if (inside.Count > 0 && !IsStarter(bar))
        {
            foreach (var layer in inside.GroupBy(point => body.DepthOf(point) < body.Depth / 2))
                _steel.Add((layer.Key, run.Flat().Normalised(), bar.Area * run.Length * layer.Count() / count));
        }

        return inside.Count > 0;
    }

    /// <summary>A face with no bar drawn has unknown steel, not none.</summary>
    public override Reinforcement? Reinforcement()
    {
        var (top, bottom) = (Ratio(isUpper: true), Ratio(isUpper: false));
        return (top ?? 0) + (bottom ?? 0) is > 0 and < GreatestRatio
            ? new()
            {
                Modelled = true,
                TopRatio = top,
                BottomRatio = bottom,
            }
            : null;
    }

    private bool LiesFlat(Vector3 run) => Math.Abs(run.Z - body.Slope.Dot(run)) <= 0.2 * run.Length;

    /// <summary>The foot of a column's or wall's bar, which rises out of the plate by more than it lies in it.</summary>
    private bool IsStarter(BarPath bar)
    {
        var runs = Polyline.Segments(bar.Points).Select(run => run.To - run.From).ToLookup(LiesFlat, run => run.Length);
        var standsOut = bar.Points.Any(point => body.DepthOf(point) < -ShortestLap || body.DepthOf(point) > body.Depth + ShortestLap);
        return standsOut && runs[false].Sum() > runs[true].Max();
    }

    /// <summary>The lesser of the directions that are drawn, since one ratio stands for both.</summary>
    private double? Ratio(bool isUpper)
    {
        var layer = _steel.FindAll(piece => piece.IsUpper == isUpper);
        if (layer.Count == 0)
            return null;
        var main = layer.MaxBy(piece => piece.Volume).Direction;
        var along = layer.Sum(piece => piece.Volume * Math.Pow(piece.Direction.Dot(main), 2));
        double[] volumes = [along, layer.Sum(piece => piece.Volume) - along];
        return volumes.Select(volume => (double?)(volume / body.Volume).Tidy()).Where(ratio => ratio >= LeastRatio).Min();
    }
}
