using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.Rebar;

/// <summary>Gives bars to the elements that they lie in. Exporters do not say which those are.</summary>
internal static class BarHosts
{
    public static List<BuildingElement> Reinforce(
        List<BuildingElement> elements,
        List<BarPath> bars,
        RunLog log,
        CancellationToken cancellation
    )
    {
        if (bars.Count == 0)
            return elements;
        var hosts = elements.ConvertAll(HostOf);
        var index = new SpaceIndex<BarHost>(hosts.OfType<BarHost>(), host => BoxOf(host.Bounds));
        var loose = 0;
        foreach (var bar in bars)
        {
            cancellation.ThrowIfCancellationRequested();
            loose += Place(bar, [.. index.Near(BoxOf(bar.Bounds), 0.01)]) ? 0 : 1;
        }

        var reinforced = elements
            .Zip(hosts, (element, host) => host?.Reinforcement() is { } steel ? element with { Reinforcement = steel } : element)
            .ToList();
        log.Info(
            "ifcBars",
            reinforced.Where(element => element.Reinforcement is not null).Select(element => element.Id),
            bars.Count - loose
        );
        if (loose > 0)
            log.Warn("ifcBarsLoose", [], loose);
        return reinforced;
    }

    private static Box BoxOf(Bounds bounds) =>
        new(new(bounds.Min.X, bounds.Max.X), new(bounds.Min.Y, bounds.Max.Y), new(bounds.Min.Z, bounds.Max.Z));

    private static BarHost? HostOf(BuildingElement element) =>
        element switch
        {
            Beam { Via: not null } => null,
            LinearElement member when member.Start != member.End => new MemberHost(member),
            Slab slab => new PlateHost(slab.Outline, slab.Openings, slab.Top, slab.Thickness, slab.Slope),
            Footing { Type: not FootingType.Pile } footing => new PlateHost(footing.Outline, [], footing.Top, footing.Thickness, null),
            Wall { Via: null } wall when wall.Start != wall.End => new WallHost(wall),
            _ => null,
        };

    /// <summary>Members have first claim: where a beam overlaps a slab, a bar along it is the beam's.</summary>
    private static bool Place(BarPath bar, List<BarHost> near)
    {
        if (near.Exists(host => host.TakeLink(bar)))
            return true;
        var isTaken = false;
        foreach (var (from, to) in Polyline.Segments(bar.Points).Where(run => (run.To - run.From).Length > 0.1))
            isTaken |= Offer(host => host is MemberHost, from, to) || Offer(host => host is not MemberHost, from, to);
        return isTaken;

        bool Offer(Func<BarHost, bool> wanted, Vector3 from, Vector3 to) =>
            near.Where(wanted).Aggregate(false, (taken, host) => taken | host.TakeRun(bar, from, to));
    }
}
