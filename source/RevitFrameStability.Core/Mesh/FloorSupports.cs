using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;

namespace RevitFrameStability.Core.Mesh;

/// <summary>A wall that meets a slab, or a beam deep enough to carry it.</summary>
/// <param name="IsUnder">False for a wall that only stands on the slab, or holds it from above.</param>
internal readonly record struct SupportLine(Segment2 Axis, double Width, bool IsWall, bool IsUnder = true);

/// <summary>A column at a deck.</summary>
/// <param name="Centre">In plan.</param>
/// <param name="Node">The master of its joint.</param>
/// <param name="Bar">The lift under the deck, or else the one that stands on it.</param>
/// <param name="Below">The index of the bar under the deck.</param>
/// <param name="IsBare">No beam or wall carries the slab to it, so it punches the slab.</param>
internal sealed record SupportColumn(Point2 Centre, int Node, AnalyticalBar Bar, int? Below, bool IsBare)
{
    public Point2 WidthDirection { get; } = Bar.LocalY.Plan() / Bar.LocalY.Plan().Length;

    /// <summary>Its index among the columns of the mesh's plan.</summary>
    public required int Head { get; init; }

    /// <summary>Anticlockwise, as the mesh has it.</summary>
    public required IReadOnlyList<Point2> Outline { get; init; }

    /// <summary>From the box round its section; 0 inside.</summary>
    public double DistanceTo(Point2 point) =>
        new Point2(
            Math.Max(0, Math.Abs((point - Centre).Dot(WidthDirection)) - Bar.Section.Width / 2),
            Math.Max(0, Math.Abs((point - Centre).Dot(WidthDirection.Left)) - Bar.Section.Depth / 2)
        ).Length;
}

/// <summary>The slabs of a deck and what carries them.</summary>
internal sealed class FloorSupports
{
    private readonly SlabFinder _slabs;
    private readonly SpaceIndex<SupportLine> _lines;
    private readonly SpaceIndex<SupportColumn> _columns;

    public FloorSupports(SlabFinder slabs, IEnumerable<SupportLine> lines, IEnumerable<SupportColumn> columns)
    {
        _slabs = slabs;
        _lines = new(lines, line => Box.Around(line.Axis.Strip(line.Width), default));
        _columns = new(columns, column => Box.Around(column.Outline, default));
    }

    public IReadOnlyList<SupportLine> Lines => _lines.Items;

    public IReadOnlyList<SupportColumn> Columns => _columns.Items;

    /// <summary>Every beam and wall with a face within a distance of a point, and some that are a little further.</summary>
    public List<SupportLine> LinesNear(Point2 point, double distance) => _lines.Near(Box.At(point, 0), distance + Tolerances.Snap);

    /// <summary>Likewise for columns.</summary>
    public List<SupportColumn> ColumnsNear(Point2 point, double distance) => _columns.Near(Box.At(point, 0), distance + Tolerances.Snap);

    public Slab? SlabAt(Point2 point) => _slabs.At(point);
}
