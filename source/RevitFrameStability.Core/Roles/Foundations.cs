using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Roles;

/// <summary>Finds the piles and pads that are drawn as columns, and the columns that are drawn as piles.</summary>
internal sealed class Foundations
{
    /// <summary>A pile that nothing but its name shows is longer than a storey, or carries no floor. In metres.</summary>
    private const double HighestStorey = 4.5;

    /// <summary>The highest ground storey, in metres.</summary>
    private const double HighestHall = 7;

    /// <summary>A cap is at least this thick, in metres.</summary>
    private const double ThinnestCap = 0.3;

    private readonly SpaceIndex<Upright> _uprights;
    private readonly SpaceIndex<Slab> _slabs;
    private readonly SpaceIndex<Footing> _footings;
    private readonly List<Upright> _unnamed;
    private readonly double? _ground;
    private readonly Ledger _ledger;

    private Foundations(List<BuildingElement> elements, double? ground, Ledger ledger)
    {
        _uprights = new(Upright.Among(elements), upright => upright.Bounds);
        _slabs = new(elements.OfType<Slab>(), Solids.Bounds);
        _footings = new(elements.OfType<Footing>().Where(footing => footing.Type != FootingType.Pile), Solids.Bounds);
        _unnamed = [.. _uprights.Items.Where(upright => !IsSaidToBeOne(upright.Element))];
        (_ground, _ledger) = (ground, ledger);
    }

    /// <param name="ground">Where the settings give it.</param>
    public static List<BuildingElement> Recast(List<BuildingElement> elements, double? ground, Ledger ledger)
    {
        var foundations = new Foundations(elements, ground, ledger);
        return elements.ConvertAll(element =>
            element switch
            {
                Column column => foundations.Recast(column),
                Footing { Type: FootingType.Pile } pile => foundations.Recast(pile),
                _ => element,
            }
        );
    }

    public static bool IsSaidToBeOne(BuildingElement element) =>
        element.Evidence?.Class == SourceClass.Foundation || element.NamedFoundation() is not null;

    public static Footing AsFooting(BuildingElement element, IReadOnlyList<Point2> outline, Interval heights, FootingType? type) =>
        new()
        {
            Id = element.Id,
            Name = element.Name,
            Material = element.Material,
            Evidence = element.Evidence,
            Type = type,
            Top = heights.To,
            Thickness = heights.Length,
            Outline = outline,
        };

    private BuildingElement Recast(Column column)
    {
        var (plan, heights) = (column.FootprintAt(column.Heights().To), column.Heights());
        var isStub = IsStub(column);
        var reason = isStub ? WhyPad(column, plan) : WhyPile(column, plan);
        if (reason is null || !_ledger.Allows(Repair.Footing, column))
        {
            if (column.NamedFoundation() == FootingType.Pile)
                _ledger.Assign(column, ElementRole.Column, "columnDespiteName");
            return column;
        }

        _ledger.Assign(column, isStub ? ElementRole.Footing : ElementRole.Pile, reason);
        _ledger.Log.Info("columnIsFoundation", [column.Id]);
        var cap = column.NamedFoundation() == FootingType.PileCap ? FootingType.PileCap : (FootingType?)null;
        return AsFooting(column, column.CornersAt(heights.To), heights, isStub ? cap : FootingType.Pile);
    }

    private BuildingElement Recast(Footing pile)
    {
        var (plan, heights) = (pile.Footprint(), pile.Heights());
        var standsInAStorey = HasFloorBelow(plan, heights.From + Tolerances.Step) || (HasPeer(heights) && IsAboveGround(heights));
        if (!standsInAStorey || !_ledger.Allows(Repair.Footing, pile))
            return pile;
        _ledger.Assign(pile, ElementRole.Column, "columnDespiteName");
        var centre = plan.Centre();
        return new Column
        {
            Id = pile.Id,
            Name = pile.Name,
            Material = pile.Material,
            Start = centre.At(heights.From).AsPoint(),
            End = centre.At(heights.To).AsPoint(),
            Section = Section.Polygon([.. pile.Outline.Select(corner => corner - centre)]),
        };
    }

    private string? WhyPad(Column column, Region plan)
    {
        var heights = column.Heights();
        var isWide = Math.Min(column.Size().Width, column.Size().Depth) >= 0.5;
        var standsOnUpright = UprightsAt(plan, heights.From).Any(other => other.Foot < heights.From - Tolerances.Step && IsUnnamed(other));
        return isWide && IsSaidToBeOne(column) && !standsOnUpright && !HasFloorBelow(plan, heights.To - Tolerances.Step)
            ? "padByName"
            : null;
    }

    private string? WhyPile(Column column, Region plan)
    {
        var heights = column.Heights();
        var isSaid = column.NamedFoundation() == FootingType.Pile || column.Evidence?.Class == SourceClass.Foundation;
        var isCapped = IsCapped(plan, heights.To, isSaid);
        if ((!isSaid && !isCapped) || StandsOnSomething(column) || HasFloorBelow(plan, heights.To - Storeys.CrawlSpace))
            return null;
        if (isCapped && !(HasPeer(heights) && IsAboveGround(heights)))
            return "pileUnderCap";
        return isSaid && !HasPeer(heights) && !IsAboveGround(heights) && IsUnderTheBuilding(column, plan) ? "pileByName" : null;
    }

    private bool IsUnderTheBuilding(Column column, Region plan)
    {
        var heights = column.Heights();
        var isBelowAllElse = _unnamed.Count > 0 && heights.To <= _unnamed.Min(upright => upright.Foot) + Storeys.CrawlSpace;
        var carriesFloor = SlabsAt(plan, heights.To).Any(slab => !slab.HasShapeOfPad());
        if (carriesFloor && heights.Length <= HighestHall && GoesOnAlike(column, plan))
            return false;
        var isDatumNear = _ground is not null || heights.To >= -HighestHall;
        var isBuried = isDatumNear && heights.To <= (_ground ?? 0) + Tolerances.EndOverlap;
        return isBuried || (isBelowAllElse && (heights.Length > HighestStorey || !carriesFloor));
    }

    /// <summary>The column over it has its section, or is called a pile too. So it is the lowest lift of that column.</summary>
    private bool GoesOnAlike(Column column, Region plan)
    {
        var head = column.Heights().To;
        bool IsAlike(Column upper) =>
            upper.NamedFoundation() == FootingType.Pile
            || (upper.Section.Shape == column.Section.Shape && Math.Abs(upper.Section.Area() / column.Section.Area() - 1) < 0.01);
        return _uprights
            .Near(plan.Bounds(new(head, head)), Tolerances.Step)
            .Where(other => other.Head > head + Storeys.CrawlSpace && other.Plan.Intersects(plan))
            .Any(other => other.Element is Column upper && IsAlike(upper));
    }

    /// <summary>It rises a storey from the ground that the settings give, or from about zero.</summary>
    private bool IsAboveGround(Interval heights) =>
        _ground is { } ground ? heights.To > ground + Storeys.CrawlSpace : Math.Abs(heights.From) <= 2 && heights.To > Storeys.CrawlSpace;

    /// <summary>An upright that nobody calls a pile starts as low and goes as high, so there is a storey there.</summary>
    private bool HasPeer(Interval heights) =>
        _unnamed.Exists(other =>
            other.Foot <= heights.From + Tolerances.EndOverlap
            && other.Head >= heights.To - Tolerances.EndOverlap
            && !IsCapped(other.Plan, other.Head, isSaidToBePile: false)
        );

    private bool IsCapped(Region plan, double head, bool isSaidToBePile) =>
        _footings.Near(plan.Bounds(new(head, head)), Tolerances.ShortestBar).Any(cap => Caps(cap.Footprint(), cap.Heights(), plan, head))
        || _slabs
            .Near(plan.Bounds(new(head, head)), Tolerances.ShortestBar)
            .Any(slab => slab.Thickness >= ThinnestCap && Caps(slab.Footprint(), slab.Heights(), plan, head) && IsCap(slab, isSaidToBePile))
        || UprightsAt(plan, head).Any(other => other.Foot >= head - Tolerances.Step && IsStubCalledAFoundation(other));

    private static bool IsStubCalledAFoundation(Upright upright) =>
        upright.Element is Column column && IsStub(column) && column.NamedFoundation() is FootingType.PileCap or FootingType.Pad;

    private static bool IsStub(Column column) => column.Heights().Length <= 1.5 * Math.Max(column.Size().Width, column.Size().Depth);

    private static bool Caps(Region cap, Interval heights, Region plan, double head) =>
        head <= heights.To + Tolerances.Snap && cap.Intersects(plan.Centroid);

    /// <summary>A pad that is called a foundation, or that carries an upright and, unlike a drop panel, is in no floor.</summary>
    private bool IsCap(Slab slab, bool isOverNamedPile)
    {
        if (slab.Use == SlabUse.Landing || !slab.HasShapeOfPad())
            return false;
        if (slab.Use == SlabUse.Ground || IsSaidToBeOne(slab))
            return true;
        var plan = slab.Footprint();
        var isCompact = 4 * plan.Area / plan.Length <= 6 * slab.Thickness;
        var carries = UprightsAt(plan, slab.Top).Any(other => other.Head > slab.Top + Tolerances.Step);
        var isInAFloor = _slabs.Near(slab.Bounds(), Tolerances.ShortestBar).Any(other => !other.HasShapeOfPad());
        return isCompact && carries && (isOverNamedPile || !isInAFloor);
    }

    private bool StandsOnSomething(Column column)
    {
        var foot = column.Heights().From;
        var plan = column.FootprintAt(foot);
        return _footings.Near(plan.Bounds(new(foot, foot)), Tolerances.ShortestBar).Count > 0
            || SlabsAt(plan, foot).Any()
            || UprightsAt(plan, foot).Any(other => other.Foot < foot - Tolerances.Step && IsUnnamed(other));
    }

    private static bool IsUnnamed(Upright upright) => !IsSaidToBeOne(upright.Element);

    private bool HasFloorBelow(Region plan, double z) =>
        _slabs.Near(plan.Bounds(default).Below(z), 0).Any(slab => slab.Top <= z && slab.Footprint().Intersects(plan));

    private IEnumerable<Slab> SlabsAt(Region plan, double z) =>
        _slabs.Near(plan.Bounds(new(z, z)), Tolerances.ShortestBar).Where(slab => slab.Footprint().Intersects(plan));

    private IEnumerable<Upright> UprightsAt(Region plan, double z) =>
        _uprights.Near(plan.Bounds(new(z, z)), Tolerances.ShortestBar).Where(upright => upright.Plan.Intersects(plan));
}
