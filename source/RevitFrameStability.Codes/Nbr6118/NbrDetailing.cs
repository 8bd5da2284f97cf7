using RevitFrameStability.Codes.Members;

namespace RevitFrameStability.Codes.Nbr6118;

/// <summary>Cover, least steel, flanges, anchorage and laps to NBR 6118, for ribbed bars.</summary>
internal static class NbrDetailing
{
    /// <summary>α of a bar with a hook, 9.4.2.5.</summary>
    public const double HookFactor = 0.7;

    /// <summary>17.2.4.1: steel acts at its centroid only while that lies within this share of the depth from the outermost bar.</summary>
    public const double CentroidReach = 0.1;

    /// <summary>Table 7.2 and 7.4.7.5, for exposure classes 1 to 4.</summary>
    public static double Cover(int exposureClass, bool isSlab, double bar) =>
        Math.Max(
            bar,
            exposureClass switch
            {
                1 => 0.025,
                2 => 0.030,
                3 => 0.040,
                _ => 0.050,
            } - (isSlab ? 0.005 : 0)
        );

    /// <summary>
    /// ρmin of a rectangle in bending, 17.3.5.2.1: from 2014, the steel for 0.8·W0·fctk,sup with d = 0.8 h, as table 17.3 takes it.
    /// </summary>
    public static double MinimumRatio(DesignStrengths strengths, Nbr6118Edition edition) =>
        Math.Max(
            0.0015,
            edition == Nbr6118Edition.Edition2003
                ? 0.035 * strengths.Fcd / strengths.Fyd
                : Flexure.Design(new(1, 1, 0.8, 0.2), strengths, 0.8 * 1.3 * strengths.Fctm / 6, 0).Tension
        );

    /// <summary>On each side of a web, 17.3.5.2.3.</summary>
    public static double SkinSteel(double width, double height) => height > 0.6 + 1e-9 ? Math.Min(0.001 * width, 0.0005) * height : 0;

    /// <summary>The slab that works with a web on one side, 14.6.2.2.</summary>
    public static double FlangeOverhang(double available, double zeroMomentSpan) => Math.Min(available, 0.1 * zeroMomentSpan);

    /// <summary>The horizontal steel of a wall over its vertical steel, 18.5.</summary>
    public static double WallHorizontalRatio(double verticalRatio) => 0.25 * verticalRatio;

    /// <summary>18.3.2.2, across the width, for 19 mm aggregate.</summary>
    public static double ClearGap(double bar) => Math.Max(bar, 1.2 * 0.019);

    /// <summary>18.3.2.2, between layers.</summary>
    public static double LayerGap(double bar) => Math.Max(bar, 0.02);

    /// <summary>20.1.</summary>
    public static double SlabBarSpacing(double thickness) => Math.Min(2 * thickness, 0.2);

    /// <summary>fbd, 9.3.2.1.</summary>
    public static double BondStress(DesignStrengths strengths, double bar, bool goodBond) =>
        2.25 * (goodBond ? 1 : 0.7) * (bar < 0.032 ? 1 : 1.32 - 10 * bar) * strengths.Fctd;

    /// <summary>lb, 9.4.2.4.</summary>
    public static double BasicAnchorage(double bar, double steelStress, double bondStress) =>
        bar * Math.Max(25, steelStress / (4 * bondStress));

    /// <summary>lb,nec, 9.4.2.5.</summary>
    /// <param name="factor">α·As,calc/As,ef.</param>
    public static double Anchorage(double bar, double basic, double factor) =>
        Math.Max(Math.Max(factor, 0.3) * basic, Math.Max(10 * bar, 0.1));

    /// <summary>l0t with more than half the bars lapped together, 9.5.2.2.1.</summary>
    public static double TensionLap(double bar, double basic) => Math.Max(2 * basic, Math.Max(15 * bar, 0.2));
}
