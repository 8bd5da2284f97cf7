using System.Collections.Concurrent;
using RevitFrameStability.Codes.Actions;
using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Seismic.Structure;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Design.Seismic.Standards;

/// <summary>A seismic standard with the settings of one run, and their defaults, applied.</summary>
internal abstract class SeismicCode(SeismicStandard standard, SeismicSettings settings, RunLog log)
{
    /// <summary>Every weight of a model asks for its share, which is listed only once.</summary>
    private readonly ConcurrentDictionary<(Occupancy, bool), double> _liveShares = new();

    public SeismicStandard Standard => standard;

    public SeismicSettings Settings => settings;

    public RunLog Log => log;

    /// <summary>The family whose moduli and combination factors go with this standard.</summary>
    public ActionRules Rules { get; } =
        new(standard == SeismicStandard.Nbr15421 ? Core.Settings.Standard.Nbr : Core.Settings.Standard.Eurocode);

    /// <summary>Each is run, and the worst counts.</summary>
    public abstract IReadOnlyList<SeismicAction> Actions { get; }

    /// <summary>Whether the standard asks for no seismic design at the site.</summary>
    public virtual bool IsExempt => false;

    /// <summary>A fraction of each floor's size across the force.</summary>
    public virtual double Eccentricity =>
        log.Setting("seismic.accidentalEccentricity", settings.AccidentalEccentricity, SeismicEffects.AccidentalEccentricity);

    public abstract (double Columns, double Beams, double Slabs, double Walls) CrackedStiffness { get; }

    public abstract SeismicClauses Clauses { get; }

    /// <summary>The periods over which accelerograms must reach the spectrum, as multiples of the fundamental one, and the share to reach.</summary>
    public abstract (double Shortest, double Longest, double Share) RecordFit { get; }

    /// <exception cref="InputRefusedException">The settings name something that the standard does not have.</exception>
    public static SeismicCode Of(CheckSettings all, SeismicSettings settings, RunLog log)
    {
        var ofFamily =
            all.Standard != Core.Settings.Standard.Eurocode ? SeismicStandard.Nbr15421
            : all.Annex == NationalAnnex.Portugal ? SeismicStandard.Eurocode8Portugal
            : SeismicStandard.Eurocode8;
        var standard = log.Setting("seismic.standard", settings.Standard, ofFamily);
        if (ForeignKeys(standard, settings) is [_, ..] keys)
            log.Warn("seismicSettingsUnused", [], SettingValue.Spell(standard), string.Join(", ", keys));
        return standard == SeismicStandard.Nbr15421 ? new NbrSeismicCode(settings, log) : new EurocodeSeismicCode(standard, settings, log);
    }

    public double LiveShareOfMass(Occupancy occupancy, bool isRoof) =>
        settings.LiveFraction
        ?? _liveShares.GetOrAdd((occupancy, isRoof), _ =>
            log.Setting("seismic.liveFraction", null, DefaultLiveShareOfMass(occupancy, isRoof))
        );

    /// <summary>The share of a live load in the P of θ.</summary>
    public abstract double LiveShareOfLoad(Occupancy occupancy);

    /// <summary>The vertical loads that act with the earthquake.</summary>
    /// <param name="cases">Those that exist.</param>
    /// <param name="withOverstrength">For a member that takes Ω0, and with it the vertical effect.</param>
    public abstract IEnumerable<LoadCombination> Gravity(IReadOnlyList<LoadCaseKey> cases, bool withOverstrength);

    /// <summary>Classifies a structure, reports its irregularities, and says how it is to be analysed.</summary>
    public abstract SeismicDesign Design(LateralLayout layout);

    /// <summary>The equivalent or lateral force on each floor.</summary>
    public abstract double[] StaticForces(LateralLayout layout, SeismicAction action, Axis axis, AxisFactors factors);

    /// <summary>The base shear to which the forces of a dynamic method are raised.</summary>
    public virtual double MinimumBaseShear(SwayingPart part, SeismicMethod method, double staticBaseShear) => 0;

    public abstract double Theta(double load, double designDrift, double shear, double height, AxisFactors factors);

    /// <summary>Adds what only this standard reports.</summary>
    public virtual SeismicResult Describe(SeismicResult result) => result;

    protected abstract double DefaultLiveShareOfMass(Occupancy occupancy, bool isRoof);

    protected static LoadCombination Combination(IReadOnlyList<LoadCaseKey> cases, double permanent, Func<Occupancy, double> live) =>
        new(Situation.Seismic, cases.Where(key => !key.IsLateral).Select(key => (key, key.Occupancy is { } use ? live(use) : permanent)));

    /// <summary>The rule for directions that was asked for, or 100/30 where it is <c>separate</c> and a clause forbids that.</summary>
    protected DirectionCombination Directions(string? forbiddingClause)
    {
        var asked = log.Setting("seismic.directions", settings.Directions, DirectionCombination.Percentage);
        if (asked != DirectionCombination.Separate || forbiddingClause is null)
            return asked;
        log.Warn("seismicDirectionsRefused", [], forbiddingClause);
        return DirectionCombination.Percentage;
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
                ]
                :
                [
                    ("zone", given.Zone),
                    ("detailing", given.Detailing),
                    ("specialWalls", given.SpecialWalls),
                    ("region", standard == SeismicStandard.Eurocode8 ? given.Region : null),
                ];
        return [.. keys.Where(item => item.Value is not null).Select(item => "seismic." + item.Key)];
    }
}
