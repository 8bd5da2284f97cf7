using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Design.Members.Gathering;
using RevitFrameStability.Core.Mesh.Members;

namespace RevitFrameStability.Core.Design.Refined.Parts;

/// <summary>What some forces ask of each part, gathered as the member checks gather it. Beams are taken without their slabs.</summary>
internal sealed class PartDemands(FrameMembers members, ForceTable forces, DrawnElements drawn)
{
    public FrameMembers Members => members;

    public ForceTable Forces => forces;

    public ColumnDemands Columns { get; } = new(members, forces, drawn);

    public BeamDemands Beams { get; } = new(members, forces, drawn);

    public WallDemands Walls { get; } = new(members.Graph, forces, drawn);

    public PartDemands Under(IReadOnlyList<IDesignForces> situations) => new(members, forces.Under(situations), drawn);
}
