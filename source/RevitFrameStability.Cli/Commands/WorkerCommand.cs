using RevitFrameStability.Cli.Sessions;

namespace RevitFrameStability.Cli.Commands;

/// <summary>A silent <c>check</c>, which an audit runs in a process of its own for each model.</summary>
internal sealed class WorkerCommand : ToolCommand
{
    public const string CommandName = "audit-worker";

    public WorkerCommand()
        : base(CommandName, "Check one model for an audit.", CommonOptions.Model, CommonOptions.Settings, CommonOptions.Out) =>
        Hidden = true;

    public override int Run(Session session)
    {
        new Thread(EndWithAudit) { IsBackground = true }.Start();
        CheckCommand.Check(session, new StageClock(session, (_, _) => { }));
        return ExitStatus.Success;
    }

    /// <summary>The audit holds standard input open. If it is killed, the pipe closes, and no worker is left behind.</summary>
    private static void EndWithAudit()
    {
        using var input = Console.OpenStandardInput();
        input.CopyTo(Stream.Null);
        Environment.Exit(ExitStatus.Interrupted);
    }
}
