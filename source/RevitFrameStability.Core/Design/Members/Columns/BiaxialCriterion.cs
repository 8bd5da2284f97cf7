using RevitFrameStability.Codes.En1992;
using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Solver.Sections;

namespace RevitFrameStability.Core.Design.Members.Columns;

/// <summary>The simplified criterion of EN 1992-1-1 5.8.9(4), shown so that a reader can test the integrated result by hand.</summary>
internal static class BiaxialCriterion
{
    public static void Show(InteractionSurface surface, DesignStrengths strengths, SectionForces load, double steel, Working working)
    {
        if (load.N <= 0 || Math.Min(Math.Abs(load.My), Math.Abs(load.Mz)) < 0.01 * Math.Max(Math.Abs(load.My), Math.Abs(load.Mz)))
            return;

        var aboutY = surface.MomentCapacity(load.N, Math.CopySign(1, load.My), 0, steel);
        var aboutZ = surface.MomentCapacity(load.N, 0, Math.CopySign(1, load.Mz), steel);
        var exponent = EcColumns.BiaxialExponent(load.N / EcColumns.AxialResistance(strengths, surface.Section.Shape.Area, steel));
        var sum = EcColumns.BiaxialSum(Math.Abs(load.My) / aboutY, Math.Abs(load.Mz) / aboutZ, exponent);
        working
            .Add("MRd,y (NEd)", aboutY, Unit.Moment)
            .Add("MRd,z (NEd)", aboutZ, Unit.Moment)
            .Add("a", exponent)
            .Add("Σ", sum, "(MEd,y/MRd,y)^a + (MEd,z/MRd,z)^a", "5.8.9(4)");
    }
}
