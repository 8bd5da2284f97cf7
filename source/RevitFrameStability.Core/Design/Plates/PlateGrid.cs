using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Floors;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Design.Plates;

/// <summary>
/// A grid over a floor along the building's axes, with its lines on the supports where they are square to it and its nodes pulled
/// onto them where they are not. However untidy the plan, it always meshes.
/// </summary>
internal sealed class PlateGrid
{
    private const int WantedCells = 1200;
    private const double Finest = 0.25,
        Coarsest = 0.6;
    private readonly FloorSupports _supports;
    private readonly List<double> _xs,
        _ys;
    private readonly Point2[] _nodes;
    private readonly double _size;

    public PlateGrid(FloorSupports supports)
    {
        _supports = supports;
        _size = Math.Clamp(Math.Sqrt(supports.Floor.Slabs.Sum(slab => slab.Region.Area) / WantedCells), Finest, Coarsest);
        (_xs, _ys) = (LinesAlong(new(1, 0)), LinesAlong(new(0, 1)));
        _nodes = [.. _ys.SelectMany(_ => _xs, (y, x) => new Point2(x, y))];
        foreach (var line in supports.Lines.OrderByDescending(line => line.Axis.Length))
            Follow(line.Axis);
        foreach (var column in supports.Columns.Where(column => column is { IsBare: false, Below: not null }))
            Hold(NearestNode(column.Centre), column.Centre);

        var quads = Enumerable
            .Range(0, _ys.Count - 1)
            .SelectMany(_ => Enumerable.Range(0, _xs.Count - 1), (j, i) => j * _xs.Count + i)
            .Select(first => new[] { first, first + 1, first + 1 + _xs.Count, first + _xs.Count });
        Mesh = new(
            [.. _nodes.Select(node => node.At(0))],
            [
                .. quads
                    .SelectMany(Split)
                    .Select(cell => (cell, Slab: Owner(cell)))
                    .Where(item => item.Slab is not null)
                    .Select(item => new SlabCell(item.cell, item.Slab!)),
            ]
        );
    }

    public PlateMesh Mesh { get; }

    /// <summary>The nodes on beams, on walls, and on columns that have beams.</summary>
    public HashSet<int> Held { get; } = [];

    public int NearestNode(Point2 point) => MeshLines.Nearest(_ys, point.Y) * _xs.Count + MeshLines.Nearest(_xs, point.X);

    private List<double> LinesAlong(Point2 axis)
    {
        var edges = _supports
            .Floor.Slabs.SelectMany(slab => slab.Region.Rings())
            .SelectMany(ring => Segment2.Around(ring))
            .Where(edge => edge.Length > 0)
            .ToList();
        var extent = Interval.Spanning(edges.Select(edge => edge.Start.Dot(axis)));
        var faces = _supports
            .Columns.Where(column => column.IsBare)
            .SelectMany(column =>
            {
                var half =
                    (
                        Math.Abs(column.WidthDirection.Dot(axis)) * column.Bar.Section.Width
                        + Math.Abs(column.WidthDirection.Cross(axis)) * column.Bar.Section.Depth
                    ) / 2;
                return new[] { column.Centre.Dot(axis) - half, column.Centre.Dot(axis) + half };
            });
        IEnumerable<double> wanted =
        [
            .. Square(_supports.Lines.Select(line => line.Axis)),
            .. faces,
            extent.From,
            extent.To,
            .. Square(edges),
        ];
        return MeshLines.Filled(
            MeshLines.Through(wanted.Where(position => extent.DistanceTo(position) < 1), Math.Max(0.16, 0.4 * _size)),
            _size
        );

        IEnumerable<double> Square(IEnumerable<Segment2> lines) =>
            lines
                .Where(line => Math.Abs(line.Direction.Dot(axis)) < 0.02)
                .OrderByDescending(line => Math.Round(line.Length, 2))
                .Select(line => line.Middle.Dot(axis));
    }

    private void Follow(Segment2 support)
    {
        var (axis, lines) = Math.Abs(support.Direction.X) >= Math.Sqrt(0.5) ? (new Point2(1, 0), _xs) : (new(0, 1), _ys);
        foreach (var along in lines.Select(line => (line - support.Start.Dot(axis)) / support.Direction.Dot(axis)))
        {
            if (along > -0.3 * _size && along < support.Length + 0.3 * _size)
                Hold(NearestNode(support.At(along)), support.At(along));
        }
    }

    private void Hold(int node, Point2 at)
    {
        if (_nodes[node].DistanceTo(at) <= _size && Held.Add(node))
            _nodes[node] = at;
    }

    /// <summary>A cell that a support crosses from corner to corner, or that has lost its shape, becomes two triangles.</summary>
    private IEnumerable<int[]> Split(int[] quad)
    {
        var (first, second) = (Held.Contains(quad[0]) && Held.Contains(quad[2]), Held.Contains(quad[1]) && Held.Contains(quad[3]));
        double[] turns = [.. Enumerable.Range(0, 4).Select(i => Turn(quad[(i + 3) % 4], quad[i], quad[(i + 1) % 4]))];
        if (turns.Min() > 0.5 && (first == second || quad.Count(Held.Contains) > 2))
            return [quad];

        var from =
            first != second
                ? first
                    ? 0
                    : 1
                : Array.IndexOf(turns, turns.Min());
        int[][] halves =
        [
            [quad[from], quad[(from + 1) % 4], quad[(from + 2) % 4]],
            [quad[(from + 2) % 4], quad[(from + 3) % 4], quad[from]],
        ];
        return halves.Where(half => Enumerable.Range(0, 3).All(i => Turn(half[i], half[(i + 1) % 3], half[(i + 2) % 3]) > 0.05));
    }

    private double Turn(int a, int b, int c)
    {
        var (into, onwards) = (_nodes[b] - _nodes[a], _nodes[c] - _nodes[b]);
        return Math.Min(into.Length, onwards.Length) < Tolerances.Snap ? 0 : into.Cross(onwards) / (into.Length * onwards.Length);
    }

    /// <summary>A slab that is drawn to the face of a beam, wall or column reaches on to its axis.</summary>
    private Slab? Owner(int[] cell)
    {
        var centre = cell.Select(node => _nodes[node]).Mean();
        if (_supports.SlabAt(centre) is { } slab)
            return slab;

        var cover = _supports
            .LinesNear(centre, Tolerances.ShortestBar)
            .Where(line => line.Axis.DistanceTo(centre) <= line.Width / 2 + Tolerances.ShortestBar)
            .Select(line => line.Width / 2)
            .Concat(
                _supports
                    .ColumnsNear(centre, 0)
                    .Where(column => column.DistanceTo(centre) == 0)
                    .Select(column => column.Bar.Section.Depth / 2)
            )
            .DefaultIfEmpty(-1)
            .Max();
        return cover < 0 ? null : FrameGraph.SlabAt(_supports.Floor, centre, cover + Tolerances.ShortestBar);
    }
}
