using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>Self-weights in kN; none where the settings leave them out.</summary>
internal sealed class Weighing(NetVolumes volumes, MaterialBook materials, bool isOn)
{
    public NetVolumes Volumes => volumes;

    /// <summary>Of a straight piece of the model, less what others have claimed of it.</summary>
    public double Net(BuildingElement piece) => isOn ? volumes.Of(piece) * materials.UnitWeight(piece) : 0;

    /// <summary>Of an element as it is drawn.</summary>
    public double Gross(BuildingElement element) => isOn ? Facets.Of(element).Sum(Solids.GrossVolume) * materials.UnitWeight(element) : 0;
}
