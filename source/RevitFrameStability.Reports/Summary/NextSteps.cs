using System.Globalization;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Reports.Summary;

/// <summary>Something for the modeller to do, and the elements that it concerns.</summary>
internal sealed record NextStep(string Text, IReadOnlyList<string> ElementIds);

/// <summary>Turns results into a short list of things to do, the most pressing first.</summary>
internal static class NextSteps
{
    private const int FindingsQuoted = 3;
    private const double ShareWorthNaming = 0.1;
    private const string SoilKey = "foundations.allowablePressure";

    /// <summary>The assumptions that depend on the site or the use, which no default can get right.</summary>
    private static readonly string[] SiteKeys =
    [
        "wind.basicSpeed",
        "concrete.defaultFck",
        "loads.dead",
        "loads.live",
        "seismic.referenceAcceleration",
        "seismic.ground",
        SoilKey,
    ];

    /// <summary>The findings that a step of its own says better, with what to do about them.</summary>
    private static readonly string[] Reworded = ["membersFail", "gammaZUnstable", "highSway", "roofSway", "storeyDrift", "seismicDrift"];

    /// <summary>The checks that no steel can mend.</summary>
    private static readonly string?[] SoilChecks = ["soilPressure", "soilContact", "overturning", "uplift", "sliding"];

    public static IReadOnlyList<NextStep> Of(CheckResults results, Wording words)
    {
        var stiffening = Stiffening(results, words).ToList();

        // Sway that is too much only under an assumed value asks first for the true one.
        var swayWaits = Headline.SwayWaits(results);
        List<NextStep> steps =
        [
            .. Quoted(results, Severity.Incomplete, "next.incomplete", words),
            .. Quoted(results, Severity.Error, "next.finding", words),
            .. stiffening.Where(item => item.Needed && !swayWaits).Select(item => item.Step),
            .. FailingMembers(results, words),
            .. Asking(results, words),
            .. results
                .Findings.Where(finding => finding.Code == "footingHeldRigid")
                .Select(finding => new NextStep(words.Counted("next.heldRigid", finding.ElementIds.Count), finding.ElementIds)),
            .. stiffening.Where(item => !item.Needed || swayWaits).Select(item => item.Step),
        ];
        if (stiffening.Count > 0)
            steps.Add(new(words["next.advise"], []));

        // Warnings are the news only where nothing graver is.
        var warnings = results.Findings.Count(finding => finding.Severity == Severity.Warning);
        if (results.Verdict == Verdict.Warn)
            steps.AddRange(Quoted(results, Severity.Warning, "next.finding", words));
        if (warnings > (results.Verdict == Verdict.Warn ? FindingsQuoted : 0))
            steps.Add(new(words.Counted("next.warnings", warnings), []));
        if (Assumed(results, words).ToList() is [_, ..] assumed)
            steps.Add(new(words["next.assumed", words.Join(assumed)], []));
        if (results.Verdict is Verdict.Pass or Verdict.Warn)
            steps.Add(new(words["next.engineer"], []));
        return steps;
    }

    /// <summary>The values that pass hold only together, so they share one step.</summary>
    private static IEnumerable<NextStep> Asking(CheckResults results, Wording words)
    {
        if (results.Needs.Where(need => need.Condition is not null).ToList() is [_, ..] answered)
        {
            var keys = words.Join(answered.Select(need => words["next.needKey", need.Key, AsShown(need.Assumed)]));
            var conditions = words.Join(answered.Select(need => need.Condition!));
            yield return new(words["next.need", keys, conditions], [.. answered.SelectMany(need => need.ElementIds).Distinct()]);
        }

        foreach (var need in results.Needs.Where(need => need.Condition is null))
            yield return new(need.Question, need.ElementIds);
    }

    private static object? AsShown(string? value) => double.TryParse(value, CultureInfo.InvariantCulture, out var number) ? number : value;

    /// <summary>The soil bears on the verdict only where footings are drawn.</summary>
    private static IEnumerable<string> Assumed(CheckResults results, Wording words) =>
        from key in SiteKeys
        where key != SoilKey || results.Elements.Any(element => element.Kind == ElementKind.Footing)
        where results.Needs.All(need => need.Key != key)
        from value in results.Assumptions.Where(item => item.Key == key).Select(item => item.Value).Distinct()
        select $"{words["next.assumed." + key, AsShown(value)]} ({key})";

    private static IEnumerable<NextStep> Quoted(CheckResults results, Severity severity, string key, Wording words) =>
        results
            .Findings.Where(finding => finding.Severity == severity && !Reworded.Contains(finding.Code))
            .DistinctBy(finding => finding.Code)
            .Take(FindingsQuoted)
            .Select(finding => new NextStep(words[key, finding.Message], finding.ElementIds));

    private static IEnumerable<(NextStep Step, bool Needed)> Stiffening(CheckResults results, Wording words)
    {
        if (results.Stability is not { } stability)
            yield break;
        var drifts = Drifts.All(results, words).Where(figure => figure.Ratio > 1).ToList();
        (string, StabilityResult, Func<ByAxis<double>, double>)[] axes =
        [
            ("X", stability.X, share => share.X),
            ("Y", stability.Y, share => share.Y),
        ];
        foreach (var (axis, result, pick) in axes)
        {
            var drift = drifts.Where(figure => figure.Axis == axis).MaxBy(figure => figure.Ratio);
            var reason =
                result.SwayClass == SwayClass.Unstable ? words["next.unstable", axis]
                : result is { SwayClass: SwayClass.HighSway, GammaZApplies: true }
                    ? words["next.highSway", axis, ShownGammaZ.Of(result.GammaZ)]
                : drift is not null ? words["next.drift", axis, drift.Description]
                : result is { SwayClass: SwayClass.Sway, GammaZApplies: true }
                    ? words["next.sway", axis, ShownGammaZ.Of(result.GammaZ)]
                : null;
            if (reason is null)
                continue;
            var shares = results
                .Elements.Where(element => element.SwayShare is not null)
                .Select(element => (element, pick(element.SwayShare!)))
                .ToList();
            yield return (WithSources(reason, shares, words), drift is not null || result.SwayClass > SwayClass.Sway);
        }
    }

    /// <summary>Adds which kinds of member the sway comes from, and points at the members that give half of it.</summary>
    private static NextStep WithSources(string reason, List<(ElementResult Element, double Share)> shares, Wording words)
    {
        var kinds = shares
            .GroupBy(item => item.Element.Kind, item => item.Share)
            .Select(group => (Kind: group.Key, Share: group.Sum()))
            .Where(kind => kind.Share >= ShareWorthNaming)
            .OrderByDescending(kind => kind.Share)
            .Select(kind => words["next.share." + kind.Kind.ToString().ToLowerInvariant(), 100 * kind.Share])
            .ToList();
        if (kinds.Count == 0)
            return new(reason, []);
        var sum = 0.0;
        var main = shares.OrderByDescending(item => item.Share).TakeWhile(item => (sum += item.Share) - item.Share < 0.5);
        return new($"{reason} {words["next.sources", words.Join(kinds)]}", [.. main.Select(item => item.Element.Id)]);
    }

    private static IEnumerable<NextStep> FailingMembers(CheckResults results, Wording words) =>
        Tables
            .MemberTables.WorstFirst(results)
            .Where(element => element.Status == ElementStatus.Fail)
            .GroupBy(element => element.Kind)
            .Select(group =>
            {
                var worst = group.First();
                var key =
                    SoilChecks.Contains(worst.Governing) ? "next.widen"
                    : group.All(element => element.SteelSource == SteelSource.Maximum) ? "next.enlarge"
                    : "next.strengthen";
                var place = string.Join(", ", new[] { Headline.Label(worst), worst.Storey }.OfType<string>());
                var text = words[
                    key,
                    words.Count(group.Count(), group.Key),
                    place,
                    worst.GoverningText ?? worst.Governing,
                    words.Ratio(worst.Utilisation ?? double.PositiveInfinity)
                ];
                return new NextStep(text, [.. group.Select(element => element.Id)]);
            });
}
