using RevitFrameStability.Codes.Actions;

namespace RevitFrameStability.Codes.En1991;

/// <summary>EN 1991-1-4 section 7 for a building of rectangular plan. Width is across the wind and depth along it.</summary>
internal static class WindCoefficients
{
    /// <summary>
    /// Figure 7.1 as an eccentricity: a triangle of pressure on the windward face, which carries up to 0.7 of the force,
    /// gives a torque of 0.7 × 1/2 × 1/6 of the face times the whole force.
    /// </summary>
    public const double Eccentricity = 0.06;

    /// <summary>Table 7.1: zones D and E together, with the lack of correlation of 7.2.2(3).</summary>
    public static double NetPressure(double height, double depth) =>
        Table.Interpolate(height / depth, (0.25, 0.7 + 0.3), (1, 0.8 + 0.5), (5, 0.8 + 0.7))
        * Table.Interpolate(height / depth, (1, 0.85), (5, 1));

    /// <summary>Figure 7.4: the height whose pressure acts at a level of the windward wall.</summary>
    public static double ReferenceHeight(double level, double height, double width) =>
        level > height - width || height <= width ? height : Math.Max(level, width);

    /// <summary>7.6: cf of a sharp-cornered section (figure 7.23) with the end effect of 7.13 for a solid body.</summary>
    public static double Force(double height, double width, double depth)
    {
        var section = Table.OnLogScale(depth / width, (0.2, 2.0), (0.7, 2.4), (1, 2.1), (2, 1.65), (5, 1.0), (10, 0.9));
        var slenderness = Table.Interpolate(height, (15, 2), (50, 1.4)) * height / width;
        return section * Table.OnLogScale(slenderness, (1, 0.6), (10, 0.7), (70, 0.92));
    }
}
