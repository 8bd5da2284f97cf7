using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Roles;

/// <summary>The lower end of a column or wall, and what touches it there.</summary>
/// <param name="IsCarried">A beam, a slab or another upright is joined to it.</param>
/// <param name="IsPartlyStanding">Another upright is under some of it.</param>
internal sealed record Foot(BuildingElement Element, Region Plan, double Z, bool IsCarried, bool IsPartlyStanding, bool IsOnFooting);

/// <summary>Tells the feet that stand on the soil from those that stand on the structure or hang from it.</summary>
/// <param name="highest">The elevation of the top of the structure.</param>
internal sealed class FootRules(IReadOnlyList<Foot> feet, IReadOnlyList<FloorSlab> floors, Ground ground, double highest, Ledger ledger)
{
    /// <summary>Foundations may step up a slope by two storeys, or by a third of the building.</summary>
    private const double HighestStep = 7;

    /// <summary>A wall this near the columns, in plan, may hang from a cantilever.</summary>
    private const double LongestOverhang = 2.5;

    private readonly double _lowest = feet.Select(foot => foot.Z).DefaultIfEmpty().Min();
    private readonly SpaceIndex<FloorSlab> _floors = new(floors, floor => floor.Slab.Bounds());
    private readonly List<Foot> _supported = [];
    private bool? _footingsAreModelled;

    private bool FootingsAreModelled =>
        _footingsAreModelled ??=
            feet.Where(foot => foot.Element is Column && foot.Z <= _lowest + Storeys.CrawlSpace).Sum(foot => foot.IsOnFooting ? 1 : -1) > 0;

    /// <summary>To be told of every foot that is a support, from the lowest up.</summary>
    public void Supports(Foot foot) => _supported.Add(foot);

    /// <summary>Of a foot, or the part of one, that has no footing.</summary>
    public bool IsOnSoil(Foot foot)
    {
        var rise = foot.Z - _lowest;
        if (rise <= Tolerances.ShortestBar && !(FootingsAreModelled && foot.IsCarried))
            return true;
        var isOverAFloor = HasFloorBelow(foot, 0);
        if (foot.IsCarried && (isOverAFloor || StandsOnStructure(foot) || (foot.Element is Wall && Hangs(foot))))
        {
            if (!isOverAFloor && !foot.IsPartlyStanding)
                ledger.Log.Info("standsOnStructure", foot.Element.Ids);
            return false;
        }

        if (!foot.IsCarried && (isOverAFloor || Hangs(foot)))
        {
            ledger.Assign(foot.Element, foot.Element is Wall ? ElementRole.Wall : ElementRole.Column, "hangs", replaces: false);
            if (IsAFullColumn(foot))
                ledger.Log.Incomplete("columnInTheAir", foot.Element.Ids);
            else if (!isOverAFloor)
                ledger.Log.Warn("footInTheAir", foot.Element.Ids);
            return false;
        }

        var isHigh = rise > Storeys.CrawlSpace && !IsBuried(foot);
        if (isHigh && IsClearOfTheSoil(foot))
            ledger.Log.Incomplete("columnInTheAir", foot.Element.Ids);
        else if (foot.IsCarried || isHigh)
            ledger.Log.Warn("supportAssumed", foot.Element.Ids);
        else
            ledger.Log.Info("steppedFoundation", foot.Element.Ids);
        return true;
    }

    private static bool IsAFullColumn(Foot foot) => foot.Element is Column column && column.Heights().Length >= Storeys.CrawlSpace;

    /// <summary>A column above the ground shows a slope only if it is beside the lower supports, and another foot starts as high.</summary>
    private bool IsClearOfTheSoil(Foot foot)
    {
        if (foot.Element is not Column || foot.Z <= ground.SoilLevel + Tolerances.EndOverlap)
            return false;
        bool IsAsHigh(Foot other) => other.Z >= foot.Z - Storeys.CrawlSpace && !ReferenceEquals(other, foot);
        var hasFootingsAsHigh = feet.Any(other => other.IsOnFooting && IsAsHigh(other));
        var isAlone = !feet.Any(other => !other.IsCarried && IsAsHigh(other)) && !_supported.Exists(IsAsHigh);
        return !hasFootingsAsHigh && (isAlone || IsOverBasement(foot));
    }

    private bool IsOverBasement(Foot foot) => HullOfSupportsBelow(foot.Z - Storeys.CrawlSpace).IsNear(foot.Plan.Centroid, Tolerances.Step);

    /// <summary>Beside a basement or a lift pit.</summary>
    private bool IsBuried(Foot foot) => foot.Z <= ground.Elevation + Tolerances.Snap && !IsOverBasement(foot);

    private bool StandsOnStructure(Foot foot)
    {
        var isAboveSoil = foot.Z - _lowest > Storeys.CrawlSpace && foot.Z > ground.SoilLevel + Tolerances.EndOverlap;
        return FootingsAreModelled || IsOverBasement(foot) || isAboveSoil;
    }

    private bool Hangs(Foot foot)
    {
        if (foot.Z - _lowest > Math.Max(HighestStep, (highest - _lowest) / 3))
            return true;
        if (foot.Z <= ground.SoilLevel + Tolerances.EndOverlap)
            return false;
        var among = HullOfSupportsBelow(foot.Z - Tolerances.EndOverlap);
        if (foot.Element is not Wall wall)
        {
            var heights = ((Column)foot.Element).Heights();
            var isHighStub = heights.Length < Storeys.CrawlSpace && foot.Z - _lowest > Storeys.CrawlSpace;
            var isHanger = heights.To - _lowest >= Storeys.Lowest && !RisesAStorey(foot);
            return (isHighStub || isHanger) && among.IsNear(foot.Plan.Centroid, Tolerances.Step) && !IsOnASlope(foot);
        }

        var isOnAStep = foot.Z - _lowest <= Storeys.CrawlSpace && wall.Heights().Length >= Storeys.Lowest;
        if (isOnAStep)
            return false;
        var isWithinTheFrame = among.IsNear(wall.Start, LongestOverhang) && among.IsNear(wall.End, LongestOverhang);
        return (isWithinTheFrame || HasFloorBelow(foot, LongestOverhang)) && !IsOnASlope(foot);
    }

    /// <summary>A column of a storey's height, or one that another goes on from.</summary>
    private bool RisesAStorey(Foot foot) =>
        foot.Element is Column column && (column.Heights().Length >= Storeys.Lowest || CarriesAColumn(foot));

    private bool CarriesAColumn(Foot foot) =>
        feet.Any(other => other.Element is Column && other.Z > foot.Z + Tolerances.Snap && other.Plan.Intersects(foot.Plan));

    /// <summary>A column of a storey's height, or a footing, starts as high beside it, so the soil comes up to there.</summary>
    private bool IsOnASlope(Foot foot) =>
        feet.Any(other =>
            (other.IsOnFooting || (!other.IsCarried && other.Element is Column column && column.Heights().Length >= Storeys.CrawlSpace))
            && other.Z >= foot.Z - Tolerances.EndOverlap
            && other.Plan.IsNear(foot.Plan, HighestStep)
            && (other.IsOnFooting || RisesAStorey(other))
            && !HasFloorBelow(other, 0)
        );

    private bool HasFloorBelow(Foot foot, double within) =>
        _floors
            .Near(foot.Plan.Bounds(default).Below(foot.Z), within)
            .Exists(floor => floor.Plane < foot.Z - Tolerances.Snap && floor.Region.IsNear(foot.Plan, within));

    private Region HullOfSupportsBelow(double z) =>
        Polygons.Hull(_supported.Where(foot => foot.Z < z).SelectMany(foot => foot.Plan.Corners()));
}
