using RevitFrameStability.Core.Actions.Gravity;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Ductility;
using RevitFrameStability.Core.Design.Seismic.Response;
using RevitFrameStability.Core.Design.Seismic.Standards;
using RevitFrameStability.Core.Design.Seismic.Structure;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Solver.Dynamics;

namespace RevitFrameStability.Core.Design.Seismic;

/// <summary>The seismic check of a whole model, from its mass to its verdict.</summary>
internal sealed class SeismicAssessment
{
    /// <summary>Close together over the first second, where spectra have their corners, and then up to 4 s.</summary>
    private static readonly double[] PlottedPeriods =
    [
        .. Enumerable.Range(0, 40).Select(i => i / 40.0),
        .. Enumerable.Range(10, 31).Select(i => i / 10.0),
    ];

    private readonly BuildingAnalysis _analysis;
    private readonly SeismicCode _code;
    private readonly List<PartAssessment> _parts;

    /// <exception cref="InputRefusedException">The settings or an accelerogram cannot be used.</exception>
    public SeismicAssessment(BuildingAnalysis analysis, SeismicSettings settings)
    {
        var (model, log) = (analysis.Model, analysis.Log);
        var isForAssembly = analysis.Loads.Gravity.IsForAssembly(analysis.Settings.Loads);
        (_analysis, _code) = (analysis, SeismicCode.Of(new(analysis.Settings, settings, log) { IsForAssembly = isForAssembly }, log));
        var records = ReadRecords();
        var structure = StructureBuilder
            .For(model, analysis.Settings with { Standard = _code.Rules.Standard }, log)
            .Build(_code.Chosen.Cracked(analysis.Builder.Kinds, analysis.Ultimate.Stiffness.BeamTorsion));
        var linear = analysis.Ultimate.Linear.CreateLike(structure, analysis.Cancellation);

        var covered = model.Floors.Select(floor => floor.Below).ToHashSet();
        var floors = FloorMass.Of(model, analysis.Loads, (use, floor) =>
            _code.LiveShareOfMass(use, floor.Elevation > model.GroundElevation && !covered.Contains(floor))
        );
        var baseElevation = log.Setting(
            "seismic.baseElevation",
            settings.BaseElevation,
            settings.BaseElevation ?? SeismicBase.Find(model, floors, linear, analysis.Cancellation)
        );
        _parts = SwayingPart
            .Of(model, linear, floors, baseElevation, analysis.Cancellation)
            .ConvertAll(part => new PartAssessment(part, _code, analysis, analysis.Edges, records));
        Modes = new([.. _parts.Select(part => (part.Part.Dynamics, part.Part.AllModes))]);
        Modes.WarnOfResonance(analysis);
        if (_parts.Count == 0)
            log.Incomplete("seismicNoMass", [], baseElevation);
        else if (!_code.IsExempt)
            Forces = new(_parts, _code, analysis.Ultimate);
        if (_parts.Count > 1)
            ReportParts();
        if (Ductile is not null && _code.Chosen.MixesFamilies)
            log.Info("seismicMixedFamilies", []);
    }

    public NaturalModes Modes { get; }

    /// <summary>Null where the site is exempt, or nothing has mass.</summary>
    public EarthquakeForces? Forces { get; }

    /// <summary>Null unless the design is to ductility class M of EN 1998-1. With several parts, it asks the most that any does.</summary>
    public DuctileStructure? Ductile => Forces is null ? null : _parts.Select(part => part.Design.Ductile).Aggregate(Stricter);

    /// <summary>The check, where the settings ask for one, and the modes: its own, or else those in service.</summary>
    public static (SeismicAssessment? Seismic, NaturalModes Modes) Of(BuildingAnalysis analysis)
    {
        var asked = analysis.Settings.Seismic;
        var seismic = asked is { Standard: not SeismicStandard.None } ? new SeismicAssessment(analysis, asked) : null;
        return (seismic, seismic?.Modes ?? NaturalModes.InService(analysis));
    }

    public CheckResults AddTo(CheckResults results) =>
        _parts.Count == 0
            ? results
            : results with
            {
                Combinations = [.. results.Combinations, .. Forces?.Combinations ?? []],
                Seismic = _code.Describe(
                    new()
                    {
                        Standard = _code.Standard,
                        Method = _parts[0].Design.Method,
                        Verdict = _parts.Max(part => part.Verdict),
                        BaseElevation = _parts[0].Part.Base,
                        Mass = _parts.Sum(part => part.Part.Mass),
                        RegularInPlan = _parts.All(part => part.Design.RegularInPlan),
                        RegularInElevation = _parts.All(part => part.Design.RegularInElevation),
                        X = Along(Axis.X),
                        Y = Along(Axis.Y),
                        Spectra = [.. _code.Actions.Select(SpectrumOf)],
                        Accelerograms =
                        [
                            .. _parts
                                .SelectMany(part => part.Records.Values)
                                .SelectMany(records => records.Results)
                                .GroupBy(record => record.Name)
                                .Select(record => record.MaxBy(scaled => scaled.PeakAcceleration)!),
                        ],
                        Irregularities = [.. _parts.SelectMany(part => part.Design.Irregularities)],
                        Storeys =
                        [
                            .. _parts
                                .SelectMany(part => part.Part.Storeys.Select(storey => RowOf(part, storey)))
                                .OrderBy(row => row.Block, StringComparer.Ordinal),
                        ],
                    }
                ),
            };

    public ElementUpdates OfElements()
    {
        var elements = new ElementUpdates();
        var drifts = _parts
            .Where(_ => !_code.IsExempt)
            .SelectMany(part => part.Table.EdgeDrifts)
            .SelectMany(drift => drift.Edge.ElementIds, (drift, id) => (Id: id, Drift: drift));
        foreach (var element in drifts.GroupBy(pair => pair.Id, pair => pair.Drift))
        {
            elements.Update(element.Key, result =>
                result with
                {
                    SeismicDriftRatio = element.Max(drift => drift.Ratio),
                    DriftUtilisation = element.Select(drift => drift.Utilisation).Append(result.DriftUtilisation).Max(),
                }
            );
        }

        return elements;
    }

    private static DuctileStructure? Stricter(DuctileStructure? a, DuctileStructure? b) =>
        a is null || b is null
            ? a
            : a with
            {
                CurvatureDuctility = Math.Max(a.CurvatureDuctility, b.CurvatureDuctility),
                BehaviourFactor = Math.Max(a.BehaviourFactor, b.BehaviourFactor),
                ReliesOnFrames = a.ReliesOnFrames || b.ReliesOnFrames,
                IsDual = a.IsDual || b.IsDual,
                Storeys = Math.Max(a.Storeys, b.Storeys),
            };

    private List<(string Name, Accelerogram Record)> ReadRecords()
    {
        var (settings, log) = (_code.Settings, _code.Log);
        if (settings.Method != SeismicMethod.TimeHistory)
        {
            if (settings.Accelerograms is { Count: > 0 })
                log.Warn("seismicRecordsUnused", []);
            return [];
        }

        if (settings.Accelerograms is not { Count: > 0 } files)
            throw new InputRefusedException(_analysis.Texts.Text("seismicNoRecords"));
        if (files.Count < RecordSet.FewestRecords)
            log.Warn("seismicFewRecords", [], files.Count, RecordSet.FewestRecords, _code.Clauses.Records);
        return [.. files.Select(file => (Path.GetFileName(file.File), AccelerogramReader.Read(file, _analysis.Texts)))];
    }

    /// <summary>Parts that stand closer than they sway would hammer each other.</summary>
    private void ReportParts()
    {
        _code.Log.Info("seismicParts", [], _parts.Count);
        double Reach(PartAssessment part, Storey storey) => Enum.GetValues<Axis>().Max(axis => part.Table[storey, axis].Displacement);
        var meetings =
            from i in Enumerable.Range(0, _parts.Count)
            from other in _parts.Skip(i + 1)
            from a in _parts[i].Part.Storeys
            from b in other.Part.Storeys
            where a.Span.DistanceTo(b.Span.To) <= Tolerances.Step || b.Span.DistanceTo(a.Span.To) <= Tolerances.Step
            select (Storey: a, Gap: a.Floor.Outline.Distance(b.Floor.Outline), Needed: double.Hypot(Reach(_parts[i], a), Reach(other, b)));
        if (
            meetings.Where(meeting => meeting.Needed > meeting.Gap).OrderByDescending(meeting => meeting.Needed - meeting.Gap).ToList()
            is [var worst, ..]
        )
            _code.Log.Warn("seismicJoint", [], worst.Storey.Floor.Name, 1000 * worst.Gap, 1000 * worst.Needed);
    }

    /// <summary>That of the heaviest part, with the base shears of all and the worst drift and θ of any.</summary>
    private SeismicDirection Along(Axis axis)
    {
        var all = _parts.ConvertAll(part => part.Directions[axis]);
        return all[0] with
        {
            SpectralBaseShear = all.Sum(part => part.SpectralBaseShear),
            StaticBaseShear = all.Sum(part => part.StaticBaseShear),
            BaseShear = all.Sum(part => part.BaseShear),
            ModalMass = all.Min(part => part.ModalMass),
            RoofDisplacement = all.Max(part => part.RoofDisplacement),
            DriftUtilisation = all.Max(part => part.DriftUtilisation),
            Theta = all.Max(part => part.Theta),
        };
    }

    private SeismicSpectrum SpectrumOf(SeismicAction action) =>
        new()
        {
            Name = action.Name,
            GroundAcceleration = action.GroundAcceleration,
            SoilFactor = action.SoilFactor,
            Points =
            [
                .. PlottedPeriods.Select(period => new SpectrumPoint
                {
                    Period = period,
                    Elastic = action.Elastic(period),
                    DesignX = action.Design(period, _parts[0].Design.Factors[Axis.X].Behaviour),
                    DesignY = action.Design(period, _parts[0].Design.Factors[Axis.Y].Behaviour),
                }),
            ],
        };

    private SeismicStorey RowOf(PartAssessment part, Storey storey)
    {
        var model = _analysis.Model;
        return new()
        {
            Name = storey.Floor.Name,
            LevelId = storey.Floor.Level?.Id,
            Block = model.Blocks.FirstOrDefault(block => block.Floors.Contains(storey.Floor), model.Blocks[0]).Name,
            Elevation = storey.Floor.Elevation,
            Height = storey.Height,
            Mass = storey.Top.Mass,
            CentreOfMass = model.Physical.Frame.ToGlobal(storey.Top.Centre),
            CentreOfStiffness = model.Physical.Frame.ToGlobal(part.Layout.CentreOfStiffness(storey)),
            RadiusOfGyration = storey.Top.RadiusOfGyration,
            Diaphragm = part.Design.Diaphragms[storey],
            X = part.Table[storey, Axis.X],
            Y = part.Table[storey, Axis.Y],
        };
    }
}
