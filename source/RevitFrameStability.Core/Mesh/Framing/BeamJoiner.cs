using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Lines;
using RevitFrameStability.Core.Mesh.Walls;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Mesh.Framing;

/// <summary>
/// Joins beams to the columns, walls and beams that they touch, and then each end that is still free to the nearest thing
/// that it stops short of. A beam stays on its own line: where that misses the centre of a column, a rigid link makes up the offset.
/// </summary>
internal sealed class BeamJoiner(Skeleton skeleton, Ledger ledger)
{
    /// <summary>Below this sine the crossing of two lines may lie far from where their solids meet.</summary>
    private const double ClearAngle = 0.35;

    /// <summary>How far a beam is prolonged into a core or a very long column, towards its centre.</summary>
    private const double LongestReach = 1.25;

    /// <summary>A free end that points at a column or wall no further off than this may not be meant as a cantilever.</summary>
    private const double NearMiss = 1;

    private readonly List<(BeamLine Beam, Interval Cover)> _nearMisses = [];

    private Joints Joints => skeleton.Joints;

    public void JoinAtCrossings()
    {
        var beams = skeleton.Beams.Items;
        var atColumns = new List<Contact>[beams.Count];
        Parallel.For(0, beams.Count, i => atColumns[i] = [.. ColumnContacts(beams[i])]);
        var contacts = atColumns.SelectMany(found => found).Concat(beams.SelectMany(WallContacts)).ToList();
        contacts.Where(contact => contact.Gap <= Tolerances.Touch).ToList().ForEach(Make);
        var crossings = Enumerable.Range(0, beams.Count).SelectMany(Crossings).ToList();
        crossings.Where(contact => contact.Gap <= Tolerances.Touch).ToList().ForEach(Make);

        // An end that stops short of a column may well be nearer to the other beams that frame into it.
        foreach (
            var contact in contacts
                .OrderBy(contact => contact.Gap)
                .Concat(crossings.OrderBy(contact => contact.Gap))
                .Where(contact => contact.Gap > Tolerances.Touch)
        )
        {
            var stoppingShort = contact.Sides.Where(side => side.Beam.GapTo(side.Cover) > Tolerances.Touch).ToList();
            if (
                stoppingShort.All(side => MayReach(side.Beam, side.Cover))
                && stoppingShort.All(side => ledger.TryRepair(Repair.BeamGap, side.Beam.Beam))
            )
            {
                Make(contact);
            }
        }

        _nearMisses.AddRange(
            contacts.Where(contact => contact.Gap is > Tolerances.Touch and <= NearMiss).Select(contact => contact.Sides[0])
        );
    }

    /// <summary>Joins the ends that meet another beam in line or at a slight angle, and gives the free ones their nodes.</summary>
    public void JoinLooseEnds()
    {
        foreach (var beam in skeleton.Beams.Items)
        {
            foreach (var end in beam.FreeEnds.ToList())
            {
                var node = beam.NodeAt(end);
                if (Continuation(beam, end) is var (other, position))
                    Joints.Tie(other.NodeAt(position), node);
                else if (_nearMisses.Any(miss => miss.Beam == beam && miss.Cover.DistanceTo(end) <= NearMiss))
                    ledger.Log.Warn("beamStopsShort", beam.Beam.Ids);
            }
        }
    }

    /// <summary>A free end is prolonged over a short gap, unless another beam already goes on from it, as at a step.</summary>
    private bool MayReach(BeamLine beam, Interval cover)
    {
        if (!beam.IsFreeTowards(cover) || beam.GapTo(cover) > beam.GapAllowed)
            return false;
        var end = cover.Middle < beam.Plan.Length / 2 ? 0 : beam.Plan.Length;
        var beyond = beam.Plan.At(end == 0 ? -Tolerances.Snap : end + Tolerances.Snap);
        bool GoesOn(BeamLine other) =>
            other.Plan.SineTo(beam.Plan) < ClearAngle
            && other.Plan.DistanceTo(beyond) <= Math.Min(beam.Size.Width, other.Size.Width) / 2
            && new Interval(0, other.Plan.Length).DistanceTo(other.Plan.PositionOf(beyond)) == 0
            && other.Plan.Length > Tolerances.ShortestBar;
        return !skeleton.Beams.Near(Box.Around([beyond], beam.HeightsAt(end)), 0).Exists(other => other != beam && GoesOn(other));
    }

    private static void Make(Contact contact)
    {
        contact.Join();
        foreach (var (beam, cover) in contact.Sides)
            beam.HoldWithin(cover);
    }

    private (BeamLine Beam, double Position)? Continuation(BeamLine beam, double end)
    {
        var point = beam.Plan.At(end);
        var heights = beam.HeightsAt(end);
        var candidates =
            from other in skeleton.Beams.Near(Box.Around([point], heights), beam.GapAllowed)
            where other != beam
            let along = other.Plan.PositionOf(point)
            let position = Math.Clamp(along, 0, other.Plan.Length)
            where
                Math.Abs(other.Plan.OffsetOf(point)) <= (beam.Size.Width + other.Size.Width) / 2 + Tolerances.Touch
                && Math.Abs(along - position) <= beam.GapAllowed
                && other.HeightsAt(position).Touches(heights, Tolerances.ShortestBar)
                && other.Plan.DistanceTo(point) < other.Plan.DistanceTo(beam.Plan.At(beam.Plan.Length - end)) + beam.Size.Width
            orderby other.Plan.DistanceTo(point)
            select (Beam: other, Position: position, Gap: Math.Abs(along - position));
        foreach (var (other, position, gap) in candidates)
        {
            if (gap <= Tolerances.Snap || ledger.TryRepair(Repair.BeamGap, beam.Beam))
                return (other, position);
        }

        return null;
    }

    private IEnumerable<Contact> ColumnContacts(BeamLine beam)
    {
        var footings = skeleton
            .Footings.Near(beam.Beam.Bounds(), Tolerances.Touch)
            .Where(footing => footing.Heights().Overlap(beam.Beam.Heights()).Length > Tolerances.Snap)
            .ToList();
        var found = new List<(ColumnLine Column, double Position, Interval Cover, double Miss)>();
        foreach (var column in skeleton.Columns.Near(beam.Beam.Bounds(), LongestReach))
        {
            var heights = column.Column.Heights();
            var rough = beam.Plan.PositionOf(column.PointAt(heights.Clamp(beam.PointAt(beam.Plan.Length / 2).Z)).Plan());
            var z = beam.PointAt(rough).Z;
            if (
                !beam.HeightsAt(rough).Touches(heights, Tolerances.ShortestBar)
                || CoverOf(column.Column.CornersAt(heights.Clamp(z)), beam) is not { } cover
            )
                continue;
            var centre = cover.Clamp(beam.Plan.PositionOf(column.PointAt(z).Plan()));

            // A tie beam that stops at the side of a pad is meant to tie the column on it.
            var pad = footings
                .Select(footing => footing.Footprint())
                .FirstOrDefault(plan => plan.Contains(column.PointAt(z).Plan().AsGeometry()));
            if (pad is not null && beam.GapTo(cover) > Tolerances.Touch && CoverOf(pad.Rings()[0], beam) is { } padCover)
                cover = padCover.Overlap(new(centre - LongestReach, centre + LongestReach));
            found.Add((column, Math.Clamp(centre, -LongestReach, beam.Plan.Length + LongestReach), cover, heights.DistanceTo(z)));
        }

        // A column is prolonged to the beam's line only where no other already reaches it.
        foreach (
            var (column, position, cover, _) in found.Where(one =>
                one.Miss < Tolerances.ShortestBar || !found.Any(other => other.Miss < one.Miss && other.Cover.Touches(one.Cover, 0))
            )
        )
        {
            yield return new([(beam, cover)], () =>
            {
                Joints.Tie(column.NodeAt(beam.PointAt(position).Z), beam.NodeAt(position));
                beam.Columns.Add((column, cover));
            });
        }
    }

    /// <summary>The stretch of the beam's line along which its width meets a column or a pad.</summary>
    private static Interval? CoverOf(Point2[] outline, BeamLine beam)
    {
        var side = beam.Plan.Direction.Left * (beam.Size.Width / 2 + Tolerances.Touch);
        var inStrip = ConvexClipping.Keep(ConvexClipping.Keep(outline, beam.Plan.Start - side, side), beam.Plan.Start + side, side * -1);
        return inStrip.Count == 0 ? null : Interval.Spanning(inStrip.Select(beam.Plan.PositionOf));
    }

    private IEnumerable<Contact> WallContacts(BeamLine beam)
    {
        foreach (var panel in skeleton.Walls.Panels.Near(beam.Beam.Bounds(), beam.GapAllowed))
        {
            var contact = beam.Plan.SineTo(panel.Plan) >= ClearAngle ? Across(beam, panel) : Along(beam, panel);
            if (contact is not null)
                yield return contact;
        }
    }

    private Contact? Across(BeamLine beam, WallPanel panel)
    {
        var (position, along) = beam.Plan.Crossing(panel.Sheet.Line);
        var sine = beam.Plan.SineTo(panel.Plan);
        if (panel.Along.DistanceTo(along) > beam.Size.Width / 2 / sine + Tolerances.Touch || !Reaches(beam, position, panel))
            return null;
        var half = HalfCover(panel.Wall.Thickness, beam.Size.Width, sine);
        return new([(beam, new(position - half, position + half))], () =>
            skeleton.Walls.FrameInto(panel, panel.Along.Clamp(along), beam, position)
        );
    }

    private Contact? Along(BeamLine beam, WallPanel panel)
    {
        var cover = beam.Plan.Shadow(panel.Plan);
        var shared = Interval.Between(cover.Clamp(0), cover.Clamp(beam.Plan.Length));
        bool Beside(double position) =>
            Reaches(beam, position, panel)
            && panel.Plan.DistanceTo(beam.Plan.At(position)) <= (beam.Size.Width + panel.Wall.Thickness) / 2 + Tolerances.Touch;
        void FrameInto(double position) =>
            skeleton.Walls.FrameInto(panel, panel.Along.Clamp(panel.Sheet.Line.PositionOf(beam.Plan.At(position))), beam, position);
        if (shared.Length > beam.Size.Depth && beam.Plane is not null && Beside(shared.From) && Beside(shared.To))
            return new([(beam, cover)], () => skeleton.Walls.RunAlong(panel, beam, shared));

        // Of a short overlap, the wall's end nearest to the rest of the beam.
        var touching = new[] { shared.From, shared.To }
            .Where(Beside)
            .OrderBy(position => Math.Abs(position - beam.Plan.Length / 2))
            .ToList();
        if (touching.Count == 0)
            return null;
        return new([(beam, shared.Length > beam.Size.Depth ? new(touching[0], touching[0]) : cover)], () => FrameInto(touching[0]));
    }

    private static bool Reaches(BeamLine beam, double position, WallPanel panel) =>
        beam.HeightsAt(position).Touches(panel.Wall.Heights(), Tolerances.ShortestBar);

    private IEnumerable<Contact> Crossings(int index)
    {
        var beam = skeleton.Beams.Items[index];
        foreach (
            var other in skeleton
                .Beams.IndicesNear(beam.Beam.Bounds(), 2 * beam.GapAllowed)
                .Where(i => i > index)
                .Select(i => skeleton.Beams.Items[i])
        )
        {
            var sine = beam.Plan.SineTo(other.Plan);
            if (sine < 0.05)
                continue;
            var (here, there) = beam.Plan.Crossing(other.Plan);
            var inside = here > 0 && here < beam.Plan.Length && there > 0 && there < other.Plan.Length;
            if ((sine < ClearAngle && !inside) || !beam.HeightsAt(here).Touches(other.HeightsAt(there), Tolerances.ShortestBar))
                continue;
            sine = Math.Max(sine, ClearAngle);
            var (half, otherHalf) = (
                HalfCover(other.Size.Width, beam.Size.Width, sine),
                HalfCover(beam.Size.Width, other.Size.Width, sine)
            );
            if (beam.Columns.Any(held => held.Cover.DistanceTo(here) <= half && other.Columns.Any(also => also.Column == held.Column)))
                continue;
            yield return new([(beam, new(here - half, here + half)), (other, new(there - otherHalf, there + otherHalf))], () =>
                Joints.Tie(beam.NodeAt(here), other.NodeAt(there))
            );
        }
    }

    /// <summary>Half the stretch of a beam's line over which its width meets a strip that crosses it.</summary>
    private static double HalfCover(double stripWidth, double beamWidth, double sine) =>
        (stripWidth + beamWidth * Math.Sqrt(Math.Max(0, 1 - sine * sine))) / 2 / sine;

    private sealed record Contact(IReadOnlyList<(BeamLine Beam, Interval Cover)> Sides, Action Join)
    {
        public double Gap { get; } = Sides.Max(side => side.Beam.GapTo(side.Cover));
    }
}
