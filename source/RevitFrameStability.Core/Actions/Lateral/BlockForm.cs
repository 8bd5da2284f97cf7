using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Actions.Lateral;

/// <summary>What the rules for wind and out-of-plumb ask about the structure of a block.</summary>
internal static class BlockForm
{
    /// <summary>Walls may leave out this share of the storeys, such as a penthouse.</summary>
    private const double UnwalledShare = 0.2;

    /// <summary>The cosine of 45°, within which a wall braces a direction.</summary>
    private const double Bracing = 0.7;

    /// <summary>A column further than this from the edge of its floor is an inner one, m.</summary>
    private const double EdgeBand = 1;

    public static bool HasWallsAlong(AnalyticalModel model, IReadOnlyList<Floor> stack, Point2 direction)
    {
        var walls = model
            .Physical.Walls.Where(wall => model.Materials.IsConcrete(wall) && Math.Abs(wall.Line().Direction.Dot(direction)) > Bracing)
            .ToList();
        bool IsWalled(Floor floor)
        {
            var middle = (floor.Elevation + (floor.Below?.Elevation ?? model.GroundElevation)) / 2;
            var crossing = walls.Where(wall => wall.Heights().DistanceTo(middle) == 0);
            return crossing.Any(wall => floor.Outline.IsNear(wall.Line().Middle, Tolerances.Step));
        }

        return stack.Count(floor => !IsWalled(floor)) <= UnwalledShare * stack.Count;
    }

    /// <summary>A slab is flat where half of its inner columns, or of all where none is inner, meet no beam. Edge beams do not count.</summary>
    public static LeanForm LeanFormOf(AnalyticalModel model, Block block)
    {
        var heads = model.Bars.Where(bar => bar.Role == BarRole.Column).Select(bar => model.Masters[bar.End]).ToHashSet();
        var framed = model
            .Bars.Where(bar => bar.Role == BarRole.Beam)
            .SelectMany(bar => new[] { model.Masters[bar.Start], model.Masters[bar.End] })
            .ToHashSet();
        bool IsFlat(Floor floor)
        {
            var columns = floor.Nodes.Where(heads.Contains).ToList();
            if (floor.Slabs.Count == 0 || columns.TrueForAll(framed.Contains))
                return false;
            var inside = floor.Outline.Grown(-EdgeBand);
            var inner = columns.FindAll(node => inside.Contains(model.Nodes[node].Plan().AsGeometry()));
            var telling = inner.Count > 0 ? inner : columns;
            return 2 * telling.Count(framed.Contains) <= telling.Count;
        }

        var hasOneColumn = block.Floors.All(floor => floor.Nodes.Count(heads.Contains) == 1);
        if (hasOneColumn && !model.Physical.Walls.Any(wall => block.Floors[0].Outline.IsNear(wall.Line().Middle, Tolerances.Step)))
            return LeanForm.LoneColumn;
        var flatArea = block.Floors.Where(IsFlat).Sum(floor => floor.Outline.Area);
        return 2 * flatArea >= block.Floors.Sum(floor => floor.Outline.Area) ? LeanForm.FlatSlabs : LeanForm.Frames;
    }
}
