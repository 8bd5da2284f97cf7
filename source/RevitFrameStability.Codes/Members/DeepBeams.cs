namespace RevitFrameStability.Codes.Members;

/// <summary>The strut-and-tie model of a wall that spans: NBR 6118 22.3 and 22.4, and EN 1992-1-1 6.5 and 9.7.</summary>
internal static class DeepBeams
{
    /// <summary>Up to this many depths of span, struts take the load straight to the supports, NBR 6118 22.4.1.</summary>
    public const double LongestDirectSpan = 2;

    /// <summary>The share of the working height, from the stretched edge, whose horizontal bars count as the tie.</summary>
    public const double SpreadTieShare = 0.5;

    /// <summary>A tie of its own lies within this share of the working height.</summary>
    private const double TieShare = 0.2;

    /// <summary>Wall that is higher than the span is long only loads the arch under it.</summary>
    public static double WorkingHeight(double span, double height) => Math.Min(span, height);

    /// <summary>Of CEB: 0.2 (l + 2h), and 0.6 l for a wall higher than it is long. From l = 2h on it is that of a beam, 0.8 h.</summary>
    public static double LeverArm(double span, double height)
    {
        var working = WorkingHeight(span, height);
        return Math.Min(0.2 * (span + 2 * working), 0.8 * working);
    }

    /// <summary>The same of bars that are spread evenly, whose centre lies further from the edge.</summary>
    public static double SpreadLeverArm(double span, double height) =>
        LeverArm(span, height) - (SpreadTieShare - TieShare) / 2 * WorkingHeight(span, height);

    /// <summary>Of a node that anchors one tie: fcd3 of NBR 6118 22.3.2, and EN 1992-1-1 (6.61). In kPa.</summary>
    public static double NodeStrength(DesignStrengths strengths, bool isEurocode) =>
        (isEurocode ? 0.85 : 0.72) * strengths.StrutSoftening * strengths.Fcd;
}
