using RevitFrameStability.Core.Analysis.Plates;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Roles;

namespace RevitFrameStability.Core.Design.Members.Slabs;

/// <summary>Keeps, for each drawn slab of a deck, the stations that govern its bending and its shear, and the sags of its panels.</summary>
internal sealed class SlabDemands
{
    /// <summary>Four design moments, and the shear in sagging and in hogging.</summary>
    private const int Measures = 6;

    /// <summary>A slab narrower than a cell takes the forces within this distance.</summary>
    private const double Beside = 0.75;

    private readonly DeckForces _forces;
    private readonly LocalFrame _frame;
    private readonly Dictionary<(int Slab, Basis.DesignSituation Situation, int Measure), (double Value, SlabSample Sample)> _worst = [];

    private SlabDemands(DeckForces forces, LocalFrame frame) => (_forces, _frame) = (forces, frame);

    /// <summary>Each with the index of its slab in the deck.</summary>
    public static IEnumerable<(int Slab, MemberDemand Demand)> Of(DeckForces forces, LocalFrame frame) => new SlabDemands(forces, frame).Find();

    private IEnumerable<(int Slab, MemberDemand Demand)> Find()
    {
        var (slabs, all) = (_forces.Deck.Slabs, Enumerable.Range(0, _forces.Stations.Count));
        var inSlab = all.ToLookup(station => _forces.Stations[station].Slab);
        int[][] own =
        [
            .. slabs.Select(
                (slab, index) => (inSlab.Contains(index) ? inSlab[index] : all.Where(station => slab.Region.IsNear(_forces.Stations[station].At, Beside))).ToArray()
            ),
        ];
        foreach (var combination in _forces.Ultimate)
        {
            for (var slab = 0; slab < slabs.Count; slab++)
                Raise(slab, own[slab], combination);
        }

        var sags = _forces.Sags().ToLookup(sag => sag.Slab);
        return _worst.GroupBy(worst => worst.Key.Slab, worst => worst.Value.Sample, (slab, samples) => (slab, (MemberDemand)DemandOn(slab, samples, sags[slab])));
    }

    private SlabDemand DemandOn(int slab, IEnumerable<SlabSample> samples, IEnumerable<PanelSag> sags) =>
        new()
        {
            ElementId = _forces.Deck.Slabs[slab].Slab.Id,
            FckMpa = 0,
            Thickness = _forces.Deck.Slabs[slab].Slab.Thickness,
            Samples = [.. samples],
            Sags = [.. sags.Select(sag => new SlabSag(_frame.ToGlobal(sag.At), new(sag.Span, sag.Moment, sag.Flexure), sag.IsCantilever, sag.FrequentMoment))],
        };

    private void Raise(int slab, int[] stations, PlateCombination combination)
    {
        Span<double> most = stackalloc double[Measures];
        Span<int> where = stackalloc int[Measures];
        most.Fill(-1);
        foreach (var station in stations)
        {
            var ((mx, my, mxy), shear) = combination[station];
            var (bottom, top, hogs) = (WoodArmer.Moments(mx, my, mxy), WoodArmer.Moments(-mx, -my, mxy), mx + my < 0);
            ReadOnlySpan<double> values = [bottom.X, bottom.Y, top.X, top.Y, hogs ? 0 : shear.Length, hogs ? shear.Length : 0];
            for (var measure = 0; measure < Measures; measure++)
            {
                if (values[measure] > most[measure])
                    (most[measure], where[measure]) = (values[measure], station);
            }
        }

        for (var measure = 0; measure < Measures && stations.Length > 0; measure++)
        {
            var key = (slab, combination.Situation, measure);
            if (_worst.TryGetValue(key, out var kept) && kept.Value >= most[measure])
                continue;
            var ((mx, my, mxy), shear) = combination[where[measure]];
            var at = _frame.ToGlobal(_forces.Stations[where[measure]].At);
            _worst[key] = (most[measure], new(combination.Name, combination.Situation, at, mx, my, mxy, shear.Length));
        }
    }
}
