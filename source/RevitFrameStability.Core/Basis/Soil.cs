using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Basis;

/// <summary>The soil of the settings. A default is listed only once it is used.</summary>
internal sealed class Soil(FoundationSettings settings, RunLog log)
{
    /// <summary>kPa: a firm clay or a medium sand.</summary>
    private const double DefaultPressure = 150;

    private const double SeismicRise = 2;

    /// <summary>Per metre: the allowable pressure is a third of that which settles a footing by 25 mm.</summary>
    private const double ModulusPerPressure = 120;

    /// <summary>In kN/m³, under a footing that turns on rigid ground. It is that of the default soil, whatever pressure is given.</summary>
    public const double RockingModulus = ModulusPerPressure * DefaultPressure;

    /// <summary>In kN/m³, under a raft. The frame itself stands on springs only where it is given.</summary>
    public double SubgradeModulus => settings.SubgradeModulus ?? ModulusPerPressure * Allowable(DesignSituation.Persistent);

    public bool PressureIsAssumed => settings.AllowablePressure is null;

    /// <summary>Radians.</summary>
    public double FrictionAngle => Solids.Radians(log.Setting("foundations.frictionAngle", settings.FrictionAngle, 30));

    /// <summary>kN/m³.</summary>
    public double UnitWeight => log.Setting("foundations.soilWeight", settings.SoilWeight, 19);

    /// <summary>In kPa, on the ground behind a retaining wall.</summary>
    public double Surcharge => log.Setting("foundations.surcharge", settings.Surcharge, 10);

    public double Allowable(DesignSituation situation) =>
        situation == DesignSituation.Seismic
            ? log.Setting("foundations.seismicPressure", settings.SeismicPressure, SeismicRise * Allowable(DesignSituation.Persistent))
            : log.Setting("foundations.allowablePressure", settings.AllowablePressure, DefaultPressure);
}
