using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Solver.Loads;

namespace RevitFrameStability.Core.Design.Stability;

/// <summary>Splits among the elements the ΔM of γz, and the storey drifts and roof sway under frequent wind.</summary>
internal sealed class SwayShares(BuildingAnalysis analysis)
{
    private readonly Dictionary<LoadCombination, VirtualWork> _winds = [];

    public static ElementUpdates OfElements(BuildingAnalysis analysis, StabilityAssessment stability)
    {
        var (shares, elements) = (new SwayShares(analysis), new ElementUpdates());
        WorkParts? OfWorstDrift(Axis axis) =>
            stability.Service[axis].Drifts.MaxBy(drift => Math.Round(drift.Utilisation, 9)) is { Drift: > 0 } worst
                ? shares.OfDrift(axis, worst.Edge)
                : null;
        foreach (var (id, share) in Pair(shares.OfAddedMoment(stability.Worst(Axis.X)), shares.OfAddedMoment(stability.Worst(Axis.Y))))
            elements.Update(id, result => result with { SwayShare = share });
        foreach (var (id, share) in Pair(OfWorstDrift(Axis.X), OfWorstDrift(Axis.Y)))
            elements.Update(id, result => result with { DriftShare = share });
        return elements;
    }

    /// <summary>The virtual loads are the design weights, turned along the axis. Null where nothing pushes the block.</summary>
    public WorkParts? OfAddedMoment(GammaZ gammaZ)
    {
        if (gammaZ.Governing is not { } governing)
            return null;
        var weights = analysis
            .Loads.WeightsOf(gammaZ.Block.Floors)
            .Select(weight => weight with { Force = weight.Force * governing.FactorOf(weight.Case) });
        var tilted = new LoadCase
        {
            NodalLoads = [.. FloorForces.Tilted(analysis.Model, weights, gammaZ.Axis.Direction() * governing.Sense)],
        };
        return new VirtualWork(analysis.Model, analysis.Ultimate.Combine(LateralPart(governing))).On(
            analysis.Ultimate.Linear.Solve(tilted)
        );
    }

    public WorkParts OfDrift(Axis axis, StoreyEdge edge) =>
        UnderWind(axis, [new(edge.Head, axis.Direction().At(0)), new(edge.Foot, -axis.Direction().At(0))]);

    /// <summary>Of the movement along some unit loads, in the frequent wind that makes it largest. Its parts sum to its size.</summary>
    public WorkParts UnderWind(Axis axis, IReadOnlyList<NodalLoad> unit)
    {
        var (wind, movement) = analysis
            .Loads.Combinations.Where(one => one is { Situation: Situation.Frequent, Sense: 1 } && one.Axis == axis)
            .Select(one => (one, Movement: LateralPart(one).Terms.Sum(term => term.Factor * unit.Work(analysis.Service[term.Case]))))
            .MaxBy(one => Math.Round(Math.Abs(one.Movement), 12));
        if (!_winds.TryGetValue(wind, out var work))
            _winds[wind] = work = new(analysis.Model, analysis.Service.Combine(LateralPart(wind)));
        var sense = movement < 0 ? -1 : 1;
        return work.On(
            analysis.Service.Linear.Solve(
                new LoadCase { NodalLoads = [.. unit.Select(load => new NodalLoad(load.Node, load.Force * sense, load.Moment * sense))] }
            )
        );
    }

    private static LoadCombination LateralPart(LoadCombination combination) =>
        new(combination.Situation, combination.Terms.Where(term => term.Case.IsLateral));

    private static IEnumerable<(string Id, ByAxis<double> Share)> Pair(WorkParts? x, WorkParts? y)
    {
        var (alongX, alongY) = (Fractions(x), Fractions(y));
        return alongX
            .Keys.Union(alongY.Keys)
            .Select(id => (id, new ByAxis<double> { X = alongX.GetValueOrDefault(id), Y = alongY.GetValueOrDefault(id) }));
    }

    private static Dictionary<string, double> Fractions(WorkParts? parts) =>
        parts?.Total is > 0 and { } total
            ? parts
                .Members.Keys.Union(parts.Springs.Keys)
                .ToDictionary(id => id, id => (parts.Members.GetValueOrDefault(id).Total + parts.Springs.GetValueOrDefault(id)) / total)
            : [];
}
