using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;

namespace RevitFrameStability.Core.Actions.Patterns;

/// <summary>
/// Numbers the fields of a plan in rows along X and along Y, by stepping from each to its neighbours. A regular plan gets its own grid,
/// whatever its outline. Where an irregular one allows no grid, the longest borders decide.
/// </summary>
internal sealed class FieldGrid
{
    /// <summary>Four zones give both alternate spans and any two adjacent ones, as EN 1992-1-1 5.1.3 asks.</summary>
    private const int Period = 4;

    /// <summary>A border that is this near to 45° is a step both ways, since a mirror must not change it.</summary>
    private const double Diagonal = 0.99;

    /// <summary>A neighbour is sought at these distances, so that it is found across a gap.</summary>
    private static readonly double[] Probes = [0.01, Fields.Narrowest / 2, Fields.Narrowest + 0.05];

    private readonly ILookup<int, Border> _borders;
    private readonly (int X, int Y)[] _rows;
    private readonly int[] _colours;

    /// <param name="fields">Of one floor.</param>
    /// <param name="below">Fields take the numbers of those under them, so that a zone is the same part of every floor.</param>
    public FieldGrid(Fields fields, FieldGrid? below)
    {
        Fields = fields;
        _borders = FindBorders().ToLookup(border => border.From);
        var rows = CountRows();
        var (shiftX, shiftY) = (Shift(rows, below, row => row.X), Shift(rows, below, row => row.Y));
        _rows = Array.ConvertAll(rows, row => (Wrapped(row.X + shiftX), Wrapped(row.Y + shiftY)));
        _colours = Colour();
    }

    public Fields Fields { get; }

    public (int X, int Y) RowsOf(int field) => _rows[field];

    /// <summary>As on a chessboard, with further colours where that would leave two neighbours alike.</summary>
    public int ColourOf(int field) => _colours[field];

    private static int Wrapped(int row) => (row % Period + Period) % Period;

    private IEnumerable<Border> FindBorders()
    {
        var edges =
            from field in Enumerable.Range(0, Fields.All.Count)
            from edge in Fields.All[field].Plan.Rings().SelectMany(Segment2.Around)
            let outwards = edge.Direction.Left * -1
            let other = Probes.Select(reach => Fields.Holding(edge.Middle + outwards * reach)).FirstOrDefault(found => found is not null)
            where other is not null && other != field
            from side in new[] { (From: field, To: other.Value, Normal: outwards), (From: other.Value, To: field, Normal: outwards * -1) }
            group (side.Normal, edge) by (side.From, side.To);
        return edges.Select(shared =>
        {
            var normal = shared.Aggregate(default(Point2), (sum, one) => sum + one.Normal * one.edge.Length);
            var middle = shared.Aggregate(default(Point2), (sum, one) => sum + one.edge.Middle * one.edge.Length);
            return new Border(shared.Key.From, shared.Key.To, normal, middle / shared.Sum(one => one.edge.Length));
        });
    }

    private (int X, int Y)[] CountRows()
    {
        var rows = new (int X, int Y)?[Fields.All.Count];
        var open = new PriorityQueue<Border, (int, double, double, double, double)>();
        void Reach(int field, (int X, int Y) row)
        {
            rows[field] = row;
            open.EnqueueRange(_borders[field].Select(border => (border, RankOf(border))));
        }

        foreach (var first in Enumerable.Range(0, rows.Length).Where(field => rows[field] is null))
        {
            Reach(first, default);
            while (open.TryDequeue(out var border, out _))
            {
                if (rows[border.To] is null)
                    Reach(border.To, border.Step(rows[border.From]!.Value));
            }
        }

        return Array.ConvertAll(rows, row => row!.Value);
    }

    /// <summary>Inner borders come first, the longest first, and then those nearest to the centre.</summary>
    private (int, double, double, double, double) RankOf(Border border) =>
        (
            new[] { border.From, border.To }.Count(field => Fields.All[field].IsOuter),
            -Math.Round(border.Normal.Length, 2),
            Math.Round(border.Middle.DistanceTo(Fields.Centre), 2),
            Math.Round(border.Middle.X, 2),
            Math.Round(border.Middle.Y, 2)
        );

    /// <summary>That which gives the most area the number that it has on the floor below.</summary>
    private int Shift((int X, int Y)[] rows, FieldGrid? below, Func<(int X, int Y), int> number)
    {
        if (below is null)
            return 0;
        var areas = new double[Period];
        var hasInnerFields = Fields.All.Any(field => !field.IsOuter);
        foreach (var (field, row) in Fields.All.Zip(rows).Where(one => !hasInnerFields || !one.First.IsOuter))
        {
            if (below.Fields.At(field.Plan.Centre()) is { } under)
                areas[Wrapped(number(below.RowsOf(under)) - number(row))] += field.Plan.Area;
        }

        return Array.IndexOf(areas, areas.Max());
    }

    private int[] Colour()
    {
        var colours = new int?[Fields.All.Count];
        var largestFirst = Enumerable
            .Range(0, colours.Length)
            .OrderBy(field => Fields.All[field].IsOuter)
            .ThenByDescending(field => Math.Round(Fields.All[field].Plan.Area, 2))
            .ThenBy(field => Math.Round(Fields.All[field].Plan.Centre().DistanceTo(Fields.Centre), 2));
        foreach (var field in largestFirst)
        {
            var taken = _borders[field].Where(border => border.IsLong).Select(border => colours[border.To]).ToHashSet();
            int[] choices = [(_rows[field].X + _rows[field].Y) % 2, 2, 3];
            colours[field] = choices.FirstOrDefault(colour => !taken.Contains(colour), choices[0]);
        }

        return Array.ConvertAll(colours, colour => colour!.Value);
    }

    /// <param name="From">The field on one side.</param>
    /// <param name="To">That on the other.</param>
    /// <param name="Normal">Towards the second, and twice as long as the border, which is seen from both.</param>
    /// <param name="Middle">Of the border.</param>
    private sealed record Border(int From, int To, Point2 Normal, Point2 Middle)
    {
        public bool IsLong => Normal.Length > 2 * Fields.Narrowest;

        public (int X, int Y) Step((int X, int Y) row)
        {
            static int Along(double own, double other) => Math.Abs(own) >= Diagonal * Math.Abs(other) ? Math.Sign(own) : 0;
            return (row.X + Along(Normal.X, Normal.Y), row.Y + Along(Normal.Y, Normal.X));
        }
    }
}
