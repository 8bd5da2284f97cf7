using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.Rebar;

/// <summary>A straight wall: its upright bars as a ratio, and its level ones as links.</summary>
internal sealed class WallHost : BarHost
{
    private readonly Frame _axes;
    private readonly Vector3 _size;
    private readonly double _concrete;
    private readonly List<(double Station, double Diameter, int Legs)> _level = [];
    private double _uprightVolume;

    public WallHost(Wall wall)
    {
        var run = wall.End.At(0) - wall.Start.At(0);
        _axes = Frame.Upright(wall.Start.At(wall.Base), run.Normalised());
        _size = new(run.Length, wall.Top - wall.Base, wall.Thickness);
        _concrete = _size.Z * (_size.X * _size.Y - wall.Openings.Sum(opening => opening.Width * opening.Height));
        Bounds = Bounds
            .Of([wall.Start.At(wall.Base) - _axes.Z * _size.Z, wall.Start.At(wall.Base) + _axes.Z * _size.Z])
            .With(wall.End.At(wall.Top) - _axes.Z * _size.Z)
            .With(wall.End.At(wall.Top) + _axes.Z * _size.Z);
    }

    public override Bounds Bounds { get; }

    public override bool TakeRun(BarPath bar, Vector3 from, Vector3 to)
    {
        var box = Bounds.Of([_axes.Local(from), _axes.Local(to)]);
        var wide = Math.Min(box.Max.X, _size.X) - Math.Max(box.Min.X, 0);
        var high = Math.Min(box.Max.Y, _size.Y) - Math.Max(box.Min.Y, 0);
        if (Math.Abs(box.Centre.Z) > _size.Z / 2 || wide < 0 || high < 0)
            return false;
        if (box.Size.Y > Aligned * box.Size.Length)
            _uprightVolume += bar.Area * high;
        else if (box.Size.X > Aligned * box.Size.Length && wide > _size.X / 2)
            _level.Add((box.Centre.Y, bar.Diameter, 1));
        else
            return false;
        return true;
    }

    /// <summary>Under a twentieth of a per cent is starter bars from a neighbour, and not the wall's steel.</summary>
    public override Reinforcement? Reinforcement() =>
        _uprightVolume / _concrete is > 0.0005 and < GreatestRatio and var ratio
            ? new()
            {
                Modelled = true,
                Ratio = ratio.Tidy(),
                Links = LinksAt(_level),
            }
            : null;
}
