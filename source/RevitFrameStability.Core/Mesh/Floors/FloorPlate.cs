using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Framing;
using RevitFrameStability.Core.Mesh.Lines;
using RevitFrameStability.Core.Mesh.Walls;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Mesh.Floors;

/// <summary>The slabs of one floor, and the members that touch them.</summary>
internal sealed class FloorPlate : Plate
{
    private readonly Skeleton _skeleton;

    private FloorPlate(IReadOnlyList<FloorSlab> slabs, IEnumerable<object> members, Skeleton skeleton)
    {
        (Slabs, _skeleton) = (slabs, skeleton);
        var touching = members.ToList();
        (Columns, Beams, Walls) = ([.. touching.OfType<ColumnLine>()], [.. touching.OfType<BeamLine>()], [.. touching.OfType<WallPanel>()]);
        Region = Joined(slabs.Select(slab => slab.Region));
        foreach (var column in Columns)
            column.NodeAt(Plane);
    }

    public double Plane => Slabs[0].Plane;

    public override Region Region { get; }

    /// <summary>The nodes of those members that lie in the slabs, or as near as the members' own size allows.</summary>
    public IEnumerable<int> Nodes =>
        Columns
            .Select(NodeOf)
            .Concat(Beams.SelectMany(beam => beam.Nodes.Where(node => IsNear(node, beam.Size.Width))))
            .Concat(Walls.SelectMany(panel => RunsOf(panel).SelectMany(run => run).Where(node => IsNear(node, panel.Wall.Thickness))))
            .Distinct();

    public static List<FloorPlate> Of(IEnumerable<FloorSlab> slabs, Skeleton skeleton) =>
        [.. slabs.GroupBy(slab => slab.Plane).OrderBy(plane => plane.Key).SelectMany(plane => InPlane(ByPlace(plane), skeleton))];

    public override double ElevationAt(Point2 point) => Plane;

    public override int NodeOf(ColumnLine column) => column.NodeAt(Plane);

    public override IEnumerable<List<int>> RunsOf(WallPanel panel)
    {
        var grid = _skeleton.Walls.GridOf(panel);
        var (row, run) = (grid.RowAt(Plane), new List<int>());
        foreach (var line in grid.LinesIn(panel.Along).Where(line => grid.HasNode(line, row)))
        {
            run.Add(grid.Node(line, row));
            if ((grid[line, row] ?? grid[line, row - 1]) is not null)
                continue;
            yield return run;
            run = [];
        }

        yield return run;
    }

    public override Region FootprintOf(ColumnLine column) => column.Column.FootprintAt(Plane);

    /// <summary>
    /// Slabs are one floor where they touch, or touch the same beam or wall. A member belongs to the nearest slabs alone,
    /// so that nothing bridges a movement joint.
    /// </summary>
    private static IEnumerable<FloorPlate> InPlane(List<FloorSlab> slabs, Skeleton skeleton)
    {
        var index = new SpaceIndex<FloorSlab>(slabs, slab => slab.Region.Bounds(default));
        var floors = new DisjointSets();
        for (var i = 0; i < slabs.Count; i++)
        {
            foreach (
                var j in index
                    .IndicesNear(slabs[i].Region.Bounds(default), Tolerances.Touch)
                    .Where(j => j > i && slabs[i].Region.IsNear(slabs[j].Region, Tolerances.Touch))
            )
                floors.Join(i, j);
        }

        var members = new List<(object Member, int Slab)>();
        foreach (var (member, footprint) in Candidates(slabs, skeleton))
        {
            var near = index
                .IndicesNear(footprint.Bounds(default), Tolerances.ShortestBar)
                .Select(i => (Slab: i, Distance: slabs[i].Region.GapTo(footprint)))
                .Where(found => found.Distance <= Tolerances.ShortestBar)
                .OrderBy(found => found.Distance)
                .ToList();
            if (near.Count == 0)
                continue;
            members.Add((member, near[0].Slab));
            foreach (
                var (slab, _) in near.Where(found => member is not ColumnLine && found.Distance <= near[0].Distance + Tolerances.Touch)
            )
                floors.Join(near[0].Slab, slab);
        }

        var byFloor = members.ToLookup(found => floors.Root(found.Slab), found => found.Member);
        return Enumerable
            .Range(0, slabs.Count)
            .GroupBy(floors.Root)
            .Select(floor => new FloorPlate([.. floor.Select(i => slabs[i])], byFloor[floor.Key], skeleton));
    }

    /// <summary>Like floors list their slabs alike, whatever those are named.</summary>
    private static List<FloorSlab> ByPlace(IEnumerable<FloorSlab> slabs) => [.. slabs.OrderBy(slab => PlateLayout.Order(slab.Region.Centre()))];

    private static IEnumerable<(object Member, Region Footprint)> Candidates(List<FloorSlab> slabs, Skeleton skeleton)
    {
        var z = slabs[0].Plane;
        var box = Box.Around([.. slabs.SelectMany(slab => slab.Region.Envelope.Corners())], new(z, z));
        var reach = box with { Z = new(z - Tolerances.Step, z + Tolerances.Step) };
        return
        [
            .. skeleton.Columns.Near(box, Tolerances.ShortestBar).Select(column => ((object)column, column.Column.FootprintAt(z))),
            .. skeleton
                .Beams.Near(reach, Tolerances.EndOverlap)
                .Where(beam => beam.Plane == z)
                .Select(beam => ((object)beam, beam.Beam.Footprint())),
            .. skeleton.Walls.Panels.Near(box, Tolerances.ShortestBar).Select(panel => ((object)panel, panel.Wall.Footprint())),
        ];
    }

    private bool IsNear(int node, double size) => Region.IsNear(_skeleton.Joints[node].Plan(), size + Tolerances.ShortestBar);
}
