using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Roles;

/// <summary>
/// Finds the floors that are a topping on a layer of joists. The joists are not drawn, so such a floor carries its loads at its whole
/// depth and is not checked.
/// </summary>
internal sealed class JoistFloors(MaterialBook materials, Ledger ledger)
{
    /// <summary>No slab this thin spans a bay: over a deeper layer of anything it is a topping. In metres.</summary>
    private const double ThinTopping = 0.075;

    /// <summary>The thickest topping, which only the name or material of its layer shows.</summary>
    private const double ThickestTopping = 0.12;

    private const double ShallowestJoist = 0.07;

    /// <summary>kN/m³: concrete ribs over a fifth of the plan, and clay blocks between them.</summary>
    private const double LayerWeight = 10;

    /// <summary>MPa: ribs have about two fifths of a solid slab's inertia, and keep two fifths of that when cracked.</summary>
    private const double EquivalentModulus = 4000;

    /// <param name="weighed">The slabs that their material rules out as structure, among which a layer may be.</param>
    public List<Slab> Merged(List<Slab> slabs, List<Slab> weighed)
    {
        var index = new SpaceIndex<Slab>([.. slabs, .. weighed], Solids.Bounds);
        var layers = new HashSet<Slab>(ReferenceEqualityComparer.Instance);
        var merged = slabs.ConvertAll(slab => IsTopping(slab) ? WithItsJoists(slab, index, layers) : slab);
        foreach (var layer in layers.OrderBy(layer => layer.Id, StringComparer.Ordinal))
            ledger.Exclude(layer, "joistLayer");
        weighed.RemoveAll(layers.Contains);
        return [.. merged.Where(slab => !layers.Contains(slab))];
    }

    /// <summary>A floor of blocks has joists between them.</summary>
    public void TakeAsJoistFloor(Slab slab, double unitWeight)
    {
        materials.TakeAs(slab, MaterialKind.Other, unitWeight, EquivalentModulus);
        ledger.Assign(slab, ElementRole.JoistFloor, "joistFloor");
        ledger.Log.Add(ledger.Basis.Elsewhere.SeverityOf(slab, materials), "joistFloor", [slab.Id]);
    }

    /// <summary>It looks like a screed, but the slab under it is a layer of joists.</summary>
    public bool IsToppingOnNamedJoists(Slab slab, SpaceIndex<Slab> floors) =>
        IsTopping(slab)
        && !slab.IsSaidNotToBear
        && !slab.IsNamedFinish()
        && materials.StatedKind(slab) == MaterialKind.Concrete
        && floors.Near(slab.Bounds(), Tolerances.Snap).Exists(layer => layer.IsNamedJoists() && IsLayerUnder(slab, layer));

    private bool IsTopping(Slab slab) => slab.Thickness <= ThickestTopping && materials.IsConcrete(slab) && !ledger.IsForced(slab);

    private Slab WithItsJoists(Slab topping, SpaceIndex<Slab> all, HashSet<Slab> layers)
    {
        var drawn = all.Near(topping.Bounds(), Tolerances.Snap).Where(other => IsLayerUnder(topping, other)).ToList();
        var plan = topping.Footprint();
        var isOnDrawnLayer = drawn.Sum(layer => layer.Footprint().AreaShared(plan)) > 0.7 * plan.Area;
        if ((isOnDrawnLayer ? drawn.Max(layer => layer.Thickness) : DepthOfOwnLayer(topping)) is not { } depth)
            return topping;
        if (isOnDrawnLayer)
            layers.UnionWith(drawn);
        var whole = topping with { Thickness = topping.Thickness + depth };
        TakeAsJoistFloor(whole, (materials.UnitWeight(topping) * topping.Thickness + LayerWeight * depth) / whole.Thickness);
        return whole;
    }

    private bool IsLayerUnder(Slab topping, Slab other)
    {
        if (other.Thickness < ShallowestJoist || Math.Abs(other.Top - topping.Heights().From) > Tolerances.Snap)
            return false;
        return other.IsNamedJoists()
            ? !materials.IsConcrete(other) || topping.Thickness <= ThinTopping && materials.StatedKind(other) == MaterialKind.Unknown
            : materials.StatedKind(other) switch
            {
                MaterialKind.Masonry or MaterialKind.Timber or MaterialKind.Steel => true,
                MaterialKind.Other => topping.Thickness <= ThinTopping
                    && topping.Evidence?.LoadBearing != false
                    && !topping.IsNamedFinish(),
                _ => false,
            };
    }

    private static double? DepthOfOwnLayer(Slab topping) =>
        topping.Evidence?.DepthBelow is >= ShallowestJoist and var depth
        && (topping.Thickness <= ThinTopping || topping.IsNamedJoists() || NameWords.NamesJoists(topping.Evidence.LayerBelow))
            ? depth
            : null;
}
