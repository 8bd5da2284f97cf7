using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Stability;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Workflows;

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
        if (new FirstOrderRun(building, new(analysis.Settings, new()), analysis.Cancellation, meshScale: 0.5).Solve() is not { } finer)
            return null;
        var blocks = finer.Model.Blocks;
        (double Sway, double GammaZ) Change(Axis axis)
        {
            var coarse = stability.Worst(axis);
            var fine = new GammaZ(finer, blocks.FirstOrDefault(block => block.Name == coarse.Block.Name, blocks[0]), axis);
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
