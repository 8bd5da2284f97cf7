using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Fitting;

/// <summary>The direction along which a solid is most nearly a prism.</summary>
/// <param name="Purity">The share of the side faces, by area, that run exactly along it: 1 for a prism, less where it tapers or
/// bends.</param>
internal readonly record struct MemberAxis(Vector3 Direction, double Purity)
{
    public bool IsPrismatic => Purity > 0.9;

    public static MemberAxis Along(SolidMesh mesh, Vector3 direction) =>
        new(direction, AreaAlong(mesh, direction, FaceGroups.Parallel) / Math.Max(AreaAlong(mesh, direction, 0.5), 1e-12));

    /// <summary>Of the edges between the largest faces, the allowed direction that most surface runs along.</summary>
    public static MemberAxis Find(SolidMesh mesh, Vector3 favourite, Func<Vector3, bool> allowed)
    {
        // The margin settles a haunched beam for its level face, and a tapered column for the plumb line.
        var (best, most) = (favourite, 1.02 * AreaAlong(mesh, favourite, FaceGroups.Parallel));
        var normals = mesh.Normals;
        for (var i = 1; i < Math.Min(normals.Count, 6); i++)
        {
            for (var j = 0; j < i; j++)
            {
                var edge = normals[i].Cross(normals[j]).Normalised();
                if (allowed(edge) && AreaAlong(mesh, edge, FaceGroups.Parallel) is var area && area > most)
                    (best, most) = (edge, area * 1.001);
            }
        }

        return Along(mesh, best);
    }

    private static double AreaAlong(SolidMesh mesh, Vector3 direction, double sine)
    {
        var area = 0.0;
        foreach (var face in mesh.Faces)
            area += Math.Abs(face.Normal.Dot(direction)) < sine ? face.Area : 0;
        return area;
    }
}
