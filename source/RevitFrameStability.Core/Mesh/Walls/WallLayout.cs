using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Lines;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Core.Structure;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Mesh.Walls;

/// <summary>The end of a beam or column at a wall, which is held over a vertical line of wall nodes as deep as the member.</summary>
internal sealed record Embedment(LinearElement Member, Section Section, double Depth);

/// <summary>
/// The walls of a model. Whatever meets them first asks for its mesh lines; <see cref="Mesh"/> then lays the grids and ties it all.
/// </summary>
internal sealed class WallLayout
{
    private readonly Joints _joints;
    private readonly PieceLikeness _likeness;
    private readonly List<WallSheet> _sheets;
    private readonly List<WallJunction> _junctions;
    private readonly List<Action> _ties = [];
    private readonly Dictionary<WallSheet, WallGrid> _grids = [];
    private readonly List<(Embedment End, WallGrid Grid, int Line, int Row)> _ends = [];

    public WallLayout(IReadOnlyList<Wall> walls, PieceLikeness likeness, Joints joints, Ledger ledger)
    {
        (_joints, _likeness) = (joints, likeness);
        _sheets = WallSheet.Of(walls, ledger);
        Panels = new(_sheets.SelectMany(sheet => sheet.Panels), panel => panel.Wall.Bounds());
        _junctions = WallJunctions.Find(Panels, ledger);
        foreach (var panel in Panels.Items.Where(panel => Math.Abs(panel.Sheet.Line.OffsetOf(panel.Wall.Line().Middle)) > Tolerances.Snap))
            ledger.Repaired(Repair.WallAligned, panel.Wall);
    }

    public SpaceIndex<WallPanel> Panels { get; }

    /// <summary>The grids of the walls that touch, and so work as one core. A lone wall is a core of one.</summary>
    public List<List<WallGrid>> Cores { get; } = [];

    public IEnumerable<WallGrid> Grids => Cores.SelectMany(core => core);

    public WallGrid GridOf(WallPanel panel) => _grids[panel.Sheet];

    public void Meet(IEnumerable<FloorSlab> slabs)
    {
        foreach (var slab in slabs)
        {
            foreach (var panel in Panels.Near(slab.Region.Bounds(new(slab.Plane, slab.Plane)), Tolerances.ShortestBar))
            {
                if (slab.Region.IsNear(panel.Wall.Footprint(), Tolerances.ShortestBar))
                    panel.Sheet.FloorRows.Add(slab.Plane);
            }
        }
    }

    /// <summary>A column that touches a wall is tied to it at every row that they share.</summary>
    public void Meet(SpaceIndex<ColumnLine> columns)
    {
        foreach (var panel in Panels.Items)
        {
            var contacts = Contacts(panel, columns).ToList();
            foreach (var (column, along, heights) in contacts)
            {
                panel.Sheet.JointLines.Add(along);
                panel.Sheet.JointRows.AddRange([heights.From, heights.To]);
                _ties.Add(() => TieAlongLine(GridOf(panel), along, heights, column.NodeAt));

                // One that only stands on the wall, or under it, is held as the end of a beam is.
                var size = Math.Max(column.Column.Size().Width, column.Column.Size().Depth);
                if (
                    !contacts.Exists(other =>
                        other.Heights.Length >= Tolerances.ShortestBar
                        && Math.Abs(other.Along - along) < size
                        && other.Heights.Touches(heights, Tolerances.Snap)
                    )
                )
                {
                    Grip(panel, along, heights.From, new(column.Column, Section.Rectangle(size, size), size));
                }
            }
        }
    }

    /// <summary>Joins a beam, at a position on it, to a wall that it crosses or ends at.</summary>
    public void FrameInto(WallPanel panel, double along, BeamLine beam, double position)
    {
        var (node, z) = (beam.NodeAt(position), panel.Wall.Heights().Clamp(beam.PointAt(position).Z));
        panel.Sheet.JointLines.Add(along);
        panel.Sheet.JointRows.Add(z);
        _ties.Add(() => TieAlongLine(GridOf(panel), along, new(z, z), _ => node));
        Grip(panel, along, z, new(beam.Beam, beam.Beam.Section, beam.Size.Depth));
    }

    /// <summary>Ties a beam to every node of a wall that stands on it, holds it up or contains it.</summary>
    public void RunAlong(WallPanel panel, BeamLine beam, Interval stretch)
    {
        var along = panel.Sheet.Line.Shadow(new(beam.Plan.At(stretch.From), beam.Plan.At(stretch.To)));
        along = new(panel.Along.Clamp(along.From), panel.Along.Clamp(along.To));
        var z = panel.Wall.Heights().Clamp(beam.Plane!.Value);
        panel.Sheet.JointRows.Add(z);

        // An end that is all but at the end of the wall goes to it.
        double Snapped(double end) =>
            new[] { panel.Along.From, panel.Along.To }.FirstOrDefault(edge => Math.Abs(edge - end) < beam.Size.Width, end);
        along = new(Snapped(along.From), Snapped(along.To));
        panel.Sheet.JointLines.AddRange([along.From, along.To]);
        _ties.Add(() =>
        {
            var (grid, j) = (GridOf(panel), GridOf(panel).RowAt(z));
            foreach (var i in grid.LinesIn(along).Where(i => grid.HasNode(i, j)))
                _joints.Tie(grid.Node(i, j), beam.NodeAt(beam.Plan.PositionOf(grid.PointAt(i, j).Plan())));
        });
    }

    public void Mesh(WallMeshing meshing)
    {
        var cores = new DisjointSets();
        var numbers = _sheets.Select((sheet, number) => (sheet, number)).ToDictionary(pair => pair.sheet, pair => pair.number);
        foreach (var junction in _junctions)
        {
            cores.Join(numbers[junction.First], numbers[junction.Second]);
            junction.First.JointLines.Insert(0, junction.OnFirst);
            junction.Second.JointLines.Insert(0, junction.OnSecond);
        }

        foreach (var sheets in cores.Groups(_sheets))
        {
            var rows = WallRows.Of(sheets, meshing);
            Cores.Add([.. sheets.Select(sheet => _grids[sheet] = new(sheet, rows, meshing, _joints, _likeness))]);
        }

        foreach (var junction in _junctions)
        {
            var second = _grids[junction.Second];
            var line = second.LineAt(junction.OnSecond);
            TieAlongLine(_grids[junction.First], junction.OnFirst, junction.Heights, z =>
                second.HasNode(line, second.RowAt(z)) ? second.Node(line, second.RowAt(z)) : -1
            );
        }

        _ties.ForEach(tie => tie());
        if (meshing is { Model: WallModel.Bars, CoreBars: CoreBars.PerCore })
            Cores.Where(core => core.Count > 1).ToList().ForEach(MakeSectionsRigid);
    }

    public IEnumerable<int> NodesNear(Vector3 point, double reach) =>
        Panels
            .Near(Box.At(point.Plan(), point.Z), reach)
            .Where(panel => panel.Plan.DistanceTo(point.Plan()) <= reach + panel.Wall.Thickness / 2)
            .SelectMany(panel => GridOf(panel).NodesOf(panel, point.Z));

    /// <summary>
    /// A member that met a shell at one node would grow softer with every refinement of the mesh, since a point moment has no finite
    /// stiffness. So it is held over its own depth.
    /// </summary>
    public IEnumerable<(Embedment End, List<int> Nodes)> Embedments()
    {
        foreach (var (end, grid, i, j) in _ends.OrderByDescending(at => at.End.Depth).DistinctBy(at => at.Grid.Node(at.Line, at.Row)))
        {
            var step = grid.HasNode(i, j - 1) ? -1 : 1;
            var last = grid.RowAt(grid.Rows.Elevations[j] + step * end.Depth);
            var rows = Enumerable
                .Range(0, Math.Abs(last - j) + 1)
                .Select(k => j + step * k)
                .TakeWhile(row => grid.HasNode(i, row))
                .ToList();
            if (rows.Count > 1 && _joints.RankOf(grid.Node(i, rows[1])) != JointRank.Column)
                yield return (end, rows.ConvertAll(row => grid.Node(i, row)));
        }
    }

    private static IEnumerable<(ColumnLine Column, double Along, Interval Heights)> Contacts(
        WallPanel panel,
        SpaceIndex<ColumnLine> columns
    ) =>
        from column in columns.Near(panel.Wall.Bounds(), Tolerances.Touch)
        let common = panel.Wall.Heights().Overlap(column.Column.Heights())
        let heights = Interval.Between(common.From, common.To)
        where new[] { heights.From, heights.To }.All(z => column.Column.FootprintAt(z).IsNear(panel.Wall.Footprint(), Tolerances.Touch))
        select (column, panel.Along.Clamp(panel.Sheet.Line.PositionOf(column.PointAt(heights.Middle).Plan())), heights);

    /// <summary>Asks for the lines round a member's end that make the mesh there the same at any mesh size.</summary>
    private void Grip(WallPanel panel, double along, double z, Embedment end)
    {
        var heights = panel.Wall.Heights();
        var depth = z - heights.From < Tolerances.ShortestBar ? -end.Depth : end.Depth;
        panel.Sheet.SoffitRows.Add(heights.Clamp(z - depth));
        panel.Sheet.FineRows.AddRange(new[] { -0.5, 0.5, 1.5 }.Select(share => heights.Clamp(z - share * depth)));
        panel.Sheet.FineLines.AddRange([panel.Along.Clamp(along - end.Depth / 2), panel.Along.Clamp(along + end.Depth / 2)]);
        _ties.Add(() =>
        {
            var grid = GridOf(panel);
            var (i, j) = (grid.LineAt(along), grid.RowAt(z));
            if (grid.HasNode(i, j))
                _ends.Add((end, grid, i, j));
        });
    }

    /// <param name="nodeAt">The other member's node at an elevation; negative where it has none.</param>
    private void TieAlongLine(WallGrid grid, double along, Interval heights, Func<double, int> nodeAt)
    {
        var i = grid.LineAt(along);
        foreach (var j in grid.RowsIn(heights).Where(j => grid.HasNode(i, j)))
        {
            if (nodeAt(heights.Clamp(grid.Rows.Elevations[j])) is >= 0 and var node)
                _joints.Tie(node, grid.Node(i, j));
        }
    }

    private void MakeSectionsRigid(List<WallGrid> core)
    {
        foreach (var j in core[0].Rows.Storeys)
        {
            var nodes = core.SelectMany(grid =>
                    WallGrid.Range(0, grid.Lines.Count - 1).Where(i => grid.HasNode(i, j)).Select(i => grid.Node(i, j))
                )
                .ToList();
            nodes.ForEach(node => _joints.Link(nodes[0], node));
        }
    }
}
