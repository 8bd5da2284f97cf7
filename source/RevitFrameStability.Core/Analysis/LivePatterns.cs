using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Actions.Patterns;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Analysis;

/// <summary>What is read, which decides how many arrangements of the imposed load it needs.</summary>
internal enum Reading
{
    /// <summary>Each force is resisted on its own, so the extremes of each are enough.</summary>
    Span,

    /// <summary>Forces act together, so each extreme is also sought under the heaviest vertical load.</summary>
    Support,

    /// <summary>The same for a column under another. The floors above may be full whatever the pattern of its own.</summary>
    LowerLift,

    /// <summary>Stations are designed one by one, so each may have its own arrangement in the same row.</summary>
    Plate,
}

/// <summary>A combination that has imposed load to leave off.</summary>
/// <param name="Combination">With all of it on.</param>
/// <param name="Factors">On each part.</param>
/// <param name="IsHeaviest">No other has more vertical load.</param>
internal sealed record Relievable(LoadCombination Combination, double[] Factors, bool IsHeaviest);

/// <summary>
/// Takes imposed load off the zones where it relieves a member. The effect of each zone is solved once, in first order, and subtracted
/// from combinations that are already solved. Any number of threads may ask.
/// </summary>
internal sealed class LivePatterns
{
    private readonly IReadOnlyList<(LoadPart Part, StaticResponse Response)> _parts;
    private readonly int[][] _divisions;
    private readonly Dictionary<string, Relievable> _combinations;

    /// <param name="parts">Each with its effect.</param>
    /// <param name="combinations">Those that may be relieved.</param>
    /// <param name="factorOf">On a part that is left off, where that is not the combination's own.</param>
    public LivePatterns(
        IEnumerable<(LoadPart Part, StaticResponse Response)> parts,
        IEnumerable<LoadCombination> combinations,
        Func<LoadCombination, LoadCaseKey, double>? factorOf = null
    )
    {
        factorOf ??= (combination, key) => combination.FactorOf(key);
        static double Weight(LoadCombination combination) => combination.Terms.Where(term => !term.Case.IsLateral).Sum(term => term.Factor);
        _parts = [.. parts.OrderBy(one => one.Part.Zone.Division)];
        _divisions = [.. Enumerable.Range(0, _parts.Count).GroupBy(part => _parts[part].Part.Zone.Division, (_, own) => own.ToArray())];
        var all = combinations.ToList();
        var heaviest = all.Select(Weight).DefaultIfEmpty().Max();
        double[] FactorsOf(LoadCombination combination) => [.. _parts.Select(one => factorOf(combination, one.Part.Case))];
        _combinations = all.Select(one => new Relievable(one, FactorsOf(one), Weight(one) == heaviest))
            .Where(one => one.Factors.Any(factor => factor != 0))
            .ToDictionary(one => one.Combination.Name);
    }

    /// <summary>The arrangements in which some force passes what it is in any of the given combinations.</summary>
    /// <param name="whole">The combinations, with imposed load on all spans.</param>
    /// <param name="read">Gave their forces. It must be linear in the response.</param>
    /// <param name="reading">What they are the forces of.</param>
    public List<CombinationForces> Beyond(
        IReadOnlyList<CombinationForces> whole,
        Func<StaticResponse, MemberForces[]> read,
        Reading reading
    )
    {
        var rows = whole
            .Where(row => row.Situation == Basis.DesignSituation.Persistent)
            .Select(row => (row.Stations, Loads: _combinations.GetValueOrDefault(row.Name)))
            .ToArray();
        if (!Array.Exists(rows, row => row.Loads is not null))
            return [];
        var search = new ArrangementSearch(rows, [.. _parts.Select(part => read(part.Response))], _divisions);
        return reading == Reading.Plate ? search.StationByStation() : search.ForTheMember(reading);
    }
}
