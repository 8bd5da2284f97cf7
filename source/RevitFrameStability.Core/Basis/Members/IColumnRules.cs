using RevitFrameStability.Codes.Members;

namespace RevitFrameStability.Core.Basis.Members;

/// <summary>What a standard asks of columns and walls.</summary>
internal interface IColumnRules
{
    double MaximumRatio { get; }

    double GreatestSlenderness { get; }

    /// <summary>An imperfection is added to the moments, about one axis at a time.</summary>
    bool AddsImperfection { get; }

    /// <summary>Slender walls are also checked strip by strip.</summary>
    bool ChecksStrips { get; }

    /// <summary>The standard has a criterion of its own for a rectangle in biaxial bending, which is shown beside the exact one.</summary>
    bool HasBiaxialCriterion { get; }

    double EffectiveLength(ColumnRestraint restraint, double depth);

    /// <summary>On all forces of a thin section.</summary>
    double ForceFactor(double leastSide);

    /// <summary>The design moments of a compressed lift from its first-order ones.</summary>
    LiftMoments Moments(in LoadedPlane column, LiftMoments first, bool isImperfect, Working? working);

    /// <summary>The least moment that the section must take with the axial force, second order included.</summary>
    double MinimumMoment(in LoadedPlane column, Working? working);

    /// <summary>The curvature that the approximate method takes at the critical section.</summary>
    double NominalCurvature(in LoadedPlane column, double effectiveCreep);

    double MinimumSteel(DesignStrengths strengths, double area, double axial, bool isWall);

    /// <summary>The least level steel of a wall over its section, from its upright steel.</summary>
    double WallHorizontalRatio(double verticalRatio);

    /// <summary>The stress that a wall may bear over a support where it anchors a tie.</summary>
    double NodeStrength(DesignStrengths strengths);

    double TieSpacing(double leastSide, double bar);

    /// <summary>The least sizes that the standard sets, each with the size given. A wall has no <paramref name="area"/>.</summary>
    IEnumerable<(CheckKind Kind, double Least, double Given)> LeastSizes(double leastSide, double? area);
}
