using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Roles;

/// <summary>Finds the layers that belong to another slab: a screed on insulation, a ceiling, a ramp's finish, a skylight.</summary>
internal sealed class BuildUps(IReadOnlyList<Slab> slabs, SlabStack stack)
{
    /// <summary>From the top of a floor to the underside of its highest layer, in metres.</summary>
    private const double DeepestBuildUp = 0.5;

    /// <summary>From the soffit of a floor to the top of its ceiling, in metres.</summary>
    private const double DeepestCeiling = 1;

    /// <summary>A slab up to this thick is a layer of a thicker one under it, whatever else is said of it. In metres.</summary>
    private const double ThickestScreed = 0.1;

    private readonly SpaceIndex<Slab> _slabs = new(slabs, Solids.Bounds);

    public bool IsLayerOfAnother(Slab slab)
    {
        var doubt = stack.Doubt(slab);
        if (doubt == 0 && slab.Thickness > ThickestScreed)
            return false;
        var plan = slab.Footprint();
        var covered = _slabs
            .Near(slab.Bounds(), DeepestCeiling)
            .Where(other => other.Thickness > ThickestScreed && IsParallel(slab, other) && stack.Doubt(other) < Math.Max(doubt, 1))
            .Where(other => IsOver(slab, other, plan.Centre()) || (doubt > 0 && IsCeilingOf(slab, other, plan.Centre())))
            .Sum(other => other.Footprint().AreaShared(plan));
        return covered > 0.9 * plan.Area;
    }

    /// <summary>A thin sheet in or just over a hole in a floor.</summary>
    public bool CoversAHole(Slab slab)
    {
        if (slab.Thickness > ThickestScreed)
            return false;
        var plan = slab.Footprint();
        var holes = _slabs
            .Near(slab.Bounds(), Storeys.CrawlSpace)
            .Where(floor => floor.Thickness > ThickestScreed && floor.Top <= slab.Top + Tolerances.Step)
            .SelectMany(floor => floor.Openings.Where(opening => opening.Count > 2));
        return holes.Sum(hole => Polygons.Net(hole, []).AreaShared(plan)) > 0.3 * plan.Area;
    }

    private static bool IsParallel(Slab slab, Slab other) => (slab.Slope ?? default).DistanceTo(other.Slope ?? default) < 0.03;

    private static bool IsOver(Slab slab, Slab floor, Point2 at) =>
        slab.TopAt(at) - slab.VerticalThickness() - floor.TopAt(at) is >= -Tolerances.Snap and <= DeepestBuildUp;

    private static bool IsCeilingOf(Slab slab, Slab floor, Point2 at) =>
        floor.TopAt(at) - floor.VerticalThickness() - slab.TopAt(at) is > Tolerances.ShortestBar and <= DeepestCeiling;
}
