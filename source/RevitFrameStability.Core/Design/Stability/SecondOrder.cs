using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Solver.Analyses;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Design.Stability;

/// <summary>Equilibrium in the deformed shape for every ultimate combination, and for the vertical loads of those that govern γz.</summary>
internal sealed class SecondOrder
{
    private readonly Dictionary<string, SecondOrderOutcome> _outcomes;

    public SecondOrder(BuildingAnalysis analysis, IEnumerable<GammaZ> gammaZs)
    {
        var combinations = analysis
            .Loads.Ultimate.Concat(gammaZs.Select(gammaZ => gammaZ.Governing).OfType<LoadCombination>().Select(GravityOf))
            .DistinctBy(combination => combination.Name)
            .ToList();
        var cases = analysis.Ultimate;
        var outcomes = SecondOrderAnalysis.Solve(
            cases.Linear,
            cases.Responses,
            [.. combinations.Select(cases.FactorsOf)],
            analysis.Cancellation
        );
        _outcomes = combinations.Select(combination => combination.Name).Zip(outcomes).ToDictionary();
        BuckledIds = [.. outcomes.SelectMany(outcome => outcome.BuckledBars).SelectMany(bar => analysis.Model.Bars[bar].Ids).Distinct()];
        if (combinations.FirstOrDefault(combination => Response(combination) is null) is not { } first)
        {
            Forces = new SolvedForces([.. analysis.Loads.Ultimate.Select(combination => (combination.Name, Response(combination)!))]);
            return;
        }

        if (BuckledIds.Count > 0)
            analysis.Log.Fail("memberBuckles", BuckledIds, first.Name);
        else if (outcomes.Any(outcome => outcome.Status == SecondOrderStatus.Unstable))
            analysis.Log.Fail("pastCriticalLoad", [], first.Name);
        else
            analysis.Log.Fail("noEquilibrium", [], first.Name);
    }

    /// <summary>Null unless the building stands under every combination.</summary>
    public IDesignForces? Forces { get; }

    /// <summary>The elements that buckle between their ends.</summary>
    public IReadOnlyList<string> BuckledIds { get; }

    public IEnumerable<StaticResponse> Responses => _outcomes.Values.Select(outcome => outcome.Response).OfType<StaticResponse>();

    public static LoadCombination GravityOf(LoadCombination combination) =>
        new(Situation.Ultimate, combination.Terms.Where(term => !term.Case.IsLateral));

    public StaticResponse? Response(LoadCombination combination) => _outcomes[combination.Name].Response;

    /// <summary>The roof sway that the horizontal loads add to the gravity-loaded structure, over their first-order sway.</summary>
    public double? Ratio(GammaZ gammaZ)
    {
        var (roof, firstOrder) = (gammaZ.Block.Top, gammaZ.DesignSway(gammaZ.Block.Top));
        return Forces is not null && gammaZ.Governing is { } governing && firstOrder > 0
            ? (gammaZ.Sway(roof, Response(governing)!) - gammaZ.Sway(roof, Response(GravityOf(governing))!)) / firstOrder
            : null;
    }
}
