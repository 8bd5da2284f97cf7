namespace RevitFrameStability.Core.Settings;

public sealed record SiteSettings
{
    /// <summary>A Portuguese municipality, by name or code. It gives the standards and zones that are not given.</summary>
    public string? Municipality { get; init; }
}
