using Serilog;

namespace RevitFrameStability.Core.Workflows.Advice.Variants;

/// <summary>How a search is watched and stopped. Nothing here changes its results.</summary>
internal sealed record AdviceOptions
{
    public ILogger Logger { get; init; } = Serilog.Core.Logger.None;

    /// <summary>Told the part of the work that is done, from 0 to 1.</summary>
    public IProgress<double>? Progress { get; init; }

    public CancellationToken Cancellation { get; init; }
}
