using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Roles;

/// <summary>Sorts what lies on the soil into footings, which the structure stands on, and slabs that carry only their own loads.</summary>
internal sealed class SoilRoles(IReadOnlyList<Upright> structure, IReadOnlyList<FloorSlab> floors, Ledger ledger)
{
    private readonly SpaceIndex<Upright> _uprights = new(structure, upright => upright.Bounds);
    private readonly SpaceIndex<FloorSlab> _floors = new(floors, floor => floor.Slab.Bounds());

    public List<Footing> Footings { get; } = [];

    public List<Slab> Slabs { get; } = [];

    public void Sort(IEnumerable<Footing> footings, IEnumerable<Slab> onSoil)
    {
        foreach (var footing in footings)
        {
            if (IsOverAFloor(footing) && ledger.Allows(Repair.Footing, footing))
                ledger.KeepWeight(footing, "footingOnAFloor", Severity.Warning);
            else
                Footings.Add(footing);
        }

        foreach (var slab in onSoil)
        {
            if (IsFooting(slab) && ledger.TryRepair(Repair.Footing, slab))
                AddFooting(slab);
            else
                LayOnSoil(slab);
        }
    }

    /// <summary>A machine's base or a plinth, which would be a support in the air.</summary>
    private bool IsOverAFloor(Footing footing)
    {
        var (plan, underside) = (footing.Footprint(), footing.Heights().From + Tolerances.ShortestBar);
        return _floors
            .Near(footing.Bounds().Below(underside), 0)
            .Any(floor => floor.Slab.Top <= underside && floor.Region.AreaShared(plan) > 0.5 * plan.Area);
    }

    private bool IsFooting(Slab slab)
    {
        var feet = SoilContact.FeetRound(slab, Polygons.Net(slab.Outline, []), _uprights);
        return slab.Thickness >= Storeys.PadThickness
            && !SoilContact.IsHeldUp(slab, feet)
            && (feet.Count > 0 ? IsStoodOn(slab) : slab.HasShapeOfPad() && !slab.IsSaidNotToBear && !slab.IsNamedPaving());
    }

    /// <summary>Paving that only touches the face of a column or wall does not carry it.</summary>
    private bool IsStoodOn(Slab slab)
    {
        var plan = Polygons.Net(slab.Outline, []);
        return _uprights
            .Near(slab.Bounds(), Tolerances.EndOverlap)
            .Exists(upright => plan.AreaShared(upright.Plan) > 0.1 * upright.Plan.Area);
    }

    private void AddFooting(Slab slab)
    {
        var isPile = slab.Thickness >= 2 * Math.Sqrt(slab.Footprint().Area);
        FootingType? type =
            isPile ? FootingType.Pile
            : slab.NamedFoundation() == FootingType.PileCap ? FootingType.PileCap
            : null;
        Footings.Add(Foundations.AsFooting(slab, slab.Outline, slab.Heights(), type) with { Reinforcement = slab.Reinforcement });
        ledger.Assign(slab, isPile ? ElementRole.Pile : ElementRole.Footing, isPile ? "slabIsPile" : "slabIsFooting");
    }

    private void LayOnSoil(Slab slab)
    {
        ledger.Exclude(slab, "groundSlab");
        Slabs.Add(slab);
    }
}
