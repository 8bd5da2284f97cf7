using RevitFrameStability.Solver.Models;

namespace RevitFrameStability.Solver.Analyses;

/// <summary>A buckling shape, scaled so that its largest movement, of a node or of a bar between its nodes, is 1.</summary>
/// <param name="Factor">The multiple of the loads at which the structure buckles in this shape.</param>
/// <param name="Displacements">Six values a node.</param>
/// <param name="BarBows">For each bar, its largest deflection from its own chord, in global axes.</param>
internal sealed record BucklingMode(double Factor, double[] Displacements, IReadOnlyList<Vector3> BarBows)
{
    public NodeDisplacement Displacement(int node) => NodeDisplacement.Read(Displacements, node);
}
