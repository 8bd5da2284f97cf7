using System.ComponentModel.DataAnnotations;
using System.Runtime.Serialization;

namespace RevitFrameStability.Core.Settings;

/// <summary>Classes I to IV of NBR 6118 and those of EN 1992. Under the other standard, its nearest class applies.</summary>
public enum Exposure
{
    [EnumMember(Value = "I")]
    Weak,

    [EnumMember(Value = "II")]
    Moderate,

    [EnumMember(Value = "III")]
    Strong,

    [EnumMember(Value = "IV")]
    VeryStrong,

    [EnumMember(Value = "X0")]
    X0,

    [EnumMember(Value = "XC1")]
    XC1,

    [EnumMember(Value = "XC2")]
    XC2,

    [EnumMember(Value = "XC3")]
    XC3,

    [EnumMember(Value = "XC4")]
    XC4,

    [EnumMember(Value = "XD1")]
    XD1,

    [EnumMember(Value = "XD2")]
    XD2,

    [EnumMember(Value = "XD3")]
    XD3,

    [EnumMember(Value = "XS1")]
    XS1,

    [EnumMember(Value = "XS2")]
    XS2,

    [EnumMember(Value = "XS3")]
    XS3,
}

/// <summary>How the bowing of a slender column between floors is estimated.</summary>
public enum LocalSecondOrder
{
    Curvature,
    Stiffness,
}

/// <summary>What the member checks assume. Steel ratios are over the gross area, and 0.02 is 2 %.</summary>
public sealed record DesignSettings
{
    public Exposure? Exposure { get; init; }

    /// <summary>m, to the links of every member, in place of the cover that the exposure asks for.</summary>
    [Range(0.01, 0.1)]
    public double? Cover { get; init; }

    /// <summary>MPa.</summary>
    [Range(250.0, 600.0)]
    public double? Fyk { get; init; }

    /// <summary>m, of the main bars of columns and beams.</summary>
    [Range(0.008, 0.04)]
    public double? BarDiameter { get; init; }

    /// <summary>m, of the bars of slabs and walls.</summary>
    [Range(0.005, 0.032)]
    public double? MeshDiameter { get; init; }

    /// <summary>m.</summary>
    [Range(0.005, 0.016)]
    public double? LinkDiameter { get; init; }

    /// <summary>The most steel that a member whose steel is not known may take.</summary>
    [Range(0.004, 0.08)]
    public double? MaximumRatio { get; init; }

    /// <summary>The compression steel that a beam whose steel is not known may take, once at its ductility limit.</summary>
    [Range(0, 0.02)]
    public double? CompressionRatio { get; init; }

    /// <summary>The steel of every column that states none of its own.</summary>
    [Range(0.001, 0.08)]
    public double? ColumnRatio { get; init; }

    /// <summary>The vertical steel of every wall that states none of its own.</summary>
    [Range(0.001, 0.08)]
    public double? WallRatio { get; init; }

    /// <summary>Top steel over the gross area of beams that state none.</summary>
    [Range(0.0005, 0.04)]
    public double? BeamTopRatio { get; init; }

    /// <summary>Bottom steel over the gross area of beams that state none.</summary>
    [Range(0.0005, 0.04)]
    public double? BeamBottomRatio { get; init; }

    /// <summary>Each way.</summary>
    [Range(0.0005, 0.04)]
    public double? SlabTopRatio { get; init; }

    /// <summary>Each way.</summary>
    [Range(0.0005, 0.04)]
    public double? SlabBottomRatio { get; init; }

    /// <summary>Whether slabs may have shear reinforcement round columns.</summary>
    public bool? PunchingLinks { get; init; }

    public LocalSecondOrder? SecondOrder { get; init; }

    /// <summary>The final creep coefficient, under EN 1992.</summary>
    [Range(0, 6.0)]
    public double? Creep { get; init; }

    /// <summary>Months from casting to the lasting load, under NBR 6118.</summary>
    [Range(0, 70.0)]
    public double? LoadingAge { get; init; }

    /// <summary>Whether beams and slabs may be cambered, as far as the standard allows, against their deflection.</summary>
    public bool? Camber { get; init; }

    /// <summary>Members that carry load and are another's to check. They are listed, and leave the verdict alone.</summary>
    public MemberSelection? CheckedElsewhere { get; init; }
}
