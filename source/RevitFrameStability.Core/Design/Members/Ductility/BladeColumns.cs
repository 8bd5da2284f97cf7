using RevitFrameStability.Codes.En1998;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Design.Members.Columns;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Solver.Sections;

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
                stack.Add(new(AsPier(basis, lift!.Demand), stack.Sum(lower => lower.Pier.Height)));
            yield return stack;
        }
    }

    private static bool IsBlade(Designed<ColumnDemand>? lift) =>
        lift?.Demand.Shape is { IsRectangle: true } shape && DuctileWalls.IsWall(Math.Max(shape.Width, shape.Depth), lift.Demand.LeastSide);

    private static WallDemand AsPier(DesignBasis basis, ColumnDemand column)
    {
        var (shape, steel) = (column.Shape, ColumnSteel.Of(basis, column));
        var isTurned = shape.Width > shape.Depth;
        return new()
        {
            ElementId = column.ElementId,
            Drawn = column.Drawn,
            Storey = column.Storey,
            FckMpa = column.FckMpa,
            Reinforcement = new() { Ratio = steel.IsKnown ? steel.Area / shape.Area : null, Links = column.Reinforcement?.Links },
            Shape = isTurned ? SectionShape.Rectangle(shape.Depth, shape.Width) : shape,
            Height = column.Height,
            AboutY = isTurned ? column.AboutZ : column.AboutY,
            AboutZ = isTurned ? column.AboutY : column.AboutZ,
            Combinations = !isTurned
                ? column.Combinations
                :
                [
                    .. column.Combinations.Select(combination =>
                        combination with
                        {
                            Stations = [.. combination.Stations.Select(at => new MemberForces(at.N, at.Vz, at.Vy, at.T, at.Mz, at.My))],
                        }
                    ),
                ],
        };
    }
}
