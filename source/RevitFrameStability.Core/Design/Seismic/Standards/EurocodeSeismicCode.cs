using System.Globalization;
using RevitFrameStability.Codes.En1998;
using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Ductility;
using RevitFrameStability.Core.Design.Seismic.Structure;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Design.Seismic.Standards;

/// <summary>EN 1998-1:2004, with its recommended values or the Portuguese annex.</summary>
internal sealed class EurocodeSeismicCode : SeismicCode
{
    public const string Title = "EN 1998-1:2004";

    private readonly Dictionary<SeismicAction, ResponseSpectrum> _spectra = [];

    /// <summary>The greatest avg of the actions, m/s².</summary>
    private readonly double _vertical;

    public EurocodeSeismicCode(SeismicChoices chosen, RunLog log)
        : base(chosen, log)
    {
        var isPortuguese = chosen.Standard == SeismicStandard.Eurocode8Portugal;
        var (region, importance, ground) = (chosen.Region, (int)chosen.Importance, (GroundType)chosen.Ground);
        var damageLimit = SeismicVerification.DamageLimit((NonStructuralElements)chosen.Partitions);
        foreach (var type in ActionTypes(region))
        {
            var annex = (isPortuguese, type) switch
            {
                (false, 1) => NationalSeismicAction.RecommendedType1,
                (false, _) => NationalSeismicAction.RecommendedType2,
                (true, 1) => NationalSeismicAction.PortugalType1,
                _ => region == PortugueseRegion.Azores ? NationalSeismicAction.AzoresType2 : NationalSeismicAction.PortugalType2,
            };
            var spectrum = annex.Spectrum(ReferenceAcceleration(type), importance + 1, ground);
            _spectra[
                new(
                    $"EN 1998-1 ({type})",
                    spectrum.Ag,
                    spectrum.S,
                    spectrum.Elastic,
                    spectrum.Design,
                    damageLimit / annex.DamageReduction[importance]
                )
            ] = spectrum;
            _vertical = Math.Max(_vertical, annex.VerticalRatio * spectrum.Ag);
        }

        Actions = [.. _spectra.Keys.Where(action => action.GroundAcceleration > 0).DefaultIfEmpty(_spectra.Keys.First())];
        if (IsExempt)
            log.Info("seismicNoAcceleration", []);
    }

    public override IReadOnlyList<SeismicAction> Actions { get; }

    public override bool IsExempt => Actions[0].GroundAcceleration == 0;

    public override SeismicClauses Clauses { get; } =
        new(Clause("4.3.3.3"), Clause("4.4.3.2"), Clause("4.4.2.2"), Clause("4.4.2.4"), Clause("3.2.3.1.2"));

    public override (double Shortest, double Longest, double Share) RecordFit => (0.2, 2, 0.9);

    public override double LiveShareOfLoad(Occupancy occupancy) => Math.Max(Rules.Psi(occupancy).Psi2, Settings.LiveFraction ?? 0);

    public override IEnumerable<LoadCombination> Gravity(IReadOnlyList<LoadCaseKey> cases, bool withOverstrength)
    {
        var vertical = VerticalComponent.ShareOfWeight(_vertical);
        double[] factors = withOverstrength ? [1 + vertical, 1 - vertical] : [1];
        return factors.Select(factor =>
            Combination(cases, factor * Rules.Seismic.PermanentUnfavourable, use => factor * Rules.Psi(use).Psi2)
        );
    }

    public override SeismicDesign Design(LateralLayout layout, BuildingAnalysis analysis)
    {
        var part = layout.Part;
        var regularity = new EurocodeRegularity(layout, Chosen.HeedsInfill, Log, Chosen.Texts);
        var (ductility, isUnjustified) = DuctilityClassOf(layout);
        var systems = new EurocodeSystems(layout, regularity, ductility, () =>
            analysis.Ultimate.Combine(Gravity(analysis.Ultimate.Keys, withOverstrength: false).Single())
        );
        var axes = Enum.GetValues<Axis>().ToDictionary(axis => axis, axis => Classify(systems, axis));
        var (shaken, verdictOfVertical) = VerticalComponentOn(layout, analysis);
        var fails = isUnjustified || axes.Values.Any(axis => axis.IsOverstated);
        var hasWallsOnly = regularity.InPlan && axes.Values.All(axis => axis.Type == StructuralType.UncoupledWalls);
        return new()
        {
            Factors = axes.ToDictionary(
                axis => axis.Key,
                axis => new AxisFactors(
                    SystemOf(axis.Value.Type),
                    axis.Value.Behaviour,
                    axis.Value.Behaviour,
                    SeismicVerification.DesignDisplacement(1, axis.Value.Behaviour)
                )
                {
                    ThetaLimit = SeismicVerification.MaximumTheta,
                    AmplifiableTheta = SeismicVerification.AmplifiableTheta,
                }
            ),
            Verdict = verdictOfVertical == Verdict.Pass && fails ? Verdict.Fail : verdictOfVertical,
            Overstrong = shaken,
            Method = MethodFor(part, regularity.InElevation),
            Directions = Directions(hasWallsOnly ? null : Clause("4.3.3.5.1(8)")),
            RegularInPlan = regularity.InPlan,
            RegularInElevation = regularity.InElevation,
            Diaphragms = regularity.Diaphragms,
            Irregularities = regularity.All,
            Ductile = ductility == DuctilityClass.Medium ? DuctilityOf(layout, axes) : null,
        };
    }

    public override double[] StaticForces(LateralLayout layout, SeismicAction action, Axis axis, AxisFactors factors) =>
        LateralForceMethod.FloorForces(
            _spectra[action],
            factors.Behaviour,
            layout.Part.Period(axis),
            layout.Part.StoreyCount,
            layout.Part.Masses,
            layout.Part.Heights
        );

    public override double Theta(double load, double designDrift, double shear, double height, AxisFactors factors) =>
        SeismicVerification.Sensitivity(load, designDrift, shear, height);

    protected override double DefaultLiveShareOfMass(Occupancy occupancy, bool isRoof) =>
        SeismicVerification.OccupancyFactor(ActionRules.CategoryOf(occupancy), isRoof) * Rules.Psi(occupancy).Psi2;

    private static string Clause(string number) => $"{Title}, {number}";

    private static SeismicSystem SystemOf(StructuralType type) =>
        type switch
        {
            StructuralType.Frame => SeismicSystem.Frames,
            StructuralType.UncoupledWalls => SeismicSystem.Walls,
            StructuralType.TorsionallyFlexible => SeismicSystem.TorsionallyFlexible,
            StructuralType.InvertedPendulum => SeismicSystem.InvertedPendulum,
            _ => SeismicSystem.Dual,
        };

    private int[] ActionTypes(PortugueseRegion region)
    {
        if (Settings.ActionType is { } given)
            return [given];
        int[] types = region switch
        {
            PortugueseRegion.Madeira => [1],
            PortugueseRegion.Azores => [2],
            _ => [1, 2],
        };
        Log.Assume("seismic.actionType", string.Join(", ", types));
        return types;
    }

    private double ReferenceAcceleration(int type)
    {
        if (type == 2 && Settings.ReferenceAccelerationType2 is { } own)
            return own;
        if ((type == 1 ? Settings.ZoneType1 : Settings.ZoneType2) is { } zone && (type == 2 || Settings.ReferenceAcceleration is null))
        {
            return NationalSeismicAction.PortugueseZones.TryGetValue(zone.ToString(CultureInfo.InvariantCulture), out var ofZone)
                ? ofZone
                : throw new InputRefusedException(Chosen.Texts.Text("seismicNoSuchZone", type, zone));
        }

        var isOnlyType = Settings.ActionType is not null || Chosen.Region == PortugueseRegion.Azores;
        return type == 1 || isOnlyType ? Chosen.ReferenceAcceleration : Chosen.AccelerationOfSecondType;
    }

    /// <summary>5.1.1(2): the rules of class M do not cover flat-slab frames as primary members, so these get no ductility unasked.</summary>
    private (DuctilityClass Class, bool IsUnjustified) DuctilityClassOf(LateralLayout layout)
    {
        var (axis, share) = Enum.GetValues<Axis>()
            .Select(axis => (Axis: axis, Share: layout.BeamlessShare(axis)))
            .MaxBy(item => Math.Round(item.Share, 6));
        var isFlatSlab = share > BehaviourFactor.LeastFrameShare && !IsExempt;
        var isLow = Settings.BehaviourFactor is { } given ? given <= BehaviourFactor.Minimum : isFlatSlab;
        var ductility = Log.Setting("seismic.ductility", Settings.Ductility, isLow ? DuctilityClass.Low : DuctilityClass.Medium);
        var isUnjustified = isFlatSlab && ductility != DuctilityClass.Low && Settings.BehaviourFactor is not <= BehaviourFactor.Minimum;
        if (isUnjustified)
            Log.Fail("seismicFlatSlabDuctile", [], axis, 100 * share, Clause("5.1.1(2)"));
        else if (isFlatSlab && ductility == DuctilityClass.Low)
            Log.Info("seismicFlatSlab", [], axis, 100 * share, Clause("5.1.1(2)"));

        var strong = _spectra.Values.Where(spectrum => !SeismicVerification.IsLowSeismicity(spectrum.Ag, spectrum.S)).ToList();
        if (ductility == DuctilityClass.Low && strong.Count > 0)
            Log.Warn("seismicLowDuctility", [], strong.Max(spectrum => spectrum.Ag * spectrum.S), Clause("5.3.1"));
        return (ductility, isUnjustified);
    }

    private Classification Classify(EurocodeSystems systems, Axis axis)
    {
        var (found, allowed) = (systems.AsDrawn(axis), systems.AsDrawn(axis, heedsTwist: Settings.System is null));
        var taken = Settings.System is { } named ? systems.Named(named, axis) : found;
        Log.Setting("seismic.system", Settings.System, SystemOf(taken.Type));
        var q = Log.Setting("seismic.behaviourFactor", Settings.BehaviourFactor, taken.Behaviour);
        var isOverstated = RejectAbove(q, allowed.Behaviour, axis, SystemOf(allowed.Type), Clause("5.2.2.2"));

        // The torsional radius of a tall building is an estimate (4.2.3.2(8)), which the engineer may overrule.
        if (!isOverstated && !IsExempt && allowed != found && q > found.Behaviour)
            Log.Warn("seismicTwistOverruled", [], q, found.Behaviour, axis, Clause("5.2.2.2"));
        return new(taken.Type, q, q / taken.FailureMode, systems.WallShares(axis), isOverstated);
    }

    private (List<(string Id, Interval Span)> Members, Verdict Verdict) VerticalComponentOn(LateralLayout layout, BuildingAnalysis analysis)
    {
        if (_vertical <= VerticalComponent.Threshold)
            return ([], Verdict.Pass);
        var members = VerticallyShaken.Members(layout, analysis.Members);
        if (members.Count > 0)
            Log.Info("seismicVertical", members.Select(member => member.Id), _vertical, 100 * VerticalComponent.ShareOfWeight(_vertical));
        var slabs = VerticallyShaken.OverhangingSlabs(layout.Part);
        if (slabs.Count > 0)
            Log.Incomplete("seismicVerticalIgnored", slabs, _vertical);
        return (members, slabs.Count > 0 ? Verdict.Incomplete : Verdict.Pass);
    }

    private DuctileStructure DuctilityOf(LateralLayout layout, Dictionary<Axis, Classification> axes)
    {
        var isClassB = Chosen.SteelClass == SteelDuctility.B;
        var corner = Actions.Max(action => _spectra[action].Tc);

        // Members yield as the walls' share of each storey makes them, whatever the system is called.
        var types = axes.Values.SelectMany(axis => axis.WallShares.Select(BehaviourFactor.Classify).Append(axis.Type)).ToList();
        return new()
        {
            CurvatureDuctility = axes.Max(axis =>
                DuctileFrames.CurvatureDuctility(axis.Value.Basic, layout.Part.Period(axis.Key), corner, isClassB)
            ),
            BehaviourFactor = axes.Values.Max(axis => axis.Behaviour),
            ReliesOnFrames = types.Any(type => type is StructuralType.Frame or StructuralType.FrameEquivalentDual),
            IsDual = types.Any(type => type is StructuralType.FrameEquivalentDual or StructuralType.WallEquivalentDual),
            Storeys = layout.Part.StoreyCount,
            BaseElevation = layout.Part.Base,
        };
    }

    /// <summary>4.3.3.2.1: lateral forces need a building that is regular in elevation and whose periods are short.</summary>
    private SeismicMethod MethodFor(SwayingPart part, bool regularInElevation)
    {
        var (period, limit) = (
            Enum.GetValues<Axis>().Max(part.Period),
            Actions.Min(action => LateralForceMethod.PeriodLimit(_spectra[action]))
        );
        var isAllowed = regularInElevation && period <= limit;
        var asked = Log.Setting("seismic.method", Settings.Method, isAllowed ? SeismicMethod.LateralForce : SeismicMethod.Modal);
        if (asked != SeismicMethod.LateralForce || isAllowed)
            return asked;
        Phrase reason = regularInElevation ? new("seismicPeriodTooLong", period, limit) : new("seismicNotRegularInElevation");
        Log.Warn("seismicMethodRefused", [], Clause("4.3.3.2.1(2)"), reason);
        return SeismicMethod.Modal;
    }

    /// <summary>The structure along one axis, with its q and q0.</summary>
    private sealed record Classification(StructuralType Type, double Behaviour, double Basic, List<double> WallShares, bool IsOverstated);
}
