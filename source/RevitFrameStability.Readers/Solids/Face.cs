using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Solids;

/// <summary>A flat convex piece of a solid's surface, anticlockwise seen from outside.</summary>
internal sealed class Face
{
    private const double LeastArea = 1e-11;
    private const double OnPlane = 1e-5;

    private Face(Vector3[] points, Vector3 normal, double area)
    {
        Points = points;
        Normal = normal;
        Area = area;
        Bounds = Bounds.Of(points);
        var moment = default(Vector3);
        for (var i = 2; i < points.Length; i++)
        {
            var (a, b) = (points[i - 1] - points[0], points[i] - points[0]);
            moment += (a + b) * a.Cross(b).Dot(normal);
        }

        Centre = points[0] + moment / (6 * area);
    }

    public Vector3[] Points { get; }

    public Vector3 Normal { get; }

    public double Area { get; }

    public Vector3 Centre { get; }

    public Bounds Bounds { get; }

    /// <summary>Adds the faces that cover a polygon of any shape: its outline, then its holes.</summary>
    /// <param name="straightAlong">The direction in which a curved polygon is straight, as the axis of a cylinder is.</param>
    public static void AddPolygon(List<Face> faces, IReadOnlyList<Vector3[]> rings, Effort effort, Vector3? straightAlong = null)
    {
        var outline = rings[0];
        effort.Spend(Effort.PerFace);
        var area = Polyline.AreaVector(outline);
        if (area.Length < LeastArea)
            return;
        var normal = area.Normalised();
        if (rings.Count == 1 && straightAlong is null && Polyline.IsConvex(outline, normal))
        {
            AddConvex(faces, outline);
            return;
        }

        var longest = Polyline.Edges(outline).Select(edge => edge.To - edge.From).MaxBy(edge => edge.Length);
        var plane = Frame.About(outline[0], normal, straightAlong?.Cross(normal) ?? longest);
        foreach (var piece in Trapezoid.Fill([.. rings.Select(ring => Array.ConvertAll(ring, plane.Local))], effort))
            AddConvex(faces, plane.Points(Polyline.SimplifyRing([piece.LowLeft, piece.LowRight, piece.HighRight, piece.HighLeft], 1e-8)));
    }

    /// <summary>Adds a convex polygon: whole where it is flat, else as a fan of triangles.</summary>
    public static void AddConvex(List<Face> faces, Vector3[] points)
    {
        var area = Polyline.AreaVector(points);
        if (area.Length < LeastArea)
            return;
        var face = new Face(points, area.Normalised(), area.Length);
        var (below, above) = face.Reach(face.Centre, face.Normal);
        if (points.Length == 3 || above - below < OnPlane)
        {
            faces.Add(face);
            return;
        }

        for (var i = 2; i < points.Length; i++)
            AddConvex(faces, [points[0], points[i - 1], points[i]]);
    }

    public double Height(Vector3 point) => Normal.Dot(point - Centre);

    public Face Flipped() => new(Polyline.Reversed(Points), -Normal, Area);

    /// <summary>How far this face reaches behind and in front of a plane.</summary>
    public (double Least, double Greatest) Reach(Vector3 origin, Vector3 normal)
    {
        var (least, greatest) = (double.MaxValue, double.MinValue);
        foreach (var point in Points)
        {
            var height = normal.Dot(point - origin);
            (least, greatest) = (Math.Min(least, height), Math.Max(greatest, height));
        }

        return (least, greatest);
    }

    /// <summary>The distance along a line at which it passes through this face, if it does.</summary>
    public double? Crossing(Vector3 origin, Vector3 direction)
    {
        var approach = Normal.Dot(direction);
        if (Math.Abs(approach) < 1e-9)
            return null;
        var distance = -Height(origin) / approach;
        var point = origin + direction * distance;
        if (!Bounds.Holds(point, OnPlane))
            return null;
        for (int i = 0, j = Points.Length - 1; i < Points.Length; j = i++)
        {
            if ((Points[i] - Points[j]).Cross(point - Points[j]).Dot(Normal) < -1e-13)
                return null;
        }

        return distance;
    }

    /// <summary>The parts of this face behind and in front of a plane, where that plane cuts it.</summary>
    public (Face Behind, Face InFront)? SplitBy(Vector3 origin, Vector3 normal)
    {
        var (least, greatest) = Reach(origin, normal);
        if (least > -OnPlane || greatest < OnPlane)
            return null;
        return InFrontOf(origin, -normal) is { } behind && InFrontOf(origin, normal) is { } inFront ? (behind, inFront) : null;
    }

    private Face? InFrontOf(Vector3 origin, Vector3 normal)
    {
        var kept = new List<Vector3>(Points.Length + 1);
        for (int i = 0, j = Points.Length - 1; i < Points.Length; j = i++)
        {
            var (from, to) = (normal.Dot(Points[j] - origin), normal.Dot(Points[i] - origin));
            if (Math.Min(from, to) <= -OnPlane && Math.Max(from, to) >= OnPlane)
                kept.Add(Points[j] + (Points[i] - Points[j]) * (from / (from - to)));
            if (to > -OnPlane)
                kept.Add(Points[i]);
        }

        var points = kept.ToArray();
        var area = Polyline.AreaVector(points).Length;
        return area < LeastArea ? null : new(points, Normal, area);
    }
}
