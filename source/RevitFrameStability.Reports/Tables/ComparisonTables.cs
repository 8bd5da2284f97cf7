using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Reports.Tables;

/// <summary>What changed between two runs. Elements are matched by id, findings by code and message, and assumptions by key.</summary>
internal sealed class ComparisonTables(CheckResults before, CheckResults after, Wording words)
{
    public const string MembersId = "changed-members";

    /// <summary>Less than this is lost in the two decimals to which a utilisation is shown.</summary>
    private const double NoticeableUtilisation = 0.005;

    /// <summary>Tables with nothing to say are left out, so that equal results give none.</summary>
    public IReadOnlyList<Table> All() =>
        [.. new[] { Figures(), Members(), Findings(), Assumptions() }.Where(table => table.Rows.Count > 0)];

    private static double Size(ElementResult? element) => element?.Utilisation ?? 0;

    /// <summary>The report's own summaries, row by row, so that a figure added there is compared here.</summary>
    private IEnumerable<(string Label, Cell Value)> FiguresOf(CheckResults results)
    {
        yield return (words["column.verdict"], new Cell(words.Name(results.Parts?.Gravest ?? (Enum)results.Verdict)));
        yield return (words["gauge.utilisation"], new Cell(null, results.Elements.Max(element => element.Utilisation), 2));
        yield return (words["column.failing"], new Cell(null, results.Elements.Count(element => element.Status == ElementStatus.Fail)));
        yield return (words["column.criticalFactor"], new Cell(null, results.Buckling.Min(mode => (double?)mode.Factor), 2));
        yield return (words["compare.period"], new Cell(null, results.Modes.Max(mode => (double?)mode.Period), 3));
        string[] noise = [words["column.residual"], words["column.imbalance"], words["column.combination"]];
        foreach (
            var table in RunTables
                .Groups(results, words)
                .SelectMany(group => group.Tables)
                .Where(table => table.Headers[0] == words["column.item"])
        )
        {
            var section = table.Id.Split('-')[0];
            var prefix = section is "seismic" or "refined" ? words["page." + section] + ": " : "";
            foreach (var row in table.Rows.Where(row => !noise.Contains(row[0].Text)))
            {
                for (var column = 1; column < row.Length; column++)
                    yield return (prefix + row[0].Text + (row.Length > 2 ? $", {table.Headers[column]}" : ""), row[column]);
            }
        }
    }

    private Table Figures()
    {
        var rows = Match(FiguresOf(before), FiguresOf(after), figure => figure.Label)
            .Select(pair => (Label: pair.Key, Before: pair.Before.Value, After: pair.After.Value))
            .Where(row => row.Before.Shown(words) != row.After.Shown(words));
        return new TableBuilder<(string Label, Cell Before, Cell After)>(words, "changed-figures", rows)
            .Text("item", row => row.Label)
            .Column("before", row => row.Before.IsEmpty ? new Cell(Wording.Absent) : row.Before)
            .Column("after", row => row.After.IsEmpty ? new Cell(Wording.Absent) : row.After)
            .Number("changePercent", 1, row =>
                row.Before.Number is 0 ? null : 100 * (row.After.Number - row.Before.Number) / Math.Abs(row.Before.Number ?? 1)
            )
            .Build();
    }

    /// <summary>Those that now fail first, then other changes of status, then by the size of the change.</summary>
    private Table Members()
    {
        var rows = Match(before.Elements, after.Elements, element => element.Id)
            .Where(pair =>
                pair.Before?.Status != pair.After?.Status || Math.Abs(Size(pair.After) - Size(pair.Before)) >= NoticeableUtilisation
            )
            .OrderByDescending(pair => pair.After?.Status == ElementStatus.Fail && pair.Before?.Status != ElementStatus.Fail)
            .ThenByDescending(pair => pair.Before?.Status != pair.After?.Status)
            .ThenByDescending(pair => Math.Abs(Size(pair.After) - Size(pair.Before)));
        return new TableBuilder<(string Key, ElementResult? Before, ElementResult? After)>(words, MembersId, rows)
            .Text("id", row => row.Key)
            .Text("name", row => (row.After ?? row.Before)!.Name)
            .Choice("kind", row => (row.After ?? row.Before)!.Kind)
            .Text("storey", row => (row.After ?? row.Before)!.Storey)
            .Text("status", row => StatusChange(row.Before, row.After))
            .Ratio("before", row => row.Before?.Utilisation)
            .Ratio("after", row => row.After?.Utilisation)
            .Build();
    }

    private string StatusChange(ElementResult? earlier, ElementResult? later) =>
        earlier is null ? words["compare.added"]
        : later is null ? words["compare.removed"]
        : earlier.Status == later.Status ? words.Name(later.Status)
        : $"{words.Name(earlier.Status)} → {words.Name(later.Status)}";

    private Table Findings()
    {
        var sameLanguage = before.Language == after.Language;
        var rows = Match(before.Findings, after.Findings, finding =>
                $"{finding.Severity} {finding.Code} {(sameLanguage ? finding.Message : "")}"
            )
            .Where(pair => pair.Before is null || pair.After is null)
            .Select(pair => (Finding: (pair.After ?? pair.Before)!, IsNew: pair.Before is null))
            .OrderByDescending(row => row.Finding.Severity)
            .ThenBy(row => row.Finding.Code, StringComparer.Ordinal);
        return new TableBuilder<(Finding Finding, bool IsNew)>(words, "changed-findings", rows)
            .Text("change", row => words[row.IsNew ? "compare.new" : "compare.gone"])
            .Choice("severity", row => row.Finding.Severity)
            .Text("message", row => row.Finding.Message)
            .Build();
    }

    private Table Assumptions()
    {
        static IEnumerable<(string Key, string Values)> Of(CheckResults results) =>
            results.Assumptions.GroupBy(item => item.Key, item => item.Value).Select(group => (group.Key, string.Join(", ", group)));
        var rows = Match(Of(before), Of(after), item => item.Key)
            .Where(pair => pair.Before != pair.After)
            .Select(pair => (pair.Key, pair.Before.Values, pair.After.Values));
        return new TableBuilder<(string Key, string? Before, string? After)>(words, "changed-assumptions", rows!)
            .Text("setting", row => row.Key)
            .Text("before", row => row.Before ?? Wording.Absent)
            .Text("after", row => row.After ?? Wording.Absent)
            .Build();
    }

    private static IEnumerable<(string Key, T? Before, T? After)> Match<T>(
        IEnumerable<T> earlier,
        IEnumerable<T> later,
        Func<T, string> key
    )
    {
        var (first, second) = (earlier.DistinctBy(key).ToDictionary(key), later.DistinctBy(key).ToDictionary(key));
        return first.Keys.Union(second.Keys).Select(name => (name, first.GetValueOrDefault(name), second.GetValueOrDefault(name)));
    }
}
