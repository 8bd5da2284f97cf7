using RevitFrameStability.Codes.Members;

namespace RevitFrameStability.Core.Basis.Members;

/// <summary>Forces on a web: sizes without sign, but for the axial force, which is positive in compression.</summary>
internal readonly record struct WebForces(double Shear, double Torsion, double Axial, double Moment, bool HasSteepStruts = false);

/// <summary>A web under shear and torsion.</summary>
/// <param name="Strut">The shear that crushes it.</param>
/// <param name="StrutUse">Of shear and torsion together.</param>
/// <param name="Links">Needed, all legs, in m² a metre.</param>
/// <param name="LinkUse">Of the links that it has.</param>
/// <param name="TorsionSteel">Longitudinal, round the whole section.</param>
/// <param name="Shift">Of the diagram of moments, for the pull of the struts on the tension steel.</param>
internal readonly record struct WebDesign(double Strut, double StrutUse, double Links, double LinkUse, double TorsionSteel, double Shift = 0);

/// <summary>What a standard asks of webs and slabs in shear.</summary>
internal interface IShearRules
{
    /// <summary>In effective depths: an opening nearer to a column than this shortens its control perimeter.</summary>
    double OpeningReach { get; }

    /// <summary>The stresses of the two moments at a column add, rather than combine as a vector.</summary>
    bool AddsPunchingMoments { get; }

    WebDesign Web(in FlexuralSection web, DesignStrengths strengths, in WebForces forces, double links, Working? working);

    double MinimumLinks(DesignStrengths strengths, double width);

    double LinkSpacing(in FlexuralSection web, double strutUse, bool hasTorsion);

    double StressWithoutLinks(DesignStrengths strengths, double effectiveDepth, double steelRatio, double axialStress, Working? working);

    /// <summary>The stress at the face of a column, and that which crushes the slab there.</summary>
    (double Stress, double Limit) PunchingAtFace(
        DesignStrengths strengths,
        PunchingPerimeter perimeter,
        double force,
        double controlStress
    );

    double PunchingStress(DesignStrengths strengths, double effectiveDepth, double steelRatio, Working? working);

    /// <summary>How many times links may raise the punching resistance of a slab.</summary>
    double PunchingGain(double thickness);

    double PunchingLinks(DesignStrengths strengths, double stress, double resistance, PunchingPerimeter perimeter, double thickness);
}
