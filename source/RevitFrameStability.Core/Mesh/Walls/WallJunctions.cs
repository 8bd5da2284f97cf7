using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Mesh.Walls;

/// <summary>A vertical line along which two sheets meet, with its position on each.</summary>
internal sealed record WallJunction(WallSheet First, double OnFirst, WallSheet Second, double OnSecond, Interval Heights);

/// <summary>Finds where walls meet, and takes their ends to the mid-planes of the walls that they stop at.</summary>
internal static class WallJunctions
{
    /// <summary>Below this sine two walls can only meet end to end, as the facets of a curve do.</summary>
    private const double ClearAngle = 0.35;

    public static List<WallJunction> Find(SpaceIndex<WallPanel> panels, Ledger ledger)
    {
        var junctions = new List<WallJunction>();
        for (var i = 0; i < panels.Items.Count; i++)
        {
            var panel = panels.Items[i];
            foreach (
                var other in panels
                    .IndicesNear(panel.Wall.Bounds(), 2 * Tolerances.WallGap(panel.Wall.Thickness))
                    .Where(j => j > i)
                    .Select(j => panels.Items[j])
            )
            {
                var heights = panel.Wall.Heights().Overlap(other.Wall.Heights());
                if (heights.Length < -Tolerances.Snap)
                    continue;
                if (other.Sheet == panel.Sheet)
                    CloseGapInLine(panel, other, heights, ledger);
                else if (
                    (panel.Plan.SineTo(other.Plan) >= ClearAngle ? Crossing(panel, other, heights, ledger) : EndToEnd(panel, other))
                    is var (here, there)
                )
                    junctions.Add(new(panel.Sheet, here, other.Sheet, there, Interval.Between(heights.From, heights.To)));
            }
        }

        return junctions;
    }

    private static (double, double)? Crossing(WallPanel panel, WallPanel other, Interval heights, Ledger ledger)
    {
        var (here, there) = panel.Sheet.Line.Crossing(other.Sheet.Line);
        var sine = panel.Plan.SineTo(other.Plan);
        (WallPanel Panel, double At, double Half)[] sides =
        [
            (panel, here, other.Wall.Thickness / 2 / sine),
            (other, there, panel.Wall.Thickness / 2 / sine),
        ];
        var gaps = sides
            .Select(side => (side.Panel.Wall, Gap: side.Panel.Drawn.DistanceTo(side.At) - side.Half))
            .Where(side => side.Gap > Tolerances.Touch)
            .ToList();
        if (
            gaps.Any(side => side.Gap > Tolerances.WallGap(side.Wall.Thickness))
            || !gaps.All(side => ledger.TryRepair(Repair.WallGap, side.Wall))
        )
            return null;

        // A wall that only stands on another keeps its length.
        if (heights.Length < Tolerances.ShortestBar)
            return (panel.Along.Clamp(here), other.Along.Clamp(there));
        foreach (var (side, at, half) in sides)
        {
            var reach = half + Tolerances.ShortestBar;
            if (at < side.Drawn.Middle && at < side.Drawn.From + reach)
                side.Along = side.Along with { From = at };
            else if (at >= side.Drawn.Middle && at > side.Drawn.To - reach)
                side.Along = side.Along with { To = at };
        }

        return (here, there);
    }

    private static (double, double)? EndToEnd(WallPanel panel, WallPanel other)
    {
        var pairs =
            from here in new[] { panel.Along.From, panel.Along.To }
            from there in new[] { other.Along.From, other.Along.To }
            select (here, there, Distance: panel.Sheet.Line.At(here).DistanceTo(other.Sheet.Line.At(there)));
        var nearest = pairs.MinBy(pair => pair.Distance);
        return nearest.Distance <= Math.Min(panel.Wall.Thickness, other.Wall.Thickness) ? (nearest.here, nearest.there) : null;
    }

    private static void CloseGapInLine(WallPanel panel, WallPanel other, Interval heights, Ledger ledger)
    {
        var (first, second) = panel.Along.From < other.Along.From ? (panel, other) : (other, panel);
        var gap = second.Along.From - first.Along.To;
        if (
            gap > 0
            && heights.Length > Tolerances.ShortestBar
            && gap <= Tolerances.WallGap(first.Wall.Thickness)
            && (gap <= Tolerances.Touch || ledger.TryRepair(Repair.WallGap, first.Wall))
        )
        {
            first.Along = first.Along with { To = second.Along.From };
        }
    }
}
