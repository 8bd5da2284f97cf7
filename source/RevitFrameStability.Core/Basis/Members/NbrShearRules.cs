using RevitFrameStability.Codes.Members;
using RevitFrameStability.Codes.Nbr6118;
using RevitFrameStability.Core.Design.Members;

namespace RevitFrameStability.Core.Basis.Members;

internal sealed class NbrShearRules : IShearRules
{
    public bool AddsPunchingMoments => true;

    public WebDesign Web(in FlexuralSection web, DesignStrengths strengths, in WebForces forces, double links, Working? working)
    {
        var stress = NbrShear.LinkStress(strengths);
        var strut = NbrShear.StrutStress(strengths) * web.Width * web.EffectiveDepth;
        var concrete = NbrShear.ConcreteShare(strengths, web, forces.Axial, forces.Moment);
        var share = NbrShear.LinkShare(web.EffectiveDepth, stress);
        working
            ?.Add("VRd2", strut, Unit.Force, "0.27 (1 − fck/250) fcd bw d", "17.4.2.2")
            .Add("Vc", concrete, Unit.Force, forces.Axial > 0 ? "0.6 fctd bw d (1 + M0/MSd) ≤ 2 Vc0" : "0.6 fctd bw d", "17.4.2.2");

        double torsionUse = 0,
            torsionLinks = 0,
            torsionSteel = 0;
        if (forces.Torsion > 0)
        {
            var tube = NbrShear.Tube(web.Width, web.Height, web.CompressionDepth);
            var twist = NbrShear.TorsionStrut(strengths, tube);
            (torsionUse, torsionLinks) = (forces.Torsion / twist, 2 * tube.Links(forces.Torsion, stress, 1));
            torsionSteel = tube.LongitudinalSteel(forces.Torsion, stress, 1);
            working
                ?.Add("he", tube.Thickness, Unit.Length, clause: "17.5.1.4.1")
                .Add("Ae", tube.EnclosedArea, Unit.Area)
                .Add("TRd2", twist, Unit.Moment, "0.5 (1 − fck/250) fcd Ae he", "17.5.1.5")
                .Add("A90/s", torsionLinks / 2, Unit.AreaPerMetre, "TSd/(2 Ae fywd)", "17.5.1.6");
        }

        var shearLinks = Math.Max(0, forces.Shear - concrete) / share;
        working?.Add("Asw/s", shearLinks, Unit.AreaPerMetre, "(VSd − Vc)/(0.9 d fywd)", "17.4.2.2");
        var linkUse = links > 0 ? Math.Max((forces.Shear + share * torsionLinks) / (concrete + share * links), torsionLinks / links) : 0;
        var shift = NbrShear.Shift(web.EffectiveDepth, forces.Shear, concrete);
        return new(strut, forces.Shear / strut + torsionUse, shearLinks + torsionLinks, linkUse, torsionSteel, shift);
    }

    public double MinimumLinks(DesignStrengths strengths, double width) => NbrShear.MinimumLinks(strengths, width);

    public double LinkSpacing(in FlexuralSection web, double strutUse, bool hasTorsion) => NbrShear.LinkSpacing(web.EffectiveDepth, strutUse);

    public double StressWithoutLinks(
        DesignStrengths strengths,
        double effectiveDepth,
        double steelRatio,
        double axialStress,
        Working? working
    )
    {
        var stress = NbrShear.StressWithoutLinks(strengths, effectiveDepth, steelRatio, axialStress);
        working
            ?.Add("τRd", NbrShear.BasicSlabStress(strengths), Unit.Stress, "0.25 fctd")
            .Add("k", NbrShear.SlabDepthFactor(effectiveDepth), "1.6 − d ≥ 1")
            .Add("VRd1", stress * effectiveDepth, Unit.ForcePerMetre, "(τRd k (1.2 + 40 ρ1) + 0.15 σcp) d", "19.4.1");
        return stress;
    }

    public (double Stress, double Limit) PunchingAtFace(
        DesignStrengths strengths,
        PunchingPerimeter perimeter,
        double force,
        double controlStress
    ) => (force / (perimeter.ReducedFace * perimeter.Depth), NbrShear.StrutStress(strengths));

    /// <summary>NBR 6118 19.5.2.6.</summary>
    public double OpeningReach => 8;

    public double PunchingStress(DesignStrengths strengths, double effectiveDepth, double steelRatio, Working? working)
    {
        var stress = NbrShear.PunchingStress(strengths, effectiveDepth, steelRatio);
        working?.Add("τRd1", stress, Unit.Stress, "0.13 ke (100 ρ fck)^(1/3)", "19.5.3.2");
        return stress;
    }

    /// <summary>The standard bounds links only by the crushing at the face, which takes no moment; twice is our own limit.</summary>
    public double PunchingGain(double thickness) => 2;

    public double PunchingLinks(
        DesignStrengths strengths,
        double stress,
        double resistance,
        PunchingPerimeter perimeter,
        double thickness
    ) => NbrShear.PunchingLinks(strengths, stress, resistance, perimeter, thickness);
}
