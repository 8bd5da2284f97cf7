using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Design.Refined.Parts;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Solver.Nonlinear.Cracking;

namespace RevitFrameStability.Core.Design.Refined;

/// <summary>Puts into words what the refined analysis found.</summary>
internal sealed class RefinedFindings(
    RefinedBasis basis,
    IReadOnlyList<LoadCombination> combinations,
    IReadOnlyList<SteelPlan> plans,
    DesignLoop loop
)
{
    // Past this, the fixed stiffness factors mislead.
    private const double Softer = 1.2;

    /// <summary>The elements that kept a combination from its design load.</summary>
    public IReadOnlyList<string> AtFault { get; } =
    [.. loop.Outcomes.SelectMany(outcome => outcome.AtFault).SelectMany(basis.Analysis.Model.IdsOf).Distinct()];

    private RunLog Log => basis.Analysis.Log;

    public void Report(RefinedResult result)
    {
        if (IdsWhere(plan => plan.CannotBeReinforced) is [_, ..] overfull)
            Log.Fail("refinedCannotReinforce", overfull, overfull.Count);
        if (IdsWhere(plan => !plan.IsResized && !plan.Part.IsKnown) is [_, ..] unknown)
            Log.Info("refinedOrdinarySteel", unknown);
        if (!loop.Converged)
        {
            var worst = Enumerable.Range(0, combinations.Count).MinBy(i => Math.Round(result.Combinations[i].LoadReached, 6));
            var cause = new Phrase(loop.Outcomes[worst].Limit == CrackingLimit.Strain ? "refinedLimit.strain" : "refinedLimit.stability");
            var failed = loop.Outcomes.Count(outcome => outcome.Limit != CrackingLimit.None);
            var percent = result.Combinations[worst].PercentReached();
            Log.Fail("refinedNoConvergence", AtFault, combinations[worst].Name, percent, cause, failed, combinations.Count);
            return;
        }

        Log.Info("refinedForces", [], combinations.Count, basis.Analysis.Loads.Ultimate.Count());
        if (loop.Settled == false)
            Log.Incomplete("refinedUnsettled", IdsWhere(plan => plan.IsResized && plan.IsShort), loop.Passes);
        if (IdsWhere(plan => plan.HasMoreThanRequired) is [_, ..] generous)
            Log.Warn("refinedNeedsSteel", generous, generous.Count);
        foreach (var (axis, sway) in new[] { (Axis.X, result.X), (Axis.Y, result.Y) }.Where(along => along.Item2?.SwayRatio > Softer))
            Log.Warn("refinedSofter", [], axis, sway!.SwayRatio);
    }

    private List<string> IdsWhere(Func<SteelPlan, bool> test) => [.. plans.Where(test).SelectMany(plan => plan.Part.Ids).Distinct()];
}
