using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Design.Refined.Parts;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Nonlinear.Cracking;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Design.Refined;

/// <summary>The building with one choice of steel, ready to be loaded.</summary>
/// <param name="previous">The same building with other steel, whose memory is used again.</param>
internal sealed class RefinedModel(RefinedBasis basis, IReadOnlyList<SteelPlan> plans, RefinedModel? previous)
{
    public CrackingModel Cracking { get; } =
        new(
            basis.Analysis.Ultimate.Linear,
            plans
                .Where(plan => !plan.Part.IsPanel)
                .SelectMany(plan => plan.Part.Elements, (plan, bar) => (bar.Index, plan.Part.SubdivisionOf(bar.Index, plan.Steel)))
                .ToDictionary(),
            [.. plans.Where(plan => plan.Part.IsPanel).Select(plan => plan.Part.PanelOf(plan.Steel))]
        )
        {
            Spares = previous?.Cracking.Spares ?? [],
        };

    /// <summary>To the design loads over γf3.</summary>
    public CrackingAnalysis ToDesignLoad => new(1 / basis.GammaF3, 1 / basis.GammaF3 / basis.Steps);

    /// <summary>Side by side, each on one thread.</summary>
    public CrackingOutcome[] Run(IReadOnlyList<(LoadCombination Combination, CrackingAnalysis Analysis)> jobs)
    {
        var workers = Workers.All(basis.Analysis.Cancellation);
        return workers.Map(jobs.Count, i =>
            jobs[i].Analysis.Run(Cracking, basis.Analysis.Ultimate.Combine(jobs[i].Combination), workers with { Threads = 1 })
        );
    }

    /// <summary>The result of <see cref="ToDesignLoad"/>, multiplied by γf3.</summary>
    public StaticResponse DesignResponse(CrackingOutcome outcome) => StaticResponse.Combine([outcome.Last!.Response], [basis.GammaF3]);
}
