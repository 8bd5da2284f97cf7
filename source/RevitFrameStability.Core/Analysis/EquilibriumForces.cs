using RevitFrameStability.Codes.Actions;
using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Actions.Patterns;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Analysis;

/// <summary>
/// The forces under which a support must not lift or tip. Imposed load acts only where it destabilises. Where the standard has factors
/// for equilibrium, so does the upper factor on the building's weight, which elsewhere takes the lower.
/// </summary>
internal sealed class EquilibriumForces
{
    private readonly SolvedCases _cases;
    private readonly Dictionary<string, (LoadCombination Ultimate, LoadCombination Own)> _combinations;
    private readonly LivePatterns _patterns;

    /// <param name="analysis">Of the building.</param>
    /// <param name="parts">Of the imposed load on every floor, and of the weight where that is divided.</param>
    public EquilibriumForces(BuildingAnalysis analysis, IEnumerable<(LoadPart Part, StaticResponse Response)> parts)
    {
        var (ultimate, own) = (analysis.Rules.Ultimate, analysis.Rules.Equilibrium);
        bool IsLight(LoadCombination one) => one.Terms.All(term => !term.Case.IsWeight || term.Factor == ultimate.PermanentFavourable);
        _cases = analysis.Ultimate;
        _combinations = analysis
            .Loads.Ultimate.Where(one => own is null || IsLight(one))
            .ToDictionary(one => one.Name, one => (one, own is { } factors ? Refactored(one, ultimate, factors) : one));

        // A pattern takes load off. Taking off a negative share of a zone's weight raises it from the lower factor to the upper.
        var raise = own is { } both ? both.PermanentUnfavourable - both.PermanentFavourable : 0;
        _patterns = new(
            parts.Select(one => one.Part.Case.IsWeight ? (one.Part, StaticResponse.Combine([one.Response], [-1])) : one),
            _combinations.Values.Select(one => one.Own),
            (combination, key) => key.IsWeight ? raise : combination.FactorOf(key)
        );
    }

    /// <param name="ultimate">The forces of the ultimate combinations, whose second-order effects are kept.</param>
    /// <param name="read">Gave them. It must be linear in the response.</param>
    public List<CombinationForces> Of(IEnumerable<CombinationForces> ultimate, Func<StaticResponse, MemberForces[]> read)
    {
        var permanent = _cases.Keys.Where(key => key.IsPermanent).ToList();
        var byCase = permanent.ConvertAll(key => read(_cases[key]));
        CombinationForces WithOwnFactors(CombinationForces row)
        {
            var (given, own) = _combinations[row.Name];
            var changes = permanent.Select(key => own.FactorOf(key) - given.FactorOf(key));
            return new(own.Name, row.Situation, FirstOrderForces.Sum([row.Stations, .. byCase], [1, .. changes]));
        }

        var whole = ultimate.Where(row => _combinations.ContainsKey(row.Name)).Select(WithOwnFactors).ToList();
        return [.. whole, .. _patterns.Beyond(whole, read, Reading.Span)];
    }

    private static LoadCombination Refactored(LoadCombination combination, PartialFactors from, PartialFactors to)
    {
        double Permanent(double factor) => factor == from.PermanentFavourable ? to.PermanentFavourable : to.PermanentUnfavourable;
        var terms = combination.Terms.Select(term => term.Case.IsPermanent ? (term.Case, Permanent(term.Factor)) : term);
        return new(Situation.Equilibrium, terms);
    }
}
