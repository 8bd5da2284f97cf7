using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Solids;

/// <summary>A solid as the faces that bound it, in metres. The faces need not share their corners.</summary>
internal sealed class SolidMesh
{
    /// <summary>Takes faces that are known to look outwards.</summary>
    public SolidMesh(List<Face> faces)
    {
        Faces = faces;
        var box = Bounds.Empty;
        foreach (var face in faces)
        {
            box = box.With(face.Bounds.Min).With(face.Bounds.Max);
            Volume += face.Area * face.Normal.Dot(face.Centre - faces[0].Centre) / 3;
        }

        Bounds = box;
    }

    public List<Face> Faces { get; }

    public Bounds Bounds { get; }

    public double Volume { get; }

    /// <summary>The directions that its faces look in, that of the greatest area first.</summary>
    public List<Vector3> Normals => field ??= FaceGroups.Normals(Faces);

    /// <summary>Takes triangles in any winding, three points each.</summary>
    public static SolidMesh FromTriangles(IEnumerable<Point3> corners, Effort effort)
    {
        var faces = new List<Face>();
        foreach (var triangle in corners.Select(corner => corner.AsVector()).Chunk(3))
            Face.AddPolygon(faces, [triangle], effort);
        return FromSurface(faces, effort);
    }

    /// <summary>Takes faces in any winding, and turns them outwards.</summary>
    public static SolidMesh FromSurface(List<Face> faces, Effort effort)
    {
        var mesh = new SolidMesh(faces);
        var probe = new SolidProbe(mesh, mesh.Bounds, effort);
        if (mesh.Leak() < 1e-4 && mesh.Sample().All(face => probe.LooksOutwards(face) == mesh.Volume > 0))
            return mesh.Outwards();
        var turned = new SolidMesh(TurnedOutwards(faces, probe, effort));
        var best = turned.Leak() <= mesh.Leak() + 1e-9 ? turned : mesh.Outwards();
        return best.Leak() < 0.03 ? best : throw new UnfitShapeException("shape.open");
    }

    /// <summary>Joins sections that have the same rings, point for point: the outline first, and holes wound against it.</summary>
    public static SolidMesh Loft(IReadOnlyList<Vector3[][]> sections, Effort effort)
    {
        var faces = new List<Face>();
        Face.AddPolygon(faces, Array.ConvertAll(sections[0], Polyline.Reversed), effort);
        Face.AddPolygon(faces, sections[^1], effort);
        for (var s = 1; s < sections.Count; s++)
        {
            foreach (var (from, to) in sections[s - 1].Zip(sections[s]))
            {
                effort.Spend(Effort.PerFace * from.Length);
                for (int i = 0, j = from.Length - 1; i < from.Length; j = i++)
                    Face.AddConvex(faces, [from[j], from[i], to[i], to[j]]);
            }
        }

        return new SolidMesh(faces).Outwards();
    }

    /// <summary>A figure of a frame's XY plane, swept by a vector given in that frame.</summary>
    public static SolidMesh Extrude(Figure figure, Frame frame, Vector3 sweep, Effort effort) =>
        Loft([figure.PlacedIn(frame), figure.PlacedIn(frame with { Origin = frame.Point(sweep) })], effort);

    /// <summary>The box round the solid in a frame's coordinates.</summary>
    public Bounds BoundsIn(Frame frame)
    {
        var box = Bounds.Empty;
        foreach (var face in Faces)
        {
            foreach (var point in face.Points)
                box = box.With(frame.Local(point));
        }

        return box;
    }

    /// <summary>The distances along a line at which it meets the surface, in rising order.</summary>
    public List<double> Crossings(Vector3 origin, Vector3 direction, Effort effort)
    {
        effort.Spend(2L * Faces.Count);
        return [.. Faces.Select(face => face.Crossing(origin, direction)).OfType<double>().Order()];
    }

    /// <summary>Where two solids touch, a face has material on both sides, and looks against the other solid's.</summary>
    private static List<Face> TurnedOutwards(List<Face> faces, SolidProbe probe, Effort effort)
    {
        var (turned, buried) = (new List<Face>(faces.Count), new List<Face>());
        foreach (var face in faces)
        {
            if (!probe.LooksOutwards(face))
                turned.Add(face.Flipped());
            else
                (probe.LooksOutwards(face.Flipped()) ? buried : turned).Add(face);
        }

        foreach (var face in buried.OrderByDescending(face => face.Area))
        {
            effort.Spend(2L * turned.Count);
            var against = turned.Find(other => Math.Abs(other.Crossing(face.Centre, face.Normal) ?? 1) < 1e-4);
            turned.Add(against?.Normal.Dot(face.Normal) > 0 ? face.Flipped() : face);
        }

        return turned;
    }

    /// <summary>Two opposite faces both wound inwards leave no leak, so the largest faces are tried as well.</summary>
    private IEnumerable<Face> Sample() => Faces.OrderByDescending(face => face.Area).Take(12);

    private SolidMesh Outwards() => Volume < 0 ? new(Faces.ConvertAll(face => face.Flipped())) : this;

    /// <summary>The area vectors of a closed surface sum to nothing; this is what is left, over the whole area.</summary>
    private double Leak() =>
        Faces.Aggregate(default(Vector3), (sum, face) => sum + face.Normal * face.Area).Length
        / Math.Max(Faces.Sum(face => face.Area), 1e-12);
}
