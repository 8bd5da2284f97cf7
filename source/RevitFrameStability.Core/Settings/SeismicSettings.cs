using System.ComponentModel.DataAnnotations;
using System.Runtime.Serialization;

namespace RevitFrameStability.Core.Settings;

public enum SeismicStandard
{
    [EnumMember(Value = "NBR15421")]
    Nbr15421,

    [EnumMember(Value = "EC8")]
    Eurocode8,

    [EnumMember(Value = "EC8-PT")]
    Eurocode8Portugal,

    /// <summary>The user rules the earthquake out.</summary>
    None,
}

public enum SeismicEdition
{
    [EnumMember(Value = "2006")]
    Year2006,

    [EnumMember(Value = "2023")]
    Year2023,
}

/// <summary>The importance class of EN 1998-1, where II is ordinary, or the category of use of NBR 15421, where I is.</summary>
public enum ImportanceClass
{
    [EnumMember(Value = "I")]
    I,

    [EnumMember(Value = "II")]
    II,

    [EnumMember(Value = "III")]
    III,

    [EnumMember(Value = "IV")]
    IV,
}

public enum SeismicGround
{
    [EnumMember(Value = "A")]
    A,

    [EnumMember(Value = "B")]
    B,

    [EnumMember(Value = "C")]
    C,

    [EnumMember(Value = "D")]
    D,

    [EnumMember(Value = "E")]
    E,
}

public enum PortugueseRegion
{
    Mainland,

    /// <summary>Action type 1 only.</summary>
    Madeira,

    /// <summary>Action type 2 only.</summary>
    Azores,
}

public enum SeismicMethod
{
    /// <summary>Modal response spectrum.</summary>
    Modal,

    /// <summary>The equivalent forces of NBR 15421, or the lateral forces of EN 1998-1.</summary>
    LateralForce,
    TimeHistory,
}

public enum ModalCombination
{
    [EnumMember(Value = "CQC")]
    Cqc,

    [EnumMember(Value = "SRSS")]
    Srss,
}

public enum DirectionCombination
{
    [EnumMember(Value = "100/30")]
    Percentage,

    [EnumMember(Value = "SRSS")]
    Srss,

    /// <summary>Each direction alone, where the standard allows it.</summary>
    Separate,
}

public enum SeismicSystem
{
    Frames,

    /// <summary>Frames and walls together.</summary>
    Dual,
    Walls,
    TorsionallyFlexible,
    InvertedPendulum,
}

/// <summary>The detailing of the frames in NBR 15421.</summary>
public enum SeismicDetailing
{
    Ordinary,
    Intermediate,
    Special,
}

public enum DuctilityClass
{
    [EnumMember(Value = "L")]
    Low,

    [EnumMember(Value = "M")]
    Medium,
}

/// <summary>The ductility class of reinforcing steel. Class B needs half as much curvature ductility again as class C.</summary>
public enum SteelDuctility
{
    [EnumMember(Value = "B")]
    B,

    [EnumMember(Value = "C")]
    C,
}

/// <summary>How partitions and cladding take the drift of the structure.</summary>
public enum PartitionKind
{
    Brittle,
    Ductile,
    Isolated,
}

public sealed record SeismicSettings
{
    /// <summary>The standard of the seismic check.</summary>
    public SeismicStandard? Standard { get; init; }

    /// <summary>Of NBR 15421.</summary>
    public SeismicEdition? Edition { get; init; }

    /// <summary>Of EN 1998-1. Null runs both and takes the worse.</summary>
    [Range(1, 2)]
    public int? ActionType { get; init; }

    /// <summary>On rock, in m/s².</summary>
    [Range(0.0, 10.0)]
    public double? ReferenceAcceleration { get; init; }

    /// <summary>For action type 2, where it differs from <see cref="ReferenceAcceleration"/>.</summary>
    [Range(0.0, 10.0)]
    public double? ReferenceAccelerationType2 { get; init; }

    /// <summary>Of NBR 15421. It gives the acceleration at the top of its range, where none is given.</summary>
    [Range(0, 4)]
    public int? Zone { get; init; }

    /// <summary>The Portuguese zone for action type 1, from 1.1 to 1.6.</summary>
    [Range(1.1, 1.6)]
    public double? ZoneType1 { get; init; }

    /// <summary>The Portuguese zone for action type 2, from 2.1 to 2.5.</summary>
    [Range(2.1, 2.5)]
    public double? ZoneType2 { get; init; }

    public PortugueseRegion? Region { get; init; }

    public ImportanceClass? ImportanceClass { get; init; }

    /// <summary>The ground type, or class, of that standard.</summary>
    public SeismicGround? Ground { get; init; }

    /// <summary>q, or R under NBR 15421. It is used as it is.</summary>
    [Range(1.0, 8.0)]
    public double? BehaviourFactor { get; init; }

    /// <summary>Null takes it from the walls' share of the base shear.</summary>
    public SeismicSystem? System { get; init; }

    /// <summary>Of the frames, under NBR 15421.</summary>
    public SeismicDetailing? Detailing { get; init; }

    /// <summary>Whether the walls have special detailing, under NBR 15421.</summary>
    public bool? SpecialWalls { get; init; }

    /// <summary>Under EN 1998-1.</summary>
    public DuctilityClass? Ductility { get; init; }

    /// <summary>Of the bars in critical regions, under ductility class M.</summary>
    public SteelDuctility? SteelClass { get; init; }

    /// <summary>Sets the drift limit of EN 1998-1.</summary>
    public PartitionKind? Partitions { get; init; }

    /// <summary>The share of the live load in the mass.</summary>
    [Range(0.0, 1.0)]
    public double? LiveFraction { get; init; }

    /// <summary>A fraction of the floor's size across the force.</summary>
    [Range(0.0, 0.25)]
    public double? AccidentalEccentricity { get; init; }

    /// <summary>The top of a rigid basement, m: heights and mass count from here.</summary>
    public double? BaseElevation { get; init; }

    public SeismicMethod? Method { get; init; }

    /// <summary>How the peaks of the modes are combined.</summary>
    public ModalCombination? ModalCombination { get; init; }

    public DirectionCombination? Directions { get; init; }

    /// <summary>The ground motions of <see cref="SeismicMethod.TimeHistory"/>.</summary>
    public IReadOnlyList<AccelerogramSettings>? Accelerograms { get; init; }

    /// <summary>The factors apply to Ecm under EN 1998-1 and to Ecs under NBR 15421.</summary>
    public StiffnessSettings Stiffness { get; init; } = new();
}

/// <summary>A record of ground acceleration, in any unit: it is scaled to the spectrum.</summary>
public sealed record AccelerogramSettings
{
    /// <summary>Text or CSV with time and acceleration, or PEER AT2. In a settings file, a relative path starts at that file's folder.</summary>
    public required string File { get; init; }

    /// <summary>In s, for a file that lists accelerations alone.</summary>
    [Range(0.0001, 0.1)]
    public double? TimeStep { get; init; }

    /// <summary>The column that holds the accelerations, from 1, in a table that has several.</summary>
    [Range(1, 100)]
    public int? Column { get; init; }
}
