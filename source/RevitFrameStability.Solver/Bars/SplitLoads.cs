using RevitFrameStability.Solver.Models;

namespace RevitFrameStability.Solver.Bars;

/// <summary>The loads of one case on a bar's rigid ends and on its flexible part. They depend on its geometry, and not on its stiffness.</summary>
/// <param name="Resultant">About the global origin. It comes from the loads as given, to check the rest against.</param>
internal sealed record SplitLoads(Wrench OnStart, Wrench OnEnd, LoadDiagram? Diagram, Wrench Resultant)
{
    /// <summary>The torque along the flexible part, in X. Its shares are in <see cref="OnStart"/> and <see cref="OnEnd"/> already.</summary>
    public LoadDiagram? Twist { get; init; }

    /// <summary>Adds the equivalent loads to the nodes, and returns the flexible part's share, if it has one.</summary>
    public BarLoading? Apply(BarElement element, Span<double> nodalLoads)
    {
        element.AddToNodes((OnStart, OnEnd), nodalLoads);
        if (Diagram is null)
            return null;
        var loading = new BarLoading(element, Diagram) { Twist = Twist };
        element.AddToNodes(loading.EquivalentLoads(), nodalLoads);
        return loading;
    }
}
