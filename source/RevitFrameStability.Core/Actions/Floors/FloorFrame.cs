using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Models;

namespace RevitFrameStability.Core.Actions.Floors;

/// <summary>
/// A rigid floor cut out of the building, to be solved alone under gravity: its beams, divided at the points of its mesh, on one storey
/// of its columns and walls. All of it lies at elevation 0, and is held in its plane.
/// </summary>
internal sealed class FloorFrame
{
    private const Dofs InPlane = Dofs.Ux | Dofs.Uy | Dofs.Rz;

    private readonly FrameGraph _graph;
    private readonly Deck _deck;
    private readonly FloorStiffness _stiffness;
    private readonly List<Vector3> _nodes;
    private readonly List<Bar> _bars = [];
    private readonly List<RigidLink> _links = [];
    private readonly List<Support> _supports = [];
    private readonly Dictionary<int, int> _nodeOf = [];
    private readonly Queue<int> _newJoints = new();
    private readonly HashSet<int> _beams = [];
    private readonly List<(int Joint, (int Bar, bool AtStart) End)> _beamEnds = [];
    private readonly ILookup<int, int> _pointsOnBar;
    private readonly ILookup<int, WallJoint> _walls;

    public FloorFrame(FrameGraph graph, Deck deck, FloorStiffness stiffness)
    {
        (_graph, _deck, _stiffness) = (graph, deck, stiffness);
        _nodes = [.. deck.Mesh.Points.Select(point => point.At(0))];
        var held = Enumerable.Range(0, _nodes.Count).Where(point => deck.Anchors[point] is not null).ToList();
        _pointsOnBar = held.Where(point => AnchorOf(point).Bar is not null).ToLookup(point => AnchorOf(point).Bar!.Value);
        _walls = deck.WallJoints.ToLookup(wall => graph.Joint(wall.Node));
        foreach (var point in held)
        {
            var node = NodeOf(AnchorOf(point).Node);
            if (AnchorOf(point).Bar is null)
                _links.Add(new(node, point));
        }

        while (_newJoints.TryDequeue(out var joint))
        {
            AddUprights(joint);
            foreach (var bar in graph.BarsAt(joint, BarRole.Beam).Where(IsLevel).OrderBy(Place).Where(_beams.Add))
                AddBeam(bar);
        }
    }

    /// <summary>The points of the mesh are its first nodes, and the cells its shells.</summary>
    public PlateElements Elements =>
        new(_deck.Mesh, [.. Enumerable.Range(0, _deck.Mesh.Points.Count)], 0, [])
        {
            BeamEnds = _beamEnds.ToLookup(end => end.Joint, end => end.End),
        };

    private AnalyticalModel Model => _graph.Model;

    public StructuralModel Structure()
    {
        var slaves = _links.Select(link => link.Slave).ToHashSet();
        return new()
        {
            Nodes = _nodes,
            Bars = _bars,
            Shells = [.. _deck.Mesh.Cells.Select((cell, index) => _stiffness.ShellOf(cell, _deck.SlabOf(index)))],
            Links = _links,
            Supports = [.. _supports, .. Enumerable.Range(0, _nodes.Count).Except(slaves).Select(node => new Support(node, InPlane))],
        };
    }

    /// <summary>All that <see cref="Structure"/> depends on but the mesh itself.</summary>
    public Likeness Likeness()
    {
        var likeness = new Likeness();
        foreach (var slab in _deck.Slabs)
            likeness.Add(slab.Region).Add(slab.Slab.Thickness).Add(Digits(_stiffness.ModulusOf(slab.Slab)));
        foreach (var node in _nodes.Skip(_deck.Mesh.Points.Count))
            likeness.Add(node.Plan()).Add(node.Z);
        foreach (var (start, end, (ea, gj, eiy, eiz), across) in _bars)
            likeness.Add(start).Add(end).Add(Digits(ea)).Add(Digits(gj)).Add(Digits(eiy)).Add(Digits(eiz)).Add(across.Plan());
        _links.ForEach(link => likeness.Add(link.Master).Add(link.Slave));
        _supports.ForEach(support => likeness.Add(support.Node).Add((int)support.Fixed));
        return likeness;

        // A stiffness is a large number, so its rounding error is far over that of a coordinate.
        static double Digits(double stiffness) => Math.Log(1 + stiffness);
    }

    private Anchor AnchorOf(int point) => _deck.Anchors[point]!.Value;

    private Point2 PlanOf(int node) => Model.Nodes[node].Plan();

    private (double, double) Place(int bar) =>
        (PlanOf(Model.Bars[bar].Start) + PlanOf(Model.Bars[bar].End)) is var sum ? (Math.Round(sum.X, 3), Math.Round(sum.Y, 3)) : default;

    private bool IsLevel(int bar) =>
        new[] { Model.Bars[bar].Start, Model.Bars[bar].End }.All(node => Math.Abs(Model.Nodes[node].Z - _deck.Elevation) <= Tolerances.Step)
        && PlanOf(Model.Bars[bar].Start).DistanceTo(PlanOf(Model.Bars[bar].End)) > Tolerances.Touch;

    private int Add(Vector3 position)
    {
        _nodes.Add(position);
        return _nodes.Count - 1;
    }

    /// <summary>The floor's node for one of the building's, in the same rigid body.</summary>
    private int NodeOf(int node)
    {
        if (_nodeOf.TryGetValue(node, out var known))
            return known;
        var (own, joint) = (_nodeOf[node] = Add(PlanOf(node).At(0)), _graph.Joint(node));
        if (joint == node)
            _newJoints.Enqueue(joint);
        else
            _links.Add(new(NodeOf(joint), own));
        return own;
    }

    private void AddUprights(int joint)
    {
        foreach (var bar in _graph.BarsAt(joint, BarRole.Column).OrderBy(bar => Model.Nodes[Model.Bars[bar].End].Z).ThenBy(Place))
        {
            var (column, isUnder) = (Model.Bars[bar], _graph.Joint(Model.Bars[bar].End) == joint);
            var lift = _graph.LiftThrough(bar).ConvertAll(index => (Model.Bars[index], Model.LengthOf(Model.Bars[index])));
            if (isUnder)
                lift.Reverse();
            if (_stiffness.OfColumn(lift, isUnder, _deck.Elevation) is { } stub)
                AddStub(isUnder ? column.End : column.Start, stub);
        }

        foreach (var wall in _walls[joint])
        {
            foreach (var stub in _stiffness.OfWall(wall, _deck.Elevation))
                AddStub(wall.Node, stub);
        }

        // Whatever else meets the floor here is taken not to give way.
        var isPropped = _graph.BarsAt(joint, BarRole.Brace).Any() || !_graph.BarsAt(joint, BarRole.Beam).All(IsLevel);
        if (_graph.IsGrounded(joint) || isPropped || (!_walls.Contains(joint) && _graph.WallsAt(joint).Any()))
            _supports.Add(new(NodeOf(joint), Dofs.Uz));
    }

    private void AddStub(int node, Stub stub)
    {
        var farEnd = Add(PlanOf(node).At(stub.Rise));
        _supports.Add(new(farEnd, Dofs.All));
        _bars.Add(new(NodeOf(node), farEnd, stub.Stiffness, stub.Across.At(0)));
    }

    private void AddBeam(int index)
    {
        var beam = Model.Bars[index];
        var (axis, length) = (new Segment2(PlanOf(beam.Start), PlanOf(beam.End)), Model.LengthOf(beam));
        var stiffness = _stiffness.OfBeam(beam, _deck.Supports.WorkingWith(axis, beam.Section.Width));
        var (from, reached) = (NodeOf(beam.Start), 0.0);
        _beamEnds.Add((_graph.Joint(beam.Start), (_bars.Count, true)));
        void RunTo(int node)
        {
            _bars.Add(new(from, node, stiffness, axis.Direction.Left.At(0)));
            from = node;
        }

        foreach (var point in _pointsOnBar[index].OrderBy(point => AnchorOf(point).Distance))
        {
            if (AnchorOf(point).Distance - reached > Tolerances.Snap)
            {
                reached = AnchorOf(point).Distance;
                RunTo(Add(axis.At(reached / length * axis.Length).At(0)));
            }

            _links.Add(new(from, point));
        }

        _beamEnds.Add((_graph.Joint(beam.End), (_bars.Count, false)));
        RunTo(NodeOf(beam.End));
    }
}
