using RevitFrameStability.Codes.Actions;
using RevitFrameStability.Codes.Nbr6120;

namespace RevitFrameStability.Codes.Nbr8681;

/// <summary>The factors of NBR 8681 as NBR 6118 tables 11.1 and 11.2 give them for concrete buildings.</summary>
internal static class ActionFactors
{
    public static PartialFactors Normal { get; } = new(1.4, 1.0, 1.4);

    /// <summary>With an earthquake, NBR 15421 5.4.</summary>
    public static PartialFactors Exceptional { get; } = new(1.2, 1.0, 1.0);

    public static CombinationFactors Wind { get; } = new(0.6, 0.3, 0);

    public static CombinationFactors Imposed(FloorUse use) =>
        use switch
        {
            FloorUse.Dwelling or FloorUse.Roof => new(0.5, 0.4, 0.3),
            FloorUse.Store or FloorUse.Garage => new(0.8, 0.7, 0.6),
            _ => new(0.7, 0.6, 0.4),
        };
}
