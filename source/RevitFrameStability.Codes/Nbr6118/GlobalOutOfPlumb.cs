namespace RevitFrameStability.Codes.Nbr6118;

/// <summary>Which horizontal actions enter the combinations.</summary>
internal enum LateralActions
{
    WindOnly,
    LeanOnly,
    Both,
}

/// <summary>The lean of a whole building, NBR 6118 11.3.3.4.1.</summary>
internal static class GlobalOutOfPlumb
{
    private const double NegligibleShare = 0.3;

    /// <summary>θ1 at its greatest, which a lone cantilever column always takes.</summary>
    public const double GreatestAngle = 1.0 / 200;

    /// <summary>θ1, which is also θa under flat slabs. The floor of 1/300 applies only where the lean acts without wind.</summary>
    public static double BasicAngle(double height, bool actsAlone) =>
        Math.Clamp(1 / (100 * Math.Sqrt(height)), actsAlone ? 1.0 / 300 : 0, GreatestAngle);

    /// <summary>θa, for the number of column lines in one plane frame.</summary>
    public static double Angle(double height, int columnLines, bool actsAlone) =>
        BasicAngle(height, actsAlone) * Math.Sqrt((1 + 1.0 / Math.Max(columnLines, 1)) / 2);

    /// <summary>Compares the moments at the base, that of the lean without its floor of 1/300.</summary>
    public static LateralActions Choose(double windMoment, double leanMoment)
    {
        if (NegligibleShare * windMoment > leanMoment)
            return LateralActions.WindOnly;
        return windMoment < NegligibleShare * leanMoment ? LateralActions.LeanOnly : LateralActions.Both;
    }
}
