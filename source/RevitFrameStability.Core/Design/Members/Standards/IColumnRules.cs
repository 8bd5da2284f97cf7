using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Design.Members.Columns;
using RevitFrameStability.Core.Design.Members.Demands;

namespace RevitFrameStability.Core.Design.Members.Standards;

/// <summary>What a standard asks of columns and walls.</summary>
internal interface IColumnRules
{
    double MaximumRatio { get; }

    double GreatestSlenderness { get; }

    /// <summary>An imperfection is added to the moments, about one axis at a time.</summary>
    bool AddsImperfection { get; }

    /// <summary>Slender walls are also checked strip by strip.</summary>
    bool ChecksStrips { get; }

    double EffectiveLength(ColumnRestraint restraint, double depth);

    /// <summary>On all forces of a thin section.</summary>
    double ForceFactor(double leastSide);

    /// <summary>The design moments of a compressed lift from its first-order ones.</summary>
    LiftMoments Moments(in LoadedPlane column, LiftMoments first, bool isImperfect, Working? working);

    /// <summary>The least moment that the section must take with the axial force, second order included.</summary>
    double MinimumMoment(in LoadedPlane column, Working? working);

    double MinimumSteel(DesignStrengths strengths, double area, double axial, bool isWall);

    /// <summary>The least level steel of a wall over its section, from its upright steel.</summary>
    double WallHorizontalRatio(double verticalRatio);

    double TieSpacing(double leastSide, double bar);

    void CheckSize(CheckSheet sheet, double leastSide, double? area);
}
