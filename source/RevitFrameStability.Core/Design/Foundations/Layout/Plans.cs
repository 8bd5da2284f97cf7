using NetTopologySuite.Algorithm;
using NetTopologySuite.Operation.OverlayNG;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Design.Foundations.Layout;

/// <summary>Measures and divides shapes in plan.</summary>
internal static class Plans
{
    /// <summary>The centre line of the least rectangle round a region, along its longer side, and its width. A square lies nearest to x.</summary>
    public static (Segment2 Line, double Width) AxisOf(Region region)
    {
        var corners = MinimumAreaRectangle.GetMinimumRectangle(region).Corners().ToList();
        var along = Segment2.Along(corners).Take(2).MaxBy(side => (Math.Round(side.Length, 3), Math.Abs(side.Direction.X))).Direction;
        along *= along.X + 1e-3 * along.Y < 0 ? -1 : 1;
        var (length, width) = (region.Extent(along), region.Extent(along.Left));
        return (new(along * length.From + along.Left * width.Middle, along * length.To + along.Left * width.Middle), width.Length);
    }

    /// <summary>For each set of sites, the part of a region that is nearest to one of them.</summary>
    public static List<Region> Share(Region region, IReadOnlyList<IReadOnlyList<Point2>> sites)
    {
        if (sites.Count == 1)
            return [region];
        var all = sites.SelectMany((own, owner) => own.Select(site => (Site: site, Owner: owner))).ToList();
        var frame = Polygons.Factory.ToGeometry(Box.Around([.. all.Select(one => one.Site), .. region.Corners()], default).Plan(1)).Rings()[
            0
        ];
        var cells = all.Zip(NearestCells.Of([.. all.Select(one => one.Site)], frame))
            .Where(pair => pair.Second.Count > 2)
            .ToLookup(pair => pair.First.Owner, pair => Polygons.Hull(pair.Second).Grown(1e-7));
        return [.. sites.Select((_, owner) => region.ClippedTo(Polygons.Union(cells[owner])))];
    }

    /// <summary>The length of a shape's outline that lies within a region.</summary>
    public static double OutlineWithin(Region shape, Region region) =>
        OverlayNGRobust.Overlay(shape.Boundary, region, OverlayNG.INTERSECTION).Length;

    /// <summary>An anticlockwise rectangle, by its stretches along a unit direction and across it.</summary>
    public static Point2[] Window(Point2 direction, Interval along, Interval across) =>
        [
            direction * along.From + direction.Left * across.From,
            direction * along.To + direction.Left * across.From,
            direction * along.To + direction.Left * across.To,
            direction * along.From + direction.Left * across.To,
        ];
}
