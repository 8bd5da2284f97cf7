using RevitFrameStability.Codes.Members;
using RevitFrameStability.Solver.Sections;

namespace RevitFrameStability.Core.Basis.Members;

/// <summary>A column as it bends about one axis.</summary>
internal sealed record BucklingPlane
{
    /// <summary>"y" or "z".</summary>
    public required string Axis { get; init; }

    /// <summary>Of the section, in this plane.</summary>
    public required double Depth { get; init; }

    public required SectionShape Shape { get; init; }

    /// <summary>Where the bars lie, with any total area.</summary>
    public required Rebar[] Layout { get; init; }

    public required double Area { get; init; }

    public required double Inertia { get; init; }

    /// <summary>The radius of gyration of the steel.</summary>
    public required double SteelRadius { get; init; }

    public required double Length { get; init; }

    public required double EffectiveLength { get; init; }

    public required double Slenderness { get; init; }

    public required bool IsCantilever { get; init; }

    public required bool IsRectangle { get; init; }

    /// <summary>It buckles between the ends of this lift, so the moments there are its end moments.</summary>
    public required bool IsWholeLift { get; init; }
}

/// <summary>A <see cref="BucklingPlane"/> under compression, with a total area of steel.</summary>
internal readonly record struct LoadedPlane(BucklingPlane Plane, DesignStrengths Strengths, double Axial, double Steel)
{
    public double AxialRatio => Axial / (Plane.Area * Strengths.Fcd);

    public double Omega => Steel * Strengths.Fyd / (Plane.Area * Strengths.Fcd);
}

/// <summary>Moments about one axis along a lift.</summary>
/// <param name="Foot">At the foot.</param>
/// <param name="Middle">At mid-height; once designed, at the critical section between the ends.</param>
/// <param name="Head">At the head.</param>
/// <param name="Bows">The middle may govern, through second order or a load across the column.</param>
internal readonly record struct LiftMoments(double Foot, double Middle, double Head, bool Bows = false)
{
    public double Largest => Math.Abs(Middle) > Math.Abs(LargerEnd) ? Middle : LargerEnd;

    /// <summary>
    /// The smaller end moment over the larger, positive in single curvature. It is read from the middle, which gives the same for
    /// a straight diagram and stays right where a load acts across the column or the ends are envelopes without sign.
    /// </summary>
    public double EndRatio => Math.Abs(Largest) < 1e-9 ? 1 : Math.Clamp(2 * Middle / Largest - 1, -1, 1);

    private double LargerEnd => Math.Abs(Foot) >= Math.Abs(Head) ? Foot : Head;

    public LiftMoments Plus(double moment) => new(Foot + moment, Middle + moment, Head + moment);

    /// <summary>With the size of the moment at the critical section, which in a cantilever is its held end.</summary>
    public LiftMoments WithCritical(double moment, bool hasSecondOrder, bool isCantilever)
    {
        var critical = Math.CopySign(moment, Largest);
        var designed = new LiftMoments(Foot, critical, Head, hasSecondOrder || Math.Abs(2 * Middle - Foot - Head) > 0.02 * moment);
        if (!isCantilever || moment < Math.Abs(LargerEnd))
            return designed;
        return Math.Abs(Foot) >= Math.Abs(Head) ? designed with { Foot = critical } : designed with { Head = critical };
    }
}
