namespace RevitFrameStability.Core.Results;

/// <summary>A fact of the site or project that the verdict depends on, and that the settings do not give.</summary>
public sealed record Need
{
    /// <summary>The setting that gives it.</summary>
    public required string Key { get; init; }

    /// <summary>What was taken in its place, as a settings file would spell it. Absent where nothing was.</summary>
    public string? Assumed { get; init; }

    /// <summary>From this value its checks pass, with those of the other needs. A number, or the name of a category.</summary>
    public object? PassesAt { get; init; }

    /// <summary><see cref="PassesAt"/> in words, as in "the soil bears 220 kN/m²".</summary>
    public string? Condition { get; init; }

    /// <summary>What to ask the user, in the language of the run.</summary>
    public required string Question { get; init; }

    /// <summary>The elements whose checks wait for the answer.</summary>
    public IReadOnlyList<string> ElementIds { get; init; } = [];
}
