using RevitFrameStability.Codes.En1992;
using RevitFrameStability.Codes.Nbr6118;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis.Members;

/// <summary>Reads an exposure class of either standard as the nearest of one.</summary>
internal static class ExposureClasses
{
    /// <summary>A class of NBR 6118 spans several of EN 1992-1-1, so it keeps its own table under either standard.</summary>
    public static double LeastFckMpa(Exposure exposure, Standard standard)
    {
        var isOfNbr = exposure is Exposure.Weak or Exposure.Moderate or Exposure.Strong or Exposure.VeryStrong;
        return isOfNbr || standard == Standard.Nbr ? NbrLeastSizes.FckMpa(InNbr(exposure)) : EcDetailing.LeastFckMpa(InEurocode(exposure));
    }

    public static int InNbr(Exposure exposure) =>
        exposure switch
        {
            Exposure.Weak or Exposure.X0 or Exposure.XC1 => 1,
            Exposure.Moderate or Exposure.XC2 or Exposure.XC3 or Exposure.XC4 => 2,
            Exposure.VeryStrong or Exposure.XD3 or Exposure.XS3 => 4,
            _ => 3,
        };

    public static ExposureClass InEurocode(Exposure exposure) =>
        exposure switch
        {
            Exposure.Weak => ExposureClass.XC1,
            Exposure.Moderate => ExposureClass.XC3,
            Exposure.Strong => ExposureClass.XS1,
            Exposure.VeryStrong => ExposureClass.XS3,
            _ => Enum.Parse<ExposureClass>(exposure.ToString()),
        };
}
