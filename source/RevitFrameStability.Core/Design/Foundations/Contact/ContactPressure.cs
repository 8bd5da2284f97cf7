using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;

namespace RevitFrameStability.Core.Design.Foundations.Contact;

/// <summary>The pressure under a rigid base of any shape: a plane, over the part that stays in contact.</summary>
/// <param name="Contact">Signed rings.</param>
/// <param name="AtOrigin">kPa.</param>
internal sealed record ContactPressure(IReadOnlyList<IReadOnlyList<Point2>> Contact, double AtOrigin, Point2 Slope)
{
    private const int MostIterations = 80;

    public double Peak => Contact.SelectMany(ring => ring).Max(At);

    public double Area => PlanMoments.Of(Contact).Area;

    /// <summary>With tension allowed, as over the heads of piles.</summary>
    /// <param name="rings">The base.</param>
    /// <param name="load">About the origin.</param>
    public static ContactPressure Bonded(IReadOnlyList<IReadOnlyList<Point2>> rings, BaseLoad load)
    {
        var moments = PlanMoments.Of(rings);
        var (central, tilt) = (moments.Central, load.Moment - moments.Centroid * load.N);
        var slope =
            new Point2(central.YY * tilt.X - central.XY * tilt.Y, central.XX * tilt.Y - central.XY * tilt.X)
            / (central.XX * central.YY - central.XY * central.XY);
        return new(rings, load.N / moments.Area - slope.Dot(moments.Centroid), slope);
    }

    /// <summary>Soil takes no tension, so the part that lifts is cut off and the plane found again: Newton's method on a convex energy.</summary>
    /// <returns>Null where the base lifts off or tips over.</returns>
    public static ContactPressure? OnSoil(IReadOnlyList<IReadOnlyList<Point2>> rings, BaseLoad load)
    {
        var (contact, area) = (rings, PlanMoments.Of(rings).Area);
        var least = 1e-4 * area;
        for (var i = 0; i < MostIterations && load.N > 0 && area > least; i++)
        {
            var pressure = Bonded(contact, load);
            if (rings.All(ring => ring.All(corner => pressure.At(corner) >= 0)) && i == 0)
                return pressure;
            var slope = pressure.Slope;
            contact = [.. rings.Select(ring => ConvexClipping.Keep(ring, slope * (-pressure.AtOrigin / slope.Dot(slope)), slope))];
            (var before, area) = (area, PlanMoments.Of(contact).Area);
            if (Math.Abs(area - before) < 1e-8 * area)
                return pressure with { Contact = contact };
        }

        return null;
    }

    public double At(Point2 point) => AtOrigin + Slope.Dot(point);

    /// <summary>The force within a convex, anticlockwise window, and its moment about the origin.</summary>
    public BaseLoad Within(IReadOnlyList<Point2> window)
    {
        var part = PlanMoments.Of(Contact.Select(ring => ConvexClipping.Inside(ring, window)));
        return new(AtOrigin * part.Area + Slope.Dot(part.First), default, part.First * AtOrigin + part.Times(Slope));
    }
}
