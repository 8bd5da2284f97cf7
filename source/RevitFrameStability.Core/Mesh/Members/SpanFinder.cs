using RevitFrameStability.Core.Geometry;

namespace RevitFrameStability.Core.Mesh.Members;

/// <summary>
/// Finds the spans of the beams, from the structure alone. Where beams meet with nothing under them, the one that is clearly
/// stiffer there carries the others. Crossings are settled from the stiffest on, since a beam that is carried may carry in turn.
/// </summary>
internal sealed class SpanFinder
{
    /// <summary>Bars within 30° of a straight line continue one another, as the facets of a curved beam do.</summary>
    private const double InLine = 0.866;

    /// <summary>A beam this many times stiffer takes three quarters of a load at the crossing. Closer beams share it, as a grid.</summary>
    private const double ToCarryAcross = 3;

    /// <summary>The end of a beam rests on whatever is stiffer than it would be as a cantilever. Two like cantilevers hold neither.</summary>
    private const double ToCarryAnEnd = 1.25;

    private readonly FrameGraph _graph;

    private SpanFinder(FrameGraph graph) => _graph = graph;

    private AnalyticalModel Model => _graph.Model;

    public static List<Span> Find(FrameGraph graph)
    {
        var finder = new SpanFinder(graph);
        var chains = finder.Chains().ToList();
        chains.ForEach(finder.HoldAtUprights);
        finder.HoldAtCrossings(chains);
        chains.FindAll(chain => !chain.Stands).ForEach(finder.Hang);
        return [.. chains.SelectMany(finder.SpansOf)];
    }

    /// <summary>The bar that goes on from another at one of its nodes.</summary>
    public static int? Next(FrameGraph graph, int bar, int node) =>
        graph
            .BarsAt(node, BarRole.Beam)
            .Select(other => (Bar: other, Turn: graph.Away(other, node).Dot(graph.Away(bar, node))))
            .Where(other => other.Turn < -InLine)
            .OrderBy(other => Math.Round(other.Turn, 6))
            .Select(other => (int?)other.Bar)
            .FirstOrDefault();

    private IEnumerable<BeamChain> Chains()
    {
        var (taken, bars) = (new HashSet<int>(), Model.Bars);
        foreach (var first in Enumerable.Range(0, bars.Count).Where(index => bars[index].Role == BarRole.Beam && taken.Add(index)))
        {
            var behind = Follow(first, bars[first].Start).Select(bar => (bar.Index, !bar.IsReversed)).Reverse().ToList();
            yield return new(Model, OpenedAtSupport(Leg.Chain(Model, [.. behind, (first, false), .. Follow(first, bars[first].End)])));
        }

        IEnumerable<(int Index, bool IsReversed)> Follow(int bar, int node)
        {
            // Of two bars that fork from a third, only the straighter continues it.
            while (Next(_graph, bar, node) is { } next && Next(_graph, next, node) == bar && taken.Add(next))
            {
                var isReversed = _graph.Joint(bars[next].Start) != _graph.Joint(node);
                (bar, node) = (next, isReversed ? bars[next].Start : bars[next].End);
                yield return (bar, isReversed);
            }
        }
    }

    /// <summary>A ring has no ends of its own.</summary>
    private List<Leg> OpenedAtSupport(List<Leg> legs)
    {
        var isRing = _graph.Joint(legs[0].From) == _graph.Joint(legs[^1].To);
        return isRing && legs.FindIndex(leg => _graph.IsBorne(leg.From)) is > 0 and var first
            ? Leg.Chain(Model, legs[first..].Concat(legs[..first]).Select(leg => (leg.Index, leg.IsReversed)))
            : legs;
    }

    private void HoldAtUprights(BeamChain chain)
    {
        bool HangsFromWall(int node) => _graph.WallsAt(node).Any(_graph.StandsOnSupport);
        bool IsPropped(int node) =>
            _graph
                .BarsAt(node, BarRole.Brace)
                .Any(brace => _graph.IsBorne(Model.Bars[brace].Start) || _graph.IsBorne(Model.Bars[brace].End));

        foreach (var place in chain.Places)
        {
            var node = chain.NodeAt(place);
            if (_graph.IsBorne(node) || (chain.IsEnd(place) && (HangsFromWall(node) || IsPropped(node))))
                chain.Hold(place, 0);
        }
    }

    private void HoldAtCrossings(List<BeamChain> chains)
    {
        var crossings = chains
            .SelectMany(chain => chain.Places, (chain, place) => (Chain: chain, Place: place))
            .Where(at => !_graph.IsBorne(at.Chain.NodeAt(at.Place)))
            .GroupBy(at => _graph.Joint(at.Chain.NodeAt(at.Place)))
            .Where(joint => joint.Count() > 1)
            .Select(joint => joint.ToList())
            .ToList();
        var ofChain = crossings
            .SelectMany((meeting, crossing) => meeting.Select(at => (at.Chain, crossing)))
            .ToLookup(at => at.Chain, at => at.crossing);
        double Least(int crossing) => crossings[crossing].Min(at => at.Chain.FlexibilityAt(at.Place));

        var open = new PriorityQueue<int, double>(Enumerable.Range(0, crossings.Count).Select(crossing => (crossing, Least(crossing))));
        var settled = new HashSet<int>();
        while (open.TryDequeue(out var crossing, out var least) && double.IsFinite(least))
        {
            if (!settled.Add(crossing))
                continue;
            foreach (var (chain, place) in crossings[crossing])
            {
                if (chain.FlexibilityAt(place) <= least * (chain.IsEnd(place) ? ToCarryAnEnd : ToCarryAcross) || chain.IsHeld(place))
                    continue;
                chain.Hold(place, least);
                open.EnqueueRange(ofChain[chain].Where(other => !settled.Contains(other)).Select(other => (other, Least(other))));
            }
        }
    }

    /// <summary>A column or wall over the end of a beam is a load on it, unless nothing else would hold the beam up.</summary>
    private void Hang(BeamChain chain)
    {
        foreach (var end in chain.Places.Where(place => chain.IsEnd(place) && HasUprightOver(chain.NodeAt(place))))
            chain.Hold(end, 0);
    }

    private bool HasUprightOver(int node) => _graph.BarsAt(node, BarRole.Column).Any() || _graph.WallsAt(node).Any();

    private IEnumerable<Span> SpansOf(BeamChain chain)
    {
        var (legs, first) = (chain.Legs, 0);
        var onWall = legs.ConvertAll(LiesOnWall);
        for (var place = 1; place <= legs.Count; place++)
        {
            var isLast = place == legs.Count;
            if (!isLast && !(onWall[place - 1] || onWall[place] ? onWall[place - 1] != onWall[place] : chain.IsHeld(place)))
                continue;
            yield return new(Model, Leg.Chain(Model, legs[first..place].Select(leg => (leg.Index, leg.IsReversed))))
            {
                StartIsHeld = first > 0 || chain.IsHeld(0),
                EndIsHeld = !isLast || chain.IsHeld(place),
                LiesOnWall = onWall[first],
            };
            first = place;
        }
    }

    private bool LiesOnWall(Leg leg) =>
        _graph.WallsAt(leg.From).Select(wall => wall.Id).Intersect(_graph.WallsAt(leg.To).Select(wall => wall.Id)).Any();
}
