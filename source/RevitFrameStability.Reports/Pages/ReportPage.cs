using RevitFrameStability.Core;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Reports.Plots;
using RevitFrameStability.Reports.Summary;
using RevitFrameStability.Reports.Tables;

namespace RevitFrameStability.Reports.Pages;

/// <summary>The report: one HTML file that needs no network.</summary>
internal static class ReportPage
{
    private const int WorstShown = 6;

    public static string Render(CheckRun run)
    {
        var page = new RunPage(run);
        var (results, words) = (run.Results, page.Words);
        var model = new
        {
            Run = page,
            Verdict = Headline.Shown(results),
            VerdictName = words.Name(Headline.Shown(results)),
            Parts = Headline.Parts(results.Parts, words),
            Meaning = Headline.Meaning(results, words),
            Standard = words.Name(results.Standard),
            Gauges = Headline.Gauges(results, words),
            Steps = NextSteps.Of(results, words).Select(step => new { step.Text, Elements = page.IndicesOf(step.ElementIds) }).ToList(),
            Worst = Worst(results).Select(element => WorstMember(element, page)).ToList(),
            Figures = Figures(results, words).ToList(),
            Groups = RunTables
                .Groups(results, words)
                .Select(group => new
                {
                    group.Id,
                    Title = words["page." + group.Id],
                    Tables = group.Tables.Select(table => TableView.Of(table, words)).ToList(),
                })
                .ToList(),
            MembersNote = words["note.members"],
            Calculations = MemberTables.WorstOfEachKind(results).Select(element => Calculation(element, words)).ToList(),
        };
        return Templates.Page("report", $"{page.Name} · {model.VerdictName}", model, words, RunPage.Scripts);
    }

    private static IEnumerable<Figure> Figures(CheckResults results, Wording words) =>
        [
            .. StoreyPlots.Wind(results, words),
            .. SeismicPlots.All(results, words),
            .. RefinedPlots.All(results, words),
            .. MemberPlots.All(results, words),
        ];

    /// <summary>The worst of each kind is among them, so that a row of like beams does not hide a column.</summary>
    private static IEnumerable<ElementResult> Worst(CheckResults results)
    {
        var ranked = MemberTables.WorstFirst(results).ToList();
        var chosen = ranked
            .DistinctBy(element => element.Kind)
            .Concat(ranked)
            .Select(element => element.Id)
            .Distinct()
            .Take(WorstShown)
            .ToHashSet();
        return ranked.Where(element => chosen.Contains(element.Id));
    }

    private static object WorstMember(ElementResult element, RunPage page) =>
        new
        {
            Index = page.IndicesOf([element.Id]),
            Label = Headline.Label(element),
            Kind = page.Words.Name(element.Kind),
            element.Storey,
            Governing = element.GoverningText,
            Utilisation = page.Words.Ratio(element.Utilisation ?? double.PositiveInfinity),
            Fails = element.Status == ElementStatus.Fail,
            Waits = element.Status == ElementStatus.NeedsInput,
        };

    private static TableView Calculation(ElementResult element, Wording words)
    {
        var check = element.Checks[0];
        var table = MemberTables.Calculations([element], words) with
        {
            Id = "calculation-" + element.Kind.ToString().ToLowerInvariant(),
            Title = $"{words.Name(element.Kind)} {Headline.Label(element)}: {check.Title}",
            Note = string.Join(" · ", new[] { check.Location ?? element.Storey, check.Combination, check.Clause }.OfType<string>()),
        };
        return TableView.Of(table, words) with { Folded = false, Narrow = true };
    }
}
