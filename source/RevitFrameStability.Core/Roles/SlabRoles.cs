using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Roles;

/// <summary>A level slab that the frame carries, and the part of its plan that no other slab has claimed.</summary>
internal sealed record FloorSlab(Slab Slab, Region Region)
{
    /// <summary>The elevation of its analytical plane.</summary>
    public double Plane { get; init; } = Slab.Top;
}

/// <summary>Sorts what is drawn as a slab into floors, footings, slabs on the ground, landings, ramps and roof coverings.</summary>
internal sealed class SlabRoles(
    IReadOnlyList<Column> columns,
    IReadOnlyList<Wall> walls,
    IReadOnlyList<Beam> beams,
    IReadOnlyList<StairFlight> flights,
    Ledger ledger
)
{
    /// <summary>A slab no higher than this over the feet of the columns round it has no storey under it.</summary>
    private const double CrawlSpace = 1.5;

    /// <summary>The same, for a slab that the source calls a base slab.</summary>
    private const double LowestStorey = 2.2;

    /// <summary>A slab that rises no more than this is level, with falls for drainage.</summary>
    private const double Falls = 0.5;

    /// <summary>A pad is at least this thick, in metres, and no wider than <see cref="PadSlenderness"/> times its thickness.</summary>
    private const double PadThickness = 0.2;

    private const double PadSlenderness = 12;

    /// <summary>m².</summary>
    private const double LargestLanding = 15,
        SmallestFloor = 1;

    private readonly List<(Region Plan, Interval Heights)> _uprights =
    [
        .. columns.Select(column => (column.FootprintAt(column.Heights().From), column.Heights())),
        .. walls.Select(wall => (wall.Footprint(), wall.Heights())),
    ];

    private readonly double _lowestFoot = columns
        .Select(column => column.Heights().From)
        .Concat(walls.Select(wall => wall.Base))
        .DefaultIfEmpty(double.MinValue)
        .Min();

    private readonly SpaceIndex<Beam> _beams = new(beams, Solids.Bounds);

    public List<FloorSlab> Floors { get; } = [];

    public List<Footing> Footings { get; } = [];

    /// <summary>They are not analysed, but beams are cut by them and they mark the ground.</summary>
    public List<Slab> OnGround { get; } = [];

    /// <summary>Ramps, landings and sloping roofs: they are no floors, and pass their loads to the nearest structure.</summary>
    public List<Slab> Unbracing { get; } = [];

    public void Sort(IReadOnlyList<Slab> slabs)
    {
        var sloping = slabs.Where(slab => slab.Heights().Length - slab.Thickness > Falls).ToList();
        var level = slabs.Except(sloping).Select(Levelled).ToList();
        foreach (var landing in level.Where(slab => IsLanding(slab, level) && ledger.Allows(Repair.Landing, slab)).ToList())
        {
            KeepUnbracing(landing with { Use = SlabUse.Landing }, "landing");
            level.Remove(landing);
        }

        foreach (
            var slab in level
                .OrderByDescending(slab => Math.Round(slab.Thickness, 2))
                .ThenByDescending(slab => Math.Round(slab.Footprint().Area, 1))
        )
            SortLevel(slab, level);
        foreach (var slab in sloping)
        {
            if (slab.Use == SlabUse.Ground)
                ledger.Exclude(slab, "groundSlab");
            else if (slab.Use == SlabUse.Roof && CoversAFloor(slab) && ledger.Allows(Repair.RoofCovering, slab))
                ledger.KeepWeight(slab, "roofCovering");
            else
                KeepUnbracing(slab, "slopingSlab");
        }
    }

    private static Slab Levelled(Slab slab) =>
        slab.Slope is null ? slab : slab with { Top = slab.TopAt(slab.Footprint().Centre()), Slope = null };

    /// <summary>Called one, or small, at the end of a flight and part of no floor.</summary>
    private bool IsLanding(Slab slab, List<Slab> all) =>
        slab.Use == SlabUse.Landing
        || (
            slab.Use != SlabUse.Ground
            && flights.SelectMany(flight => new[] { flight.Start, flight.End }).Any(end => Touches(slab, end))
            && slab.Footprint().Area < LargestLanding
            && !JoinsAnother(slab, all)
        );

    private static bool Touches(Slab slab, Point3 point) =>
        Math.Abs(point.Z - slab.Top) <= Tolerances.Step && slab.Footprint().IsNear(point.Plan(), Tolerances.Step);

    private static bool JoinsAnother(Slab slab, IReadOnlyList<Slab> all) =>
        all.Any(other =>
            !ReferenceEquals(other, slab)
            && Math.Abs(other.Top - slab.Top) <= Tolerances.Step
            && other.Footprint().Area >= SmallestFloor
            && other.Footprint().IsNear(slab.Footprint(), Tolerances.EndOverlap)
        );

    private void SortLevel(Slab slab, IReadOnlyList<Slab> all)
    {
        var plan = Polygons.Net(slab.Outline, []);
        var feet = FeetRound(slab, plan);
        var isHeldUp = feet.Any(foot => foot < slab.Heights().From - Tolerances.ShortestBar);
        var isBaseSlab = slab.Use == SlabUse.Ground;
        var isLowest =
            slab.Top < FoundationLevel(feet) + (isBaseSlab ? LowestStorey : CrawlSpace)
            && !all.Any(other => other.Top < slab.Top - CrawlSpace && !IsPad(other) && Overlaps(other, plan));
        var liesOnSoil = isBaseSlab ? isLowest || !isHeldUp : isLowest && !RestsOnBeams(slab);
        if (
            liesOnSoil
            && !isHeldUp
            && slab.Thickness >= PadThickness
            && (feet.Count > 0 || IsPad(slab))
            && ledger.TryRepair(Repair.Footing, slab)
        )
            Footings.Add(AsFooting(slab));
        else if (liesOnSoil && ledger.Allows(Repair.GroundSlab, slab))
            LayOnGround(slab);
        else if (plan.Area < SmallestFloor && !JoinsAnother(slab, all) && ledger.Allows(Repair.TooSmallForAFloor, slab))
            ledger.KeepWeight(slab, "tooSmallForAFloor");
        else
            AddFloor(slab);
    }

    /// <summary>None for a slab so high that they cannot put it on the soil.</summary>
    private List<double> FeetRound(Slab slab, Region plan) =>
        slab.Use != SlabUse.Ground && slab.Top > _lowestFoot + LowestStorey + 2 * CrawlSpace
            ? []
            :
            [
                .. _uprights
                    .Where(upright =>
                        upright.Heights.From < slab.Top + Tolerances.EndOverlap && plan.IsNear(upright.Plan, Tolerances.Touch)
                    )
                    .Select(upright => upright.Heights.From),
            ];

    /// <summary>The median of the lowest feet round a slab, so that a lift pit does not make a storey under it.</summary>
    private double FoundationLevel(List<double> feet)
    {
        feet.Sort();
        var nearGround = feet.FindAll(foot => foot < feet[0] + CrawlSpace);
        return nearGround.Count > 0 && nearGround[0] < _lowestFoot + LowestStorey ? nearGround[nearGround.Count / 2] : _lowestFoot;
    }

    private static Footing AsFooting(Slab slab) =>
        new()
        {
            Id = slab.Id,
            Name = slab.Name,
            Material = slab.Material,
            Reinforcement = slab.Reinforcement,
            Top = slab.Top,
            Thickness = slab.Thickness,
            Outline = slab.Outline,
        };

    private void LayOnGround(Slab slab)
    {
        ledger.Exclude(slab, "groundSlab");
        OnGround.Add(slab);
    }

    private void KeepUnbracing(Slab slab, string code)
    {
        ledger.KeepWeight(slab, code);
        Unbracing.Add(slab);
    }

    /// <summary>
    /// Thicker slabs come first, so that a drop panel keeps its plan, and a thinner slab in the same place is a duplicate or a
    /// finish.
    /// </summary>
    private void AddFloor(Slab slab)
    {
        var region = slab.Footprint();
        bool Coincides(FloorSlab floor) => floor.Slab.Heights().Overlap(slab.Heights()).Length > slab.Thickness / 2;
        var others = Floors
            .Where(floor =>
                floor.Slab.Heights().Touches(slab.Heights(), Tolerances.ShortestBar)
                && floor.Region.AreaShared(region) > 1e-6
                && ledger.Allows(Coincides(floor) ? Repair.Duplicate : Repair.FloorFinish, slab)
            )
            .ToList();
        var left = others.Aggregate(region, (rest, floor) => rest.Less(floor.Region));
        if (left.Area < 0.1 * region.Area)
        {
            if (others.Any(Coincides))
                ledger.Exclude(slab, "duplicate");
            else
                ledger.KeepWeight(slab, "floorFinish");
            return;
        }

        if (left.Area < 0.99 * region.Area)
        {
            if (others.Any(Coincides))
                ledger.Repaired(Repair.Duplicate, slab);
            KeepWeightOf(slab, others.Where(Coincides).Aggregate(region.Less(left), (rest, floor) => rest.Less(floor.Region)));
        }

        Floors.Add(new(slab, left));
    }

    /// <summary>The part of a slab that lies over or under another, as over a drop panel, is not drawn twice.</summary>
    private void KeepWeightOf(Slab slab, Region stacked)
    {
        foreach (var rings in stacked.Parts().Where(part => part.Area > Tolerances.Snap).Select(part => part.Rings()))
            ledger.KeepWeight(slab with { Outline = rings[0], Openings = rings[1..] }, "floorFinish");
    }

    private static bool IsPad(Slab slab) =>
        slab.Thickness >= PadThickness && 4 * slab.Footprint().Area / slab.Footprint().Length <= PadSlenderness * slab.Thickness;

    private static bool Overlaps(Slab slab, Region plan) => slab.Footprint().AreaShared(plan) > 0.25 * plan.Area;

    private bool RestsOnBeams(Slab slab) =>
        _beams.Near(slab.Bounds(), Tolerances.ShortestBar).Count(beam => slab.Footprint().IsNear(beam.Footprint(), Tolerances.Touch)) >= 2;

    private bool CoversAFloor(Slab roof) =>
        Floors.Any(floor =>
            Math.Abs(roof.Heights().From - floor.Slab.Top) < CrawlSpace
            && floor.Region.AreaShared(roof.Footprint()) > 0.5 * roof.Footprint().Area
        );
}
