using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Roles;

/// <summary>The storeys under the ground, known by the highest floor that roofs one.</summary>
/// <param name="Roof">The elevation of that floor.</param>
internal sealed record Basement(double Roof, IReadOnlyList<Slab> Slabs)
{
    /// <summary>Walls that end this far under a floor still close the storey in: there is a beam between. In metres.</summary>
    private const double DeepestBeam = 0.8;

    /// <summary>A level further than this from a floor is not its name.</summary>
    private const double LevelReach = 0.75;

    /// <summary>m². Less is a lift pit or a tank.</summary>
    private const double SmallestRoom = 12;

    /// <summary>A slab that reaches further than this from the storey under it, in metres and in thicknesses, is no balcony.</summary>
    private const double LongestBalcony = 3,
        SlenderestBalcony = 20;

    /// <summary>The share of a storey's edge that walls must close for its name to be believed.</summary>
    private const double LeastClosedByName = 0.25;

    /// <param name="uprights">With the walls that may be infill.</param>
    /// <param name="frame">Those that are plainly structure.</param>
    public static Basement? Find(
        IReadOnlyList<Slab> slabs,
        IReadOnlyList<Upright> uprights,
        IReadOnlyList<Upright> frame,
        IReadOnlyList<Level> levels
    )
    {
        var concrete = frame.Select(upright => upright.Element).OfType<Wall>().ToList();
        var floors = Storeys.ByLevel(slabs.Where(slab => !slab.IsSloping() && slab.Use != SlabUse.Landing), slab => slab.Top);
        var walls = uprights.Select(upright => upright.Element).OfType<Wall>().ToList();
        foreach (var floor in Enumerable.Reverse(floors))
        {
            var z = floor.MaxBy(slab => Math.Round(slab.Footprint().Area, 1))!.Top;
            var closing = concrete.FindAll(wall => ClosesStoreyUnder(wall, z));
            var wallsEndHere = closing.Count > 0 && floor != floors[^1] && Enclose(closing, floor) && !CloseStoreyOver(concrete, floor, z);
            var isAtSoil = Math.Abs(z) <= Tolerances.EndOverlap || HasPavingBeside(floor, uprights, wallsEndHere);
            var buried = walls.Where(wall => (isAtSoil || wall.Retaining == true) && ClosesStoreyUnder(wall, z)).ToList();
            if (Enclose(buried, floor) || (floor != floors[^1] && IsNamedSo(z, levels, uprights) && MayBeBuried(closing, uprights, z)))
                return new(z, floor);
        }

        return null;
    }

    private static bool ClosesStoreyUnder(Wall wall, double z) => wall.Base < z - 2 && wall.Top > z - DeepestBeam;

    private static bool CloseStoreyOver(List<Wall> walls, List<Slab> floor, double z) =>
        Enclose(walls.FindAll(wall => wall.Base < z + DeepestBeam && wall.Top > z + 2), floor);

    /// <summary>Paving that lies clear of every storey, at a floor's level, shows that the soil comes up to that floor.</summary>
    /// <param name="wallsEndHere">Concrete walls close in the storey under the floor, and not the one over it.</param>
    private static bool HasPavingBeside(List<Slab> floor, IReadOnlyList<Upright> uprights, bool wallsEndHere)
    {
        var said = floor.Count(slab => slab.Use == SlabUse.Ground);
        if (said == floor.Count || (said == 0 && !wallsEndHere))
            return false;
        var storey = PlanOfStoreyUnder(floor[0].Top, uprights);
        bool IsClear(Region plan) => plan.Area >= SmallestRoom && plan.AreaShared(storey) < 0.25 * plan.Area;
        bool CannotOverhang(Slab slab) =>
            slab.Outline.Any(corner => !storey.IsNear(corner, Math.Max(LongestBalcony, SlenderestBalcony * slab.Thickness)));
        return floor.Exists(slab =>
            IsClear(slab.Footprint()) && (slab.Use == SlabUse.Ground || (wallsEndHere && (slab.IsNamedPaving() || CannotOverhang(slab))))
        );
    }

    private static Region PlanOfStoreyUnder(double z, IReadOnlyList<Upright> uprights) =>
        Polygons.Hull(uprights.Where(upright => upright.Foot < z - Storeys.CrawlSpace).SelectMany(upright => upright.Plan.Corners()));

    /// <summary>Whatever it is called, a storey that is open and not under zero stands in the wind.</summary>
    private static bool MayBeBuried(List<Wall> closing, IReadOnlyList<Upright> uprights, double z) =>
        Math.Abs(z) <= Storeys.CrawlSpace
        || (closing.Count > 0 && ShareClosed(closing, PlanOfStoreyUnder(z, uprights)) >= LeastClosedByName);

    /// <summary>Walls close in half the storey, or nearly all of a room that takes a fifth of it.</summary>
    private static bool Enclose(List<Wall> walls, List<Slab> floor)
    {
        if (walls.Count == 0)
            return false;
        var room = Polygons.Hull(walls.SelectMany(wall => wall.Footprint().Corners()));
        var over = floor.Select(slab => Polygons.Net(slab.Outline, [])).Where(plan => plan.AreaShared(room) > 0.1 * plan.Area).ToList();
        var plan = Polygons.Union(over.Select(part => part.Grown(Tolerances.Step))).Grown(-Tolerances.Step);
        if (plan.Area < SmallestRoom)
            return false;
        var isRoom = room.Area >= Math.Max(SmallestRoom, 0.2 * plan.Area) && ShareClosed(walls, room) >= 0.7;
        return isRoom || ShareClosed(walls, plan) >= 0.5;
    }

    private static double ShareClosed(List<Wall> walls, Region plan)
    {
        var boundary = plan.Boundary;
        return walls.Where(wall => boundary.IsNear(wall.Line().Middle, Tolerances.EndOverlap)).Sum(wall => wall.Line().Length)
            / plan.Length;
    }

    /// <summary>A storey is under the floor, and it is called a basement or the floor is called the ground floor.</summary>
    private static bool IsNamedSo(double z, IReadOnlyList<Level> levels, IReadOnlyList<Upright> uprights)
    {
        var own = levels.Where(level => Math.Abs(level.Elevation - z) <= LevelReach).ToList();
        var under = levels.Where(level => level.Elevation <= z - Storeys.Lowest).MaxBy(level => level.Elevation);
        var isOverBasement = !own.TrueForAll(NameWords.IsNamedBasement) && under?.IsNamedBasement() == true;
        return (isOverBasement || own.Exists(NameWords.IsNamedGroundFloor)) && uprights.Any(upright => upright.Foot <= z - Storeys.Lowest);
    }
}
