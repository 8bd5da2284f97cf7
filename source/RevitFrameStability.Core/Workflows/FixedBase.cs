using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Design.Seismic;
using RevitFrameStability.Core.Design.Stability;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Workflows;

/// <summary>Solves a building on soil springs again on rigid ground, to show what the soil changes.</summary>
internal static class FixedBase
{
    /// <returns>Null for a building that is on rigid ground already.</returns>
    public static FixedBaseResult? Of(BuildingAnalysis analysis)
    {
        if (analysis.Model.Soil is not { Settles: true })
            return null;

        // Its findings would be those of a building that is not the one checked.
        var basis = new DesignBasis(analysis.Settings, new());
        var onRock = analysis.Model with { Soil = null };
        var factorised = new FactorisedModel(onRock, basis, analysis.Ultimate.Stiffness, analysis.Cancellation);
        var rigid = new BuildingAnalysis(factorised, analysis.Loads, basis, analysis.Cancellation);
        double? GammaZAlong(Axis axis) =>
            new MainBlocks(rigid)
                .All.Select(block => new GammaZ(rigid, block, axis).Worst is { } worst ? worst.GammaZ : 1)
                .MaxBy(value => value ?? double.MaxValue);
        var modes = SeismicAssessment.Of(rigid).Modes;
        return new()
        {
            GammaZX = GammaZAlong(Axis.X),
            GammaZY = GammaZAlong(Axis.Y),
            Period = modes.Results.Max(mode => (double?)mode.Period),
        };
    }
}
