namespace RevitFrameStability.Codes.Members;

internal enum ColumnPosition
{
    Interior,
    Edge,
    Corner,
}

/// <summary>
/// The control perimeter 2d from a column, reduced at a free edge: NBR 6118 19.5.2 and EN 1992-1-1 6.4.2 and 6.4.3.
/// </summary>
/// <param name="Position">Of the column in the slab.</param>
/// <param name="First">c1, the side of the column that runs towards the free edge, if there is one.</param>
/// <param name="Second">c2, the other side.</param>
/// <param name="Depth">d, the mean effective depth.</param>
/// <param name="IsRound">At an edge or corner, a round column counts as the square of the same perimeter.</param>
internal readonly record struct PunchingPerimeter(ColumnPosition Position, double First, double Second, double Depth, bool IsRound = false)
{
    /// <summary>β at the end of a wall. Neither standard gives one: this and the next are those of the German annex to EN 1992-1-1.</summary>
    public const double WallEndFactor = 1.35;

    /// <summary>β at the outer corner of two walls.</summary>
    public const double WallCornerFactor = 1.2;

    /// <summary>A traced perimeter has chords for arcs, so it is really shorter than the formula's only under this share of it.</summary>
    private const double Shorter = 0.998;

    private double C1 => IsRound ? First * Math.PI / 4 : First;

    private double C2 => IsRound ? C1 : Second;

    /// <summary>Given where an edge or an opening is near.</summary>
    public TracedPerimeter? Traced { get; init; }

    public double Length => Traced is { IsFlush: false } traced ? traced.Length : ReducedLength;

    /// <summary>The standards' own figure, with the share that openings leave, and never longer than what was traced.</summary>
    private double ReducedLength => Traced is { } traced ? (traced.WholeLength < Shorter * PlainLength ? traced.WholeLength : PlainLength) * traced.Length / traced.WholeLength : PlainLength;

    private double PlainLength =>
        Position switch
        {
            ColumnPosition.Interior => ReducedFace + 4 * Math.PI * Depth,
            ColumnPosition.Edge => ReducedFace + 2 * Math.PI * Depth,
            _ => ReducedFace + Math.PI * Depth,
        };

    /// <summary>The straight parts of the perimeter: contour C of NBR 6118.</summary>
    public double ReducedFace =>
        Position switch
        {
            ColumnPosition.Interior => 2 * (C1 + C2),
            ColumnPosition.Edge => C2 + 2 * Reach(C1),
            _ => Reach(C1) + Reach(C2),
        };

    /// <summary>u0 of EN 1992-1-1 6.4.5(3).</summary>
    public double Face =>
        Position switch
        {
            ColumnPosition.Interior => 2 * (C1 + C2),
            ColumnPosition.Edge => C2 + Math.Min(3 * Depth, 2 * C1),
            _ => Math.Min(3 * Depth, C1 + C2),
        };

    /// <summary>The share of a moment that shear carries: NBR 6118 table 19.2 and EN 1992-1-1 table 6.1.</summary>
    public static double MomentShare(double sideRatio) =>
        sideRatio < 1 ? 0.3 + 0.3 * Math.Max(0.5, sideRatio) : 0.5 + 0.1 * Math.Min(3, sideRatio);

    /// <summary>
    /// The perimeter round a drop panel, all of which counts, with the β of EN 1992-1-1 6.4.3(6). So far from the column, bending carries
    /// the column's moment.
    /// </summary>
    public (PunchingPerimeter Perimeter, double Concentration) RoundPanel()
    {
        var even = new PerimeterAxis(0, 1);
        var traced = Traced is null ? null : Traced with { First = even, Second = even, IsFlush = false };
        var concentration = Position switch
        {
            ColumnPosition.Interior => 1.15,
            ColumnPosition.Edge => 1.4,
            _ => 1.5,
        };
        return (this with { Traced = traced }, concentration);
    }

    /// <summary>The greatest shear stress on the perimeter.</summary>
    /// <param name="force">From the slab to the column.</param>
    /// <param name="alongFirst">The force times its eccentricity along c1, positive away from the free edge.</param>
    /// <param name="alongSecond">The same along c2.</param>
    /// <param name="addMoments">Whether the stresses from the two moments add, or combine as a vector.</param>
    public double Stress(double force, double alongFirst, double alongSecond, bool addMoments)
    {
        var reduced = PlainStress(force, alongFirst, alongSecond, addMoments) * PlainLength / ReducedLength;
        if (Traced is not { IsFlush: false } traced)
            return reduced;

        // EN 1992-1-1 (6.39). Slab past a column at an edge does no harm, so the perimeter reduced as if there were none holds too.
        double Flow(double moment, PerimeterAxis axis, double sideRatio) => MomentShare(sideRatio) * (moment - force * axis.Eccentricity) / axis.Modulus;
        var moments = Combine(Flow(alongFirst, traced.First, C1 / C2), Flow(alongSecond, traced.Second, C2 / C1), addMoments);
        var general = (force / traced.Length + moments) / Depth;
        return Position == ColumnPosition.Interior ? general : Math.Min(general, reduced);
    }

    private double PlainStress(double force, double alongFirst, double alongSecond, bool addMoments)
    {
        var (c1, c2, d) = (C1, C2, Depth);
        var flow = Position switch
        {
            ColumnPosition.Interior when IsRound => 0.6 * Combine(alongFirst, alongSecond, false) / Math.Pow(First + 4 * d, 2),
            ColumnPosition.Interior => Combine(InteriorFlow(alongFirst, c1, c2), InteriorFlow(alongSecond, c2, c1), addMoments),
            ColumnPosition.Edge => EdgeFlow(force, alongFirst)
                + MomentShare(c2 / (2 * c1)) * Math.Abs(alongSecond) / (c2 * c2 / 4 + c1 * c2 + 4 * c1 * d + 8 * d * d + Math.PI * d * c2),
            _ => Math.Max(CornerFlow(force, alongFirst, c1, c2), CornerFlow(force, alongSecond, c2, c1)),
        };
        return (force / PlainLength + flow) / d;
    }

    private static double Combine(double a, double b, bool add) => add ? Math.Abs(a) + Math.Abs(b) : Math.Sqrt(a * a + b * b);

    /// <summary>The reduced perimeter lies inwards of the column, and carries that much inward moment with uniform shear.</summary>
    private static double Unbalanced(double moment, double carried) => moment < 0 ? -moment : Math.Max(0, moment - carried);

    private double Reach(double side) => Math.Min(1.5 * Depth, side / 2);

    private double InteriorFlow(double moment, double c1, double c2) =>
        MomentShare(c1 / c2) * moment / (c1 * c1 / 2 + c1 * c2 + 4 * c2 * Depth + 16 * Depth * Depth + 2 * Math.PI * Depth * c1);

    private double EdgeFlow(double force, double moment)
    {
        var (c1, c2, d, reach) = (C1, C2, Depth, Reach(C1));
        var inner = c1 * c2 / 2 + 2 * c2 * d + 8 * d * d + Math.PI * d * c1;
        return MomentShare(c1 / c2) * Unbalanced(moment, force * (reach * (c1 - reach) + inner) / PlainLength) / (c1 * c1 / 2 + inner);
    }

    private double CornerFlow(double force, double moment, double c1, double c2)
    {
        var (d, reach1, reach2) = (Depth, Reach(c1), Reach(c2));
        var arc = 4 * d * d + Math.PI * d * c1 / 2;
        var eccentricity = (reach1 * (c1 - reach1) / 2 + reach2 * (c1 / 2 + 2 * d) + arc) / PlainLength;
        return MomentShare(c1 / c2) * Unbalanced(moment, force * eccentricity) / (c1 * c1 / 4 + c1 * c2 / 2 + 2 * c2 * d + arc);
    }
}
