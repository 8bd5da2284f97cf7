using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>Finds tributary areas once for all the floors that have exactly the same plan.</summary>
internal static class TypicalFloors
{
    /// <summary>For each load, floor by floor, the area of it that each carrier takes.</summary>
    public static IEnumerable<(SlabLoad Load, List<(Carrier Carrier, AreaMoments Area)> Areas)> Share(
        AnalyticalModel model,
        FloorCarriers carriers,
        List<SlabLoad> loads,
        Workers workers
    )
    {
        var floors = loads.GroupBy(load => load.Floor).ToList();
        var alike = floors.GroupBy(floor => PlanOf(model, floor, carriers.Of(floor.Key))).ToList();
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
    private static Likeness PlanOf(AnalyticalModel model, IGrouping<Floor, SlabLoad> floor, IReadOnlyList<Carrier> carriers)
    {
        var likeness = new Likeness().Add(floor.Count()).Add(floor.Key.Outline);
        foreach (var region in floor.Select(load => load.Region).Concat(floor.Key.Slabs.Select(slab => slab.Region)))
            likeness.Add(region);
        foreach (var carrier in carriers)
        {
            likeness.Add(carrier.Position.Plan()).Add(carrier.Stretch?.Length ?? -1);
            if (carrier.Stretch is not null && model.Bars[carrier.Index] is var bar)
                likeness.Add(model.Nodes[model.Masters[bar.Start]].Plan()).Add(model.Nodes[model.Masters[bar.End]].Plan());
        }

        return likeness;
    }
}
