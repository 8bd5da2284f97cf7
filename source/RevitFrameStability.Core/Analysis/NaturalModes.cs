using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Solver.Dynamics;

namespace RevitFrameStability.Core.Analysis;

/// <summary>The modes of a whole model, the longest period first.</summary>
internal sealed class NaturalModes(IReadOnlyList<(ModalAnalysis Analysis, IReadOnlyList<Mode> Modes)> parts)
{
    private const int ModesInService = 6;
    private const int ModesDrawn = 3;

    /// <summary>The greater mass in service could make a period at most this many times that of the earthquake.</summary>
    private const double LongerInService = 1.25;

    private readonly List<Mode> _modes = [.. parts.SelectMany(part => part.Modes).OrderByDescending(mode => mode.Period)];

    public IReadOnlyList<ModeResult> Results =>
        _modes.ConvertAll(mode => new ModeResult
        {
            Period = mode.Period,
            MassX = MassShare(mode, 0),
            MassY = MassShare(mode, 1),
            MassTwist = MassShare(mode, 2),
        });

    /// <summary>With no earthquake to design for: gross sections, and the mass of the quasi-permanent loads.</summary>
    public static NaturalModes InService(BuildingAnalysis analysis)
    {
        var dynamics = DynamicsInService(analysis);
        var modes = dynamics.Lowest(ModesInService, analysis.Cancellation);
        WarnOfResonance(analysis, modes);
        return new([(dynamics, modes)]);
    }

    /// <summary>The modes of an earthquake are those of cracked sections, so the wind is judged on one more.</summary>
    public void WarnOfResonance(BuildingAnalysis analysis)
    {
        if (_modes is [var first, ..] && analysis.Basis.Stability.WindMayResonate(LongerInService * first.Period))
            WarnOfResonance(analysis, DynamicsInService(analysis).Lowest(1, analysis.Cancellation));
    }

    public IEnumerable<ViewShape> Shapes(AnalyticalModel model, Texts texts) =>
        _modes
            .Take(ModesDrawn)
            .Select(
                (mode, i) => ViewShapes.Of(model, ShapeKind.Mode, texts.Text("modeShape", i + 1, mode.Period), mode.Displacement)
            );

    private static ModalAnalysis DynamicsInService(BuildingAnalysis analysis)
    {
        var floors = FloorMass.Of(analysis.Model, analysis.Loads, (use, _) => analysis.Rules.Psi(use).Psi2);
        return new(
            analysis.Service.Linear,
            floors.Where(floor => floor.Floor.Elevation > analysis.Model.GroundElevation).SelectMany(floor => floor.Masses)
        );
    }

    private static void WarnOfResonance(BuildingAnalysis analysis, IReadOnlyList<Mode> modes)
    {
        if (modes is [var first, ..] && analysis.Basis.Stability.WindMayResonate(first.Period))
            analysis.Log.Warn("windMayResonate", [], first.Period);
    }

    private double MassShare(Mode mode, int direction) =>
        parts.Sum(part => part.Analysis.TotalMass[direction]) is > 0 and var total ? Math.Pow(mode.Participation[direction], 2) / total : 0;
}
