using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Structure;

namespace RevitFrameStability.Core.Verdicts;

/// <summary>A frame is not failed for its sway while walls that may be meant to brace it are left out.</summary>
internal static class BareFrame
{
    public static void Report(PhysicalModel model, ByAxis<StabilityResult>? stability, bool hasEquilibrium, DesignBasis basis)
    {
        static bool IsOverLimit(StabilityResult result) => result.DriftUtilisation > 1 || result.ServiceSway > result.ServiceSwayLimit;
        bool Sways(StabilityResult result) => basis.Stability.OverSwayLimit == Severity.Error && IsOverLimit(result);
        var isTooFlexible = !hasEquilibrium || (stability is not null && (Sways(stability.X) || Sways(stability.Y)));
        if (isTooFlexible && model.PossibleBracing.Count > 0)
            basis.Log.Incomplete("wallsMayBrace", model.PossibleBracing);
    }
}
