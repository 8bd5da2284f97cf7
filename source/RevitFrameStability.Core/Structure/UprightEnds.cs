using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Structure;

/// <summary>Takes the ends of columns and walls to the planes of the floors that they stop at, and to one another.</summary>
internal sealed class UprightEnds
{
    /// <summary>Feet within this height of the lowest stand on the ground, whatever beams pass them.</summary>
    private const double FoundationZone = 1.5;

    private readonly SpaceIndex<Deck> _decks;
    private readonly SpaceIndex<Footing> _footings;
    private readonly SpaceIndex<Upright> _uprights;
    private readonly Ledger _ledger;
    private readonly double _lowestFoot;

    private UprightEnds(PhysicalModel model, Ledger ledger)
    {
        _ledger = ledger;
        _footings = new(model.Footings, Solids.Bounds);
        _decks = new(
            [
                .. model.Slabs.Select(slab => new Deck(slab.Region, slab.Slab.Heights(), slab.Plane)),
                .. model
                    .Beams.Where(beam => beam.Plane is not null)
                    .Select(beam => new Deck(beam.Beam.Footprint(), beam.Beam.Heights(), beam.Plane!.Value)),
            ],
            deck => deck.Plan.Bounds(deck.Heights)
        );
        _uprights = new(
            [
                .. model.Columns.Select(column => new Upright(
                    column,
                    column.FootprintAt,
                    column.Heights(),
                    Math.Max(column.Size().Width, column.Size().Depth)
                )),
                .. model.Walls.Select(wall => new Upright(wall, _ => wall.Footprint(), wall.Heights(), wall.Thickness)),
            ],
            upright => upright.Element is Column column ? column.Bounds() : ((Wall)upright.Element).Bounds()
        );
        _lowestFoot = _uprights.Items.Select(upright => upright.Drawn.From).DefaultIfEmpty().Min();
    }

    public static PhysicalModel Joined(PhysicalModel model, Ledger ledger)
    {
        var ends = new UprightEnds(model, ledger);
        var uprights = ends._uprights.Items;
        Parallel.ForEach(uprights, upright => upright.Next = ends.ContinuationOf(upright));
        var continuing = uprights.Select(upright => upright.Next).ToHashSet();
        Parallel.ForEach(uprights, upright =>
            (upright.Foot, upright.Head) = (ends.FootPlane(upright, continuing.Contains(upright)), ends.HeadPlane(upright))
        );

        // Where one piece goes on from another, the step between them moves to a floor only if both ends do.
        foreach (var upright in uprights.Where(upright => upright.Next is { } next && next.Foot != upright.Head))
            (upright.Head, upright.Next!.Foot) = (upright.Drawn.To, upright.Drawn.To);
        foreach (var upright in uprights.Where(upright => upright.Next is null || upright.Head is null))
            ends.CloseGapAbove(upright);
        var reached = uprights.Select(upright => (upright.Element, Heights: ends.Reach(upright))).ToList();
        return model with
        {
            Columns = [.. reached.Where(item => item.Element is Column).Select(item => Facets.Between((Column)item.Element, item.Heights))],
            Walls = [.. reached.Where(item => item.Element is Wall).Select(item => Reaching((Wall)item.Element, item.Heights))],
        };
    }

    /// <summary>A door at the foot of a wall, or a notch at its head, stays open when that end moves.</summary>
    private static Wall Reaching(Wall wall, Interval heights)
    {
        WallOpening Stretched(WallOpening opening)
        {
            var sill = opening.Sill <= Tolerances.Snap ? Math.Min(heights.From, wall.Base) : wall.Base + opening.Sill;
            var head = wall.Base + opening.Sill + opening.Height;
            return opening with
            {
                Sill = sill - wall.Base,
                Height = (head >= wall.Top - Tolerances.Snap ? Math.Max(head, heights.To) : head) - sill,
            };
        }

        return Facets.Between(wall with { Openings = [.. wall.Openings.Select(Stretched)] }, heights);
    }

    /// <summary>The column that starts where this column ends, or the wall that starts along most of this wall's head.</summary>
    private Upright? ContinuationOf(Upright lower)
    {
        var z = lower.Drawn.To;
        bool Covers(Region a, Region b) => a.AreaShared(b) > Math.Max(a.Area, b.Area) / 2;
        return Stacked(lower, z)
            .Where(upper => upper.Element.Kind == lower.Element.Kind && Math.Abs(upper.Drawn.From - z) <= Tolerances.Snap)
            .FirstOrDefault(upper => lower.Element is Column || Covers(upper.PlanAt(z), lower.PlanAt(z)));
    }

    private double? HeadPlane(Upright upright)
    {
        var (z, gap) = (upright.Drawn.To, upright.Next is null ? upright.Gap : Tolerances.Snap);
        var decks = DecksAt(upright, z)
            .Where(deck => z >= deck.Heights.From - gap && z <= Math.Max(deck.Plane, deck.Heights.To) + Tolerances.Step)
            .ToList();
        return Nearest(decks, upright, z, deck => deck.Heights.From - z);
    }

    private double? FootPlane(Upright upright, bool isContinuation)
    {
        var z = upright.Drawn.From;
        var plan = upright.PlanAt(z);
        var onFooting = _footings.Near(plan.Bounds(new(z, z)), Tolerances.ShortestBar).Any(footing => footing.Footprint().Intersects(plan));

        // A foot that reaches below a ground beam keeps its stub, which is the less stiff reading.
        var continues = !onFooting && Stacked(upright, z).Any(other => other.Drawn.From < z - Tolerances.Step);
        var above = onFooting || isContinuation ? Tolerances.ShortestBar : upright.Gap;
        var below = continues ? Tolerances.EndOverlap : Tolerances.ShortestBar;
        var isOverGround = !onFooting && z > _lowestFoot + FoundationZone;
        bool IsPlantedIn(Deck deck) => isOverGround && z >= deck.Heights.From - Tolerances.Snap;
        var decks = DecksAt(upright, z)
            .Where(deck => z <= Math.Max(deck.Plane, onFooting ? deck.Plane : deck.Heights.To) + above)
            .Where(deck => z >= deck.Plane - below || IsPlantedIn(deck))
            .ToList();
        return Nearest(decks, upright, z, deck => z - deck.Heights.To);
    }

    private double? Nearest(List<Deck> decks, Upright upright, double z, Func<Deck, double> gapTo)
    {
        var chosen = decks
            .Where(deck => Math.Abs(deck.Plane - z) < upright.Drawn.Length - Tolerances.ShortestBar)
            .GroupBy(deck => deck.Plane)
            .MinBy(plane => Math.Abs(plane.Key - z));
        return chosen is not null && (chosen.Min(gapTo) <= Tolerances.Snap || _ledger.TryRepair(upright.Repair, upright.Element))
            ? chosen.Key
            : null;
    }

    /// <summary>Joins a head to the foot over it where no floor has already brought them together.</summary>
    private void CloseGapAbove(Upright lower)
    {
        var head = lower.Head ?? lower.Drawn.To;
        if (lower.Next?.Drawn.To <= head + Tolerances.Step)
            return;
        var above = Stacked(lower, head).Where(other => other.Drawn.To > head + Tolerances.Step).ToList();
        if (above.Any(other => Math.Abs(other.Reached.From - head) < 1e-9 || other.Reached.From < head - Tolerances.EndOverlap))
            return;
        var upper = above
            .Where(other => other.Reached.From - head <= lower.Gap && other.Reached.From > lower.Reached.From + Tolerances.ShortestBar)
            .MinBy(other => Math.Abs(other.Reached.From - head));
        if (upper is null || (Math.Abs(upper.Reached.From - head) > Tolerances.Snap && !_ledger.TryRepair(lower.Repair, lower.Element)))
            return;
        if (lower.Head is not null && upper.Foot is null)
            upper.Foot = head;
        else
            lower.Head = upper.Foot ??= upper.Drawn.From;
    }

    private Interval Reach(Upright upright)
    {
        if (upright.Reached.Length >= Tolerances.ShortestBar)
            return upright.Reached;
        _ledger.Log.Info("tooShortToJoin", upright.Element.Ids);
        return upright.Drawn;
    }

    private IEnumerable<Deck> DecksAt(Upright upright, double z)
    {
        var plan = upright.PlanAt(z);
        return _decks
            .Near(plan.Bounds(new(z - upright.Gap, z + upright.Gap)), Tolerances.Step)
            .Where(deck => deck.Plan.IsNear(plan, 2 * Tolerances.ShortestBar));
    }

    private IEnumerable<Upright> Stacked(Upright upright, double z)
    {
        var plan = upright.PlanAt(z);
        return _uprights
            .Near(plan.Bounds(new(z - upright.Gap, z + upright.Gap)), 0)
            .Where(other => other != upright && Overlap(other.PlanAt(z), plan));
    }

    /// <summary>More than the sliver that two walls share at a corner.</summary>
    private static bool Overlap(Region a, Region b) =>
        a.EnvelopeInternal.Equals(b.EnvelopeInternal) || a.AreaShared(b) > 0.25 * Math.Min(a.Area, b.Area);

    private sealed record Deck(Region Plan, Interval Heights, double Plane);

    private sealed class Upright(BuildingElement element, Func<double, Region> planAt, Interval drawn, double size)
    {
        private readonly Region? _plumbPlan = element is Column column && column.Line().Length > 0 ? null : planAt(drawn.From);

        public BuildingElement Element => element;

        public Interval Drawn => drawn;

        public double Gap => Tolerances.VerticalGap(size);

        public Repair Repair => element is Column ? Repair.ColumnGap : Repair.WallGap;

        /// <summary>The piece that goes on from its head as drawn.</summary>
        public Upright? Next { get; set; }

        /// <summary>Where the foot has been taken; null while it is as drawn.</summary>
        public double? Foot { get; set; }

        public double? Head { get; set; }

        public Interval Reached => new(Foot ?? drawn.From, Head ?? drawn.To);

        public Region PlanAt(double z) => _plumbPlan ?? planAt(z);
    }
}
