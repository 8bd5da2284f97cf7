namespace RevitFrameStability.Reports;

/// <summary>Colours that readers with any common colour blindness can tell apart, from ColorBrewer, viridis and Okabe–Ito.</summary>
internal static class Palette
{
    public const string NoValue = "#9AA0A6";
    public const string Limit = "#B2182B";

    /// <summary>What is over its limit only under an assumed value, and a darker shade for text.</summary>
    public const string NeedsInput = "#CC79A7",
        NeedsInputText = "#96307A";

    /// <summary>The upper ends of the bands of a ratio whose limit is 1.</summary>
    public static IReadOnlyList<double> RatioBounds { get; } = [0.5, 0.7, 0.9, 1.0];

    /// <summary>One for each band, and one for what lies over the limit.</summary>
    public static IReadOnlyList<string> Ratios { get; } = ["#4575B4", "#91BFDB", "#FEE090", "#FC8D59", Limit];

    /// <summary>From light to dark.</summary>
    public static IReadOnlyList<string> Sequence { get; } = ["#FDE725", "#5EC962", "#21918C", "#3B528B", "#440154"];

    /// <summary>From pale, which recedes, to dark.</summary>
    public static IReadOnlyList<string> Shares { get; } = ["#F4F4DC", "#A1DAB4", "#41B6C4", "#2C7FB8", "#253494"];

    public static IReadOnlyList<string> Categories { get; } =
    ["#0072B2", "#E69F00", "#009E73", "#56B4E9", "#CC79A7", "#D55E00", "#F0E442", "#333333"];
}
