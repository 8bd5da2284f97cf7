using RevitFrameStability.Codes.Foundations;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis;

/// <summary>What the standard in use asks of footings and tie beams.</summary>
internal sealed class FoundationRules(CheckSettings settings, RunLog log)
{
    /// <summary>On the weight that holds a footing down.</summary>
    public double HoldingFactor => SpreadFootings.HoldingFactor(IsEurocode);

    private bool IsEurocode => settings.Standard == Standard.Eurocode;

    public double RigidThickness(double overhang) => SpreadFootings.RigidThickness(overhang, IsEurocode);

    /// <summary>On the effects of an earthquake.</summary>
    public double Overstrength(SeismicResult seismic) =>
        log.Setting(
            "foundations.overstrength",
            settings.Foundations.Overstrength,
            seismic.Standard == SeismicStandard.Nbr15421
                ? 1
                : SeismicFoundations.Overstrength(Math.Max(seismic.X.BehaviourFactor, seismic.Y.BehaviourFactor))
        );
}
