using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Actions.Earth;

/// <summary>The walls that soil bears on: those that are marked or listed, and the outer walls of a storey under the ground.</summary>
internal sealed class BuriedWalls
{
    /// <summary>How far from a wall's face to look for the room behind it.</summary>
    public const double Probe = 0.6;

    /// <summary>A wall is looked at in steps of this length, in metres.</summary>
    private const double Step = 1;

    private readonly FoundationSettings _settings;
    private readonly double _ground;
    private readonly Region? _basement;

    public BuriedWalls(AnalyticalModel model, FoundationSettings settings)
    {
        (_settings, _ground) = (settings, model.GroundElevation);

        // A list in the settings says which walls retain, as on a hillside.
        if (model.Physical.Ground.IsKnown && settings.RetainingWalls is null)
            _basement = PlanOfBasement(model);
    }

    public bool IsMarked(Wall wall) => wall.Retaining == true || _settings.RetainingWalls?.Intersect(wall.Ids).Any() == true;

    public bool Retains(Wall wall) => IsMarked(wall) || InwardsOf(wall) is not null;

    /// <summary>Whether soil bears on a wall that retains at a point of it. A wall may run on into the basement.</summary>
    public bool RetainsAt(Wall wall, Point2 point) => IsMarked(wall) || SideOfRoom(wall, point) != 0;

    /// <summary>From an outer wall of the basement into it; null for any other wall.</summary>
    public Point2? InwardsOf(Wall wall)
    {
        if (_basement is null || wall.Retaining == false || wall.Base > _ground - Storeys.Lowest)
            return null;
        var line = wall.Line();
        var sides = new Interval(0, line.Length).Divide(Step).Sum(part => SideOfRoom(wall, line.At(part.Middle)));
        return sides == 0 ? null : line.Direction.Left * Math.Sign(sides);
    }

    /// <summary>What its roof covers and its walls close in, as far out as columns or walls go down to it.</summary>
    private static Region? PlanOfBasement(AnalyticalModel model)
    {
        var z = model.GroundElevation - Storeys.CrawlSpace;
        bool GoesDown(Interval heights) => heights.From <= model.GroundElevation - Storeys.Lowest && heights.To > z;
        var walls = model
            .Physical.Walls.Concat(model.WeightOnly.OfType<Wall>())
            .Where(wall => GoesDown(wall.Heights()))
            .Select(wall => wall.Footprint())
            .ToList();
        if (walls.Count == 0)
            return null;
        var columns = model.Physical.Columns.Where(column => GoesDown(column.Heights())).Select(column => column.FootprintAt(z));
        var hull = Polygons.Hull(walls.Concat(columns).SelectMany(plan => plan.Corners()));
        var roofs = model.Floors.Where(floor => floor.Elevation > z && floor.Elevation < model.GroundElevation + Storeys.Lowest);
        var closed = Polygons
            .Union(roofs.Select(floor => floor.Outline.ClippedTo(hull)).Concat(walls).Select(part => part.Grown(Tolerances.Step)))
            .Parts()
            .Select(part => Polygons.Factory.CreatePolygon(part.Shell));
        return Polygons.Union(closed).Grown(-Tolerances.Step);
    }

    /// <summary>1 where only the left of a wall is in the basement, −1 where only its right is, and else 0.</summary>
    private int SideOfRoom(Wall wall, Point2 point)
    {
        var aside = wall.Line().Direction.Left * (wall.Thickness / 2 + Probe);
        return (_basement!.IsNear(point + aside, 0) ? 1 : 0) - (_basement!.IsNear(point - aside, 0) ? 1 : 0);
    }
}
