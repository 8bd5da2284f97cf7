using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Buildings;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>Characteristic loads besides self-weight: kPa on a slab or a flight, kN/m on a beam.</summary>
internal sealed record Imposed(double Dead, double Live, Occupancy Occupancy)
{
    public static Imposed None { get; } = new(0, 0, default);

    /// <summary>The cases that have some load, with a self-weight in the same unit.</summary>
    public (LoadCaseKey Case, double Intensity)[] ByCase(double selfWeight = 0)
    {
        (LoadCaseKey Case, double Intensity)[] all =
        [
            (LoadCaseKey.SelfWeight, selfWeight),
            (LoadCaseKey.Dead, Dead),
            (LoadCaseKey.Live(Occupancy), Live),
        ];
        return Array.FindAll(all, load => load.Intensity != 0);
    }

    /// <summary>In kN, over an area or a length.</summary>
    public IEnumerable<(LoadCaseKey Case, double Force)> Over(double size) => ByCase().Select(load => (load.Case, load.Intensity * size));
}
