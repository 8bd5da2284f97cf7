using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Design.Refined.Parts;
using RevitFrameStability.Solver.Nonlinear.Cracking;

namespace RevitFrameStability.Core.Design.Refined;

/// <summary>Finds the refined combination that fails first along an axis, which need not be the one that governs γz.</summary>
/// <param name="combinations">Those of the loop.</param>
internal sealed class FailureSearch(RefinedBasis basis, List<LoadCombination> combinations, DesignLoop loop)
{
    private const double Step = 0.2;
    private const double End = 5;

    private readonly CrackingAnalysis _toFailure = new(End, Step / basis.Steps);

    /// <param name="first">One for each axis. It is kept unless another along that axis is clearly weaker.</param>
    public (LoadCombination Combination, CrackingOutcome Curve)[] Weakest(List<LoadCombination> first)
    {
        var curves = first.Zip(loop.Model.Run([.. first.Select(one => (one, _toFailure))])).ToList();
        var trials = curves.SelectMany(curve => Rivals(curve.First, curve.Second.FactorReached - _toFailure.Resolution)).ToList();
        var weaker = trials
            .Zip(loop.Model.Run(trials), (trial, curve) => (trial.Combination, Curve: curve))
            .Where(trial => trial.Curve.Limit != CrackingLimit.None)
            .ToList();
        return
        [
            .. curves.Select(curve =>
                weaker
                    .Where(rival => rival.Combination.Axis == curve.First.Axis)
                    .Prepend<(LoadCombination Combination, CrackingOutcome Curve)>(curve)
                    .MinBy(one => Math.Round(one.Curve.FactorReached, 6))
            ),
        ];
    }

    // Most go from their design solution to the factor in one step. One that cannot is loaded from nothing, which gives its curve.
    private IEnumerable<(LoadCombination Combination, CrackingAnalysis Analysis)> Rivals(LoadCombination first, double factor) =>
        combinations
            .Zip(loop.Outcomes)
            .Where(rival => rival.First.Axis == first.Axis && rival.First != first && rival.Second.FactorReached < factor)
            .Select(rival => (rival.First, _toFailure with { Target = factor, Guess = rival.Second.Last }));
}
