using RevitFrameStability.Codes.Members;

namespace RevitFrameStability.Codes.En1992;

/// <summary>Cover, least steel, flanges, anchorage and laps to EN 1992-1-1, for ribbed bars.</summary>
internal static class EcDetailing
{
    /// <summary>α1 of a bent bar with ample side cover, table 8.2.</summary>
    public const double HookFactor = 0.7;

    /// <summary>9.2.1.1(3).</summary>
    public const double MaximumRatio = 0.04;

    /// <summary>cnom, 4.4.1, for structural class S4.</summary>
    public static double Cover(EcParameters parameters, ExposureClass exposure, double bar) =>
        parameters.CoverDeviation
        + Math.Max(
            bar,
            exposure switch
            {
                ExposureClass.X0 => 0.010,
                ExposureClass.XC1 => 0.015,
                ExposureClass.XC2 or ExposureClass.XC3 => 0.025,
                ExposureClass.XC4 => 0.030,
                ExposureClass.XD1 or ExposureClass.XS1 => 0.035,
                ExposureClass.XD2 or ExposureClass.XS2 => 0.040,
                _ => 0.045,
            }
        );

    /// <summary>Table E.1N: the classes that the covers of structural class S4 count on.</summary>
    public static double LeastFckMpa(ExposureClass exposure) =>
        exposure switch
        {
            ExposureClass.X0 => 12,
            ExposureClass.XC1 => 20,
            ExposureClass.XC2 => 25,
            ExposureClass.XD3 or ExposureClass.XS2 or ExposureClass.XS3 => 35,
            _ => 30,
        };

    /// <summary>(5.40a): the length between restraints, and the height, within which lateral instability may be ignored.</summary>
    public static (double Length, double Height) LateralLimits(double width, double height) =>
        (50 * width / Math.Cbrt(height / width), 2.5 * width);

    /// <summary>As,min over b·d, (9.1N).</summary>
    public static double MinimumRatio(DesignStrengths strengths) => Math.Max(0.26 * strengths.Fctm / strengths.Fyk, 0.0013);

    /// <summary>On each side of a web from 1 m deep, 7.3.3(3): (7.1) with kc = 0.4 and k = 0.5 over the half in tension.</summary>
    public static double SkinSteel(DesignStrengths strengths, double width, double height) =>
        height >= 1 ? 0.4 * 0.5 * strengths.Fctm * width * height / 2 / strengths.Fyk / 2 : 0;

    /// <summary>The slab that works with a web on one side, (5.7a) and (5.7b).</summary>
    public static double FlangeOverhang(double available, double zeroMomentSpan) =>
        Math.Min(available, Math.Min(0.2 * available + 0.1 * zeroMomentSpan, 0.2 * zeroMomentSpan));

    /// <summary>9.6.3(1).</summary>
    public static double WallHorizontalRatio(double verticalRatio) => Math.Max(0.25 * verticalRatio, 0.001);

    /// <summary>8.2(2), for 20 mm aggregate.</summary>
    public static double ClearGap(double bar) => Math.Max(bar, 0.025);

    /// <summary>Table 8.1N.</summary>
    public static double Mandrel(double bar) => (bar <= 0.016 ? 4 : 7) * bar;

    /// <summary>Of main bars where the moment is greatest, 9.3.1.1(3).</summary>
    public static double SlabBarSpacing(double thickness) => Math.Min(2 * thickness, 0.25);

    /// <summary>fbd, 8.4.2(2), with the tensile strength at most that of C60.</summary>
    public static double BondStress(DesignStrengths strengths, double bar, bool goodBond) =>
        2.25
        * (goodBond ? 1 : 0.7)
        * (bar <= 0.032 ? 1 : 1.32 - 10 * bar)
        * Math.Min(strengths.Fctd, DesignStrengths.KpaPerMpa * new EcConcrete(60).FctkInfMpa / strengths.Factors.Concrete);

    /// <summary>lb,rqd, (8.3).</summary>
    public static double BasicAnchorage(double bar, double steelStress, double bondStress) => bar * steelStress / (4 * bondStress);

    /// <summary>lbd, (8.4), (8.6) and (8.7).</summary>
    /// <param name="factor">The product of α1 to α5.</param>
    public static double Anchorage(double bar, double basic, double factor, bool inCompression = false) =>
        Math.Max(Math.Max(factor, inCompression ? 0.6 : 0.3) * basic, Math.Max(10 * bar, 0.1));

    /// <summary>l0 with more than half the bars lapped together, (8.10) and (8.11).</summary>
    /// <param name="factor">The product of α1, α2, α3 and α5.</param>
    public static double Lap(double bar, double basic, double factor) =>
        Math.Max(1.5 * Math.Max(factor, 0.3) * basic, Math.Max(15 * bar, 0.2));
}
