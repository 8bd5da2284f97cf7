using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Actions.Floors;

/// <summary>Solves each distinct rigid floor once.</summary>
internal static class FloorsAlone
{
    /// <returns>The decks that have a load and could be solved. A finding names the slabs of those that could not.</returns>
    public static Dictionary<Deck, FloorSolution> Solve(
        AnalyticalModel model,
        IReadOnlyList<(Deck Deck, DeckLoads Loads)> decks,
        FloorRules rules,
        RunLog log,
        CancellationToken cancellation
    )
    {
        if (decks.Count == 0)
            return [];
        var (workers, graph) = (Workers.All(cancellation), new FrameGraph(model));
        FloorStiffness With(Stiffness factors) => new(new(model.Materials, rules.Concretes, factors, rules.ShearDeformation));
        var (stiffness, gross) = (With(rules.Stiffness.WithoutShedTorsion), With(rules.Stiffness.Gross));
        var floors = workers.Map(decks.Count, i =>
        {
            var frame = new FloorFrame(graph, decks[i].Deck, stiffness);
            return (decks[i].Deck, decks[i].Loads, Frame: frame, Likeness: decks[i].Loads.AddTo(frame.Likeness()));
        });
        var groups = floors.GroupBy(floor => (floor.Deck.Mesh, floor.Likeness), (_, alike) => alike.ToList()).ToList();
        var weights = MeshLoads.Of(groups.ConvertAll(alike => (alike[0].Deck, alike[0].Loads)), workers);
        FloorSolution? SolutionOf(int group)
        {
            var first = groups[group][0];
            try
            {
                return weights[group].Count == 0 ? null : new(first.Deck, first.Frame, () => new(graph, first.Deck, gross), weights[group], cancellation);
            }
            catch (Exception failure) when (failure is MechanismException or InvalidModelException or SolutionFailedException)
            {
                log.Incomplete("floorNotSolved", groups[group].SelectMany(floor => floor.Deck.Slabs, (_, slab) => slab.Slab.Id));
                return null;
            }
        }

        var solved = groups.Zip(workers.Map(groups.Count, SolutionOf)).Where(group => group.Second is not null);
        return solved.SelectMany(group => group.First, (group, floor) => (floor.Deck, group.Second!)).ToDictionary();
    }
}
