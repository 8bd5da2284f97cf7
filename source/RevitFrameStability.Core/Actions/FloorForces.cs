using RevitFrameStability.Core.Actions.Gravity;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Loads;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Actions;

/// <summary>Horizontal forces on floors. The work that a unit force does on a response is the floor's sway there, rigid or not.</summary>
internal static class FloorForces
{
    public static Point2 Direction(this Axis axis) => axis == Axis.X ? new(1, 0) : new(0, 1);

    /// <summary>A force at a point and a torque, as loads on the floor's nodes that a rigid floor would share in the same way.</summary>
    public static IEnumerable<NodalLoad> Spread(AnalyticalModel model, Floor floor, Point2 force, Point2 at, double torque = 0)
    {
        IReadOnlyList<int> nodes = floor.Diaphragm is { } master ? [master] : floor.Nodes;
        var centre = nodes.Select(node => model.Nodes[node].Plan()).Mean();
        var polar = nodes.Sum(node => Math.Pow(model.Nodes[node].Plan().DistanceTo(centre), 2));
        torque += (at - centre).Cross(force);
        return polar < 1e-6
            ? nodes.Select(node => new NodalLoad(node, (force / nodes.Count).At(0), new(0, 0, torque / nodes.Count)))
            : nodes.Select(node => new NodalLoad(
                node,
                (force / nodes.Count + (model.Nodes[node].Plan() - centre).Left * (torque / polar)).At(0)
            ));
    }

    /// <summary>The moment of a force that acts above a floor, as upward and downward forces on its nodes that add up to nothing.</summary>
    /// <param name="tipping">The force times its height over the floor.</param>
    public static IEnumerable<NodalLoad> Tipped(AnalyticalModel model, Floor floor, Point2 tipping)
    {
        if (tipping == default)
            return [];

        // Each node has a size, so that one node, or one row of them, can take a couple too.
        const double ownSquare = 0.01;
        var centre = floor.Nodes.Select(node => model.Nodes[node].Plan()).Mean();
        var arms = floor.Nodes.Select(node => model.Nodes[node].Plan() - centre).ToList();
        var xx = arms.Sum(arm => arm.X * arm.X + ownSquare);
        var xy = arms.Sum(arm => arm.X * arm.Y);
        var yy = arms.Sum(arm => arm.Y * arm.Y + ownSquare);
        var gradient = new Point2(yy * tipping.X - xy * tipping.Y, xx * tipping.Y - xy * tipping.X) / (xx * yy - xy * xy);
        var moment = (gradient * ownSquare).At(0).Cross(-Vector3.UnitZ);
        return floor.Nodes.Zip(arms, (node, arm) => new NodalLoad(node, Vector3.UnitZ * -gradient.Dot(arm), moment));
    }

    /// <summary>Weights turned to act horizontally, each where it really lies.</summary>
    public static IEnumerable<NodalLoad> Tilted(AnalyticalModel model, IEnumerable<Weight> weights, Point2 direction)
    {
        var masters = model
            .Floors.Where(floor => floor.Diaphragm is not null)
            .SelectMany(floor => floor.Nodes.Select(node => (node, floor.Diaphragm)))
            .ToDictionary(pair => pair.node, pair => pair.Diaphragm);
        return weights
            .GroupBy(weight =>
                masters.GetValueOrDefault(model.Masters[weight.Node]) is { } master
                    ? (Node: master, Rigid: true)
                    : (weight.Node, Rigid: false)
            )
            .Select(group =>
            {
                var sum = AreaMoments.Sum(group.Select(weight => weight.Force));
                var torque = group.Key.Rigid ? (sum.First - model.Nodes[group.Key.Node].Plan() * sum.Total).Cross(direction) : 0;
                return new NodalLoad(group.Key.Node, (direction * sum.Total).At(0), new Vector3(0, 0, torque));
            });
    }

    public static double Work(this IEnumerable<NodalLoad> loads, StaticResponse response) => loads.Work(response.Displacement);

    public static double Work(this IEnumerable<NodalLoad> loads, Func<int, NodeDisplacement> displacementOf) =>
        loads.Sum(load =>
        {
            var moved = displacementOf(load.Node);
            return load.Force.Dot(moved.Translation) + load.Moment.Dot(moved.Rotation);
        });
}
