using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Solver;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>Cuts a load that is not on the model into pieces small enough to stand at a point.</summary>
internal static class LoadPieces
{
    private const double Size = 0.5;
    private const int MostAcross = 60;
    private const double NoArea = 1e-12;

    public static IEnumerable<LoadPiece> Along(Vector3 start, Vector3 end, Loading perMetre)
    {
        var length = (end - start).Length;
        return length == 0
            ? []
            : new Interval(0, length)
                .Divide(Size)
                .Select(part => new LoadPiece(start + (end - start) * (part.Middle / length), part.Length, perMetre));
    }

    public static IEnumerable<LoadPiece> Over(Region region, Func<Point2, double> elevationAt, Loading pressure) =>
        region.Parts().SelectMany(part => OverOne(part, elevationAt, pressure));

    /// <summary>A flight hands half of itself to each end.</summary>
    public static IEnumerable<LoadPiece> Of(StairFlight flight, Loading pressure)
    {
        var line = new Segment2(flight.Start.Plan(), flight.End.Plan());
        var side = (line.Direction.Left * (flight.Width / 2)).At(0);
        return new[] { flight.Start.AsVector(), flight.End.AsVector() }
            .SelectMany(end => Along(end - side, end + side, pressure))
            .Select(piece => piece with { Size = piece.Size * line.Length / 2 });
    }

    /// <summary>The lines that a wall stands on, at each floor that it passes and between its openings, and the height over each.</summary>
    public static IEnumerable<(Vector3 Start, Vector3 End, double Height)> Feet(Wall wall, IReadOnlyList<double> floorElevations)
    {
        var (line, whole) = (wall.Line(), new Interval(0, wall.Line().Length));
        var jambs = wall.Voids().SelectMany(gap => new[] { gap.Along.From, gap.Along.To });
        return from band in Bands(wall.Heights(), floorElevations)
               from along in Between(whole, jambs)
               select (line.At(along.From).At(band.From), line.At(along.To).At(band.From), wall.NetArea(along, band) / along.Length);
    }

    public static IEnumerable<Interval> Bands(Interval heights, IReadOnlyList<double> floorElevations) =>
        Between(heights, floorElevations.Where(z => z > heights.From + Tolerances.EndOverlap && z < heights.To - Tolerances.ShortestBar));

    /// <summary>The parts that cuts leave of an interval, in rising order.</summary>
    public static List<Interval> Between(Interval whole, IEnumerable<double> cuts)
    {
        var (parts, from) = (new List<Interval>(), whole.From);
        foreach (var cut in cuts.Where(cut => cut < whole.To - Carriers.Rounding).Order())
        {
            if (cut <= from + Carriers.Rounding)
                continue;
            parts.Add(new(from, cut));
            from = cut;
        }

        return whole.Length > 0 ? [.. parts, new(from, whole.To)] : [];
    }

    /// <summary>Of a slab, a flight or a beam.</summary>
    public static Region PlanOf(BuildingElement element) =>
        element switch
        {
            StairFlight flight => Polygons.Of(new Segment2(flight.Start.Plan(), flight.End.Plan()).Strip(flight.Width)),
            Beam beam => beam.Footprint(),
            _ => ((Slab)element).Footprint(),
        };

    public static Box BoundsOf(BuildingElement element) =>
        element switch
        {
            Wall wall => wall.Bounds(),
            Slab slab => slab.Bounds(),
            Footing footing => footing.Bounds(),
            StairFlight flight => PlanOf(flight).Bounds(Interval.Between(flight.Start.Z, flight.End.Z)),
            LinearElement member => Box.Around([member.Start.Plan(), member.End.Plan()], Interval.Between(member.Start.Z, member.End.Z)),
            _ => throw new ArgumentOutOfRangeException(nameof(element)),
        };

    private static IEnumerable<LoadPiece> OverOne(Region region, Func<Point2, double> elevationAt, Loading pressure)
    {
        var (box, rings) = (region.Bounds(default), region.Rings());
        var size = Math.Max(Size, Math.Max(box.X.Length, box.Y.Length) / MostAcross);
        return from x in box.X.Divide(size)
               from y in box.Y.Divide(size)
               let part = ConvexClipping.MomentsInside(rings, [new(x.From, y.From), new(x.To, y.From), new(x.To, y.To), new(x.From, y.To)])
               where part.Total > NoArea
               let centre = new Point2(x.Clamp(part.Centroid.X), y.Clamp(part.Centroid.Y))
               select new LoadPiece(centre.At(elevationAt(centre)), part.Total, pressure);
    }
}
