using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Lines;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Shapes;
using Profile = RevitFrameStability.Solver.Sections.SectionShape;

namespace RevitFrameStability.Core.Mesh.Floors;

/// <summary>The cells of one floor, conforming with its beams, walls, columns and openings.</summary>
internal sealed class SlabMesh
{
    /// <summary>Two triangles make a quadrilateral where the cosine of each of its angles is within this.</summary>
    private const double Squareness = 0.7;

    private const double ThinnestTriangle = 0.002;

    private readonly Joints _joints;
    private readonly List<SlabCell> _triangles = [];
    private readonly HashSet<(int, int)> _forced = [];

    public SlabMesh(Plate plate, Joints joints, double size)
    {
        _joints = joints;
        var plan = new SlabMeshPlan(plate, joints, size);
        var (nodes, vertexOf) = Vertices(plan.Nodes);
        if (nodes.Count < 3)
            return;
        var triangulation = new ConstrainedTriangulation([.. nodes.Select(At)]);
        var links = plan
            .Nodes.Where(node => vertexOf.ContainsKey(joints.Master(node)))
            .Select(node => (First: joints.Master(node), Second: node));
        foreach (var (from, to) in plan.Lines.SelectMany(line => line.Zip(line.Skip(1))).Concat(links))
        {
            triangulation.Force(vertexOf[from], vertexOf[to]);
            _forced.Add(Undirected(nodes[vertexOf[from]], nodes[vertexOf[to]]));
        }

        var slabs = new SpaceIndex<FloorSlab>(plate.Slabs, slab => slab.Region.Bounds(default));
        var faces = triangulation
            .Faces()
            .Select(face => face.Select(triangle => triangle.Select(vertex => nodes[vertex]).ToArray()).ToList());
        foreach (var triangle in faces.SelectMany((face, number) => InSlab(face, number == 0, plan)).Where(IsUseful))
            _triangles.Add(new(triangle, Owner(slabs, Centre(triangle))));
    }

    public IReadOnlyList<SlabCell> Triangles => _triangles;

    /// <summary>Quadrilaterals wherever two triangles make a good one.</summary>
    public List<SlabCell> Cells()
    {
        var sides = new Dictionary<(int, int), (int Triangle, int Apex)>();
        foreach (var (triangle, number) in _triangles.Select((triangle, number) => (triangle.Nodes, number)))
        {
            for (var i = 0; i < 3; i++)
                sides[(triangle[i], triangle[(i + 1) % 3])] = (number, triangle[(i + 2) % 3]);
        }

        var pairs =
            from side in sides
            where side.Key.Item1 < side.Key.Item2 && !_forced.Contains(side.Key) && sides.ContainsKey((side.Key.Item2, side.Key.Item1))
            let other = sides[(side.Key.Item2, side.Key.Item1)]
            let quad = new[] { side.Key.Item1, other.Apex, side.Key.Item2, side.Value.Apex }
            let skew = Skew(quad)
            where skew < Squareness && ReferenceEquals(_triangles[side.Value.Triangle].Slab, _triangles[other.Triangle].Slab)
            orderby Math.Round(skew, 3)
            select (First: side.Value.Triangle, Second: other.Triangle, quad);
        var paired = new bool[_triangles.Count];
        var cells = new List<SlabCell>();
        foreach (var (first, second, quad) in pairs.Where(pair => !paired[pair.First] && !paired[pair.Second]))
        {
            paired[first] = paired[second] = true;
            cells.Add(new(quad, _triangles[first].Slab));
        }

        return [.. cells, .. _triangles.Where((_, number) => !paired[number])];
    }

    /// <summary>
    /// A bar along each side, as wide as the distance between the circumcentres beside it. On rectangles that is the usual grillage,
    /// with no diagonals; on any mesh the bars store the energy of the plate.
    /// </summary>
    public IEnumerable<AnalyticalBar> Grillage()
    {
        var strips =
            from triangle in _triangles
            from i in Enumerable.Range(0, 3)
            let a = triangle.Nodes[i]
            let b = triangle.Nodes[(i + 1) % 3]
            let apex = At(triangle.Nodes[(i + 2) % 3])
            let width = At(a).DistanceTo(At(b)) / 2 * (At(a) - apex).Dot(At(b) - apex) / (At(a) - apex).Cross(At(b) - apex)
            group (triangle.Slab, width) by (Side: Undirected(a, b), triangle.Slab.Id);
        var profiles = new Dictionary<(double, double), Profile>();
        foreach (var strip in strips)
        {
            var ((start, end), slab) = (strip.Key.Side, strip.First().Slab);
            var side = new Segment2(At(start), At(end));
            var width = Math.Round(Math.Min(strip.Sum(half => half.width), 10 * side.Length), 4);
            if (width < 0.01 * side.Length || _joints.Master(start) == _joints.Master(end))
                continue;
            if (!profiles.TryGetValue((width, slab.Thickness), out var profile))
                profiles[(width, slab.Thickness)] = profile = Profile.Rectangle(width, slab.Thickness);
            yield return new(start, end, BarRole.Grillage, slab, profile, side.Direction.Left.At(0));
        }
    }

    private static (int, int) Undirected(int a, int b) => a < b ? (a, b) : (b, a);

    private static Slab Owner(SpaceIndex<FloorSlab> slabs, Point2 point) =>
        slabs.Items.Count == 1
            ? slabs.Items[0].Slab
            : slabs.Near(Box.At(point, 0), 1).DefaultIfEmpty(slabs.Items[0]).MinBy(slab => slab.Region.Distance(point.AsGeometry()))!.Slab;

    private Point2 At(int node) => _joints[node].Plan();

    private Point2 Centre(int[] nodes) => nodes.Select(At).Mean();

    private double Area(int[] nodes) => (At(nodes[1]) - At(nodes[0])).Cross(At(nodes[2]) - At(nodes[0])) / 2;

    /// <summary>Nodes in one place, as of a beam's end and a wall that both follow a column, are one vertex.</summary>
    private (List<int> Nodes, Dictionary<int, int> VertexOf) Vertices(List<int> candidates)
    {
        var index = new SpaceIndex<int>(candidates, node => Box.At(At(node), 0));
        var (nodes, vertexOf) = (new List<int>(), new Dictionary<int, int>());
        foreach (var node in candidates)
        {
            var twin = index.Near(Box.At(At(node), 0), Tolerances.Touch / 2).FirstOrDefault(vertexOf.ContainsKey, -1);
            vertexOf[node] = twin >= 0 ? vertexOf[twin] : nodes.Count;
            if (twin < 0)
                nodes.Add(node);
        }

        return (nodes, vertexOf);
    }

    /// <summary>
    /// A triangle over a beam or wall is slab if the rest of its panel is, whether the slab is drawn to that member's near face or
    /// far.
    /// </summary>
    private IEnumerable<int[]> InSlab(List<int[]> face, bool outside, SlabMeshPlan plan)
    {
        var clear = face.Where(triangle => !plan.InMembers(Centre(triangle))).ToList();
        var balance = clear.Sum(triangle => plan.InSlab(Centre(triangle)) ? Area(triangle) : -Area(triangle));
        return face.Where(triangle =>
            Centre(triangle) is var centre && plan.InMembers(centre)
                ? !outside && (clear.Count == 0 ? plan.InSlab(centre) : balance > 0)
                : plan.InSlab(centre)
        );
    }

    private bool IsUseful(int[] triangle) =>
        triangle.Any(node => _joints.Master(node) != _joints.Master(triangle[0]))
        && 2 * Area(triangle) > ThinnestTriangle * Segment2.Around([.. triangle.Select(At)]).Max(side => side.Length);

    /// <summary>The largest cosine of a corner; 1 where the quadrilateral is not convex.</summary>
    private double Skew(int[] quad)
    {
        var sides = Segment2.Around([.. quad.Select(At)]).Select(side => side.Direction).ToList();
        return sides.Select((side, i) => side.Cross(sides[(i + 1) % 4]) > 0 ? Math.Abs(side.Dot(sides[(i + 1) % 4])) : 1).Max();
    }
}
