using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Workflows.Advice.Variants;

namespace RevitFrameStability.Core.Workflows.Advice.Search;

internal sealed record Candidate(Scheme Scheme, IReadOnlyList<DesignChange> Changes, double AddedCost);

/// <summary>Picks the best design by forecast, analyses it, and forecasts again from there, until the pick stops changing.</summary>
internal sealed class DesignSearch
{
    private const int MostRounds = 6;

    /// <summary>A type that holds less than this share of every sway is not tried on its own.</summary>
    private const double NegligibleShare = 0.004;

    private readonly Building _building;
    private readonly CheckSettings _settings;
    private readonly AdviceTarget _target;
    private readonly SeismicAim _seismic;
    private readonly RunLog _log;
    private readonly AdviceOptions _options;
    private readonly MemberGroups _groups;
    private readonly Prices _prices;
    private readonly Moves _moves;
    private readonly Func<double, double> _modulusOf;
    private readonly Trial _asDrawn;
    private readonly Dictionary<string, Trial?> _trials = [];

    private DesignSearch(
        Building building,
        BuildingAnalysis analysis,
        AdviceTarget target,
        SeismicAim seismic,
        RunLog log,
        AdviceOptions options
    )
    {
        (_building, _settings, _target, _seismic, _log, _options) = (building, analysis.Settings, target, seismic, log, options);
        _groups = new(building, analysis.Model, analysis.Loads.Gravity.Volumes, _settings.Advice.Keep);
        _prices = new(_settings.Advice, log);
        _trials[Scheme.AsDrawn.Key] = _asDrawn = Trial.Of(Scheme.AsDrawn, analysis, target, seismic, _groups, _prices);
        bool Matters(IEnumerable<MemberGroup> groups) =>
            _asDrawn.Measures.Any(measure => groups.Sum(group => measure.ByGroup[group.Index].Total) > NegligibleShare * measure.Value);
        _moves = new(_groups.All, Matters, _settings.Advice, log);
        var (concretes, modulus) = (analysis.Concretes, analysis.Ultimate.Stiffness.Modulus);
        _modulusOf = fck => concretes.ModulusMpa(fck, modulus);
    }

    /// <returns>Null where the building as drawn cannot be solved.</returns>
    public static DesignSearch? Start(
        Building building,
        CheckSettings settings,
        AdviceTarget target,
        SeismicAim seismic,
        RunLog log,
        AdviceOptions options
    ) =>
        new FirstOrderRun(building, new(settings, new()), options.Cancellation).TrySolve() is { } analysis
            ? new(building, analysis, target, seismic, log, options)
            : null;

    /// <returns>Designs that meet the target, the cheapest first; failing those, the one that comes nearest, if it gains anything.</returns>
    public List<Candidate> Run(Action<double> progress)
    {
        var most = new AdviceLimits(_settings.Advice, _log).Changes;
        var aims = new (int Changes, bool AnyConcrete)[] { (most, true), (most, false), (Math.Min(most, 2), true), (1, true) }
            .Distinct()
            .ToList();
        var found = new List<Trial>();
        foreach (var (changes, anyConcrete) in aims)
        {
            found.Add(Pursue(changes, anyConcrete, found.FirstOrDefault(_asDrawn)));
            progress((double)found.Count / aims.Count);
            if (!found[0].MeetsTarget)
                break;
        }

        var ranked = found.DistinctBy(trial => trial.Scheme.Key).OrderBy(Rank).Where(trial => trial != _asDrawn).ToList();
        return [.. ranked.Where((trial, place) => place == 0 || trial.MeetsTarget).Select(CandidateOf)];
    }

    /// <summary>The design with larger sizes for the members that fail in its results. Null where none of them can grow.</summary>
    public Candidate? Strengthened(Scheme design, CheckResults results) =>
        new Strengthening(_groups, _moves).Of(design, results) is { } stronger && Analysed(stronger) is { } trial
            ? CandidateOf(trial)
            : null;

    private Candidate CandidateOf(Trial trial) =>
        new(trial.Scheme, trial.Scheme.Changes(_groups, _settings.Texts()), trial.Cost - _asDrawn.Cost);

    private static (double Worst, double Cost) Rank(Trial trial) => (Math.Max(1, trial.Worst), trial.Cost);

    private Trial Pursue(int changes, bool anyConcrete, Trial from)
    {
        var tried = new List<Trial> { _asDrawn };
        for (var round = 0; round < MostRounds; round++)
        {
            if (Analysed(Pick(changes, anyConcrete, from)) is not { } trial || tried.Contains(trial))
                break;
            tried.Add(from = trial);
        }

        return tried.MinBy(Rank)!;
    }

    /// <summary>A class of concrete is tried only while it costs less, by itself, than the best design so far.</summary>
    private Scheme Pick(int changes, bool anyConcrete, Trial from)
    {
        (Forecast Forecast, int Slots, double Excess, double Cost) Scored(ClassMove? concrete)
        {
            _options.Cancellation.ThrowIfCancellationRequested();
            var (forecast, slots) = (
                new Forecast(from, concrete, _groups, _moves, _prices, _modulusOf),
                concrete is null ? changes : changes - 1
            );
            var (_, excess, cost) = forecast.Best(slots);
            return (forecast, slots, excess, cost);
        }

        var best = Scored(null);
        foreach (var concrete in anyConcrete ? _moves.Classes : [])
        {
            if (best.Excess > 0 || concrete.Cost(_groups.All, _prices) < best.Cost)
                best = new[] { best, Scored(concrete) }.MinBy(one => (one.Excess, one.Cost));
        }

        return best.Forecast.Best(best.Slots, thorough: true).Scheme;
    }

    private Trial? Analysed(Scheme design)
    {
        if (_trials.TryGetValue(design.Key, out var known))
            return known;
        var changed = BuildingChanges.Apply(_building, design.Changes(_groups, _settings.Texts()));
        var analysis = new FirstOrderRun(changed, new(_settings, new()), _options.Cancellation).TrySolve();
        var trial = _trials[design.Key] = analysis is null ? null : Trial.Of(design, analysis, _target, _seismic, _groups, _prices);
        _options.Logger.Information(
            "Trial {Number}: {Worst} of the target, at {Cost}",
            _trials.Count,
            trial?.Worst,
            trial?.Cost - _asDrawn.Cost
        );
        return trial;
    }
}
