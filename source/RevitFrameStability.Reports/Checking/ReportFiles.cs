using RevitFrameStability.Core;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Reports.Pages;
using RevitFrameStability.Reports.Plots;
using RevitFrameStability.Reports.Tables;

namespace RevitFrameStability.Reports;

/// <summary>What is written besides the results file and the page.</summary>
public sealed record ReportOptions
{
    /// <summary>The report's tables as a workbook.</summary>
    public bool Workbook { get; init; }

    /// <summary>The report's tables as CSV, a file each.</summary>
    public bool Csv { get; init; }

    /// <summary>Keeps the calculation steps of every check in the results file, not only of each element's governing one.</summary>
    public bool AllSteps { get; init; }

    public CancellationToken Cancellation { get; init; }
}

/// <summary>Writes the outputs of a run, in the language of its results.</summary>
public static class ReportFiles
{
    public const string ResultsName = "results.json";
    public const string ReportName = "report.html";
    public const string WorkbookName = "report.xlsx";
    public const string CsvFolder = "tables";

    /// <summary>
    /// Earlier files are replaced only once all the new ones are whole. A workbook or CSV files that an earlier run left
    /// are written again even if not asked for, so that the folder never holds the figures of two runs.
    /// </summary>
    /// <returns>The paths of the files written.</returns>
    /// <exception cref="IOException">The disk is full, or a file is locked.</exception>
    public static IReadOnlyList<string> Write(string folder, CheckRun run, ReportOptions? options = null)
    {
        options = WithEarlierTables(options ?? new(), folder);
        var words = new Wording(run.Results.Language);
        var written = new List<string>();
        string Named(params string[] parts)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            written.Add(Path.Combine([folder, .. parts]));
            return written[^1];
        }

        var page = Task.Run(() => ReportPage.Render(run), options.Cancellation);
        using var files = new AtomicFiles();
        files.Add(Named(ResultsName), stream => ResultsFile.Write(stream, run.Results, options.AllSteps));
        files.AddText(Named(ReportName), writer => writer.Write(page.GetAwaiter().GetResult()));
        var tables = options.Workbook || options.Csv ? RunTables.All(run, words) : [];
        if (options.Workbook)
            files.Add(Named(WorkbookName), stream => Workbook.Write(stream, tables));
        foreach (var table in options.Csv ? tables : [])
            files.AddText(Named(CsvFolder, table.Id + ".csv"), writer => Csv.Write(writer, table, words));
        options.Cancellation.ThrowIfCancellationRequested();
        files.Commit();
        foreach (var stale in options.Csv ? words.Under("table.").Keys.Except(tables.Select(table => table.Id)) : [])
            File.Delete(Path.Combine(folder, CsvFolder, stale + ".csv"));
        return written;
    }

    /// <summary>
    /// Has the templates parsed, and the page's code and the serializer compiled, on a spare core while a model is read.
    /// It saves about half a second of a first <see cref="Write"/>, which does not depend on it.
    /// </summary>
    internal static void Prepare() =>
        Task.Run(() =>
        {
            var empty = new CheckRun
            {
                Building = new(),
                Settings = new(),
                Results = new() { Verdict = Verdict.Incomplete },
            };
            ReportPage.Render(empty);
            ResultsFile.ToJson(empty.Results);
            new Chart("sway", new Wording(default)).Line("", [new(0, 0), new(1, 1)], marked: true).Draw();
        });

    private static ReportOptions WithEarlierTables(ReportOptions options, string folder) =>
        options with
        {
            Workbook = options.Workbook || File.Exists(Path.Combine(folder, WorkbookName)),
            Csv = options.Csv || File.Exists(Path.Combine(folder, CsvFolder, "summary.csv")),
        };
}
