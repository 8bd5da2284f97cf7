using RevitFrameStability.Codes.Actions;
using RevitFrameStability.Codes.Nbr15421;
using RevitFrameStability.Core.Actions;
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

/// <summary>NBR 15421, 2006 and 2023.</summary>
internal sealed class NbrSeismicCode : SeismicCode
{
    private const double G = SeismicEffects.Gravity;

    /// <summary>Frames count as alone, for the approximate period, while walls take less than this share of the shear.</summary>
    private const double TokenWallShare = 0.05;

    private readonly SeismicSite _site;
    private readonly UseClass _use;
    private readonly string _title;

    public NbrSeismicCode(SeismicChoices chosen, RunLog log)
        : base(chosen, log)
    {
        var (settings, edition, category) = (chosen.Given, chosen.Edition, chosen.Importance);
        if (category == ImportanceClass.IV)
            throw new InputRefusedException(chosen.Texts.Text("seismicNoSuchUse"));
        var acceleration = settings is { ReferenceAcceleration: null, Zone: { } zone }
            ? SeismicSite.ZoneAcceleration(zone)
            : chosen.ReferenceAcceleration / G;
        var soil = (SoilClass)chosen.Ground;

        // A site with no acceleration at all is exempt like any other of zone 0, and its spectrum stays finite.
        _site = new(
            Math.Max(acceleration, 1e-9),
            soil,
            edition == SeismicEdition.Year2006 ? Nbr15421Edition.Of2006 : Nbr15421Edition.Of2023
        );
        (_use, _title) = (UseClass.Of((int)category + 1), $"NBR 15421:{SettingValue.Spell(edition)}");
        Zone = settings is { ReferenceAcceleration: null, Zone: { } given } ? given : Math.Max(_site.Zone, settings.Zone ?? 0);
        Clauses = new(Clause("10.1"), Clause("9.5"), Clause("9.6"), Clause("9.7"), Clause("11"));
        Actions =
        [
            new(
                _title,
                _site.Ag * G,
                _site.Ca,
                Elastic,
                (period, r) => Elastic(period) * _use.Importance / r,
                Zone > 1 ? _use.DriftLimit : null
            ),
        ];
        if (_site.IsBeyondTables)
            log.Warn("seismicBeyondTables", [], _site.Ag, _site.Ca, _site.Cv);
        if (Zone <= 1)
            log.Info($"seismicZone{Zone}", [], Clause("7.3"));
    }

    public override IReadOnlyList<SeismicAction> Actions { get; }

    public override SeismicClauses Clauses { get; }

    public override bool IsExempt => Zone == 0;

    public override double Eccentricity => Zone > 1 ? base.Eccentricity : 0;

    public override (double Shortest, double Longest, double Share) RecordFit => (0.2, 1.5, 1);

    private int Zone { get; }

    private SeismicCategory Category => SeismicSite.CategoryOf(Zone);

    public override double LiveShareOfLoad(Occupancy occupancy) => 1;

    public override IEnumerable<LoadCombination> Gravity(IReadOnlyList<LoadCaseKey> cases, bool withOverstrength)
    {
        var vertical = withOverstrength ? _site.VerticalEffect : 0;
        yield return Combination(cases, Rules.Seismic.PermanentUnfavourable + vertical, use =>
            Rules.Seismic.Variable * Rules.Psi(use).Psi0
        );
        yield return Combination(cases, Rules.Seismic.PermanentFavourable - vertical, _ => 0);
    }

    public override SeismicDesign Design(LateralLayout layout, BuildingAnalysis analysis)
    {
        var found = new NbrIrregularities(layout, Category, _title, Chosen.HeedsInfill, Log, Chosen.Texts);
        var factors = Enum.GetValues<Axis>().ToDictionary(axis => axis, axis => FactorsOf(layout, axis));
        return new()
        {
            Factors = factors,
            Verdict = factors.Values.Any(along => along.IsOverstated) ? Verdict.Fail : Verdict.Pass,
            Method = Zone > 1 ? Log.Setting("seismic.method", Settings.Method, SeismicMethod.Modal) : SeismicMethod.LateralForce,
            Directions =
                Zone > 1 ? Directions(found.IsSkew && Category == SeismicCategory.C ? Clause("8.5") : null) : DirectionCombination.Separate,
            RegularInPlan = found.RegularInPlan,
            RegularInElevation = found.RegularInElevation,
            Diaphragms = found.Diaphragms,
            Irregularities = found.All,
            ChecksCorners = found.IsTorsional,
            AmplifiesTorsion = found.IsTorsional && Category == SeismicCategory.C,
            Overstrong = found.Overstrong,
        };
    }

    public override double[] StaticForces(LateralLayout layout, SeismicAction action, Axis axis, AxisFactors factors)
    {
        var part = layout.Part;
        var weights = Array.ConvertAll(part.Masses, mass => mass * G);
        if (Zone <= 1)
            return Array.ConvertAll(weights, weight => Zone * EquivalentForces.MinimumCoefficient * weight);

        var approximate = EquivalentForces.ApproximatePeriod(
            part.Height,
            factors.System == SeismicSystem.Frames && layout.WallShare(axis) < TokenWallShare
        );
        var period = EquivalentForces.CappedPeriod(part.Period(axis), approximate, Zone);
        var coefficient = EquivalentForces.ResponseCoefficient(_site, period, factors.Behaviour, _use.Importance);
        return EquivalentForces.FloorForces(coefficient, weights, part.Heights, EquivalentForces.DistributionExponent(period));
    }

    public override double MinimumBaseShear(SwayingPart part, SeismicMethod method, double staticBaseShear) =>
        method switch
        {
            SeismicMethod.Modal => EquivalentForces.MinimumSpectralShare * staticBaseShear,
            SeismicMethod.TimeHistory => EquivalentForces.MinimumCoefficient * part.Weight,
            _ => 0,
        };

    public override double Theta(double load, double designDrift, double shear, double height, AxisFactors factors) =>
        DriftRules.StabilityCoefficient(load, designDrift, shear, height, Zone > 1 ? factors.Displacement * _use.Importance : 1);

    public override SeismicResult Describe(SeismicResult result) => result with { Zone = Zone, Category = Category.ToString() };

    protected override double DefaultLiveShareOfMass(Occupancy occupancy, bool isRoof) =>
        occupancy is Occupancy.Storage or Occupancy.Parking ? EquivalentForces.StoredLoadShare : 0;

    private string Clause(string number) => $"{_title}, {number}";

    private double Elastic(double period) => _site.Spectrum(period) * G;

    private AxisFactors FactorsOf(LateralLayout layout, Axis axis)
    {
        var found = SystemAsDrawn(layout, axis);
        var kind = Settings.System is null or SeismicSystem.TorsionallyFlexible
            ? found
            : Enum.Parse<SystemKind>(Settings.System.Value.ToString());
        var named = Enum.Parse<SeismicSystem>(kind.ToString());
        if (Zone <= 1)
            return new(named, 1, 1, 1);

        var system = CoefficientsOf(kind);
        if (Chosen.Detailing != SeismicDetailing.Ordinary || HasSpecialWalls(kind))
            Log.Warn("seismicDetailingUnchecked", []);
        Log.Setting("seismic.system", Settings.System, named);
        var r = Log.Setting("seismic.behaviourFactor", Settings.BehaviourFactor, system.R);

        // An R above the table's lowers the forces, and must not lower the displacements with them.
        var cd = system.Cd * Math.Max(1, r / system.R);
        return new(named, r, r / _use.Importance, DriftRules.DesignDisplacement(1, cd, _use.Importance))
        {
            Overstrength = system.Overstrength,
            ThetaLimit = DriftRules.StabilityLimit(cd),
            IsOverstated = RejectAbove(r, CoefficientsOf(found).R, axis, Enum.Parse<SeismicSystem>(found.ToString()), Clause("8.2.2")),
        };
    }

    /// <summary>8.2: where the system changes with height, the least favourable counts.</summary>
    private SystemKind SystemAsDrawn(LateralLayout layout, Axis axis)
    {
        if (layout.IsTopHeavy() || layout.StandsOnCantilevers(axis))
            return SystemKind.InvertedPendulum;
        var kinds = layout.WallSharesUpwards(axis).ConvertAll(ResistingSystem.Classify);
        return Zone <= 1 ? kinds[0] : kinds.MinBy(kind => CoefficientsOf(kind).R);
    }

    private ResistingSystem CoefficientsOf(SystemKind kind) => ResistingSystem.Of(kind, (Detailing)Chosen.Detailing, HasSpecialWalls(kind));

    private bool HasSpecialWalls(SystemKind kind) => kind is SystemKind.Dual or SystemKind.Walls && Chosen.SpecialWalls;
}
