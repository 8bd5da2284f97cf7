using RevitFrameStability.Codes.Members;

namespace RevitFrameStability.Codes.Nbr6118;

/// <summary>Shear by model I with upright links, torsion with struts at 45°, and punching, to NBR 6118. Links are in m² a metre.</summary>
internal static class NbrShear
{
    /// <summary>17.4.2.2.</summary>
    public static double LinkStress(DesignStrengths strengths) => Math.Min(strengths.Fyd, 435_000);

    /// <summary>τRd2, for VRd2 (17.4.2.2) and for the face of a column (19.5.3.1).</summary>
    public static double StrutStress(DesignStrengths strengths) => 0.27 * strengths.StrutSoftening * strengths.Fcd;

    /// <summary>Vc, 17.4.2.2: none in a tie, and up to twice Vc0 under compression.</summary>
    public static double ConcreteShare(DesignStrengths strengths, in FlexuralSection section, double axial, double moment)
    {
        var basic = 0.6 * strengths.Fctd * section.Width * section.EffectiveDepth;
        if (axial > 0)
        {
            // M0 takes the axial force without its load factor.
            var decompression = axial / 1.4 * section.Height / 6;
            return basic * (moment > decompression ? 1 + decompression / moment : 2);
        }

        // A trace of tension leaves the neutral axis inside the section everywhere but at a point of contraflexure.
        var isTie = -axial > 0.1 * basic && moment < -axial * (section.EffectiveDepth - section.Height / 2);
        return isTie ? 0 : basic;
    }

    /// <summary>Vsw for each m² a metre of links, 17.4.2.2.</summary>
    public static double LinkShare(double effectiveDepth, double stress) => 0.9 * effectiveDepth * stress;

    /// <summary>17.4.1.1.1.</summary>
    public static double MinimumLinks(DesignStrengths strengths, double width) =>
        0.2 * strengths.Fctm / Math.Min(strengths.Fyk, 500_000) * width;

    /// <summary>18.3.3.2, from VSd/VRd2.</summary>
    public static double LinkSpacing(double effectiveDepth, double strutUse) =>
        strutUse <= 0.67 ? Math.Min(0.6 * effectiveDepth, 0.3) : Math.Min(0.3 * effectiveDepth, 0.2);

    /// <summary>al, by which the diagram of moments is shifted, 17.4.2.2 c.</summary>
    public static double Shift(double effectiveDepth, double shear, double concreteShare) =>
        shear <= concreteShare ? effectiveDepth : effectiveDepth * Math.Clamp(shear / (2 * (shear - concreteShare)), 0.5, 1);

    /// <summary>17.5.1.4.1.</summary>
    /// <param name="axisDistance">c1, from a side to the centre of a corner bar.</param>
    public static TorsionTube Tube(double width, double height, double axisDistance)
    {
        var thickness = width * height / (2 * (width + height));
        if (thickness >= 2 * axisDistance)
            return new(thickness, width - thickness, height - thickness);
        return new(Math.Min(thickness, Math.Min(width, height) - 2 * axisDistance), width - 2 * axisDistance, height - 2 * axisDistance);
    }

    /// <summary>TRd2, 17.5.1.5.</summary>
    public static double TorsionStrut(DesignStrengths strengths, TorsionTube tube) =>
        0.5 * strengths.StrutSoftening * strengths.Fcd * tube.EnclosedArea * tube.Thickness;

    /// <summary>τRd, 19.4.1, with fck at most 60 MPa.</summary>
    public static double BasicSlabStress(DesignStrengths strengths) =>
        0.25 * strengths.Fctd * (strengths.FckMpa > 60 ? new NbrConcrete(60).FctmMpa / strengths.Concrete.FctmMpa : 1);

    /// <summary>k, 19.4.1, where half the bottom steel reaches the support.</summary>
    public static double SlabDepthFactor(double effectiveDepth) => Math.Max(1, 1.6 - effectiveDepth);

    /// <summary>VRd1 over bw·d, 19.4.1.</summary>
    public static double StressWithoutLinks(DesignStrengths strengths, double effectiveDepth, double steelRatio, double axialStress) =>
        BasicSlabStress(strengths) * SlabDepthFactor(effectiveDepth) * (1.2 + 40 * Math.Min(steelRatio, 0.02)) + 0.15 * axialStress;

    /// <summary>τRd1, 19.5.3.2.</summary>
    public static double PunchingStress(DesignStrengths strengths, double effectiveDepth, double steelRatio) =>
        130 * Math.Min(2, 1 + Math.Sqrt(0.2 / effectiveDepth)) * Math.Cbrt(100 * Math.Min(steelRatio, 0.02) * strengths.FckMpa);

    /// <summary>Asw of each ring of links, 0.75 d apart, 19.5.3.3 with the stress of 19.4.2.</summary>
    public static double PunchingLinks(
        DesignStrengths strengths,
        double stress,
        double resistance,
        PunchingPerimeter perimeter,
        double thickness
    )
    {
        var linkStress = Math.Min(strengths.Fyd, 250_000 + 185_000 * Math.Clamp((thickness - 0.15) / 0.2, 0, 1));
        return (stress - resistance * 10 / 13) * perimeter.Length * perimeter.Depth / (2 * linkStress);
    }
}
