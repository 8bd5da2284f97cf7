using RevitFrameStability.Cli.Sessions;
using RevitFrameStability.Core;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Reports.Pages;

namespace RevitFrameStability.Cli.Commands;

internal sealed class InspectCommand()
    : ToolCommand(
        "inspect",
        "Show how a model is idealised, without solving it. Prints the findings and writes inspect.html.",
        CommonOptions.Model,
        CommonOptions.Settings,
        CommonOptions.Out
    )
{
    public override int Run(Session session)
    {
        var path = session.Value(CommonOptions.Model);
        var settings = session.ReadSettings();
        var building = ModelFile.Read(path, session);
        session.OpenOutput();
        var run = ModelFile.Stamp(StabilityCheck.Inspect(building, settings, session.RunOptions()), path);
        var page = Path.Combine(session.OutputFolder, InspectionPage.FileName);
        AtomicFiles.WriteText(page, writer => writer.Write(InspectionPage.Render(run)));

        RunSummary.PrintTitle(run.Results, session);
        session.Terminal.Line(
            session.Text("summary.analytical", run.View.Nodes.Count, run.View.Bars.Count, run.View.Shells.Count, run.View.Supports.Count)
        );
        RunSummary.PrintFindings(run.Results, session);
        session.ListWritten([page]);
        return run.Results.Findings.Any(finding => finding.Severity >= Severity.Error) ? ExitStatus.NotMet : ExitStatus.Success;
    }
}
