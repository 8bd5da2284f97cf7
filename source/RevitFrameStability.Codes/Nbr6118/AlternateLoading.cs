namespace RevitFrameStability.Codes.Nbr6118;

/// <summary>NBR 6118 14.6.6.3: where a building may be analysed with the variable load on all spans at once.</summary>
internal static class AlternateLoading
{
    /// <summary>In kPa.</summary>
    private const double GreatestVariable = 5;

    private const double GreatestShare = 0.5;

    /// <summary>A load that is at a limit but for rounding is within it.</summary>
    private const double Rounding = 1 + 1e-9;

    /// <summary>Both loads are characteristic, in kPa.</summary>
    public static bool MayBeIgnored(double variable, double permanent) =>
        variable <= Rounding * GreatestVariable && IsMostlyPermanent(variable, permanent);

    /// <summary>In any one unit.</summary>
    public static bool IsMostlyPermanent(double variable, double permanent) =>
        variable <= Rounding * GreatestShare * (variable + permanent);
}
