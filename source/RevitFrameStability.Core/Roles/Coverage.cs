using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Roles;

/// <summary>Finds the buildings of which a check would say too little: mostly not concrete, or with floors that carry no load.</summary>
internal static class Coverage
{
    /// <summary>m². Beams round less than this are a stair well or a plant frame, not a floor.</summary>
    private const double SmallestStorey = 9;

    /// <summary>Slabs over less than this share of a storey are landings or canopies, and not its floor.</summary>
    private const double LeastFloored = 0.1;

    public static void ReportUnchecked(ClassifiedBuilding building, DesignBasis basis)
    {
        void Report(IEnumerable<BuildingElement> members)
        {
            if (members.Where(member => !basis.Elsewhere.Has(member, building.Materials)).ToList() is [_, ..] nobodys)
                basis.Log.Incomplete("mostlyNotConcrete", nobodys.Select(member => member.Id));
        }

        var isConcrete = building.Materials.IsConcrete;
        var floors = building.Floors.ToLookup(floor =>
            building.Materials.StatedKind(floor.Slab) is MaterialKind.Timber or MaterialKind.Steel
        );
        if (floors[true].Sum(floor => floor.Region.Area) > floors[false].Sum(floor => floor.Region.Area))
            Report(floors[true].Select(floor => floor.Slab));

        // A wall counts as a column for each 3 m of its length.
        var slabs = new SpaceIndex<FloorSlab>(building.Floors, floor => floor.Slab.Bounds());
        var carrying = Upright
            .Among([.. building.Columns, .. building.Walls])
            .Where(upright => slabs.Near(upright.Plan.Bounds(new(upright.Head, upright.Head + 1)), Tolerances.Step).Count > 0)
            .ToList();
        static double Count(Upright upright) => upright.Heights.Length * (upright.Element is Wall wall ? wall.Line().Length / 3 : 1);
        var others = carrying.FindAll(upright => upright.Element is Column && !isConcrete(upright.Element));
        if (2 * others.Sum(Count) > carrying.Sum(Count))
            Report(others.Select(upright => upright.Element));
    }

    /// <summary>One level of beams on top is a pergola, and one round a hall is a tie. More than that is missing slabs.</summary>
    public static void ReportUnloadedFloors(ClassifiedBuilding building, Building drawn, CheckSettings settings, Ledger ledger)
    {
        var decks = building.Floors.Select(floor => floor.Slab).Concat(building.Unbracing.OfType<Slab>());
        var slabs = new SpaceIndex<Slab>(decks.Where(slab => slab.Use != SlabUse.Landing), Solids.Bounds);
        var loads = drawn.Loads.Concat(settings.Loads.Applied ?? []).SelectMany(load => load.Points).Select(point => point.Z).ToList();
        bool IsLoaded(Beam beam) => beam.Dead > 0 || beam.Live > 0 || settings.Loads.Elements?.ContainsKey(beam.Id) == true;

        var level = building.Beams.Where(beam =>
            Math.Abs(beam.End.Z - beam.Start.Z) <= Tolerances.Step && beam.Start.Z >= building.Ground.SoilLevel + Storeys.Lowest
        );
        var storeys = Storeys.ByLevel(level, beam => beam.Start.Z).ConvertAll(beams => new Storey(beams));
        var bare = storeys.FindAll(storey =>
            storey.Plan.Area >= SmallestStorey
            && !storey.Beams.Exists(IsLoaded)
            && !loads.Exists(z => Math.Abs(z - storey.Elevation) <= Tolerances.EndOverlap)
            && slabs.Near(storey.Bounds, 0).Sum(slab => slab.Footprint().Area) < LeastFloored * storey.Plan.Area
        );
        var floors = slabs.Items.Except(bare.SelectMany(storey => slabs.Near(storey.Bounds, 0)));
        var floorCount = Storeys
            .ByLevel(floors.Where(slab => slab.Top >= building.Ground.SoilLevel + Storeys.Lowest), slab => slab.Top)
            .Count;
        foreach (var storey in bare)
        {
            var isInnerFloor = storey != storeys[^1] && storey.HasInnerBeams && storey.Beams.TrueForAll(building.Materials.IsConcrete);
            if (bare.Count > floorCount || isInnerFloor)
                ledger.Log.Incomplete("floorUnloaded", storey.Beams.Select(beam => beam.Id));
        }
    }

    private sealed class Storey(List<Beam> beams)
    {
        public List<Beam> Beams => beams;

        public double Elevation => beams[0].Start.Z;

        public Region Plan { get; } = Polygons.Hull(beams.SelectMany(beam => beam.Footprint().Corners()));

        public Box Bounds => Plan.Bounds(new(Elevation - Storeys.CrawlSpace, Elevation + Storeys.CrawlSpace));

        public bool HasInnerBeams => beams.Exists(beam => !Plan.Boundary.IsNear(beam.Line().Middle, 1));
    }
}
