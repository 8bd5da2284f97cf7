namespace RevitFrameStability.Codes.Actions;

/// <summary>Reads the tables and charts of the standards.</summary>
internal static class Table
{
    /// <summary>Linear between points given in rising order of x, and constant beyond the first and the last.</summary>
    public static double Interpolate(double x, params ReadOnlySpan<(double X, double Y)> points)
    {
        if (x <= points[0].X)
            return points[0].Y;
        for (var i = 1; i < points.Length; i++)
        {
            if (x <= points[i].X)
                return points[i - 1].Y + (points[i].Y - points[i - 1].Y) * (x - points[i - 1].X) / (points[i].X - points[i - 1].X);
        }

        return points[^1].Y;
    }

    /// <summary>The same for a chart whose x axis is logarithmic.</summary>
    public static double OnLogScale(double x, params (double X, double Y)[] points) =>
        Interpolate(Math.Log(x), [.. points.Select(point => (Math.Log(point.X), point.Y))]);
}
