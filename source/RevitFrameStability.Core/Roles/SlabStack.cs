using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Roles;

/// <summary>Of slabs on or in one another, gives the plan to the one that is structure. The rest are finishes or duplicates.</summary>
internal sealed class SlabStack(MaterialBook materials, Ledger ledger)
{
    /// <summary>A slab thinner than this, in metres, is the structure only where there is no other.</summary>
    private const double Screed = 0.07;

    /// <param name="panels">The ids of drop panels, which take their plan from the slab that they thicken.</param>
    public List<FloorSlab> Claim(IEnumerable<Slab> slabs, IReadOnlySet<string> panels)
    {
        var ordered = slabs
            .OrderBy(slab => panels.Contains(slab.Id) ? 0 : Doubt(slab))
            .ThenByDescending(slab => Math.Round(slab.Thickness, 2))
            .ThenByDescending(slab => Math.Round(slab.Footprint().Area, 1));
        var index = new SpaceIndex<Slab>(ordered, Solids.Bounds);
        var claims = new FloorSlab?[index.Items.Count];
        for (var i = 0; i < index.Items.Count; i++)
        {
            var near = index.IndicesNear(index.Items[i].Bounds(), Tolerances.ShortestBar).Select(j => claims[j]).OfType<FloorSlab>();
            claims[i] = Claim(index.Items[i], near, panels);
        }

        return [.. claims.OfType<FloorSlab>()];
    }

    /// <summary>0 for what looks like structure, and more the more it looks like a finish.</summary>
    public int Doubt(Slab slab)
    {
        if (slab.Thickness < Screed)
            return 2;
        var isVouchedFor = (slab.Structural ?? slab.Evidence?.LoadBearing) == true;
        var isOfOtherMaterial = materials.StatedKind(slab) is not (null or MaterialKind.Concrete);
        return !isVouchedFor && (isOfOtherMaterial || slab.Evidence?.LoadBearing == false || slab.IsNamedFinish()) ? 1 : 0;
    }

    private FloorSlab? Claim(Slab slab, IEnumerable<FloorSlab> near, IReadOnlySet<string> panels)
    {
        var region = slab.Footprint();
        bool Coincides(FloorSlab floor) => floor.Slab.Heights().Overlap(slab.Heights()).Length > slab.Thickness / 2;
        bool IsDrawnTwice(FloorSlab floor) => Coincides(floor) && !panels.Contains(floor.Slab.Id);
        var others = near.Where(floor => floor.Region.AreaShared(region) > 1e-6)
            .Where(floor => panels.Contains(floor.Slab.Id) || ledger.Allows(Coincides(floor) ? Repair.Duplicate : Repair.FloorFinish, slab))
            .ToList();
        var left = others.Aggregate(region, (rest, floor) => rest.Less(floor.Region));
        if (left.Area < 0.1 * region.Area)
        {
            if (others.Exists(Coincides))
                ledger.Exclude(slab, "duplicate");
            else
                ledger.KeepWeight(slab, "floorFinish");
            return null;
        }

        if (left.Area < 0.99 * region.Area)
        {
            if (others.Exists(IsDrawnTwice))
                ledger.Repaired(Repair.Duplicate, slab);
            KeepWeightOf(slab, others.Where(Coincides).Aggregate(region.Less(left), (rest, floor) => rest.Less(floor.Region)), ledger);
        }

        return new(slab, left);
    }

    /// <summary>The part of a slab that lies over or under another still weighs.</summary>
    public static void KeepWeightOf(Slab slab, Region stacked, Ledger ledger)
    {
        foreach (var rings in stacked.Parts().Where(part => part.Area > Tolerances.Snap).Select(part => part.Rings()))
            ledger.KeepWeight(slab with { Outline = rings[0], Openings = rings[1..] }, "floorFinish");
    }
}
