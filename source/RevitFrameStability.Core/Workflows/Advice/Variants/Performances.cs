using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Workflows.Advice.Variants;

internal static class Performances
{
    public static Performance Of(CheckResults results) =>
        new()
        {
            Verdict = results.Verdict,
            Parts = results.Parts,
            GammaZX = results.Stability?.X.GammaZ,
            GammaZY = results.Stability?.Y.GammaZ,
            Drift = WorstDrift(results),
            Utilisation = results.Elements.Max(element => element.Utilisation),
            FailingIds = [.. results.Elements.Where(element => element.IsOverCapacity).Select(element => element.Id)],
            Volume = results.Model.ConcreteVolume,
        };

    /// <summary>The worst sway or drift over its limit, under wind or earthquake. Null for a building that was not solved.</summary>
    public static double? WorstDrift(CheckResults results) =>
        results
            .Blocks.Select(block => block.Stability)
            .Append(results.Stability)
            .OfType<ByAxis<StabilityResult>>()
            .SelectMany(axes => new[] { axes.X, axes.Y })
            .Select(axis =>
                (double?)Math.Max(axis.DriftUtilisation, axis.ServiceSwayLimit > 0 ? axis.ServiceSway / axis.ServiceSwayLimit : 0)
            )
            .Concat([results.Seismic?.X.DriftUtilisation, results.Seismic?.Y.DriftUtilisation])
            .Max();

    public static bool Meets(this Performance performance, AdviceTarget target) =>
        (target.GammaZ is null || (performance.GammaZX <= target.GammaZ && performance.GammaZY <= target.GammaZ))
        && (target.Drift is null || performance.Drift <= target.Drift);
}
