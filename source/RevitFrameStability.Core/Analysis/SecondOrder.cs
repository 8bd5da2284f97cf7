using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Solver.Analyses;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Analysis;

/// <summary>Equilibrium in the deformed shape for every ultimate combination, and for the vertical loads of some on their own.</summary>
internal sealed class SecondOrder
{
    private readonly Dictionary<string, SecondOrderOutcome> _outcomes;

    public SecondOrder(BuildingAnalysis analysis, IEnumerable<LoadCombination> alsoAtRest)
    {
        var combinations = analysis
            .Loads.Ultimate.Concat(alsoAtRest.Select(GravityOf))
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
        IsPastCriticalLoad = outcomes.Any(outcome => outcome.Status == SecondOrderStatus.Unstable);
        Unsolved = combinations.Find(combination => Response(combination) is null);
        if (Unsolved is null)
            Forces = new SolvedForces([.. analysis.Loads.Ultimate.Select(combination => (combination.Name, Response(combination)!))]);
    }

    /// <summary>The first combination under which the building does not stand.</summary>
    public LoadCombination? Unsolved { get; }

    public bool IsPastCriticalLoad { get; }

    /// <summary>Null unless the building stands under every combination.</summary>
    public IDesignForces? Forces { get; }

    /// <summary>The elements that buckle between their ends.</summary>
    public IReadOnlyList<string> BuckledIds { get; }

    public IEnumerable<StaticResponse> Responses => _outcomes.Values.Select(outcome => outcome.Response).OfType<StaticResponse>();

    public static LoadCombination GravityOf(LoadCombination combination) =>
        new(Situation.Ultimate, combination.Terms.Where(term => !term.Case.IsLateral));

    public StaticResponse? Response(LoadCombination combination) => _outcomes[combination.Name].Response;
}
