using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Roles;

/// <summary>Where the soil is. It is found once, and in doubt it is taken low, which gives more wind.</summary>
/// <param name="Elevation">Heights for wind and for γz count from here.</param>
/// <param name="SoilLevel">As high as the soil is likely to come. What lies under it may bear on it.</param>
/// <param name="IsKnown">Whether the settings or a basement give it.</param>
internal sealed record Ground(double Elevation, double SoilLevel, bool IsKnown)
{
    /// <summary>Feet no deeper than this under zero are foundations under a ground at zero.</summary>
    private const double FoundationDepth = 2;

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
    public Ground Settled(IReadOnlyList<Slab> onSoil, IEnumerable<Upright> structure, IReadOnlyList<Footing> footings)
    {
        if (IsKnown)
            return this;
        var index = new SpaceIndex<Footing>(footings, Solids.Bounds);
        var lowest = structure.Select(upright => Bearing(upright, index)).DefaultIfEmpty().Min();
        var elevation = onSoil.MaxBy(slab => Math.Round(slab.Footprint().Area, 1))?.Top
            ?? (lowest is < 0 and >= -FoundationDepth ? 0 : lowest);
        return new(elevation, Math.Max(elevation, SoilLevel), false);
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
