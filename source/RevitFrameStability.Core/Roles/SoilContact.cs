using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Roles;

/// <summary>Tells the level slabs that lie on the soil from those that the structure carries.</summary>
internal sealed class SoilContact(IReadOnlyList<Slab> slabs, IReadOnlyList<Upright> uprights, IReadOnlyList<Beam> beams, Ground ground)
{
    private readonly SpaceIndex<Upright> _uprights = new(uprights, upright => upright.Bounds);
    private readonly SpaceIndex<Beam> _beams = new(beams, Solids.Bounds);
    private readonly SpaceIndex<Slab> _slabs = new(slabs, Solids.Bounds);
    private readonly double _lowestFoot = uprights.Select(upright => upright.Foot).DefaultIfEmpty(double.MinValue).Min();

    public bool LiesOnSoil(Slab slab)
    {
        var isBaseSlab = slab.Use == SlabUse.Ground || (Foundations.IsSaidToBeOne(slab) && slab.HasShapeOfPad());
        var isFarUp = slab.Top > Math.Max(_lowestFoot + Storeys.Lowest + Storeys.CrawlSpace, ground.SoilLevel) + Storeys.CrawlSpace;
        if (isFarUp && !isBaseSlab)
            return false;

        // Paving may run over the corner of a basement, and touch its walls on two sides.
        var isSaidToBePaving = isBaseSlab || slab.IsNamedPaving();
        var mostlyShare = isSaidToBePaving || slab.Evidence?.LoadBearing == false ? 0.6 : 0.25;
        if (HasStoreyBelow(slab, mostlyShare))
            return isSaidToBePaving && IsAtSoilLevel(slab, isSaidToBe: true) && !IsCarried(slab, mostlyShare);
        var plan = Polygons.Net(slab.Outline, []);
        var feet = FeetRound(slab, plan, _uprights);
        var isLowest = slab.Top < FoundationLevel(feet) + (isBaseSlab ? Storeys.Lowest : Storeys.CrawlSpace);
        if (isBaseSlab ? isLowest || !IsHeldUp(slab, feet) : isLowest && !RestsOnBeams(slab))
            return true;
        return (isLowest || IsAtSoilLevel(slab, isSaidToBePaving)) && !IsCarried(slab, mostlyShare) && !IsPartOfAFloor(slab);
    }

    /// <summary>A drop panel or a finish goes with the larger slab that it is on or under.</summary>
    private bool IsPartOfAFloor(Slab slab)
    {
        var plan = slab.Footprint();
        return _slabs
            .Near(slab.Bounds(), Tolerances.ShortestBar)
            .Any(other =>
                other.Footprint() is var larger
                && larger.Area > 1.01 * plan.Area
                && larger.AreaShared(plan) > 0.5 * plan.Area
                && !LiesOnSoil(other)
            );
    }

    /// <summary>The feet of the uprights that stand on a slab, pass through it or hold it.</summary>
    public static List<double> FeetRound(Slab slab, Region plan, SpaceIndex<Upright> uprights) =>
        [
            .. uprights
                .Near(slab.Bounds().Below(slab.Top + Tolerances.EndOverlap), Tolerances.Touch)
                .Where(upright => upright.Foot < slab.Top + Tolerances.EndOverlap && plan.IsNear(upright.Plan, Tolerances.Touch))
                .Select(upright => upright.Foot),
        ];

    public static bool IsHeldUp(Slab slab, List<double> feet) => feet.Exists(foot => foot < slab.Heights().From - Tolerances.ShortestBar);

    /// <summary>Beside a basement or over deep footings, the soil is well above the lowest feet.</summary>
    private bool IsAtSoilLevel(Slab slab, bool isSaidToBe)
    {
        if (isSaidToBe)
            return slab.Top <= ground.SoilLevel + Storeys.CrawlSpace;
        var isLoose = slab.Evidence?.LoadBearing == false || _beams.Near(slab.Bounds(), Tolerances.Touch).Count == 0;
        var reach = slab.Evidence?.LoadBearing == false ? Tolerances.EndOverlap : Tolerances.Step;
        return (ground.IsKnown || isLoose) && slab.Top <= ground.SoilLevel + reach && !IsOverAStorey(slab);
    }

    private bool IsOverAStorey(Slab slab)
    {
        var deep = uprights.Where(upright =>
            upright.Foot < slab.Top - Storeys.CrawlSpace && upright.Element.Evidence?.LoadBearing != false
        );
        var plan = slab.Footprint();
        return Polygons.Hull(deep.SelectMany(upright => upright.Plan.Corners())).AreaShared(plan) > 0.5 * plan.Area;
    }

    /// <summary>Beams, or uprights with a storey under it, enclose a share of it. Paving only touches them along an edge.</summary>
    private bool IsCarried(Slab slab, double share)
    {
        var plan = slab.Footprint();
        var reach = plan.Grown(Tolerances.ShortestBar);
        var holding = _uprights
            .Near(slab.Bounds(), Tolerances.EndOverlap)
            .Where(upright => upright.Foot < slab.Top - Storeys.CrawlSpace)
            .Select(upright => upright.Plan)
            .Concat(_beams.Near(slab.Bounds(), Tolerances.ShortestBar).Select(beam => beam.Footprint()));
        return Polygons.Hull(holding.SelectMany(support => support.ClippedTo(reach).Corners())).AreaShared(plan) > share * plan.Area;
    }

    private bool HasStoreyBelow(Slab slab, double share)
    {
        var plan = Polygons.Net(slab.Outline, []);
        return _slabs
            .Near(slab.Bounds().Below(slab.Top - Storeys.CrawlSpace), 0)
            .Any(other =>
                other.Top < slab.Top - Storeys.CrawlSpace
                && !other.HasShapeOfPad()
                && other.Footprint().AreaShared(plan) > share * plan.Area
            );
    }

    /// <summary>The median of the lowest feet round a slab, so that a lift pit does not make a storey under it.</summary>
    private double FoundationLevel(List<double> feet)
    {
        feet.Sort();
        var nearGround = feet.FindAll(foot => foot < feet[0] + Storeys.CrawlSpace);
        return nearGround.Count > 0 && nearGround[0] < _lowestFoot + Storeys.Lowest ? nearGround[nearGround.Count / 2] : _lowestFoot;
    }

    private bool RestsOnBeams(Slab slab) =>
        _beams.Near(slab.Bounds(), Tolerances.ShortestBar).Count(beam => slab.Footprint().IsNear(beam.Footprint(), Tolerances.Touch)) >= 2;
}
