using RevitFrameStability.Codes.En1998;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Design.Members.Ductility;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Design.Members.Gathering;

/// <summary>A lift or a span, with each of its concrete stretches as it was checked.</summary>
internal sealed record Checked<TMember, TDemand>(TMember Member, List<Designed<TDemand>> Stretches)
    where TDemand : BarDemand;

/// <summary>Picks out the joints and the walls that capacity design applies to: those above the seismic base.</summary>
internal sealed class DuctileLayout(FrameMembers members, double baseElevation)
{
    private FrameGraph Graph => members.Graph;

    public List<FrameJoint> Joints(IEnumerable<Checked<Lift, ColumnDemand>> columns, IEnumerable<Checked<Span, BeamDemand>> beams)
    {
        var lifts = columns.Where(lift => FormsHinges(lift.Member)).Select(OnItsBase).ToList();
        var above = lifts.ToLookup(lift => lift.Member.StartJoint, lift => lift.Stretches);
        var below = lifts.ToLookup(lift => lift.Member.EndJoint, lift => lift.Stretches);
        var ends = beams
            .Where(span => span is { Stretches.Count: > 0, Member: { IsCantilever: false, LiesOnWall: false } })
            .Where(span => IsAboveBase(span.Member.StartOf(span.Member.Legs[0])))
            .SelectMany(EndsOf)
            .ToLookup(end => end.Joint, end => end.Beam);

        FrameJoint At(int joint)
        {
            var (under, over) = (below[joint].FirstOrDefault([]), above[joint].FirstOrDefault([]));
            return new(under.LastOrDefault(), over.FirstOrDefault(), [.. ends[joint]]) { AllBelow = under, AllAbove = over };
        }

        var withColumns = above.Concat(below).Select(group => group.Key);
        return [.. withColumns.Union(ends.Select(group => group.Key).Where(Graph.IsBorne)).Select(At)];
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

    private bool IsAboveBase(Vector3 point) => point.Z > baseElevation + Tolerances.Step;

    /// <summary>A column built into a wall is that wall's boundary element, and forms no frame hinges.</summary>
    private bool FormsHinges(Lift lift) =>
        !lift.IsBrace
        && IsAboveBase(lift.EndOf(lift.Legs[^1]))
        && !(Graph.WallsAt(lift.StartJoint).Any() && Graph.WallsAt(lift.EndJoint).Any());

    private Checked<Lift, ColumnDemand> OnItsBase(Checked<Lift, ColumnDemand> lift) =>
        IsAboveBase(lift.Member.StartOf(lift.Member.Legs[0]))
            ? lift
            : new(lift.Member, lift.Stretches.ConvertAll(stretch => stretch with { Demand = stretch.Demand with { IsAtBase = true } }));

    private IEnumerable<(int Joint, JointBeam Beam)> EndsOf(Checked<Span, BeamDemand> beam)
    {
        var (span, first, last, isStepped) = (beam.Member, beam.Stretches[0], beam.Stretches[^1], beam.Stretches.Count > 1);
        yield return (span.StartJoint, new(first, true, members.DirectionFrom(span, atStart: true)) { FarEnd = isStepped ? last : null });
        yield return (span.EndJoint, new(last, false, members.DirectionFrom(span, atStart: false)) { FarEnd = isStepped ? first : null });
    }
}
