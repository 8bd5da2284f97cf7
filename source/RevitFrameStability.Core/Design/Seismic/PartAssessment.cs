using RevitFrameStability.Codes.Actions;
using RevitFrameStability.Codes.En1998;
using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Seismic.Response;
using RevitFrameStability.Core.Design.Seismic.Standards;
using RevitFrameStability.Core.Design.Seismic.Structure;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Solver.Dynamics;

namespace RevitFrameStability.Core.Design.Seismic;

/// <summary>Classifies one part, shakes it, and judges its storeys.</summary>
internal sealed class PartAssessment
{
    /// <summary>SRSS holds while each period is under this share of the one before.</summary>
    private const double IndependentPeriods = 0.9;

    /// <summary>Modes with less of the mass than this are left out of that test.</summary>
    private const double SignificantMass = 0.01;

    /// <summary>EN 1998-1 4.3.3.3.1(5): the last mode's period where 90 % of the mass is not reached, s.</summary>
    private const double ShortPeriod = 0.2;

    private static readonly Axis[] Axes = Enum.GetValues<Axis>();
    private readonly SeismicCode _code;
    private readonly BuildingLoads _loads;
    private readonly ILookup<string, Interval> _overstrong;

    public PartAssessment(
        SwayingPart part,
        SeismicCode code,
        BuildingAnalysis analysis,
        IReadOnlyList<StoreyEdge> edges,
        IReadOnlyList<(string Name, Accelerogram Record)> records
    )
    {
        (_code, _loads) = (code, analysis.Loads);
        Layout = new(part, code.Eccentricity);
        Design = code.Design(Layout, analysis);
        _overstrong = Design.Overstrong.ToLookup(item => item.Id, item => item.Span);
        Records =
            Design.Method == SeismicMethod.TimeHistory && !code.IsExempt
                ? code.Actions.ToDictionary(action => action, action => new RecordSet(records, part, code, action, analysis.Cancellation))
                : [];
        var combination = Design.Method == SeismicMethod.Modal ? ModalRule() : ModalCombination.Cqc;
        Responses =
        [
            .. from action in code.Actions
            from axis in Axes
            select new GroundResponse(Layout, code, Design, action, axis, Dynamics(action, axis, combination)),
        ];
        Table = new(Layout, code, Design, Responses, analysis.Loads, edges);
        Directions = Axes.ToDictionary(axis => axis, Summarise);
        Verdict = Axes.Select(axis => new DirectionFindings(this, axis, code).Report()).Concat([CheckModalMass(), Design.Verdict]).Max();
    }

    public SwayingPart Part => Layout.Part;

    public LateralLayout Layout { get; }

    public SeismicDesign Design { get; }

    public Dictionary<SeismicAction, RecordSet> Records { get; }

    public IReadOnlyList<GroundResponse> Responses { get; }

    public StoreyResponses Table { get; }

    public IReadOnlyDictionary<Axis, SeismicDirection> Directions { get; }

    public Verdict Verdict { get; }

    /// <summary>Whether a storey is past a limit, or the behaviour factor is.</summary>
    public bool Fails =>
        Design.Verdict == Verdict.Fail || Part.Storeys.Any(storey => Axes.Any(axis => Table[storey, axis].Verdict == Verdict.Fail));

    private RunLog Log => _code.Log;

    public bool TakesOverstrength(string elementId, double elevation) =>
        _overstrong[elementId].Any(span => span.DistanceTo(elevation) <= Tolerances.Step);

    /// <summary>1/(1 − θ) of the storeys at an elevation, or of the worst where none is given. A basement takes that of the storey on it.</summary>
    public double SecondOrderFactor(Axis axis, double? elevation)
    {
        var factor = 1.0;
        foreach (var storey in Part.Storeys)
        {
            if (elevation is not { } z || storey.Span.DistanceTo(Math.Max(z, Part.Base)) <= Tolerances.Step)
                factor = Math.Max(factor, Table[storey, axis].SecondOrderFactor);
        }

        return factor;
    }

    private IPeakResponse? Dynamics(SeismicAction action, Axis axis, ModalCombination combination)
    {
        double Spectrum(double period) => action.Design(period, Design.Factors[axis].Behaviour);
        if (Records.TryGetValue(action, out var records))
            return records.Along(axis, Design.Factors[axis]);
        if (Design.Method != SeismicMethod.Modal)
            return null;
        return combination == ModalCombination.Srss
            ? SpectrumResponse.Srss(Part.Modes, (int)axis, Spectrum)
            : SpectrumResponse.Cqc(Part.Modes, (int)axis, Spectrum, SeismicEffects.Damping);
    }

    private ModalCombination ModalRule()
    {
        if (_code.Chosen.ModalCombination == ModalCombination.Cqc)
            return ModalCombination.Cqc;
        var close = Axes.SelectMany(axis =>
            {
                var periods = Part
                    .Modes.Where(mode => Part.Dynamics.MassShare([mode], (int)axis) > SignificantMass)
                    .Select(mode => mode.Period)
                    .ToList();
                return periods.Zip(periods.Skip(1)).Where(pair => pair.Second > IndependentPeriods * pair.First);
            })
            .ToList();
        if (close.Count == 0)
            return ModalCombination.Srss;
        Log.Warn("seismicSrssRefused", [], close[0].First, close[0].Second, _code.Clauses.Modes);
        return ModalCombination.Cqc;
    }

    private Verdict CheckModalMass()
    {
        var share = Axes.Min(axis => Directions[axis].ModalMass);
        if (share >= SeismicEffects.ModalMassShare || Design.Method == SeismicMethod.LateralForce)
            return Verdict.Pass;
        var meetsFallback =
            _code.Chosen.AcceptsCountOfModes
            && Part.AllModes.Count >= SeismicVerification.MinimumModes(Part.StoreyCount)
            && Part.AllModes[^1].Period <= ShortPeriod;
        var severity = meetsFallback ? Severity.Warning : Severity.Incomplete;
        Log.Add(severity, "seismicModalMassShort", [], Part.AllModes.Count, 100 * share, _code.Clauses.Modes);
        return meetsFallback ? Verdict.Warn : Verdict.Incomplete;
    }

    private SeismicDirection Summarise(Axis axis)
    {
        var (factors, responses) = (Design.Factors[axis], Responses.Where(response => response.Axis == axis).ToList());
        var rows = Part.Storeys.Select(storey => Table[storey, axis]).ToList();
        return new()
        {
            System = factors.System,
            WallShare = Layout.WallShare(axis),
            BehaviourFactor = factors.Behaviour,
            DisplacementFactor = factors.Displacement,
            Overstrength = factors.Overstrength,
            Period = Part.Period(axis),
            ModalMass = Part.Dynamics.MassShare(Part.Modes, (int)axis),
            SpectralBaseShear = responses.Max(response => response.SpectralBaseShear),
            StaticBaseShear = responses.Max(response => response.StaticBaseShear),
            BaseShear = responses.Max(response => response.BaseShear),
            Scale = responses.Max(response => response.Scale),
            OverturningMoment = responses.Max(response =>
                response.Scale
                * response.Peak(shape =>
                    Part.Storeys.Aggregate(default(Point2), (sum, storey) => sum + shape.Force(storey) * (storey.Span.To - Part.Base))
                )
            ),
            RestoringMoment = RestoringMoment(axis),
            RoofDisplacement = rows.Max(row => row.Displacement),
            DriftUtilisation = rows.Max(row => row.DriftUtilisation),
            Theta = rows.Max(row => row.Theta),
            ThetaLimit = factors.ThetaLimit,
        };
    }

    private double RestoringMoment(Axis axis)
    {
        var weight = AreaMoments.Sum(
            _loads.WeightsOf(Part.Storeys.Select(storey => storey.Floor)).Where(item => item.Case.IsPermanent).Select(item => item.Force)
        );
        if (weight.Total <= 0)
            return 0;
        var ends = Part.Storeys.Where(storey => storey.Below is null).Select(storey => storey.ExtentAlong(axis)).ToList();
        var centre = weight.Centroid.Dot(axis.Direction());
        return SeismicEffects.RestoringMoment(weight.Total, Math.Min(centre - ends.Min(end => end.From), ends.Max(end => end.To) - centre));
    }
}
