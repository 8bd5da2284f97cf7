using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;

namespace RevitFrameStability.Core.Mesh.Plates;

/// <summary>Triangulates a plan's points along its edges, and keeps the triangles that are slab.</summary>
internal sealed class PlateMesher
{
    /// <summary>Two triangles make a quadrilateral where the cosine of each of its angles is within this.</summary>
    private const double Squareness = 0.7;

    /// <summary>A triangle lower than this share of the gap is left out where it lies on the rim.</summary>
    private const double Flat = 0.45;

    private readonly PlatePlan _plan;
    private readonly PlanEdges _edges;
    private readonly PlanPoints _points;
    private readonly Dictionary<(int, int), Hold> _sides = [];

    private PlateMesher(PlatePlan plan)
    {
        (_plan, _edges) = (plan, new(plan));
        _points = new(plan, _edges);
    }

    public static PlateMesh Mesh(PlatePlan plan)
    {
        var pose = PlanPose.Of(plan);
        return pose.Back(new PlateMesher(pose.Plan).Mesh());
    }

    private PlateMesh Mesh()
    {
        Hold[] holds = [.. _points.All.Select(_edges.HoldAt)];
        var triangles = _points.All.Count < 3 ? [] : Held(InSlab(Triangulate()), holds);
        var used = triangles.SelectMany(triangle => triangle).Union(UnderLedges(holds)).Order().ToList();
        var numbers = used.Select((point, number) => (point, number)).ToDictionary();
        int[] Renumbered(int[] cell) => Array.ConvertAll(cell, point => numbers[point]);
        var cells = Paired(triangles).ConvertAll(Renumbered);
        return new(used.ConvertAll(At), used.ConvertAll(point => holds[point]), triangles.ConvertAll(Renumbered), cells)
        {
            Sides = _sides
                .Where(side => numbers.ContainsKey(side.Key.Item1) && numbers.ContainsKey(side.Key.Item2))
                .ToDictionary(side => (numbers[side.Key.Item1], numbers[side.Key.Item2]), side => side.Value),
        };
    }

    /// <summary>Slab that lies wholly over a beam or wall has no cell, so the points of that member take its load themselves.</summary>
    private IEnumerable<int> UnderLedges(Hold[] holds)
    {
        var reach = new IndexedPointInAreaLocator(_edges.Slab.Grown(_plan.Gap));
        return Enumerable
            .Range(0, holds.Length)
            .Where(point => holds[point].Kind is HoldKind.Wall or HoldKind.Beam && reach.Locate(At(point).AsCoordinate()) != Location.Exterior);
    }

    private Point2 At(int point) => _points.All[point];

    private Point2 CentreOf(int[] triangle) => (At(triangle[0]) + At(triangle[1]) + At(triangle[2])) / 3;

    private List<int[]> Triangulate()
    {
        var triangulation = new ConstrainedTriangulation(_points.All);
        foreach (var (edge, chain) in _edges.All.Zip(_points.Chains))
        {
            foreach (var (from, to) in chain.Zip(chain.Skip(1)))
            {
                triangulation.Force(from, to);
                _sides.TryAdd(PlateMesh.SideOf(from, to), edge.Hold);
            }
        }

        triangulation.Restore();
        return triangulation.Triangles();
    }

    /// <summary>
    /// A triangle over a beam or wall is what its neighbours on that side of the axis are, whether the slab is drawn to that member's
    /// near face or its far one.
    /// </summary>
    private List<int[]> InSlab(List<int[]> triangles)
    {
        var leftOf = LeftOf(triangles);
        var centres = triangles.ConvertAll(CentreOf);
        var isSlab = centres.ConvertAll(centre => _edges.IsInDoubt(centre) ? (bool?)null : _edges.InSlab(centre));
        bool FacesOutside(int triangle) =>
            PlateMesh.SidesOf(triangles[triangle]).Any(side => IsOpen(side) && !leftOf.ContainsKey((side.To, side.From)));
        foreach (var triangle in Enumerable.Range(0, triangles.Count).Where(triangle => isSlab[triangle] is null && FacesOutside(triangle)))
            isSlab[triangle] = false;

        var known = new Queue<int>(Enumerable.Range(0, triangles.Count).Where(triangle => isSlab[triangle] is not null));
        while (known.TryDequeue(out var triangle))
        {
            foreach (var side in PlateMesh.SidesOf(triangles[triangle]).Where(IsOpen))
            {
                if (!leftOf.TryGetValue((side.To, side.From), out var next) || isSlab[next.Triangle] is not null)
                    continue;
                isSlab[next.Triangle] = isSlab[triangle];
                known.Enqueue(next.Triangle);
            }
        }

        bool[] isKept = [.. centres.Select((centre, i) => (isSlab[i] ?? _edges.InSlab(centre)) && _edges.HeadAt(centre, 0) is null)];
        bool IsOnTheRim(int[] triangle) =>
            PlateMesh.SidesOf(triangle).Any(side => !leftOf.TryGetValue((side.To, side.From), out var next) || !isKept[next.Triangle]);
        return [.. triangles.Where((triangle, i) => isKept[i] && !(IsFlat(triangle) && IsOnTheRim(triangle)))];
    }

    private bool IsOpen((int From, int To) side) => !_sides.ContainsKey(PlateMesh.SideOf(side.From, side.To));

    private bool IsFlat(int[] triangle)
    {
        var (a, b, c) = (At(triangle[0]), At(triangle[1]), At(triangle[2]));
        var longest = Math.Max(a.DistanceTo(b), Math.Max(b.DistanceTo(c), c.DistanceTo(a)));
        return (b - a).Cross(c - a) < Flat * _plan.Gap * longest;
    }

    private List<int[]> Held(List<int[]> triangles, Hold[] holds)
    {
        if (_plan.KeepsLoosePieces)
            return triangles;
        var pieces = new DisjointSets();
        foreach (var triangle in triangles)
            Array.ForEach(triangle, point => pieces.Join(triangle[0], point));
        var held = Enumerable.Range(0, holds.Length).Where(point => holds[point].Kind != HoldKind.None).Select(pieces.Root).ToHashSet();
        return triangles.FindAll(triangle => held.Contains(pieces.Root(triangle[0])));
    }

    /// <summary>For each directed side, the triangle on its left and that triangle's third corner.</summary>
    private static Dictionary<(int, int), (int Triangle, int Apex)> LeftOf(List<int[]> triangles)
    {
        var sides = new Dictionary<(int, int), (int, int)>(3 * triangles.Count);
        for (var number = 0; number < triangles.Count; number++)
        {
            var triangle = triangles[number];
            for (var i = 0; i < 3; i++)
                sides[(triangle[i], triangle[(i + 1) % 3])] = (number, triangle[(i + 2) % 3]);
        }

        return sides;
    }

    private List<int[]> Paired(List<int[]> triangles)
    {
        var leftOf = LeftOf(triangles);
        var pairs = new List<(double Skew, int First, int Second, int[] Corners)>();
        foreach (var ((from, to), left) in leftOf)
        {
            if (from > to || !IsOpen((from, to)) || !leftOf.TryGetValue((to, from), out var right))
                continue;
            int[] corners = [from, right.Apex, to, left.Apex];
            if (Skew(corners) is var skew and < Squareness)
                pairs.Add((Math.Round(skew, 3), left.Triangle, right.Triangle, corners));
        }

        var isPaired = new bool[triangles.Count];
        var cells = new List<int[]>();
        foreach (var (_, first, second, corners) in pairs.OrderBy(pair => pair.Skew))
        {
            if (isPaired[first] || isPaired[second])
                continue;
            isPaired[first] = isPaired[second] = true;
            cells.Add(FromLowestCorner(corners));
        }

        return [.. cells, .. triangles.Where((_, number) => !isPaired[number])];
    }

    /// <summary>Equal cells that start at the same corner share their matrices in the solver.</summary>
    private int[] FromLowestCorner(int[] corners)
    {
        var first = Array.IndexOf(corners, corners.MinBy(corner => At(corner).Dot(new(1, 0.9))));
        return [.. corners[first..], .. corners[..first]];
    }

    /// <summary>The largest cosine of a corner; 1 where the quadrilateral is not convex.</summary>
    private double Skew(int[] corners)
    {
        var largest = 0.0;
        for (var i = 0; i < 4; i++)
        {
            var (into, onwards) = (At(corners[(i + 1) % 4]) - At(corners[i]), At(corners[(i + 2) % 4]) - At(corners[(i + 1) % 4]));
            largest = Math.Max(largest, into.Cross(onwards) > 0 ? Math.Abs(into.Dot(onwards)) / (into.Length * onwards.Length) : 1);
        }

        return largest;
    }
}
