using System.ComponentModel.DataAnnotations;
using System.Runtime.Serialization;
using RevitFrameStability.Core.Messages;

namespace RevitFrameStability.Core.Settings;

public enum Standard
{
    [EnumMember(Value = "NBR")]
    Nbr,

    [EnumMember(Value = "EC")]
    Eurocode,
}

public enum NbrEdition
{
    [EnumMember(Value = "2003")]
    Year2003,

    [EnumMember(Value = "2014")]
    Year2014,

    [EnumMember(Value = "2023")]
    Year2023,
}

public enum NationalAnnex
{
    Recommended,

    [EnumMember(Value = "PT")]
    Portugal,
}

public enum OutOfPlumbRule
{
    /// <summary>The standard's own rule.</summary>
    Auto,

    /// <summary>Added to the wind, with no floor of 1/300.</summary>
    Always,
    Never,
}

public enum AnalysisKind
{
    Ordinary,

    /// <summary>With cracking concrete and yielding steel.</summary>
    Refined,
}

/// <summary>How global second-order effects reach the member checks.</summary>
public enum SwayEffects
{
    /// <summary>From a second-order analysis.</summary>
    Analysis,

    /// <summary>By amplifying the horizontal actions where the standard allows it, and from the analysis elsewhere.</summary>
    Amplification,
}

/// <summary>It mirrors the settings file. Null means "not given": the default is applied where it is needed, and listed in the results.</summary>
public sealed record CheckSettings
{
    internal const string CurrentFormat = "frame-stability-settings/1";

    /// <summary>The name and version of the format.</summary>
    public string Format { get; init; } = CurrentFormat;

    /// <summary>Of messages and reports.</summary>
    public Language? Language { get; init; }

    /// <summary>For loads, combinations and member checks.</summary>
    public Standard? Standard { get; init; }

    /// <summary>The edition of NBR 6118.</summary>
    public NbrEdition? Edition { get; init; }

    /// <summary>The national parameters of the Eurocodes. Where no standard is given, it chooses them.</summary>
    public NationalAnnex? Annex { get; init; }

    /// <summary>Where the building stands.</summary>
    public SiteSettings Site { get; init; } = new();

    public AnalysisKind? Analysis { get; init; }

    /// <summary>The options of the refined analysis.</summary>
    public RefinedSettings Refined { get; init; } = new();

    /// <summary>What the model does not say about its concrete.</summary>
    public ConcreteSettings Concrete { get; init; } = new();

    public LoadSettings Loads { get; init; } = new();

    /// <summary>The site's wind.</summary>
    public WindSettings Wind { get; init; } = new();

    public OutOfPlumbRule? OutOfPlumb { get; init; }

    /// <summary>How global second-order effects reach the member checks.</summary>
    public SwayEffects? SwayEffects { get; init; }

    /// <summary>The factor on γz by which horizontal actions are amplified (NBR 6118, 15.7.2).</summary>
    [Range(0.95, 1.1)]
    public double? GammaZFactor { get; init; }

    public DesignSettings Design { get; init; } = new();

    /// <summary>How the building is idealised.</summary>
    public ModelSettings Model { get; init; } = new();

    public StiffnessSettings Stiffness { get; init; } = new();

    /// <summary>Null leaves out the seismic check.</summary>
    public SeismicSettings? Seismic { get; init; }

    public FoundationSettings Foundations { get; init; } = new();

    public AdviceSettings Advice { get; init; } = new();

    /// <summary>Elements to leave out of the model, weight and all.</summary>
    public ElementSelection Exclude { get; init; } = new();
}
