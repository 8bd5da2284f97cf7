using RevitFrameStability.Codes.En1990;
using RevitFrameStability.Codes.En1992;
using RevitFrameStability.Codes.Nbr6118;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis;

/// <summary>How the standard in use judges sway.</summary>
internal sealed class StabilityRules(CheckSettings settings, RunLog log)
{
    /// <summary>The Eurocodes leave the limits to the client. These are the customary ones, for the characteristic wind.</summary>
    private const double CustomaryRoof = 500, CustomaryStorey = 300;

    /// <summary>In seconds. NBR 6123 asks for the dynamic wind past it.</summary>
    private const double ResonantPeriod = 1;

    public SwayEffects SwayEffects => log.Setting("swayEffects", settings.SwayEffects, SwayEffects.Analysis);

    /// <summary>A limit that is only customary cannot fail a building.</summary>
    public Severity OverSwayLimit => IsEurocode ? Severity.Warning : Severity.Error;

    public Phrase SourceOfSwayLimits => new(IsEurocode ? "limit.customary" : "limit.nbr");

    /// <summary>EN 1992-1-1 H.1.2 lets walls keep their default stiffness only while they stay uncracked.</summary>
    public bool SoftensCrackedWalls => IsEurocode && settings.Stiffness.Walls is null;

    /// <summary>NBR 6118 15.7.3 does not let light columns under four storeys simply take their default stiffness.</summary>
    public bool SoftensLightColumns => !IsEurocode && settings.Stiffness.Columns is null;

    private bool IsEurocode => settings.Standard == Standard.Eurocode;

    /// <summary>Under the frequent wind.</summary>
    public double RoofLimit(double height) => IsEurocode ? CombinationRules.Wind.Psi1 * height / CustomaryRoof : SwayLimits.Roof(height);

    /// <summary>Under the frequent wind.</summary>
    public double StoreyLimit(double height) =>
        IsEurocode ? CombinationRules.Wind.Psi1 * height / CustomaryStorey : SwayLimits.Storey(height);

    /// <summary>The factor of NBR 6118 15.7.2 on horizontal actions. Null where it may not be used.</summary>
    public double? Amplification(double? gammaZ) =>
        IsEurocode
            ? null
            : GlobalStability.Amplification(gammaZ, log.Setting("gammaZFactor", settings.GammaZFactor, GlobalStability.AmplificationShare));

    /// <summary>EN 1992-1-1 5.8.2(6). Null under NBR 6118.</summary>
    public bool? SecondOrderIsNegligible(double? gammaZ) => IsEurocode ? GlobalSecondOrder.MayBeIgnored(gammaZ) : null;

    /// <summary>The Eurocodes have the dynamic response in their structural factor, and forces that are given are taken to hold it.</summary>
    public bool WindMayResonate(double period) =>
        !IsEurocode && period > ResonantPeriod && settings.Wind is not { ForcesX: not null, ForcesY: not null };
}
