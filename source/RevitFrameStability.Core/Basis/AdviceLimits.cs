using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis;

/// <summary>What advice may change and what it costs, with the defaults. Sizes are in m.</summary>
internal sealed class AdviceLimits(AdviceSettings given, RunLog log)
{
    /// <summary>R$/m³: SINAPI of February 2023, as Zarpellon et al. (2024) quote it.</summary>
    private static readonly (double Fck, double Price)[] Sinapi =
    [
        (20, 743.84),
        (25, 767.46),
        (30, 791.07),
        (40, 838.29),
        (50, 935.85),
        (60, 1000.79),
    ];

    public int Changes => log.Setting("advice.maximumChanges", given.MaximumChanges, 4);

    public double SizeStep => log.Setting("advice.sizeStep", given.SizeStep, 0.05);

    public double FckMpa => log.Setting("advice.maximumFck", given.MaximumFck, 50);

    public double ColumnDepth => log.Setting("advice.maximumColumnDepth", given.MaximumColumnDepth, 1.2);

    public double BeamWidth => log.Setting("advice.maximumBeamWidth", given.MaximumBeamWidth, 0.4);

    public double BeamDepth => log.Setting("advice.maximumBeamDepth", given.MaximumBeamDepth, 0.8);

    public double WallThickness => log.Setting("advice.maximumWallThickness", given.MaximumWallThickness, 0.5);

    public double SlabThickness => log.Setting("advice.maximumSlabThickness", given.MaximumSlabThickness, 0.3);

    public double FormworkPrice => log.Setting("advice.formworkPrice", given.FormworkPrice, 0);

    /// <summary>From the lowest class up.</summary>
    public (double Fck, double Price)[] ConcretePrices()
    {
        if (given.ConcretePrices is { Count: > 0 } prices)
            return [.. prices.DistinctBy(one => one.Fck).Select(one => (one.Fck, one.Price)).Order()];
        log.Assume("advice.concretePrices", "SINAPI 2023-02");
        return Sinapi;
    }
}
