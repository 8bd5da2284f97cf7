using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Floors;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Design.Plates;

/// <summary>A beam or a wall under a slab.</summary>
internal readonly record struct SupportLine(Segment2 Axis, double Width, bool IsWall);

/// <summary>A column at a floor.</summary>
/// <param name="Centre">In plan.</param>
/// <param name="Bar">The lift under the floor, or else the one that stands on it.</param>
/// <param name="Below">The index of the lift under the floor.</param>
/// <param name="Above">The index of the lift over it.</param>
/// <param name="IsBare">No beam or wall meets it, so it punches the slab.</param>
internal sealed record SupportColumn(Point2 Centre, AnalyticalBar Bar, int? Below, int? Above, bool IsBare)
{
    public Point2 WidthDirection { get; } = Bar.LocalY.Plan() / Bar.LocalY.Plan().Length;

    /// <summary>From the box round its section; 0 inside.</summary>
    public double DistanceTo(Point2 point) =>
        new Point2(
            Math.Max(0, Math.Abs((point - Centre).Dot(WidthDirection)) - Bar.Section.Width / 2),
            Math.Max(0, Math.Abs((point - Centre).Dot(WidthDirection.Left)) - Bar.Section.Depth / 2)
        ).Length;
}

/// <summary>The slabs of a floor and what carries them.</summary>
internal sealed class FloorSupports
{
    /// <summary>Slab further than this from a web does not work with it in any ordinary span.</summary>
    private const double WidestFlange = 2.5;

    private const double FlangeStep = 0.1;
    private readonly (FloorSlab Slab, Envelope Box, IndexedPointInAreaLocator Locator)[] _slabs;
    private readonly SpaceIndex<SupportLine> _lines;
    private readonly SpaceIndex<SupportColumn> _columns;

    public FloorSupports(FrameGraph graph, Floor floor)
    {
        var model = graph.Model;
        Floor = floor;
        _slabs = [.. floor.Slabs.Select(slab => (slab, slab.Region.EnvelopeInternal, new IndexedPointInAreaLocator(slab.Region)))];
        var beams = floor
            .Nodes.SelectMany(node => graph.BarsAt(node, BarRole.Beam))
            .Distinct()
            .Order()
            .Select(index => model.Bars[index])
            .Where(bar =>
                Math.Abs(model.Nodes[bar.Start].Z - floor.Elevation) + Math.Abs(model.Nodes[bar.End].Z - floor.Elevation) < Tolerances.Step
            )
            .GroupBy(bar => bar.Element, ReferenceEqualityComparer.Instance)
            .Select(bars => new SupportLine(
                new(model.Nodes[bars.First().Start].Plan(), model.Nodes[bars.Last().End].Plan()),
                bars.First().Section.Width,
                false
            ));
        var walls = model
            .Physical.Walls.Where(wall => wall.Base < floor.Elevation - Tolerances.Step && wall.Top > floor.Elevation - Tolerances.Step)
            .Where(wall => floor.Outline.IsWithinDistance(wall.Footprint(), Tolerances.Step))
            .Select(wall => new SupportLine(wall.Line(), wall.Thickness, true));
        Lines = [.. beams.Concat(walls).Where(line => line.Axis.Length > Tolerances.ShortestBar)];
        Columns = [.. floor.Nodes.Select(node => ColumnAt(graph, node)).OfType<SupportColumn>()];
        _lines = new(Lines, line => Around([line.Axis.Start, line.Axis.End], line.Width / 2));
        _columns = new(Columns, column => Around([column.Centre], double.Hypot(column.Bar.Section.Width, column.Bar.Section.Depth) / 2));
    }

    public Floor Floor { get; }

    public IReadOnlyList<SupportLine> Lines { get; }

    public IReadOnlyList<SupportColumn> Columns { get; }

    /// <summary>Every beam and wall with a face within a distance of a point, and some that are a little further.</summary>
    public List<SupportLine> LinesNear(Point2 point, double distance) => _lines.Near(Box.At(point, 0), distance + Tolerances.Snap);

    /// <summary>Likewise for columns.</summary>
    public List<SupportColumn> ColumnsNear(Point2 point, double distance) => _columns.Near(Box.At(point, 0), distance + Tolerances.Snap);

    public Slab? SlabAt(Point2 point)
    {
        var coordinate = point.AsCoordinate();
        foreach (var (slab, box, locator) in _slabs)
        {
            if (box.Contains(coordinate) && locator.Locate(coordinate) != Location.Exterior)
                return slab.Slab;
        }

        return null;
    }

    /// <summary>The slab beside the middle of a beam, if it lies at the beam's top.</summary>
    public SlabFlange? FlangeOf(Segment2 beam, double width, double top)
    {
        var (left, right) = (Side(beam.Direction.Left), Side(beam.Direction.Left * -1));
        return (left.Thickness ?? right.Thickness) is { } thickness
            ? new(Math.Min(thickness, right.Thickness ?? thickness), left.Width, right.Width)
            : null;

        (double? Thickness, double Width) Side(Point2 outwards)
        {
            var face = beam.Middle + outwards * (width / 2);
            if (
                SlabAt(face + outwards * (FlangeStep / 2)) is not { } slab
                || top - slab.Top > Tolerances.Snap
                || slab.Top - top > slab.Thickness + Tolerances.Snap
            )
                return (null, 0);

            var ray = new Segment2(face, face + outwards);
            var reach = LinesNear(face, 2 * WidestFlange)
                .Where(line => line.Axis.SineTo(ray) > 0.5)
                .Select(line => (At: ray.Crossing(line.Axis), line))
                .Where(hit => hit.At.Here > 0 && hit.At.There >= 0 && hit.At.There <= hit.line.Axis.Length)
                .Select(hit => Math.Max(0, hit.At.Here - hit.line.Width / 2) / 2)
                .Append(WidestFlange)
                .Min();
            var steps = Enumerable
                .Range(1, (int)(reach / FlangeStep + 0.5))
                .TakeWhile(i => SlabAt(face + outwards * (i * FlangeStep - Tolerances.Touch)) is not null)
                .Count();
            return (slab.Thickness, Math.Min(reach, steps * FlangeStep));
        }
    }

    private static Box Around(Point2[] points, double margin) =>
        Box.Around(
            [.. points.SelectMany(point => new[] { point - new Point2(margin, margin), point + new Point2(margin, margin) })],
            default
        );

    private static SupportColumn? ColumnAt(FrameGraph graph, int node)
    {
        var model = graph.Model;
        var lifts = graph.BarsAt(node, BarRole.Column).Select(index => (int?)index).ToList();
        var (below, above) = (
            lifts.Find(index => graph.Joint(model.Bars[index!.Value].End) == node),
            lifts.Find(index => graph.Joint(model.Bars[index!.Value].Start) == node)
        );
        if ((below ?? above) is not { } lift)
            return null;
        var isBare = !graph.BarsAt(node, BarRole.Beam).Any() && !graph.WallsAt(node).Any() && !graph.IsGrounded(node);
        return new(
            model.Nodes[below is null ? model.Bars[lift].Start : model.Bars[lift].End].Plan(),
            model.Bars[lift],
            below,
            above,
            isBare
        );
    }
}
