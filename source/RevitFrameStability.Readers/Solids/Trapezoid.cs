using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Solids;

/// <summary>A piece of a plane figure between two values of X. Z is carried along the edges that bound it.</summary>
internal readonly record struct Trapezoid(Vector3 LowLeft, Vector3 LowRight, Vector3 HighRight, Vector3 HighLeft)
{
    private const double Tolerance = 1e-7;

    public double Width => LowRight.X - LowLeft.X;

    public double MeanHeight => (HighLeft.Y - LowLeft.Y + HighRight.Y - LowRight.Y) / 2;

    /// <summary>The part between two values of X.</summary>
    public Trapezoid Between(double left, double right)
    {
        (left, right) = (Math.Max(left, LowLeft.X), Math.Min(right, LowRight.X));
        var (low, high) = ((LowLeft, LowRight), (HighLeft, HighRight));
        return new(At(low, left), At(low, right), At(high, right), At(high, left));
    }

    /// <summary>Cuts up what an odd number of the rings enclose. Unlike ear clipping, this cannot fail on rings that touch.</summary>
    public static List<Trapezoid> Fill(IReadOnlyList<Vector3[]> rings, Effort effort)
    {
        var edges = rings
            .SelectMany(Polyline.Edges)
            .Select(edge => edge.From.X <= edge.To.X ? edge : (From: edge.To, To: edge.From))
            .ToArray();
        var stations = edges.SelectMany(edge => new[] { edge.From.X, edge.To.X }).Distinct().Order().ToList();
        effort.Spend((long)edges.Length * stations.Count);
        var pieces = new List<Trapezoid>();
        var begun = new Dictionary<(int Low, int High), int>();
        var crossing = new List<(double Y, int Edge)>();
        foreach (var (left, right) in stations.Zip(stations.Skip(1)).Where(band => band.Second - band.First > Tolerance))
        {
            FindCrossings(edges, (left + right) / 2, crossing);
            effort.Spend(20L * crossing.Count);
            for (var i = 1; i < crossing.Count; i += 2)
            {
                var pair = (crossing[i - 1].Edge, crossing[i].Edge);
                var (low, high) = (edges[pair.Item1], edges[pair.Item2]);
                if (begun.TryGetValue(pair, out var index) && left - pieces[index].LowRight.X < 10 * Tolerance)
                {
                    pieces[index] = pieces[index] with { LowRight = At(low, right), HighRight = At(high, right) };
                    continue;
                }

                effort.Spend(Effort.PerFace);
                begun[pair] = pieces.Count;
                pieces.Add(new(At(low, left), At(low, right), At(high, right), At(high, left)));
            }
        }

        return pieces;
    }

    private static void FindCrossings((Vector3 From, Vector3 To)[] edges, double x, List<(double Y, int Edge)> crossing)
    {
        crossing.Clear();
        for (var i = 0; i < edges.Length; i++)
        {
            if (edges[i].From.X < x && x < edges[i].To.X)
                crossing.Add((Math.Round(At(edges[i], x).Y, 9), i));
        }

        crossing.Sort();
    }

    private static Vector3 At((Vector3 From, Vector3 To) edge, double x) =>
        edge.From + (edge.To - edge.From) * ((x - edge.From.X) / (edge.To.X - edge.From.X));
}
