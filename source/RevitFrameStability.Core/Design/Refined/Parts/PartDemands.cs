using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Design.Members.Gathering;
using RevitFrameStability.Core.Design.Plates;
using RevitFrameStability.Core.Mesh.Floors;
using RevitFrameStability.Core.Mesh.Members;

namespace RevitFrameStability.Core.Design.Refined.Parts;

/// <summary>What some forces ask of each part, gathered as the member checks gather it. Beams are taken without their slabs.</summary>
internal sealed class PartDemands(FrameGraph graph, BeamRuns runs, BarPlacement placement, ForceSource forces)
{
    public FrameGraph Graph => graph;

    public BeamRuns Runs => runs;

    public ForceSource Forces => forces;

    public ColumnDemands Columns { get; } = new(graph, runs, forces, placement);

    public BeamDemands Beams { get; } = new(graph, runs, forces, placement, new Dictionary<Floor, FloorSupports>());

    public WallDemands Walls { get; } = new(graph, forces);

    public PartDemands Under(IReadOnlyList<IDesignForces> situations) => new(graph, runs, placement, new(forces.Analysis, situations));
}
