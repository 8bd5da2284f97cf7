using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Solids;

/// <summary>
/// Unions, differences and intersections. Each face is split where the other solid meets it, and a piece is kept or not
/// by what lies just behind and in front of it, which settles faces that coincide without any special case.
/// </summary>
internal static class MeshBoolean
{
    /// <summary>Faces nearer than this, in metres, coincide.</summary>
    private const double Skin = 5e-5;

    public static SolidMesh Union(this SolidMesh a, SolidMesh b, Effort effort) =>
        new([.. Pieces(a, b, (_, inFront) => !inFront, effort), .. Pieces(b, a, (behind, inFront) => !behind && !inFront, effort)]);

    public static SolidMesh Minus(this SolidMesh a, SolidMesh b, Effort effort) =>
        !a.Bounds.Touches(b.Bounds, -Skin)
            ? a
            : new([.. Pieces(a, b, (behind, _) => !behind, effort), .. Within(b, a, effort).Select(face => face.Flipped())]);

    public static SolidMesh Intersect(this SolidMesh a, SolidMesh b, Effort effort) =>
        new([.. Pieces(a, b, (behind, _) => behind, effort), .. Within(b, a, effort)]);

    /// <summary>The union of any number of solids; of none, an empty one.</summary>
    public static SolidMesh Union(IEnumerable<SolidMesh> solids, Effort effort) =>
        solids.DefaultIfEmpty(new([])).Aggregate((all, next) => all.Union(next, effort));

    private static List<Face> Within(SolidMesh mesh, SolidMesh other, Effort effort) =>
        Pieces(mesh, other, (behind, inFront) => behind && inFront, effort);

    private static List<Face> Pieces(SolidMesh mesh, SolidMesh other, Func<bool, bool, bool> keep, Effort effort)
    {
        effort.Spend(10L * (mesh.Faces.Count + other.Faces.Count));
        var keepOutside = keep(false, false);
        var knives = other.Faces.FindAll(knife => knife.Bounds.Touches(mesh.Bounds, Skin));
        var probe = new SolidProbe(other, mesh.Bounds, effort);
        var kept = new List<Face>(mesh.Faces.Count);
        foreach (var face in mesh.Faces)
        {
            if (face.Bounds.Touches(other.Bounds, Skin))
                AddKeptPieces(face);
            else if (keepOutside)
                kept.Add(face);
        }

        return kept;

        void AddKeptPieces(Face face)
        {
            var pieces = Split(face, knives, other.Bounds, effort);
            var dropped = pieces.RemoveAll(piece =>
                !keep(probe.Contains(piece.Centre - piece.Normal * Skin), probe.Contains(piece.Centre + piece.Normal * Skin))
            );
            kept.AddRange(dropped == 0 ? [face] : pieces);
        }
    }

    /// <summary>
    /// Parts a face at the box round a zone, so that the many cuts of a round hole stay there and do not cross the whole slab.
    /// </summary>
    private static List<Face> Fenced(Face face, Bounds zone)
    {
        const double Margin = 0.01;
        var pieces = new List<Face>();
        foreach (var outwards in (Vector3[])[Vector3.UnitX, -Vector3.UnitX, Vector3.UnitY, -Vector3.UnitY, Vector3.UnitZ, -Vector3.UnitZ])
        {
            var corner = outwards.X + outwards.Y + outwards.Z > 0 ? zone.Max : zone.Min;
            if (face.SplitBy(corner + outwards * Margin, outwards) is not var (inside, outside))
                continue;
            pieces.Add(outside);
            face = inside;
        }

        pieces.Add(face);
        return pieces;
    }

    private static List<Face> Split(Face face, List<Face> knives, Bounds zone, Effort effort)
    {
        const int FewKnives = 8;
        var pieces = knives.Count > FewKnives ? Fenced(face, zone) : [face];
        effort.Spend(knives.Count);
        foreach (var knife in knives)
        {
            if (
                !knife.Bounds.Touches(face.Bounds, Skin)
                || knife.Reach(face.Centre, face.Normal) is { Least: > Skin } or { Greatest: < -Skin }
            )
                continue;
            effort.Spend(pieces.Count);
            for (var i = pieces.Count - 1; i >= 0; i--)
            {
                if (
                    !knife.Bounds.Touches(pieces[i].Bounds, Skin)
                    || pieces[i].SplitBy(knife.Centre, knife.Normal) is not var (behind, inFront)
                )
                    continue;
                effort.Spend(Effort.PerFace);
                pieces[i] = behind;
                pieces.Add(inFront);
            }
        }

        return pieces;
    }
}
