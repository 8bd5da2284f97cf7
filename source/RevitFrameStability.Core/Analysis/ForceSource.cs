using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Analysis;

/// <summary>The ultimate forces of every design situation, and the two service states under gravity.</summary>
internal sealed class ForceSource
{
    private readonly IReadOnlyList<IDesignForces> _situations;

    public ForceSource(BuildingAnalysis analysis, IReadOnlyList<IDesignForces> situations)
    {
        (Analysis, _situations) = (analysis, situations);
        (QuasiPermanentLoads, FrequentLoads) = (Heaviest(Situation.QuasiPermanent), Heaviest(Situation.Frequent));
        (QuasiPermanent, Frequent) = (analysis.Service.Combine(QuasiPermanentLoads), analysis.Service.Combine(FrequentLoads));
    }

    public BuildingAnalysis Analysis { get; }

    public LoadCombination QuasiPermanentLoads { get; }

    public LoadCombination FrequentLoads { get; }

    public StaticResponse QuasiPermanent { get; }

    public StaticResponse Frequent { get; }

    /// <param name="elevation">Of the middle of the part.</param>
    /// <param name="elementIds">Those that the part belongs to.</param>
    /// <param name="read">Must be linear in the response.</param>
    public IEnumerable<CombinationForces> Ultimate(
        double elevation,
        IEnumerable<string> elementIds,
        Func<StaticResponse, MemberForces[]> read
    ) => _situations.SelectMany(situation => situation.At(elevation, elementIds).Of(read));

    /// <summary>Where occupancies lead in turn, each live load at its greatest factor.</summary>
    private LoadCombination Heaviest(Situation situation) =>
        new(
            situation,
            Analysis
                .Loads.Combinations.Where(combination => combination.Situation == situation)
                .SelectMany(combination => combination.Terms)
                .Where(term => !term.Case.IsLateral)
                .GroupBy(term => term.Case, (key, terms) => (key, terms.Max(term => term.Factor)))
        );
}
