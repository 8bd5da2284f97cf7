namespace RevitFrameStability.Core.Results;

public enum CheckOutcome
{
    Done,
    NotApplicable,

    /// <summary>Its elements cannot pass.</summary>
    NotChecked,
}

/// <summary>The elements of one role in which one required check had one outcome.</summary>
public sealed record RequiredCheck
{
    public required ElementRole Role { get; init; }

    /// <summary>Stable across releases and languages. It is <c>all</c> for elements that have no check.</summary>
    public required string Code { get; init; }

    /// <summary>The code in words.</summary>
    public required string Title { get; init; }

    public required CheckOutcome Outcome { get; init; }

    /// <summary>Those that were applied, where it is done.</summary>
    public IReadOnlyList<string> Clauses { get; init; } = [];

    /// <summary>Why it is not done, in words.</summary>
    public string? Reason { get; init; }

    /// <summary>How many elements.</summary>
    public required int Count { get; init; }

    /// <summary>Listed only where it is not done.</summary>
    public IReadOnlyList<string> ElementIds { get; init; } = [];
}
