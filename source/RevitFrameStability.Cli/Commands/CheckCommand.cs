using System.CommandLine;
using RevitFrameStability.Cli.Sessions;
using RevitFrameStability.Core;
using RevitFrameStability.Reports;

namespace RevitFrameStability.Cli.Commands;

internal sealed class CheckCommand()
    : ToolCommand(
        "check",
        "Check one building. Writes results.json and report.html.",
        CommonOptions.Model,
        CommonOptions.Settings,
        CommonOptions.Out,
        CommonOptions.Refined,
        Workbook,
        Csv,
        AllSteps,
        Timings
    )
{
    private static readonly Option<bool> Workbook = new("--workbook") { Description = "Also write the report's tables as report.xlsx." };
    private static readonly Option<bool> Csv = new("--csv") { Description = "Also write the report's tables as CSV files, in tables/." };
    private static readonly Option<bool> AllSteps = new("--all-steps")
    {
        Description = "Keep the calculation of every check in results.json.",
    };
    private static readonly Option<bool> Timings = new("--timings") { Description = "Print the time and memory of each stage." };

    public override int Run(Session session)
    {
        var (run, written, clock) = session.Terminal.WithProgress(show => Check(session, new StageClock(session, show)));

        RunSummary.Print(run.Results, session);
        RunSummary.PrintUnusedSettings(session);
        if (session.Value(Timings))
            session.Terminal.Write(clock.Timings(), session.Words);
        session.ListWritten(
            written.Select(file => file.EndsWith(".csv", StringComparison.Ordinal) ? Path.GetDirectoryName(file)! : file).Distinct()
        );
        return ExitStatus.Of(run.Results.Verdict);
    }

    /// <summary>Reads, checks and writes, without printing.</summary>
    internal static (CheckRun Run, IReadOnlyList<string> Written, StageClock Clock) Check(Session session, StageClock clock)
    {
        var path = session.Value(CommonOptions.Model);
        clock.Start(session.Words["runStage.reading"], 0);
        var settings = session.ReadSettings();
        ReportFiles.Prepare();
        var building = ModelFile.Read(path, session);
        session.OpenOutput();
        var run = ModelFile.Stamp(StabilityCheck.Run(building, settings, session.RunOptions(clock)), path);

        clock.Start(session.Words["runStage.writing"], 0.9);
        var written = ReportFiles.Write(
            session.OutputFolder,
            run,
            new ReportOptions
            {
                Workbook = session.Value(Workbook),
                Csv = session.Value(Csv),
                AllSteps = session.Value(AllSteps),
                Cancellation = session.Cancellation,
            }
        );
        clock.Start(null, 1);
        return (run, written, clock);
    }
}
