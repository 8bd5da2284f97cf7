using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Structure;

/// <summary>Starts a column or wall that is drawn into its footing at that footing's top: what lies inside it cannot bend.</summary>
internal sealed class FootingTops(IEnumerable<Footing> footings, Ledger ledger)
{
    private readonly SpaceIndex<Footing> _footings = new(
        footings.Where(footing => footing.Type is not (FootingType.Pile or FootingType.TieBeam)),
        Solids.Bounds
    );

    public IEnumerable<Column> Above(Column column) =>
        Above(column, column.Heights(), column.Bounds(), () => column.FootprintAt(column.Heights().From), Facets.Between);

    public IEnumerable<Wall> Above(Wall wall) => Above(wall, wall.Heights(), wall.Bounds(), wall.Footprint, Facets.Between);

    private IEnumerable<T> Above<T>(T upright, Interval heights, Box bounds, Func<Region> footprint, Func<T, Interval, T> between)
        where T : BuildingElement
    {
        var foot = heights.From;
        foreach (var step in _footings.Near(bounds, 0).OrderBy(footing => footing.Top))
        {
            var reachesFoot = step.Heights().From <= foot + Tolerances.ShortestBar && step.Top > foot + Tolerances.Snap;
            if (reachesFoot && footprint() is var plan && step.Footprint().AreaShared(plan) > 0.75 * plan.Area)
                foot = step.Top;
        }

        if (foot == heights.From)
            return [upright];
        if (heights.To - foot >= Tolerances.ShortestBar)
            return [between(upright, heights with { From = foot })];
        ledger.Exclude(upright, "insideAFooting");
        return [];
    }
}
