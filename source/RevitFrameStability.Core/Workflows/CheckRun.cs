using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core;

/// <summary>A finished run: what went in and what came out. Reports and write-back need nothing else.</summary>
public sealed record CheckRun
{
    public required Building Building { get; init; }

    public required CheckSettings Settings { get; init; }

    public required CheckResults Results { get; init; }

    internal ModelView View { get; init; } = new();
}
