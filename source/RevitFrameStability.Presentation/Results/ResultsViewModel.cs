using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Reports;
using RevitFrameStability.Reports.Summary;

namespace RevitFrameStability.Presentation.Results;

/// <summary>All that the pane shows of one run.</summary>
/// <param name="Colour">Of the banner, as #RRGGBB.</param>
internal sealed record ResultSheet(
    string Verdict,
    string Meaning,
    string Facts,
    string Colour,
    IReadOnlyList<Figure> Figures,
    IReadOnlyList<ResultTab> Tabs
)
{
    /// <summary>The verdict of each part of the check.</summary>
    public IReadOnlyList<Figure> Parts { get; init; } = [];
}

/// <summary>The dockable pane.</summary>
/// <param name="showElements">Selects elements by their ids, and zooms to them.</param>
internal sealed partial class ResultsViewModel(Language language, Action<IReadOnlyList<string>> showElements) : ObservableObject
{
    [ObservableProperty]
    public partial Labels Labels { get; private set; } = new(language);

    /// <summary>Null where the active model has no results.</summary>
    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(IsEmpty))]
    public partial ResultSheet? Sheet { get; private set; }

    public bool IsEmpty => Sheet is null;

    [ObservableProperty]
    public partial ResultTab? Tab { get; set; }

    [ObservableProperty]
    public partial bool IsStale { get; set; }

    /// <param name="notes">What could not be written to the model.</param>
    public void ShowResults(CheckResults results, IReadOnlyList<Finding> notes)
    {
        Labels = new(results.Language);
        var (words, rows) = (new Wording(results.Language), new ResultRows(results, Labels));
        var findings = rows.Findings(notes);
        Show(
            new(
                words.Name(Headline.Shown(results)),
                Headline.Meaning(results, words),
                Headline.Facts(results, words),
                ResultRows.ColourOf(Headline.ToneOf(Headline.Shown(results))),
                [.. rows.Figures()],
                [rows.NextSteps(), rows.Members(), rows.Storeys(), findings, rows.Assumptions()]
            )
            {
                Parts = [.. rows.Parts()],
            }
        );

        // Where the model does not hold all of these results, that is the first thing to know.
        if (notes.Any(note => note.Severity > Severity.Info))
            Tab = findings;
    }

    /// <summary>Nothing was solved, so no verdict is shown.</summary>
    public void ShowInspection(CheckResults results)
    {
        Labels = new(results.Language);
        var rows = new ResultRows(results, Labels);
        var faults = results.Findings.Count(finding => finding.Severity > Severity.Info);
        Show(
            new(
                Labels["results.inspection"],
                Labels[faults == 0 ? "results.inspectionClean" : "results.inspectionFaults"],
                Headline.Facts(results, new(results.Language)),
                ResultRows.ColourOf(Tone.Unknown),
                [],
                [rows.Findings([]), rows.Assumptions()]
            )
        );
    }

    public void ShowNothing() => Show(null);

    private void Show(ResultSheet? sheet)
    {
        (Sheet, IsStale) = (sheet, false);
        Tab = sheet?.Tabs.FirstOrDefault(tab => tab.Rows.Count > 0) ?? sheet?.Tabs[0];
    }

    [RelayCommand]
    private void Select(ResultRow row)
    {
        if (row.ElementIds.Count > 0)
            showElements(row.ElementIds);
    }
}
