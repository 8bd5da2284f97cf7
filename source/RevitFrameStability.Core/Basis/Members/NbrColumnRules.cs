using RevitFrameStability.Codes.Members;
using RevitFrameStability.Codes.Nbr6118;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis.Members;

internal sealed class NbrColumnRules(Nbr6118Edition edition, LocalSecondOrder method) : IColumnRules
{
    public double MaximumRatio => NbrColumns.MaximumRatio;

    public double GreatestSlenderness => NbrColumns.GreatestSlenderness;

    /// <summary>The minimum moment stands for it, 11.3.3.4.3.</summary>
    public bool AddsImperfection => false;

    public bool ChecksStrips => true;

    public bool HasBiaxialCriterion => false;

    public double EffectiveLength(ColumnRestraint restraint, double depth) =>
        restraint.IsCantilever
            ? 2 * restraint.Length
            : NbrColumns.EffectiveLength(restraint.Length, restraint.Length - restraint.ClearLength, depth);

    public double ForceFactor(double leastSide) => NbrColumns.ThinSectionFactor(Math.Max(leastSide, NbrColumns.LeastSide(edition)));

    public LiftMoments Moments(in LoadedPlane column, LiftMoments first, bool isImperfect, Working? working)
    {
        var plane = column.Plane;
        var (largest, ratio) = (Math.Abs(first.Largest), plane.IsWholeLift ? first.EndRatio : 1);
        var factor =
            largest < NbrColumns.MinimumMoment(column.Axial, plane.Depth) ? 1
            : plane.IsCantilever ? NbrColumns.CantileverMomentFactor((1 + ratio) / 2)
            : NbrColumns.MomentFactor(ratio);
        working?.Add($"M1d,A,{plane.Axis}", largest, Unit.Moment).Add($"αb,{plane.Axis}", factor, clause: "15.8.2");
        var total = Total(column, largest, factor, working);
        return first.WithCritical(total ?? factor * largest, total is not null, plane.IsCantilever);
    }

    public double MinimumMoment(in LoadedPlane column, Working? working)
    {
        var least = NbrColumns.MinimumMoment(column.Axial, column.Plane.Depth);
        working?.Add($"M1d,min,{column.Plane.Axis}", least, Unit.Moment, "Nd (0.015 + 0.03 h)", "11.3.3.4.3");
        return Total(column, least, 1, working) ?? least;
    }

    public double MinimumSteel(DesignStrengths strengths, double area, double axial, bool isWall) =>
        NbrColumns.MinimumSteel(strengths, area, axial);

    public double WallHorizontalRatio(double verticalRatio) => NbrDetailing.WallHorizontalRatio(verticalRatio);

    public double NodeStrength(DesignStrengths strengths) => DeepBeams.NodeStrength(strengths, isEurocode: false);

    public double TieSpacing(double leastSide, double bar) => NbrColumns.TieSpacing(leastSide, bar);

    public double NominalCurvature(in LoadedPlane column, double effectiveCreep) =>
        NbrColumns.Curvature(column.AxialRatio, column.Plane.Depth);

    public IEnumerable<(CheckKind Kind, double Least, double Given)> LeastSizes(double leastSide, double? area)
    {
        // Models hold sizes to the millimetre.
        yield return (CheckKind.LeastSide, NbrColumns.LeastSide(edition), Math.Round(leastSide, 3));
        if (area is not null)
            yield return (CheckKind.LeastArea, NbrColumns.LeastArea, Math.Round(area.Value, 4));
    }

    /// <summary>Md,tot, or null for a column too short to bow.</summary>
    private double? Total(in LoadedPlane column, double largest, double factor, Working? working)
    {
        var (plane, axial) = (column.Plane, column.Axial);
        var limit = NbrColumns.LimitSlenderness(largest / axial, plane.Depth, factor);
        working?.Add($"λ1,{plane.Axis}", limit, "35 ≤ (25 + 12.5 e1/h)/αb ≤ 90", "15.8.2");
        if (plane.Slenderness <= limit)
            return null;

        // The approximate stiffness is given for rectangles only.
        if (method == LocalSecondOrder.Stiffness && plane.IsRectangle)
        {
            var byStiffness = Math.Max(largest, NbrColumns.MomentByStiffness(axial, factor * largest, plane.Depth, plane.EffectiveLength));
            working
                ?.Add($"κ/ν,{plane.Axis}", 32 * (1 + 5 * byStiffness / (plane.Depth * axial)), "32 (1 + 5 Md,tot/(h Nd))", "15.8.3.3.3")
                .Add($"Md,tot,{plane.Axis}", byStiffness, Unit.Moment, "αb M1d,A/(1 − λ²/(120 κ/ν)) ≥ M1d,A", "15.8.3.3.3");
            return byStiffness;
        }

        var curvature = NbrColumns.Curvature(column.AxialRatio, plane.Depth);
        var bow = NbrColumns.SecondOrderEccentricity(plane.EffectiveLength, curvature);
        var total = Math.Max(largest, factor * largest + axial * bow);
        working
            ?.Add($"1/r,{plane.Axis}", curvature, Unit.Curvature, "0.005/(h (ν + 0.5)) ≤ 0.005/h", "15.8.3.3.2")
            .Add($"e2,{plane.Axis}", bow, Unit.Millimetres, "le²/10 · 1/r")
            .Add($"Md,tot,{plane.Axis}", total, Unit.Moment, "αb M1d,A + Nd e2 ≥ M1d,A", "15.8.3.3.2");
        return total;
    }
}
