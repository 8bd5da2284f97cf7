using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Analysis.Plates;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Design.Members.Slabs;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Members;

namespace RevitFrameStability.Core.Design.Assessment;

/// <summary>The demands on the slabs of floors and ramps. Floors that share one solution share their demands too.</summary>
internal sealed class DeckAssessment(FrameGraph graph, ForceSource forces)
{
    private AnalyticalModel Model => graph.Model;

    /// <summary>The decks that have forces, in groups that have the same.</summary>
    public List<List<(Deck Deck, string? Storey)>> Alike()
    {
        var solutions = forces.Analysis.Loads.Gravity.Floors;
        var floors = Model.Floors.Where(floor => floor.Deck is not null).Select(floor => (Deck: floor.Deck!, Storey: (string?)floor.Name));
        return
        [
            .. floors
                .Concat(Model.Ramps.Select(ramp => (Deck: ramp, Storey: graph.StoreyAt(ramp.Elevation))))
                .Where(item => item.Deck.Elements is not null || solutions.ContainsKey(item.Deck))
                .GroupBy(item => solutions.GetValueOrDefault(item.Deck)?.Deck ?? item.Deck, (_, alike) => alike.ToList()),
        ];
    }

    public IEnumerable<MemberDemand> DemandsOn(List<(Deck Deck, string? Storey)> alike)
    {
        var alone = forces.Analysis.Loads.Gravity.Floors.GetValueOrDefault(alike[0].Deck);
        var found = new DeckForces(alone?.Deck ?? alike[0].Deck, alone, forces);
        var demands = SlabDemands.Of(found, Model.Physical.Frame).Concat(new PunchingDemands(found, forces.Analysis.Basis, Model.Physical.Frame).Find()).ToList();
        return from place in alike
               from item in demands
               let slab = place.Deck.Slabs[item.Slab].Slab
               where graph.IsConcrete(slab)
               select item.Demand with
               {
                   ElementId = slab.Id,
                   Storey = place.Storey,
                   FckMpa = graph.FckMpa(slab),
                   Reinforcement = slab.Reinforcement,
               };
    }
}
