using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Foundations.Springs;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Workflows;

namespace RevitFrameStability.Core.Design.Stability;

/// <summary>Solves the building again with half the mesh size, and reports what that changes.</summary>
internal static class MeshConvergence
{
    private const double LargestChange = 0.03;

    /// <returns>Null where nothing is meshed.</returns>
    public static ConvergenceResult? Of(Building building, BuildingAnalysis analysis, StabilityAssessment stability)
    {
        if (analysis.Model.MeshSize is not { } size)
        {
            analysis.Log.Info("nothingMeshed", []);
            return null;
        }

        // The finer model's findings repeat those of the first.
        var log = new RunLog();
        var model = Idealiser.Idealise(building, analysis.Settings, log, 0.5, analysis.Cancellation);
        var loads = new BuildingLoads(model, analysis.Settings, log, analysis.Cancellation);
        var finer = new BuildingAnalysis(
            SoilSprings.Under(model, loads, analysis.Settings, log, analysis.Cancellation),
            loads,
            analysis.Settings,
            log,
            analysis.Cancellation
        );
        (double Sway, double GammaZ) Change(Axis axis)
        {
            var coarse = stability.Worst(axis);
            var fine = new GammaZ(finer, model.Blocks.FirstOrDefault(block => block.Name == coarse.Block.Name, model.Blocks[0]), axis);
            return (
                Relative(coarse.DesignSway(coarse.Block.Top), fine.DesignSway(fine.Block.Top)),
                Relative(coarse.Worst?.GammaZ - 1, fine.Worst?.GammaZ - 1)
            );
        }

        var (x, y) = (Change(Axis.X), Change(Axis.Y));
        var worst = Math.Max(Math.Abs(x.Sway), Math.Abs(y.Sway));
        if (worst > LargestChange)
            analysis.Log.Warn("meshNotConverged", [], size, 100 * worst);
        else
            analysis.Log.Info("meshConverged", [], size, 100 * worst);
        return new()
        {
            MeshSize = size,
            RoofSwayChange = new() { X = x.Sway, Y = y.Sway },
            GammaZChange = new() { X = x.GammaZ, Y = y.GammaZ },
        };
    }

    private static double Relative(double? coarse, double? fine) =>
        coarse is { } first && fine is > 0 and { } second ? (second - first) / second : 0;
}
