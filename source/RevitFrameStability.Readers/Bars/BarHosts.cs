using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Readers.Bodies;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Bars;

/// <summary>Gives bars to the elements that they lie in.</summary>
internal static class BarHosts
{
    /// <summary>The chords of a bend are shorter, in metres.</summary>
    private const double ShortestRun = 0.1;

    /// <returns>The elements, each with the steel that it holds, and the number of bars that lie in none.</returns>
    public static (List<BuildingElement> Elements, int Loose) Reinforce(
        List<BuildingElement> elements,
        List<BarPath> bars,
        CancellationToken cancellation = default
    )
    {
        if (bars.Count == 0)
            return (elements, 0);
        var hosts = elements.ConvertAll(HostOf);
        var index = new SpaceIndex<BarHost>(hosts.OfType<BarHost>(), host => ElementBody.BoxOf(host.Bounds));
        var loose = 0;
        foreach (var bar in bars)
        {
            cancellation.ThrowIfCancellationRequested();
            loose += Place(bar, index.Near(ElementBody.BoxOf(bar.Bounds), 0.01)) ? 0 : 1;
        }

        var reinforced = elements.Zip(
            hosts,
            (element, host) => host?.Reinforcement() is { } steel ? element with { Reinforcement = steel } : element
        );
        return ([.. reinforced], loose);
    }

    private static BarHost? HostOf(BuildingElement element) =>
        ElementBody.Of(element) switch
        {
            MemberBody member => new MemberHost(member),
            PlateBody plate when element is not Footing { Type: FootingType.Pile } => new PlateHost(plate),
            WallBody wall => new WallHost(wall),
            _ => null,
        };

    /// <summary>Members have first claim: where a beam overlaps a slab, a bar along it is the beam's.</summary>
    private static bool Place(BarPath bar, List<BarHost> near)
    {
        if (near.Exists(host => host.TakeLink(bar)))
            return true;
        var isTaken = false;
        foreach (var (from, to) in Polyline.Segments(bar.Points).Where(run => (run.To - run.From).Length > ShortestRun))
            isTaken |= Offer(host => host is MemberHost, from, to) || Offer(host => host is not MemberHost, from, to);
        return isTaken;

        bool Offer(Func<BarHost, bool> wanted, Vector3 from, Vector3 to) =>
            near.Where(wanted).Aggregate(false, (taken, host) => taken | host.TakeRun(bar, from, to));
    }
}
