using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Design.Refined.Parts;
using RevitFrameStability.Core.Design.Stability;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Design.Refined;

/// <summary>Chooses the ultimate combinations in which cracking matters most.</summary>
internal static class GoverningCombinations
{
    /// <summary>
    /// The heaviest under gravity alone; and for each direction and sense of the horizontal load and its torsion, the heaviest of
    /// those in which it is greatest. Walls crack most under the lightest, so they add that. Those that govern γz are always there.
    /// </summary>
    public static List<LoadCombination> Of(RefinedBasis basis, StabilityAssessment stability)
    {
        var (loads, hasWalls) = (basis.Analysis.Loads, basis.Analysis.Model.WallSections is not { Piers.Count: 0, Cores.Count: 0 });
        if (basis.Combinations == RefinedCombinations.All)
            return [.. loads.Ultimate];

        var weights = loads.Cases.Keys.ToDictionary(key => key, key => loads.Gravity.Total(other => other == key));
        var chosen = stability.GammaZs.Select(gammaZ => gammaZ.Governing).OfType<LoadCombination>().ToHashSet();
        foreach (var way in loads.Ultimate.GroupBy(one => (one.Axis, one.Sense, Twist: Math.Sign(FactorOf(one, LoadKind.WindTorsion)))))
        {
            var greatest = way.Max(one => Math.Abs(FactorOf(one, LoadKind.Wind)));
            var led = way.Where(one => Math.Abs(FactorOf(one, LoadKind.Wind)) == greatest)
                .OrderBy(one => one.Terms.Sum(term => term.Factor * weights[term.Case]))
                .ToList();
            chosen.Add(led[^1]);
            if (hasWalls && greatest > 0)
                chosen.Add(led[0]);
        }

        return [.. loads.Ultimate.Where(chosen.Contains)];
    }

    private static double FactorOf(LoadCombination combination, LoadKind kind) =>
        combination.Terms.Where(term => term.Case.Kind == kind).Sum(term => term.Factor);
}
