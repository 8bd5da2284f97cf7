using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Loads;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>A place where the model can take a load: a node, or a short stretch of a bar.</summary>
/// <param name="Index">Of the node, or of the bar where there is a stretch.</param>
/// <param name="Stretch">In metres from the bar's start node.</param>
internal sealed record Carrier(Vector3 Position, int Index, Interval? Stretch = null);

/// <summary>Adds up downward loads, case by case, into what the solver takes and into weights at nodes.</summary>
internal sealed class GravityCases(AnalyticalModel model)
{
    private readonly Dictionary<(LoadCaseKey Case, int Bar, Interval Stretch), double> _onBars = [];
    private readonly Dictionary<(LoadCaseKey Case, int Node), (double Force, Vector3 Moment)> _onNodes = [];
    private readonly Dictionary<(LoadCaseKey Case, int Bar, double Position), double> _atPoints = [];
    private readonly List<(LoadCaseKey Case, BarTorque Load)> _torques = [];
    private readonly Dictionary<(LoadCaseKey Case, int Node), AreaMoments> _weights = [];

    /// <param name="load">In kN, where it really lies.</param>
    public void Add(LoadCaseKey key, Carrier carrier, AreaMoments load)
    {
        if (load.Total == 0)
            return;
        if (carrier.Stretch is { } stretch)
            AddToBar(key, carrier.Index, stretch, load.Total);
        else
            AddToNode(key, carrier.Index, load.Total, default);
        foreach (var (node, share) in Shares(carrier))
            AddWeight(key, node, load * share);
    }

    public void AddAlong(LoadCaseKey key, int bar, double force, Interval? stretch = null)
    {
        var (origin, length) = (model.Nodes[model.Bars[bar].Start], model.LengthOf(model.Bars[bar]));
        var (along, direction) = (stretch ?? new(0, length), (model.Nodes[model.Bars[bar].End] - origin) / length);
        var (start, end) = (origin + direction * along.From, origin + direction * along.To);
        var spread = AreaMoments.At(((start + end) / 2).Plan(), force);
        Add(
            key,
            new((start + end) / 2, bar, along),
            spread with
            {
                Polar = spread.Polar + force * Math.Pow((end - start).Plan().Length, 2) / 12,
            }
        );
    }

    /// <summary>A force at one point of a bar, in metres from its start node. At either end it is the node's.</summary>
    public void AddPoint(LoadCaseKey key, int bar, double position, AreaMoments load)
    {
        const double atNode = 1e-6;
        var (start, end, toEnd) = (model.Bars[bar].Start, model.Bars[bar].End, position / model.LengthOf(model.Bars[bar]));
        if (toEnd is < atNode or > 1 - atNode)
            AddToNode(key, toEnd < atNode ? start : end, load.Total, default);
        else
            _atPoints[(key, bar, position)] = _atPoints.GetValueOrDefault((key, bar, position)) + load.Total;
        AddWeight(key, start, load * (1 - toEnd));
        AddWeight(key, end, load * toEnd);
    }

    public void AddAt(LoadCaseKey key, int node, double force) =>
        Add(key, new(model.Nodes[node], node), AreaMoments.At(model.Nodes[node].Plan(), force));

    /// <summary>A downward force and a moment that are no weight: they move load that is counted elsewhere, and add up to nothing.</summary>
    public void AddToNode(LoadCaseKey key, int node, double force, Vector3 moment)
    {
        var sum = _onNodes.GetValueOrDefault((key, node));
        _onNodes[(key, node)] = (sum.Force + force, sum.Moment + moment);
    }

    /// <summary>A downward force, spread evenly, whose weight is counted elsewhere.</summary>
    public void AddToBar(LoadCaseKey key, int bar, Interval stretch, double force) =>
        _onBars[(key, bar, stretch)] = _onBars.GetValueOrDefault((key, bar, stretch)) + force;

    /// <summary>A torque in kN·m about the bar's own axis, spread evenly.</summary>
    public void AddTorque(LoadCaseKey key, int bar, Interval stretch, double torque) =>
        _torques.Add((key, new(bar, stretch.From, stretch.To, torque / stretch.Length)));

    /// <summary>A weight whose force is applied elsewhere.</summary>
    public void AddWeight(LoadCaseKey key, int node, AreaMoments weight) =>
        _weights[(key, node)] = _weights.GetValueOrDefault((key, node)) + weight;

    public Dictionary<LoadCaseKey, LoadCase> Cases() =>
        _weights
            .Keys.Select(weight => weight.Case)
            .Distinct()
            .OrderBy(key => key.Kind)
            .ThenBy(key => key.Occupancy)
            .ToDictionary(
                key => key,
                key => new LoadCase
                {
                    NodalLoads =
                    [
                        .. _onNodes
                            .Where(load => load.Key.Case == key)
                            .Select(load => new NodalLoad(load.Key.Node, Down(load.Value.Force), load.Value.Moment)),
                    ],
                    BarPointLoads =
                    [
                        .. _atPoints
                            .Where(load => load.Key.Case == key)
                            .Select(load => new BarPointLoad(load.Key.Bar, load.Key.Position, Down(load.Value))),
                    ],
                    BarTorques = [.. _torques.Where(torque => torque.Case == key).Select(torque => torque.Load)],
                    BarLineLoads =
                    [
                        .. _onBars.Where(load => load.Key.Case == key).Select(load => Uniform(load.Key.Bar, load.Key.Stretch, load.Value)),
                    ],
                }
            );

    public List<Weight> Weights()
    {
        var floorOf = model
            .Floors.SelectMany(floor => floor.Nodes.Select(node => (node, floor)))
            .ToDictionary(pair => pair.node, Floor? (pair) => pair.floor);
        Floor? FloorOf(int node) => floorOf.TryGetValue(node, out var floor) ? floor : floorOf[node] = NearestFloor(model.Nodes[node]);
        return
        [
            .. _weights.Select(weight => new Weight(
                weight.Key.Case,
                weight.Key.Node,
                weight.Value,
                FloorOf(model.Masters[weight.Key.Node])
            )),
        ];
    }

    private static Vector3 Down(double force) => new(0, 0, -force);

    private static BarLineLoad Uniform(int bar, Interval stretch, double force) =>
        new(bar, stretch.From, stretch.To, Down(force / stretch.Length), Down(force / stretch.Length));

    private Floor? NearestFloor(Vector3 point)
    {
        // Height decides between floors over one another, and plan distance between wings.
        double Distance(Floor floor) =>
            Math.Abs(floor.Elevation - point.Z) + 2 * floor.Outline.EnvelopeInternal.Distance(new(point.Plan().AsCoordinate()));
        var nearest = model.Floors.MinBy(Distance);
        return nearest is not null && Math.Abs(nearest.Elevation - point.Z) <= Math.Abs(point.Z - model.GroundElevation) + 1e-9
            ? nearest
            : null;
    }

    private (int Node, double Share)[] Shares(Carrier carrier)
    {
        if (carrier.Stretch is not { } stretch)
            return [(carrier.Index, 1)];
        var bar = model.Bars[carrier.Index];
        var toEnd = stretch.Middle / model.LengthOf(bar);
        return [(bar.Start, 1 - toEnd), (bar.End, toEnd)];
    }
}
