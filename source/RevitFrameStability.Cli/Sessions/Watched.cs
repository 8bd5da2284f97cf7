using RevitFrameStability.Core.Workflows.Advice.Variants;

namespace RevitFrameStability.Cli.Sessions;

/// <summary>Runs a search or a study under a progress bar.</summary>
internal sealed class Watched(Action<double> show) : IProgress<double>
{
    public static T Run<T>(Session session, string captionKey, Func<AdviceOptions, T> work) =>
        session.Terminal.WithProgress(show =>
            work(
                new()
                {
                    Logger = session.Logger,
                    Cancellation = session.Cancellation,
                    Progress = new Watched(done => show(done, session.Text(captionKey))),
                }
            )
        );

    public void Report(double value) => show(value);
}
