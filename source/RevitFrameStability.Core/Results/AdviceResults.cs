using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Messages;

namespace RevitFrameStability.Core.Results;

/// <summary>What a building should reach along both axes. With neither given, the target is γz ≤ 1.10.</summary>
internal sealed record AdviceTarget
{
    /// <summary>The largest γz.</summary>
    public double? GammaZ { get; init; }

    /// <summary>The largest drift and sway, under frequent wind or earthquake, over their limits: 1 is the limit itself.</summary>
    public double? Drift { get; init; }
}

internal enum AdviceOutcome
{
    /// <summary>The building meets the target as drawn.</summary>
    AlreadyMet,
    Met,

    /// <summary>Nothing within the limits meets the target. The proposal, if there is one, is the best found.</summary>
    NotMet,

    /// <summary>The building as drawn could not be solved.</summary>
    NotSolved,
}

/// <summary>It mirrors the advice file.</summary>
internal sealed record AdviceResults
{
    public const string CurrentFormat = "frame-stability-advice/1";

    public string Format { get; init; } = CurrentFormat;

    public string? Name { get; init; }

    public Language Language { get; init; }

    public required AdviceTarget Target { get; init; }

    public required AdviceOutcome Outcome { get; init; }

    /// <summary><see cref="Outcome"/> in words.</summary>
    public required string Message { get; init; }

    public required Performance AsDrawn { get; init; }

    /// <summary>Alternatives to one another, the cheapest first.</summary>
    public IReadOnlyList<Proposal> Proposals { get; init; } = [];

    /// <summary>The default limits and prices that were applied.</summary>
    public IReadOnlyList<Assumption> Assumptions { get; init; } = [];
}

/// <summary>The main figures of one full check.</summary>
internal sealed record Performance
{
    public required Verdict Verdict { get; init; }

    public PartVerdicts? Parts { get; init; }

    /// <summary>Null where the building is unstable or was not solved.</summary>
    public double? GammaZX { get; init; }

    /// <summary>Null where the building is unstable or was not solved.</summary>
    public double? GammaZY { get; init; }

    /// <summary>The worst storey drift or roof sway, under frequent wind or earthquake, over its limit.</summary>
    public double? Drift { get; init; }

    /// <summary>Of the worst element.</summary>
    public double? Utilisation { get; init; }

    /// <summary>Over their capacity with the values in force, given or assumed.</summary>
    public IReadOnlyList<string> FailingIds { get; init; } = [];

    /// <summary>Of the concrete analysed, overlaps counted once, m³.</summary>
    public double Volume { get; init; }
}

/// <summary>Changes to be made together.</summary>
internal sealed record Proposal
{
    public required IReadOnlyList<DesignChange> Changes { get; init; }

    public required bool MeetsTarget { get; init; }

    /// <summary>m³.</summary>
    public required double AddedVolume { get; init; }

    /// <summary>At the unit prices of the settings.</summary>
    public required double AddedCost { get; init; }

    /// <summary>From a full check of the changed building.</summary>
    public required Performance Confirmed { get; init; }

    /// <summary>Elements that fail their checks with the changes, and did not without them.</summary>
    public IReadOnlyList<string> NewlyFailingIds { get; init; } = [];
}

/// <summary>One new size, or one new class of concrete, for some elements. Exactly one of section, thickness and fck is given.</summary>
internal sealed record DesignChange
{
    /// <summary>As in "beams 20×40 to 20×60 on Level 1 to Level 5".</summary>
    public required string Description { get; init; }

    public required IReadOnlyList<string> ElementIds { get; init; }

    /// <summary>Of columns or beams, in each one's own axes. A column keeps its centre line, and a beam its top face.</summary>
    public Section? Section { get; init; }

    /// <summary>Of walls, which keep their mid-plane, or of slabs, which keep their top; m.</summary>
    public double? Thickness { get; init; }

    /// <summary>MPa.</summary>
    public double? Fck { get; init; }
}
