using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Workflows.Advice;
using RevitFrameStability.Reports.Plots;
using RevitFrameStability.Reports.Tables;

namespace RevitFrameStability.Reports.Advice;

internal static class StudyOutput
{
    /// <summary>More numbers than this would hide the points that they name.</summary>
    private const int MostLabels = 30;

    public static ToolOutput Of(StudyResults study, Wording words) =>
        new("study", study.Name, words["note.study"], [Variants(study, words)], study.Assumptions)
        {
            Figures =
            [
                .. Plot("studyGammaZ", study, Adviser.UsualGammaZ, words, ("X", one => one.GammaZX), ("Y", one => one.GammaZY)),
                .. Plot("studyDrift", study, 1, words, (null, one => one.Drift)),
            ],
        };

    private static Table Variants(StudyResults study, Wording words)
    {
        var table = new TableBuilder<(StudyVariant Variant, int Number)>(
            words,
            "variants",
            study.Variants.Select((variant, index) => (variant, index + 1))
        ).Number("variant", 0, row => row.Number);
        foreach (var (title, index) in study.Parameters.Select((title, index) => (title, index)))
            table.Headed(char.ToUpperInvariant(title[0]) + title[1..], row => new Cell(row.Variant.Values[index]));
        return table
            .Performance(row => row.Variant.Performance, words)
            .Number("volume", 1, row => row.Variant.Performance.Volume)
            .Number("cost", 0, row => row.Variant.Cost)
            .Build();
    }

    private static IEnumerable<Figure> Plot(
        string key,
        StudyResults study,
        double limit,
        Wording words,
        params (string? Name, Func<Performance, double?> Value)[] series
    )
    {
        var solved = study
            .Variants.Select((variant, index) => (Cost: variant.Cost / 1000, variant.Performance, Number: index + 1))
            .Where(row => series.All(one => one.Value(row.Performance) is not null))
            .ToList();
        if (solved.Count == 0)
            yield break;
        var chart = new Chart(key, words);
        foreach (var (name, value) in series)
            chart.Dots(name, solved.Select(row => new Point2(row.Cost, value(row.Performance)!.Value)));
        chart.Limit(
            words.Number(limit, 2),
            [new(0.99 * solved.Min(row => row.Cost), limit), new(1.01 * solved.Max(row => row.Cost), limit)]
        );
        foreach (var row in solved.Count <= MostLabels ? solved : [])
            chart.Label(words.Number(row.Number, 0), new(row.Cost, series.Max(one => one.Value(row.Performance))!.Value));
        yield return chart.Draw();
    }
}
