using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Solids;

/// <summary>Sorts faces by the way they look and the plane they lie in, the greatest area first.</summary>
internal static class FaceGroups
{
    /// <summary>The sine of the angle within which directions are the same.</summary>
    public const double Parallel = 2e-3;

    /// <summary>No more groups are opened, so that a finely curved surface costs no more than a flat one.</summary>
    private const int MostGroups = 200;

    /// <summary>The normal of the largest face of each direction, opposite directions counting as one.</summary>
    public static List<Vector3> Normals(List<Face> faces)
    {
        var groups = new List<(Face Largest, double Area)>(4);
        foreach (var face in faces)
        {
            var i = 0;
            while (i < groups.Count && groups[i].Largest.Normal.Cross(face.Normal).Length >= Parallel)
                i++;
            if (i < groups.Count)
                groups[i] = (face.Area > 1.001 * groups[i].Largest.Area ? face : groups[i].Largest, groups[i].Area + face.Area);
            else if (i < MostGroups)
                groups.Add((face, face.Area));
        }

        return [.. groups.OrderByDescending(group => Math.Round(group.Area, 6)).Select(group => group.Largest.Normal)];
    }

    public static List<List<Face>> Planes(IEnumerable<Face> faces)
    {
        var planes = new List<List<Face>>();
        foreach (var face in faces.OrderByDescending(face => Math.Round(face.Area, 7)))
        {
            if (
                planes.Find(plane =>
                    plane[0].Normal.Dot(face.Normal) > 1 - Parallel * Parallel && Math.Abs(plane[0].Height(face.Centre)) < 0.002
                ) is
                { } found
            )
                found.Add(face);
            else if (planes.Count < MostGroups)
                planes.Add([face]);
        }

        return [.. planes.OrderByDescending(plane => Math.Round(plane.Area(), 6))];
    }

    public static double Area(this IEnumerable<Face> faces) => faces.Sum(face => face.Area);

    /// <summary>The area in plan of those faces that look upwards.</summary>
    public static double PlanArea(this IEnumerable<Face> faces) => faces.Sum(face => face.Area * Math.Max(face.Normal.Z, 0));

    public static Vector3 Centre(this IReadOnlyList<Face> faces) =>
        faces[0].Centre
        + faces.Aggregate(default(Vector3), (sum, face) => sum + (face.Centre - faces[0].Centre) * face.Area) / faces.Area();

    /// <summary>The level direction along the upright faces of greatest area.</summary>
    public static Vector3 PlanDirection(this SolidMesh mesh) =>
        mesh.Normals.FindIndex(normal => Math.Abs(normal.Z) < 0.3) is >= 0 and var i
            ? mesh.Normals[i].Left().Normalised().Forwards()
            : Vector3.UnitX;

    /// <summary>Of a direction and its opposite, the one that runs towards +X, or else +Y.</summary>
    public static Vector3 Forwards(this Vector3 direction) =>
        (Math.Abs(direction.X) > 1e-6 ? direction.X : direction.Y) < 0 ? -direction : direction;
}
