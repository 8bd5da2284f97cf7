using RevitFrameStability.Solver.Bars;
using RevitFrameStability.Solver.Shells;

namespace RevitFrameStability.Solver.Responses;

/// <summary>What a response needs beside its displacements once its materials are no longer linear.</summary>
/// <param name="Bars">By the index of the bar; null for one that is linear.</param>
/// <param name="Membranes">By the index of the shell, the factor on its in-plane stiffness.</param>
/// <param name="Panels">In the order of the model's.</param>
internal sealed record CrackedState(CrackedBar?[] Bars, double[] Membranes, PanelState[] Panels)
{
    /// <summary>With forces and deflections multiplied, as γf3 asks.</summary>
    public CrackedState Times(double factor) =>
        this with
        {
            Bars = Array.ConvertAll(Bars, bar =>
                bar is null ? null : bar with { Forces = bar.Forces * factor, Bow = Array.ConvertAll(bar.Bow, bow => bow * factor) }
            ),
        };
}

/// <param name="Positions">Of its stations, from the start of the flexible part.</param>
/// <param name="Forces">At the ends, those of the loads included.</param>
/// <param name="Axial">The force that acts on the bow, positive in tension.</param>
/// <param name="Bow">The deflection of each station from the chord, in local axes.</param>
internal sealed record CrackedBar(double Length, double[] Positions, BarBasic Forces, double Axial, Vector3[] Bow, Vector3[] Strains)
{
    /// <summary>The greatest strain over the ultimate one, as a mean over its hinge length.</summary>
    public double StrainUse { get; init; }

    /// <summary>∫M² dx in each plane. Over <see cref="BendingWork"/> it is the uniform EI that stores the same energy.</summary>
    public Vector3 MomentSquares { get; init; }

    /// <summary>∫M κ dx in each plane.</summary>
    public Vector3 BendingWork { get; init; }

    public Vector3 BowAt(double position)
    {
        var (before, bow) = (0.0, default(Vector3));
        for (var i = 0; i < Positions.Length; i++)
        {
            if (Positions[i] > position)
                return bow + (Bow[i] - bow) * ((position - before) / (Positions[i] - before));
            (before, bow) = (Positions[i], Bow[i]);
        }

        return before < Length ? bow * ((Length - position) / (Length - before)) : default;
    }
}

/// <param name="Factor">On the in-plane stiffness that the shells have in the model.</param>
internal readonly record struct PanelState(double Factor, double StrainUse);
