using RevitFrameStability.Solver.Models;

namespace RevitFrameStability.Solver.Loads;

/// <summary>Loads that act together. All directions are global.</summary>
internal sealed record LoadCase
{
    public IReadOnlyList<NodalLoad> NodalLoads { get; init; } = [];

    public IReadOnlyList<BarLineLoad> BarLineLoads { get; init; } = [];

    public IReadOnlyList<BarPointLoad> BarPointLoads { get; init; } = [];

    public IReadOnlyList<BarTorque> BarTorques { get; init; } = [];

    public IReadOnlyList<ShellLoad> ShellLoads { get; init; } = [];

    public IReadOnlyList<SupportDisplacement> SupportDisplacements { get; init; } = [];
}

internal readonly record struct NodalLoad(int Node, Vector3 Force, Vector3 Moment = default);

/// <summary>
/// A trapezoidal load in kN per metre of the line from the bar's start node to its end node. <paramref name="From"/> and
/// <paramref name="To"/> are metres along that line. The share on a rigid offset goes to its node, with its moment.
/// </summary>
internal readonly record struct BarLineLoad(int Bar, double From, double To, Vector3 FromIntensity, Vector3 ToIntensity);

/// <summary>A force at <paramref name="Position"/> metres along the line from the bar's start node to its end node.</summary>
internal readonly record struct BarPointLoad(int Bar, double Position, Vector3 Force);

/// <summary>
/// An even torque in kN·m per metre, about a bar's own axis by the right-hand rule. The bar has no release in torsion.
/// <paramref name="From"/> and <paramref name="To"/> are metres along the line from its start node to its end node, ascending.
/// </summary>
internal readonly record struct BarTorque(int Bar, double From, double To, double Intensity);

/// <summary>A uniform load in kN per square metre of the shell.</summary>
internal readonly record struct ShellLoad(int Shell, Vector3 Intensity);

/// <summary>Moves a fixed degree of freedom, as a settlement does.</summary>
internal readonly record struct SupportDisplacement(int Node, Dof Dof, double Value);
