using RevitFrameStability.Core.Design.Members.Ductility;
using RevitFrameStability.Core.Design.Seismic.Structure;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Design.Seismic.Standards;

/// <summary>One earthquake of a standard. Accelerations are in m/s².</summary>
/// <param name="Name">The same in every language.</param>
/// <param name="GroundAcceleration">On rock.</param>
/// <param name="SoilFactor">S, or Ca.</param>
/// <param name="Elastic">By period.</param>
/// <param name="Design">By period and behaviour factor.</param>
/// <param name="DriftLimit">On the design drift, as a fraction of the storey's height; null where there is none.</param>
internal sealed record SeismicAction(
    string Name,
    double GroundAcceleration,
    double SoilFactor,
    Func<double, double> Elastic,
    Func<double, double, double> Design,
    double? DriftLimit
);

/// <summary>Where a standard gives each rule, for messages.</summary>
internal sealed record SeismicClauses(string Modes, string Drift, string Theta, string Overturning, string Records);

/// <summary>The coefficients of a structural system along one axis.</summary>
/// <param name="System">Its kind.</param>
/// <param name="Behaviour">q, or R.</param>
/// <param name="Reduction">From the elastic response to the design forces: q, or R/I.</param>
/// <param name="Displacement">From displacements under those forces to design ones: q, or Cd/I.</param>
internal sealed record AxisFactors(SeismicSystem System, double Behaviour, double Reduction, double Displacement)
{
    public double? Overstrength { get; init; }

    public double? ThetaLimit { get; init; }

    /// <summary>The settings ask for more than the standard allows this structure.</summary>
    public bool IsOverstated { get; init; }

    /// <summary>Above this θ the factor 1/(1 − θ) is no longer enough on its own.</summary>
    public double? AmplifiableTheta { get; init; }
}

/// <summary>What a standard makes of one structure.</summary>
internal sealed record SeismicDesign
{
    public required IReadOnlyDictionary<Axis, AxisFactors> Factors { get; init; }

    public required SeismicMethod Method { get; init; }

    public required DirectionCombination Directions { get; init; }

    public required bool RegularInPlan { get; init; }

    public required bool RegularInElevation { get; init; }

    public required IReadOnlyDictionary<Storey, DiaphragmClass> Diaphragms { get; init; }

    public IReadOnlyList<Irregularity> Irregularities { get; init; } = [];

    /// <summary>Whether the drift limit applies at the worst corner, and not at the centre of mass.</summary>
    public bool ChecksCorners { get; init; }

    public bool AmplifiesTorsion { get; init; }

    /// <summary>What the classification alone does to the verdict, as a q above the standard's does.</summary>
    public Verdict Verdict { get; init; }

    /// <summary>The elements that take the vertical effect, and Ω0 where the standard has one, each between two elevations.</summary>
    public IReadOnlyList<(string Id, Interval Span)> Overstrong { get; init; } = [];

    /// <summary>Null unless the design is to ductility class M of EN 1998-1.</summary>
    public DuctileStructure? Ductile { get; init; }
}
