using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Ifc.Elements;
using RevitFrameStability.Readers.Fitting;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.Rebar;

/// <summary>A straight column, beam or brace: bars along it by their place in the section, and links across it.</summary>
internal sealed class MemberHost : BarHost
{
    /// <summary>Hooks and the tails of bars from the next member are shorter, in metres.</summary>
    private const double ShortestBar = 0.25;

    /// <summary>The top steel of a beam whose slab was cut out of it lies this far above its body at most, in metres.</summary>
    private const double SlabAbove = 0.3;

    private readonly Frame _axes;
    private readonly Figure _section;
    private readonly double _length;
    private readonly bool _isBeam;
    private readonly List<ReinforcingBar> _bars = [];
    private readonly List<(double Station, double Diameter, int Legs)> _links = [];
    private readonly List<Bounds> _linkBounds = [];

    public MemberHost(LinearElement member)
    {
        var run = member.End.AsVector() - member.Start.AsVector();
        (_section, _length, _isBeam) = (SectionFigure.Of(member.Section), run.Length, member is Beam);
        var upright =
            member is Column
                ? Frame.About(member.Start.AsVector(), run / _length, Vector3.UnitX)
                : Frame.OfBeam(member.Start.AsVector(), run / _length);
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(member.Rotation));
        var turn = Frame.About(default, Vector3.UnitZ, new(cos, sin, 0));
        _axes = upright.Place(turn with { Origin = _isBeam ? -MemberFit.TopCentre(_section.Map(turn.Point)) : default });
        Bounds = Bounds.Of([.. _axes.Points(_section.Outline), .. _axes.Raised(_length).Points(_section.Outline)]);
    }

    public override Bounds Bounds { get; }

    public override bool TakeLink(BarPath bar)
    {
        var points = bar.Points.Select(_axes.Local).ToArray();
        var (box, section) = (Bounds.Of(points), _section.Bounds);
        var room = new Bounds(section.Min, section.Max + new Vector3(0, _isBeam ? SlabAbove : 0, _length));
        if (box.Size.Z > 0.05 || points.Length < 3 || !room.Holds(box.Min, 0.01) || !room.Holds(box.Max, 0.01))
            return false;

        // A beam's shear is carried by its upright legs. A column's may act either way, so the fewer count.
        var upright = Legs(points, point => point.Y - box.Centre.Y);
        var across = Legs(points, point => point.X - box.Centre.X);
        var legs =
            _isBeam ? (box.Size.Y > section.Size.Y / 2 ? upright : 0)
            : Math.Min(box.Size.X, box.Size.Y) > 0.08 ? Math.Min(upright, across)
            : 0;

        // A link drawn twice in one place is one link.
        if (legs > 0 && !_linkBounds.Exists(other => (other.Min - box.Min).Length + (other.Max - box.Max).Length < 0.05))
        {
            _links.Add((box.Centre.Z, bar.Diameter, Math.Min(legs, 2)));
            _linkBounds.Add(box);
        }

        return true;
    }

    public override bool TakeRun(BarPath bar, Vector3 from, Vector3 to)
    {
        var (a, b) = (_axes.Local(from), _axes.Local(to));
        var (start, end) = (Math.Max(Math.Min(a.Z, b.Z), 0), Math.Min(Math.Max(a.Z, b.Z), _length));
        if (Math.Abs(b.Z - a.Z) < Aligned * (b - a).Length || end - start < Math.Min(ShortestBar, _length / 2))
            return false;
        var place = a + (b - a) * (((start + end) / 2 - a.Z) / (b.Z - a.Z));
        if (!_section.Contains(place))
            return false;

        // A bar that stops at the cover, or turns into a hook there, runs the whole length.
        const double Cover = 0.1;
        _bars.Add(
            new()
            {
                X = Math.Round(place.X, 4) + 0.0,
                Y = Math.Round(place.Y, 4) + 0.0,
                Diameter = bar.Diameter,
                From = start > Cover ? Math.Round(start, 3) : null,
                To = end < _length - Cover ? Math.Round(end, 3) : null,
            }
        );
        return true;
    }

    public override Reinforcement? Reinforcement()
    {
        var links = LinksAt(_links);
        return _bars.Count == 0 && links is null
            ? null
            : new()
            {
                Modelled = true,
                Bars = _bars.Count > 0 ? [.. _bars.Distinct()] : null,
                Links = links,
            };
    }

    private static int Legs(Vector3[] points, Func<Vector3, double> side) =>
        Polyline.Segments(points).Count(leg => side(leg.From) > 0 != side(leg.To) > 0);
}
