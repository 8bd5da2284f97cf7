using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Actions.Lateral;

/// <summary>The static wind on the floors of one block.</summary>
internal static class WindLoads
{
    /// <summary>A floor this close to the ground lies on it.</summary>
    private const double GroundTolerance = 1e-6;

    /// <param name="floors">From the lowest up.</param>
    /// <returns>One for each floor.</returns>
    public static IReadOnlyList<FloorWind> Along(Axis axis, IReadOnlyList<WindFloor> floors, WindRules wind, WindBody? body = null)
    {
        var exposed = floors.Where(floor => floor.Height > GroundTolerance).ToArray();
        if (exposed.All(floor => floor.Width <= 0))
            return new FloorWind[floors.Count];

        if (wind.GivenForces(axis, exposed.Length) is { } given)
        {
            return
            [
                .. new FloorWind[floors.Count - exposed.Length],
                .. given.Zip(exposed, (force, floor) => new FloorWind(force, 0, force * floor.Width)),
            ];
        }

        var outline = Outline(exposed);
        var pressure = wind.Pressure(axis, outline, body ?? new());
        var firstFloorTakesAll = wind.LowestHalfStorey == LowestHalfStorey.FirstFloor;
        return
        [
            .. new FloorWind[floors.Count - exposed.Length],
            .. exposed.Select(
                (floor, i) =>
                {
                    var below =
                        i > 0 ? (floor.Height - exposed[i - 1].Height) / 2
                        : firstFloorTakesAll ? floor.Height
                        : floor.Height / 2;
                    var next = exposed[Math.Min(i + 1, exposed.Length - 1)];
                    var fromBelow = pressure(floor.Height) * floor.Width * below;
                    var fromAbove = pressure(floor.Height) * next.Width * (next.Height - floor.Height) / 2;
                    return new FloorWind(fromBelow, fromAbove, fromBelow * floor.Width + fromAbove * next.Width)
                    {
                        OnParapets = pressure(floor.Height + floor.Parapets.Rise) * floor.Parapets.Area,
                    };
                }
            ),
        ];
    }

    /// <summary>The prism that stands for the block in the standards' charts: its height, and its plan averaged over that height.</summary>
    private static WindFloor Outline(WindFloor[] floors)
    {
        var height = floors[^1].Height;
        double Mean(Func<WindFloor, double> size) =>
            floors.Select((floor, i) => size(floor) * (floor.Height - (i > 0 ? floors[i - 1].Height : 0))).Sum() / height;
        return new(height, Mean(floor => floor.Width), Mean(floor => floor.Depth));
    }
}
