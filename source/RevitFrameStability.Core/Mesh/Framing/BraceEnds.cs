using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Lines;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Mesh.Framing;

/// <summary>Takes the end of a brace to its work point: a joint where one is near, or else the member that it touches.</summary>
internal static class BraceEnds
{
    /// <summary>Braces are cut back for gussets, and drawn to the centre of beams whose nodes are on their top faces.</summary>
    private const double JointReach = 0.9;

    private const double MemberReach = 0.3;

    public static int Node(Brace brace, Point3 end, Skeleton skeleton)
    {
        var (point, joints) = (end.AsVector(), skeleton.Joints);
        var box = Box.At(end.Plan(), end.Z);
        var columns = skeleton
            .Columns.Near(box, MemberReach)
            .Where(line => line.Column.FootprintAt(end.Z).IsNear(end.Plan(), MemberReach))
            .ToList();
        var beams = skeleton
            .Beams.Near(box, MemberReach)
            .Where(line => line.Plan.DistanceTo(end.Plan()) <= line.Size.Width / 2 + MemberReach)
            .ToList();
        var nodes = columns.Concat<MemberLine>(beams).SelectMany(line => line.Nodes).Concat(skeleton.Walls.NodesNear(point, MemberReach));
        double Distance(Vector3 other) => (other - point).Length;
        var near = nodes.Where(node => Distance(joints[node]) <= Math.Min(JointReach, brace.Length() / 3)).ToList();
        if (near.Count > 0)
            return near.MinBy(node => Distance(joints[node]));
        if (columns.Count > 0)
            return columns.MinBy(line => Distance(line.PointAt(end.Z)))!.NodeAt(end.Z);
        if (beams.MinBy(line => line.Plan.DistanceTo(end.Plan())) is { } beam)
            return beam.NodeAt(Math.Clamp(beam.Plan.PositionOf(end.Plan()), 0, beam.Plan.Length));
        return joints.Add(point, JointRank.Beam);
    }
}
