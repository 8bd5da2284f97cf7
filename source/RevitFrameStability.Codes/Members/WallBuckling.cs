namespace RevitFrameStability.Codes.Members;

/// <summary>The buckling of a wall held at top and bottom: NBR 6118 15.9.2 and EN 1992-1-1 table 12.1.</summary>
internal static class WallBuckling
{
    public static double EffectiveHeight(double height, double length, int heldEdges) =>
        heldEdges switch
        {
            0 => height,
            1 => height * Math.Max(0.3, 1 / (1 + Math.Pow(height / (3 * length), 2))),
            _ => height <= length ? height / (1 + Math.Pow(height / length, 2)) : length / 2,
        };

    /// <summary>
    /// Of a wall that bows together with the columns in it, which neither standard gives. Their stiffnesses add, and the flexibility of
    /// each step counts by the square of the moment there.
    /// </summary>
    /// <param name="height">Between the supports of both, or from the foot to the free head.</param>
    /// <param name="stiffening">The EI of the columns over that of the wall, in equal steps from the foot up.</param>
    /// <param name="isCantilever">Its head is free.</param>
    public static double RibbedHeight(double height, IReadOnlyList<double> stiffening, bool isCantilever)
    {
        double Moment(double share) => isCantilever ? double.CosPi(share / 2) : double.SinPi(share);
        var flexibility = stiffening.Select((ratio, step) => 2 * Math.Pow(Moment((step + 0.5) / stiffening.Count), 2) / (1 + ratio));
        return (isCantilever ? 2 : 1) * height * Math.Sqrt(flexibility.Average());
    }

    /// <summary>The width of the upright strips that are checked as columns, NBR 6118 15.9.3.</summary>
    public static double StripWidth(double thickness) => Math.Min(3 * thickness, 1);
}
