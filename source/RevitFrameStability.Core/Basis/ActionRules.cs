using RevitFrameStability.Codes.Actions;
using RevitFrameStability.Codes.En1990;
using RevitFrameStability.Codes.En1991;
using RevitFrameStability.Codes.Nbr6120;
using RevitFrameStability.Codes.Nbr8681;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis;

/// <summary>The loads and factors of the family of standards in use.</summary>
internal sealed record ActionRules(Standard Standard, NationalAnnex Annex = NationalAnnex.Recommended)
{
    public const Standard DefaultStandard = Standard.Nbr;

    public bool IsEurocode => Standard == Standard.Eurocode;

    public NationalActions National => Annex == NationalAnnex.Portugal ? NationalActions.Portugal : NationalActions.Recommended;

    public PartialFactors Ultimate => IsEurocode ? CombinationRules.Persistent : ActionFactors.Normal;

    /// <summary>Null where the ultimate combinations serve: NBR 8681 gives all parts of a permanent action one factor.</summary>
    public PartialFactors? Equilibrium => IsEurocode ? CombinationRules.Equilibrium : null;

    /// <summary>NBR 6118 waives patterns of a light imposed load. EN 1992-1-1 5.1.3 always asks for them.</summary>
    public bool MayWaivePatterns => !IsEurocode;

    public PartialFactors Seismic => IsEurocode ? CombinationRules.Seismic : ActionFactors.Exceptional;

    public CombinationFactors WindPsi => IsEurocode ? CombinationRules.Wind : ActionFactors.Wind;

    /// <summary>EN 1990 table A1.2(B), note 3: self-weight and finishes take the same factor at once.</summary>
    public bool WeightsAreOneSource => IsEurocode;

    /// <summary>NBR 6118 factors the lean as an action. In EN 1992 it is a geometry, on which the design loads act.</summary>
    public bool LeanIsGeometry => IsEurocode;

    public static ActionRules Of(CheckSettings settings, RunLog log)
    {
        var standard = log.Setting("standard", settings.Standard, DefaultStandard);
        return standard == Standard.Eurocode
            ? new(standard, log.Setting("annex", settings.Annex, NationalAnnex.Recommended))
            : new(standard);
    }

    /// <summary>Characteristic, in kPa.</summary>
    public double ImposedLoad(Occupancy occupancy) =>
        IsEurocode ? National.ImposedLoads[CategoryOf(occupancy)] : ImposedLoads.Uniform(UseOf(occupancy));

    public CombinationFactors Psi(Occupancy occupancy) =>
        IsEurocode ? CombinationRules.Imposed(CategoryOf(occupancy)) : ActionFactors.Imposed(UseOf(occupancy));

    public static UseCategory CategoryOf(Occupancy occupancy) =>
        occupancy switch
        {
            Occupancy.Residential => UseCategory.A,
            Occupancy.Office => UseCategory.B,
            Occupancy.Assembly => UseCategory.C,
            Occupancy.Retail => UseCategory.D,
            Occupancy.Storage => UseCategory.E,
            Occupancy.Parking => UseCategory.F,
            Occupancy.Roof => UseCategory.H,
            _ => throw new ArgumentOutOfRangeException(nameof(occupancy)),
        };

    private static FloorUse UseOf(Occupancy occupancy) =>
        occupancy switch
        {
            Occupancy.Residential => FloorUse.Dwelling,
            Occupancy.Office => FloorUse.Office,
            Occupancy.Assembly => FloorUse.Assembly,
            Occupancy.Retail => FloorUse.Shop,
            Occupancy.Storage => FloorUse.Store,
            Occupancy.Parking => FloorUse.Garage,
            Occupancy.Roof => FloorUse.Roof,
            _ => throw new ArgumentOutOfRangeException(nameof(occupancy)),
        };
}
