using RevitFrameStability.Codes.En1992;
using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Design.Members;

namespace RevitFrameStability.Core.Basis.Members;

internal sealed class EcShearRules(EcParameters parameters) : IShearRules
{
    public bool AddsPunchingMoments => false;

    public WebDesign Web(in FlexuralSection web, DesignStrengths strengths, in WebForces forces, double links, Working? working)
    {
        var arm = 0.9 * web.EffectiveDepth;
        var strut = EcShear.Strut(strengths, web.Width, arm, 1);
        var use = forces.Shear / strut;
        working?.Add("z", arm, Unit.Length, "0.9 d").Add("VRd,max", strut, Unit.Force, "bw z ν fcd/2", "6.2.3(3)");

        var tube = default(TorsionTube);
        if (forces.Torsion > 0)
        {
            tube = EcShear.Tube(web.Width, web.Height, web.CompressionDepth);
            var twist = EcShear.TorsionStrut(strengths, tube);
            use += forces.Torsion / twist;
            working
                ?.Add("tef", tube.Thickness, Unit.Length, clause: "6.3.2(1)")
                .Add("Ak", tube.EnclosedArea, Unit.Area)
                .Add("TRd,max", twist, Unit.Moment, "ν fcd Ak tef", "6.3.2(4)");
        }

        var cot =
            forces.HasSteepStruts ? 1
            : use > 0 ? EcShear.FlattestStrut(parameters, use)
            : parameters.FlattestStrut;
        var needed = forces.Shear / EcShear.LinkShare(strengths, arm, cot);
        working?.Add("cot θ", cot, clause: "6.2.3(2)").Add("Asw/s", needed, Unit.AreaPerMetre, "VEd/(z fywd cot θ)", "6.2.3(3)");
        if (forces.Torsion > 0)
            needed += 2 * tube.Links(forces.Torsion, strengths.Fyd, cot);

        // Links to spare let the struts stand steeper, and so pull less on the longitudinal steel.
        var steepest = links > 0 ? Math.Clamp(cot * needed / links, 1, cot) : cot;
        var shift = EcShear.Shift(arm, steepest);
        if (forces.Torsion > 0)
        {
            var longitudinal = tube.LongitudinalSteel(forces.Torsion, strengths.Fyd, steepest);
            return new(strut, use, needed, links > 0 ? needed / links : 0, longitudinal, shift);
        }

        // Within VRd,c no links need be calculated, 6.2.1(3). The tension steel is not counted on.
        var unreinforced =
            EcShear.StressWithoutLinks(strengths, web.EffectiveDepth, 0, forces.Axial / web.WebArea) * web.Width * web.EffectiveDepth;
        working?.Add("VRd,c", unreinforced, Unit.Force, "(vmin + 0.15 σcp) bw d", "6.2.2(1)");
        var linkUse = links > 0 ? Math.Min(needed / links, unreinforced > 0 ? forces.Shear / unreinforced : double.MaxValue) : 0;
        return new(strut, use, forces.Shear <= unreinforced ? 0 : needed, linkUse, 0, shift);
    }

    public double MinimumLinks(DesignStrengths strengths, double width) => EcShear.MinimumLinks(strengths, width);

    public double LinkSpacing(in FlexuralSection web, double strutUse, bool hasTorsion) =>
        Math.Min(EcShear.LinkSpacing(web.EffectiveDepth), hasTorsion ? EcShear.TorsionLinkSpacing(web.Width, web.Height) : double.MaxValue);

    public double StressWithoutLinks(
        DesignStrengths strengths,
        double effectiveDepth,
        double steelRatio,
        double axialStress,
        Working? working
    )
    {
        var stress = EcShear.StressWithoutLinks(strengths, effectiveDepth, steelRatio, axialStress);
        working
            ?.Add("k", EcShear.SizeFactor(effectiveDepth), "1 + √(200/d) ≤ 2")
            .Add("vmin", EcShear.LeastStress(strengths, effectiveDepth), Unit.Stress, "0.035 k^1.5 √fck")
            .Add("vRd,c", stress, Unit.Stress, "max(0.18/γc · k (100 ρl fck)^(1/3), vmin) + 0.15 σcp", "6.2.2(1)");
        return stress;
    }

    /// <summary>(6.53): the same β·VEd acts on both perimeters.</summary>
    public (double Stress, double Limit) PunchingAtFace(
        DesignStrengths strengths,
        PunchingPerimeter perimeter,
        double force,
        double controlStress
    ) => (controlStress * perimeter.Length / perimeter.Face, parameters.PunchingCrushingFactor * EcShear.StrutStrength(strengths));

    /// <summary>EN 1992-1-1 6.4.2(3).</summary>
    public double OpeningReach => 6;

    public double PunchingStress(DesignStrengths strengths, double effectiveDepth, double steelRatio, Working? working) =>
        StressWithoutLinks(strengths, effectiveDepth, steelRatio, 0, working);

    public double PunchingGain(double thickness) =>
        Math.Round(thickness, 3) >= EcShear.ThinnestSlabWithLinks ? parameters.PunchingGainLimit : 1;

    public double PunchingLinks(
        DesignStrengths strengths,
        double stress,
        double resistance,
        PunchingPerimeter perimeter,
        double thickness
    ) => EcShear.PunchingLinks(strengths, stress, resistance, perimeter);
}
