using RevitFrameStability.Codes.Nbr6118;
using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Actions.Gravity;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Solver.Loads;

namespace RevitFrameStability.Core.Actions.Patterns;

/// <summary>Finds the floors whose members the standard lets be checked with the imposed load on all spans at once.</summary>
internal sealed class PatternWaiver(AnalyticalModel model, GravityLoads gravity, ActionRules rules, Func<int, Floor?> floorOf)
{
    /// <summary>The load must be light on the floor as a whole, on every part of its slabs, and on every beam that has its own.</summary>
    public HashSet<Floor> Floors()
    {
        if (!rules.MayWaivePatterns)
            return [];
        var (weights, pressures) = (gravity.Weights.ToLookup(weight => weight.Floor), gravity.SlabLoads.ToLookup(load => load.Floor));
        var waived = model.Floors.Where(floor => IsLight([.. weights[floor]], floor) && IsLight([.. pressures[floor]])).ToHashSet();
        waived.ExceptWith(HeavyBeams().Select(bar => floorOf(model.Bars[bar].Start)).OfType<Floor>());

        // Like floors are solved and checked as one.
        var alike = model.Floors.GroupBy(floor => floor.Deck is { } deck ? gravity.Floors.GetValueOrDefault(deck) : null);
        waived.ExceptWith([.. alike.Where(floors => floors.Key is not null && !floors.All(waived.Contains)).SelectMany(floors => floors)]);
        return waived;
    }

    private static ILookup<int, double> OnBars(IReadOnlyDictionary<LoadCaseKey, LoadCase> cases, bool isPermanent) =>
        cases
            .Where(one => one.Key.IsPermanent == isPermanent)
            .Select(one => one.Value)
            .SelectMany(loads =>
                loads
                    .BarLineLoads.Select(load => (load.Bar, Force: -load.FromIntensity.Z * (load.To - load.From)))
                    .Concat(loads.BarPointLoads.Select(load => (load.Bar, Force: -load.Force.Z)))
            )
            .ToLookup(load => load.Bar, load => load.Force);

    private static bool IsLight(List<Weight> weights, Floor floor)
    {
        double Total(bool isPermanent) => weights.Where(weight => weight.Case.IsPermanent == isPermanent).Sum(weight => weight.Force.Total);
        var (live, permanent) = (Total(isPermanent: false), Total(isPermanent: true));

        // Beams alone have no area to spread a load over.
        return floor.Slabs.Count == 0
            ? AlternateLoading.IsMostlyPermanent(live, permanent)
            : AlternateLoading.MayBeIgnored(live / floor.Outline.Area, permanent / floor.Outline.Area);
    }

    /// <summary>Pressures that overlap add up.</summary>
    private static bool IsLight(SlabLoad[] pressures)
    {
        var index = new SpaceIndex<SlabLoad>(pressures, load => load.Region.Bounds(default));
        return pressures
            .Where(load => load.Loads.Live > 0 && !load.Region.IsEmpty)
            .Select(load => load.Region.InteriorPoint.Coordinate.AsPoint())
            .Select(point => index.Near(Box.At(point, 0), 0).FindAll(load => load.Region.IsNear(point, 0)))
            .Select(here => (Live: here.Sum(load => load.Loads.Live), Permanent: here.Sum(load => load.SelfWeight + load.Loads.Dead)))
            .All(sum => AlternateLoading.MayBeIgnored(sum.Live, sum.Permanent));
    }

    private IEnumerable<int> HeavyBeams()
    {
        var loaded = OnBars(gravity.Placed, isPermanent: false)
            .Select(bar => bar.Key)
            .Where(bar => model.Bars[bar].Role == BarRole.Beam)
            .ToList();
        if (loaded.Count == 0)
            return [];
        var (live, permanent) = (OnBars(gravity.Cases, isPermanent: false), OnBars(gravity.Cases, isPermanent: true));
        return loaded.Where(bar => !AlternateLoading.IsMostlyPermanent(live[bar].Sum(), permanent[bar].Sum()));
    }
}
