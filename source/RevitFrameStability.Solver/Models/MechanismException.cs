namespace RevitFrameStability.Solver.Models;

/// <summary>Part of the model can move without resistance.</summary>
internal sealed class MechanismException(int node, Dof dof, ElementId? element)
    : Exception(
        FormattableString.Invariant($"The model is a mechanism: node {node} ({element?.ToString() ?? "no element"}) is free in {dof}.")
    )
{
    /// <summary>The node that moves most.</summary>
    public int Node { get; } = node;

    /// <summary>The free motion, six values a node, to any scale. Empty where only that node is free.</summary>
    public IReadOnlyList<double> Motion { get; init; } = [];

    public Dof Dof { get; } = dof;

    /// <summary>An element on the node or tied to it; null if there is none.</summary>
    public ElementId? Element { get; } = element;
}
