using RevitFrameStability.Codes;
using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Solver.Sections;

namespace RevitFrameStability.Core.Design.Members.Columns;

internal static class ColumnChecks
{
    /// <summary>A wall under no more than this many times its own weight, as a parapet is, carries nothing and has no limit on slenderness.</summary>
    private const double OwnWeights = 2;

    public static MemberResult Run(CheckSheet sheet, ColumnDemand column)
    {
        var (basis, shape) = (sheet.Basis, column.Shape);
        var steel = ColumnSteel.Of(basis, column);
        var bending = new ColumnBending(basis, column, steel.Layout);
        var required = CheckBending(sheet, CheckKind.ColumnBending, column, steel, bending);
        required = Math.Max(required, WallColumns.CheckEndStrips(sheet, column, steel, bending));
        sheet.Require(SteelCodes.Longitudinal, required, Unit.Area);
        foreach (var size in basis.Columns.LeastSizes(column.LeastSide, shape.Area))
            sheet.Add(size.Kind, size.Least, size.Given);

        var factor = basis.Columns.ForceFactor(column.LeastSide);
        var links = Enum.GetValues<ShearAxis>()
            .Max(axis =>
                new WebShear(sheet, column, WebOf(basis, shape, axis), axis) { Factor = factor }
                    .Check()
                    .Links
            );
        var ties = new Buildings.Links { Diameter = basis.Link, Spacing = basis.Columns.TieSpacing(column.LeastSide, basis.Bar) };
        sheet.Require(SteelCodes.Links, Math.Max(links, ties.AreaPerMetre()), Unit.AreaPerMetre);
        sheet.Detailing.Add("c", basis.Cover, Unit.Millimetres).Add("s,t,max", ties.Spacing, Unit.Millimetres);
        return sheet.Close(steel.Source);
    }

    /// <summary>Bending, slenderness and the limits on known steel. Returns the steel required.</summary>
    public static double CheckBending(CheckSheet sheet, CheckKind kind, ColumnDemand column, ColumnSteel steel, ColumnBending bending)
    {
        var (rules, area) = (sheet.Basis.Columns, column.Shape.Area);
        var least = rules.MinimumSteel(sheet.Basis.Strengths(column.FckMpa), area, bending.GreatestAxial, column is WallDemand);
        var required = bending.Check(sheet, kind, steel.Area, least);
        if (
            bending.GreatestAxial > OwnWeights * StructuralConcrete.UnitWeight * area * column.AboutZ.Length
            || column is not WallDemand && bending.GreatestAxial > 0
        )
        {
            var plane = bending.AboutY.Slenderness > bending.AboutZ.Slenderness ? bending.AboutY : bending.AboutZ;
            var working = new Working()
                .Add($"le,{plane.Axis}", plane.EffectiveLength, Unit.Length)
                .Add($"i,{plane.Axis}", Math.Sqrt(plane.Inertia / plane.Area), Unit.Length, "√(I/Ac)");
            sheet.Add(
                CheckKind.Slenderness,
                plane.Slenderness,
                sheet.Basis.General is null ? rules.GreatestSlenderness : GeneralMethod.GreatestSlenderness,
                working: working
            );
        }

        if (steel.IsKnown)
        {
            sheet.Add(CheckKind.ColumnLeastSteel, least, steel.Area);
            sheet.Add(CheckKind.ColumnMostSteel, steel.Area, rules.MaximumRatio * area);
        }

        return required;
    }

    public static FlexuralSection WebOf(DesignBasis basis, SectionShape shape, ShearAxis axis) =>
        basis.Surfaces.ProfileOf(shape, axis).Web(basis.AxisDistance);
}
