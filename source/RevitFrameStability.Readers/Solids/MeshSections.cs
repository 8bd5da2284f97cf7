using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Solids;

/// <summary>Plane figures of a solid: cuts and shadows, in the XY coordinates of a frame, the largest piece first.</summary>
internal static class MeshSections
{
    private const double Tolerance = 2e-5;

    public static List<Figure> Cut(this SolidMesh mesh, Frame plane, Effort effort)
    {
        var traced = mesh.CutRings(plane, effort);
        if (traced is [var only])
            return [new(only)];
        var rings = traced.ToLookup(ring => Polyline.AreaVector(ring).Z > 0);
        var outlines = rings[true].OrderBy(ring => Polyline.AreaVector(ring).Z).ToList();
        effort.Spend(10L * rings[false].Count() * outlines.Sum(ring => ring.Length));
        var holes = rings[false].ToLookup(hole => outlines.Find(outline => Polyline.Encloses(outline, (hole[0] + hole[1]) / 2)));
        return FigureOverlay.Union(outlines.ConvertAll(outline => new Figure(outline, holes[outline])), effort);
    }

    /// <summary>The rings of a cut: anticlockwise round material, clockwise round holes.</summary>
    public static List<Vector3[]> CutRings(this SolidMesh mesh, Frame plane, Effort effort)
    {
        effort.Spend(20L * mesh.Faces.Count);
        var segments = new List<(Vector3 From, Vector3 To)>();
        foreach (var face in mesh.Faces)
        {
            if (Trace(face, plane) is { } segment)
                segments.Add(segment);
        }

        effort.Spend((long)segments.Count * segments.Count / 2);
        var rings = new List<Vector3[]>();
        while (segments.Count > 0)
        {
            var ring = Polyline.SimplifyRing(TakeRing(segments), Tolerance);
            if (Math.Abs(Polyline.AreaVector(ring).Z) > 1e-7)
                rings.Add(ring);
        }

        return rings;
    }

    /// <summary>What some faces cover, seen along a frame's Z.</summary>
    public static List<Figure> Shadow(IEnumerable<Face> faces, Frame plane, Effort effort) =>
        FigureOverlay.Union(
            [
                .. faces
                    .Where(face => face.Normal.Dot(plane.Z) > 1e-4)
                    .Select(face => new Figure(Array.ConvertAll(face.Points, point => plane.Local(point).Flat()))),
            ],
            effort
        );

    /// <summary>
    /// The stretches along a frame's Z between one corner of the solid and the next, in each of which its section changes smoothly.
    /// </summary>
    public static List<(double From, double To)> Stretches(this SolidMesh mesh, Frame frame)
    {
        var stations = new List<double>(4 * mesh.Faces.Count);
        foreach (var face in mesh.Faces)
        {
            foreach (var point in face.Points)
                stations.Add((point - frame.Origin).Dot(frame.Z));
        }

        stations.Sort();
        var stretches = new List<(double, double)>();
        for (var i = 1; i < stations.Count; i++)
        {
            if (stations[i] - stations[i - 1] > 10 * Tolerance)
                stretches.Add((stations[i - 1], stations[i]));
        }

        return stretches;
    }

    private static (Vector3 From, Vector3 To)? Trace(Face face, Frame plane)
    {
        Vector3? falling = null,
            rising = null;
        var previous = plane.Local(face.Points[^1]);
        foreach (var corner in face.Points)
        {
            var point = plane.Local(corner);
            if (previous.Z > 0 != point.Z > 0)
            {
                var crossing = (previous + (point - previous) * (previous.Z / (previous.Z - point.Z))).Flat();
                if (point.Z > 0)
                    rising = crossing;
                else
                    falling = crossing;
            }

            previous = point;
        }

        return falling is { } from && rising is { } to && (to - from).Length > 1e-9 ? (from, to) : null;
    }

    /// <summary>Follows the nearest segment until the start is nearer than any, so that small gaps in the surface do no harm.</summary>
    private static List<Vector3> TakeRing(List<(Vector3 From, Vector3 To)> segments)
    {
        var ring = new List<Vector3>(8);
        for (var next = segments.Count - 1; next >= 0;)
        {
            var (from, end) = segments[next];
            segments[next] = segments[^1];
            segments.RemoveAt(segments.Count - 1);
            ring.Add(from);
            ring.Add(end);
            var nearest = (ring[0] - end).Dot(ring[0] - end);
            next = -1;
            for (var i = 0; i < segments.Count; i++)
            {
                var gap = segments[i].From - end;
                if (gap.Dot(gap) < nearest)
                    (nearest, next) = (gap.Dot(gap), i);
            }
        }

        return ring;
    }
}
