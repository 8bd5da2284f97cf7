using RevitFrameStability.Solver.Loads;
using RevitFrameStability.Solver.Models;

namespace RevitFrameStability.Solver.Dynamics;

/// <summary>A mass that moves with a node, in tonnes along X, Y and Z.</summary>
internal readonly record struct NodalMass(int Node, Vector3 Mass)
{
    /// <summary>From the node to the centre of the mass. Only its turning in plan counts.</summary>
    public Vector3 Offset { get; init; }

    /// <summary>About the vertical through its centre, t·m².</summary>
    public double PolarMoment { get; init; }

    public static NodalMass Horizontal(int node, double mass) => new(node, new(mass, mass, 0));

    /// <summary>How the centre of the mass moves with its node.</summary>
    public Vector3 Movement(NodeDisplacement node) => node.Translation + Vector3.UnitZ.Cross(Offset) * node.Rotation.Z;

    /// <summary>The load on the node that gives the mass an acceleration along each axis, and one about the vertical.</summary>
    public NodalLoad Inertia(Vector3 acceleration, double angularAcceleration)
    {
        var force = new Vector3(Mass.X * acceleration.X, Mass.Y * acceleration.Y, Mass.Z * acceleration.Z);
        return new(Node, force, Vector3.UnitZ * (PolarMoment * angularAcceleration + Offset.Cross(force).Z));
    }
}
