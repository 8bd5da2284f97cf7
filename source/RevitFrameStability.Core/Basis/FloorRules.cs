using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis;

/// <summary>How a rigid floor is solved alone, and how it loads its beams.</summary>
internal sealed class FloorRules(CheckSettings settings, RunLog log)
{
    public Concretes Concretes => new(settings, log);

    public LoadSharing Sharing => log.Setting("loads.sharing", settings.Loads.Sharing, LoadSharing.Plate);

    /// <summary>The user asked for yield lines, which only a rigid floor can give.</summary>
    public bool AsksForYieldLines => settings.Loads.Sharing == LoadSharing.YieldLines;

    public bool ShearDeformation => new ModelChoices(settings.Model, log).ShearDeformation;

    public Stiffness Stiffness => Stiffness.ForStability(settings, new HashSet<ElementKind> { ElementKind.Slab }, log);
}
