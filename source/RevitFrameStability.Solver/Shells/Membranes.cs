using RevitFrameStability.Solver.Sparse;

namespace RevitFrameStability.Solver.Shells;

/// <summary>A flat shell's stiffness in its plane is apart from that out of it, so it can be scaled by scaling the motion.</summary>
internal static class Membranes
{
    /// <summary>Multiplies the translations in the plane and the rotations about the normal.</summary>
    public static void Scale(Span<double> motion, Vector3 normal, double factor)
    {
        for (var at = 0; factor != 1 && at < motion.Length; at += 6)
        {
            var (translation, rotation) = (Vector3.Read(motion, at), Vector3.Read(motion, at + 3));
            ((translation - normal * translation.Dot(normal)) * (factor - 1)).AddTo(motion, at);
            (normal * (rotation.Dot(normal) * (factor - 1))).AddTo(motion, at + 3);
        }
    }

    /// <summary>The in-plane part of a shell's stiffness matrix.</summary>
    public static double[] StiffnessOf(ShellMatrices shell)
    {
        double[] bending = [.. shell.Stiffness],
            membrane = [.. shell.Stiffness];
        Scale(bending, shell.Geometry.Axes.Z, 0);
        Vectors.AddScaled(membrane, bending, -1);
        return membrane;
    }
}
