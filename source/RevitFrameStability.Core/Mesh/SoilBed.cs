using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Foundations;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Mesh;

/// <summary>A rigid footing on springs, and the supported nodes that it carries.</summary>
internal sealed record RigidBed(PlanMoments Base, double Underside, IReadOnlyList<int> Nodes);

/// <summary>The part of a strip or a raft that turns and settles with one node.</summary>
/// <param name="Base">About its own centroid.</param>
/// <param name="Centre">Where that centroid is taken to be.</param>
internal sealed record BedShare(int Node, PlanMoments Base, Point2 Centre, bool IsPinned);

/// <summary>A footing, or a slice of a strip, that turns on the soil about a point which stays where it is.</summary>
/// <param name="Direction">In plan: the way that it leans.</param>
/// <param name="Along">The second moment of area that resists that, m⁴.</param>
/// <param name="Across">The same at right angles.</param>
internal sealed record RockingBed(Vector3 Pivot, IReadOnlyList<int> Nodes, Point2 Direction, double Along, double Across);

/// <summary>
/// Winkler springs in place of rigid ground. The soil holds a footing in plan at its underside, so a shear rocks it too.
/// Nodes are added after the model's own, which keep their indices.
/// </summary>
internal sealed class SoilBed
{
    private readonly double _modulus;
    private readonly HashSet<int> _shared = [];
    private readonly List<Vector3> _nodes;
    private readonly List<Support> _supports = [];
    private readonly List<RigidLink> _links = [];
    private readonly Dictionary<int, int[]> _springs = [];
    private readonly Dictionary<int, (int Seat, int Gauge)> _seated = [];

    /// <param name="nodes">Of the model.</param>
    /// <param name="modulus">kN/m³.</param>
    /// <param name="beds">Pads and combined footings.</param>
    /// <param name="shares">Strips and rafts.</param>
    public SoilBed(IReadOnlyList<Vector3> nodes, double modulus, IEnumerable<RigidBed> beds, IEnumerable<BedShare> shares)
    {
        (_modulus, _nodes, Settles) = (modulus, [.. nodes], true);
        foreach (var bed in beds)
            Add(bed);
        foreach (var share in shares)
            Add(share);
    }

    /// <summary>Rigid ground on which some footings turn.</summary>
    public SoilBed(IReadOnlyList<Vector3> nodes, double modulus, IEnumerable<RockingBed> beds)
    {
        (_modulus, _nodes) = (modulus, [.. nodes]);
        foreach (var bed in beds)
            Add(bed);
    }

    /// <summary>The whole building is on springs.</summary>
    public bool Settles { get; }

    /// <summary>What the foundation applies to a supported node.</summary>
    public Wrench ReactionAt(int node, StaticResponse response) =>
        _seated.TryGetValue(node, out var seat)
            ? response.Reaction(seat.Gauge)
            : _springs
                .GetValueOrDefault(node, [])
                .Aggregate(response.Reaction(node), (sum, spring) =>
                    sum + response.Reaction(spring).WithArm(_nodes[spring] - _nodes[node])
                );

    /// <summary>
    /// A node follows its seat on the footing in each direction that was fixed, plus a fixed gauge, which so takes the force between them.
    /// </summary>
    public StructuralModel Under(StructuralModel structure) =>
        structure with
        {
            Nodes = _nodes,
            Supports = [.. structure.Supports.Where(support => !_seated.ContainsKey(support.Node)).Select(Released), .. _supports],
            Links = [.. structure.Links, .. _links],
            Constraints =
            [
                .. structure.Constraints,
                .. from support in structure.Supports
                where _seated.ContainsKey(support.Node)
                let seat = _seated[support.Node]
                from dof in Enum.GetValues<Dof>()
                where support.Fixed.HasFlag((Dofs)(1 << (int)dof))
                select new LinearConstraint(support.Node, dof, [new(seat.Seat, dof, 1), new(seat.Gauge, dof, 1)]),
            ],
        };

    private Support Released(Support support) =>
        _shared.Contains(support.Node) ? support with { Fixed = support.Fixed & ~(Dofs.Uz | Dofs.Rx | Dofs.Ry) } : support;

    private void Add(BedShare share)
    {
        _shared.Add(share.Node);
        if (share.IsPinned)
            AddSpring(share.Node, share.Base.Area);
        else
            AddSprings(share.Node, share.Base, share.Centre);
    }

    private void Add(RigidBed bed)
    {
        var master = NewNode(bed.Base.Centroid.At(bed.Underside));
        _supports.Add(new(master, Dofs.Ux | Dofs.Uy | Dofs.Rz));
        AddSprings(master, bed.Base.Central, bed.Base.Centroid);
        Seat(master, bed.Nodes);
    }

    private void Add(RockingBed bed)
    {
        var master = NewNode(bed.Pivot);
        _supports.Add(new(master, Dofs.Ux | Dofs.Uy | Dofs.Uz | Dofs.Rz));

        // Two areas a metre to each side have the second moment of their sum.
        foreach (var (arm, inertia) in new[] { (bed.Direction, bed.Along), (bed.Direction.Left, bed.Across) })
        {
            AddSpring(Linked(master, bed.Pivot + arm.At(0)), inertia / 2);
            AddSpring(Linked(master, bed.Pivot - arm.At(0)), inertia / 2);
        }

        Seat(master, bed.Nodes);
    }

    private void Seat(int master, IEnumerable<int> nodes)
    {
        foreach (var node in nodes)
        {
            _seated[node] = (Linked(master, _nodes[node]), NewNode(_nodes[node]));
            _supports.Add(new(_seated[node].Gauge, Dofs.All));
        }
    }

    /// <summary>Four equal springs on the principal axes have the area and the second moments of the whole base, however it is turned.</summary>
    private void AddSprings(int master, PlanMoments central, Point2 centre)
    {
        var major = new Point2(1, 0).Turned(Math.Atan2(2 * central.XY, central.XX - central.YY) / 2);
        foreach (var axis in new[] { major, major * -1, major.Left, major.Left * -1 })
        {
            var reach = Math.Sqrt(2 * Math.Max(0, central.Times(axis).Dot(axis)) / central.Area);
            _springs[master] = [.. _springs.GetValueOrDefault(master, []), Linked(master, (centre + axis * reach).At(_nodes[master].Z))];
            AddSpring(_links[^1].Slave, central.Area / 4);
        }
    }

    private void AddSpring(int node, double area) =>
        _supports.Add(new(node, Dofs.None) { TranslationSprings = new(0, 0, _modulus * area) });

    private int Linked(int master, Vector3 position)
    {
        _links.Add(new(master, NewNode(position)));
        return _links[^1].Slave;
    }

    private int NewNode(Vector3 position)
    {
        _nodes.Add(position);
        return _nodes.Count - 1;
    }
}
