using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Mesh.Lines;

/// <summary>Which of two joined nodes keeps its place, or leads their rigid body: the later one here.</summary>
internal enum JointRank
{
    Slab,
    Beam,
    Wall,
    Column,
}

/// <summary>The nodes of a model in the making. Nodes that are tied become one where they coincide, and one rigid body elsewhere.</summary>
internal sealed class Joints
{
    private readonly List<Vector3> _positions = [];
    private readonly List<JointRank> _ranks = [];
    private readonly DisjointSets _merged = new();
    private readonly DisjointSets _bodies = new();

    public IReadOnlyList<Vector3> Positions => _positions;

    public Vector3 this[int node] => _positions[Node(node)];

    /// <summary>Each node that follows another rigidly, with the leader of its body.</summary>
    public IEnumerable<(int Master, int Slave)> Links =>
        Enumerable
            .Range(0, _positions.Count)
            .Where(node => Node(node) == node && Master(node) != node)
            .Select(node => (Master(node), node));

    public int Add(Vector3 position, JointRank rank)
    {
        _positions.Add(position);
        _ranks.Add(rank);
        return _positions.Count - 1;
    }

    /// <summary>The node that this one has been merged into.</summary>
    public int Node(int node) => _merged.Root(node);

    public int Master(int node) => Node(_bodies.Root(node));

    /// <summary>What leads the node's body.</summary>
    public JointRank RankOf(int node) => _ranks[Master(node)];

    public void Tie(int a, int b)
    {
        if ((this[a] - this[b]).Length <= Tolerances.Snap)
            Join(_merged, Node(a), Node(b));
        Link(a, b);
    }

    /// <summary>Ties two nodes and keeps them both.</summary>
    public void Link(int a, int b) => Join(_bodies, _bodies.Root(a), _bodies.Root(b));

    private void Join(DisjointSets sets, int a, int b)
    {
        var aLeads = _ranks[a] != _ranks[b] ? _ranks[a] > _ranks[b] : a < b;
        sets.Join(aLeads ? a : b, aLeads ? b : a);
    }
}
