using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Solids;

/// <summary>Finds the separate solids of one mesh, as when a row of columns is exported as one element.</summary>
internal static class MeshLumps
{
    /// <param name="gaps">Each direction in which solids may lie apart, as long as the least gap between them.</param>
    public static List<SolidMesh> Lumps(this SolidMesh mesh, IReadOnlyList<Vector3> gaps, Effort effort)
    {
        const int FacesOfTwoSolids = 8;
        var (lumps, open) = (new List<SolidMesh>(), new Stack<SolidMesh>([mesh]));
        while (open.TryPop(out var next))
        {
            effort.Spend(100L * next.Faces.Count);
            var parts = next.Faces.Count < FacesOfTwoSolids ? null : gaps.Select(gap => Apart(next, gap)).FirstOrDefault(Divides);
            if (parts is null)
                lumps.Add(next);
            else
                Enumerable.Reverse(parts).ToList().ForEach(faces => open.Push(new(faces)));
        }

        return lumps;

        static bool Divides(List<List<Face>> parts) => parts.Count > 1;
    }

    private static List<List<Face>> Apart(SolidMesh mesh, Vector3 gap)
    {
        var (parts, reached) = (new List<List<Face>>(), double.MinValue);
        var spans = mesh.Faces.Select(face => (Face: face, Span: face.Reach(mesh.Bounds.Centre, gap.Normalised())));
        foreach (var (face, span) in spans.OrderBy(item => item.Span.Least))
        {
            if (span.Least > reached + gap.Length)
                parts.Add([]);
            parts[^1].Add(face);
            reached = Math.Max(reached, span.Greatest);
        }

        return parts;
    }
}
