using RevitFrameStability.Codes.Members;

namespace RevitFrameStability.Core.Basis.Members;

/// <summary>A section in service with its areas of steel and the diameter of its bars.</summary>
internal readonly record struct ServiceSection(FlexuralSection Section, double Tension, double Compression, double Bar);

/// <summary>What a standard asks of beams and slabs beside strength.</summary>
internal interface IBendingRules
{
    /// <summary>The span over the greatest deflection.</summary>
    double DeflectionRatio { get; }

    /// <summary>The span over the greatest camber.</summary>
    double CamberRatio { get; }

    double CrackLimit { get; }

    /// <summary>Cracks are checked under the frequent combination rather than the quasi-permanent one.</summary>
    bool CracksUnderFrequentLoad { get; }

    /// <summary>The least sagging steel of a two-way slab over the least steel of a beam.</summary>
    double TwoWayShare { get; }

    /// <summary>Null where the standard sets none.</summary>
    double? LeastBeamWidth { get; }

    /// <summary>Null where the standard sets none.</summary>
    double? LeastSlabThickness(SlabKind kind);

    /// <summary>γn, on the design forces of a slab where it is a cantilever.</summary>
    double CantileverFactor(double thickness);

    /// <summary>The clear gaps between the bars of a layer, and between layers.</summary>
    (double Across, double Between) BarGaps(double bar);

    /// <summary>The most steel that a face of a beam may have in such layers.</summary>
    /// <param name="side">From a face to the inside of the links.</param>
    double RoomForBars(BarLayers layers, double height, double side);

    /// <summary>The length between restraints, and the height, within which a beam cannot buckle sideways.</summary>
    (double Length, double Height) LateralLimits(double width, double height);

    double Cover(bool isSlab, double bar);

    double MinimumSteel(in FlexuralSection section, DesignStrengths strengths);

    /// <summary>On each side of the web.</summary>
    double SkinSteel(in FlexuralSection section, DesignStrengths strengths);

    double FlangeOverhang(double available, double zeroMomentSpan);

    double SlabBarSpacing(double thickness);

    /// <summary>Long-term, with cracking. <paramref name="flexure"/> is the elastic deflection times the EI that it was found with.</summary>
    double Deflection(in ServiceSection service, DesignStrengths strengths, double moment, double flexure, Working? working);

    double CrackWidth(in ServiceSection service, DesignStrengths strengths, double moment, Working? working);

    /// <summary>Lists the anchorage and lap lengths of a fully stressed bar.</summary>
    void Anchorage(DesignStrengths strengths, double bar, Working detailing);

    /// <summary>The length that a straight bar in good bond needs to reach its yield stress.</summary>
    double BasicAnchorage(DesignStrengths strengths, double bar);
}
