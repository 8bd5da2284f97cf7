using RevitFrameStability.Codes.Actions;
using RevitFrameStability.Codes.En1998;
using RevitFrameStability.Codes.Nbr15421;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis;

/// <summary>
/// The seismic standard of a run, and the defaults that do not depend on the structure. Those that do, such as its system and its
/// behaviour factor, are listed by the standard as it classifies the structure.
/// </summary>
internal sealed class SeismicChoices
{
    /// <summary>Soft ground, where the settings give none.</summary>
    public const SeismicGround DefaultGround = SeismicGround.D;

    private readonly RunLog _log;

    public SeismicChoices(CheckSettings all, SeismicSettings given, RunLog log)
    {
        var ofFamily =
            all.Standard != Settings.Standard.Eurocode ? SeismicStandard.Nbr15421
            : all.Annex == NationalAnnex.Portugal ? SeismicStandard.Eurocode8Portugal
            : SeismicStandard.Eurocode8;
        (Given, _log, Standard) = (given, log, log.Setting("seismic.standard", given.Standard, ofFamily));
        Texts = all.Texts();
        MixesFamilies = IsNbr != (ofFamily == SeismicStandard.Nbr15421);
        LeastShaking.Require(Standard, given, log);
        if (ForeignKeys(Standard, given) is [_, ..] keys)
            log.Warn("seismicSettingsUnused", [], SettingValue.Spell(Standard), string.Join(", ", keys));
    }

    public Texts Texts { get; }

    public SeismicSettings Given { get; }

    public SeismicStandard Standard { get; }

    /// <summary>The earthquake is to one family of standards, and the rest of the run to the other.</summary>
    public bool MixesFamilies { get; }

    /// <summary>The family whose moduli and combination factors go with the standard.</summary>
    public ActionRules Rules => new(IsNbr ? Settings.Standard.Nbr : Settings.Standard.Eurocode);

    public SeismicEdition Edition => _log.Setting("seismic.edition", Given.Edition, SeismicEdition.Year2023);

    public bool IsForAssembly { get; init; }

    /// <summary>That of an ordinary building, or the next one up for a place of assembly.</summary>
    public ImportanceClass Importance =>
        _log.Setting(
            "seismic.importanceClass",
            Given.ImportanceClass,
            (IsNbr, IsForAssembly) switch
            {
                (true, false) => ImportanceClass.I,
                (false, true) => ImportanceClass.III,
                _ => ImportanceClass.II,
            }
        );

    /// <summary>Masonry stiffens the frames that it fills, unless the settings say that it stands clear of them.</summary>
    public bool HeedsInfill => Given.Partitions != PartitionKind.Isolated;

    public SeismicGround Ground => _log.Setting("seismic.ground", Given.Ground, DefaultGround);

    /// <summary>In m/s². The default is the greatest on the national map.</summary>
    public double ReferenceAcceleration =>
        _log.Setting(
            "seismic.referenceAcceleration",
            Given.ReferenceAcceleration,
            IsNbr ? SeismicSite.TabulatedLimit * SeismicEffects.Gravity : NationalSeismicAction.PortugueseZones.Values.Max()
        );

    /// <summary>
    /// Of action type 2 beside type 1, where it is not given. Portugal maps the two apart, so the first says nothing of the second,
    /// unless it is zero and rules the earthquake out.
    /// </summary>
    public double AccelerationOfSecondType =>
        _log.Setting(
            "seismic.referenceAccelerationType2",
            null,
            Standard == SeismicStandard.Eurocode8Portugal && Given.ReferenceAcceleration != 0
                ? Math.Max(Given.ReferenceAcceleration ?? 0, NationalSeismicAction.WorstMainlandType2)
                : ReferenceAcceleration
        );

    public PortugueseRegion Region =>
        Standard == SeismicStandard.Eurocode8Portugal
            ? _log.Setting("seismic.region", Given.Region, PortugueseRegion.Mainland)
            : PortugueseRegion.Mainland;

    public PartitionKind Partitions => _log.Setting("seismic.partitions", Given.Partitions, PartitionKind.Brittle);

    public SeismicDetailing Detailing => _log.Setting("seismic.detailing", Given.Detailing, SeismicDetailing.Ordinary);

    public bool SpecialWalls => _log.Setting("seismic.specialWalls", Given.SpecialWalls, false);

    public SteelDuctility SteelClass => _log.Setting("seismic.steelClass", Given.SteelClass, SteelDuctility.B);

    public DirectionCombination Directions => _log.Setting("seismic.directions", Given.Directions, DirectionCombination.Percentage);

    public ModalCombination ModalCombination => _log.Setting("seismic.modalCombination", Given.ModalCombination, ModalCombination.Cqc);

    /// <summary>A fraction of each floor's size across the force.</summary>
    public double Eccentricity =>
        _log.Setting("seismic.accidentalEccentricity", Given.AccidentalEccentricity, SeismicEffects.AccidentalEccentricity);

    /// <summary>EN 1998-1 4.3.3.3.1(5): enough modes, down to a short period, may stand for the share of the mass.</summary>
    public bool AcceptsCountOfModes => !IsNbr;

    private bool IsNbr => Standard == SeismicStandard.Nbr15421;

    /// <summary>The defaults are those of NBR 6118 15.7.3, or the half of EN 1998-1 4.3.1(7).</summary>
    /// <param name="kinds">Those in the model: no default is listed for another.</param>
    /// <param name="beamTorsion">The factor of the stability analysis.</param>
    public Stiffness Cracked(IReadOnlySet<ElementKind> kinds, double beamTorsion)
    {
        const double half = 0.5;
        var given = Given.Stiffness;
        double Factor(ElementKind kind, string key, double? value, double fallback) =>
            kinds.Contains(kind) ? _log.Setting("seismic.stiffness." + key, value, fallback) : value ?? fallback;
        return new(
            GlobalModulus.Secant,
            Factor(ElementKind.Column, "columns", given.Columns, IsNbr ? Stiffness.OfUprights : half),
            Factor(ElementKind.Beam, "beams", given.Beams, IsNbr ? Stiffness.OfBeams : half),
            Factor(ElementKind.Slab, "slabs", given.Slabs, IsNbr ? Stiffness.OfSlabs : half),
            Factor(ElementKind.Wall, "walls", given.Walls, IsNbr ? Stiffness.OfUprights : half),
            Factor(ElementKind.Beam, "beamTorsion", given.BeamTorsion, beamTorsion),
            _log.Setting("seismic.stiffness.reduceAxial", given.ReduceAxial, false)
        );
    }

    /// <summary>The site and the detailing of another standard, which whoever gave them expects to count.</summary>
    private static List<string> ForeignKeys(SeismicStandard standard, SeismicSettings given)
    {
        (string Key, object? Value)[] keys =
            standard == SeismicStandard.Nbr15421
                ?
                [
                    ("zoneType1", given.ZoneType1),
                    ("zoneType2", given.ZoneType2),
                    ("referenceAccelerationType2", given.ReferenceAccelerationType2),
                    ("region", given.Region),
                    ("ductility", given.Ductility),
                    ("actionType", given.ActionType),
                    ("steelClass", given.SteelClass),
                    ("partitions", given.Partitions),
                ]
                :
                [
                    ("edition", given.Edition),
                    ("zone", given.Zone),
                    ("detailing", given.Detailing),
                    ("specialWalls", given.SpecialWalls),
                    ("region", standard == SeismicStandard.Eurocode8 ? given.Region : null),
                ];
        return [.. keys.Where(item => item.Value is not null).Select(item => "seismic." + item.Key)];
    }
}
