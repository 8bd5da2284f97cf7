using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Results;

public enum Verdict
{
    Pass,
    Warn,
    Fail,
    Incomplete,
}

/// <summary>It mirrors the results file: m, kN, MPa, s and degrees. What could not be computed is null.</summary>
public sealed record CheckResults
{
    internal const string CurrentFormat = "frame-stability-results/1";

    /// <summary>The name and version of the format.</summary>
    public string Format { get; init; } = CurrentFormat;

    /// <summary>Of the product that made the results.</summary>
    public string? ProductVersion { get; init; }

    /// <summary>The building's.</summary>
    public string? Name { get; init; }

    /// <summary>SHA-256 of the model file, where there is one.</summary>
    public string? InputHash { get; init; }

    /// <summary>Of every message and title.</summary>
    public Language Language { get; init; }

    /// <summary>Of loads, combinations and member checks.</summary>
    public Standard Standard { get; init; }

    /// <summary>That of the gravest part. It is incomplete where that part needs input.</summary>
    public required Verdict Verdict { get; init; }

    public PartVerdicts? Parts { get; init; }

    /// <summary>The questions whose answers decide what needs input.</summary>
    public IReadOnlyList<Need> Needs { get; init; } = [];

    public ModelSummary Model { get; init; } = new();

    /// <summary>For each gravity case, where its load went.</summary>
    public IReadOnlyList<LoadAccountRow> LoadAccount { get; init; } = [];

    /// <summary>The total of the wind on the building.</summary>
    public ByAxis<WindResult>? Wind { get; init; }

    /// <summary>Each way, that of the main block with the largest γz. A canopy beside the building is only in the blocks.</summary>
    public ByAxis<StabilityResult>? Stability { get; init; }

    /// <summary>The parts of the building that sway apart from one another. Most buildings have one.</summary>
    public IReadOnlyList<BlockResult> Blocks { get; init; } = [];

    /// <summary>By block, from the lowest floor up.</summary>
    public IReadOnlyList<StoreyResult> Storeys { get; init; } = [];

    /// <summary>The lowest first.</summary>
    public IReadOnlyList<BucklingResult> Buckling { get; init; } = [];

    /// <summary>The longest period first; with the seismic mass and stiffness where the settings ask for a seismic check.</summary>
    public IReadOnlyList<ModeResult> Modes { get; init; } = [];

    public SeismicResult? Seismic { get; init; }

    /// <summary>Null unless the settings ask for the refined analysis.</summary>
    public RefinedResult? Refined { get; init; }

    /// <summary>The forces in each wall pier, lintel and core, storey by storey.</summary>
    public IReadOnlyList<WallForces> WallForces { get; init; } = [];

    /// <summary>Reactions, and the footings needed where none is drawn.</summary>
    public FoundationResults? Foundations { get; init; }

    /// <summary>γz and the first period on rigid ground. Null unless the settings give a subgrade modulus.</summary>
    public FixedBaseResult? FixedBase { get; init; }

    public ConvergenceResult? Convergence { get; init; }

    /// <summary>The load combinations that were analysed.</summary>
    public IReadOnlyList<CombinationResult> Combinations { get; init; } = [];

    /// <summary>One for every element read, analysed or not.</summary>
    public IReadOnlyList<ElementResult> Elements { get; init; } = [];

    /// <summary>The checks that each role requires, and what became of each.</summary>
    public IReadOnlyList<RequiredCheck> RequiredChecks { get; init; } = [];

    /// <summary>The gravest first.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    public IReadOnlyList<Assumption> Assumptions { get; init; } = [];
}

/// <summary>A result along each of the building's two axes: see <see cref="ModelSummary.AxisAngle"/>.</summary>
public sealed record ByAxis<T>
{
    public required T X { get; init; }

    public required T Y { get; init; }
}

public sealed record CombinationResult
{
    /// <summary>As checks refer to it.</summary>
    public required string Name { get; init; }

    /// <summary>False for a service combination.</summary>
    public required bool Ultimate { get; init; }

    /// <summary>By the name of the load case.</summary>
    public required IReadOnlyDictionary<string, double> Factors { get; init; }
}
