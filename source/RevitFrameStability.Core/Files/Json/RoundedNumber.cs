using System.Globalization;

namespace RevitFrameStability.Core.Files.Json;

internal static class RoundedNumber
{
    private const int LeastDecimals = 2;

    /// <summary>The most that <see cref="Math.Round(double, int)"/> takes.</summary>
    private const int MostDecimals = 15;

    /// <summary>To some significant figures. A large number keeps two decimals, so that a total has no invented zeros.</summary>
    public static double Of(double value, int figures)
    {
        var decimals = value == 0 ? 0 : figures - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value)));
        return decimals <= MostDecimals
            ? Math.Round(value, Math.Max(decimals, LeastDecimals))
            : double.Parse(value.ToString($"G{figures}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }
}
