using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Foundations.Springs;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Workflows;

/// <summary>The first stages of a check alone, for work that needs no second order and no member checks.</summary>
internal static class FirstOrderRun
{
    /// <returns>Null where the building cannot be solved.</returns>
    public static BuildingAnalysis? Of(Building building, CheckSettings settings, RunLog log, CancellationToken cancellation)
    {
        var model = Idealiser.Idealise(building, settings, log, cancellation: cancellation);
        if (model.Supports.Count == 0 || model.Blocks.Count == 0)
            return null;
        try
        {
            var loads = new BuildingLoads(model, settings, log, cancellation);
            return loads.Gravity.Cases.Count == 0
                ? null
                : new(SoilSprings.Under(model, loads, settings, log, cancellation), loads, settings, log, cancellation);
        }
        catch (Exception failure) when (SolverFailure.Is(failure))
        {
            return null;
        }
    }
}
