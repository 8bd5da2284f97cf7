using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Solids;

/// <summary>A figure in the XY plane: an anticlockwise outline and clockwise holes.</summary>
internal sealed class Figure
{
    public Figure(Vector3[] outline, IEnumerable<Vector3[]>? holes = null)
    {
        Rings = holes is null ? [Wound(outline, 1)] : [Wound(outline, 1), .. holes.Select(hole => Wound(hole, -1))];
        foreach (var ring in Rings)
            Area += Polyline.AreaVector(ring).Z;
        Bounds = Bounds.Of(outline);
    }

    /// <summary>The outline, then the holes.</summary>
    public Vector3[][] Rings { get; }

    public Vector3[] Outline => Rings[0];

    public IEnumerable<Vector3[]> Holes => Rings.Skip(1);

    public IEnumerable<(Vector3 From, Vector3 To)> Edges => Rings.SelectMany(Polyline.Edges);

    public double Area { get; }

    public Bounds Bounds { get; }

    public Vector3 Centroid
    {
        get
        {
            var (origin, moment) = (Outline[0], default(Vector3));
            foreach (var ring in Rings)
            {
                for (int i = 0, j = ring.Length - 1; i < ring.Length; j = i++)
                    moment += (ring[j] - origin + (ring[i] - origin)) * (ring[j] - origin).Cross(ring[i] - origin).Z;
            }

            return origin + moment / (6 * Area);
        }
    }

    /// <summary>A rectangle centred on the origin.</summary>
    public static Figure Rectangle(double width, double depth) =>
        new([new(-width / 2, -depth / 2, 0), new(width / 2, -depth / 2, 0), new(width / 2, depth / 2, 0), new(-width / 2, depth / 2, 0)]);

    public Vector3[][] PlacedIn(Frame frame) => Array.ConvertAll(Rings, frame.Points);

    /// <summary>Moves every point, and drops the result back on the XY plane.</summary>
    public Figure Map(Func<Vector3, Vector3> move)
    {
        var rings = Array.ConvertAll(Rings, ring => Array.ConvertAll(ring, point => move(point).Flat()));
        return new(rings[0], rings.Length > 1 ? rings[1..] : null);
    }

    public bool Contains(Vector3 point) => Rings.Count(ring => Polyline.Encloses(ring, point)) % 2 == 1;

    /// <summary>The distances along a line at which it crosses an edge, in rising order.</summary>
    public IEnumerable<double> Crossings(Vector3 origin, Vector3 direction)
    {
        var line = Frame.About(origin, Vector3.UnitZ, direction);
        return Edges
            .Select(edge => (From: line.Local(edge.From), To: line.Local(edge.To)))
            .Where(edge => edge.From.Y > 0 != edge.To.Y > 0)
            .Select(edge => edge.From.X + (edge.To.X - edge.From.X) * edge.From.Y / (edge.From.Y - edge.To.Y))
            .Order();
    }

    private static Vector3[] Wound(Vector3[] ring, int sign) => Polyline.AreaVector(ring).Z * sign < 0 ? Polyline.Reversed(ring) : ring;
}
