using RevitFrameStability.Codes.Presizing;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Workflows.Presizing;

/// <summary>Finds how a floor spans at each point of a grid, by looking along the building's axes for beams and walls.</summary>
internal sealed class SlabSpans(FloorSupports floor)
{
    private const double Spacing = 0.25;
    private const int MostAcross = 120;

    /// <summary>A slab that goes on this far past a support is continuous over it.</summary>
    private const double Beyond = 1;

    private static readonly Point2[] Directions = [new(1, 0), new(0, 1)];

    private readonly List<Point2> _columns = [.. floor.Columns.Where(column => column.Below is not null).Select(column => column.Centre)];
    private readonly List<Point2> _bare =
    [
        .. floor.Columns.Where(column => column is { IsBare: true, Below: not null }).Select(column => column.Centre),
    ];

    public IEnumerable<(double Span, SpanKind Kind)> Of(FloorSlab slab)
    {
        var box = slab.Region.Bounds(default);
        var spacing = Math.Max(Spacing, Math.Max(box.X.Length, box.Y.Length) / MostAcross);
        var held = Polygons.Hull(_columns.Concat(floor.Lines.SelectMany(line => new[] { line.Axis.Start, line.Axis.End })));
        var inside =
            from x in box.X.Divide(spacing)
            from y in box.Y.Divide(spacing)
            let point = new Point2(x.Middle, y.Middle)
            where ReferenceEquals(floor.SlabAt(point), slab.Slab)
            select point;
        return held.IsEmpty
            ? []
            : inside
                .Where(point =>
                    held.Intersects(point.AsGeometry()) && floor.Lines.All(line => line.Axis.DistanceTo(point) > line.Width / 2)
                )
                .Select(At)
                .Concat(slab.Region.Corners().Select(corner => (held.Distance(corner.AsGeometry()), SpanKind.Cantilever)))
                .Distinct();
    }

    private (double Span, SpanKind Kind) At(Point2 point)
    {
        var toLine = floor.Lines.Select(line => line.Axis.DistanceTo(point)).DefaultIfEmpty(double.MaxValue).Min();
        var spans = Directions.Select(direction => Between(point, direction)).OfType<(double Span, SpanKind Kind)>().ToList();
        if (spans.Count > 0 && !_bare.Exists(column => column.DistanceTo(point) < toLine))
            return spans.MinBy(span => (Math.Round(span.Span, 2), -(int)span.Kind));

        // The point of a square bay that is furthest from its columns lies half a diagonal from them.
        var toColumn = _columns.Select(column => column.DistanceTo(point)).DefaultIfEmpty(double.MaxValue).Min();
        return toColumn < toLine ? (Math.Sqrt(2) * toColumn, SpanKind.FlatSlab) : (2 * toLine, SpanKind.FlatSlab);
    }

    private (double Span, SpanKind Kind)? Between(Point2 point, Point2 direction)
    {
        if (Reach(point, direction) is not { } ahead || Reach(point, direction * -1) is not { } behind)
            return null;
        var span = new Segment2(point - direction * behind, point + direction * ahead);
        if (
            _bare.Exists(column =>
                span.DistanceTo(column) < span.Length / 2
                && span.PositionOf(column) > Tolerances.Step
                && span.PositionOf(column) < span.Length - Tolerances.Step
            )
        )
            return null;
        var continuous = new[] { span.At(-Beyond), span.At(span.Length + Beyond) }.Count(past => floor.SlabAt(past) is not null);
        return (
            span.Length,
            continuous switch
            {
                2 => SpanKind.Interior,
                1 => SpanKind.End,
                _ => SpanKind.Simple,
            }
        );
    }

    private double? Reach(Point2 point, Point2 direction)
    {
        var ray = new Segment2(point, point + direction);
        return floor
            .Lines.Where(line => line.Axis.SineTo(ray) > 0.1)
            .Select(line => (At: ray.Crossing(line.Axis), line.Axis.Length))
            .Where(hit => hit.At.Here > 0 && hit.At.There >= -Tolerances.Step && hit.At.There <= hit.Length + Tolerances.Step)
            .Min(hit => (double?)hit.At.Here);
    }
}
