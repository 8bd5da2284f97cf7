using RevitFrameStability.Cli.Sessions;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Workflows.Presizing;
using RevitFrameStability.Reports.Advice;

namespace RevitFrameStability.Cli.Commands;

internal sealed class PresizeCommand()
    : ToolCommand(
        "presize",
        "Give slab thickness, beam depth and column area by rule of thumb, beside those drawn. Writes presize.json and presize.html.",
        CommonOptions.Model,
        CommonOptions.Settings,
        CommonOptions.Out
    )
{
    private const int RowsPrinted = 12;

    public override int Run(Session session)
    {
        var settings = session.ReadSettings();
        var building = ModelFile.Read(session.Value(CommonOptions.Model), session);
        session.OpenOutput();
        var sizes = Presizer.Run(building, settings, session.Cancellation);
        var output = PresizeOutput.Of(sizes, session.Words);
        var written = output.Write(session.OutputFolder, sizes, FirstSizes.CurrentFormat, session.Words);

        session.Terminal.Line(output.Note);
        foreach (var table in output.Tables)
            session.Terminal.Write(table, session.Words, RowsPrinted);
        RunSummary.PrintUnusedSettings(session);
        session.ListWritten(written);
        return ExitStatus.Success;
    }
}
