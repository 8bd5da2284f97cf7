using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Mesh;

namespace RevitFrameStability.Core.Design.Members;

/// <summary>Joists drawn as beams under a topping have the least sizes of a ribbed slab, NBR 6118 13.2.4.2.</summary>
internal static class Ribs
{
    public const double LeastWidth = 0.05;

    private const double LeastTopping = 0.04;

    /// <summary>A topping is at least this share of the distance between ribs.</summary>
    private const double ToppingShare = 1.0 / 15;

    /// <summary>Between axes. Further apart, they are beams under a solid slab.</summary>
    private const double WidestSpacing = 1.1;

    public static bool IsRib(BeamDemand beam) =>
        beam.Flange is { Left: > 0, Right: > 0 } flange && flange.Left + flange.Right + beam.Shape.Width <= WidestSpacing;

    /// <summary>The least thickness of a slab over its points; null where some point does not lie between ribs.</summary>
    public static double? LeastThickness(FloorSupports supports, IEnumerable<Point2> points)
    {
        var widest = 0.0;
        foreach (var point in points)
        {
            var distances = supports.LinesNear(point, WidestSpacing).Where(line => line.IsUnder).Select(line => line.Axis.DistanceTo(point));
            if (distances.Order().Take(2).ToList() is not [var nearest, var next] || nearest + next > WidestSpacing)
                return null;
            widest = Math.Max(widest, nearest + next);
        }

        return Math.Max(LeastTopping, ToppingShare * (widest - LeastWidth));
    }
}
