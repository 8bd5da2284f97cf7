using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Actions.Floors;
using RevitFrameStability.Core.Actions.Patterns;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Analysis;

/// <summary>The response to each part of the imposed load, on the factorisation of the stability model.</summary>
internal sealed class SolvedPatterns
{
    private readonly BuildingAnalysis _analysis;
    private readonly PartCases _cases;
    private readonly List<(LoadPart, StaticResponse)> _required;
    private readonly Lazy<EquilibriumForces> _forEquilibrium;

    public SolvedPatterns(BuildingAnalysis analysis)
    {
        var loads = new PatternLoads(analysis.Members, analysis.Loads.Gravity, analysis.Rules, analysis.Cancellation);
        (_analysis, _cases) = (analysis, loads.Required());
        _required = Solve(_cases);
        Ultimate = In(analysis.Loads.Ultimate);
        _forEquilibrium = new(() =>
            new(analysis, [.. _required, .. Solve(loads.Waived()), .. analysis.Rules.Equilibrium is null ? [] : Solve(loads.Weights())])
        );
    }

    /// <summary>Those that the standard asks for, in the ultimate combinations.</summary>
    public LivePatterns Ultimate { get; }

    /// <summary>On every floor, since no waiver lets a favourable imposed load hold a building down.</summary>
    public EquilibriumForces ForEquilibrium => _forEquilibrium.Value;

    public LivePatterns In(IEnumerable<LoadCombination> combinations) => new(_required, combinations);

    /// <summary>For the slabs of a floor that is solved alone.</summary>
    public LivePatterns On(FloorSolution floor) =>
        new(_cases.OnFloors.GetValueOrDefault(floor, []).Select(part => (part.Key, part.Value.Response)), _analysis.Loads.Ultimate);

    private List<(LoadPart, StaticResponse)> Solve(PartCases cases)
    {
        if (cases.OnBuilding.Count == 0)
            return [];
        var responses = _analysis.Ultimate.Linear.Solve([.. cases.OnBuilding.Select(one => one.Loads)], _analysis.Cancellation);
        return [.. cases.OnBuilding.Select(one => one.Part).Zip(responses)];
    }
}
