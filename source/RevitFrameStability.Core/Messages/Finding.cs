namespace RevitFrameStability.Core.Results;

/// <summary>In rising order of what it does to the verdict.</summary>
public enum Severity
{
    Info,
    Warning,

    /// <summary>The answer depends on a fact that the settings do not give.</summary>
    NeedsInput,

    /// <summary>The building does not meet its standard.</summary>
    Error,

    /// <summary>Something that could change the verdict was not modelled.</summary>
    Incomplete,
}

public sealed record Finding
{
    public required Severity Severity { get; init; }

    /// <summary>Stable across releases and languages.</summary>
    public required string Code { get; init; }

    /// <summary>In the language of the run.</summary>
    public required string Message { get; init; }

    /// <summary>The elements that it concerns.</summary>
    public IReadOnlyList<string> ElementIds { get; init; } = [];
}

/// <summary>A default that was applied.</summary>
public sealed record Assumption
{
    /// <summary>The setting that would replace it.</summary>
    public required string Key { get; init; }

    /// <summary>As a settings file would spell it.</summary>
    public required string Value { get; init; }

    /// <summary>What it means, in the language of the run.</summary>
    public required string Message { get; init; }
}
