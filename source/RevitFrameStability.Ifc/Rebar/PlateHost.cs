using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.Rebar;

/// <summary>A slab or footing: the volume of its bars, in each half of its depth and each direction, over that of its concrete.</summary>
internal sealed class PlateHost : BarHost
{
    private const double SampleLength = 0.25;

    private readonly Figure _plan;
    private readonly Vector3 _top;
    private readonly Vector3 _slope;
    private readonly double _depth;
    private readonly List<(bool IsUpper, Vector3 Direction, double Volume)> _steel = [];

    public PlateHost(
        IReadOnlyList<Point2> outline,
        IEnumerable<IReadOnlyList<Point2>> openings,
        double top,
        double thickness,
        Point2? slope
    )
    {
        _plan = new([.. outline.Select(point => point.At(0))], openings.Select(ring => ring.Select(point => point.At(0)).ToArray()));
        (_top, _slope) = (outline[0].At(top), slope?.At(0) ?? default);
        _depth = thickness * Math.Sqrt(1 + _slope.Dot(_slope));
        var corners = Bounds.Of([.. outline.Select(point => point.At(TopAt(point.At(0))))]);
        Bounds = corners.With(corners.Min - Vector3.UnitZ * _depth);
    }

    public override Bounds Bounds { get; }

    public override bool TakeRun(BarPath bar, Vector3 from, Vector3 to)
    {
        var run = to - from;
        if (Math.Abs(run.Z - _slope.Dot(run)) > 0.2 * run.Length)
            return false;
        var (count, before) = ((int)Math.Clamp(run.Length / SampleLength, 1, 100), _steel.Count);
        var inside = Enumerable
            .Range(0, count)
            .Select(i => from + run * ((i + 0.5) / count))
            .Select(point => (Point: point, Depth: TopAt(point) - point.Z))
            .Where(sample => sample.Depth > 0 && sample.Depth < _depth && _plan.Contains(sample.Point));
        foreach (var layer in inside.GroupBy(sample => sample.Depth < _depth / 2))
            _steel.Add((layer.Key, run.Flat().Normalised(), bar.Area * run.Length * layer.Count() / count));
        return _steel.Count > before;
    }

    /// <summary>A few bars that stray in from a neighbour, all one way, are not this element's steel.</summary>
    public override Reinforcement? Reinforcement()
    {
        var (top, bottom) = (Ratio(isUpper: true), Ratio(isUpper: false));
        return top + bottom is > 0 and < GreatestRatio
            ? new()
            {
                Modelled = true,
                TopRatio = top,
                BottomRatio = bottom,
            }
            : null;
    }

    private double TopAt(Vector3 point) => _top.Z + _slope.Dot(point - _top);

    /// <summary>The lesser of the two directions, since one ratio stands for both.</summary>
    private double Ratio(bool isUpper)
    {
        var layer = _steel.FindAll(piece => piece.IsUpper == isUpper);
        if (layer.Count == 0)
            return 0;
        var main = layer.MaxBy(piece => piece.Volume).Direction;
        var along = layer.Sum(piece => piece.Volume * Math.Pow(piece.Direction.Dot(main), 2));
        return Math.Max(Math.Min(along, layer.Sum(piece => piece.Volume) - along) / (_plan.Area * _depth), 0).Tidy();
    }
}
