using System.Globalization;
using RevitFrameStability.Codes.En1998;
using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Ductility;
using RevitFrameStability.Core.Design.Seismic.Structure;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Design.Seismic.Standards;

/// <summary>EN 1998-1:2004, with its recommended values or the Portuguese annex.</summary>
internal sealed class EurocodeSeismicCode : SeismicCode
{
    public const string Title = "EN 1998-1:2004";

    private readonly Dictionary<SeismicAction, ResponseSpectrum> _spectra = [];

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
            if (annex.VerticalRatio * spectrum.Ag > NationalSeismicAction.VerticalThreshold)
                log.Warn("seismicVerticalIgnored", [], annex.VerticalRatio * spectrum.Ag);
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

    public override IEnumerable<LoadCombination> Gravity(IReadOnlyList<LoadCaseKey> cases, bool withOverstrength) =>
        [Combination(cases, Rules.Seismic.PermanentUnfavourable, use => Rules.Psi(use).Psi2)];

    public override SeismicDesign Design(LateralLayout layout)
    {
        var part = layout.Part;
        var regularity = new EurocodeRegularity(layout, Log, Chosen.Texts);
        var ductility = DuctilityClassOf(layout);
        var axes = Enum.GetValues<Axis>().ToDictionary(axis => axis, axis => Classify(layout, axis, regularity, ductility));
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

        var acceleration = Chosen.ReferenceAcceleration;
        if (type == 2 && Settings.ActionType is null)
            Log.Assume("seismic.referenceAccelerationType2", acceleration);
        return acceleration;
    }

    /// <summary>5.1.1(2): the rules of class M do not cover flat-slab frames as primary members, so these get no ductility unasked.</summary>
    private DuctilityClass DuctilityClassOf(LateralLayout layout)
    {
        var (axis, share) = Enum.GetValues<Axis>()
            .Select(axis => (Axis: axis, Share: layout.BeamlessShare(axis)))
            .MaxBy(item => Math.Round(item.Share, 6));
        var isFlatSlab = share > BehaviourFactor.LeastFrameShare && !IsExempt;
        var isLow = Settings.BehaviourFactor is { } given ? given <= BehaviourFactor.Minimum : isFlatSlab;
        var ductility = Log.Setting("seismic.ductility", Settings.Ductility, isLow ? DuctilityClass.Low : DuctilityClass.Medium);
        if (isFlatSlab && ductility == DuctilityClass.Low)
            Log.Info("seismicFlatSlab", [], axis, 100 * share, Clause("5.1.1(2)"));
        else if (isFlatSlab)
            Log.Warn("seismicFlatSlabDuctile", [], axis, 100 * share, Clause("5.1.1(2)"));
        return ductility;
    }

    private Classification Classify(LateralLayout layout, Axis axis, EurocodeRegularity regularity, DuctilityClass ductility)
    {
        var share = layout.WallShare(axis);
        var type = Settings.System switch
        {
            SeismicSystem.Frames => StructuralType.Frame,
            SeismicSystem.Walls => StructuralType.UncoupledWalls,
            SeismicSystem.Dual => BehaviourFactor.Classify(Math.Clamp(share, 0.4, 0.6)),
            SeismicSystem.TorsionallyFlexible => StructuralType.TorsionallyFlexible,
            SeismicSystem.InvertedPendulum => StructuralType.InvertedPendulum,
            _ when layout.IsInvertedPendulum() => StructuralType.InvertedPendulum,
            _ => regularity.IsTorsionallyFlexible ? StructuralType.TorsionallyFlexible : BehaviourFactor.Classify(share),
        };
        Log.Setting("seismic.system", Settings.System, SystemOf(type));

        var redundancy = BehaviourFactor.Redundancy(type, layout.Part.StoreyCount, layout.HasSeveralBays(axis), regularity.InPlan);
        var failureMode = BehaviourFactor.FailureMode(type, layout.WallAspect(axis));
        var allowed =
            ductility == DuctilityClass.Low
                ? BehaviourFactor.Minimum
                : BehaviourFactor.Of(BehaviourFactor.Basic(type, redundancy, regularity.InElevation), failureMode);
        var q = Log.Setting("seismic.behaviourFactor", Settings.BehaviourFactor, allowed);
        if (q > allowed + 1e-9)
            Log.Warn("seismicFactorAboveTable", [], q, allowed, axis, Clause("5.2.2.2"));
        return new(type, q, q / failureMode, share);
    }

    private DuctileStructure DuctilityOf(LateralLayout layout, Dictionary<Axis, Classification> axes)
    {
        var isClassB = Chosen.SteelClass == SteelDuctility.B;
        var corner = Actions.Max(action => _spectra[action].Tc);

        // A torsionally flexible building is still a frame or a wall system in how its members yield.
        var types = axes
            .Values.Select(axis =>
                axis.Type is StructuralType.TorsionallyFlexible or StructuralType.InvertedPendulum
                    ? BehaviourFactor.Classify(axis.WallShare)
                    : axis.Type
            )
            .ToList();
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
    private sealed record Classification(StructuralType Type, double Behaviour, double Basic, double WallShare);
}
