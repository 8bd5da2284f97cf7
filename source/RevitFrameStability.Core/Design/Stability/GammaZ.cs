using RevitFrameStability.Codes.Nbr6118;
using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Solver.Loads;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Design.Stability;

/// <summary>γz of one block along one axis, for every ultimate combination (NBR 6118 15.5.3).</summary>
internal sealed class GammaZ
{
    private readonly BuildingAnalysis _analysis;

    // The work of each vertical case, turned along the axis, on the displacements of each case: ΔM is a sum of these.
    private readonly Dictionary<(LoadCaseKey Weight, LoadCaseKey Sway), double> _work = [];

    public GammaZ(BuildingAnalysis analysis, Block block, Axis axis)
    {
        (_analysis, Block, Axis) = (analysis, block, axis);
        foreach (var weights in analysis.Loads.WeightsOf(block.Floors).GroupBy(weight => weight.Case))
        {
            var tilted = FloorForces.Tilted(analysis.Model, weights, axis.Direction()).ToList();
            foreach (var key in analysis.Ultimate.Keys)
                _work[(weights.Key, key)] = tilted.Work(analysis.Ultimate[key]);
        }

        var moments = analysis.Ultimate.Keys.ToDictionary(
            key => key,
            key => key.Axis == axis ? analysis.Loads.OverturningMoment(key, block) : 0
        );
        var all = analysis
            .Loads.Ultimate.Where(combination => combination.Axis == axis)
            .Select(combination => (Combination: combination, Result: Of(combination, moments)))
            .Where(one => one.Result.OverturningMoment > 0)
            .ToList();
        Combinations = [.. all.Select(one => one.Result)];

        // The two senses tie but for rounding, which must not pick between them.
        if (all.Count > 0)
            (Governing, Worst) = all.MaxBy(one => Math.Round(one.Result.AddedMoment / one.Result.OverturningMoment, 9));
    }

    public Block Block { get; }

    public Axis Axis { get; }

    public IReadOnlyList<CombinationStability> Combinations { get; }

    /// <summary>Null where nothing pushes the block along this axis.</summary>
    public LoadCombination? Governing { get; }

    public CombinationStability? Worst { get; }

    public int Storeys => StoreysOf(Block);

    public bool Applies => Storeys >= GlobalStability.MinimumStoreysForGammaZ;

    public static int StoreysOf(Block block) => block.Floors.Where(floor => !floor.IsEnclosed).Max(StoreysUpTo);

    /// <summary>The sway that the horizontal loads of the governing combination cause, in their own sense, at a floor's load centroid.</summary>
    public double DesignSway(Floor floor) =>
        Governing?.Terms.Where(term => term.Case.IsLateral).Sum(term => term.Factor * Sway(floor, _analysis.Ultimate[term.Case])) ?? 0;

    /// <summary>In the sense of the governing combination.</summary>
    public double Sway(Floor floor, StaticResponse response) => (Governing?.Sense ?? 1) * UnitForce(floor).Work(response);

    /// <summary>The roof sway that the horizontal loads add to the gravity-loaded structure, over their first-order sway.</summary>
    public double? RatioIn(SecondOrder secondOrder)
    {
        if (secondOrder.Forces is null || Governing is null || DesignSway(Block.Top) is not (> 0 and var firstOrder))
            return null;
        var (pushed, atRest) = (secondOrder.Response(Governing)!, secondOrder.Response(SecondOrder.GravityOf(Governing))!);
        return (Sway(Block.Top, pushed) - Sway(Block.Top, atRest)) / firstOrder;
    }

    public IEnumerable<NodalLoad> UnitForce(Floor floor) =>
        FloorForces.Spread(_analysis.Model, floor, Axis.Direction(), _analysis.Loads.LoadCentroid(floor));

    private static int StoreysUpTo(Floor floor) => 1 + (floor.Below is { } below ? StoreysUpTo(below) : 0);

    private CombinationStability Of(LoadCombination combination, Dictionary<LoadCaseKey, double> moments)
    {
        double Added(bool lateral) =>
            combination.Sense
            * combination.Terms.Sum(weight =>
                weight.Factor
                * combination
                    .Terms.Where(sway => sway.Case.IsLateral == lateral)
                    .Sum(sway => sway.Factor * _work.GetValueOrDefault((weight.Case, sway.Case)))
            );
        var overturning = combination.Sense * combination.Terms.Sum(term => term.Factor * moments[term.Case]);
        var added = Added(lateral: true);
        return new()
        {
            Name = combination.Name,
            OverturningMoment = overturning,
            AddedMoment = added,
            GammaZ = GlobalStability.GammaZ(overturning, added),
            GammaZWithGravity = GlobalStability.GammaZ(overturning, added + Math.Max(0, Added(lateral: false))),
        };
    }
}
