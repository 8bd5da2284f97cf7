using RevitFrameStability.Codes.Actions;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Geometry;
using Term = (RevitFrameStability.Core.Actions.Combinations.LoadCaseKey Case, double Factor);

namespace RevitFrameStability.Core.Actions.Combinations;

/// <summary>Makes the ultimate and service combinations of the load cases that exist.</summary>
/// <param name="cases">Each case, with its total downward load: zero for the horizontal ones.</param>
internal sealed class CombinationBuilder(ActionRules rules, IReadOnlyDictionary<LoadCaseKey, double> cases)
{
    private static readonly int[] Senses = [1, -1];
    private readonly LoadCaseKey[] _permanent = [.. cases.Keys.Where(key => key.IsPermanent).OrderBy(key => key.Kind)];
    private readonly LoadCaseKey[] _live = [.. cases.Keys.Where(key => key.Kind == LoadKind.Live).OrderBy(key => key.Occupancy)];

    /// <summary>A fraction of the face, applied in both senses.</summary>
    public double WindEccentricity { get; init; }

    /// <summary>The axes along which the lean replaces the wind at the ultimate state.</summary>
    public IReadOnlyCollection<Axis> LeanOnly { get; init; } = [];

    public IReadOnlyList<LoadCombination> Build() =>
        [.. Ultimate().Concat(Service()).Where(combination => combination.Terms.Count > 0).DistinctBy(combination => combination.Name)];

    private IEnumerable<LoadCombination> Ultimate()
    {
        var gamma = rules.Ultimate.Variable;
        var (leading, accompanying) = (Live(_ => gamma), Live(psi => gamma * psi.Psi0));
        foreach (var permanent in PermanentVariants())
        {
            yield return new(Situation.Ultimate, [.. permanent, .. leading]);
            yield return new(Situation.Ultimate, permanent);
        }

        foreach (var axis in Enum.GetValues<Axis>())
        {
            var hasWind = cases.ContainsKey(LoadCaseKey.Wind(axis)) && !LeanOnly.Contains(axis);
            if (!hasWind && !cases.ContainsKey(LoadCaseKey.Lean(axis)))
                continue;

            // All floor loads count as one action, so either they lead or the wind does.
            (Term[] Live, double Wind)[] pairs =
                !hasWind ? [(leading, 0), ([], 0)]
                : _live.Length == 0 ? [([], gamma)]
                : [(leading, gamma * rules.WindPsi.Psi0), (accompanying, gamma), ([], gamma)];
            var combinations =
                from sense in Senses
                from permanent in PermanentVariants()
                from pair in pairs
                from wind in Wind(axis, sense * pair.Wind)
                let gravity = permanent.Concat(pair.Live).ToArray()
                select new LoadCombination(Situation.Ultimate, [.. gravity, .. wind, .. Lean(axis, sense, gravity)]);
            foreach (var combination in combinations)
                yield return combination;
        }
    }

    private IEnumerable<LoadCombination> Service()
    {
        Term[] permanent = [.. _permanent.Select(key => (key, 1.0))];
        Term[] sustained = [.. permanent, .. Live(psi => psi.Psi2)];
        return
        [
            new(Situation.Characteristic, [.. permanent, .. Live(_ => 1)]),
            new(Situation.Frequent, [.. permanent, .. Live(psi => psi.Psi1)]),
            .. from axis in Enum.GetValues<Axis>()
            where cases.ContainsKey(LoadCaseKey.Wind(axis))
            from sense in Senses
            from wind in Wind(axis, sense * rules.WindPsi.Psi1)
            select new LoadCombination(Situation.Frequent, [.. sustained, .. wind]),
            new(Situation.QuasiPermanent, sustained),
        ];
    }

    /// <summary>NBR 8681 lets each permanent action be favourable on its own; EN 1990 factors those of one source together.</summary>
    private IEnumerable<Term[]> PermanentVariants()
    {
        double[] factors = [rules.Ultimate.PermanentUnfavourable, rules.Ultimate.PermanentFavourable];
        IEnumerable<Term[]> variants =
        [
            [],
        ];
        LoadKind SourceOf(LoadCaseKey key) => rules.WeightsAreOneSource && key.Kind == LoadKind.Dead ? LoadKind.SelfWeight : key.Kind;
        foreach (var source in _permanent.GroupBy(SourceOf))
            variants = variants.SelectMany(
                _ => factors,
                (variant, factor) => variant.Concat(source.Select(key => (key, factor))).ToArray()
            );
        return variants;
    }

    private Term[] Live(Func<CombinationFactors, double> factor) =>
        [.. _live.Select(key => (key, factor(rules.Psi(key.Occupancy!.Value))))];

    /// <summary>Effects are linear in the eccentricity, so its two extremes bound the centred wind.</summary>
    private IEnumerable<Term[]> Wind(Axis axis, double factor)
    {
        var eccentricity = cases.ContainsKey(LoadCaseKey.WindTorsion(axis)) ? WindEccentricity : 0;
        return Senses.Select(side =>
            new Term[] { (LoadCaseKey.Wind(axis), factor), (LoadCaseKey.WindTorsion(axis), side * factor * eccentricity) }
        );
    }

    private Term[] Lean(Axis axis, int sense, Term[] gravity)
    {
        if (!cases.ContainsKey(LoadCaseKey.Lean(axis)))
            return [];
        var characteristic = _permanent.Concat(_live).Sum(key => cases[key]);
        var factor =
            rules.LeanIsGeometry && characteristic > 0
                ? gravity.Sum(term => term.Factor * cases[term.Case]) / characteristic
                : rules.Ultimate.Variable;
        return [(LoadCaseKey.Lean(axis), sense * factor)];
    }
}
