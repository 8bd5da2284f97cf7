using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Operation.Polygonize;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Actions.Patterns;

/// <summary>A bay or a panel.</summary>
/// <param name="Plan">Its outline.</param>
/// <param name="IsOuter">It lies beyond the outermost lines, so whatever it holds is a cantilever.</param>
internal sealed record Field(Polygon Plan, bool IsOuter);

/// <summary>
/// The fields into which lines of support divide a plan. The lines are carried on outwards from the outermost supports, so that
/// cantilevers are divided too.
/// </summary>
internal sealed class Fields
{
    /// <summary>The longest cantilever that is given a field.</summary>
    private const double Margin = 20;

    /// <summary>Lines run on this far, so that those that are meant to meet do cross.</summary>
    private const double Overrun = 0.15;

    /// <summary>A strip narrower than this is the gap between two lines that are meant as one, and goes with its neighbours.</summary>
    public const double Narrowest = 0.6;

    private static readonly PrecisionModel TenthOfAMillimetre = new(1e4);

    private readonly SpaceIndex<Field> _fields;

    /// <param name="supports">Not empty.</param>
    /// <param name="lines">Beams, walls and column lines.</param>
    public Fields(List<Point2> supports, List<Segment2> lines)
    {
        var enclosed = Polygons.Union(Enclose(lines));
        var bounds = Box.Around([.. supports, .. lines.Select(line => line.Middle)], default);
        var frame = Segment2.Around(Polygons.Factory.ToGeometry(bounds.Plan(Margin)).Rings()[0]);
        var rays = Rays(supports, lines, enclosed, bounds.X.Length + bounds.Y.Length + 3 * Margin);
        var fields = Enclose([.. lines, .. rays, .. frame])
            .Where(plan => 4 * plan.Area / plan.Length >= Narrowest)
            .Select(plan => new Field(plan, !enclosed.IsNear(plan.InteriorPoint, 0)));
        _fields = new(fields, field => field.Plan.Bounds(default));
        Centre = supports.Mean();
    }

    public IReadOnlyList<Field> All => _fields.Items;

    /// <summary>Of the supports.</summary>
    public Point2 Centre { get; }

    /// <summary>The index of the field that holds a point.</summary>
    public int? Holding(Point2 point) =>
        _fields
            .IndicesNear(Box.At(point, 0), 0)
            .Select(index => (int?)index)
            .FirstOrDefault(index => SimplePointInAreaLocator.ContainsPointInPolygon(point.AsCoordinate(), All[index!.Value].Plan));

    /// <summary>The same, or the nearest field for a point in a gap.</summary>
    public int? At(Point2 point) =>
        Holding(point)
        ?? _fields
            .IndicesNear(Box.At(point, 0), 2 * Narrowest)
            .Select(index => (int?)index)
            .MinBy(index => All[index!.Value].Plan.Distance(point.AsGeometry()));

    private static MultiLineString AsGeometry(IEnumerable<Segment2> lines) =>
        Polygons.Factory.CreateMultiLineString([
            .. lines.Select(line => Polygons.Factory.CreateLineString([line.Start.AsCoordinate(), line.End.AsCoordinate()])),
        ]);

    public static IEnumerable<Polygon> Enclose(List<Segment2> lines)
    {
        if (lines.Count == 0)
            return [];
        Region crossing = AsGeometry(lines.Select(line => new Segment2(line.At(-Overrun), line.At(line.Length + Overrun))));
        var polygonizer = new Polygonizer();
        polygonizer.Add(UnaryUnionNG.Union(crossing, TenthOfAMillimetre));
        return polygonizer.GetPolygons().Cast<Polygon>();
    }

    /// <summary>Outwards from each support, along and square to the longest line that ends there.</summary>
    private static IEnumerable<Segment2> Rays(List<Point2> supports, List<Segment2> lines, Region enclosed, double length)
    {
        var index = new SpaceIndex<Segment2>(lines, ColumnLines.BoxOf);
        IEnumerable<Segment2> From(Point2 support)
        {
            var along = index
                .Near(Box.At(support, 0), Overrun)
                .Where(line => line.DistanceTo(support) <= Overrun)
                .OrderByDescending(line => Math.Round(line.Length, 3))
                .Select(line => line.Direction)
                .FirstOrDefault(new Point2(1, 0));
            Point2[] directions = [along, along.Left, along * -1, along.Left * -1];
            return directions
                .Where(direction => !enclosed.IsNear(support + direction * Narrowest, Overrun))
                .Select(direction => new Segment2(support, support + direction * length));
        }

        var rays = AsGeometry(supports.SelectMany(From));
        var outside = enclosed.IsEmpty || rays.IsEmpty ? rays : OverlayNGRobust.Overlay(rays, enclosed, OverlayNG.DIFFERENCE);
        return LineStringExtracter
            .GetLines(outside)
            .SelectMany(ray => Segment2.Along([.. ray.Corners()]))
            .Where(ray => ray.Length > Tolerances.Snap);
    }
}
