using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Design.Foundations.Contact;

/// <summary>A cell of a raft's mesh.</summary>
/// <param name="Nodes">Anticlockwise, from the corner with the least coordinates.</param>
/// <param name="Rings">The part of the raft that lies in it.</param>
internal sealed record RaftCell(int Column, int Row, int[] Nodes, Point2 Centre, List<Point2[]> Rings, AreaMoments Area);

/// <summary>Even cells over a plan of any outline. One that the outline cuts counts for the part of it that is inside.</summary>
internal sealed class RaftGrid
{
    private const double LeastFill = 1e-3;

    private readonly Point2 _origin;
    private readonly Dictionary<(int, int), int> _cellAt = [];

    public RaftGrid(Region plan, double size)
    {
        var (x, y, rings) = (plan.Extent(new(1, 0)), plan.Extent(new(0, 1)), plan.Rings());
        var (columns, rows) = (x.Divide(size, 2).ToList(), y.Divide(size, 2).ToList());
        (_origin, Step) = (new(x.From, y.From), new(columns[0].Length, rows[0].Length));
        var numbers = new Dictionary<(int, int), int>();
        int Node(int column, int row)
        {
            if (numbers.TryAdd((column, row), Nodes.Count))
                Nodes.Add(_origin + new Point2(column * Step.X, row * Step.Y));
            return numbers[(column, row)];
        }

        for (var i = 0; i < columns.Count; i++)
        {
            var across = columns[i];
            var band = rings.ConvertAll(ring => ConvexClipping.Inside(ring, Window(across, y)));
            for (var j = 0; j < rows.Count; j++)
            {
                var along = rows[j];
                var inside = band.ConvertAll(ring => ConvexClipping.Inside(ring, Window(across, along)).ToArray());
                var area = AreaMoments.Sum(inside.Select(AreaMoments.Of));
                if (area.Total < LeastFill * Step.X * Step.Y)
                    continue;
                _cellAt[(i, j)] = Cells.Count;
                int[] corners = [Node(i, j), Node(i + 1, j), Node(i + 1, j + 1), Node(i, j + 1)];
                Cells.Add(new(i, j, corners, new(across.Middle, along.Middle), inside, area));
            }
        }
    }

    public Point2 Step { get; }

    public List<Point2> Nodes { get; } = [];

    public List<RaftCell> Cells { get; } = [];

    public int? IndexAt(int column, int row) => _cellAt.TryGetValue((column, row), out var index) ? index : null;

    /// <summary>The cells that the box round some points touches.</summary>
    public IEnumerable<RaftCell> Around(IReadOnlyList<Point2> points)
    {
        var box = Box.Around(points, default);
        var (low, high) = (PlaceOf(new(box.X.From, box.Y.From)), PlaceOf(new(box.X.To, box.Y.To)));
        return from column in Enumerable.Range(low.Column, high.Column - low.Column + 1)
               from row in Enumerable.Range(low.Row, high.Row - low.Row + 1)
               let index = IndexAt(column, row)
               where index is not null
               select Cells[index.Value];
    }

    /// <summary>The cell that a point lies in, or else the nearest.</summary>
    public RaftCell CellAt(Point2 point) =>
        PlaceOf(point) is var (column, row) && IndexAt(column, row) is { } index
            ? Cells[index]
            : Cells.MinBy(cell => cell.Centre.DistanceTo(point))!;

    /// <summary>The bilinear weights of a cell's nodes at a point, which keep the place of a force there.</summary>
    public (int Node, double Weight)[] WeightsAt(RaftCell cell, Point2 point)
    {
        var (u, v) = (0.5 + (point.X - cell.Centre.X) / Step.X, 0.5 + (point.Y - cell.Centre.Y) / Step.Y);
        return [(cell.Nodes[0], (1 - u) * (1 - v)), (cell.Nodes[1], u * (1 - v)), (cell.Nodes[2], u * v), (cell.Nodes[3], (1 - u) * v)];
    }

    public Point2[] WindowOf(RaftCell cell) => Array.ConvertAll(cell.Nodes, node => Nodes[node]);

    private static Point2[] Window(Interval x, Interval y) => [new(x.From, y.From), new(x.To, y.From), new(x.To, y.To), new(x.From, y.To)];

    private (int Column, int Row) PlaceOf(Point2 point) =>
        ((int)Math.Floor((point.X - _origin.X) / Step.X), (int)Math.Floor((point.Y - _origin.Y) / Step.Y));
}
