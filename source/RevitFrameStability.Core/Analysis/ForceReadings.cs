using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Analysis;

/// <summary>Section forces with the signs of the member checks, where compression is positive.</summary>
internal static class ForceReadings
{
    public static MemberForces AsMemberForces(this BarForces forces) =>
        new(-forces.N, forces.Vy, forces.Vz, forces.T, -forces.My, forces.Mz);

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

    public static (int Node, Wrench Force) OnBarEnd(AnalyticalBar bar, BarResponse response, bool atStart)
    {
        var forces = atStart ? response.Start : response.End;
        var wrench = new Wrench(
            response.Axes.ToGlobal(new(forces.N, forces.Vy, forces.Vz)),
            response.Axes.ToGlobal(new(forces.T, forces.My, forces.Mz))
        );
        return atStart ? (bar.Start, wrench * -1) : (bar.End, wrench);
    }
}
