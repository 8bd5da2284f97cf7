using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using Serilog;

namespace RevitFrameStability.Core.Workflows.Auditing;

/// <summary>Checks one model, on any thread, and writes its results and report into the folder.</summary>
/// <param name="memory">The bytes that it may use, where it can be held to that.</param>
/// <exception cref="InputRefusedException">The model cannot be used.</exception>
/// <exception cref="OutOfMemoryException">It needs more memory.</exception>
internal delegate CheckResults AuditJob(string folder, long memory, CancellationToken cancellation);

/// <summary>A building to audit, from any source.</summary>
internal abstract class AuditModel(string file)
{
    /// <summary>Its name in the audit: a relative path with forward slashes, unique among the models.</summary>
    public string File => file;

    /// <summary>A text that changes whenever the model or its settings do.</summary>
    public abstract string Fingerprint();

    /// <summary>Does what must be done on the thread that runs the audit, as reading a Revit document must, and returns the rest.</summary>
    public abstract AuditJob Open(CancellationToken cancellation);
}

/// <param name="Unchanged">The entry is that of an earlier run.</param>
internal sealed record AuditProgress(int Done, int Total, AuditEntry Entry, bool Unchanged);

internal sealed record AuditOptions
{
    /// <summary>Where each model's outputs go, and where an earlier run's are looked for.</summary>
    public required string Folder { get; init; }

    /// <summary>The most models checked at once.</summary>
    public int Jobs { get; init; } = 1;

    /// <summary>Bytes, for all jobs together.</summary>
    public long Memory { get; init; } = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 2;

    /// <summary>For each model.</summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromMinutes(10);

    public Shard? Shard { get; init; }

    /// <summary>Checks every model again, changed or not.</summary>
    public bool Force { get; init; }

    public Language Language { get; init; }

    public ILogger Logger { get; init; } = Serilog.Core.Logger.None;

    /// <summary>Told of each model as it ends, on the thread that runs the audit.</summary>
    public IProgress<AuditProgress>? Progress { get; init; }

    public CancellationToken Cancellation { get; init; }
}
