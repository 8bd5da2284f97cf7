using RevitFrameStability.Core;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Reports.Tables;

/// <summary>The tables of a run, in groups as the report shows them. A table with no rows is left out.</summary>
internal static class RunTables
{
    public static IReadOnlyList<Table> All(CheckRun run, Wording words) =>
        Filled([
            ModelTables.Identity(run.Results, words),
            .. Groups(run.Results, words).SelectMany(group => group.Tables),
            MemberTables.Members(run, words),
            MemberTables.Calculations(MemberTables.WorstOfEachKind(run.Results), words),
            NoteTables.Findings(run.Results, words),
            NoteTables.Assumptions(run.Results.Assumptions, words),
        ]);

    /// <summary>Each group's title is the text <c>page.ID</c>.</summary>
    public static IEnumerable<(string Id, IReadOnlyList<Table> Tables)> Groups(CheckResults results, Wording words)
    {
        var labels = ElementLabels.Of(results, words);
        (string Id, IReadOnlyList<Table> Tables)[] groups =
        [
            ("stability", Filled(StabilityTables.All(results, words))),
            ("refined", Filled(RefinedTables.All(results, words))),
            (results.Seismic is null ? "vibration" : "seismic", Filled(SeismicTables.All(results, words))),
            ("forces", Filled(ForceTables.All(results, labels, words))),
            ("foundations", Filled(FoundationTables.All(results, labels, words))),
            ("required", Filled([RequiredTables.Checks(results, labels, words)])),
            ("loads", Filled(ModelTables.All(results, words))),
        ];
        return groups.Where(group => group.Tables.Count > 0);
    }

    private static List<Table> Filled(IEnumerable<Table> tables) => [.. tables.Where(table => table.Rows.Count > 0)];
}
