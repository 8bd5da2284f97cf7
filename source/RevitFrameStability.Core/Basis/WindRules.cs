using RevitFrameStability.Codes.En1991;
using RevitFrameStability.Codes.Nbr6123;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis;

/// <summary>The static wind of the standard in use.</summary>
internal sealed class WindRules(WindSettings settings, ActionRules rules, RunLog log)
{
    /// <summary>A fraction of the face.</summary>
    public double Eccentricity =>
        log.Setting("wind.eccentricity", settings.Eccentricity, rules.IsEurocode ? WindCoefficients.Eccentricity : StaticWind.Eccentricity);

    public LowestHalfStorey LowestHalfStorey => log.Setting("wind.lowestHalfStorey", settings.LowestHalfStorey, LowestHalfStorey.Ground);

    /// <summary>In kPa with its drag, as a function of height.</summary>
    public Func<double, double> Pressure(Axis axis, WindFloor outline) =>
        rules.IsEurocode ? EurocodeWind.Pressure(axis, outline, settings, rules, log) : NbrWind.Pressure(axis, outline, settings, log);
}
