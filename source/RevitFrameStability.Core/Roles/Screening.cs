using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Roles;

/// <summary>Leaves out the elements that the user excludes, that are to be demolished, or that have no usable shape.</summary>
internal sealed class Screening(CheckSettings settings, Ledger ledger)
{
    /// <summary>A column that leans further from the vertical than this, as a sine, is modelled as a sloping beam.</summary>
    private const double SteepestLean = 0.87;

    /// <summary>A beam that leans less than this is modelled as a column.</summary>
    private const double SteepestBeam = 0.26;

    private const double SmallestArea = 1e-6;

    /// <summary>The elements that have a shape and are not excluded, by id, so that their order in the file changes nothing.</summary>
    public List<BuildingElement> Usable(Building building)
    {
        ReportUnread(building);
        ReportUnknownIds(building);
        var usable = new List<BuildingElement>();
        foreach (var element in building.Elements.OrderBy(element => element.Id, StringComparer.Ordinal))
        {
            if (element.Excluded == true || Selects(settings.Exclude, element.Kind, element.Id))
                ledger.Exclude(element, "excluded");
            else if (element.Evidence?.Phase is ConstructionPhase.Demolished or ConstructionPhase.Temporary)
                ledger.Exclude(element, "demolished");
            else if (!HasSize(element))
                ledger.Exclude(element, "noSize", Severity.Warning);
            else if (CrossesItself(element))
                ledger.Exclude(element, "outlineCrosses", element.IsSaidNotToBear ? Severity.Warning : Severity.Incomplete);
            else
                usable.Add(ByItsSlope(element));
        }

        return usable;
    }

    public static bool Selects(ElementSelection? selection, ElementKind kind, string id) =>
        selection?.Kinds?.Contains(kind) == true || selection?.Ids?.Contains(id) == true;

    private void ReportUnread(Building building)
    {
        foreach (var element in building.Unread.Where(element => !Selects(settings.Exclude, element.Kind, element.Id)))
        {
            // A footing or a stair adds no stiffness to a fixed-base frame.
            if (element.Structural == false || element.Kind is ElementKind.Footing or ElementKind.Stair)
                ledger.Log.Warn("unread", [element.Id], element.Reason);
            else
                ledger.Log.Incomplete("unread", [element.Id], element.Reason);
        }
    }

    private void ReportUnknownIds(Building building)
    {
        IEnumerable<string>?[] lists =
        [
            settings.Exclude.Ids,
            settings.Model.Structural?.Ids,
            settings.Model.NonStructural?.Ids,
            settings.Model.KeepAsDrawn,
            settings.Design.CheckedElsewhere?.Ids,
            settings.Advice.Keep?.Ids,
            settings.Model.SupportsById?.Keys,
        ];
        var unknown = lists
            .SelectMany(ids => ids ?? [])
            .Except(building.Elements.Select(element => element.Id))
            .Except(building.Unread.Select(element => element.Id));
        foreach (var id in unknown)
            ledger.Log.Warn("settingNamesNoElement", [], id);
    }

    private static bool HasSize(BuildingElement element) =>
        element switch
        {
            LinearElement member => member.Length() >= Tolerances.Snap
                && (
                    member.Section.Shape == SectionShape.Polygon
                        ? HasArea(Solids.Corners(member.Section))
                        : member.Section.Area() > SmallestArea
                ),
            Slab slab => slab.Thickness > 0
                && HasArea(slab.Outline)
                && (!Polygons.Of(slab.Outline).IsValid || slab.Footprint().Area > SmallestArea),
            Wall wall => wall.Thickness > 0
                && wall.Top - wall.Base >= Tolerances.Snap
                && (wall.Line().Length >= Tolerances.Snap || wall.Via is { Count: > 0 }),
            Footing footing => footing.Thickness > 0 && HasArea(footing.Outline),
            StairFlight flight => flight.Width > 0
                && flight.Thickness > 0
                && flight.Start.Plan().DistanceTo(flight.End.Plan()) >= Tolerances.Snap,
            _ => false,
        };

    private static bool HasArea(IReadOnlyList<Point2> ring) => ring.Count > 2 && Polygons.Hull(ring).Area > SmallestArea;

    /// <summary>An outline that only touches itself, as round a keyhole, still has one meaning.</summary>
    private static bool CrossesItself(BuildingElement element) =>
        element switch
        {
            Slab slab => Crosses(slab.Outline),
            Footing footing => Crosses(footing.Outline),
            LinearElement { Section.Shape: SectionShape.Polygon } member => Crosses(Solids.Corners(member.Section)),
            _ => false,
        };

    private static bool Crosses(IReadOnlyList<Point2> ring) =>
        Polygons.Of(ring) is { IsValid: false } polygon
        && Math.Abs(Polygons.Net(ring, []).Area - polygon.Area) > 0.001 * polygon.Area + SmallestArea;

    /// <summary>A column that lies nearly flat is a beam, and a beam that stands nearly upright is a column.</summary>
    private BuildingElement ByItsSlope(BuildingElement element)
    {
        var lean = element is LinearElement member ? member.Line().Length / member.Length() : 0;
        LinearElement? recast = element switch
        {
            Column column when lean > SteepestLean => new Beam
            {
                Id = column.Id,
                Start = Raised(column.Start, column),
                End = Raised(column.End, column),
                Section = column.Section,
            },
            Beam { Via: null or [] } beam when lean < SteepestBeam => new Column
            {
                Id = beam.Id,
                Start = beam.Start,
                End = beam.End,
                Section = beam.Section,
                Rotation = beam.Rotation,
            },
            _ => null,
        };
        if (recast is null || (lean is > 0.01 and < 0.99 && !ledger.Allows(Repair.KindBySlope, element)))
            return element;
        ledger.Log.Add(element.Evidence?.Class == SourceClass.Accessory ? Severity.Info : Severity.Warning, "kindBySlope", [element.Id]);
        ledger.Assign(element, recast is Column ? ElementRole.Column : ElementRole.Beam, "kindBySlope");
        return recast with
        {
            Name = element.Name,
            Material = element.Material,
            Structural = element.Structural,
            Evidence = element.Evidence,
            StiffnessFactor = element.StiffnessFactor,
        };
    }

    private static Point3 Raised(Point3 centre, Column column) => centre with { Z = centre.Z + column.Size().Depth / 2 };
}
