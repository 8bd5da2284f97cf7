using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Reports.Tables;

internal static class RequiredTables
{
    /// <summary>The results file names them all.</summary>
    private const int NamedElements = 4;

    public static Table Checks(CheckResults results, ElementLabels labels, Wording words) =>
        new TableBuilder<RequiredCheck>(words, "requiredChecks", results.RequiredChecks)
            .Choice("role", row => row.Role)
            .Text("requiredCheck", row => row.Title)
            .Column("outcome", row => new Cell(words.Name(row.Outcome)) { Alert = row.Outcome == CheckOutcome.NotChecked })
            .Number("outcomeCount", 0, row => row.Count)
            .Text("clauseOrReason", row => row.Reason ?? ClausesOf(row, words))
            .Text("outcomeElements", row => row.ElementIds.Count == 0 ? null : labels.Tally(row.ElementIds, NamedElements))
            .Build(words["note.requiredChecks"]);

    private static string ClausesOf(RequiredCheck row, Wording words) =>
        row.Clauses.Count > 0 ? string.Join("; ", row.Clauses) : words["inRequiredSteel"];
}
