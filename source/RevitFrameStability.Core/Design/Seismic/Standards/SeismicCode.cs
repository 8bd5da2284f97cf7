using System.Collections.Concurrent;
using RevitFrameStability.Codes.Actions;
using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Seismic.Structure;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Design.Seismic.Standards;

/// <summary>A seismic standard with the settings of one run, and their defaults, applied.</summary>
internal abstract class SeismicCode(SeismicChoices chosen, RunLog log)
{
    /// <summary>A behaviour factor is shown, and so typed, to two decimals.</summary>
    private const double FactorRounding = 0.0051;

    /// <summary>Every weight of a model asks for its share, which is listed only once.</summary>
    private readonly ConcurrentDictionary<(Occupancy, bool), double> _liveShares = new();

    public SeismicChoices Chosen => chosen;

    public SeismicStandard Standard => chosen.Standard;

    public SeismicSettings Settings => chosen.Given;

    public RunLog Log => log;

    /// <summary>The family whose moduli and combination factors go with this standard.</summary>
    public ActionRules Rules { get; } = chosen.Rules;

    /// <summary>Each is run, and the worst counts.</summary>
    public abstract IReadOnlyList<SeismicAction> Actions { get; }

    /// <summary>Whether the standard asks for no seismic design at the site.</summary>
    public virtual bool IsExempt => false;

    /// <summary>A fraction of each floor's size across the force.</summary>
    public virtual double Eccentricity => chosen.Eccentricity;

    public abstract SeismicClauses Clauses { get; }

    /// <summary>The periods over which accelerograms must reach the spectrum, as multiples of the fundamental one, and the share to reach.</summary>
    public abstract (double Shortest, double Longest, double Share) RecordFit { get; }

    /// <exception cref="InputRefusedException">The settings name something that the standard does not have.</exception>
    public static SeismicCode Of(SeismicChoices chosen, RunLog log) =>
        chosen.Standard == SeismicStandard.Nbr15421 ? new NbrSeismicCode(chosen, log) : new EurocodeSeismicCode(chosen, log);

    public double LiveShareOfMass(Occupancy occupancy, bool isRoof) =>
        Settings.LiveFraction
        ?? _liveShares.GetOrAdd((occupancy, isRoof), _ =>
            log.Setting("seismic.liveFraction", null, DefaultLiveShareOfMass(occupancy, isRoof))
        );

    /// <summary>The share of a live load in the P of θ.</summary>
    public abstract double LiveShareOfLoad(Occupancy occupancy);

    /// <summary>The vertical loads that act with the earthquake.</summary>
    /// <param name="cases">Those that exist.</param>
    /// <param name="withOverstrength">For a member that takes the vertical effect, and Ω0 where the standard has one.</param>
    public abstract IEnumerable<LoadCombination> Gravity(IReadOnlyList<LoadCaseKey> cases, bool withOverstrength);

    /// <summary>Classifies a structure, reports its irregularities, and says how it is to be analysed.</summary>
    public abstract SeismicDesign Design(LateralLayout layout, BuildingAnalysis analysis);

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

    /// <summary>A factor above the standard's is used as it is asked for, and the building is not accepted on it.</summary>
    /// <param name="found">The system of the structure as it is drawn.</param>
    /// <returns>Whether it is above.</returns>
    protected bool RejectAbove(double used, double allowed, Axis axis, SeismicSystem found, string clause)
    {
        if (IsExempt || used <= allowed + FactorRounding)
            return false;
        if (Settings is { BehaviourFactor: null, System: { } named })
            log.Fail("seismicSystemRaisesFactor", [], used, allowed, axis, clause, SettingValue.Spell(named), SettingValue.Spell(found));
        else
            log.Fail("seismicFactorAboveTable", [], used, allowed, axis, clause);
        return true;
    }

    /// <summary>The rule for directions that was asked for, or 100/30 where it is <c>separate</c> and a clause forbids that.</summary>
    protected DirectionCombination Directions(string? forbiddingClause)
    {
        var asked = chosen.Directions;
        if (asked != DirectionCombination.Separate || forbiddingClause is null)
            return asked;
        log.Warn("seismicDirectionsRefused", [], forbiddingClause);
        return DirectionCombination.Percentage;
    }
}
