using RevitFrameStability.Codes.En1998;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Design.Members.Ductility;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Members;

namespace RevitFrameStability.Core.Design.Members.Gathering;

/// <summary>Picks out the joints and the walls that capacity design applies to: those above the seismic base.</summary>
internal sealed class DuctileLayout(FrameGraph graph, double baseElevation)
{
    private AnalyticalModel Model => graph.Model;

    public List<FrameJoint> Joints(
        IEnumerable<(int Bar, Designed<ColumnDemand> Lift)> columns,
        IEnumerable<(BeamPart Part, MemberResult Result)> beams
    )
    {
        // A column built into a wall is that wall's boundary element, and forms no frame hinges.
        var lifts = columns
            .Select(item => (Bar: Model.Bars[item.Bar], item.Lift))
            .Where(item =>
                item.Bar.Role == BarRole.Column
                && IsAboveBase(item.Bar.End)
                && !(graph.WallsAt(item.Bar.Start).Any() && graph.WallsAt(item.Bar.End).Any())
            )
            .Select(item =>
                (
                    item.Bar,
                    Lift: IsAboveBase(item.Bar.Start) ? item.Lift : item.Lift with { Demand = item.Lift.Demand with { IsAtBase = true } }
                )
            )
            .ToList();
        var (above, below) = (
            lifts.ToLookup(item => graph.Joint(item.Bar.Start), item => item.Lift),
            lifts.ToLookup(item => graph.Joint(item.Bar.End), item => item.Lift)
        );
        var ends = beams
            .Where(item => item.Part.Run is { IsCantilever: false, LiesOnWall: false } && IsAboveBase(item.Part.First.From))
            .SelectMany(item => EndsOf(item.Part, new(item.Part.Demand, item.Result)))
            .ToLookup(end => graph.Joint(end.Node), end => end.Beam);
        return
        [
            .. above
                .Concat(below)
                .Select(group => group.Key)
                .Concat(ends.Select(group => group.Key).Where(graph.IsBorne))
                .Distinct()
                .Select(joint => new FrameJoint(below[joint].FirstOrDefault(), above[joint].FirstOrDefault(), [.. ends[joint]])),
        ];
    }

    /// <summary>Each pier joins the stack of the pier under it that it overlaps most.</summary>
    public IEnumerable<List<StackedPier>> Walls(IEnumerable<(WallPier Pier, WallDemand Demand)> piers)
    {
        var stacks = new List<List<(WallPier Pier, WallDemand Demand)>>();
        var tall = piers.Where(item =>
            DuctileWalls.IsWall(item.Pier.Plan.Length, item.Pier.Wall.Thickness)
            && item.Pier.Head.Origin.Z > baseElevation + Tolerances.Step
        );
        foreach (var item in tall.OrderBy(item => item.Pier.Foot.Origin.Z))
        {
            var stack = stacks.Where(found => Overlap(found[^1].Pier, item.Pier) > 0).MaxBy(found => Overlap(found[^1].Pier, item.Pier));
            if (stack is null)
                stacks.Add(stack = []);
            stack.Add(item);
        }

        return stacks.Select(stack =>
            stack.Select(item => new StackedPier(item.Demand, item.Pier.Foot.Origin.Z - stack[0].Pier.Foot.Origin.Z)).ToList()
        );
    }

    /// <summary>In plan, where the upper pier starts above the lower, in its storey or the next, and is of about its length.</summary>
    private static double Overlap(WallPier lower, WallPier upper)
    {
        var follows = upper.Foot.Origin.Z > lower.Head.Origin.Z - Tolerances.Snap && upper.Held.From < lower.Held.To + Tolerances.Step;
        if (!follows || lower.Plan.SineTo(upper.Plan) > 0.1 || Math.Abs(lower.Plan.OffsetOf(upper.Plan.Middle)) > lower.Wall.Thickness)
            return 0;
        var shared = lower.Plan.Shadow(upper.Plan).Overlap(new(0, lower.Plan.Length)).Length;
        return shared > 0.7 * Math.Max(lower.Plan.Length, upper.Plan.Length) ? shared : 0;
    }

    private bool IsAboveBase(int node) => Model.Nodes[node].Z > baseElevation + Tolerances.Step;

    private IEnumerable<(int Node, JointBeam Beam)> EndsOf(BeamPart part, Designed<BeamDemand> beam)
    {
        if (part.First.From == part.Run.Start)
            yield return (part.Run.Start, new(beam, true, graph.Away(part.First.Index, part.Run.Start)));
        if (part.Last.To == part.Run.End)
            yield return (part.Run.End, new(beam, false, graph.Away(part.Last.Index, part.Run.End)));
    }
}
