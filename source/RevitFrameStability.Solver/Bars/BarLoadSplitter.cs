using RevitFrameStability.Solver.Loads;
using RevitFrameStability.Solver.Models;

namespace RevitFrameStability.Solver.Bars;

/// <summary>Shares loads placed along the line between a bar's nodes among its two rigid ends and its flexible part.</summary>
internal sealed class BarLoadSplitter
{
    /// <summary>
    /// In metres. A point load this near an end acts on the end, so that rounding cannot decide whether end shear includes it;
    /// a line load this short acts as a point load, since its slope would swamp the others.
    /// </summary>
    private const double Nearness = 1e-7;

    private readonly BarElement _element;
    private readonly Vector3 _direction;
    private readonly double _span;
    private readonly double _flexibleFrom;
    private readonly double _flexibleTo;
    private readonly List<LoadDiagram.Change> _changes;
    private List<LoadDiagram.Change>? _twists;
    private Wrench _onStart;
    private Wrench _onEnd;
    private Wrench _resultant;

    /// <param name="element">The bar.</param>
    /// <param name="scratch">Emptied and used until <see cref="Finish"/>, so that one list serves bar after bar.</param>
    public BarLoadSplitter(BarElement element, List<LoadDiagram.Change> scratch)
    {
        scratch.Clear();
        (_element, _changes) = (element, scratch);
        _span = element.NodeLine.Length;
        _direction = element.NodeLine / _span;
        _flexibleFrom = element.Bar.StartOffset.Dot(_direction);
        _flexibleTo = _span + element.Bar.EndOffset.Dot(_direction);
    }

    private double Stretch => _element.Length / (_flexibleTo - _flexibleFrom);

    /// <returns>False for a load that lies off the bar or is not finite.</returns>
    public bool TryAdd(BarPointLoad load)
    {
        var isSound = Covers(load.Position) && load.Force.IsFinite;
        if (isSound)
            Add(load.Position, load.Force);
        return isSound;
    }

    /// <inheritdoc cref="TryAdd(BarPointLoad)"/>
    public bool TryAdd(BarLineLoad load)
    {
        var isSound = Covers(load.From) && Covers(load.To) && (load.FromIntensity + load.ToIntensity).IsFinite;
        if (isSound)
            Add(load);
        return isSound;
    }

    /// <returns>False for a torque that lies off the bar, is not finite, or acts on a bar that is free to twist.</returns>
    public bool TryAdd(BarTorque load)
    {
        var isReleased = (_element.Bar.StartReleases | _element.Bar.EndReleases).HasFlag(Releases.Torsion);
        if (isReleased || !Covers(load.From) || !Covers(load.To) || load.To < load.From || !double.IsFinite(load.Intensity))
            return false;
        var (first, last) = (Math.Clamp(_flexibleFrom, load.From, load.To), Math.Clamp(_flexibleTo, load.From, load.To));
        _onStart += Torque(load.Intensity * (first - load.From));
        _onEnd += Torque(load.Intensity * (load.To - last));
        _resultant += Torque(load.Intensity * (load.To - load.From));
        if (last > first)
        {
            var intensity = Vector3.UnitX * (load.Intensity / Stretch);
            (_twists ??= []).AddRange([new(Local(first), default, intensity), new(Local(last), default, -intensity)]);
        }

        return true;
    }

    public SplitLoads Finish()
    {
        if (_twists is null)
            return new(_onStart, _onEnd, _changes.Count == 0 ? null : new(_element.Length, _changes), _resultant);
        var twist = new LoadDiagram(_element.Length, _twists);
        return new(_onStart + Torque(twist.StartShare.X), _onEnd + Torque(twist.EndShare.X), new(_element.Length, _changes), _resultant)
        {
            Twist = twist,
        };
    }

    private Wrench Torque(double torque) => new(default, _element.Axes.X * torque);

    /// <summary>Whether a position lies on the bar, give or take a tenth of a millimetre.</summary>
    private bool Covers(double position) =>
        position >= Math.Min(0, _flexibleFrom) - 1e-4 && position <= Math.Max(_span, _flexibleTo) + 1e-4;

    private void Add(double position, Vector3 force)
    {
        var load = new Wrench(force, default);
        var arm = ArmAt(position);
        _resultant += load.WithArm(_element.Origin + arm);
        if (position <= _flexibleFrom + Nearness)
            _onStart += load.WithArm(arm);
        else if (position >= _flexibleTo - Nearness)
            _onEnd += load.WithArm(arm - _element.NodeLine);
        else
            _changes.Add(new(Local(position), _element.Axes.ToLocal(force)));
    }

    private void Add(BarLineLoad load)
    {
        if (load.To < load.From)
            load = new(load.Bar, load.To, load.From, load.ToIntensity, load.FromIntensity);
        var (first, last) = (Math.Clamp(_flexibleFrom, load.From, load.To), Math.Clamp(_flexibleTo, load.From, load.To));
        AddAsPoints(load, load.From, first);
        AddAsPoints(load, last, load.To);
        if (last - first <= Nearness)
        {
            AddAsPoints(load, first, last);
            return;
        }

        foreach (var (position, force) in (ReadOnlySpan<(double, Vector3)>)[Triangle(load, first, last), Triangle(load, last, first)])
            _resultant += new Wrench(force, default).WithArm(_element.Origin + ArmAt(position));
        var (from, to) = (Local(first), last == _flexibleTo ? _element.Length : Local(last));
        var (start, end) = (
            _element.Axes.ToLocal(IntensityAt(load, first)) / Stretch,
            _element.Axes.ToLocal(IntensityAt(load, last)) / Stretch
        );
        var slope = (end - start) / (to - from);
        _changes.Add(new(from, default, start, slope));
        _changes.Add(new(to, default, -end, -slope));
    }

    private static Vector3 IntensityAt(in BarLineLoad load, double position) =>
        load.FromIntensity + (load.ToIntensity - load.FromIntensity) * ((position - load.From) / (load.To - load.From));

    /// <summary>
    /// A trapezoid is two triangles, each with its resultant at a third: this is the one that is highest at <paramref name="peak"/>.
    /// </summary>
    private static (double Position, Vector3 Force) Triangle(in BarLineLoad load, double peak, double foot) =>
        ((2 * peak + foot) / 3, IntensityAt(load, peak) * (Math.Abs(foot - peak) / 2));

    private void AddAsPoints(in BarLineLoad load, double from, double to)
    {
        if (to <= from)
            return;
        foreach (var (position, force) in (ReadOnlySpan<(double, Vector3)>)[Triangle(load, from, to), Triangle(load, to, from)])
            Add(position, force);
    }

    private double Local(double position) => (position - _flexibleFrom) * Stretch;

    /// <summary>From the start node to where a load acts: on the axis of the flexible part, or else on the line between the nodes.</summary>
    private Vector3 ArmAt(double position) =>
        position >= _flexibleFrom - Nearness && position <= _flexibleTo + Nearness
            ? _element.Bar.StartOffset + _element.Axes.X * Local(position)
            : _direction * position;
}
