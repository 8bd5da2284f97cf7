using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Roles;

/// <summary>The sizes that tell a storey from a foundation, in metres, and the shapes of slabs.</summary>
internal static class Storeys
{
    /// <summary>A space no higher than this is no storey.</summary>
    public const double CrawlSpace = 1.5;

    /// <summary>The lowest storey that people can use.</summary>
    public const double Lowest = 2.2;

    /// <summary>A pad is at least this thick.</summary>
    public const double PadThickness = 0.2;

    /// <summary>A pad is no wider than this many times its thickness.</summary>
    private const double PadSlenderness = 12;

    /// <summary>A slab that rises no more than this is level, with falls for drainage.</summary>
    private const double Falls = 0.5;

    public static bool IsSloping(this Slab slab) => slab.Heights().Length - slab.Thickness > Falls;

    public static bool HasShapeOfPad(this Slab slab) =>
        slab.Thickness >= PadThickness && slab.Footprint() is var plan && 4 * plan.Area / plan.Length <= PadSlenderness * slab.Thickness;

    /// <summary>From the lowest up, the items that lie within a step of one another.</summary>
    public static List<List<T>> ByLevel<T>(IEnumerable<T> items, Func<T, double> elevationOf)
    {
        var levels = new List<List<T>>();
        foreach (var item in items.OrderBy(elevationOf))
        {
            if (levels.Count == 0 || elevationOf(item) - elevationOf(levels[^1][0]) > Tolerances.Step)
                levels.Add([]);
            levels[^1].Add(item);
        }

        return levels;
    }

    /// <summary>The space from under the whole building up to an elevation, over a plan.</summary>
    public static Box Below(this Box box, double z) => box with { Z = new(double.MinValue, z) };
}
