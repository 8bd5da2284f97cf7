using System.Runtime.InteropServices;
using System.Text;
using RevitFrameStability.Cli;
using RevitFrameStability.Cli.Sessions;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var stop = new CancellationTokenSource();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
return Application.Run(args, new Terminal(Console.Out, Console.Error, interactive: !Console.IsOutputRedirected), stop.Token);

// The first Ctrl+C gives the command a few seconds to tidy up; a second ends the process at once.
void Stop(PosixSignalContext context)
{
    context.Cancel = !stop.IsCancellationRequested;
    stop.Cancel();
    new Thread(() =>
    {
        Thread.Sleep(TimeSpan.FromSeconds(5));
        Environment.Exit(ExitStatus.Interrupted);
    })
    {
        IsBackground = true,
    }.Start();
}
