using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Verdicts.Needs;

/// <summary>Turns the failures that rest on assumed facts into questions. Every figure stays that of the assumed values.</summary>
internal static class NeededInput
{
    private const int FewestChecks = 3,
        MostChecks = 16;

    /// <summary>The unknowns that all further checks may solve between them: a few seconds' work.</summary>
    private const int AffordableUnknowns = 30_000;

    /// <summary>What checking an element costs, in unknowns solved, and how many ordinary checks a refined one costs.</summary>
    private const int UnknownsPerElement = 8,
        RefinedCost = 10;

    /// <summary>From the model's size and never from the clock, so that the same input gives the same answer.</summary>
    public static int AffordableChecks(CheckResults results)
    {
        var cost = Math.Max(results.Model.Unknowns, UnknownsPerElement * results.Elements.Count(element => element.IsChecked));
        return Math.Clamp(AffordableUnknowns / Math.Max(1, results.Refined is null ? cost : RefinedCost * cost), FewestChecks, MostChecks);
    }

    /// <summary>See <see cref="NeedSearch"/> for the checks.</summary>
    public static CheckResults Mark(CheckSettings settings, CheckResults results, Func<CheckSettings, CheckResults> check, int mostChecks)
    {
        if (NeedSearch.Find(settings, results, check, mostChecks) is not { } remedy)
            return results;

        var texts = Texts.Of<RunLog>(results.Language);
        var ids = remedy.Mended.Select(failure => failure.ElementId).ToHashSet();
        var codes = remedy.Mended.Where(failure => failure.ElementId is null).Select(failure => failure.Code).ToHashSet();
        var elements = results.Elements.Select(one => ids.Contains(one.Id) ? one with { Status = ElementStatus.NeedsInput } : one).ToList();
        var findings = results
            .Findings.Where(finding => !FailingMembers.IsSummary(finding))
            .Select(one => one.Severity == Severity.Error && codes.Contains(one.Code) ? one with { Severity = Severity.NeedsInput } : one);
        var summaries = new RunLog();
        FailingMembers.Report(elements, summaries);
        results = results with { Elements = elements, Findings = texts.Findings(summaries.Notes, findings) };

        var needs = remedy.Facts.Select(one => NeedOf(one.Fact, one.Step, texts) with { ElementIds = Waiting(one.Fact, remedy, results) });
        return (results with { Needs = [.. needs, .. results.Needs] }).Judged();
    }

    private static Need NeedOf(AssumedFact fact, int step, Texts texts)
    {
        var passesAt = fact.Values[step] is double ? fact.Values[step] : SettingValue.Spell(fact.Values[step]);
        return new()
        {
            Key = fact.Key,
            Assumed = SettingValue.Spell(fact.Values[0]),
            PassesAt = passesAt,
            Condition = texts.Text("passesIf." + fact.Key, passesAt),
            Question = texts.Text("question." + fact.Key),
        };
    }

    /// <summary>A fact of the soil takes its own checks, and the other facts share the rest.</summary>
    private static List<string> Waiting(AssumedFact fact, Remedy remedy, CheckResults results)
    {
        bool IsTheSoils(Failure failure) => remedy.Facts.Any(one => one.Fact.IsOfTheSoil && one.Fact.Concern == failure.Concern);
        var own = remedy.Mended.Where(failure => fact.IsOfTheSoil ? failure.Concern == fact.Concern : !IsTheSoils(failure)).ToList();
        IEnumerable<string> IdsOf(Failure failure) =>
            failure.ElementId is { } id ? [id] : results.Findings.Where(one => one.Code == failure.Code).SelectMany(one => one.ElementIds);
        var failing = results.Elements.Where(element => element.Status == ElementStatus.Fail).Select(element => element.Id);
        return [.. (own.Count > 0 ? own : remedy.Mended).SelectMany(IdsOf).Except(failing).Order(StringComparer.Ordinal)];
    }
}
