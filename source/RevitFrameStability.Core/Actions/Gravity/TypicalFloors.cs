using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Floors;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>Finds tributary areas once for all the floors that have exactly the same plan.</summary>
internal static class TypicalFloors
{
    private static readonly EqualityComparer<List<double>> SameNumbers = EqualityComparer<List<double>>.Create(
        (a, b) => a!.SequenceEqual(b!),
        numbers => numbers.Count
    );

    /// <summary>For each load, floor by floor, the area of it that each carrier takes.</summary>
    public static IEnumerable<(SlabLoad Load, List<(Carrier Carrier, AreaMoments Area)> Areas)> Share(
        AnalyticalModel model,
        FloorCarriers carriers,
        List<SlabLoad> loads,
        Workers workers
    )
    {
        var floors = loads.GroupBy(load => load.Floor).ToList();
        var alike = floors.GroupBy(floor => PlanOf(model, floor, carriers.Of(floor.Key)), SameNumbers).ToList();
        var found = workers.Map(alike.Count, index => AreasByPlace(model, alike[index].First(), carriers.Of(alike[index].First().Key)));
        var areasOf = alike.SelectMany((group, index) => group.Select(floor => (floor.Key, found[index]))).ToDictionary();
        return floors.SelectMany(floor =>
            floor.Zip(areasOf[floor.Key], (load, areas) =>
                (load, areas.ConvertAll(share => (carriers.Of(floor.Key)[share.Place], share.Area)))
            )
        );
    }

    /// <summary>Names a carrier by its place in the floor's list, which a like floor shares.</summary>
    private static List<List<(int Place, AreaMoments Area)>> AreasByPlace(
        AnalyticalModel model,
        IGrouping<Floor, SlabLoad> floor,
        IReadOnlyList<Carrier> carriers
    )
    {
        var places = new Dictionary<Carrier, int>(ReferenceEqualityComparer.Instance);
        for (var place = 0; place < carriers.Count; place++)
            places[carriers[place]] = place;
        var areas = new TributaryAreas(model, floor.Key, carriers);
        return [.. floor.Select(load => areas.Of(load.Region).Select(share => (places[share.Carrier], share.Area)).ToList())];
    }

    /// <summary>All that <see cref="TributaryAreas"/> reads.</summary>
    private static List<double> PlanOf(AnalyticalModel model, IGrouping<Floor, SlabLoad> floor, IReadOnlyList<Carrier> carriers)
    {
        List<double> numbers = [floor.Count(), floor.Key.Slabs.Count];
        void Add(Point2 point) => numbers.AddRange([point.X, point.Y]);
        foreach (
            var region in floor.Select(load => load.Region).Concat(floor.Key.Slabs.Select(slab => slab.Region)).Append(floor.Key.Outline)
        )
        {
            numbers.Add(region.NumPoints);
            foreach (var corner in region.Coordinates)
                Add(new(corner.X, corner.Y));
        }

        foreach (var carrier in carriers)
        {
            Add(carrier.Position.Plan());
            numbers.Add(carrier.Stretch?.Length ?? -1);
            if (carrier.Stretch is null)
                continue;
            Add(model.Nodes[model.Masters[model.Bars[carrier.Index].Start]].Plan());
            Add(model.Nodes[model.Masters[model.Bars[carrier.Index].End]].Plan());
        }

        return numbers;
    }
}
