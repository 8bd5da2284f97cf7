using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis;

/// <summary>The loads of floors and stairs that neither the model nor the settings give, in kPa.</summary>
internal sealed class LoadChoices(LoadSettings given, ActionRules rules, RunLog log)
{
    /// <summary>1 kPa of finishes and 1 kPa of light partitions.</summary>
    private const double DefaultDead = 2;

    /// <summary>NBR 6120 table 10 for stairs in common use; EN 1991-1-1 table 6.2 at its Portuguese value.</summary>
    private const double StairLive = 3;

    public bool SelfWeight => log.Setting("loads.selfWeight", given.SelfWeight, true);

    public Occupancy Occupancy => log.Setting("loads.occupancy", given.Occupancy, Occupancy.Office);

    public double Dead(double? stated) => log.Setting("loads.dead", stated, DefaultDead);

    public double Live(double? stated, Occupancy occupancy)
    {
        if (stated is null)
            log.Assume("loads.live", SettingValue.Spell(occupancy), rules.ImposedLoad(occupancy));
        return stated ?? rules.ImposedLoad(occupancy);
    }

    /// <summary>Of a stair that has no live load of its own.</summary>
    public double LiveOnStairs(double ofFloors)
    {
        if (ofFloors < StairLive)
            log.Assume("loads.stairs", StairLive);
        return Math.Max(ofFloors, StairLive);
    }
}
