using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Lines;

namespace RevitFrameStability.Core.Mesh.Floors;

/// <summary>Says of each beam in a deck whether the slab could stand without its torsion.</summary>
internal static class SlabTorques
{
    /// <returns>For each stretch of a beam between two of its nodes.</returns>
    public static IEnumerable<(int Start, int End, SlabTorque Torque)> Of(PlateLine line, FloorSupports supports, Joints joints)
    {
        var canopies = Segment2.Along(line.Plan.Joints).Where(span => line.Carries && supports.HangsFrom(span, line.Plan.Width)).ToList();
        var nodes = line.Beam?.Nodes.ToList() ?? [];
        foreach (var (start, end) in nodes.Zip(nodes.Skip(1)))
        {
            var middle = (joints[start].Plan() + joints[end].Plan()) / 2;
            var holdsACanopy = canopies.Exists(span => span.DistanceTo(middle) < Tolerances.ShortestBar);
            yield return (start, end, holdsACanopy ? SlabTorque.Needed : SlabTorque.Shed);
        }
    }
}
