using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Readers.Bodies;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Bars;

/// <summary>A straight column, beam or brace: bars along it by their place in the section, and links across it.</summary>
internal sealed class MemberHost(MemberBody body) : BarHost
{
    /// <summary>Hooks and the tails of bars from the next member are shorter, in metres.</summary>
    private const double ShortestBar = 0.25;

    /// <summary>The top steel of a beam whose slab was cut out of it lies this far above its body at most, in metres.</summary>
    private const double SlabAbove = 0.3;

    /// <summary>Fifty diameters of a 25 mm bar, in metres.</summary>
    private const double LongestLap = 1.25;

    private readonly List<ReinforcingBar> _bars = [];
    private readonly List<(double Station, double Diameter, int Legs)> _links = [];
    private readonly List<Bounds> _linkBounds = [];

    public override Bounds Bounds => body.Bounds;

    public override bool TakeLink(BarPath bar)
    {
        var points = bar.Points.Select(body.Axes.Local).ToArray();
        var (box, section) = (Bounds.Of(points), body.Section.Bounds);
        var room = new Bounds(section.Min, section.Max + new Vector3(0, body.IsBeam ? SlabAbove : 0, body.Length));
        if (box.Size.Z > 0.05 || points.Length < 3 || !room.Holds(box.Min, 0.01) || !room.Holds(box.Max, 0.01))
            return false;

        // A beam's shear is carried by its upright legs. A column's may act either way, so the fewer count.
        var upright = Legs(points, point => point.Y - box.Centre.Y);
        var across = Legs(points, point => point.X - box.Centre.X);
        var legs =
            body.IsBeam ? (box.Size.Y > section.Size.Y / 2 ? upright : 0)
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
        var (a, b) = (body.Axes.Local(from), body.Axes.Local(to));
        var (start, end) = (Math.Max(Math.Min(a.Z, b.Z), 0), Math.Min(Math.Max(a.Z, b.Z), body.Length));
        if (Math.Abs(b.Z - a.Z) < Aligned * (b - a).Length || end - start < Math.Min(ShortestBar, body.Length / 2))
            return false;
        var place = a + (b - a) * (((start + end) / 2 - a.Z) / (b.Z - a.Z));
        if (!body.Section.Contains(place))
            return false;

        // A bar that stops within the joint at a member's end, or turns into a hook there, serves its end section.
        var joint = Math.Max(0.1, body.Section.Bounds.Size.Y / 2);
        _bars.Add(
            new()
            {
                X = Math.Round(place.X, 4) + 0.0,
                Y = Math.Round(place.Y, 4) + 0.0,
                Diameter = bar.Diameter,
                From = start > joint ? Math.Round(start, 3) : null,
                To = end < body.Length - joint ? Math.Round(end, 3) : null,
            }
        );
        return true;
    }

    public override Reinforcement? Reinforcement()
    {
        var (links, hasBars) = (LinksAt(_links), _bars.Exists(IsOwn));
        return !hasBars && links is null
            ? null
            : new()
            {
                Modelled = true,
                Bars = hasBars ? [.. _bars.Distinct()] : null,
                Links = links,
            };
    }

    /// <summary>Starters and laps come in from a neighbour. Alone, they say nothing of this member's steel.</summary>
    private bool IsOwn(ReinforcingBar bar)
    {
        var reachesMiddle = !(bar.From > body.Length / 2) && !(bar.To < body.Length / 2);
        return reachesMiddle || (bar.To ?? body.Length) - (bar.From ?? 0) > LongestLap;
    }

    private static int Legs(Vector3[] points, Func<Vector3, double> side) =>
        Polyline.Segments(points).Count(leg => side(leg.From) > 0 != side(leg.To) > 0);
}
