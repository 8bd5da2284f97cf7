using RevitFrameStability.Codes.En1992;
using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis.Members;

internal sealed class EcColumnRules(EcParameters parameters, LocalSecondOrder method, double creep) : IColumnRules
{
    /// <summary>M0Eqp/M0Ed of (5.19), taken as the usual share of lasting load in a building's ultimate load.</summary>
    private const double LastingShare = 0.65;

    public double MaximumRatio => EcColumns.MaximumRatio;

    /// <summary>The standard sets no end to its simplified methods; this is where NBR 6118 leaves only the general one.</summary>
    public double GreatestSlenderness => 140;

    public bool AddsImperfection => true;

    public bool ChecksStrips => false;

    public bool HasBiaxialCriterion => true;

    private double EffectiveCreep => LastingShare * creep;

    /// <summary>Sway is in the global analysis, so the member is braced; it is taken as pinned at both ends, figure 5.7 a).</summary>
    public double EffectiveLength(ColumnRestraint restraint, double depth) =>
        restraint.IsCantilever ? 2 * restraint.Length : restraint.ClearLength;

    public double ForceFactor(double leastSide) => 1;

    public LiftMoments Moments(in LoadedPlane column, LiftMoments first, bool isImperfect, Working? working)
    {
        var plane = column.Plane;
        if (isImperfect)
        {
            var eccentricity = EcColumns.Imperfection(parameters, plane.Length, plane.EffectiveLength);
            working?.Add($"ei,{plane.Axis}", eccentricity, Unit.Millimetres, "θi l0/2", "5.2(7)");
            first = first.Plus(Math.CopySign(column.Axial * eccentricity, first.Largest));
        }

        var (largest, ratio) = (Math.Abs(first.Largest), plane.IsWholeLift && !plane.IsCantilever ? first.EndRatio : 1);
        var equivalent = EcColumns.MomentFactor(ratio) * largest;
        var limit = EcColumns.LimitSlenderness(EffectiveCreep, column.Omega, ratio, column.AxialRatio);
        working
            ?.Add($"M02,{plane.Axis}", largest, Unit.Moment)
            .Add($"rm,{plane.Axis}", ratio, "M01/M02")
            .Add($"λlim,{plane.Axis}", limit, "20 A B C/√n", "5.8.3.1");
        if (plane.Slenderness <= limit)
            return first.WithCritical(equivalent, false, plane.IsCantilever);

        working
            ?.Add($"M0e,{plane.Axis}", equivalent, Unit.Moment, "0.6 M02 + 0.4 M01 ≥ 0.4 M02", "5.8.8.2")
            .Add("φef", EffectiveCreep, clause: "5.8.4");
        var total =
            method == LocalSecondOrder.Stiffness ? ByStiffness(column, equivalent, working) : ByCurvature(column, equivalent, working);
        return first.WithCritical(total, true, plane.IsCantilever);
    }

    public double MinimumMoment(in LoadedPlane column, Working? working)
    {
        var eccentricity = EcColumns.MinimumEccentricity(column.Plane.Depth);
        working?.Add($"e0,{column.Plane.Axis}", eccentricity, Unit.Millimetres, "h/30 ≥ 20 mm", "6.1(4)");
        return column.Axial * eccentricity;
    }

    public double MinimumSteel(DesignStrengths strengths, double area, double axial, bool isWall) =>
        isWall ? EcColumns.WallMinimumRatio * area : EcColumns.MinimumSteel(strengths, area, axial);

    public double WallHorizontalRatio(double verticalRatio) => EcDetailing.WallHorizontalRatio(verticalRatio);

    public double NodeStrength(DesignStrengths strengths) => DeepBeams.NodeStrength(strengths, isEurocode: true);

    public double TieSpacing(double leastSide, double bar) => EcColumns.TieSpacing(parameters, leastSide, bar);

    /// <summary>EN 1992-1-1 sets none.</summary>
    public IEnumerable<(CheckKind Kind, double Least, double Given)> LeastSizes(double leastSide, double? area) => [];

    public double NominalCurvature(in LoadedPlane column, double effectiveCreep) =>
        EcColumns.AxialCorrection(column.AxialRatio, column.Omega)
        * EcColumns.CreepCorrection(column.Strengths.FckMpa, column.Plane.Slenderness, effectiveCreep)
        * EcColumns.BasicCurvature(column.Strengths, column.Plane.Depth / 2 + column.Plane.SteelRadius);

    private double ByCurvature(in LoadedPlane column, double equivalent, Working? working)
    {
        var plane = column.Plane;
        var axialFactor = EcColumns.AxialCorrection(column.AxialRatio, column.Omega);
        var creepFactor = EcColumns.CreepCorrection(column.Strengths.FckMpa, plane.Slenderness, EffectiveCreep);
        var curvature = axialFactor * creepFactor * EcColumns.BasicCurvature(column.Strengths, plane.Depth / 2 + plane.SteelRadius);
        var bow = curvature * plane.EffectiveLength * plane.EffectiveLength / 10;
        var total = equivalent + column.Axial * bow;
        working
            ?.Add($"Kr,{plane.Axis}", axialFactor, "(1 + ω − n)/(0.6 + ω) ≤ 1")
            .Add($"Kφ,{plane.Axis}", creepFactor, "1 + β φef ≥ 1")
            .Add($"1/r,{plane.Axis}", curvature, Unit.Curvature, "Kr Kφ εyd/(0.45 (h/2 + is))", "5.8.8.3")
            .Add($"e2,{plane.Axis}", bow, Unit.Millimetres, "l0²/10 · 1/r")
            .Add($"MEd,{plane.Axis}", total, Unit.Moment, "M0e + NEd e2", "5.8.8.2");
        return total;
    }

    private double ByStiffness(in LoadedPlane column, double equivalent, Working? working)
    {
        var (plane, strengths) = (column.Plane, column.Strengths);
        var concreteFactor = EcColumns.ConcreteStiffnessFactor(strengths.FckMpa, column.AxialRatio, plane.Slenderness, EffectiveCreep);
        var modulus = DesignStrengths.KpaPerMpa * strengths.Concrete.SecantModulusMpa / parameters.ModulusFactor;
        var stiffness =
            concreteFactor * modulus * plane.Inertia + strengths.SteelModulus * column.Steel * plane.SteelRadius * plane.SteelRadius;
        var buckling = Math.PI * Math.PI * stiffness / (plane.EffectiveLength * plane.EffectiveLength);

        // A perfectly straight column has no moment to magnify, so the imperfect one decides whether it buckles.
        var total = equivalent * EcColumns.Magnifier(column.Axial, buckling);
        working
            ?.Add($"EI,{plane.Axis}", stiffness, Unit.Stiffness, "Kc Ecd Ic + Es Is", "5.8.7.2")
            .Add($"NB,{plane.Axis}", buckling, Unit.Force, "π² EI/l0²")
            .Add($"MEd,{plane.Axis}", total, Unit.Moment, "M0e (1 + (π²/8)/(NB/NEd − 1))", "5.8.7.3");
        return total;
    }
}
