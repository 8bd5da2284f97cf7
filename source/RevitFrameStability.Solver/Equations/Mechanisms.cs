using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Sparse;

namespace RevitFrameStability.Solver.Equations;

/// <summary>Finds motions that meet no stiffness, and names where they are.</summary>
internal static class Mechanisms
{
    /// <summary>
    /// Of the stiffness scaled to a unit diagonal. Rounding leaves a mechanism about 1e-16; a sound cantilever of
    /// a thousand bars, or one with a link a billion times too stiff, stays above this.
    /// </summary>
    private const double SmallestEigenvalue = 5e-15;

    /// <summary>In metres a radian. Below it a motion is a spin, and is named by its rotation.</summary>
    private const double SmallestLever = 1e-4;

    public static void ThrowIfAny(EquationSystem system, SymmetricMatrix stiffness, LdlFactor factor)
    {
        if ((factor.FirstWeakPivot is { } weak ? factor.PivotMotion(weak) : HiddenMotion(stiffness, factor)) is not { } free)
            return;
        var motion = system.Dofs.Expand(free);
        throw At(system, LargestMovement(motion), motion);
    }

    /// <param name="dof">6 × node + dof.</param>
    public static MechanismException At(EquationSystem system, int dof, double[]? motion = null) =>
        new(dof / 6, (Dof)(dof % 6), ElementAt(system, dof / 6)) { Motion = motion ?? [] };

    /// <summary>The degree of freedom that best shows a motion: its largest translation, or its largest rotation if it only spins.</summary>
    public static int LargestMovement(ReadOnlySpan<double> motion)
    {
        var (translation, rotation) = (0, 3);
        for (var dof = 0; dof < motion.Length; dof++)
        {
            ref var largest = ref dof % 6 < 3 ? ref translation : ref rotation;
            if (Math.Abs(motion[dof]) > Math.Abs(motion[largest]) * (1 + 1e-9))
                largest = dof;
        }

        return Math.Abs(motion[translation]) > SmallestLever * Math.Abs(motion[rotation]) ? translation : rotation;
    }

    /// <summary>An element on the node, or else on a node that shares a constraint with it.</summary>
    public static ElementId? ElementAt(EquationSystem system, int node)
    {
        IEnumerable<int> Followed(int slave) =>
            Enumerable.Range(6 * slave, 6).SelectMany(dof => system.Dofs.Constraints.TermsOf(dof) ?? []).Select(term => term.Index / 6);

        var masters = Followed(node).Append(node).ToHashSet();
        return FirstElement(system.Model, other => other == node)
            ?? FirstElement(system.Model, other => Followed(other).Append(other).Any(masters.Contains));
    }

    private static ElementId? FirstElement(StructuralModel model, Func<int, bool> isWanted)
    {
        for (var i = 0; i < model.Bars.Count; i++)
        {
            if (isWanted(model.Bars[i].Start) || isWanted(model.Bars[i].End))
                return new(ElementType.Bar, i);
        }

        for (var i = 0; i < model.Shells.Count; i++)
        {
            if (model.Shells[i].Nodes.Any(isWanted))
                return new(ElementType.Shell, i);
        }

        return null;
    }

    /// <summary>
    /// Long lever arms can magnify rounding until a mechanism's pivot looks sound. Two steps of inverse iteration
    /// bound the smallest eigenvalue from above whatever the pivots look like.
    /// </summary>
    private static double[]? HiddenMotion(SymmetricMatrix stiffness, LdlFactor factor)
    {
        var diagonal = stiffness.Diagonal();
        var motion = Vectors.Scattered(diagonal.Length, seed: 1);
        var growth = 0.0;
        for (var step = 0; step < 2; step++)
        {
            Vectors.Scale(motion, 1 / Vectors.Norm(motion));
            Weigh(motion, diagonal, 1);
            factor.Solve(motion);
            Weigh(motion, diagonal, 1);
            growth = Vectors.Norm(motion);
        }

        Weigh(motion, diagonal, -1);
        return growth * SmallestEigenvalue < 1 ? null : motion;
    }

    private static void Weigh(double[] vector, double[] diagonal, int direction)
    {
        for (var i = 0; i < vector.Length; i++)
            vector[i] *= direction > 0 ? Math.Sqrt(diagonal[i]) : 1 / Math.Sqrt(diagonal[i]);
    }
}
