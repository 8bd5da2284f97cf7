using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Core.Structure;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Mesh.Lines;

/// <summary>A straight member with the nodes that others have asked for along it. A node beyond an end prolongs it.</summary>
internal abstract class MemberLine(LinearElement element, Vector3 origin, Vector3 step, Joints joints, JointRank rank)
{
    private readonly List<double> _positions = [];
    private readonly List<int> _nodes = [];

    public LinearElement Element => element;

    /// <summary>In order along the line.</summary>
    public IEnumerable<int> Nodes => _nodes.Select(joints.Node);

    public IEnumerable<(double Position, int Node)> Stations => _positions.Zip(Nodes);

    public Vector3 PointAt(double position) => origin + step * position;

    public int NodeAt(double position)
    {
        if (
            _positions.Count > 0
            && MeshLines.Nearest(_positions, position) is var nearest
            && Math.Abs(_positions[nearest] - position) < Tolerances.ShortestBar
        )
            return joints.Node(_nodes[nearest]);
        var index = ~_positions.BinarySearch(position);
        _positions.Insert(index, position);
        _nodes.Insert(index, joints.Add(PointAt(position), rank));
        return _nodes[index];
    }
}

/// <summary>A column through the centroid of its section. Positions are elevations.</summary>
internal sealed class ColumnLine : MemberLine
{
    public ColumnLine(Column column, Joints joints)
        : base(
            column,
            (column.PlanAt(0) + CentroidOffset(column)).At(0),
            (column.PlanAt(1) - column.PlanAt(0)).At(1),
            joints,
            JointRank.Column
        )
    {
        Column = column;
        NodeAt(column.Start.Z);
        NodeAt(column.End.Z);
    }

    public Column Column { get; }

    private static Point2 CentroidOffset(Column column) =>
        column.Section.Shape == SectionShape.Polygon
            ? Solids.Outline(column.Section).Centre().Turned(Solids.Radians(column.Rotation))
            : default;
}

/// <summary>A beam in its plane, or along its top face where it slopes. Positions are metres in plan from its start.</summary>
internal sealed class BeamLine(PlacedBeam placed, Joints joints)
    : MemberLine(
        placed.Beam,
        placed.Beam.Start.Plan().At(placed.Plane ?? placed.Beam.Start.Z),
        placed.Beam.Line().Direction.At(placed.Plane is null ? (placed.Beam.End.Z - placed.Beam.Start.Z) / placed.Beam.Line().Length : 0),
        joints,
        JointRank.Beam
    )
{
    private readonly bool[] _held = new bool[2];

    public Beam Beam => placed.Beam;

    public double? Plane => placed.Plane;

    public Segment2 Plan { get; } = placed.Beam.Line();

    public (double Width, double Depth) Size { get; } = placed.Beam.Size();

    public double GapAllowed => Tolerances.BeamGap(Size.Width, Size.Depth);

    /// <summary>The columns that it frames into, and the stretch of it that each covers.</summary>
    public List<(ColumnLine Column, Interval Cover)> Columns { get; } = [];

    /// <summary>The positions of the ends that nothing holds yet.</summary>
    public IEnumerable<double> FreeEnds => new[] { 0, Plan.Length }.Where((_, end) => !_held[end]);

    /// <summary>From the underside of the beam to its top or its plane, whichever is higher.</summary>
    public Interval HeightsAt(double position)
    {
        var z = PointAt(Math.Clamp(position, 0, Plan.Length)).Z;
        return Plane is null ? new(z - Size.Depth, z) : Interval.Spanning([z, Beam.Heights().From, Beam.Heights().To]);
    }

    /// <summary>How far the beam stops short of something that covers a stretch of its line.</summary>
    public double GapTo(Interval cover) => Math.Max(0, -cover.Overlap(new(0, Plan.Length)).Length);

    public bool IsFreeTowards(Interval cover) => !_held[cover.Middle < Plan.Length / 2 ? 0 : 1];

    /// <summary>An end that lies inside a support, or short of it, ends at that support's node.</summary>
    public void HoldWithin(Interval cover)
    {
        var nearStart = cover.Middle < Plan.Length / 2;
        var covers = cover.From <= Tolerances.ShortestBar && cover.To >= Plan.Length - Tolerances.ShortestBar;
        _held[0] |= (nearStart || covers) && cover.From <= Tolerances.ShortestBar;
        _held[1] |= (!nearStart || covers) && cover.To >= Plan.Length - Tolerances.ShortestBar;
    }
}
