using System.CommandLine;
using RevitFrameStability.Cli.Sessions;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Workflows.Advice;
using RevitFrameStability.Reports.Advice;

namespace RevitFrameStability.Cli.Commands;

internal sealed class AdviseCommand()
    : ToolCommand(
        "advise",
        "Find the cheapest few changes of size and concrete that meet a target. Writes advice.json, advice.html and each changed building.",
        CommonOptions.Model,
        CommonOptions.Settings,
        CommonOptions.Out,
        GammaZ,
        Drift
    )
{
    private static readonly Option<double?> GammaZ = CommonOptions.Number(
        "--gamma-z",
        "LIMIT",
        "The largest γz, both ways. With no target given, 1.10.",
        Adviser.LowestGammaZ,
        Adviser.HighestGammaZ
    );

    private static readonly Option<double?> Drift = CommonOptions.Number(
        "--drift",
        "SHARE",
        "The largest drift and sway, under wind or earthquake, as a share of their limits: 1 is the limit.",
        Adviser.LowestDrift,
        Adviser.HighestDrift
    );

    public override int Run(Session session)
    {
        var settings = session.ReadSettings();
        var building = ModelFile.Read(session.Value(CommonOptions.Model), session);
        session.OpenOutput();
        var target = new AdviceTarget { GammaZ = session.Value(GammaZ), Drift = session.Value(Drift) };
        var advice = Watched.Run(session, "progress.advising", options => Adviser.Advise(building, settings, target, options));
        var written = AdviceOutput
            .Of(advice, building, session.Words)
            .Write(session.OutputFolder, advice, AdviceResults.CurrentFormat, session.Words);

        session.Terminal.Line(advice.Message);
        session.Terminal.Write(AdviceOutput.Comparison(advice, session.Words), session.Words);
        if (advice.Proposals.Count > 0)
            session.Terminal.Write(AdviceOutput.Changes(advice, session.Words), session.Words);
        RunSummary.PrintUnusedSettings(session);
        session.ListWritten(written);
        return advice.Outcome is AdviceOutcome.Met or AdviceOutcome.AlreadyMet ? ExitStatus.Success : ExitStatus.NotMet;
    }
}
