using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Verdicts;
using RevitFrameStability.Reports.Tables;

namespace RevitFrameStability.Reports.Summary;

internal enum Tone
{
    Unknown,
    Good,
    Caution,
    Question,
    Bad,
}

/// <summary>One figure of the first screen, with its place on a scale.</summary>
internal sealed record Gauge(string Title, string Value, string Caption, Tone Tone)
{
    /// <summary>From 0 to 1 along the scale. Null where there is no value.</summary>
    public double? Position { get; init; }

    public IReadOnlyList<GaugeBand> Bands { get; init; } = [];
}

/// <param name="Width">As a fraction of the scale.</param>
/// <param name="Limit">The value at which it ends; empty for the last.</param>
internal sealed record GaugeBand(double Width, Tone Tone, string Limit);

/// <summary>The verdict of one part of the check, with both in words.</summary>
internal sealed record PartLine(string Title, PartVerdict Verdict, string Label);

/// <summary>The few figures that a modeller reads first, on the page and in the terminal.</summary>
internal static class Headline
{
    private const double GammaZSpan = 0.4;
    private const double RatioSpan = 1.5;

    /// <summary>The verdict as it is shown, which tells a question from an incomplete model.</summary>
    public static PartVerdict Shown(Verdict verdict, PartVerdicts? parts) => parts?.Gravest ?? Enum.Parse<PartVerdict>(verdict.ToString());

    public static PartVerdict Shown(CheckResults results) => Shown(results.Verdict, results.Parts);

    /// <summary>What the verdict means, or the question that it waits on; and that no earthquake was checked, where none was.</summary>
    public static string Meaning(CheckResults results, Wording words)
    {
        var meaning = Shown(results) == PartVerdict.NeedsInput ? Questions.InWords(results) : Statement(results, words);
        if (results is not { Parts.Seismic: null, Stability: not null })
            return meaning;
        var isRuledOut = results.Findings.Any(finding => finding.Code == EarthquakeScope.RuledOut);
        return $"{meaning} {words[isRuledOut ? "meaning.earthquakeRuledOut" : "meaning.noEarthquake"]}";
    }

    /// <summary>Those that apply.</summary>
    public static IReadOnlyList<PartLine> Parts(PartVerdicts? parts, Wording words) =>
        [
            .. from part in Enum.GetValues<VerdictPart>()
            let verdict = parts?.Of(part)
            where verdict is not null
            select new PartLine(words.Name(part), verdict.Value, words.Name(verdict.Value)),
        ];

    /// <summary>The building sways too much, but only under an assumed value.</summary>
    public static bool SwayWaits(CheckResults results) =>
        new[] { results.Parts?.Stability, results.Seismic is null ? null : results.Parts?.Seismic }.Max() == PartVerdict.NeedsInput;

    public static Tone ToneOf(PartVerdict verdict) =>
        verdict switch
        {
            PartVerdict.Pass => Tone.Good,
            PartVerdict.Warn => Tone.Caution,
            PartVerdict.NeedsInput => Tone.Question,
            _ => Tone.Bad,
        };

    /// <summary>"54 m high · 360 columns · 558 beams".</summary>
    public static string Facts(CheckResults results, Wording words)
    {
        var model = results.Model;
        (int Count, ElementKind Kind)[] counts =
        [
            (model.Columns, ElementKind.Column),
            (model.Beams, ElementKind.Beam),
            (model.Braces, ElementKind.Brace),
            (model.Slabs, ElementKind.Slab),
            (model.Walls, ElementKind.Wall),
        ];
        var parts = counts.Where(item => item.Count > 0).Select(item => words.Count(item.Count, item.Kind));
        return string.Join(" · ", model.Height > 0 ? parts.Prepend(words["facts.height", model.Height]) : parts);
    }

    public static IReadOnlyList<Gauge> Gauges(CheckResults results, Wording words) =>
        [
            GammaZ("X", results.Stability?.X, words),
            GammaZ("Y", results.Stability?.Y, words),
            Drift(results, words),
            Utilisation(results, words),
        ];

    public static string Label(ElementResult element) => ElementLabels.Short(element.Id, element.Name);

    /// <summary>Where members alone fail it says so, since that asks for other remedies than a building that sways.</summary>
    private static string Statement(CheckResults results, Wording words) =>
        results is { Verdict: Verdict.Fail, Stability: { X.SwayClass: <= SwayClass.Sway, Y.SwayClass: <= SwayClass.Sway } }
        && !SwayWaits(results)
        && results.Findings.Where(finding => finding.Severity >= Severity.Error).ToList() is [{ Code: "membersFail" }]
            ? words.Counted("meaning.members", results.Elements.Count(element => element.Status == ElementStatus.Fail))
            : words["meaning." + results.Verdict.ToString().ToLowerInvariant()];

    private static Gauge GammaZ(string axis, StabilityResult? result, Wording words)
    {
        var title = words["gauge.gammaZ", axis];
        GaugeBand[] bands =
        [
            new(0.25, Tone.Good, words.Number(1.1, 2)),
            new(0.5, Tone.Caution, words.Number(1.3, 2)),
            new(0.25, Tone.Bad, ""),
        ];
        if (result is null)
            return new(title, Wording.Absent, words["gauge.notSolved"], Tone.Unknown) { Bands = bands };
        var tone = result.SwayClass switch
        {
            SwayClass.NonSway => Tone.Good,
            SwayClass.Sway => Tone.Caution,
            _ => Tone.Bad,
        };
        var indicative = !result.GammaZApplies && result.GammaZ is not null;
        var caption = indicative ? words["gauge.underFourStoreys"] : words.Name(result.SwayClass);
        return new(title, words.Number(ShownGammaZ.Of(result.GammaZ), 3), caption, indicative ? Tone.Unknown : tone)
        {
            Position = Math.Clamp(((result.GammaZ ?? double.MaxValue) - 1) / GammaZSpan, 0, 1),
            Bands = bands,
        };
    }

    private static Gauge Drift(CheckResults results, Wording words)
    {
        if (Drifts.Worst(results, words) is not { } worst)
            return Ratio(words["gauge.drift"], null, words["gauge.notSolved"], words);
        var gauge = Ratio(words["gauge.drift"], worst.Ratio, worst.Description, words);
        return SwayWaits(results) && gauge.Tone == Tone.Bad ? gauge with { Tone = Tone.Question } : gauge;
    }

    private static Gauge Utilisation(CheckResults results, Wording words)
    {
        int CountOf(ElementStatus status) => results.Elements.Count(element => element.Status == status);
        var (failing, waiting) = (CountOf(ElementStatus.Fail), CountOf(ElementStatus.NeedsInput));
        var all = failing + waiting + CountOf(ElementStatus.Pass);
        if (all == 0)
            return Ratio(words["gauge.utilisation"], null, words["gauge.noneChecked"], words);
        List<string> counts = [];
        if (failing > 0)
            counts.Add(words.Counted("gauge.failing", failing, all));
        if (waiting > 0)
            counts.Add(words.Counted("gauge.waiting", waiting, all));
        if (counts.Count == 0)
            counts.Add(words.Counted("gauge.passing", all));
        if (CountOf(ElementStatus.NotChecked) is > 0 and var unseen)
            counts.Add(words.Counted("gauge.unchecked", unseen));
        var worst = MemberTables.WorstFirst(results).First().Utilisation ?? double.PositiveInfinity;
        var gauge = Ratio(words["gauge.utilisation"], worst, string.Join("; ", counts), words);
        return failing == 0 && waiting > 0 ? gauge with { Tone = Tone.Question } : gauge;
    }

    private static Gauge Ratio(string title, double? ratio, string caption, Wording words) =>
        new(
            title,
            words.Ratio(ratio),
            caption,
            ratio switch
            {
                null => Tone.Unknown,
                <= 1 => Tone.Good,
                _ => Tone.Bad,
            }
        )
        {
            Position = ratio is { } value ? Math.Clamp(value / RatioSpan, 0, 1) : null,
            Bands = [new(1 / RatioSpan, Tone.Good, words.Number(1, 2)), new(1 - (1 / RatioSpan), Tone.Bad, "")],
        };
}
