using Serilog;

namespace RevitFrameStability.Core;

public enum RunStage
{
    Idealisation,
    Loading,
    FirstOrder,
    SecondOrder,
    Modes,
    Refined,
    Members,
}

/// <summary>How a run is watched and stopped. Nothing here changes its results.</summary>
public sealed record RunOptions
{
    /// <summary>Told of each stage as it starts.</summary>
    public IProgress<RunStage>? Progress { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>Not public, so that the lasting API names no type of another library.</summary>
    internal ILogger Logger { get; init; } = Serilog.Core.Logger.None;
}
