using RevitFrameStability.Codes.En1998;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Design.Members.Columns;
using RevitFrameStability.Core.Design.Members.Demands;

namespace RevitFrameStability.Core.Design.Members.Ductility;

/// <summary>Columns long enough in plan to be walls. They count as walls in q, so they must be as ductile as walls.</summary>
internal static class BladeColumns
{
    public static IEnumerable<List<StackedPier>> Stacks(DesignBasis basis, IReadOnlyList<FrameJoint> joints)
    {
        var next = new Dictionary<Designed<ColumnDemand>, Designed<ColumnDemand>?>(ReferenceEqualityComparer.Instance);
        foreach (var joint in joints)
        {
            foreach (var stretch in joint.AllBelow.Where(IsBlade))
                next[stretch] = joint.Above;
        }

        foreach (var foot in joints.Where(joint => IsBlade(joint.Above) && !IsBlade(joint.Below)))
        {
            var stack = new List<StackedPier>();
            for (var lift = foot.Above; IsBlade(lift); lift = next.GetValueOrDefault(lift!))
                stack.Add(new(WallColumns.AsPier(basis, lift!.Demand), stack.Sum(lower => lower.Pier.Height)));
            yield return stack;
        }
    }

    private static bool IsBlade(Designed<ColumnDemand>? lift) =>
        lift?.Demand.Shape is { IsRectangle: true } shape && DuctileWalls.IsWall(Math.Max(shape.Width, shape.Depth), lift.Demand.LeastSide);
}
