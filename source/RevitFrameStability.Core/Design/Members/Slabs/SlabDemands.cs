using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Analysis.Plates;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Roles;

namespace RevitFrameStability.Core.Design.Members.Slabs;

/// <summary>Keeps, for each drawn slab of a deck, the stations that govern its bending, shear and cracks, and the sags of its panels.</summary>
internal sealed class SlabDemands
{
    /// <summary>Four design moments, and the shear in sagging and in hogging.</summary>
    private const int Measures = 6;

    /// <summary>A slab narrower than a cell takes the forces within this distance.</summary>
    private const double Beside = 0.75;

    private readonly DeckForces _forces;
    private readonly LocalFrame _frame;
    private readonly Dictionary<(int Slab, Basis.DesignSituation Situation, int Measure), (double Value, SlabSample Sample)> _worst = [];
    private readonly PlateService _service;
    private readonly List<PanelSag> _sags;
    private readonly bool[] _isInCantilever;

    /// <summary>γn at each station.</summary>
    private readonly double[] _factors;

    private SlabDemands(DeckForces forces, IBendingRules rules, LocalFrame frame)
    {
        (_forces, _frame, _service) = (forces, frame, forces.InService());
        _sags = [.. new PlateSags(forces.Deck, forces.Stations, _service).Find()];
        var cantilevers = new Cantilevers(forces.Deck.Supports, _sags);
        _isInCantilever = [.. forces.Stations.Select(station => cantilevers.Contains(station.At))];
        _factors = [.. forces.Stations.Select((station, i) => _isInCantilever[i] ? rules.CantileverFactor(ThicknessOf(station.Slab)) : 1)];
    }

    /// <summary>Each with the index of its slab in the deck.</summary>
    public static IEnumerable<(int Slab, MemberDemand Demand)> Of(DeckForces forces, IBendingRules rules, LocalFrame frame) =>
        new SlabDemands(forces, rules, frame).Find();

    private double ThicknessOf(int slab) => _forces.Deck.Slabs[slab].Slab.Thickness;

    private IEnumerable<(int Slab, MemberDemand Demand)> Find()
    {
        var (slabs, all) = (_forces.Deck.Slabs, Enumerable.Range(0, _forces.Stations.Count));
        var inSlab = all.ToLookup(station => _forces.Stations[station].Slab);
        IEnumerable<int> Near(FloorSlab slab) => all.Where(station => slab.Region.IsNear(_forces.Stations[station].At, Beside));
        int[][] own = [.. slabs.Select((slab, index) => (inSlab.Contains(index) ? inSlab[index] : Near(slab)).ToArray())];
        foreach (var combination in _forces.Ultimate)
        {
            for (var slab = 0; slab < slabs.Count; slab++)
                Raise(slab, own[slab], combination);
        }

        var sags = _sags
            .GroupBy(sag => (sag.Slab, sag.IsCantilever, Math.Round(sag.Span, 2)), (_, alike) => alike.MaxBy(sag => sag.Flexure))
            .ToLookup(sag => sag.Slab);
        return _worst.GroupBy(
            worst => worst.Key.Slab,
            worst => worst.Value.Sample,
            (slab, samples) => (slab, (MemberDemand)DemandOn(slab, own[slab], samples, sags[slab]))
        );
    }

    private SlabDemand DemandOn(int slab, int[] stations, IEnumerable<SlabSample> samples, IEnumerable<PanelSag> sags) =>
        new()
        {
            ElementId = _forces.Deck.Slabs[slab].Slab.Id,
            FckMpa = 0,
            Thickness = ThicknessOf(slab),
            Samples = [.. samples],
            Sags = [.. sags.Select(sag => new SlabSag(_frame.ToGlobal(sag.At), new(sag.Span, sag.Moment, sag.Flexure), sag.IsCantilever))],
            Cracks = [.. CracksOf(stations, isTop: false), .. CracksOf(stations, isTop: true)],
            LeastTopping = Ribs.LeastThickness(_forces.Deck.Supports, stations.Select(station => _forces.Stations[station].At)),
            Kinds = stations.Any(station => _isInCantilever[station]) ? [SlabKind.Cantilever] : [],
        };

    /// <summary>Where each of the two service combinations stretches a face most.</summary>
    private IEnumerable<SlabCrack> CracksOf(int[] stations, bool isTop)
    {
        double Stretching(PlateMoments moments) => isTop ? moments.Hogging : moments.Sagging;
        return new[] { _service.QuasiPermanent, _service.Frequent }
            .Select(moments => stations.MaxBy(station => Stretching(moments[station])))
            .Distinct()
            .Select(station => new SlabCrack(
                _frame.ToGlobal(_forces.Stations[station].At),
                isTop,
                Stretching(_service.QuasiPermanent[station]),
                Stretching(_service.Frequent[station])
            ));
    }

    private PlateForces ForcesAt(int station, PlateCombination combination)
    {
        var (moments, shear) = combination[station];
        return new(moments * _factors[station], shear * _factors[station]);
    }

    private void Raise(int slab, int[] stations, PlateCombination combination)
    {
        Span<double> most = stackalloc double[Measures];
        Span<int> where = stackalloc int[Measures];
        most.Fill(-1);
        foreach (var station in stations)
        {
            var ((mx, my, mxy), shear) = ForcesAt(station, combination);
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
            var ((mx, my, mxy), shear) = ForcesAt(where[measure], combination);
            var at = _frame.ToGlobal(_forces.Stations[where[measure]].At);
            var sample = new SlabSample(combination.Name, combination.Situation, at, mx, my, mxy, shear.Length);
            _worst[key] = (most[measure], sample with { Factor = _factors[where[measure]] });
        }
    }
}
