using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Roles;

/// <summary>A column or a straight wall, as the rules on what bears on what see it.</summary>
/// <param name="Plan">At its foot.</param>
internal sealed record Upright(BuildingElement Element, Region Plan, Interval Heights)
{
    public Box Bounds => Element is Column column ? column.Bounds() : ((Wall)Element).Bounds();

    public double Foot => Heights.From;

    public double Head => Heights.To;

    public static List<Upright> Among(IEnumerable<BuildingElement> elements) =>
        [.. elements.Where(element => element is Column or Wall).Select(Of)];

    /// <summary>Points along it in plan, at an elevation.</summary>
    public IEnumerable<Point2> PointsAt(double z) =>
        Element is Column column ? [column.PlanAt(Heights.Clamp(z))] : PointsAlong(((Wall)Element).Line());

    /// <summary>The middles of stretches of half a metre or less.</summary>
    public static IEnumerable<Point2> PointsAlong(Segment2 line) =>
        new Interval(0, line.Length).Divide(0.5).Select(stretch => line.At(stretch.Middle));

    private static Upright Of(BuildingElement element) =>
        element is Column column
            ? new(column, column.FootprintAt(column.Heights().From), column.Heights())
            : new(element, ((Wall)element).Footprint(), ((Wall)element).Heights());
}
