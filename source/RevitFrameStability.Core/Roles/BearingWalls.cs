using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Roles;

/// <summary>
/// Of the walls and piers that may or may not be structure, finds those that something needs: a slab that the frame does not reach,
/// or a wall or column that stands on them. The rest are infill.
/// </summary>
internal sealed class BearingWalls
{
    /// <summary>A column under a deep beam may stop this far under the slab, in metres.</summary>
    private const double DeepestBeam = 1.3;

    /// <summary>A wall that stops further under a slab or beam, or is thinner, is the last to be taken as carrying it. In metres.</summary>
    private const double Tight = 0.1,
        ThinnestBearing = 0.11;

    /// <summary>m². A worktop or a sill makes no wall a bearing one.</summary>
    private const double SmallestDeck = 4;

    /// <summary>A wall bears where it is needed over this share of its length, or at this many of its points.</summary>
    private const double NeededShare = 0.34;

    private const int NeededPoints = 4;

    private readonly List<Upright> _frame;
    private readonly SpaceIndex<Upright> _doubtful;
    private readonly SpaceIndex<Beam> _beams;
    private readonly List<Deck> _decks;
    private readonly Dictionary<Upright, string> _bearing = new(ReferenceEqualityComparer.Instance);

    public BearingWalls(List<Upright> frame, List<Upright> doubtful, IReadOnlyList<Beam> beams, IEnumerable<FloorSlab> slabs)
    {
        (_frame, _doubtful, _beams) = (frame, new(doubtful, wall => wall.Bounds), new(beams, Solids.Bounds));
        _decks = [.. Storeys.ByLevel(slabs, slab => slab.Slab.Heights().From).Select(level => new Deck(level))];
        _decks.RemoveAll(deck => deck.Area < SmallestDeck);
    }

    /// <summary>Each wall that bears, with the code of the reason.</summary>
    public Dictionary<Upright, string> Find()
    {
        foreach (var deck in _decks)
        {
            var under = _doubtful.Near(deck.Bounds, DeepestBeam).Where(wall => IsUnder(wall, deck)).ToList();
            if (under.Count == 0)
                continue;
            var byLikelihood = under.ToLookup(wall => IsLikelyToBear(wall, deck));
            deck.Frame = deck.Whole = ReachOf(_frame, deck);
            foreach (var walls in new[] { byLikelihood[true], byLikelihood[false] })
            {
                var needed = walls.Where(wall => HoldsUp(wall, deck)).ToList();
                needed.ForEach(wall => _bearing.TryAdd(wall, "holdsFloor"));
                if (needed.Count > 0)
                    deck.Whole = ReachOf(_frame.Concat(_bearing.Keys), deck);
            }
        }

        var standing = new SpaceIndex<Upright>([.. _frame, .. _doubtful.Items], upright => upright.Bounds);
        var frame = _frame.ToHashSet(ReferenceEqualityComparer.Instance);
        foreach (var wall in _doubtful.Items.OrderByDescending(wall => wall.Head).Where(wall => !_bearing.ContainsKey(wall)))
        {
            var over = standing
                .Near(wall.Plan.Bounds(new(wall.Head, wall.Head + DeepestBeam)), 0)
                .Where(other => other.Foot >= wall.Head - Tolerances.Step && (frame.Contains(other) || _bearing.ContainsKey(other)));
            if (over.Any(other => StandsOn(other, wall, frame.Contains(other), standing, frame)))
                _bearing[wall] = "holdsWall";
        }

        return _bearing;
    }

    private static bool? SaidToBear(Upright wall) => wall.Element.Structural ?? wall.Element.Evidence?.LoadBearing;

    private static bool IsUnder(Upright upright, Deck deck) =>
        upright.Foot < deck.Heights.To - Tolerances.EndOverlap && upright.Head >= deck.Heights.From - DeepestBeam;

    private FrameReach ReachOf(IEnumerable<Upright> uprights, Deck deck) =>
        new(uprights.Where(upright => IsUnder(upright, deck)), _beams.Near(deck.Bounds, Tolerances.ShortestBar), deck.Heights.From);

    private bool IsLikelyToBear(Upright wall, Deck deck) =>
        SaidToBear(wall) == true
        || (
            SaidToBear(wall) is null
            && wall.Element is not Wall { Thickness: < ThinnestBearing }
            && wall.PointsAt(wall.Head).Any(point => GapOver(wall, point, deck) <= Tight)
        );

    private bool HoldsUp(Upright wall, Deck deck)
    {
        var points = wall.PointsAt(wall.Head).ToList();
        var needed = points.Count(point =>
            GapOver(wall, point, deck) <= Tolerances.VerticalGap(0)
            && Reach.Of(deck.SlabAt(point, HalfWidth(wall))!.Thickness, SaidToBear(wall)) is var reach
            && !deck.Whole!.Holds(point, reach)
            && (deck.Whole.IsEmpty || !StandsOnOverhang(wall, point, reach))
        );
        return needed >= Math.Min(NeededPoints, NeededShare * points.Count);
    }

    /// <summary>A wall between two balconies holds up neither.</summary>
    private bool StandsOnOverhang(Upright wall, Point2 point, Reach reach)
    {
        var under = _decks.Find(deck =>
            deck.Heights.DistanceTo(wall.Foot) <= Tolerances.Step && deck.SlabAt(point, HalfWidth(wall)) is not null
        );
        if (under is null)
            return false;
        under.Whole ??= ReachOf(_frame, under);
        return !under.Whole.IsEmpty && !under.Whole.Holds(point, reach);
    }

    /// <summary>From the wall's head to the slab, or to a beam under the slab. Infinite where no slab is over the point.</summary>
    private double GapOver(Upright wall, Point2 point, Deck deck)
    {
        if (deck.SlabAt(point, HalfWidth(wall)) is not { } slab || slab.TopAt(point) < wall.Foot + Tolerances.EndOverlap)
            return double.PositiveInfinity;
        var soffit = slab.TopAt(point) - slab.Thickness;
        return _beams.Near(Box.At(point, soffit), Tolerances.ShortestBar).Select(beam => beam.Heights().From).Append(soffit).Min()
            - wall.Head;
    }

    private static double HalfWidth(Upright wall) =>
        Tolerances.ShortestBar + (wall.Element is Wall { Thickness: var thickness } ? thickness / 2 : Math.Sqrt(wall.Plan.Area) / 2);

    /// <summary>The upper one is over the wall, and neither the frame's beams nor its uprights take its load.</summary>
    private bool StandsOn(Upright upper, Upright wall, bool isOfTheFrame, SpaceIndex<Upright> all, HashSet<object?> frame)
    {
        var points = upper.PointsAt(upper.Foot).Where(point => wall.Plan.IsNear(point, Tolerances.ShortestBar)).ToList();
        if (points.Count < (upper.Element is Column ? 1 : 2) || upper.Heights.Length < Storeys.CrawlSpace)
            return false;
        var beneath = all.Near(upper.Plan.Bounds(new(wall.Head, wall.Head)), Tolerances.EndOverlap)
            .Where(other => frame.Contains(other) && other.Foot < wall.Head - Tolerances.EndOverlap)
            .ToList();
        points.RemoveAll(point => beneath.Exists(other => other.Plan.IsNear(point, Tolerances.ShortestBar)));
        if (points.Count == 0)
            return false;
        var between = _decks.Find(deck =>
            deck.Heights.Touches(Interval.Between(wall.Head, upper.Foot), Tolerances.Snap)
            && deck.SlabAt(points[0], HalfWidth(wall)) is not null
        );
        if (between?.Frame is not { } reach)
            return upper.Foot - wall.Head <= Tolerances.Step && !points.TrueForAll(point => IsOnBeam(point, upper.Foot));
        var isFramedLevel = ReferenceEquals(reach, between.Whole);
        return !points.TrueForAll(reach.HasBeamAt) && (isOfTheFrame || !isFramedLevel);
    }

    private bool IsOnBeam(Point2 point, double z) => _beams.Near(Box.At(point, z), Tolerances.ShortestBar).Count > 0;

    /// <summary>The slabs of one level.</summary>
    private sealed class Deck(List<FloorSlab> slabs)
    {
        private readonly SpaceIndex<FloorSlab> _slabs = new(slabs, slab => slab.Region.Bounds(default));

        public Box Bounds { get; } = slabs.Select(slab => slab.Slab.Bounds()).Aggregate((all, box) => all.With(box));

        public Interval Heights => Bounds.Z;

        public double Area { get; } = slabs.Sum(slab => slab.Region.Area);

        /// <summary>What the frame alone holds.</summary>
        public FrameReach? Frame { get; set; }

        /// <summary>What the frame and the bearing walls found so far hold.</summary>
        public FrameReach? Whole { get; set; }

        public Slab? SlabAt(Point2 point, double margin) =>
            _slabs.Near(Box.At(point, 0), margin).Find(slab => slab.Region.IsNear(point, margin))?.Slab;
    }
}
