using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Roles;

/// <summary>Sorts what is drawn as a slab into floors, slabs on the soil, landings, ramps, finishes and roof coverings.</summary>
internal sealed class SlabRoles(
    IReadOnlyList<Upright> uprights,
    IReadOnlyList<Beam> beams,
    IReadOnlyList<StairFlight> flights,
    MaterialBook materials,
    Ledger ledger
)
{
    /// <summary>m².</summary>
    private const double LargestLanding = 15,
        SmallestFloor = 1;

    private readonly SlabStack _stack = new(materials, ledger);

    public List<FloorSlab> Floors { get; } = [];

    /// <summary>Footings, rafts and paving.</summary>
    public List<Slab> OnSoil { get; } = [];

    /// <summary>Ramps, landings and sloping roofs: they are no floors, and pass their loads to the nearest structure.</summary>
    public List<Slab> Unbracing { get; } = [];

    /// <param name="weighed">Slabs of masonry or of what is no structure. Those that prove to be part of a floor are taken out.</param>
    public void Sort(IReadOnlyList<Slab> slabs, List<Slab> weighed, Ground ground)
    {
        var level = slabs.Where(slab => !slab.IsSloping()).Select(Levelled).ToList();
        var index = new SpaceIndex<Slab>(level, Solids.Bounds);
        var landings = Take(level, slab => IsLanding(slab, index) && ledger.Allows(Repair.Landing, slab));
        var sloping = slabs.Where(Storeys.IsSloping).ToList();

        var soil = new SoilContact([.. level], uprights, beams, ground);
        OnSoil.AddRange(Take(level, slab => soil.LiesOnSoil(slab) && MayLieOnSoil(slab)));

        var buildUps = new BuildUps([.. level, .. landings, .. sloping], _stack);
        bool IsLayer(Slab slab) => ledger.Allows(Repair.FloorFinish, slab) && !ledger.IsForced(slab) && buildUps.IsLayerOfAnother(slab);
        var joists = new JoistFloors(materials, ledger);
        var layers = Take(level, IsLayer);
        var bases = new SpaceIndex<Slab>([.. level], Solids.Bounds);
        level.AddRange(Take(layers, layer => joists.IsToppingOnNamedJoists(layer, bases)));
        foreach (var layer in layers.Concat(Take(sloping, IsLayer)))
            ledger.KeepWeight(layer, "floorFinish");
        bool IsSkylight(Slab slab) => IsOfUnknownMaterial(slab) && ledger.Allows(Repair.RoofCovering, slab) && buildUps.CoversAHole(slab);
        foreach (var skylight in Take(level, IsSkylight).Concat(Take(sloping, IsSkylight)))
            ledger.KeepWeight(skylight, "accessory");
        SortLandings(landings);

        level = joists.Merged(level, weighed);
        var blocks = Take(weighed, slab => IsFloorOfBlocks(slab, index) && !soil.LiesOnSoil(slab));
        blocks.ForEach(slab => joists.TakeAsJoistFloor(slab, materials.UnitWeight(slab)));

        var panels = new DropPanels([.. uprights.Select(upright => upright.Element).OfType<Column>()], _stack, materials, ledger);
        level = panels.Deepened([.. level, .. blocks]);
        foreach (var slab in Take(level, slab => !panels.Ids.Contains(slab.Id) && IsTooSmall(slab, index)))
            ledger.KeepWeight(slab, "tooSmallForAFloor");
        Floors.AddRange(_stack.Claim(level, panels.Ids));
        sloping.ForEach(slab => SortSloping(slab, ground));
    }

    private static List<Slab> Take(List<Slab> slabs, Predicate<Slab> match)
    {
        var taken = slabs.FindAll(match);
        var set = taken.ToHashSet(ReferenceEqualityComparer.Instance);
        slabs.RemoveAll(set.Contains);
        return taken;
    }

    private static Slab Levelled(Slab slab) =>
        slab.Slope is null ? slab : slab with { Top = slab.TopAt(slab.Footprint().Centre()), Slope = null };

    private bool IsOfUnknownMaterial(Slab slab) =>
        materials.StatedKind(slab) == MaterialKind.Unknown && slab.Structural is null && !ledger.IsForced(slab);

    private bool MayLieOnSoil(Slab slab) =>
        ledger.Allows(Repair.GroundSlab, slab) || (slab.Thickness >= Storeys.PadThickness && ledger.Allows(Repair.Footing, slab));

    private bool IsTooSmall(Slab slab, SpaceIndex<Slab> all) =>
        Polygons.Of(slab.Outline).Area < SmallestFloor && !JoinsAnother(slab, all) && ledger.Allows(Repair.TooSmallForAFloor, slab);

    /// <summary>A level slab of masonry, as deep and as large as a floor, that lies on no other.</summary>
    private bool IsFloorOfBlocks(Slab slab, SpaceIndex<Slab> all)
    {
        var plan = slab.Footprint();
        return materials.StatedKind(slab) == MaterialKind.Masonry
            && slab is { Slope: null, Thickness: >= 0.1, IsSaidNotToBear: false }
            && !ledger.IsBarred(slab)
            && plan.Area >= LargestLanding
            && all.Near(slab.Bounds(), Tolerances.Step).Sum(other => other.Footprint().AreaShared(plan)) < 0.5 * plan.Area;
    }

    /// <summary>Called one, or small, at the end of a flight and part of no floor.</summary>
    private bool IsLanding(Slab slab, SpaceIndex<Slab> all) =>
        slab.Use == SlabUse.Landing
        || (
            slab.Use != SlabUse.Ground
            && flights.SelectMany(flight => new[] { flight.Start, flight.End }).Any(end => Touches(slab, end))
            && slab.Footprint().Area < LargestLanding
            && !JoinsAnother(slab, all)
        );

    private void SortLandings(List<Slab> landings)
    {
        foreach (var landing in _stack.Claim(landings, new HashSet<string>()))
            KeepUnbracing(landing.Slab with { Use = SlabUse.Landing }, ElementRole.Landing, "landing");
    }

    private static bool Touches(Slab slab, Point3 point) =>
        Math.Abs(point.Z - slab.Top) <= Tolerances.Step && slab.Footprint().IsNear(point.Plan(), Tolerances.Step);

    /// <summary>It is beside another slab of a floor. Its own finish is not one.</summary>
    private static bool JoinsAnother(Slab slab, SpaceIndex<Slab> all) =>
        all.Near(slab.Bounds(), Tolerances.EndOverlap)
            .Any(other =>
                !ReferenceEquals(other, slab)
                && Math.Abs(other.Top - slab.Top) <= Tolerances.Step
                && other.Footprint().Less(slab.Footprint()).Area >= SmallestFloor
                && other.Footprint().IsNear(slab.Footprint(), Tolerances.EndOverlap)
            );

    private void SortSloping(Slab slab, Ground ground)
    {
        var isPaving = slab.IsNamedPaving() && slab.Heights().To <= ground.SoilLevel + Storeys.CrawlSpace;
        if (slab.Use == SlabUse.Ground || (isPaving && ledger.Allows(Repair.GroundSlab, slab)))
            ledger.Exclude(slab, "groundSlab");
        else if (slab.Use == SlabUse.Roof && (CoversAFloor(slab) || IsLightRoof(slab)) && ledger.Allows(Repair.RoofCovering, slab))
            ledger.KeepWeight(slab, "roofCovering");
        else
            KeepUnbracing(slab, ElementRole.Ramp, "slopingSlab");
    }

    private bool IsLightRoof(Slab roof) =>
        materials.StatedKind(roof) is MaterialKind.Timber or MaterialKind.Steel && !ledger.IsForced(roof);

    private void KeepUnbracing(Slab slab, ElementRole role, string code)
    {
        ledger.Assign(slab, role, code);
        ledger.KeepWeight(slab, code);
        Unbracing.Add(slab);
    }

    private bool CoversAFloor(Slab roof) =>
        Floors
            .Where(floor => Math.Abs(roof.Heights().From - floor.Slab.Top) < Storeys.CrawlSpace)
            .Sum(floor => floor.Region.AreaShared(roof.Footprint()))
        > 0.5 * roof.Footprint().Area;
}
