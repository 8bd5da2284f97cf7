using System.CommandLine;
using System.CommandLine.Invocation;
using RevitFrameStability.Cli.Commands;
using RevitFrameStability.Cli.Sessions;
using RevitFrameStability.Core;

namespace RevitFrameStability.Cli;

/// <summary>Parses the command line, runs a command, and turns whatever stops it into a message and an exit status.</summary>
internal static class Application
{
    public static ToolCommand[] Commands() =>
        [
            new CheckCommand(),
            new InspectCommand(),
            new ExportCommand(),
            new PresizeCommand(),
            new AdviseCommand(),
            new StudyCommand(),
            new CompareCommand(),
            new AuditCommand(),
            new MergeCommand(),
            new WorkerCommand(),
        ];

    public static int Run(string[] arguments, Terminal terminal, CancellationToken cancellation)
    {
        var root = new RootCommand("Says whether a concrete building stands: γz, drifts and member utilisation from an IFC or JSON model.");
        foreach (var command in Commands())
        {
            command.SetAction(parsed => Guarded(command, parsed, terminal, cancellation));
            root.Add(command);
        }

        var output = new InvocationConfiguration
        {
            Output = terminal.Output,
            Error = terminal.Errors,
            EnableDefaultExceptionHandler = false,
        };

        // A model's name may start with an at sign.
        var parser = new ParserConfiguration { ResponseFileTokenReplacer = null };
        var result = root.Parse(arguments, parser);
        if (result.Action is not ParseErrorAction)
            return result.Invoke(output);

        foreach (var error in result.Errors)
            terminal.Error(error.Message);
        string[] help = result.CommandResult.Command is ToolCommand chosen ? [chosen.Name, "--help"] : ["--help"];
        terminal.Errors.WriteLine();
        root.Parse(help).Invoke(new InvocationConfiguration { Output = terminal.Errors });
        return ExitStatus.Refused;
    }

    private static int Guarded(ToolCommand command, ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        using var session = new Session(parsed, terminal, cancellation);
        try
        {
            return command.Run(session);
        }
        catch (Exception error)
        {
            var cause = error is AggregateException ? error.GetBaseException() : error;
            var (status, message) = cause switch
            {
                InputRefusedException => (ExitStatus.Refused, cause.Message),
                OperationCanceledException => (ExitStatus.Interrupted, session.Text("stopped.interrupted")),
                OutOfMemoryException => (
                    command is WorkerCommand ? ExitStatus.OutOfMemory : ExitStatus.Refused,
                    session.Text("stopped.memory")
                ),
                IOException or UnauthorizedAccessException => (ExitStatus.Refused, session.Text("stopped.file", cause.Message)),
                _ when session.LogPath is { } log => (ExitStatus.Fault, session.Text("stopped.fault", cause.Message, log)),
                _ => (ExitStatus.Fault, session.Text("stopped.faultUnlogged", cause)),
            };
            session.Logger.Error(error, "Stopped with status {Status}", status);
            terminal.Error(message);
            return status;
        }
    }
}
