using System.Collections.Immutable;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Verdicts.Needs;

/// <summary>The facts that mend some failures, each with the index of its value.</summary>
internal sealed record Remedy(IReadOnlyList<(AssumedFact Fact, int Step)> Facts, IReadOnlyList<Failure> Mended);

/// <summary>
/// Finds which failures rest on assumed facts, by checking the building again with the kindest usual value of them all. It then
/// looks for the fewest facts that mend as much, and the values nearest to those assumed. It only ever moves from one set of values
/// that a check has passed to another, so running out of checks makes the answer cautious, and never wrong.
/// </summary>
internal sealed class NeedSearch
{
    /// <summary>Further over its limit than this, a ratio says little of where it crosses 1.</summary>
    private const double GreatestTellingRatio = 5;

    private readonly CheckSettings _settings;
    private readonly CheckResults _asAssumed;
    private readonly Func<CheckSettings, CheckResults> _check;
    private readonly List<Failure> _failures;
    private readonly List<AssumedFact> _facts;
    private readonly List<Recheck> _done = [];
    private List<Failure> _mendable = [];
    private int _checksLeft = 1;

    private NeedSearch(CheckSettings settings, CheckResults asAssumed, List<Failure> failures, Func<CheckSettings, CheckResults> check)
    {
        (_settings, _asAssumed, _failures, _check) = (settings, asAssumed, failures, check);
        _facts = AssumedFacts
            .Of(settings, asAssumed.Assumptions)
            .FindAll(fact => !fact.IsOfTheSoil || failures.Exists(failure => failure.Concern == fact.Concern));
    }

    private bool FailsAnyway => _mendable.Count < _failures.Count;

    /// <param name="settings">Of the run.</param>
    /// <param name="asAssumed">Its results.</param>
    /// <param name="check">Checks the same building with other settings.</param>
    /// <param name="mostChecks">How often it may be called. Half as often where the building fails whatever the answer.</param>
    /// <returns>Null where nothing fails, nothing was assumed, or no usual value helps.</returns>
    public static Remedy? Find(CheckSettings settings, CheckResults asAssumed, Func<CheckSettings, CheckResults> check, int mostChecks) =>
        Failure.AllOf(asAssumed) is [_, ..] failures ? new NeedSearch(settings, asAssumed, failures, check).Find(mostChecks) : null;

    private Remedy? Find(int mostChecks)
    {
        if (_facts.Count == 0)
            return null;
        _done.Add(new(Kindest(_ => false), _asAssumed, _asAssumed, _failures));
        var kindest = Check(Kindest(_ => true))!;
        _mendable = _failures.FindAll(kindest.Mends);
        if (_mendable.Count == 0)
            return null;

        _checksLeft = (FailsAnyway ? (mostChecks + 1) / 2 : mostChecks) - 1;
        var suspects = _mendable.Select(SuspectOf).ToHashSet();
        if (new[] { Check(Kindest(suspects.Contains)), kindest }.FirstOrDefault(IsEnough) is not { } best)
            return null;

        var searched = Enumerable.Range(0, _facts.Count).Where(i => !HasClosedForm(_facts[i])).Reverse().ToList();
        best = searched.Aggregate(searched.Aggregate(best, Without), Nearest);
        var facts = _facts.Select((fact, i) => (Fact: fact, Step: HasClosedForm(fact) ? StepOfSoil(best, i) : best.Steps[i]));
        return facts.Where(one => one.Step > 0).ToList() is [_, ..] needed ? new(needed, _mendable) : null;
    }

    private ImmutableArray<int> Kindest(Func<AssumedFact, bool> isStated) =>
        [.. _facts.Select(fact => isStated(fact) ? fact.Values.Count - 1 : 0)];

    private AssumedFact? SuspectOf(Failure failure) =>
        _facts.Find(fact => fact.Concern == failure.Concern || fact.Concern == Concern.Structure);

    private bool IsEnough(Recheck? recheck) => recheck is not null && (FailsAnyway ? _mendable.TrueForAll(recheck.Mends) : recheck.Passes);

    private Recheck? Known(ImmutableArray<int> steps) => _done.Find(recheck => recheck.Steps.SequenceEqual(steps));

    /// <returns>Null once the checks are used up.</returns>
    private Recheck? Check(ImmutableArray<int> steps)
    {
        if (Known(steps) is { } known)
            return known;
        if (_checksLeft <= 0)
            return null;
        _checksLeft--;
        var settings = _settings;
        foreach (var (fact, step) in _facts.Zip(steps).Where(pair => pair.Second > 0))
            settings = fact.State(settings, fact.Values[step]);
        _done.Add(new(steps, _check(settings), _asAssumed, _failures));
        return _done[^1];
    }

    /// <summary>With one fact back at its assumed value, if the others are enough.</summary>
    private Recheck Without(Recheck best, int fact) => Check(best.Steps.SetItem(fact, 0)) is { } fewer && IsEnough(fewer) ? fewer : best;

    /// <summary>With one fact as near to its assumed value as will do.</summary>
    private Recheck Nearest(Recheck best, int fact)
    {
        var tooHarsh = _done.FindLast(recheck => recheck.Steps[fact] == 0 && !IsEnough(recheck))!;
        var ratiosMislead = false;
        while (best.Steps[fact] - tooHarsh.Steps[fact] > 1)
        {
            var crossing = ratiosMislead ? null : Crossing(tooHarsh, best, fact);
            var step = Math.Min(crossing ?? (tooHarsh.Steps[fact] + best.Steps[fact]) / 2, best.Steps[fact] - 1);
            if (Check(best.Steps.SetItem(fact, step)) is not { } next)
                break;

            // A ratio may stay at 1 over a range of values, as where the steel is sized to meet it. Halving then does better.
            ratiosMislead |= crossing == best.Steps[fact];
            (tooHarsh, best) = IsEnough(next) ? (tooHarsh, next) : (next, best);
        }

        return best;
    }

    /// <summary>
    /// The first step at which every ratio is within 1, if each goes with a power of the fact, as sway does with the square of the
    /// wind speed. Null for a category, and where no ratio tells.
    /// </summary>
    private int? Crossing(Recheck failing, Recheck passing, int fact)
    {
        var (values, low, high) = (_facts[fact].Values, failing.Steps[fact], passing.Steps[fact]);
        double? ShareOfTheWay(Failure failure) =>
            failing.RatioOf(failure) is > 1 and < GreatestTellingRatio and { } over
            && passing.RatioOf(failure) is > 0 and <= 1 and { } within
                ? Math.Log(over) / Math.Log(over / within)
                : null;
        if (values[low] is not double harsh || _mendable.Max(ShareOfTheWay) is not { } share)
            return null;
        double ShareAt(int step) => Math.Log((double)values[step] / harsh) / Math.Log((double)values[high] / harsh);
        return Enumerable.Range(low + 1, high - low).FirstOrDefault(step => ShareAt(step) >= share, high);
    }

    /// <summary>The pressure under a rigid footing does not depend on that allowed. Under rafts and springs it may.</summary>
    private bool HasClosedForm(AssumedFact fact) =>
        fact.Concern == Concern.SoilPressure
        && _settings.Foundations is { SubgradeModulus: null, SeismicPressure: null }
        && !_asAssumed.Findings.Any(finding => finding.Code == "raftOnElasticSoil");

    private int StepOfSoil(Recheck best, int fact)
    {
        var (values, stated) = (_facts[fact].Values, best.Steps[fact]);
        var pressure = best.SoilUtilisation * (double)values[stated];
        return Enumerable.Range(0, stated).FirstOrDefault(step => (double)values[step] > pressure, stated);
    }
}
