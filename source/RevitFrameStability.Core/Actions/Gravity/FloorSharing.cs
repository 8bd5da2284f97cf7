using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Actions.Floors;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Loads;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>Hands all that lies on the slabs of floors and ramps to the building's model.</summary>
internal sealed class FloorSharing(AnalyticalModel model, GravityCases cases, FloorRules rules, RunLog log, CancellationToken cancellation)
{
    /// <returns>The solution of each rigid floor, and the loads that were on the model before those floors added theirs.</returns>
    public (IReadOnlyDictionary<Deck, FloorSolution> Floors, IReadOnlyDictionary<LoadCaseKey, LoadCase> Placed) Share(
        IReadOnlyList<SlabLoad> loads,
        IReadOnlyList<SlabPointLoad> pointLoads
    )
    {
        var (pressures, forces) = (loads.ToLookup(load => load.Floor), pointLoads.ToLookup(load => load.Floor));
        DeckLoads LoadsOn(Floor floor) =>
            new(
                [.. pressures[floor].Select(load => (load.Region, load.Loads.ByCase(load.SelfWeight)))],
                [.. forces[floor].Select(load => (load.Position, load.Case, load.Force))]
            );

        var floors = model.Floors.Where(floor => floor.Slabs.Count > 0).ToList();
        var meshed = floors.FindAll(floor => floor.Deck?.Elements is not null);
        OnMeshes([.. meshed.Select(floor => (floor.Deck!, LoadsOn(floor)))]);
        if (rules.AsksForYieldLines && meshed.Count > 0)
            log.Warn("yieldLinesOnMesh", meshed.SelectMany(floor => floor.Slabs, (_, slab) => slab.Slab.Id));

        var placed = cases.Cases();
        var rigid = floors.Except(meshed).ToList();
        var solutions = FloorsAlone.Solve(model, [.. rigid.Where(floor => floor.Deck is not null).Select(floor => (floor.Deck!, LoadsOn(floor)))], rules, log, cancellation);
        var byPlate = rigid.FindAll(floor => floor.Deck is { } deck && solutions.ContainsKey(deck) && rules.Sharing == LoadSharing.Plate);
        byPlate.ForEach(floor => ByPlate(floor.Deck!, solutions[floor.Deck!]));
        var byHand = rigid.Except(byPlate).ToList();
        new YieldLineSharing(model, cases, byHand, solutions).Share([.. byHand.SelectMany(floor => pressures[floor])], byHand.SelectMany(floor => forces[floor]), cancellation);
        return (solutions, placed);
    }

    /// <summary>For decks in the building's model.</summary>
    public void OnMeshes(List<(Deck Deck, DeckLoads Loads)> decks)
    {
        foreach (var (deck, weights) in decks.Zip(MeshLoads.Of(decks, Workers.All(cancellation)), (item, weights) => (item.Deck, weights)))
        {
            foreach (var (key, atPoints) in weights)
            {
                for (var point = 0; point < atPoints.Length; point++)
                {
                    var (node, weight) = (deck.Elements!.Nodes[point], atPoints[point]);
                    if (weight.Total == 0)
                        continue;
                    cases.AddToNode(key, node, weight.Total, MeshLoads.About(deck.Mesh.Points[point], weight).Moment);
                    cases.AddWeight(key, node, weight);
                }
            }
        }
    }

    private void ByPlate(Deck deck, FloorSolution solution)
    {
        foreach (var (key, total, onHolders) in solution.Cases.Zip(solution.Totals, solution.OnHolders))
        {
            var reactions = new FloorReactions(model, deck, onHolders);
            var borne = new Dictionary<int, double>();
            void Bear(int node, double force) => borne[node] = borne.GetValueOrDefault(node) + force;
            foreach (var (node, force, moment) in reactions.OnNodes)
            {
                cases.AddToNode(key, node, force, moment);
                Bear(node, force);
            }

            foreach (var (bar, stretch, force, torque) in reactions.OnBars)
            {
                cases.AddToBar(key, bar, stretch, force);
                cases.AddTorque(key, bar, stretch, torque);
                var toEnd = stretch.Middle / model.LengthOf(model.Bars[bar]);
                Bear(model.Bars[bar].Start, force * (1 - toEnd));
                Bear(model.Bars[bar].End, force * toEnd);
            }

            // A rigid floor moves as one, so each share of its weight has the centroid and the spread of the whole. None is negative.
            var pressed = borne.Where(share => share.Value * total.Total > 0).ToList();
            var whole = pressed.Sum(share => share.Value);
            pressed.ForEach(share => cases.AddWeight(key, share.Key, total * (share.Value / whole)));
        }
    }
}
