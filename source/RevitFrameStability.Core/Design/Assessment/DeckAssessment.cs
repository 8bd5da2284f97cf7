using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Analysis.Plates;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Design.Members.Slabs;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Core.Roles;

namespace RevitFrameStability.Core.Design.Assessment;

/// <summary>The demands on the slabs of floors and ramps. Floors that share one solution share their demands too.</summary>
internal sealed class DeckAssessment(FrameGraph graph, ForceSource forces)
{
    private readonly HashSet<string> _underVehicles =
    [
        .. forces.Analysis.Loads.Gravity.SlabLoads.Where(load => load.Loads.Occupancy == Occupancy.Parking).Select(load => load.Slab.Slab.Id),
    ];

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
        var (basis, frame) = (forces.Analysis.Basis, Model.Physical.Frame);
        var demands = SlabDemands.Of(found, basis.Bending, frame).Concat(new PunchingDemands(found, basis, frame).Find()).ToList();
        return alike.SelectMany(place =>
            demands
                .Select(item => (item.Demand, Drawn: place.Deck.Slabs[item.Slab]))
                .Where(item => graph.IsConcrete(item.Drawn.Slab))
                .Select(item => Placed(item.Demand, item.Drawn, place.Storey))
        );
    }

    private MemberDemand Placed(MemberDemand demand, FloorSlab drawn, string? storey) =>
        (demand is SlabDemand panel ? panel with { Kinds = [.. panel.Kinds, UseOf(drawn)] } : demand) with
        {
            ElementId = drawn.Slab.Id,
            Storey = storey,
            FckMpa = graph.FckMpa(drawn.Slab),
            Reinforcement = drawn.Slab.Reinforcement,
        };

    /// <summary>A slab with none over it is a roof, whatever load it was given.</summary>
    private SlabKind UseOf(FloorSlab drawn)
    {
        if (_underVehicles.Contains(drawn.Slab.Id))
            return SlabKind.UnderVehicles;
        var (centre, above) = (drawn.Region.Centre(), Model.Floors.Where(floor => floor.Elevation > drawn.Plane + Tolerances.Step));
        return above.Any(floor => floor.Deck?.Supports.SlabAt(centre) is not null) ? SlabKind.Floor : SlabKind.Roof;
    }
}
