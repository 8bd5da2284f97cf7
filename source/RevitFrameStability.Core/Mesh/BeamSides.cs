using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;

namespace RevitFrameStability.Core.Mesh;

/// <summary>A slab level with the top of a beam.</summary>
/// <param name="Thickness">Of the slab.</param>
/// <param name="Left">The slab available on one side: from the web to its edge or half way to the next web; 0 with none.</param>
/// <param name="Right">The same on the other side.</param>
internal readonly record struct SlabFlange(double Thickness, double Left, double Right);

/// <summary>What the slab on each side of a beam means to that beam.</summary>
internal static class BeamSides
{
    /// <summary>Slab further than this from a web does not work with it in any ordinary span.</summary>
    private const double WidestFlange = 2.5;

    /// <summary>A slab that reaches further than this is no cantilever.</summary>
    private const double LongestCantilever = 5;

    /// <summary>In slab thicknesses, each side of a web. A beam's stiffness changes little with it, since the web is the softer part.</summary>
    private const double StiffeningWidth = 6;

    private const double Step = 0.1;

    /// <summary>The slab beside the middle of a beam, if it lies at the beam's top.</summary>
    public static SlabFlange? FlangeOf(this FloorSupports floor, Segment2 beam, double width, double top)
    {
        var (left, right) = (Side(beam.Direction.Left), Side(beam.Direction.Left * -1));
        return (left.Thickness ?? right.Thickness) is { } thickness
            ? new(Math.Min(thickness, right.Thickness ?? thickness), left.Width, right.Width)
            : null;

        (double? Thickness, double Width) Side(Point2 outwards)
        {
            var face = beam.Middle + outwards * (width / 2);
            if (
                floor.SlabAt(face + outwards * (Step / 2)) is not { } slab
                || top - slab.Top > Tolerances.Snap
                || slab.Top - top > slab.Thickness + Tolerances.Snap
            )
                return (null, 0);
            var ray = new Segment2(face, face + outwards);
            var halfWay = floor
                .LinesNear(face, 2 * WidestFlange)
                .Where(line => line.IsUnder && line.Axis.SineTo(ray) > 0.5)
                .Select(line => (At: ray.Crossing(line.Axis), line))
                .Where(hit => hit.At.Here > 0 && hit.At.There >= 0 && hit.At.There <= hit.line.Axis.Length)
                .Select(hit => Math.Max(0, hit.At.Here - hit.line.Width / 2) / 2)
                .Append(WidestFlange)
                .Min();
            return (slab.Thickness, floor.Reach(face, outwards, halfWay));
        }
    }

    /// <summary>The slab that stiffens a beam, on each side that has one, with its width from the beam's axis.</summary>
    public static IEnumerable<(Slab Slab, double Width)> WorkingWith(this FloorSupports floor, Segment2 beam, double width)
    {
        foreach (var outwards in new[] { beam.Direction.Left, beam.Direction.Left * -1 })
        {
            var face = beam.Middle + outwards * (width / 2);
            if (floor.SlabAt(face + outwards * (Step / 2)) is not { } slab)
                continue;
            var whole = StiffeningWidth * slab.Thickness;
            yield return (slab, width / 2 + (floor.SlabAt(face + outwards * whole) is null ? floor.Reach(face, outwards, whole) : whole));
        }
    }

    /// <summary>Whether a slab cantilevers from one side of a span with none behind it, and so stands by the beam's torsion alone.</summary>
    public static bool HangsFrom(this FloorSupports floor, Segment2 span, double width)
    {
        var clear = width / 2 + Tolerances.ShortestBar;
        Point2[] sides = span.Length < Tolerances.Step ? [] : [span.Direction.Left, span.Direction.Left * -1];
        if (Array.FindAll(sides, side => floor.SlabAt(span.Middle + side * clear) is not null) is not [var outwards])
            return false;
        var reach = clear + floor.Reach(span.Middle + outwards * clear, outwards, LongestCantilever);
        if (reach >= LongestCantilever)
            return false;

        // Any support out there, or near enough beside it, holds the slab up without the beam's torsion.
        var (from, to) = (span.At(-reach), span.At(span.Length + reach));
        var (near, far) = (outwards * (clear + width), outwards * (reach + Tolerances.Step));
        var around = Polygons.Hull([from + near, to + near, to + far, from + far]);
        var within = span.Length / 2 + 2 * reach + Tolerances.Step;
        return !floor.LinesNear(span.Middle, within).Exists(line => line.IsUnder && around.Intersects(Polygons.Of(line.Axis.Strip(Tolerances.Snap))))
            && !floor.ColumnsNear(span.Middle, within).Exists(column => column.Below is not null && around.IsNear(column.Centre, 0));
    }

    /// <summary>How far the slab goes on from a point, up to a limit.</summary>
    private static double Reach(this FloorSupports floor, Point2 from, Point2 direction, double limit)
    {
        var steps = Enumerable
            .Range(1, (int)(limit / Step + 0.5))
            .TakeWhile(i => floor.SlabAt(from + direction * (i * Step - Tolerances.Touch)) is not null)
            .Count();
        return Math.Min(limit, steps * Step);
    }
}
