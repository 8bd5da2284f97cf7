using RevitFrameStability.Codes.En1998;
using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Buildings;

namespace RevitFrameStability.Core.Design.Members.Ductility;

/// <summary>The hoops of a rectangular critical region: those that are known, or else the densest that can be built.</summary>
internal sealed class Hoops(DesignBasis basis, DesignStrengths strengths, double width, double depth, double bar, Links? known)
{
    private const double ThickestHoop = 0.012;
    private const double ClosestSpacing = 0.075;

    private double CoreWidth => Math.Max(width - 2 * basis.Cover - basis.Link, width / 3);

    private double CoreDepth => Math.Max(depth - 2 * basis.Cover - basis.Link, depth / 3);

    private double WidestSpacing => DuctileFrames.HoopSpacing(CoreWidth, bar);

    /// <summary>A known number of legs crosses the longer side; legs are as far apart along the shorter.</summary>
    public ConfinedCore Core
    {
        get
        {
            var along = known is null ? (int)Math.Ceiling(CoreDepth / ConfinedCore.WidestGap) : Math.Max(1, known.Legs - 1);
            var across = Math.Max(
                1,
                (int)(known is null ? Math.Ceiling(CoreWidth / ConfinedCore.WidestGap) : Math.Round(along * CoreWidth / CoreDepth))
            );
            var (diameter, spacing) = (known?.Diameter ?? ThickestHoop, known?.Spacing ?? Math.Min(ClosestSpacing, WidestSpacing));
            var length = (along + 1) * CoreWidth + (across + 1) * CoreDepth;
            var gaps = 2 * (CoreDepth * CoreDepth / along + CoreWidth * CoreWidth / across);
            return new(CoreWidth, CoreDepth, spacing, gaps, length * Math.PI * diameter * diameter / 4);
        }
    }

    public void CheckSpacing(CheckSheet sheet)
    {
        sheet.Detailing.Add("s,cr", WidestSpacing, Unit.Millimetres, "min(b0/2, 175 mm, 8 φL)", "EN 1998-1, 5.4.3.2.2(11)");
        if (known is not null)
            sheet.Add(DuctilityKinds.HoopSpacing, known.Spacing, WidestSpacing);
    }

    public void CheckConfinement(CheckSheet sheet, double ductility, double axialRatio)
    {
        var core = Core;
        var (effectiveness, required) = (
            core.PlanEffectiveness * core.HeightEffectiveness,
            core.Required(strengths, ductility, axialRatio, width)
        );
        var needed = Math.Max(ConfinedCore.LeastMechanicalRatio, required > 0 ? required / effectiveness : 0);
        var working = new Working()
            .Add("μφ", ductility)
            .Add("νd", axialRatio)
            .Add("b0", core.Width, Unit.Length)
            .Add("h0", core.Depth, Unit.Length)
            .Add("s", core.Spacing, Unit.Millimetres)
            .Add("αn", core.PlanEffectiveness)
            .Add("αs", core.HeightEffectiveness)
            .Add("α ωwd,req", required, "30 μφ νd εsy,d bc/b0 − 0.035")
            .Add("ωwd,req", needed, "≥ 0.08")
            .Add("ωwd", core.MechanicalRatio(strengths));
        sheet.Add(DuctilityKinds.Confinement, needed, core.MechanicalRatio(strengths), working: working);

        // Half the volume runs each way; the legs that cross the longer side are the more.
        sheet.Require(DuctilityKinds.Hoops, needed / 2 * strengths.Fcd / strengths.Fyd * core.Depth, Unit.AreaPerMetre);
    }
}
