using RevitFrameStability.Codes.Actions;

namespace RevitFrameStability.Codes.Nbr6123;

/// <summary>The static method of NBR 6123.</summary>
internal static class StaticWind
{
    /// <summary>6.6.2, as a fraction of the face, for a building with no close neighbours.</summary>
    public const double Eccentricity = 0.075;

    /// <summary>S3 of table 4 for group 1: buildings that must serve after a storm, such as hospitals.</summary>
    public const double EssentialS3 = 1.11;

    /// <summary>S3 of table 4 for group 2: buildings that hold crowds.</summary>
    public const double CrowdedS3 = 1.06;

    /// <summary>h/l1 of the rows of <see cref="DragChart"/>.</summary>
    private static readonly double[] HeightRatios = [0.5, 1, 2, 4, 6, 10, 20, 40];

    /// <summary>l1/l2 of its columns.</summary>
    private static readonly double[] PlanRatios = [0.2, 0.3, 0.5, 0.7, 1, 1.5, 2, 3, 4];

    /// <summary>Figure 4, for wind of low turbulence, read to ±0.03.</summary>
    private static readonly double[][] DragChart =
    [
        [0.52, 0.63, 0.77, 0.89, 1.01, 1.11, 1.15, 1.22, 1.26],
        [0.61, 0.71, 0.86, 1.00, 1.13, 1.22, 1.27, 1.31, 1.33],
        [0.65, 0.76, 0.94, 1.10, 1.25, 1.33, 1.37, 1.41, 1.42],
        [0.70, 0.81, 1.02, 1.20, 1.37, 1.44, 1.48, 1.51, 1.52],
        [0.71, 0.85, 1.09, 1.30, 1.44, 1.52, 1.58, 1.60, 1.60],
        [0.73, 0.90, 1.17, 1.41, 1.56, 1.70, 1.74, 1.74, 1.71],
        [0.78, 1.00, 1.30, 1.54, 1.78, 1.93, 1.97, 1.96, 1.91],
        [0.88, 1.10, 1.47, 1.72, 2.00, 2.16, 2.20, 2.16, 2.10],
    ];

    /// <summary>4.2, in kPa, from the basic speed in m/s.</summary>
    public static double DynamicPressure(double basicSpeed, double s1, double s2, double s3) =>
        0.613e-3 * Math.Pow(basicSpeed * s1 * s2 * s3, 2);

    /// <summary>Ca of a rectangular building, 6.1.2. Outside the chart it is that of the nearest edge.</summary>
    /// <param name="width">l1, across the wind.</param>
    /// <param name="depth">l2, along it.</param>
    public static double Drag(double height, double width, double depth)
    {
        var byHeight = DragChart.Select(row => Table.OnLogScale(width / depth, [.. PlanRatios.Zip(row)]));
        return Table.OnLogScale(height / width, [.. HeightRatios.Zip(byHeight)]);
    }
}
