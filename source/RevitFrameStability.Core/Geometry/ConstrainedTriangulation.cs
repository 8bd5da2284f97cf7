using NetTopologySuite.Algorithm;
using NetTopologySuite.Triangulate;
using RevitFrameStability.Core.Buildings;

namespace RevitFrameStability.Core.Geometry;

/// <summary>
/// A Delaunay triangulation into which edges are forced by flipping (Sloan 1993). NetTopologySuite's own conforming
/// triangulation adds points on the edges, which would leave them hanging on the walls and beams that the edges stand for.
/// </summary>
internal sealed class ConstrainedTriangulation
{
    private readonly List<Point2> _points;
    private readonly int _realPoints;

    // For each directed edge, the third corner of the anticlockwise triangle on its left.
    private readonly Dictionary<(int From, int To), int> _apex = [];
    private readonly List<int>[] _neighbours;
    private readonly HashSet<(int, int)> _forced = [];

    /// <param name="points">No two alike.</param>
    public ConstrainedTriangulation(IReadOnlyList<Point2> points)
    {
        _realPoints = points.Count;
        var box = Box.Around(points, default);
        var plan = box.Plan(Math.Max(box.X.Length, box.Y.Length) + 1);

        // Four far corners keep the real points off the hull, which the library does not always close.
        _points = [.. points, new(plan.MinX, plan.MinY), new(plan.MaxX, plan.MinY), new(plan.MaxX, plan.MaxY), new(plan.MinX, plan.MaxY)];
        _neighbours = [.. _points.Select(_ => new List<int>())];
        var indexOf = _points.Select((point, index) => (point, index)).ToDictionary(pair => pair.point, pair => pair.index);
        var builder = new DelaunayTriangulationBuilder();
        builder.SetSites([.. _points.Select(Polygons.AsCoordinate)]);
        foreach (var triangle in builder.GetSubdivision().GetTriangleVertices(false))
        {
            var (a, b, c) = (
                indexOf[new(triangle[0].X, triangle[0].Y)],
                indexOf[new(triangle[1].X, triangle[1].Y)],
                indexOf[new(triangle[2].X, triangle[2].Y)]
            );
            if (Side(a, b, c) >= 0)
                Add(a, b, c);
            else
                Add(a, c, b);
        }
    }

    /// <summary>Forces an edge, unless it crosses one that was forced before. It is split at any point that it meets.</summary>
    public void Force(int from, int to)
    {
        while (from != to)
        {
            var (crossed, reached) = Walk(from, to);
            if (reached < 0 || crossed.Any(IsForced) || !FlipAway(crossed, from, reached))
                return;
            _forced.Add(Undirected((from, reached)));
            from = reached;
        }
    }

    /// <summary>
    /// Flips every edge that is not forced until it is Delaunay (Lawson 1977). Forcing spoils that, and so does the library where
    /// points lie almost in line.
    /// </summary>
    public void Restore()
    {
        var doubtful = new Stack<(int A, int B)>(_apex.Keys.Where(edge => edge.From < edge.To));
        while (doubtful.TryPop(out var edge))
        {
            var (a, b) = edge;
            if (!_apex.TryGetValue((a, b), out var c) || !_apex.TryGetValue((b, a), out var d) || !IsTooLong(a, b, c, d) || IsForced(edge))
                continue;
            if (!TryFlip(a, b, c, d))
                continue;
            foreach (var side in new[] { (a, c), (c, b), (b, d), (d, a) })
                doubtful.Push(side);
        }
    }

    /// <summary>Anticlockwise. Those at the hull of the points may be missing.</summary>
    public List<int[]> Triangles()
    {
        var triangles = new List<int[]>();
        for (var first = 0; first < _realPoints; first++)
        {
            foreach (var second in _neighbours[first].Order())
            {
                if (_apex[(first, second)] is var third && Math.Min(second, third) > first && Math.Max(second, third) < _realPoints)
                    triangles.Add([first, second, third]);
            }
        }

        return triangles;
    }

    private static (int, int) Undirected((int A, int B) edge) => edge.A < edge.B ? edge : (edge.B, edge.A);

    private bool IsForced((int, int) edge) => _forced.Contains(Undirected(edge));

    /// <summary>The edges crossed from a point towards another, up to the first point met.</summary>
    private (List<(int, int)> Crossed, int Reached) Walk(int from, int to)
    {
        var crossed = new List<(int, int)>();
        foreach (var next in _neighbours[from])
        {
            if (next == to || (Side(from, to, next) == 0 && (_points[next] - _points[from]).Dot(_points[to] - _points[from]) > 0))
                return (crossed, next);
        }

        var right = _neighbours[from].FirstOrDefault(next => Side(from, to, next) < 0 && Side(from, to, _apex[(from, next)]) > 0, -1);
        if (right < 0)
            return (crossed, -1);
        var left = _apex[(from, right)];
        while (_apex.TryGetValue((left, right), out var apex))
        {
            crossed.Add((right, left));
            var side = Side(from, to, apex);
            if (side == 0)
                return (crossed, apex);
            (left, right) = side > 0 ? (apex, right) : (left, apex);
        }

        return (crossed, -1);
    }

    private bool FlipAway(List<(int, int)> crossed, int from, int to)
    {
        var queue = new Queue<(int A, int B)>(crossed);
        for (var tries = 10 * crossed.Count * crossed.Count; tries > 0 && queue.TryDequeue(out var edge); tries--)
        {
            var (c, d) = (_apex[(edge.A, edge.B)], _apex[(edge.B, edge.A)]);
            if (!TryFlip(edge.A, edge.B, c, d))
            {
                queue.Enqueue(edge);
                continue;
            }

            if (Side(from, to, c) * Side(from, to, d) < 0)
                queue.Enqueue((c, d));
        }

        return queue.Count == 0;
    }

    /// <summary>Whether the angles at c and d, opposite an edge, add up to clearly more than a half turn.</summary>
    private bool IsTooLong(int a, int b, int c, int d)
    {
        const double tie = 1e-6;
        var (ca, cb, da, db) = (_points[a] - _points[c], _points[b] - _points[c], _points[a] - _points[d], _points[b] - _points[d]);
        return Math.Atan2(Math.Abs(ca.Cross(cb)), ca.Dot(cb)) + Math.Atan2(Math.Abs(da.Cross(db)), da.Dot(db)) > Math.PI + tie;
    }

    /// <summary>Replaces the edge from a to b by that between the apexes on its left and its right, if the two cross.</summary>
    private bool TryFlip(int a, int b, int c, int d)
    {
        if (Side(c, d, a) * Side(c, d, b) >= 0)
            return false;
        Remove(a, b);
        Remove(b, a);
        Add(a, d, c);
        Add(b, c, d);
        return true;
    }

    private int Side(int a, int b, int c) =>
        (int)Orientation.Index(_points[a].AsCoordinate(), _points[b].AsCoordinate(), _points[c].AsCoordinate());

    private void Add(int a, int b, int c)
    {
        foreach (var (from, to, apex) in new[] { (a, b, c), (b, c, a), (c, a, b) })
        {
            if (!_apex.ContainsKey((from, to)))
                _neighbours[from].Add(to);
            _apex[(from, to)] = apex;
        }
    }

    private void Remove(int from, int to)
    {
        _apex.Remove((from, to));
        _neighbours[from].Remove(to);
    }
}
