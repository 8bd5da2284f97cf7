using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Bodies;

/// <summary>A section's outline in its own x and y.</summary>
internal static class SectionFigure
{
    private const int CircleCorners = 32;

    public static Figure Of(Section section) =>
        section.Shape switch
        {
            SectionShape.Rectangle => Figure.Rectangle(section.Width!.Value, section.Depth!.Value),
            SectionShape.Circle => new([
                .. Enumerable
                    .Range(0, CircleCorners)
                    .Select(i => Math.SinCos(Math.Tau * i / CircleCorners))
                    .Select(angle => new Vector3(angle.Cos, angle.Sin, 0) * (section.Diameter!.Value / 2)),
            ]),
            _ => new(Ring(section.Points!), (section.Holes ?? []).Select(Ring)),
        };

    public static Vector3 TopCentre(this Figure section) => new(section.Bounds.Centre.X, section.Bounds.Max.Y, 0);

    private static Vector3[] Ring(IReadOnlyList<Point2> points) => [.. points.Select(point => point.At(0))];
}
