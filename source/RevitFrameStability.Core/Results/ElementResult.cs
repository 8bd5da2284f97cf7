using RevitFrameStability.Core.Buildings;

namespace RevitFrameStability.Core.Results;

public enum ElementStatus
{
    /// <summary>It has no utilisation: its material is not concrete, it could not be read, or the building could not be solved.</summary>
    NotChecked,
    Pass,
    Fail,

    /// <summary>It gives load and no stiffness.</summary>
    WeightOnly,

    /// <summary>It is not in the model: left out by the user, or a duplicate.</summary>
    Excluded,

    /// <summary>It fails only under an assumed value.</summary>
    NeedsInput,
}

public enum SteelSource
{
    Modelled,
    Stated,

    /// <summary>The most that the settings allow: the utilisation says whether the size can work.</summary>
    Maximum,
}

public sealed record ElementResult
{
    /// <summary>As in the building.</summary>
    public required string Id { get; init; }

    public required ElementKind Kind { get; init; }

    public string? Name { get; init; }

    /// <summary>What it was taken to be.</summary>
    public ElementRole? Role { get; init; }

    /// <summary>Why it has that role, in words.</summary>
    public string? RoleReason { get; init; }

    /// <summary>The floor that it lies in or carries; for one that spans several, that of its worst part.</summary>
    public string? Storey { get; init; }

    public required ElementStatus Status { get; init; }

    /// <summary>Design demand over design capacity, the worst of its checks, segments and combinations.</summary>
    public required double? Utilisation { get; init; }

    /// <summary>The code of the governing check; of the finding that says why, where it was not checked.</summary>
    public required string? Governing { get; init; }

    /// <summary><see cref="Governing"/> in words.</summary>
    public string? GoverningText { get; init; }

    /// <summary>That of the governing check.</summary>
    public string? Combination { get; init; }

    public SteelSource? SteelSource { get; init; }

    /// <summary>The steel that it needs, by where it goes.</summary>
    public IReadOnlyList<RequiredSteel> RequiredSteel { get; init; } = [];

    /// <summary>Of the few most loaded columns.</summary>
    public InteractionDiagram? Interaction { get; init; }

    /// <summary>Covers, spacings, anchorage and lap lengths that its drawings must respect.</summary>
    public IReadOnlyList<CalculationStep> Detailing { get; init; } = [];

    /// <summary>Of a column or wall: its worst drift under frequent wind, over its height.</summary>
    public double? DriftRatio { get; init; }

    /// <summary>Of a column or wall: its worst design drift in an earthquake, over its height.</summary>
    public double? SeismicDriftRatio { get; init; }

    /// <summary>Of a column or wall: its worst drift over the limit, under wind or earthquake.</summary>
    public double? DriftUtilisation { get; init; }

    /// <summary>Its part, by virtual work, of the sway behind γz. The shares of all elements sum to 1.</summary>
    public ByAxis<double>? SwayShare { get; init; }

    /// <summary>Its part, by virtual work, of the worst storey drift under frequent wind. The shares of all elements sum to 1.</summary>
    public ByAxis<double>? DriftShare { get; init; }

    /// <summary>Effective EI over gross EI in the analysis.</summary>
    public double? StiffnessRatio { get; init; }

    /// <summary>The part of it that lies in each lift, span or storey of wall. Absent where it is one member, and the whole of it.</summary>
    public IReadOnlyList<ElementStretch> Stretches { get; init; } = [];

    /// <summary>Each kind of check at its worst, the governing one first.</summary>
    public IReadOnlyList<Check> Checks { get; init; } = [];

    /// <summary>With the values in force, given or assumed.</summary>
    internal bool IsOverCapacity => Status is ElementStatus.Fail or ElementStatus.NeedsInput;

    internal bool IsChecked => Status == ElementStatus.Pass || IsOverCapacity;
}

/// <summary>The part of a drawn column, beam or wall that lies in one member.</summary>
public sealed record ElementStretch
{
    /// <summary>From the element's start; of a wall, from its base. m.</summary>
    public required double From { get; init; }

    /// <summary>Likewise, m.</summary>
    public required double To { get; init; }

    /// <summary>A hash of the member's place, sections, concrete and steel. Its pieces share it, however they are cut or named.</summary>
    public required string Member { get; init; }

    /// <summary>The other drawn elements in that member.</summary>
    public IReadOnlyList<string> JoinedIds { get; init; } = [];

    /// <summary>The worst of its checks over this part.</summary>
    public required double Utilisation { get; init; }

    /// <summary>The code of that check.</summary>
    public required string Governing { get; init; }
}

public sealed record RequiredSteel
{
    /// <summary>A stable code for where it goes: longitudinal, top, bottom, links and so on.</summary>
    public required string Code { get; init; }

    /// <summary>The code in words.</summary>
    public required string Title { get; init; }

    /// <summary>Null where no amount of steel is enough.</summary>
    public required double? Area { get; init; }

    /// <summary>cm² or cm²/m.</summary>
    public required string Unit { get; init; }
}
