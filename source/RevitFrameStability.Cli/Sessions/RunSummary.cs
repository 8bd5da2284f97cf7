using RevitFrameStability.Core.Results;
using RevitFrameStability.Reports.Summary;

namespace RevitFrameStability.Cli.Sessions;

/// <summary>Results as the terminal shows them: the report's first screen, in text.</summary>
internal static class RunSummary
{
    private const int ElementsNamed = 4;

    public static void Print(CheckResults results, Session session)
    {
        var (terminal, words) = (session.Terminal, session.Words);
        PrintTitle(results, session);
        terminal.Line();
        var verdict = Headline.Shown(results);
        terminal.Line(words.Name(verdict) + ". ", Headline.ToneOf(verdict), Headline.Meaning(results, words));
        terminal.Line();
        var parts = Headline.Parts(results.Parts, words);
        foreach (var part in parts)
            terminal.Line($"  {part.Title.PadRight(parts.Max(other => other.Title.Length))}  ", Headline.ToneOf(part.Verdict), part.Label);
        terminal.Line();
        var gauges = Headline.Gauges(results, words);
        foreach (var gauge in gauges)
            terminal.Line(
                $"  {gauge.Title.PadRight(gauges.Max(other => other.Title.Length))} {gauge.Value,6}  ",
                gauge.Tone,
                gauge.Caption
            );

        terminal.Heading(words["page.next"]);
        foreach (var (index, step) in NextSteps.Of(results, words).Index())
            terminal.Line($"  {index + 1}. ", Tone.Unknown, step.Text);
        terminal.Line();
        terminal.Line(session.Text("summary.notes", results.Findings.Count, results.Assumptions.Count));
    }

    /// <summary>Settings are read only where they are named, which someone who keeps them beside the model may not expect.</summary>
    public static void PrintUnusedSettings(Session session)
    {
        var beside = ModelFile.SettingsBeside(session.Value(CommonOptions.Model));
        if (session.Value(CommonOptions.Settings) is null && File.Exists(beside))
            session.Terminal.Line(session.Text("summary.settingsBeside", beside));
    }

    public static void PrintTitle(CheckResults results, Session session)
    {
        session.Terminal.Line(results.Name ?? "", Tone.Unknown, "");
        if (Headline.Facts(results, session.Words) is { Length: > 0 } facts)
            session.Terminal.Line(facts);
    }

    public static void PrintFindings(CheckResults results, Session session)
    {
        var (terminal, words) = (session.Terminal, session.Words);
        terminal.Heading(words["page.findings"]);
        if (results.Findings.Count == 0)
            terminal.Line("  " + words["page.noFindings"]);
        var width = results.Findings.Select(finding => words.Name(finding.Severity).Length).DefaultIfEmpty().Max();
        foreach (var finding in results.Findings)
        {
            var tone = finding.Severity switch
            {
                Severity.Info => Tone.Unknown,
                Severity.Warning => Tone.Caution,
                Severity.NeedsInput => Tone.Question,
                _ => Tone.Bad,
            };
            var elements = finding.ElementIds.Count == 0 ? "" : ": " + words.First(finding.ElementIds, ElementsNamed);
            terminal.Line($"  {words.Name(finding.Severity).PadRight(width)}  ", tone, $"{finding.Message} [{finding.Code}{elements}]");
        }
    }
}
