using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Solver.Analyses;
using RevitFrameStability.Solver.Loads;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Actions.Floors;

/// <summary>A rigid floor under one load.</summary>
/// <param name="Response">With the stiffness of the ultimate limit state.</param>
/// <param name="OnHolders">What the slab gives the beam, wall or column at each point.</param>
internal sealed record FloorResponse(StaticResponse Response, Wrench[] OnHolders);

/// <summary>A rigid floor, solved alone under each gravity case. It serves every floor that is like it.</summary>
internal sealed class FloorSolution
{
    private readonly LinearAnalysis _linear;
    private readonly Lazy<IReadOnlyList<StaticResponse>> _inService;

    /// <param name="gross">The same frame, uncracked.</param>
    /// <param name="weights">For each case, at each point of the mesh.</param>
    public FloorSolution(
        Deck deck,
        FloorFrame frame,
        Func<FloorFrame> gross,
        IReadOnlyDictionary<LoadCaseKey, AreaMoments[]> weights,
        CancellationToken cancellation
    )
    {
        (Deck, Elements, Cases) = (deck, frame.Elements, [.. weights.Keys]);
        Totals = [.. Cases.Select(key => AreaMoments.Sum(weights[key]))];
        Loads = [.. Cases.Select(key => deck.Mesh.Points.Zip(weights[key], MeshLoads.About).ToArray())];
        _linear = LinearAnalysis.Create(frame.Structure(), cancellation);
        var solved = Solve(Loads, cancellation);
        (Responses, OnHolders) = (solved.ConvertAll(one => one.Response), solved.ConvertAll(one => one.OnHolders));
        _inService = new(() => LinearAnalysis.Create(gross().Structure(), cancellation).SolveLike(Responses, cancellation));
    }

    /// <summary>The deck that was solved.</summary>
    public Deck Deck { get; }

    public PlateElements Elements { get; }

    public IReadOnlyList<LoadCaseKey> Cases { get; }

    /// <summary>For each case, the whole load.</summary>
    public IReadOnlyList<AreaMoments> Totals { get; }

    /// <summary>For each case, at each point of the mesh.</summary>
    public IReadOnlyList<Wrench[]> Loads { get; }

    /// <summary>For each case, with the stiffness of the ultimate limit state.</summary>
    public IReadOnlyList<StaticResponse> Responses { get; }

    /// <summary>For each case, what the slab gives the beam, wall or column at each point.</summary>
    public IReadOnlyList<Wrench[]> OnHolders { get; }

    public double[] FactorsOf(LoadCombination combination) => [.. Cases.Select(combination.FactorOf)];

    public StaticResponse InService(LoadCombination combination) => StaticResponse.Combine(_inService.Value, FactorsOf(combination));

    /// <param name="loads">For each of some cases, at each point of the mesh.</param>
    /// <param name="cancellation">Of the run.</param>
    public List<FloorResponse> Solve(IReadOnlyList<Wrench[]> loads, CancellationToken cancellation)
    {
        if (loads.Count == 0)
            return [];
        Wrench Passed(int point, Wrench load, StaticResponse response) =>
            Deck.Anchors[point] is null ? default : load - Elements.OnSlab(point, response);
        FloorResponse Of(Wrench[] own, StaticResponse response) =>
            new(response, [.. own.Select((load, point) => Passed(point, load, response))]);
        return [.. loads.Zip(_linear.Solve([.. loads.Select(AsCase)], cancellation), Of)];
    }

    private static LoadCase AsCase(Wrench[] loads) =>
        new() { NodalLoads = [.. loads.Select((load, point) => new NodalLoad(point, load.Force, load.Moment))] };
}
