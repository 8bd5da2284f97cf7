using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Roles;

/// <summary>Finds the concrete slabs that thicken a floor round a column, and gives each the whole depth there.</summary>
internal sealed class DropPanels(IReadOnlyList<Column> columns, SlabStack stack, MaterialBook materials, Ledger ledger)
{
    /// <summary>Slabs that cover more than this share of the one over them are the floor, and that one is their finish.</summary>
    private const double MostCover = 0.7;

    private readonly SpaceIndex<Column> _columns = new(columns, Solids.Bounds);
    private readonly Dictionary<string, bool> _isFinish = [];

    public HashSet<string> Ids { get; } = [];

    public List<Slab> Deepened(List<Slab> slabs)
    {
        // From the top down, so that a capital finds the drop panel over it already deepened.
        var index = new SpaceIndex<Slab>(slabs.OrderByDescending(slab => slab.Heights().From), Solids.Bounds);
        var deepened = index.Items.ToArray();
        var areas = index.Items.Select(slab => slab.Footprint().Area).ToArray();
        for (var i = 0; i < index.Items.Count; i++)
        {
            var slab = index.Items[i];
            var hosts = index
                .IndicesNear(slab.Bounds(), Tolerances.ShortestBar)
                .Where(j => j < i && areas[j] > areas[i] && Thickens(slab, deepened[j]))
                .Select(j => deepened[j])
                .ToList();
            if (hosts.Count > 0 && MayBePanel(slab) && !hosts.Exists(host => IsFinishOver(host, index)))
                deepened[i] = Deepen(slab, hosts);
        }

        return [.. deepened.OrderBy(slab => slab.Id, StringComparer.Ordinal)];
    }

    private bool Thickens(Slab panel, Slab host) =>
        panel.Heights().From < host.Heights().From - Tolerances.Snap
        && panel.Top <= host.Top + Tolerances.Snap
        && materials.IsConcrete(host)
        && stack.Doubt(host) <= stack.Doubt(panel with { Thickness = host.Top - panel.Heights().From })
        && host.Footprint().AreaShared(panel.Footprint()) > 0.01;

    private bool MayBePanel(Slab slab)
    {
        var plan = Polygons.Net(slab.Outline, []);
        var soffit = slab.Heights().From;
        return materials.IsConcrete(slab)
            && ledger.Allows(Repair.FloorFinish, slab)
            && _columns
                .Near(slab.Bounds(), Tolerances.EndOverlap)
                .Any(column => column.Heights().From < soffit - Tolerances.Step && plan.Intersects(column.FootprintAt(soffit)));
    }

    private bool IsFinishOver(Slab host, SpaceIndex<Slab> all)
    {
        if (Ids.Contains(host.Id))
            return false;
        if (!_isFinish.TryGetValue(host.Id, out var isFinish))
        {
            var plan = host.Footprint();
            var under = all.Near(host.Bounds(), Tolerances.ShortestBar).Where(other => Thickens(other, host));
            _isFinish[host.Id] = isFinish = under.Sum(other => other.Footprint().AreaShared(plan)) > MostCover * plan.Area;
        }

        return isFinish;
    }

    private Slab Deepen(Slab panel, List<Slab> hosts)
    {
        var top = hosts.Max(host => host.Top);
        var whole = panel with { Top = top, Thickness = top - panel.Heights().From };
        Ids.Add(panel.Id);
        ledger.Assign(panel, ElementRole.DropPanel, "dropPanel");
        ledger.Log.Info("dropPanel", [panel.Id]);
        if (top - panel.Top <= Tolerances.Snap)
            return whole;

        // The floor's loads run over the panel. Past the floor's edge, or under a hole in it, there is no concrete to add.
        var host = hosts.MaxBy(slab => slab.Footprint().AreaShared(panel.Footprint()))!;
        whole = whole with
        {
            Dead = panel.Dead ?? host.Dead,
            Live = panel.Live ?? host.Live,
            Occupancy = panel.Occupancy ?? host.Occupancy,
        };
        var covered = panel.Footprint().ClippedTo(Polygons.Union(hosts.Select(slab => slab.Footprint())));
        if (covered.Area > 0.999 * panel.Footprint().Area || covered.Parts().Count() != 1)
            return whole;
        SlabStack.KeepWeightOf(panel, panel.Footprint().Less(covered), ledger);
        var rings = covered.Rings();
        return whole with { Outline = rings[0], Openings = rings[1..] };
    }
}
