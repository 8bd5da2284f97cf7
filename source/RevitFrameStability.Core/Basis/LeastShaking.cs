using RevitFrameStability.Codes.Actions;
using RevitFrameStability.Codes.En1998;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis;

/// <summary>Maps give accelerations in g, and one that is typed so makes the earthquake ten times too weak.</summary>
internal static class LeastShaking
{
    /// <summary>In m/s²: just under 0.025 g, the least on the map of NBR 15421.</summary>
    private const double OfNbr = 0.24;

    /// <summary>In m/s²: 0.04 g, under which EN 1998-1 3.2.1(5) need not be observed.</summary>
    private const double OfEurocode = 0.39;

    /// <summary>Withholds the pass where an acceleration is less than any for which the standard asks for a check.</summary>
    public static void Require(SeismicStandard standard, SeismicSettings given, RunLog log)
    {
        var least = standard switch
        {
            SeismicStandard.Nbr15421 => OfNbr,
            SeismicStandard.Eurocode8Portugal => NationalSeismicAction.PortugueseZones.Values.Min(),
            _ => OfEurocode,
        };
        void Check(string key, double? acceleration)
        {
            if (acceleration > 0 && acceleration < least)
                log.Incomplete("accelerationInG", [], key, acceleration, acceleration * SeismicEffects.Gravity, least);
        }

        Check("seismic.referenceAcceleration", given.ReferenceAcceleration);
        Check("seismic.referenceAccelerationType2", given.ReferenceAccelerationType2);
    }
}
