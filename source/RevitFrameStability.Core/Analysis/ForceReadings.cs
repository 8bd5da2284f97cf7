using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Analysis;

/// <summary>Section forces with the signs of the member checks, where compression is positive.</summary>
internal static class ForceReadings
{
    public static MemberForces AsMemberForces(this BarForces forces) =>
        new(-forces.N, forces.Vy, forces.Vz, forces.T, -forces.My, forces.Mz);

    public static MemberForces[] AtEndsAndMiddle(this BarResponse bar) =>
        [bar.Start.AsMemberForces(), bar.ForcesAt(bar.Length / 2).AsMemberForces(), bar.End.AsMemberForces()];

    /// <summary>Of bars end to end that all point one way, as those of a lift do.</summary>
    public static MemberForces[] AtEndsAndMiddle(this IReadOnlyList<Leg> legs, StaticResponse response)
    {
        if (legs is [var only])
            return response.Bar(only.Index).AtEndsAndMiddle();
        var reach = legs[0].Flexible.With(legs[^1].Flexible);
        Station[] stations =
        [
            new(legs[0], reach.From),
            new(legs.First(leg => leg.Along.To >= reach.Middle), reach.Middle),
            new(legs[^1], reach.To),
        ];
        return stations.Forces(response);
    }

    public static MemberForces[] Forces(this Station[] stations, StaticResponse response)
    {
        var found = new MemberForces[stations.Length];
        for (var i = 0; i < stations.Length;)
        {
            var leg = stations[i].Leg;
            var bar = response.Bar(leg.Index);
            for (; i < stations.Length && ReferenceEquals(stations[i].Leg, leg); i++)
                found[i] = bar.ForcesAt(stations[i].OnBar).AsMemberForces();
        }

        return found;
    }

    /// <summary>
    /// At the foot, middle and head of a lift. Moments jump at a step, with the axes and the centre of the section, so those of a
    /// stretch are carried on in a straight line to the ends of the lift.
    /// </summary>
    public static MemberForces[] Forces(this Lift lift, Stretch stretch, StaticResponse response)
    {
        var own = stretch.Legs.AtEndsAndMiddle(response);
        if (stretch.Legs.Count == lift.Legs.Count)
            return own;
        var reach = stretch.Legs[0].Flexible.With(stretch.Legs[^1].Flexible);
        MemberForces At(double along, MemberForces nearest)
        {
            var share = (along - reach.From) / reach.Length;
            return nearest with { My = double.Lerp(own[0].My, own[^1].My, share), Mz = double.Lerp(own[0].Mz, own[^1].Mz, share) };
        }

        var whole = lift.Legs[0].Flexible.With(lift.Legs[^1].Flexible);
        return [At(whole.From, own[0]), At(whole.Middle, own[1]), At(whole.To, own[^1])];
    }

    /// <summary>Integrates the nodal forces on one side of a cut, which is exact on any mesh.</summary>
    public static MemberForces Across(this SectionCut cut, AnalyticalModel model, StaticResponse response)
    {
        Wrench sum = default;
        foreach (var (element, corner) in cut.Corners)
        {
            var (node, force) =
                element.Type == ElementType.Shell
                    ? (model.Shells[element.Index].Nodes[corner], response.Shell(element.Index).NodalForce(corner))
                    : OnBarEnd(model.Bars[element.Index], response.Bar(element.Index), corner == 0);
            sum += force.WithArm(model.Nodes[node] - cut.Origin);
        }

        sum *= cut.AtStart ? -1 : 1;
        var (linear, angular) = (cut.Axes.ToLocal(sum.Force), cut.Axes.ToLocal(sum.Moment));
        return new BarForces(linear.X, linear.Y, linear.Z, angular.X, angular.Y, angular.Z).AsMemberForces();
    }

    private static (int Node, Wrench Force) OnBarEnd(AnalyticalBar bar, BarResponse response, bool atStart) =>
        (atStart ? bar.Start : bar.End, response.NodalForce(atStart));
}
