using RevitFrameStability.Codes.En1992;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis.Members;

/// <summary>Reads an exposure class of either standard as the nearest of one.</summary>
internal static class ExposureClasses
{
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
