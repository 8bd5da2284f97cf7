using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Actions.Floors;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>
/// Shares the load of rigid floors by tributary areas, as a checker does by hand. Areas give no torque, so beams still take that of
/// the floor's solution.
/// </summary>
internal sealed class YieldLineSharing(
    AnalyticalModel model,
    GravityCases cases,
    IReadOnlyList<Floor> floors,
    IReadOnlyDictionary<Deck, FloorSolution> solutions
)
{
    /// <summary>The first moment of the load, less that of what the carriers have taken.</summary>
    private readonly Dictionary<(Floor Floor, LoadCaseKey Case), Point2> _leftOver = [];

    public void Share(List<SlabLoad> loads, IEnumerable<SlabPointLoad> pointLoads, CancellationToken cancellation)
    {
        if (floors.Count == 0)
            return;
        var carriers = new FloorCarriers(model, floors);
        foreach (var (load, areas) in TypicalFloors.Share(model, carriers, loads, Workers.All(cancellation)))
        {
            foreach (var (key, intensity) in load.Loads.ByCase(load.SelfWeight))
                areas.ForEach(share => Add(load.Floor, key, share.Carrier, share.Area * intensity));
        }

        foreach (var load in pointLoads)
        {
            if (carriers.Of(load.Floor).MinBy(carrier => carrier.Position.Plan().DistanceTo(load.Position)) is { } nearest)
                Add(load.Floor, load.Case, nearest, AreaMoments.At(load.Position, load.Force));
        }

        foreach (var floor in floors)
            Twist(floor);
        foreach (var ((floor, key), leftOver) in _leftOver)
            AddCouple(key, floor, leftOver);
    }

    private void Add(Floor floor, LoadCaseKey key, Carrier carrier, AreaMoments weight)
    {
        cases.Add(key, carrier, weight);
        Owe(floor, key, weight.First - carrier.Position.Plan() * weight.Total);
    }

    private void Owe(Floor floor, LoadCaseKey key, Point2 moment) => _leftOver[(floor, key)] = _leftOver.GetValueOrDefault((floor, key)) + moment;

    private void Twist(Floor floor)
    {
        if (floor.Deck is not { } deck || !solutions.TryGetValue(deck, out var solution))
            return;
        foreach (var (key, onHolders) in solution.Cases.Zip(solution.OnHolders))
        {
            foreach (var (bar, stretch, _, torque) in new FloorReactions(model, deck, onHolders).OnBars)
            {
                cases.AddTorque(key, bar, stretch, torque);
                var axis = (model.Nodes[model.Bars[bar].End] - model.Nodes[model.Bars[bar].Start]).Normalised();
                Owe(floor, key, axis.Plan().Left * torque);
            }
        }
    }

    /// <summary>
    /// Gives back the moment that a floor's load loses on its way to the carriers, as a balcony's does. The slab would spread it,
    /// so it goes to the floor's nodes as forces that add up to nothing.
    /// </summary>
    private void AddCouple(LoadCaseKey key, Floor floor, Point2 leftOver)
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
