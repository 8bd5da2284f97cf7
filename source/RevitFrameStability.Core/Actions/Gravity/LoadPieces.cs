using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Solver;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>
/// Cuts a load that is not on the model into pieces small enough to stand at a point. Each has its share: a length, an area or a volume.
/// </summary>
internal static class LoadPieces
{
    private const double Size = 0.5;
    private const int MostAcross = 60;

    /// <summary>A wall stands on each floor that it passes; a flight hands half of itself to each end.</summary>
    public static IEnumerable<(Vector3 Point, double Share)> Of(BuildingElement element, IReadOnlyList<double> floorElevations) =>
        element switch
        {
            Wall wall => from band in Bands(wall.Heights(), floorElevations)
                         from along in new Interval(0, wall.Line().Length).Divide(Size)
                         select (wall.Line().At(along.Middle).At(band.From), wall.NetArea(along, band)),
            Column column => Bands(column.Heights(), floorElevations).Select(band => (column.PlanAt(band.From).At(band.From), band.Length)),
            LinearElement member => Along(member.Start.AsVector(), member.End.AsVector()),
            Slab slab => Over(slab.Footprint(), slab.TopAt),
            StairFlight flight => from end in new[] { flight.Start, flight.End }
                                  let side = (new Segment2(flight.Start.Plan(), flight.End.Plan()).Direction.Left * (flight.Width / 2)).At(0)
                                  from piece in Along(end.AsVector() - side, end.AsVector() + side)
                                  select piece with
                                  {
                                      Share = piece.Share * flight.Start.Plan().DistanceTo(flight.End.Plan()) / 2,
                                  },
            Footing footing => [(footing.Footprint().Centre().At(footing.Top), 1.0)],
            _ => [],
        };

    /// <summary>The shares add up to 1 for a point, to the length of a line, and to the plan area of a polygon.</summary>
    public static IEnumerable<(Vector3 Point, double Share)> Of(AppliedLoad load) =>
        load.Points switch
        {
            [] => [],
            [var point] => [(point.AsVector(), 1.0)],
            [var start, var end] => Along(start.AsVector(), end.AsVector()),
            var corners => Over(Polygons.Net([.. corners.Select(PointArithmetic.Plan)], []), _ => corners.Average(corner => corner.Z)),
        };

    private static IEnumerable<(Vector3 Point, double Share)> Along(Vector3 start, Vector3 end)
    {
        var length = (end - start).Length;
        return length == 0
            ? []
            : new Interval(0, length).Divide(Size).Select(part => (start + (end - start) * (part.Middle / length), part.Length));
    }

    private static IEnumerable<(Vector3 Point, double Share)> Over(Region region, Func<Point2, double> elevationAt)
    {
        if (region.IsEmpty)
            return [];
        var (box, rings) = (region.Bounds(default), region.Rings());
        var size = Math.Max(Size, Math.Max(box.X.Length, box.Y.Length) / MostAcross);
        return from x in box.X.Divide(size)
               from y in box.Y.Divide(size)
               let part = ConvexClipping.MomentsInside(rings, [new(x.From, y.From), new(x.To, y.From), new(x.To, y.To), new(x.From, y.To)])
               where part.Total > 1e-9
               select (part.Centroid.At(elevationAt(part.Centroid)), part.Total);
    }

    private static IEnumerable<Interval> Bands(Interval heights, IReadOnlyList<double> floorElevations)
    {
        List<double> cuts =
        [
            heights.From,
            .. floorElevations.Where(z => z > heights.From + Tolerances.EndOverlap && z < heights.To - Tolerances.ShortestBar).Distinct(),
            heights.To,
        ];
        return cuts.Zip(cuts.Skip(1), (from, to) => new Interval(from, to));
    }
}
