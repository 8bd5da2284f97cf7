using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Roles;

/// <summary>Tells the level slabs that lie on the soil from those that the structure carries.</summary>
internal sealed class SoilContact(IReadOnlyList<Slab> slabs, IReadOnlyList<Upright> uprights, IReadOnlyList<Beam> beams, Ground ground)
{
    /// <summary>NBR 6118 13.2.4.1, in metres.</summary>
    private const double ThinnestFlatSlab = 0.16;

    /// <summary>How far from a column the soil is taken to be at the level of its foot, in metres.</summary>
    private const double YardReach = 7;

    private readonly SpaceIndex<Upright> _uprights = new(uprights, upright => upright.Bounds);
    private readonly SpaceIndex<Beam> _beams = new(beams, Solids.Bounds);
    private readonly SpaceIndex<Slab> _slabs = new(slabs, Solids.Bounds);
    private readonly double _lowestFoot = uprights.Select(upright => upright.Foot).DefaultIfEmpty(double.MinValue).Min();

    public bool LiesOnSoil(Slab slab)
    {
        var isBaseSlab = slab.Use == SlabUse.Ground || (Foundations.IsSaidToBeOne(slab) && slab.HasShapeOfPad());
        var isFarUp = slab.Top > Math.Max(_lowestFoot + Storeys.Lowest + Storeys.CrawlSpace, ground.SoilLevel) + Storeys.CrawlSpace;
        if (IsLooseBesideAFoot(slab))
            return true;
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
        if (IsThinOverShallowFeet(slab, plan))
            return !IsPartOfAFloor(slab);
        return (isLowest || IsAtSoilLevel(slab, isSaidToBePaving)) && !IsCarried(slab, mostlyShare) && !IsPartOfAFloor(slab);
    }

    /// <summary>Up a slope, the soil is at the nearest column that stands on it.</summary>
    private bool IsLooseBesideAFoot(Slab slab)
    {
        var bounds = slab.Bounds();
        if (_beams.Near(bounds, Tolerances.ShortestBar).Count > 0 || _uprights.Near(bounds.Below(slab.Top), Tolerances.Touch).Count > 0)
            return false;
        var plan = slab.Footprint();
        var nearest = _uprights.Near(bounds.Below(slab.Top + Storeys.CrawlSpace), YardReach).Where(IsColumnOnSoil);
        return nearest.MinBy(column => column.Plan.Distance(plan)) is { } column
            && column.Foot > _lowestFoot + Tolerances.EndOverlap
            && Math.Abs(column.Foot - slab.Top) <= Storeys.CrawlSpace
            && !HasStoreyBelow(slab, 0.25)
            && !IsPartOfAFloor(slab);
    }

    /// <summary>Pads at several depths make no storey under a slab that has no beams and is too thin for a flat slab.</summary>
    private bool IsThinOverShallowFeet(Slab slab, Region plan)
    {
        if (slab.Thickness >= ThinnestFlatSlab || RestsOnBeams(slab))
            return false;
        var columns = _uprights
            .Near(slab.Bounds().Below(slab.Top), Tolerances.Touch)
            .FindAll(upright => plan.IsNear(upright.Plan, Tolerances.Touch) && IsColumnOnSoil(upright));
        return 2 * columns.Count(column => slab.Top - column.Foot <= Ground.FoundationDepth) > columns.Count;
    }

    /// <summary>No upright, beam or floor is under its foot.</summary>
    private bool IsColumnOnSoil(Upright upright)
    {
        var foot = upright.Plan.Bounds(new(upright.Foot - Tolerances.EndOverlap, upright.Foot));
        return upright.Element is Column
            && !_uprights.Near(foot, 0).Exists(other => other.Foot < upright.Foot - Tolerances.Snap)
            && _beams.Near(foot, 0).Count == 0
            && _slabs.Near(foot, 0).TrueForAll(Storeys.HasShapeOfPad);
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
