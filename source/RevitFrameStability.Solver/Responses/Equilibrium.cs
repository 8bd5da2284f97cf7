using RevitFrameStability.Solver.Equations;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Sparse;

namespace RevitFrameStability.Solver.Responses;

/// <summary>What the forces of all elements leave over at the nodes: reactions, forces in links, and error.</summary>
/// <param name="Reactions">Six values for each supported node.</param>
/// <param name="LinkLifts">The upward force that each rigid link applies to its slave.</param>
internal sealed record Equilibrium(double[] Reactions, double[] LinkLifts, Balance Balance)
{
    private const double Tolerance = 1e-3;

    /// <param name="forces">The geometric forces of a second-order solution, else zeros. Overwritten.</param>
    /// <exception cref="SolutionFailedException">The solution is out of balance.</exception>
    public static Equilibrium Check(Structure structure, FactoredLoads[] loads, double[] displacements, double[] forces)
    {
        var balance = new Balance { SecondOrderMoment = -Resultant(structure, forces).Moment };
        structure.AddElementForces(displacements, forces);
        structure.AddSpringForces(displacements, forces);
        foreach (var (applied, factor) in loads)
        {
            Vectors.AddScaled(forces, applied.Nodal, -factor);
            balance = balance.Plus(new() { Applied = applied.Resultant, LoadNorm = applied.Magnitude }, factor);
        }

        var beforeConstraints = Resultant(structure, forces);
        structure.Dofs.Constraints.Fold(forces);
        double[] lifts = [.. structure.Model.Links.Select(link => forces[6 * link.Slave + 2])];
        structure.Dofs.Constraints.ClearSlaves(forces);
        var constraints = beforeConstraints - Resultant(structure, forces);
        var (reactions, total) = TakeReactions(structure, displacements, forces);
        balance = balance with { Reactions = total, Constraints = constraints, Residual = Vectors.Norm(forces), Reach = structure.Reach };
        return balance.RelativeResidual <= Tolerance && balance.RelativeImbalance <= Tolerance
            ? new(reactions, lifts, balance)
            : throw Failure(structure, balance, forces);
    }

    public Equilibrium Plus(Equilibrium other, double factor)
    {
        var sum = new Equilibrium([.. Reactions], [.. LinkLifts], Balance.Plus(other.Balance, factor));
        Vectors.AddScaled(sum.Reactions, other.Reactions, factor);
        Vectors.AddScaled(sum.LinkLifts, other.LinkLifts, factor);
        return sum;
    }

    private static (double[] Reactions, Wrench Total) TakeReactions(Structure structure, double[] displacements, double[] forces)
    {
        var nodes = structure.SupportedNodes;
        var reactions = new double[6 * nodes.Length];
        foreach (var (dof, stiffness) in structure.System.Springs)
            reactions[6 * Array.BinarySearch(nodes, dof / 6) + dof % 6] -= stiffness * displacements[dof];
        Wrench total = default;
        for (var i = 0; i < nodes.Length; i++)
        {
            for (var dof = 6 * nodes[i]; dof < 6 * nodes[i] + 6; dof++)
            {
                if (!structure.Dofs.IsFixed(dof))
                    continue;
                reactions[6 * i + dof % 6] += forces[dof];
                forces[dof] = 0;
            }

            total += Wrench.Read(reactions, i).WithArm(structure.Model.Nodes[nodes[i]]);
        }

        return (reactions, total);
    }

    private static Wrench Resultant(Structure structure, double[] forces)
    {
        Wrench sum = default;
        for (var node = 0; node < structure.Positions.Length; node++)
            sum += Wrench.Read(forces, node).WithArm(structure.Positions[node]);
        return sum;
    }

    private static SolutionFailedException Failure(Structure structure, Balance balance, double[] residual)
    {
        var node = Array.IndexOf(residual, residual.MaxBy(Math.Abs)) / 6;
        var error = Math.Max(balance.RelativeResidual, balance.RelativeImbalance);
        return new(FormattableString.Invariant($"The solution is out of balance by {error:G2} of the load, most at node {node}."))
        {
            Element = Mechanisms.ElementAt(structure.System, node),
        };
    }
}
