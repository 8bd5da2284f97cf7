using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Roles;

/// <summary>
/// Decides what each element is, whatever source it came from: first the ground, then what bears on what. docs/roles.md gives the rules.
/// </summary>
internal sealed class Classifier
{
    private readonly Building _building;
    private readonly CheckSettings _settings;
    private readonly Ledger _ledger;
    private readonly MaterialBook _materials;

    private Classifier(Building building, CheckSettings settings, Ledger ledger) =>
        (_building, _settings, _ledger, _materials) = (building, settings, ledger, new(building, settings.Concrete, ledger.Log));

    public static ClassifiedBuilding Classify(Building building, CheckSettings settings, Ledger ledger) =>
        new Classifier(building, settings, ledger).Classify();

    private ClassifiedBuilding Classify()
    {
        var usable = new Screening(_settings, _ledger).Usable(_building);
        var frame = LocalFrame.Of(usable, _settings.Model, _ledger.Log);
        var pieces = usable.Select(frame.ToLocal).SelectMany(Facets.Of).ToList();
        var materiality = new Materiality(pieces, _materials, _ledger);
        var byStanding = pieces.ToLookup(materiality.Of);
        var structure = Foundations.Recast([.. byStanding[Standing.Structure]], _settings.Model.GroundElevation, _ledger);

        var duplicates = new Duplicates(_materials, _ledger);
        List<BuildingElement> members =
        [
            .. duplicates.Without([.. structure.OfType<Column>()]),
            .. duplicates.Without([.. structure.OfType<Wall>()]),
        ];
        var beams = duplicates.Without([.. structure.OfType<Beam>()]);
        var (slabs, flights) = (structure.OfType<Slab>().ToList(), structure.OfType<StairFlight>().ToList());
        var (framing, doubtful) = (Upright.Among(members), Upright.Among(byStanding[Standing.Doubtful]));

        List<Upright> uprights = [.. framing, .. UnderSlabs(doubtful, slabs)];
        var ground = FindGround(slabs, uprights, framing);

        var slabRoles = new SlabRoles(uprights, beams, flights, _materials, _ledger);
        var weighedSlabs = byStanding[Standing.Weight].OfType<Slab>().ToList();
        slabRoles.Sort(slabs, weighedSlabs, ground);
        foreach (var element in byStanding[Standing.Weight].Where(element => element is not Slab).Concat(weighedSlabs))
            materiality.KeepWeight(element);
        flights.ForEach(flight => _ledger.KeepWeight(flight, _settings.Model.StairsBrace == true ? "bracingFlight" : "stairFlight"));

        var roofs = slabRoles
            .Unbracing.Where(slab => slab.Slope is not null && slab.Heights().From >= ground.SoilLevel + Storeys.Lowest - Tolerances.Step)
            .Select(slab => new FloorSlab(slab, slab.Footprint()));
        var wallRoles = new WallRoles(_materials, _ledger);
        var bearing = wallRoles.Bearing(doubtful, framing, beams, [.. slabRoles.Floors, .. roofs], ground);
        members.AddRange([.. duplicates.Without([.. bearing.OfType<Column>()]), .. duplicates.Without([.. bearing.OfType<Wall>()])]);

        materiality.WeighByName(
            slabRoles.Floors.Select(floor => floor.Slab).Concat(slabRoles.Unbracing).Select(slab => slab.Id).ToHashSet()
        );

        var standing = Upright.Among(members);
        var onSoil = new SoilRoles(standing, slabRoles.Floors, _ledger);
        onSoil.Sort(structure.OfType<Footing>(), slabRoles.OnSoil);
        var classified = new ClassifiedBuilding
        {
            Frame = frame,
            Materials = _materials,
            Ground = ground.Settled(onSoil.Slabs, standing, onSoil.Footings),
            Columns = [.. members.OfType<Column>()],
            Beams = beams,
            DrawnBeams = [.. structure.OfType<Beam>()],
            Braces = [.. structure.OfType<Brace>()],
            Walls = [.. members.OfType<Wall>()],
            PossibleBracing = wallRoles.PossibleBracing,
            Floors = slabRoles.Floors,
            Footings = onSoil.Footings,
            GroundSlabs = onSoil.Slabs,
            Unbracing = [.. slabRoles.Unbracing, .. flights],
        };
        Report(classified, structure);
        return classified;
    }

    /// <summary>A garden wall says nothing of where the building's storeys are.</summary>
    private static IEnumerable<Upright> UnderSlabs(List<Upright> walls, List<Slab> slabs)
    {
        var index = new SpaceIndex<Slab>(slabs, Solids.Bounds);
        return walls.Where(wall =>
            wall.Heights.Length >= Storeys.CrawlSpace
            && index.Near(wall.Plan.Bounds(new(wall.Foot + Storeys.CrawlSpace, wall.Head + 1)), Tolerances.ShortestBar).Count > 0
        );
    }

    private Ground FindGround(List<Slab> slabs, List<Upright> uprights, List<Upright> framing)
    {
        var given = _settings.Model.GroundElevation;
        var basement = given is null ? Basement.Find(slabs, uprights, framing, _building.Levels) : null;
        if (basement is not null)
            _ledger.Log.Info("basement", basement.Slabs.Select(slab => slab.Id), basement.Roof);
        return Ground.Find(given, basement, uprights);
    }

    private void Report(ClassifiedBuilding classified, List<BuildingElement> structure)
    {
        foreach (var element in structure.Where(element => _materials.StatedKind(element) is null or MaterialKind.Unknown))
            _ledger.Log.Info(_materials.IsConcrete(element) ? "takenAsConcrete" : "takenAsSteel", [element.Id]);
        if (_settings.Model.GroundElevation is null)
            _ledger.Log.Assume("model.groundElevation", classified.Ground.Elevation);
        Coverage.ReportUnchecked(classified, _ledger.Basis);
        Coverage.ReportUnloadedFloors(classified, _building, _settings, _ledger);
    }
}
