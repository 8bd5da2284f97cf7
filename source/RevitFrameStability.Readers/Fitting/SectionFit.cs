using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Fitting;

/// <summary>A cut named as a rectangle, circle or polygon.</summary>
/// <param name="Centre">Where the section's origin lies in the plane of the cut.</param>
/// <param name="Degrees">How far the section is turned anticlockwise in that plane.</param>
internal sealed record SectionFit(Section Section, Vector3 Centre, double Degrees)
{
    /// <summary>A rectangle with chamfered or rounded corners fills at least this much of its box.</summary>
    private const double RectangleFill = 0.97;

    public static SectionFit Of(Figure figure)
    {
        var centroid = figure.Centroid;
        if (figure.Rings.Length == 1 && Diameter(figure.Outline, centroid) is { } diameter)
            return new(Section.Circle(diameter.Tidy()), centroid, 0);
        if (figure.Rings.Length == 1 && AsRectangle(figure) is { } rectangle)
            return rectangle;
        var rings = Array.ConvertAll(figure.Rings, ring => ring.Select(point => point - centroid).ToPoints2());
        return new(Section.Polygon(rings[0]) with { Holes = rings.Length > 1 ? rings[1..] : null }, centroid, 0);
    }

    /// <summary>Ten or more corners on one circle, and spread round it, are a circle drawn in facets.</summary>
    private static double? Diameter(Vector3[] outline, Vector3 centre)
    {
        if (outline.Length < 10)
            return null;
        var radii = Array.ConvertAll(outline, point => (point - centre).Length);
        var radius = radii.Max();
        return radii.Min() > 0.98 * radius && Polyline.AreaVector(outline).Z > 0.92 * Math.PI * radius * radius ? 2 * radius : null;
    }

    private static SectionFit? AsRectangle(Figure figure)
    {
        var side = figure.Edges.Select(edge => edge.To - edge.From).MaxBy(edge => edge.Length);
        var angle = Math.IEEERemainder(Math.Atan2(side.Y, side.X), Math.PI / 2);
        var axes = Frame.About(figure.Outline[0], Vector3.UnitZ, new(Math.Cos(angle), Math.Sin(angle), 0));
        var box = Bounds.Of(Array.ConvertAll(figure.Outline, axes.Local));
        if (figure.Area < RectangleFill * box.Size.X * box.Size.Y)
            return null;
        return new(
            Section.Rectangle(box.Size.X.Tidy(), box.Size.Y.Tidy()),
            axes.Point(box.Centre),
            Math.Round(double.RadiansToDegrees(angle), 4) + 0.0
        );
    }
}
