using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis;

/// <summary>How the structure is modelled, with the defaults that do not depend on its shape.</summary>
internal sealed class ModelChoices(ModelSettings given, RunLog log)
{
    public SupportKind Supports => log.Setting("model.supports", given.Supports, SupportKind.Fixed);

    public WallModel Walls => log.Setting("model.walls", given.Walls, WallModel.Shells);

    public CoreBars CoreBars => log.Setting("model.coreBars", given.CoreBars, CoreBars.PerWall);

    public bool RigidJoints => log.Setting("model.rigidJoints", given.RigidJoints, false);

    public bool ShearDeformation => log.Setting("model.shearDeformation", given.ShearDeformation, true);
}
