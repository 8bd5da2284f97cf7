using RevitFrameStability.Codes;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Design.Members.Beams;
using RevitFrameStability.Core.Design.Members.Columns;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Design.Members.Slabs;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Design.Members.Checking;

/// <summary>Turns what the analysis asks of a member into its checks and its steel. One serves a whole run, from any thread.</summary>
internal sealed class MemberChecker(DesignBasis basis)
{
    public DesignBasis Basis => basis;

    public MemberResult Check(MemberDemand demand)
    {
        if (demand.FckMpa > StructuralConcrete.HighestFckMpa)
            basis.Log.Warn("concreteBeyondStandard", [demand.ElementId], StructuralConcrete.HighestFckMpa);

        var sheet = new CheckSheet(Basis, demand);
        return demand switch
        {
            BarDemand { Combinations.Count: 0 } => sheet.Close(null),
            WallDemand wall => WallChecks.Run(sheet, wall),
            ColumnDemand column => ColumnChecks.Run(sheet, column),
            CoreDemand core => WallChecks.Run(sheet, core),
            DeepBeamDemand wall => new DeepBeamChecks(sheet, wall).Run(),
            BeamDemand beam => BeamChecks.Run(sheet, beam),
            SlabDemand slab => SlabChecks.Run(sheet, slab),
            PunchingDemand punching => PunchingChecks.Run(sheet, punching),
            _ => throw new ArgumentOutOfRangeException(nameof(demand)),
        };
    }
}
