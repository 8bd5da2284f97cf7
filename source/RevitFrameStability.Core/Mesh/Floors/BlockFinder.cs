using RevitFrameStability.Core.Geometry;

namespace RevitFrameStability.Core.Mesh.Floors;

/// <summary>Stacks floors into storeys, and storeys into the blocks that sway apart from one another.</summary>
internal static class BlockFinder
{
    /// <summary>A floor closes the storey under another where it lies under this share of it.</summary>
    private const double Cover = 0.4;

    /// <summary>A branch with fewer floors is a penthouse of its block, not a tower.</summary>
    private const int FewestTowerFloors = 3;

    /// <param name="floors">From the lowest up.</param>
    /// <param name="partOf">Gives one number to floors that structure above the ground joins.</param>
    public static List<Block> Find(IReadOnlyList<Floor> floors, Func<Floor, int> partOf, double ground)
    {
        var parts = floors
            .Where(floor => floor.Elevation > ground + Tolerances.Snap)
            .GroupBy(partOf)
            .Select(part => part.ToList())
            .ToList();
        parts.ForEach(Stack);
        var blocks = parts
            .SelectMany(Towers)
            .OrderByDescending(block => Math.Round(block[^1].Elevation, 2))
            .ThenBy(block => Math.Round(block[^1].Outline.Centre().X, 2))
            .ThenBy(block => block[^1].Outline.Centre().Y);
        return [.. blocks.Select((block, number) => new Block(Name(number), block))];
    }

    private static string Name(int number) => number < 26 ? ((char)('A' + number)).ToString() : Name(number / 26 - 1) + Name(number % 26);

    private static void Stack(List<Floor> floors)
    {
        foreach (var floor in floors)
        {
            foreach (
                var level in floors
                    .Where(other => other.Elevation < floor.Elevation - Tolerances.Step)
                    .GroupBy(other => other.Elevation)
                    .Reverse()
            )
            {
                var under = level.Select(other => (Floor: other, Area: other.Outline.AreaShared(floor.Outline))).ToList();
                if (under.Sum(other => other.Area) < Cover * floor.Outline.Area)
                    continue;
                floor.Below = under.MaxBy(other => other.Area).Floor;
                break;
            }
        }

        foreach (var floor in floors)
        {
            floor.IsEnclosed = floors.Any(over =>
                over.Elevation > floor.Elevation + Tolerances.Step
                && (over.Below?.Elevation ?? double.MinValue) < floor.Elevation - Tolerances.Step
                && over.Outline.AreaShared(floor.Outline) > 0.9 * floor.Outline.Area
            );
        }
    }

    private static IEnumerable<List<Floor>> Towers(List<Floor> floors)
    {
        var above = floors.Where(floor => floor.Below is not null).ToLookup(floor => floor.Below!);
        var depth = new Dictionary<Floor, int>();
        foreach (var floor in Enumerable.Reverse(floors))
            depth[floor] = 1 + above[floor].Select(next => depth[next]).DefaultIfEmpty().Max();
        List<Floor> Branches(Floor floor) => [.. above[floor].Where(next => depth[next] >= FewestTowerFloors)];
        static IEnumerable<Floor> Down(Floor? floor)
        {
            for (; floor is not null; floor = floor.Below)
                yield return floor;
        }

        // A tower starts over the highest fork on its way down.
        var roots = floors.Where(floor => Branches(floor).Count > 1).SelectMany(Branches).ToList();
        roots = [.. roots.Where(root => !roots.Any(other => other != root && Down(other).Contains(root)))];
        if (roots.Count == 0)
            return [floors];
        var towers = roots.Select(root => floors.Where(floor => Down(floor).Contains(root)).Union(Down(root)).ToList()).ToList();
        towers[0].AddRange([.. floors.Except(towers.SelectMany(tower => tower))]);
        return towers.Select(tower => tower.OrderBy(floor => floor.Elevation).ToList());
    }
}
