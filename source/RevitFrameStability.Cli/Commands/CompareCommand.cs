using System.CommandLine;
using RevitFrameStability.Cli.Sessions;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Reports;
using RevitFrameStability.Reports.Pages;
using RevitFrameStability.Reports.Tables;

namespace RevitFrameStability.Cli.Commands;

internal sealed class CompareCommand() : ToolCommand("compare", "Show what changed between two results files.", Before, After, Out)
{
    private const string PageName = "compare.html";
    private const int MembersPrinted = 15;
    private static readonly Argument<string> Before = new("BEFORE") { Description = "A results.json, or the folder that holds it." };
    private static readonly Argument<string> After = new("AFTER") { Description = "The later one." };
    private static readonly Option<string?> Out = new("--out", "-o") { Description = $"Also write {PageName} there.", HelpName = "FOLDER" };

    public override int Run(Session session)
    {
        var (before, after, words) = (session.Value(Before), session.Value(After), session.Words);
        var tables = new ComparisonTables(Read(before, session), Read(after, session), words).All();
        var note = $"{before} → {after}" + (tables.Count == 0 ? $": {words["compare.same"]}" : "");
        session.Terminal.Line(note);
        foreach (var table in tables)
            session.Terminal.Write(table, words, table.Id == ComparisonTables.MembersId ? MembersPrinted : int.MaxValue);
        if (session.Value(Out) is { } folder)
        {
            var page = Path.Combine(folder, PageName);
            AtomicFiles.WriteText(page, writer => writer.Write(TablesPage.Render(words["compare.title"], note, tables, [], words)));
            session.ListWritten([page]);
        }

        return ExitStatus.Success;
    }

    private static CheckResults Read(string path, Session session) =>
        ResultsFile.Read(Directory.Exists(path) ? Path.Combine(path, ReportFiles.ResultsName) : path, session.Language);
}
