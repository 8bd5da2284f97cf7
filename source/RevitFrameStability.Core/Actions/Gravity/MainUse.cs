using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>The use of a building as a whole, which sets its importance in wind and earthquakes.</summary>
internal static class MainUse
{
    /// <summary>Whether half the area of its floors is for assembly. A hall that has only a roof goes by the settings.</summary>
    public static bool IsForAssembly(this GravityLoads gravity, LoadSettings settings)
    {
        var floors = gravity.SlabLoads.Where(load => load.Loads is { Live: > 0, Occupancy: not Occupancy.Roof }).ToList();
        var assembly = floors.Where(load => load.Loads.Occupancy == Occupancy.Assembly).Sum(load => load.Region.Area);
        return floors.Count == 0
            ? settings.Occupancy == Occupancy.Assembly
            : 2 * assembly >= floors.Sum(load => load.Region.Area) - 1e-6;
    }
}
