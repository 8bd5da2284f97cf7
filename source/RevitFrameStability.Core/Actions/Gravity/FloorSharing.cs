using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Floors;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>Hands all that lies on the slabs of floors to the beams, walls and columns that hold them.</summary>
internal static class FloorSharing
{
    public static void Share(
        AnalyticalModel model,
        IReadOnlyList<SlabLoad> loads,
        IReadOnlyList<SlabPointLoad> pointLoads,
        GravityCases cases,
        CancellationToken cancellation
    )
    {
        var carriers = new FloorCarriers(model);
        foreach (var (load, areas) in TypicalFloors.Share(model, carriers, [.. loads], Workers.All(cancellation)))
        {
            var leftOver = areas.Aggregate(default(Point2), (sum, share) =>
                sum + share.Area.First - share.Carrier.Position.Plan() * share.Area.Total
            );
            foreach (var (key, intensity) in load.Loads.ByCase(load.SelfWeight))
            {
                areas.ForEach(share => cases.Add(key, share.Carrier, share.Area * intensity));
                if (load.Floor.Diaphragm is not null)
                    AddCouple(model, cases, key, load.Floor, leftOver * intensity);
            }
        }

        foreach (var load in pointLoads)
        {
            if (carriers.Of(load.Floor).MinBy(carrier => carrier.Position.Plan().DistanceTo(load.Position)) is { } nearest)
                cases.Add(load.Case, nearest, AreaMoments.At(load.Position, load.Force));
        }
    }

    /// <summary>
    /// Gives back the moment that a floor's load loses on its way to the carriers, as a balcony's does. The slab would spread it,
    /// so it goes to the floor's nodes as forces that add up to nothing.
    /// </summary>
    /// <remarks>What is left over is the first moment of the load, less that of what the carriers took.</remarks>
    private static void AddCouple(AnalyticalModel model, GravityCases cases, LoadCaseKey key, Floor floor, Point2 leftOver)
    {
        // Each node has a size, so that one node, or one row of them, can take a couple too.
        const double ownSquare = 0.01;
        var centre = floor.Nodes.Select(node => model.Nodes[node].Plan()).Mean();
        var arms = floor.Nodes.Select(node => model.Nodes[node].Plan() - centre).ToList();
        var (xx, xy, yy) = (
            arms.Sum(arm => arm.X * arm.X + ownSquare),
            arms.Sum(arm => arm.X * arm.Y),
            arms.Sum(arm => arm.Y * arm.Y + ownSquare)
        );
        var gradient = new Point2(yy * leftOver.X - xy * leftOver.Y, xx * leftOver.Y - xy * leftOver.X) / (xx * yy - xy * xy);
        foreach (var (node, arm) in floor.Nodes.Zip(arms))
            cases.AddToNode(key, node, gradient.Dot(arm), (gradient * ownSquare).At(0).Cross(-Vector3.UnitZ));
    }
}
