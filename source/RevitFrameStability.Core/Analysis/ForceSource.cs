using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Analysis;

/// <summary>The ultimate forces of every design situation, and the two service states under gravity.</summary>
internal sealed class ForceSource
{
    private readonly IReadOnlyList<IDesignForces> _situations;
    private readonly LivePatterns _patterns;

    public ForceSource(BuildingAnalysis analysis, IReadOnlyList<IDesignForces> situations)
    {
        (Analysis, _situations, _patterns) = (analysis, situations, analysis.Patterns.Ultimate);
        (QuasiPermanentLoads, FrequentLoads) = (Heaviest(Situation.QuasiPermanent), Heaviest(Situation.Frequent));
        (QuasiPermanent, Frequent) = (analysis.Service.Combine(QuasiPermanentLoads), analysis.Service.Combine(FrequentLoads));
    }

    public BuildingAnalysis Analysis { get; }

    public LoadCombination QuasiPermanentLoads { get; }

    public LoadCombination FrequentLoads { get; }

    public StaticResponse QuasiPermanent { get; }

    public StaticResponse Frequent { get; }

    /// <summary>Every combination, and then the patterns of imposed load that are worse, whose number differs from part to part.</summary>
    /// <param name="elevation">Of the middle of the part.</param>
    /// <param name="elementIds">Those that the part belongs to.</param>
    /// <param name="read">Must be linear in the response.</param>
    /// <param name="reading">What kind of part it is.</param>
    public IEnumerable<CombinationForces> Ultimate(
        double elevation,
        IEnumerable<string> elementIds,
        Func<StaticResponse, MemberForces[]> read,
        Reading reading = Reading.Support
    )
    {
        var whole = _situations.SelectMany(situation => situation.At(elevation, elementIds).Of(read)).ToList();
        return whole.Concat(_patterns.Beyond(whole, read, reading));
    }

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
