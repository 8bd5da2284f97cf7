using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Framing;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Mesh.Floors;

/// <summary>Warns of columns and walls that are too far from a floor to be joined to it, and so may do less than was meant.</summary>
internal static class NearMisses
{
    /// <summary>A shorter length of column over its last joint is a stub for a parapet or a later storey.</summary>
    private const double LongestStub = 1.5;

    public static void Report(Skeleton skeleton, IReadOnlyList<FloorPlate> plates, AnalyticalModel model, RunLog log)
    {
        var joined = JoinedNodes(model);
        var columns = plates.SelectMany(plate => plate.Columns, (plate, column) => (column, plate.Plane)).ToHashSet();
        var cores = skeleton.Walls.Cores.SelectMany(core => core, (core, grid) => (grid.Sheet, core)).ToDictionary();
        foreach (var plate in plates)
        {
            var (z, box) = (plate.Plane, plate.Region.Bounds(new(plate.Plane, plate.Plane)));
            bool IsLevel(double other) => Math.Abs(other - z) <= Tolerances.Step;
            var clear = skeleton
                .Columns.Near(box, Tolerances.Step)
                .Where(line =>
                    !columns.Contains((line, z))
                    && line.Column.Heights().DistanceTo(z) == 0
                    && line.Column.Start.Z < z - Tolerances.Step
                    && !line.Stations.Any(station => IsLevel(station.Position) && joined.Contains(model.Masters[station.Node]))
                    && plate.Region.IsNear(line.Column.FootprintAt(z), Tolerances.Step)
                )
                .Select(line => line.Column.Id)
                .Concat(
                    skeleton
                        .Walls.Panels.Near(box, Tolerances.Step)
                        .Where(panel =>
                            panel.Wall.Heights().DistanceTo(z) == 0
                            && panel.Wall.Base < z - Tolerances.Step
                            && !cores[panel.Sheet]
                                .Exists(grid => grid.Sheet.FloorRows.Exists(IsLevel) || grid.Sheet.JointRows.Exists(IsLevel))
                            && plate.Region.IsNear(panel.Wall.Footprint(), Tolerances.Step)
                        )
                        .Select(panel => panel.Wall.Id)
                )
                .ToList();
            if (clear.Count > 0)
                log.Warn("clearOfFloor", clear);
        }

        ReportFreeHeads(skeleton, model, joined, log);
    }

    /// <summary>The masters at which something other than a column ends.</summary>
    private static HashSet<int> JoinedNodes(AnalyticalModel model) =>
        [
            .. model
                .Bars.Where(bar => bar.Role != BarRole.Column)
                .SelectMany(bar => new[] { bar.Start, bar.End })
                .Concat(model.Shells.SelectMany(shell => shell.Nodes))
                .Concat(model.Floors.SelectMany(floor => floor.Nodes))
                .Select(node => model.Masters[node]),
        ];

    private static void ReportFreeHeads(Skeleton skeleton, AnalyticalModel model, HashSet<int> joined, RunLog log)
    {
        var feet = skeleton.Columns.Items.Select(line => model.Masters[line.Nodes.First()]).ToHashSet();
        foreach (var line in skeleton.Columns.Items)
        {
            var (top, head) = line.Stations.Last();
            if (joined.Contains(model.Masters[head]) || feet.Contains(model.Masters[head]))
                continue;
            var held = line.Stations.LastOrDefault(station => joined.Contains(model.Masters[station.Node]), line.Stations.First());
            if (top - held.Position > LongestStub)
                log.Warn("headIsFree", [line.Column.Id]);
        }
    }
}
