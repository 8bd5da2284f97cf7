using RevitFrameStability.Solver.Models;

namespace RevitFrameStability.Solver.Dynamics;

/// <summary>A natural mode, scaled to a modal mass of 1.</summary>
/// <param name="Omega">In rad/s.</param>
/// <param name="Shape">Six values a node.</param>
/// <param name="Participation">Its square is the effective mass.</param>
internal sealed record Mode(double Omega, double[] Shape, GroundMotions Participation)
{
    public double Period => Math.Tau / Omega;

    public NodeDisplacement Displacement(int node) => NodeDisplacement.Read(Shape, node);
}

/// <summary>A value for ground motion along X, along Y, and about the vertical through the centre of mass.</summary>
internal readonly record struct GroundMotions(double X, double Y, double Twist)
{
    public double this[int direction] =>
        direction switch
        {
            0 => X,
            1 => Y,
            _ => Twist,
        };
}
