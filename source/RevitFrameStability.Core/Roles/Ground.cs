using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Roles;

/// <summary>Where the soil is. It is found once, and in doubt it is taken low, which gives more wind.</summary>
/// <param name="Elevation">Heights for wind and for γz count from here.</param>
/// <param name="SoilLevel">As high as the soil is likely to come. What lies under it may bear on it.</param>
/// <param name="IsKnown">Whether the settings or a basement give it.</param>
internal sealed record Ground(double Elevation, double SoilLevel, bool IsKnown)
{
    /// <summary>Feet no deeper than this under zero are foundations under a ground at zero.</summary>
    public const double FoundationDepth = 2;

    /// <summary>Of a lift pit, in metres.</summary>
    private const double DeepestPit = 2.6;

    /// <summary>As a share of the building's plan.</summary>
    private const double LargestPit = 0.15;

    /// <summary>From the settings, a basement or the feet of the uprights.</summary>
    public static Ground Find(double? given, Basement? basement, IReadOnlyList<Upright> uprights)
    {
        if ((given ?? basement?.Roof) is { } known)
            return new(known, known, true);
        if (uprights.Count == 0)
            return new(0, 0, false);

        // Models put the ground at zero, where zero is anywhere near their feet.
        var (lowest, highest) = (uprights.Min(upright => upright.Foot), uprights.Max(upright => upright.Head));
        var soil = lowest < 0 && highest > -lowest ? 0 : lowest;
        return new(soil, soil, false);
    }

    /// <summary>With what the slabs on the soil and the feet of the structure show, once they are known.</summary>
    public Ground Settled(IReadOnlyList<Slab> onSoil, IReadOnlyList<Upright> structure, IReadOnlyList<Footing> footings)
    {
        if (IsKnown)
            return this;
        var index = new SpaceIndex<Footing>(footings, Solids.Bounds);
        var plan = PlanOf(structure);
        var lowest = WithoutPit(structure, plan).Select(upright => Bearing(upright, index)).DefaultIfEmpty().Min();
        var isAtZero = lowest is < 0 and >= -FoundationDepth || AreMostlyJustUnderZero(footings);
        bool IsUpASlope(Slab slab) =>
            slab.Top > Math.Max(lowest + Storeys.CrawlSpace, SoilLevel + Tolerances.EndOverlap)
            && slab.Footprint().AreaShared(plan) < 0.5 * slab.Footprint().Area;
        var paved = onSoil.Where(slab => !IsUpASlope(slab));
        var elevation = paved.MaxBy(slab => Math.Round(slab.Footprint().Area, 1))?.Top ?? (isAtZero ? 0 : lowest);
        return new(elevation, Math.Max(elevation, SoilLevel), false);
    }

    private static Region PlanOf(IEnumerable<Upright> uprights) => Polygons.Hull(uprights.SelectMany(upright => upright.Plan.Corners()));

    /// <summary>The walls of a lift shaft go down into a pit, under the ground that the columns stand on.</summary>
    private static IEnumerable<Upright> WithoutPit(IReadOnlyList<Upright> structure, Region plan)
    {
        var feet = structure.Where(upright => upright.Element is Column).Select(column => column.Foot).ToList();
        if (feet.Count == 0)
            return structure;
        var level = feet.Min();
        var deeper = structure.Where(upright => upright.Foot < level - Tolerances.ShortestBar).ToList();
        var shaft = PlanOf(deeper).Area;
        var isPit = shaft > 1.5 * deeper.Sum(wall => wall.Plan.Area)
            && shaft < LargestPit * plan.Area
            && deeper.TrueForAll(wall => wall.Foot >= level - DeepestPit);
        return isPit ? structure.Where(upright => upright.Foot >= level - Tolerances.ShortestBar) : structure;
    }

    /// <summary>Some pads go deeper than the rest to find firm soil. On a slope, some would be above zero or far under it.</summary>
    private static bool AreMostlyJustUnderZero(IReadOnlyList<Footing> footings)
    {
        var tops = footings.Where(footing => footing.Type is not (FootingType.Pile or FootingType.TieBeam)).Select(pad => pad.Top).ToList();
        return tops.TrueForAll(top => top is < 0 and >= -2 * FoundationDepth)
            && 2 * tops.Count(top => top >= -FoundationDepth) > tops.Count;
    }

    /// <summary>An upright that is drawn down into its footing bears on the footing's top.</summary>
    private static double Bearing(Upright upright, SpaceIndex<Footing> footings) =>
        footings
            .Near(upright.Plan.Bounds(new(upright.Foot, upright.Foot)), Tolerances.Snap)
            .Where(footing => footing.Type != FootingType.TieBeam && footing.Top < upright.Head && footing.Footprint().Covers(upright.Plan))
            .Select(footing => footing.Top)
            .Append(upright.Foot)
            .Max();
}
