namespace RevitFrameStability.Codes.En1992;

/// <summary>Global second-order effects in buildings, EN 1992-1-1 5.8.3.3 and annex H.</summary>
internal static class GlobalSecondOrder
{
    /// <summary>γCE of 5.8.6(3): Ecd = Ecm / γCE.</summary>
    public const double ModulusFactor = 1.2;

    /// <summary>Expression H.1: the effects may be ignored up to this share of the global buckling load.</summary>
    public const double NegligibleShare = 0.1;

    /// <summary>H.1.2(3): the share of Ecd·Ic that bracing keeps where it cracks in the ultimate state. Expression 5.18 rests on it.</summary>
    public const double CrackedShare = 0.4;

    /// <summary>Expression H.8: the factor on horizontal forces, or null where the series does not converge.</summary>
    /// <param name="firstOrder">The effect of the horizontal forces, such as their overturning moment.</param>
    /// <param name="firstIncrement">The same effect of the vertical loads on the first-order sway.</param>
    public static double? Magnification(double firstOrder, double firstIncrement) =>
        firstIncrement < firstOrder ? firstOrder / (firstOrder - firstIncrement) : null;

    /// <summary>Expression H.1, as the magnification of H.7 that it allows.</summary>
    public static bool MayBeIgnored(double? magnification) => magnification <= 1 / (1 - NegligibleShare);
}
