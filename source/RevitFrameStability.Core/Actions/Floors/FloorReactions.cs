using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Actions.Floors;

/// <summary>A downward force and a torque, spread evenly over a stretch of a bar.</summary>
internal readonly record struct BarShare(int Bar, Interval Stretch, double Force, double Torque);

/// <summary>A downward force and a moment at a node.</summary>
internal readonly record struct NodeShare(int Node, double Force, Vector3 Moment);

/// <summary>What the slab of a rigid floor gives the building's bars and nodes in one case. Its force and its moment are the load's own.</summary>
internal sealed class FloorReactions
{
    /// <param name="onHolders">At each point of the deck's mesh.</param>
    public FloorReactions(AnalyticalModel model, Deck deck, Wrench[] onHolders)
    {
        Wrench About(int point, Vector3 place) => onHolders[point].WithArm((deck.Mesh.Points[point] - place.Plan()).At(0));
        var held = Enumerable.Range(0, onHolders.Length).Where(point => deck.Anchors[point] is not null);
        foreach (var points in held.GroupBy(point => (deck.Anchors[point]!.Value.Node, deck.Anchors[point]!.Value.Bar)))
        {
            var (node, bar) = points.Key;
            if (bar is not { } index)
            {
                var sum = points.Aggregate(default(Wrench), (total, point) => total + About(point, model.Nodes[node]));
                OnNodes.Add(new(node, -sum.Force.Z, sum.Moment));
                continue;
            }

            var axis = (model.Nodes[model.Bars[index].End] - model.Nodes[node]).Normalised();
            var along = points
                .Select(point => (Point: point, deck.Anchors[point]!.Value.Distance))
                .OrderBy(stop => stop.Distance)
                .Select(stop => (stop.Distance, About(stop.Point, model.Nodes[node] + axis * stop.Distance)));
            Spread(model, index, axis, [(0, default), .. along, (model.LengthOf(model.Bars[index]), default)]);
        }
    }

    public List<BarShare> OnBars { get; } = [];

    public List<NodeShare> OnNodes { get; } = [];

    /// <summary>
    /// The slab's twisting moments bend the beam. As in Kirchhoff's edge reaction, each becomes two forces at the points either side.
    /// Each force is then spread evenly about its point, so that the beam's shear has no steps.
    /// </summary>
    private void Spread(AnalyticalModel model, int bar, Vector3 axis, (double Distance, Wrench Action)[] stops)
    {
        var left = Vector3.UnitZ.Cross(axis);
        var forces = Array.ConvertAll(stops, stop => -stop.Action.Force.Z);
        for (var i = 1; i < stops.Length - 1; i++)
        {
            var pair = stops[i].Action.Moment.Dot(left) / (stops[i + 1].Distance - stops[i - 1].Distance);
            (forces[i - 1], forces[i + 1]) = (forces[i - 1] - pair, forces[i + 1] + pair);
        }

        OnNodes.AddRange([new(model.Bars[bar].Start, forces[0], default), new(model.Bars[bar].End, forces[^1], default)]);
        for (var i = 1; i < stops.Length - 1; i++)
        {
            var at = stops[i].Distance;
            var half = Math.Max(Tolerances.Snap, Math.Min(at - stops[i - 1].Distance, stops[i + 1].Distance - at) / 2);
            OnBars.Add(new(bar, new(at - half, at + half), forces[i], stops[i].Action.Moment.Dot(axis)));
        }
    }
}
