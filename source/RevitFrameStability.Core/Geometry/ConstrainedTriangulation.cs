using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using RevitFrameStability.Core.Buildings;

namespace RevitFrameStability.Core.Geometry;

/// <summary>
/// A Delaunay triangulation into which edges are forced by flipping (Sloan 1993). NetTopologySuite's own fails on rows of points that
/// are almost in line, as those of a turned grid are, so only its exact test of orientation is used.
/// </summary>
internal sealed class ConstrainedTriangulation
{
    private readonly List<Point2> _points;
    private readonly Coordinate[] _coordinates;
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

        // Four far corners keep the real points off the hull.
        _points = [.. points, new(plan.MinX, plan.MinY), new(plan.MaxX, plan.MinY), new(plan.MaxX, plan.MaxY), new(plan.MinX, plan.MaxY)];
        _coordinates = [.. _points.Select(Polygons.AsCoordinate)];
        _neighbours = [.. _points.Select(_ => new List<int>())];
        Add(_realPoints, _realPoints + 1, _realPoints + 2);
        Add(_realPoints, _realPoints + 2, _realPoints + 3);
        var doubtful = new Stack<(int, int)>();
        for (var point = 0; point < _realPoints; point++)
            Insert(point, point == 0 ? _realPoints : point - 1, doubtful);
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

    /// <summary>Makes the edges that are not forced Delaunay again.</summary>
    public void Restore() => Legalise(new(_apex.Keys.Where(edge => edge.From < edge.To)));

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

    /// <param name="near">A point that is in already, from which to search.</param>
    private void Insert(int point, int near, Stack<(int, int)> doubtful)
    {
        var (a, b, c) = Locate(point, near);
        List<(int From, int To)> cavity = [(a, b), (b, c), (c, a)];
        if (cavity.FindIndex(edge => Side(edge.From, edge.To, point) == 0) is >= 0 and var onEdge)
        {
            var (from, to) = cavity[onEdge];
            var beyond = _apex[(to, from)];
            Remove(from, to);
            Remove(to, from);
            cavity[onEdge] = (from, beyond);
            cavity.Add((beyond, to));
        }

        foreach (var edge in cavity)
        {
            Add(edge.From, edge.To, point);
            doubtful.Push(edge);
        }

        Legalise(doubtful);
    }

    /// <summary>Walks towards a point. Where either of two edges leads on, the choice varies, so that the walk cannot go round in a ring.</summary>
    private (int, int, int) Locate(int point, int near)
    {
        var (a, b) = (near, _neighbours[near][0]);
        if (Side(a, b, point) < 0)
            (a, b) = (b, a);
        for (var step = 0u; ; step++)
        {
            var c = _apex[(a, b)];
            var (pastFirst, pastSecond) = (Side(b, c, point) < 0, Side(c, a, point) < 0);
            if (!pastFirst && !pastSecond)
                return (a, b, c);
            (a, b) = pastFirst && (!pastSecond || uint.IsEvenInteger(uint.PopCount(step))) ? (c, b) : (a, c);
        }
    }

    /// <summary>Lawson's flips, from some edges outwards.</summary>
    private void Legalise(Stack<(int A, int B)> doubtful)
    {
        while (doubtful.TryPop(out var edge))
        {
            var (a, b) = edge;
            var isInner = _apex.TryGetValue((a, b), out var c) & _apex.TryGetValue((b, a), out var d);
            if (!isInner || !IsTooLong(a, b, c, d) || IsForced(edge) || !TryFlip(a, b, c, d))
                continue;
            foreach (var side in (ReadOnlySpan<(int, int)>)[(a, c), (c, b), (b, d), (d, a)])
                doubtful.Push(side);
        }
    }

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

    private int Side(int a, int b, int c) => (int)Orientation.Index(_coordinates[a], _coordinates[b], _coordinates[c]);

    private void Add(int a, int b, int c)
    {
        foreach (var (from, to, apex) in (ReadOnlySpan<(int, int, int)>)[(a, b, c), (b, c, a), (c, a, b)])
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
