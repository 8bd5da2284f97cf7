using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Lines;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Core.Structure;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Mesh.Walls;

internal sealed record WallMeshing(WallModel Model, CoreBars CoreBars, double Size);

/// <summary>The horizontal lines that all the sheets of one core share.</summary>
/// <param name="Storeys">The indices of those at a floor, at a joint, or at the foot or head of a wall.</param>
internal sealed record WallRows(List<double> Elevations, IReadOnlyList<int> Storeys)
{
    /// <summary>Lines closer than this would make cells too thin to be of use.</summary>
    public const double ClosestLines = 0.08;

    public static WallRows Of(IReadOnlyList<WallSheet> sheets, WallMeshing meshing)
    {
        var panels = sheets.SelectMany(sheet => sheet.Panels).ToList();
        var ends = panels.SelectMany(panel => new[] { panel.Wall.Base, panel.Wall.Top });
        var storeys = MeshLines.Through(
            [.. sheets.SelectMany(sheet => sheet.FloorRows), .. ends, .. sheets.SelectMany(sheet => sheet.JointRows)],
            ClosestLines
        );
        var openings = panels.SelectMany(panel =>
            panel.Voids.SelectMany(gap => new[] { gap.Heights.From, gap.Heights.To }).Select(panel.Wall.Heights().Clamp)
        );
        var rows = MeshLines.Through([.. storeys, .. openings, .. sheets.SelectMany(sheet => sheet.SoffitRows)], ClosestLines);
        if (meshing.Model == WallModel.Shells)
            rows = MeshLines.Filled(MeshLines.Refined(rows, sheets.SelectMany(sheet => sheet.FineRows), 2 * ClosestLines), meshing.Size);
        return new(rows, [.. storeys.Select(z => MeshLines.Nearest(rows, z))]);
    }
}

/// <summary>The structured mesh of one sheet. Cell (i, j) lies between lines i and i + 1 along it and rows j and j + 1.</summary>
internal sealed class WallGrid
{
    private readonly Joints _joints;
    private readonly PieceLikeness _likeness;
    private readonly Dictionary<(int, int), int> _nodes = [];
    private readonly HashSet<int> _jointRows;
    private readonly Wall?[,] _cells;

    public WallGrid(WallSheet sheet, WallRows rows, WallMeshing meshing, Joints joints, PieceLikeness likeness)
    {
        (Sheet, Rows, _joints, _likeness) = (sheet, rows, joints, likeness);
        var ends = sheet.Panels.SelectMany(panel => new[] { panel.Along.From, panel.Along.To }).ToList();
        var openings = sheet.Panels.SelectMany(panel =>
            panel.Voids.SelectMany(gap => new[] { gap.Along.From, gap.Along.To }).Select(panel.Along.Clamp)
        );
        var extent = Interval.Spanning(ends);
        Lines = MeshLines.Through([extent.From, extent.To, .. ends, .. openings, .. sheet.JointLines], WallRows.ClosestLines);
        var asShells = meshing.Model == WallModel.Shells;
        if (asShells)
            Lines = MeshLines.Filled(
                MeshLines.Refined(Lines, sheet.FineLines, 2 * WallRows.ClosestLines),
                Math.Min(meshing.Size, Math.Max(extent.Length / 2, meshing.Size / 2))
            );
        _jointRows = [.. asShells ? Enumerable.Range(0, rows.Elevations.Count) : rows.Storeys];
        _cells = FillCells();
        if (asShells)
            return;
        var centres = StoreyBands.SelectMany(SolidRuns).Select(run => (Lines[run.From] + Lines[run.To]) / 2);
        Lines = MeshLines.Through([.. Lines, .. centres], Tolerances.Snap * 1.5);
        _cells = FillCells();
    }

    public WallSheet Sheet { get; }

    public WallRows Rows { get; }

    public List<double> Lines { get; }

    public IEnumerable<(int From, int To)> StoreyBands => Rows.Storeys.Zip(Rows.Storeys.Skip(1));

    /// <summary>The wall that fills a cell; null in an opening or outside the grid.</summary>
    public Wall? this[int i, int j] => i >= 0 && j >= 0 && i < _cells.GetLength(0) && j < _cells.GetLength(1) ? _cells[i, j] : null;

    public Vector3 PointAt(int i, int j) => Sheet.Line.At(Lines[i]).At(Rows.Elevations[j]);

    /// <summary>Whether the model has a node there. Walls as bars have nodes on the storey rows alone.</summary>
    public bool HasNode(int i, int j) =>
        _jointRows.Contains(j) && (this[i, j] ?? this[i - 1, j] ?? this[i, j - 1] ?? this[i - 1, j - 1]) is not null;

    public int Node(int i, int j)
    {
        if (!_nodes.TryGetValue((i, j), out var node))
            _nodes[(i, j)] = node = _joints.Add(PointAt(i, j), JointRank.Wall);
        return _joints.Node(node);
    }

    public int[] CornersOf(int i, int j) => [Node(i, j), Node(i + 1, j), Node(i + 1, j + 1), Node(i, j + 1)];

    public int LineAt(double along) => MeshLines.Nearest(Lines, along);

    public int RowAt(double z) => MeshLines.Nearest(Rows.Elevations, z);

    public IEnumerable<int> LinesIn(Interval along) => Range(LineAt(along.From), LineAt(along.To));

    public IEnumerable<int> RowsIn(Interval heights) => Range(RowAt(heights.From), RowAt(heights.To));

    /// <summary>The nodes of a panel at an elevation, in order along it.</summary>
    public IEnumerable<int> NodesOf(WallPanel panel, double z) =>
        LinesIn(panel.Along).Where(i => HasNode(i, RowAt(z))).Select(i => Node(i, RowAt(z)));

    /// <summary>The runs of cells, between two lines, that like walls fill in every row of a band.</summary>
    public IEnumerable<(int From, int To)> SolidRuns((int From, int To) band)
    {
        Wall? Owner(int i) => Range(band.From, band.To - 1).All(j => this[i, j] is not null) ? this[i, band.From] : null;
        var start = 0;
        for (var i = 1; i < Lines.Count; i++)
        {
            if (Owner(start) is { } first && Owner(i) is { } next && _likeness.ShareAPier(first, next))
                continue;
            if (Owner(start) is not null)
                yield return (start, i);
            start = i;
        }
    }

    /// <summary>Each solid cell with the nodes that it joins: its corners, or the nodes over and under it on the storey rows.</summary>
    public IEnumerable<(BuildingElement Element, IReadOnlyList<int> Nodes)> Pieces()
    {
        var rows = _jointRows.Order().ToList();
        foreach (var (below, above) in rows.Zip(rows.Skip(1)))
        {
            for (var i = 0; i < Lines.Count - 1; i++)
            {
                if (Range(below, above - 1).All(j => this[i, j] is not null))
                {
                    yield return (this[i, below]!, [Node(i, below), Node(i + 1, below), Node(i + 1, above), Node(i, above)]);
                    continue;
                }

                if (this[i, below] is { } parapet)
                    yield return (parapet, [Node(i, below), Node(i + 1, below)]);
                if (this[i, above - 1] is { } lintel)
                    yield return (lintel, [Node(i, above), Node(i + 1, above)]);
            }
        }
    }

    public static IEnumerable<int> Range(int first, int last) => Enumerable.Range(first, Math.Max(0, last - first + 1));

    private Wall?[,] FillCells()
    {
        var z = Rows.Elevations;
        var cells = new Wall?[Lines.Count - 1, z.Count - 1];
        foreach (var panel in Sheet.Panels)
        {
            foreach (var j in Range(RowAt(panel.Wall.Base), RowAt(panel.Wall.Top) - 1))
            {
                foreach (var i in Range(LineAt(panel.Along.From), LineAt(panel.Along.To) - 1))
                {
                    if (
                        panel.IsSolidAt(panel.Along.Clamp((Lines[i] + Lines[i + 1]) / 2), panel.Wall.Heights().Clamp((z[j] + z[j + 1]) / 2))
                    )
                        cells[i, j] ??= panel.Wall;
                }
            }
        }

        return cells;
    }
}
