using RevitFrameStability.Core.Results;
using RevitFrameStability.Reports;
using RevitFrameStability.Reports.Summary;

namespace RevitFrameStability.Presentation.Results;

/// <summary>The lists of the pane, in the words and colours of the report.</summary>
internal sealed class ResultRows(CheckResults results, Labels labels)
{
    private const int MembersShown = 100,
        UncheckedShown = 10;
    private const string Good = "#1B7837",
        Caution = "#B35806";
    private readonly Wording _words = new(labels.Texts.Language);

    public static string ColourOf(Tone tone) =>
        tone switch
        {
            Tone.Good => Good,
            Tone.Caution => Caution,
            Tone.Question => Palette.NeedsInputText,
            Tone.Bad => Palette.Limit,
            _ => "#5F6368",
        };

    public static string ColourOf(double? ratio) =>
        ratio is { } value ? Palette.Ratios[Palette.RatioBounds.Count(bound => value > bound)] : Palette.NoValue;

    /// <summary>The report's gauges, and what a refined analysis adds to them.</summary>
    public IEnumerable<Figure> Figures()
    {
        foreach (var gauge in Headline.Gauges(results, _words))
            yield return new(gauge.Title, gauge.Value, gauge.Caption, ColourOf(gauge.Tone));
        if (results.Refined is not { } refined)
            yield break;
        foreach (var (axis, sway) in new[] { ("X", refined.X), ("Y", refined.Y) })
        {
            var caption =
                !refined.Converged ? labels["results.refinedFails"]
                : sway?.FailureFactor is { } factor ? labels.Texts.Text("results.refinedRatioAndFailure", factor)
                : labels["results.refinedRatio"];
            var colour = ColourOf(refined.Converged ? Tone.Unknown : Tone.Bad);
            yield return new(labels.Texts.Text("results.refined", axis), _words.Number(sway?.SwayRatio, 2), caption, colour);
        }
    }

    public IEnumerable<Figure> Parts() =>
        Headline
            .Parts(results.Parts, _words)
            .Select(part => new Figure(part.Title, part.Label, "", ColourOf(Headline.ToneOf(part.Verdict))));

    public ResultTab NextSteps() =>
        Tab(
            "steps",
            Reports
                .Summary.NextSteps.Of(results, _words)
                .Select(step => new ResultRow(step.Text, Count(step.ElementIds), "", Palette.Ratios[0], step.ElementIds))
        );

    /// <summary>Members that fail or need input, a few unchecked, and the worst that pass. The findings name all the unchecked.</summary>
    public ResultTab Members()
    {
        var byStatus = results
            .Elements.OrderByDescending(element => element.Utilisation ?? double.MaxValue)
            .ToLookup(element => element.Status);
        var shown = byStatus[ElementStatus.Fail]
            .Concat(byStatus[ElementStatus.NeedsInput])
            .Concat(byStatus[ElementStatus.NotChecked].Take(UncheckedShown))
            .Concat(byStatus[ElementStatus.Pass]);
        return Tab("members", shown.Take(MembersShown).Select(Member));
    }

    /// <summary>From the top down, each with its worst drift over the limit.</summary>
    public ResultTab Storeys()
    {
        var members = results
            .Elements.Where(element => element.Storey is not null)
            .ToLookup(element => element.Storey, element => element.Id);
        return Tab(
            "storeys",
            results
                .Storeys.Reverse()
                .Select(storey =>
                {
                    var seismic = results.Seismic?.Storeys.FirstOrDefault(other =>
                        other.Name == storey.Name && other.Block == storey.Block
                    );
                    double?[] ratios = [Over(storey.X), Over(storey.Y), seismic?.X.DriftUtilisation, seismic?.Y.DriftUtilisation];
                    var detail = labels.Texts.Text(
                        "results.drift",
                        1000 * storey.X.Drift,
                        1000 * storey.Y.Drift,
                        1000 * storey.X.DriftLimit
                    );
                    if (seismic is { X: var x, Y: var y })
                        detail += "\n" + labels.Texts.Text("results.seismicDrift", 1000 * x.Drift, 1000 * y.Drift, x.Theta, y.Theta);
                    var name = results.Blocks.Count > 1 ? $"{storey.Block} · {storey.Name}" : storey.Name;
                    return new ResultRow(name, detail, _words.Ratio(ratios.Max()), ColourOf(ratios.Max()), [.. members[storey.Name]]);
                })
        );
    }

    public ResultTab Findings(IEnumerable<Finding> notes) =>
        Tab(
            "findings",
            results
                .Findings.Concat(notes)
                .OrderByDescending(finding => finding.Severity)
                .Select(finding => new ResultRow(
                    finding.Message,
                    $"{_words.Name(finding.Severity)}{(finding.ElementIds.Count > 0 ? " · " : "")}{Count(finding.ElementIds)}",
                    "",
                    finding.Severity switch
                    {
                        Severity.Info => Palette.NoValue,
                        Severity.Warning => Caution,
                        Severity.NeedsInput => Palette.NeedsInput,
                        _ => Palette.Limit,
                    },
                    finding.ElementIds
                ))
        );

    public ResultTab Assumptions() =>
        Tab("assumptions", results.Assumptions.Select(assumed => new ResultRow(assumed.Message, assumed.Key, "", Palette.NoValue, [])));

    private static double? Over(StoreySway sway) => sway.DriftLimit > 0 ? sway.Drift / sway.DriftLimit : null;

    private ResultRow Member(ElementResult element)
    {
        var utilisation = element.Status == ElementStatus.NotChecked ? null : element.Utilisation;
        return new(
            $"{_words.Name(element.Kind)} {Headline.Label(element)}",
            string.Join(" · ", new[] { element.Storey, element.GoverningText }.OfType<string>()),
            utilisation is null ? _words.Name(element.Status) : _words.Ratio(utilisation),
            element.Status switch
            {
                ElementStatus.NeedsInput => Palette.NeedsInput,
                ElementStatus.Fail => Palette.Limit,
                _ => ColourOf(utilisation),
            },
            [element.Id]
        );
    }

    private string Count(IReadOnlyList<string> ids) =>
        ids.Count == 0 ? "" : labels.Texts.Text(ids.Count == 1 ? "results.oneElement" : "results.elements", ids.Count);

    private ResultTab Tab(string key, IEnumerable<ResultRow> rows) => new(labels["tab." + key], [.. rows]);
}
