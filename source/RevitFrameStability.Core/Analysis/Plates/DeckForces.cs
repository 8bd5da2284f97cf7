using RevitFrameStability.Core.Actions.Floors;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Plates;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Analysis.Plates;

/// <summary>What a support gives a slab in one combination: an upward force, and that force times its eccentricity.</summary>
internal readonly record struct SupportAction(string Combination, DesignSituation Situation, double Force, Point2 Moment);

/// <summary>The forces in a deck's slabs: from the building's model where that has their bending, or else from the floor solved alone.</summary>
internal sealed class DeckForces
{
    private readonly ForceSource _source;
    private readonly FloorSolution? _alone;
    private readonly LivePatterns? _patterns;
    private readonly PlateElements _elements;
    private readonly PlateStations _stations;
    private readonly ILookup<int, int> _heads;

    /// <param name="alone">Null for a deck in the building's model.</param>
    public DeckForces(Deck deck, FloorSolution? alone, ForceSource source)
    {
        (Deck, _alone, _source, _elements) = (deck, alone, source, alone?.Elements ?? deck.Elements!);
        _patterns = alone is null ? null : source.Analysis.Patterns.On(alone);
        _stations = new(deck, _elements);
        var holds = deck.Mesh.Holds;
        _heads = Enumerable.Range(0, holds.Count).Where(point => holds[point].Kind == HoldKind.Column).ToLookup(point => holds[point].Index);
    }

    public Deck Deck { get; }

    public IReadOnlyList<PlateStation> Stations => _stations.All;

    public IEnumerable<PlateCombination> Ultimate => Combine(_stations.Read, Reading.Plate).Select(rows => new PlateCombination(rows));

    public PlateService InService()
    {
        var (lasting, frequent) = _alone is null
            ? (_source.QuasiPermanent, _source.Frequent)
            : (_alone.InService(_source.QuasiPermanentLoads), _alone.InService(_source.FrequentLoads));
        var analysis = _source.Analysis;
        return new PlateService(
            point => lasting.Displacement(_elements.Nodes[point]).Translation.Z,
            MomentsIn(lasting),
            MomentsIn(frequent),
            slab => analysis.Builder.ModulusOf(slab, analysis.Service.Stiffness)
        );
    }

    /// <summary>On the slab round a bare column, and on the beams within that slab's depth.</summary>
    public IEnumerable<SupportAction> From(SupportColumn column) =>
        ActionsOf(response =>
        {
            var sum = default(Wrench);
            foreach (var point in _heads[column.Head])
            {
                var held = _elements.OnSlab(point, response) - response.LoadAt(_elements.Nodes[point]);
                sum += held.WithArm((Deck.Mesh.Points[point] - column.Centre).At(0));
            }

            foreach (var (bar, atStart) in _elements.BeamEnds[column.Node])
                sum += response.Bar(bar).NodalForce(atStart);
            return [sum];
        });

    /// <summary>The least net force on the stretches at the end of a wall.</summary>
    public IEnumerable<SupportAction> From(WallEnd end) =>
        ActionsOf(response =>
            [
                .. end.Stretches.Select(stretch => new Wrench(
                    new(0, 0, stretch.Sum(item => item.Share * _elements.OnSlab(item.Point, response).Force.Z)),
                    default
                )),
            ]
        );

    /// <summary>In each combination, the action whose force is least.</summary>
    private IEnumerable<SupportAction> ActionsOf(Func<StaticResponse, Wrench[]> read) =>
        from combination in Combine(response =>
            Array.ConvertAll(read(response), action => new MemberForces { N = action.Force.Z, My = action.Moment.X, Mz = action.Moment.Y })
        )
        let least = combination.Stations.MinBy(action => Math.Abs(action.N))
        select new SupportAction(combination.Name, combination.Situation, least.N, new Point2(least.My, least.Mz).Left);

    private PlateMoments[] MomentsIn(StaticResponse response) =>
        Array.ConvertAll(_stations.Read(response), row => PlateForces.FromRow(row).Moments);

    private IEnumerable<CombinationForces> Combine(Func<StaticResponse, MemberForces[]> read, Reading reading = Reading.Support)
    {
        if (_alone is not { } alone)
            return _source.Ultimate(Deck.Elevation, Deck.Slabs.Select(slab => slab.Slab.Id), read, reading);
        var byCase = alone.Responses.Select(read).ToArray();
        var whole = _source
            .Analysis.Loads.Ultimate.Where(combination => combination.Axis is null)
            .Select(one => new CombinationForces(one.Name, DesignSituation.Persistent, FirstOrderForces.Sum(byCase, alone.FactorsOf(one))))
            .ToList();
        return whole.Concat(_patterns!.Beyond(whole, read, reading));
    }
}
