using NetTopologySuite.Geometries;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Solver;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Shapes;

/// <summary>The space that a physical element takes up.</summary>
internal static class Solids
{
    private const int CircleSides = 32;
    private const double UsualRiser = 0.175;

    public static double Radians(double degrees) => degrees * Math.PI / 180;

    /// <summary>The section in its own coordinates. A circle becomes a polygon of the same area.</summary>
    public static Polygon Outline(Section section) =>
        Polygons.Of(Corners(section), section.Shape == SectionShape.Polygon ? section.Holes : null);

    public static double Area(this Section section) =>
        section is { Shape: SectionShape.Rectangle, Width: { } width, Depth: { } depth } ? width * depth : Outline(section).Area;

    public static IReadOnlyList<Point2> Corners(Section section)
    {
        const double step = 2 * Math.PI / CircleSides;
        return section switch
        {
            { Shape: SectionShape.Circle, Diameter: { } diameter } =>
            [
                .. Enumerable
                    .Range(0, CircleSides)
                    .Select(i => new Point2(diameter / 2 * Math.Sqrt(step / Math.Sin(step)), 0).Turned(i * step)),
            ],
            { Shape: SectionShape.Rectangle, Width: { } width, Depth: { } depth } => new Segment2(
                new(-width / 2, 0),
                new(width / 2, 0)
            ).Strip(depth),
            _ => section.Points ?? [],
        };
    }

    /// <summary>The width and depth of the box round a member's rolled section.</summary>
    public static (double Width, double Depth) Size(this LinearElement member)
    {
        var roll = member is Column ? 0 : Radians(member.Rotation);
        if (roll == 0 && member.Section is { Shape: SectionShape.Rectangle, Width: { } width, Depth: { } depth })
            return (width, depth);
        var box = Box.Around([.. Corners(member.Section).Select(corner => corner.Turned(roll))], default);
        return (box.X.Length, box.Y.Length);
    }

    public static double Length(this LinearElement member)
    {
        if (member is not Beam { Via.Count: > 0 })
            return (member.End.AsVector() - member.Start.AsVector()).Length;
        var path = member.Path();
        return path.Zip(path.Skip(1), (from, to) => (to - from).Length).Sum();
    }

    public static List<Vector3> Path(this LinearElement member) =>
        [member.Start.AsVector(), .. ((member as Beam)?.Via ?? []).Select(PointArithmetic.AsVector), member.End.AsVector()];

    public static Segment2 Line(this LinearElement member) => new(member.Start.Plan(), member.End.Plan());

    public static Segment2 Line(this Wall wall) => new(wall.Start, wall.End);

    public static Interval Heights(this Column column) => Interval.Between(column.Start.Z, column.End.Z);

    public static Interval Heights(this Beam beam) =>
        new(Math.Min(beam.Start.Z, beam.End.Z) - beam.Size().Depth, Math.Max(beam.Start.Z, beam.End.Z));

    public static Interval Heights(this Wall wall) => new(wall.Base, wall.Top);

    public static Interval Heights(this Footing footing) => new(footing.Top - footing.Thickness, footing.Top);

    public static Interval Heights(this Slab slab)
    {
        var top = Interval.Spanning(slab.Outline.Select(point => slab.TopAt(point)));
        return new(top.From - slab.Thickness, top.To);
    }

    public static double TopAt(this Slab slab, Point2 point) => slab.Top + (slab.Slope ?? default).Dot(point - slab.Outline[0]);

    /// <summary>Where the column's line, prolonged if need be, is at a height.</summary>
    public static Point2 PlanAt(this Column column, double z) =>
        column.Start.Plan() + (column.End.Plan() - column.Start.Plan()) * ((z - column.Start.Z) / (column.End.Z - column.Start.Z));

    public static Point2[] CornersAt(this Column column, double z) => Placed(Corners(column.Section), column, z);

    public static Region FootprintAt(this Column column, double z) =>
        Polygons.Of(column.CornersAt(z), column.Section.Holes?.Select(hole => Placed(hole, column, z)));

    public static Region Footprint(this Beam beam) => Polygons.Of(beam.Line().Strip(beam.Size().Width));

    public static Region Footprint(this Wall wall) => Polygons.Of(wall.Line().Strip(wall.Thickness));

    public static Region Footprint(this Footing footing) => Polygons.Net(footing.Outline, []);

    public static Region Footprint(this Slab slab) => Polygons.Net(slab.Outline, slab.Openings);

    public static Box Bounds(this Column column)
    {
        var (corners, angle) = (Corners(column.Section), Radians(column.Rotation));
        var placed = new Point2[2 * corners.Count];
        for (var i = 0; i < corners.Count; i++)
            (placed[2 * i], placed[2 * i + 1]) = (
                column.Start.Plan() + corners[i].Turned(angle),
                column.End.Plan() + corners[i].Turned(angle)
            );
        return Box.Around(placed, column.Heights());
    }

    public static Box Bounds(this Beam beam) => Box.Around(beam.Line().Strip(beam.Size().Width), beam.Heights());

    public static Box Bounds(this Wall wall) => Box.Around(wall.Line().Strip(wall.Thickness), wall.Heights());

    public static Box Bounds(this Slab slab) => Box.Around(slab.Outline, slab.Heights());

    public static Box Bounds(this Footing footing) => Box.Around(footing.Outline, footing.Heights());

    public static Box Bounds(this Region region, Interval heights) =>
        new(
            new(region.EnvelopeInternal.MinX, region.EnvelopeInternal.MaxX),
            new(region.EnvelopeInternal.MinY, region.EnvelopeInternal.MaxY),
            heights
        );

    /// <summary>Of a straight piece, whatever it shares with others.</summary>
    public static double GrossVolume(this BuildingElement element) =>
        element switch
        {
            LinearElement member => member.Section.Area() * member.Length(),
            Wall wall => wall.NetArea(new(0, wall.Line().Length), wall.Heights()) * wall.Thickness,
            Slab slab => slab.Footprint().Area * slab.VerticalThickness(),
            Footing footing => footing.Footprint().Area * footing.Thickness,
            StairFlight flight => flight.Width
                * (
                    (flight.End.AsVector() - flight.Start.AsVector()).Length * flight.Thickness
                    + flight.Start.Plan().DistanceTo(flight.End.Plan()) * (flight.Riser ?? UsualRiser) / 2
                ),
            _ => 0,
        };

    public static double VerticalThickness(this Slab slab) => slab.Thickness * Math.Sqrt(1 + Math.Pow((slab.Slope ?? default).Length, 2));

    /// <summary>The wall's openings in its own plane: along it from its start, and in elevation.</summary>
    public static IEnumerable<(Interval Along, Interval Heights)> Voids(this Wall wall) =>
        wall.Openings.Select(opening =>
            (
                new Interval(opening.Offset, opening.Offset + opening.Width),
                new Interval(wall.Base + opening.Sill, wall.Base + opening.Sill + opening.Height)
            )
        );

    /// <summary>The area of the wall's face, less its openings, within a window in its own plane.</summary>
    public static double NetArea(this Wall wall, Interval along, Interval heights)
    {
        var voids = wall.Voids().ToList();
        var edges = voids
            .SelectMany(gap => new[] { gap.Heights.From, gap.Heights.To })
            .Select(heights.Clamp)
            .Append(heights.From)
            .Append(heights.To)
            .Order()
            .ToList();
        return edges
            .Zip(edges.Skip(1), (from, to) => new Interval(from, to))
            .Sum(band =>
                band.Length
                * along
                    .Without(voids.Where(gap => gap.Heights.DistanceTo(band.Middle) == 0).Select(gap => gap.Along))
                    .Sum(solid => solid.Length)
            );
    }

    private static Point2[] Placed(IReadOnlyList<Point2> ring, Column column, double z)
    {
        var (centre, angle) = (column.PlanAt(z), Radians(column.Rotation));
        var placed = new Point2[ring.Count];
        for (var i = 0; i < placed.Length; i++)
            placed[i] = centre + ring[i].Turned(angle);
        return placed;
    }
}
