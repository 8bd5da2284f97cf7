using System.Diagnostics;
using RevitFrameStability.Core;
using RevitFrameStability.Core.Files.Limits;
using RevitFrameStability.Reports.Tables;

namespace RevitFrameStability.Cli.Sessions;

/// <summary>Follows a check through its stages, for the progress bar and for <c>--timings</c>.</summary>
internal sealed class StageClock(Session session, Action<double, string> show) : IProgress<RunStage>
{
    private readonly List<(string Stage, double Seconds, double Allocated, double Peak)> _finished = [];
    private readonly Stopwatch _watch = new();
    private string? _stage;
    private long _allocated;

    public void Report(RunStage value) => Start(session.Words.Name(value), ((int)value + 1.0) / (Enum.GetValues<RunStage>().Length + 2));

    /// <summary>Ends the stage under way, and starts the next unless it is null.</summary>
    public void Start(string? stage, double fraction)
    {
        lock (_finished)
        {
            var allocated = GC.GetTotalAllocatedBytes();
            if (_stage is not null)
            {
                using var process = Process.GetCurrentProcess();
                _finished.Add(
                    (
                        _stage,
                        _watch.Elapsed.TotalSeconds,
                        (double)(allocated - _allocated) / FileLimits.Megabyte,
                        (double)process.PeakWorkingSet64 / FileLimits.Megabyte
                    )
                );
            }

            (_stage, _allocated) = (stage, allocated);
            _watch.Restart();
            show(fraction, stage ?? "");
        }
    }

    public Table Timings() =>
        new TableBuilder<(string Stage, double Seconds, double Allocated, double Peak)>(
            session.Words,
            "timings",
            [
                .. _finished,
                (
                    session.Words["timings.total"],
                    _finished.Sum(stage => stage.Seconds),
                    _finished.Sum(stage => stage.Allocated),
                    _finished[^1].Peak
                ),
            ]
        )
            .Text("stage", stage => stage.Stage)
            .Number("seconds", 2, stage => stage.Seconds)
            .Number("allocated", 0, stage => stage.Allocated)
            .Number("peakMemory", 0, stage => stage.Peak)
            .Build();
}
