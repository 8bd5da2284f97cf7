using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;

namespace RevitFrameStability.Core.Shapes;

/// <summary>Cuts beams and walls into straight pieces that keep the id of the whole.</summary>
internal static class Facets
{
    public static IEnumerable<BuildingElement> Of(BuildingElement element) =>
        element switch
        {
            Beam { Via.Count: > 0 } beam => Of(beam),
            Wall { Via.Count: > 0 } wall => Of(wall),
            _ => [element],
        };

    /// <summary>The piece of a straight wall between two positions along it, with the openings that fall there.</summary>
    public static Wall Piece(Wall wall, Interval along) =>
        Shifted(wall, along.From) with
        {
            Start = wall.Line().At(along.From),
            End = wall.Line().At(along.To),
        };

    /// <summary>The wall between two elevations. Its openings stay where they are.</summary>
    public static Wall Between(Wall wall, Interval heights) =>
        wall with
        {
            Base = heights.From,
            Top = heights.To,
            Openings = [.. wall.Openings.Select(opening => opening with { Sill = opening.Sill + wall.Base - heights.From })],
        };

    /// <summary>The column on its own line, prolonged or cut, from its foot to its head.</summary>
    public static Column Between(Column column, Interval heights) =>
        column with
        {
            Start = column.PlanAt(heights.From).At(heights.From).AsPoint(),
            End = column.PlanAt(heights.To).At(heights.To).AsPoint(),
        };

    /// <summary>The piece of a straight beam between two positions along it in plan.</summary>
    public static Beam Piece(Beam beam, Interval along)
    {
        var perMetre = (beam.End.AsVector() - beam.Start.AsVector()) / beam.Line().Length;
        return beam with
        {
            Start = (beam.Start.AsVector() + perMetre * along.From).AsPoint(),
            End = (beam.Start.AsVector() + perMetre * along.To).AsPoint(),
        };
    }

    private static IEnumerable<Beam> Of(Beam beam)
    {
        var path = Thinned(beam.Path(), (a, b) => a.Plan().DistanceTo(b.Plan()));
        return path.Zip(path.Skip(1), (from, to) => beam with { Start = from.AsPoint(), End = to.AsPoint(), Via = null });
    }

    private static IEnumerable<Wall> Of(Wall wall)
    {
        var before = 0.0;
        foreach (var facet in Segment2.Along(Thinned([wall.Start, .. wall.Via!, wall.End], PointArithmetic.DistanceTo)))
        {
            yield return Shifted(wall, before) with
            {
                Start = facet.Start,
                End = facet.End,
                Via = null,
            };
            before += facet.Length;
        }
    }

    private static Wall Shifted(Wall wall, double by) =>
        wall with
        {
            Openings = [.. wall.Openings.Select(opening => opening with { Offset = opening.Offset - by })],
        };

    /// <summary>Drops the points that would leave a facet too short to mesh.</summary>
    private static List<T> Thinned<T>(List<T> path, Func<T, T, double> distance)
    {
        const double shortestFacet = 0.3;
        List<T> kept = [path[0]];
        foreach (var point in path[1..^1])
        {
            if (distance(kept[^1], point) >= shortestFacet && distance(point, path[^1]) >= shortestFacet)
                kept.Add(point);
        }

        if (distance(kept[^1], path[^1]) >= Tolerances.Snap)
            kept.Add(path[^1]);
        return kept;
    }
}
