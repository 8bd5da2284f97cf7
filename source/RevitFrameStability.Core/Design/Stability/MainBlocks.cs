using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Solver.Analyses;

namespace RevitFrameStability.Core.Design.Stability;

/// <summary>Tells the blocks that are the building from a canopy, a gatehouse or a shed beside it.</summary>
internal sealed class MainBlocks
{
    /// <summary>A block is a main one where its weight times its height is at least this share of the greatest.</summary>
    private const double LeastShare = 1.0 / 3;

    private readonly BuildingAnalysis _analysis;

    public MainBlocks(BuildingAnalysis analysis)
    {
        _analysis = analysis;
        var sizes = analysis.Model.Blocks.Select(block => (Block: block, Size: Math.Abs(analysis.Loads.LoadMoment(block.Floors)))).ToList();
        var greatest = sizes.Max(one => one.Size);
        All = [.. sizes.Where(one => one.Size >= LeastShare * greatest).Select(one => one.Block)];
    }

    public IReadOnlyList<Block> All { get; }

    /// <summary>The columns, walls and slabs of a lesser block, which its letter alone would not find. None for a main one.</summary>
    public IEnumerable<string> IdsOf(Block block)
    {
        var own = OwnFloors(block);
        return _analysis
            .Edges.Where(edge => own.Contains(edge.Floor))
            .SelectMany(edge => edge.ElementIds)
            .Concat(own.SelectMany(floor => floor.Slabs).SelectMany(slab => slab.Slab.Ids));
    }

    /// <summary>The same, of the block that moves most in a buckling shape.</summary>
    public IEnumerable<string> IdsOf(BucklingMode mode) =>
        IdsOf(_analysis.Model.Blocks.MaxBy(block => block.Top.Nodes.Max(node => mode.Displacement(node).Translation.Length))!);

    private HashSet<Floor> OwnFloors(Block block) => [.. block.Floors.Except(All.SelectMany(main => main.Floors))];
}
