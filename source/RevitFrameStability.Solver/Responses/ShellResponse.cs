using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Shells;
using RevitFrameStability.Solver.Sparse;

namespace RevitFrameStability.Solver.Responses;

/// <summary>The forces of a shell. Corners are counted in the order of its nodes.</summary>
internal readonly struct ShellResponse(StaticResponse response, int index)
{
    private readonly ShellElement _element = response.Structure.Shells[index];
    private readonly double _membraneFactor = response.Cracked?.Membranes[index] ?? 1;

    public Axes Axes => _element.Matrices.Geometry.Axes;

    /// <summary>The mean over the shell, which is its most accurate value.</summary>
    public ShellResultants Centre => Resultants(null);

    /// <summary>
    /// What a node applies to the shell, in global axes. These balance the shell's surface load, so their sum over
    /// one side of a cut is the exact section force.
    /// </summary>
    public Wrench NodalForce(int corner)
    {
        var matrices = _element.Matrices;
        var strained = Strained(stackalloc double[ShellElement.MaxSize]);
        Span<double> forces = stackalloc double[ShellElement.MaxSize];
        Vectors.Multiply(matrices.Stiffness.AsSpan(6 * corner * matrices.Size), strained, forces.Slice(6 * corner, 6));
        if (response.Geometric is not null && response.Structure.Model.Shells[index].HasGeometricStiffness)
        {
            var motion = _membraneFactor == 1 ? strained : _element.Gather(response.Displacements, stackalloc double[ShellElement.MaxSize]);
            matrices.Sway.AddForces(matrices.MeanMembraneForces(strained) * response.GeometricShare, [0, 1, 2, 3], motion, forces);
        }

        Vector3 intensity = default;
        foreach (var (loads, factor) in response.Loads)
            intensity += loads.OnShell(index) * factor;
        return Wrench.Read(forces, corner) - new Wrench(intensity * matrices.AreaShares[corner], default);
    }

    /// <summary>Extrapolated within this shell, not averaged with its neighbours.</summary>
    public ShellResultants AtCorner(int corner) => Resultants(corner);

    private ShellResultants Resultants(int? corner) =>
        _element.Matrices.Resultants(Strained(stackalloc double[ShellElement.MaxSize]), corner);

    /// <summary>The motion that would give the uncracked shell these forces.</summary>
    private Span<double> Strained(Span<double> buffer)
    {
        var motion = _element.Gather(response.Displacements, buffer);
        if (_membraneFactor != 1)
            Membranes.Scale(motion, Axes.Z, _membraneFactor);
        return motion;
    }
}
