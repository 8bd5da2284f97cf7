using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Workflows.Auditing;
using RevitFrameStability.Reports.Pages;
using RevitFrameStability.Reports.Tables;

namespace RevitFrameStability.Reports.Auditing;

/// <summary>Writes the outputs of an audit, in its language.</summary>
internal static class AuditFiles
{
    public const string PageName = "audit.html";
    public const string WorkbookName = "audit.xlsx";
    public const string JUnitName = "audit.junit.xml";

    /// <summary>Earlier files are replaced only once all the new ones are whole.</summary>
    /// <returns>The paths of the files written.</returns>
    public static IReadOnlyList<string> Write(string folder, AuditResults audit)
    {
        var words = new Wording(audit.Language);
        string[] paths = [.. new[] { AuditStore.AuditName, PageName, WorkbookName, JUnitName }.Select(name => Path.Combine(folder, name))];
        using var files = new AtomicFiles();
        files.Add(paths[0], stream => AuditStore.Format.Write(stream, audit));
        files.AddText(paths[1], writer => writer.Write(Page(audit, words)));
        files.Add(paths[2], stream => Workbook.Write(stream, [Table(audit, words)]));
        files.AddText(paths[3], writer => JUnit.Write(writer, audit, words));
        files.Commit();
        return paths;
    }

    /// <summary>"Fails: 2, No result: 1, Passes: 7".</summary>
    public static string Tally(AuditResults audit, Wording words) =>
        string.Join(", ", audit.Models.GroupBy(entry => entry.Verdict).Select(group => $"{words.Name(group.Key)}: {group.Count()}"));

    private static Table Table(AuditResults audit, Wording words) =>
        new TableBuilder<AuditEntry>(words, "audit", audit.Models)
            .Text("file", entry => entry.File)
            .Column("verdict", entry => new Cell(words.Name(entry.Verdict)) { Alert = entry.Verdict < AuditVerdict.Warn })
            .Parts(entry => entry.Parts, words)
            .Along(
                entry => entry.GammaZ?.X,
                entry => entry.GammaZ?.Y,
                (table, gammaZ) =>
                    table.Column("gammaZAlong", entry => entry.GammaZ is null ? default : StabilityTables.GammaZCell(gammaZ(entry)))
            )
            .Ratio("memberDrift", entry => entry.DriftUtilisation)
            .Ratio("utilisation", entry => entry.Utilisation)
            .Number("failing", 0, entry => entry.Failing)
            .Number("notChecked", 0, entry => entry.NotChecked)
            .Text("reason", entry => entry.Message)
            .Build();

    private static string Page(AuditResults audit, Wording words)
    {
        var table = Table(audit, words);
        var model = new
        {
            Version = audit.ProductVersion,
            Count = words.Counted("audit.models", audit.Models.Count)
                + (audit.Shard is { } shard ? $" · {words["audit.shard", shard.Index, shard.Count]}" : ""),
            Tallies = Enum.GetValues<AuditVerdict>()
                .Select(verdict => new
                {
                    Verdict = verdict,
                    Label = words.Name(verdict),
                    Count = audit.Models.Count(entry => entry.Verdict == verdict),
                })
                .ToList(),
            Headers = table.Headers.Select((header, column) => CellView.Of(new Cell(header), table.IsNumeric(column), words)).ToList(),
            Rows = audit
                .Models.Zip(table.Rows, (entry, cells) => new
                {
                    entry.File,
                    Name = entry.Name is { } name && !entry.File.Contains(name, StringComparison.Ordinal) ? name : null,
                    entry.Verdict,
                    Rank = (int)entry.Verdict,
                    Label = words.Name(entry.Verdict),
                    Link = entry.Folder is null ? null : $"{AuditStore.FolderOf(entry.File)}/{ReportFiles.ReportName}",
                    Cells = cells.Select((cell, column) => CellView.Of(cell, table.IsNumeric(column), words)).Skip(2).ToList(),
                })
                .ToList(),
            audit.Skipped,
        };
        return Templates.Page("audit", words["page.audit"], model, words, "dom.js", "audit.js");
    }
}
