using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Lines;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Core.Structure;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Sections;
using Profile = RevitFrameStability.Solver.Sections.SectionShape;

namespace RevitFrameStability.Core.Mesh.Walls;

/// <summary>A run of cells of like walls, between two lines and two rows of its grid.</summary>
internal sealed record WallPatch(WallGrid Grid, (int From, int To) Lines, (int From, int To) Rows)
{
    /// <summary>The one at the middle of its foot.</summary>
    public Wall Wall =>
        Grid[
            WallGrid.Range(Lines.From, Lines.To - 1).Last(i => Grid.Lines[i] <= (Grid.Lines[Lines.From] + Grid.Lines[Lines.To]) / 2),
            Rows.From
        ]!;

    public IEnumerable<Wall> Walls =>
        WallGrid
            .Range(Lines.From, Lines.To - 1)
            .SelectMany(i => WallGrid.Range(Rows.From, Rows.To - 1).Select(j => Grid[i, j]))
            .OfType<Wall>()
            .Distinct<Wall>(ReferenceEqualityComparer.Instance);

    /// <summary>The drawn walls that it passes through.</summary>
    public List<Wall> Pieces => [.. Walls.SelectMany(wall => Sources.Within(wall, Plan, Heights))];

    public Segment2 Plan => new(Grid.Sheet.Line.At(Grid.Lines[Lines.From]), Grid.Sheet.Line.At(Grid.Lines[Lines.To]));

    public Interval Heights => new(Grid.Rows.Elevations[Rows.From], Grid.Rows.Elevations[Rows.To]);

    public Axes UprightAxes => new(Vector3.UnitZ, Plan.Direction.Left.At(0) * -1, Plan.Direction.At(0));

    public Axes LevelAxes => new(Plan.Direction.At(0), Plan.Direction.Left.At(0), Vector3.UnitZ);
}

/// <summary>What the two ways of modelling walls share: adding elements, and describing the piers and cores that they make.</summary>
internal abstract class WallElements(Joints joints, List<AnalyticalBar> bars)
{
    protected static readonly Axes CoreAxes = new(Vector3.UnitZ, Vector3.UnitX, Vector3.UnitY);

    /// <summary>A core has the same few plans in storey after storey.</summary>
    private readonly List<(List<(WallGrid, (int, int), double)> Plan, Profile Section)> _sections = [];

    protected Joints Joints => joints;

    protected List<WallPier> Piers { get; } = [];

    protected List<WallLintel> Lintels { get; } = [];

    protected List<CoreStorey> Cores { get; } = [];

    protected List<IReadOnlyList<WallSlice>> Slices { get; } = [];

    public WallSections Add(WallLayout layout)
    {
        layout.Cores.ForEach(Add);
        AddJoints(layout);
        return new(Piers, Lintels, Cores) { Slices = Slices };
    }

    protected abstract void Add(List<WallGrid> core);

    protected virtual void AddJoints(WallLayout layout) { }

    /// <returns>Null where both ends are in one rigid body, so that the bar would do nothing.</returns>
    protected ElementId? AddBar(AnalyticalBar bar)
    {
        if (joints.Master(bar.Start) == joints.Master(bar.End))
            return null;
        bars.Add(bar);
        return new(ElementType.Bar, bars.Count - 1);
    }

    protected void AddPier(WallPatch patch, List<WallGrid> core, IEnumerable<(ElementId, int)> foot, IEnumerable<(ElementId, int)> head)
    {
        var (grid, heights, middle) = (patch.Grid, patch.Heights, patch.Plan.Middle);
        var ends = grid
            .Sheet.Panels.Where(panel => panel.Plan.DistanceTo(middle) <= Tolerances.Snap)
            .Select(panel => panel.Wall.Heights())
            .ToList();
        var (bottom, top) = (ends.Select(end => end.From).Append(heights.From).Min(), ends.Select(end => end.To).Append(heights.To).Max());
        var floors = grid.Sheet.FloorRows;
        var held = new Interval(
            floors.Where(z => z <= heights.From + WallRows.ClosestLines).Append(bottom).Max(),
            floors.Where(z => z >= heights.To - WallRows.ClosestLines).Append(top).Min()
        );
        var headIsFree = !floors.Concat(grid.Sheet.JointRows).Any(z => Math.Abs(z - held.To) <= WallRows.ClosestLines);
        int[] edges = [patch.Lines.From, patch.Lines.To];
        var (lower, upper) = (grid.RowAt(held.From), grid.RowAt(held.To));
        Piers.Add(
            new(
                patch.Wall,
                patch.Plan,
                new(middle.At(heights.From), patch.UprightAxes, true, [.. foot]),
                new(middle.At(heights.To), patch.UprightAxes, false, [.. head]),
                held,
                headIsFree,
                (
                    HasCrossWall(grid, patch.Plan.Start, patch.Rows.From, core),
                    HasCrossWall(grid, patch.Plan.End, patch.Rows.From, core)
                )
            )
            {
                Walls = [.. patch.Walls],
                Pieces = patch.Pieces,
                Edges =
                [
                    .. edges
                        .Where(i => grid.HasNode(i, lower) && grid.HasNode(i, upper))
                        .Select(i => (grid.Node(i, lower), grid.Node(i, upper))),
                ],
            }
        );
    }

    /// <summary>The sections that touching patches of walls make together, each with its patches.</summary>
    protected IEnumerable<(Profile Section, List<WallPatch> Patches)> JoinedSections(IEnumerable<WallPatch> patches)
    {
        foreach (var joined in DisjointSets.Group([.. patches], (a, b) => Footprint(a).IsNear(Footprint(b), Tolerances.Touch)))
        {
            var plan = joined.ConvertAll(patch => (patch.Grid, patch.Lines, patch.Wall.Thickness));
            var known = _sections.Find(section => section.Plan.SequenceEqual(plan)).Section;
            if (known is null)
                _sections.Add((plan, known = SectionOf(joined)));
            yield return (known, joined);
        }
    }

    protected static Point2 CentroidOf(Profile section) => new(section.Centroid.Y, section.Centroid.Z);

    protected static List<Wall> WallsOf(IEnumerable<WallPatch> patches) =>
        [.. patches.SelectMany(patch => patch.Walls).DistinctBy(wall => wall.Id)];

    protected static List<Wall> PiecesOf(IEnumerable<WallPatch> patches) =>
        [.. patches.SelectMany(patch => patch.Pieces).DistinctBy(wall => wall.Id)];

    private static Profile SectionOf(List<WallPatch> joined)
    {
        // Mid-planes meet at a point, which leaves a notch outside each corner; a cross wall's half thickness fills it.
        var corners = joined.SelectMany(patch =>
            joined
                .Where(other => other.Grid != patch.Grid)
                .Select(other => Lengthened(patch, other.Wall.Thickness / 2).ClippedTo(Lengthened(other, patch.Wall.Thickness / 2)))
        );
        var outline = Polygons
            .Union(joined.Select(Footprint).Concat(corners).Select(part => part.Grown(Tolerances.Touch)))
            .Grown(-Tolerances.Touch);
        var rings = NetTopologySuite
            .Simplify.TopologyPreservingSimplifier.Simplify(outline.Parts().MaxBy(part => part.Area), 0.001)
            .Rings()
            .Select(ring => ring.Select(point => new SectionPoint(point.X, point.Y)))
            .ToList();
        return Profile.Polygon(rings[0], rings.Skip(1));
    }

    private static NetTopologySuite.Geometries.Polygon Footprint(WallPatch patch) => Lengthened(patch, 0);

    private static NetTopologySuite.Geometries.Polygon Lengthened(WallPatch patch, double by) =>
        Polygons.Of(new Segment2(patch.Plan.At(-by), patch.Plan.At(patch.Plan.Length + by)).Strip(patch.Wall.Thickness));

    private static bool HasCrossWall(WallGrid grid, Point2 edge, int row, List<WallGrid> core) =>
        core.Any(other =>
            other.Sheet.Line.SineTo(grid.Sheet.Line) > 0.7
            && other.LineAt(other.Sheet.Line.PositionOf(edge)) is var i
            && other.PointAt(i, row).Plan().DistanceTo(edge) <= WallRows.ClosestLines
            && (other[i, row] ?? other[i - 1, row]) is not null
        );
}
