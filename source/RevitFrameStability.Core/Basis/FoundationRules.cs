using RevitFrameStability.Codes.Actions;
using RevitFrameStability.Codes.Foundations;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis;

/// <summary>What the standard in use asks of footings and tie beams.</summary>
internal sealed class FoundationRules(CheckSettings settings, RunLog log)
{
    private const double CustomaryTieShare = 0.1;

    /// <summary>On the weight that holds a footing down.</summary>
    public double HoldingFactor => SpreadFootings.HoldingFactor(IsEurocode);

    private bool IsEurocode => settings.Standard == Standard.Eurocode;

    /// <summary>EN 1998-1 5.8.2.</summary>
    public static bool TiesHaveLeastSizes(SeismicResult? seismic) => seismic is { Standard: not SeismicStandard.Nbr15421 };

    /// <summary>The force in a tie beam over the load of the footings that it joins.</summary>
    public double TieShare(SeismicResult? seismic)
    {
        var usual = CustomaryTieShare;
        if (seismic is { Standard: not SeismicStandard.Nbr15421 })
        {
            var ground = settings.Seismic?.Ground ?? SeismicChoices.DefaultGround;
            var peak = seismic.Spectra.Max(spectrum => spectrum.GroundAcceleration * spectrum.SoilFactor);
            usual = SeismicFoundations.TieShare(ground.ToString()[0], peak / SeismicEffects.Gravity);
        }

        return log.Setting("foundations.tieShare", settings.Foundations.TieShare, usual);
    }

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
