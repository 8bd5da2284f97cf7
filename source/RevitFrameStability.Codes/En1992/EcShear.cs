using RevitFrameStability.Codes.Members;

namespace RevitFrameStability.Codes.En1992;

/// <summary>Shear with upright links, torsion and punching to EN 1992-1-1. Links are in m² a metre.</summary>
internal static class EcShear
{
    /// <summary>9.3.2(1).</summary>
    public const double ThinnestSlabWithLinks = 0.2;

    /// <summary>ν·fcd, (6.6N).</summary>
    public static double StrutStrength(DesignStrengths strengths) => 0.6 * strengths.StrutSoftening * strengths.Fcd;

    /// <summary>VRd,max, (6.9).</summary>
    public static double Strut(DesignStrengths strengths, double width, double leverArm, double cotTheta) =>
        width * leverArm * StrutStrength(strengths) / (cotTheta + 1 / cotTheta);

    /// <summary>VRd,s for each m² a metre of links, (6.8).</summary>
    public static double LinkShare(DesignStrengths strengths, double leverArm, double cotTheta) => leverArm * strengths.Fyd * cotTheta;

    /// <summary>The flattest strut that does not crush, from how much of its strength it uses at 45°.</summary>
    public static double FlattestStrut(EcParameters parameters, double useAt45) =>
        useAt45 >= 1 ? 1 : Math.Min(parameters.FlattestStrut, (1 + Math.Sqrt(1 - useAt45 * useAt45)) / useAt45);

    /// <summary>k, 6.2.2(1).</summary>
    public static double SizeFactor(double effectiveDepth) => Math.Min(2, 1 + Math.Sqrt(0.2 / effectiveDepth));

    /// <summary>The first term of (6.2.a), as a stress.</summary>
    public static double StressFromSteel(DesignStrengths strengths, double effectiveDepth, double steelRatio) =>
        180 / strengths.Factors.Concrete * SizeFactor(effectiveDepth) * Math.Cbrt(100 * Math.Min(steelRatio, 0.02) * strengths.FckMpa);

    /// <summary>vmin, (6.3N).</summary>
    public static double LeastStress(DesignStrengths strengths, double effectiveDepth)
    {
        var size = SizeFactor(effectiveDepth);
        return 35 * size * Math.Sqrt(size * strengths.FckMpa);
    }

    /// <summary>VRd,c over bw·d, 6.2.2(1); also vRd,c in punching, (6.47).</summary>
    public static double StressWithoutLinks(DesignStrengths strengths, double effectiveDepth, double steelRatio, double axialStress)
    {
        var basic = Math.Max(
            steelRatio > 0 ? StressFromSteel(strengths, effectiveDepth, steelRatio) : 0,
            LeastStress(strengths, effectiveDepth)
        );
        return basic + 0.15 * Math.Min(axialStress, 0.2 * strengths.Fcd);
    }

    /// <summary>(9.5N).</summary>
    public static double MinimumLinks(DesignStrengths strengths, double width) => 80 * Math.Sqrt(strengths.FckMpa) / strengths.Fyk * width;

    /// <summary>(9.6N).</summary>
    public static double LinkSpacing(double effectiveDepth) => 0.75 * effectiveDepth;

    /// <summary>9.2.3(3): an eighth of the outer perimeter, and the lesser side.</summary>
    public static double TorsionLinkSpacing(double width, double height) => Math.Min(2 * (width + height) / 8, Math.Min(width, height));

    /// <summary>al, by which the diagram of moments is shifted, (9.2).</summary>
    public static double Shift(double leverArm, double cotTheta) => leverArm * cotTheta / 2;

    /// <summary>6.3.2(1).</summary>
    public static TorsionTube Tube(double width, double height, double axisDistance)
    {
        var thickness = Math.Min(Math.Max(width * height / (2 * (width + height)), 2 * axisDistance), Math.Min(width, height) / 2);
        return new(thickness, width - thickness, height - thickness);
    }

    /// <summary>TRd,max at 45°, (6.30).</summary>
    public static double TorsionStrut(DesignStrengths strengths, TorsionTube tube) =>
        StrutStrength(strengths) * tube.EnclosedArea * tube.Thickness;

    /// <summary>Asw of each ring of links, 0.75 d apart, (6.52).</summary>
    public static double PunchingLinks(DesignStrengths strengths, double stress, double resistance, PunchingPerimeter perimeter) =>
        (stress - 0.75 * resistance) * perimeter.Length * perimeter.Depth / (2 * Math.Min(strengths.Fyd, 250_000 * (1 + perimeter.Depth)));
}
