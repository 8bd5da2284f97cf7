using System.Diagnostics;
using System.Reflection;
using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design;
using RevitFrameStability.Core.Design.Assessment;
using RevitFrameStability.Core.Design.Foundations;
using RevitFrameStability.Core.Design.Foundations.Springs;
using RevitFrameStability.Core.Design.Refined;
using RevitFrameStability.Core.Design.Seismic;
using RevitFrameStability.Core.Design.Stability;
using RevitFrameStability.Core.Design.Stairs;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Verdicts;
using RevitFrameStability.Core.Workflows.Advice;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Workflows;

/// <summary>Runs the stages of one check in order. Whatever stops it, the results hold all that was found up to there.</summary>
internal sealed class CheckPipeline
{
    private readonly Building _building;
    private readonly CheckSettings _settings;
    private readonly RunOptions _options;
    private readonly RunLog _log;
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly AnalyticalModel _model;
    private readonly ElementResults _elements;
    private readonly List<ViewShape> _shapes = [];
    private CheckResults _results;

    public CheckPipeline(Building building, CheckSettings settings, RunOptions options)
    {
        (_building, _settings, _options) = (building, settings, options);
        _log = new(settings.Language ?? Language.English);
        BuildingValidation.Validate(building, _log.Texts);
        SettingsValidation.Validate(settings, _log.Texts);
        new DoubtfulValues(_log).Report(building, settings);
        foreach (var finding in building.Findings)
            _log.Add(finding);

        Begin(RunStage.Idealisation);
        _model = Idealiser.Idealise(building, settings, _log, cancellation: options.Cancellation);
        _elements = new(building, settings, _model, _log);
        _results = new()
        {
            ProductVersion = typeof(CheckPipeline)
                .Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()
                ?.InformationalVersion,
            Name = building.Name,
            Language = _log.Texts.Language,
            Standard = settings.Standard ?? Standard.Nbr,
            Verdict = Verdict.Incomplete,
            Model = ModelSummaries.Of(_model),
        };
        if (_model.Supports.Count == 0)
            _log.Incomplete("noSupports", []);
        else if (_model.Blocks.Count == 0)
            _log.Incomplete("noFloors", _model.Analysed.Select(element => element.Id));
    }

    private CancellationToken Cancellation => _options.Cancellation;

    /// <summary>Nothing has been solved, so the verdict stays incomplete.</summary>
    public CheckRun Inspect() => Finish();

    public CheckRun Run()
    {
        try
        {
            if (_model.Supports.Count > 0 && _model.Blocks.Count > 0)
                Assess();
        }
        catch (Exception failure) when (SolverFailure.Is(failure))
        {
            _options.Logger.Warning(failure, "The model could not be solved");
            SolverFailure.Report(failure, _model, _log);
        }

        _results = _results with { Verdict = VerdictOf(_log.Findings) };
        _options.Logger.Information("Verdict {Verdict} at {Elapsed} ms", _results.Verdict, _clock.ElapsedMilliseconds);
        return Finish();
    }

    private static Verdict VerdictOf(IReadOnlyList<Finding> findings) =>
        findings.Select(finding => finding.Severity).DefaultIfEmpty().Max() switch
        {
            Severity.Incomplete => Verdict.Incomplete,
            Severity.Error => Verdict.Fail,
            Severity.Warning => Verdict.Warn,
            _ => Verdict.Pass,
        };

    private void Assess()
    {
        Begin(RunStage.Loading);

        // Soil springs are sized from the loads, so only a model on rigid ground can be factorised before they are known.
        using var onRigidGround = _settings.Foundations.SubgradeModulus is null ? Background.Start(() => Factorise(_model)) : null;
        var loads = new BuildingLoads(_model, _settings, _log, Cancellation);
        _results = _results.WithLoads(_model, loads);
        if (loads.Gravity.Cases.Count == 0)
        {
            _log.Incomplete("noLoads", []);
            return;
        }

        Begin(RunStage.FirstOrder);
        var factorised = onRigidGround?.Result ?? Factorise(SoilSprings.Under(_model, loads, _settings, _log, Cancellation));
        var analysis = new BuildingAnalysis(factorised, loads, _settings, _log, Cancellation);

        Begin(RunStage.SecondOrder);
        using var dynamics = Background.Start(() => SeismicAssessment.Of(analysis));
        var stability = new StabilityAssessment(analysis);
        using var shares = Background.Start(() => SwayShares.AddTo(_elements, analysis, stability));
        Record(analysis, stability);

        Begin(RunStage.Modes);
        var (seismic, modes) = dynamics.Result;
        Record(seismic, modes);
        _results = _results with { FixedBase = SoilSprings.FixedBase(analysis) };
        if (stability.Forces is { } forces)
            CheckMembers(analysis, stability, seismic, forces);
        shares.Wait();
        if (stability.Forces is not null)
            _elements.Report();
    }

    private void CheckMembers(BuildingAnalysis analysis, StabilityAssessment stability, SeismicAssessment? seismic, IDesignForces forces)
    {
        IReadOnlyList<IDesignForces> situations = seismic?.Forces is { } shaken ? [forces, shaken] : [forces];
        var refined = _settings.Analysis == AnalysisKind.Refined ? Refine(analysis, stability, situations) : null;
        situations = refined?.Situations ?? situations;

        Begin(RunStage.Members);
        using var wallForces = Background.Start(() => WallForceTable.Of(_model, situations, Cancellation));
        MemberAssessment.Run(_building, analysis, situations, _elements, seismic?.Ductile);
        _results = _results with { WallForces = wallForces.Result };
        new BasementWalls(analysis, situations).AddTo(_elements);
        new StairAssessment(analysis, situations).AddTo(_elements);
        _results = _results with { Foundations = FoundationAssessment.Run(analysis, situations, _results.Seismic, _elements) };
        refined?.AddTo(_elements);
    }

    private FactorisedModel Factorise(AnalyticalModel model) => new(model, _settings, _log, Cancellation);

    private RefinedAnalysis Refine(BuildingAnalysis analysis, StabilityAssessment stability, IReadOnlyList<IDesignForces> situations)
    {
        Begin(RunStage.Refined);
        var refined = new RefinedAnalysis(_building, analysis, stability, situations);
        _results = _results with { Refined = refined.Result };
        return refined;
    }

    private void Record(BuildingAnalysis analysis, StabilityAssessment stability)
    {
        stability.AddTo(_elements);
        _results = stability.AddTo(_results) with
        {
            Model = _results.Model.WithSolves(
                analysis.Ultimate.Linear.System.Dofs.EquationCount,
                [.. analysis.Ultimate.Responses, .. analysis.Service.Responses, .. stability.SecondOrder.Responses]
            ),
            Convergence = _settings.Model.Convergence == true ? MeshConvergence.Of(_building, analysis, stability) : null,
        };
        RecordStiffness(analysis.Ultimate.Stiffness);
        _shapes.AddRange(stability.Shapes());
    }

    /// <summary>A slab of a rigid floor has no stiffness of its own to report.</summary>
    private void RecordStiffness(Stiffness stiffness)
    {
        var meshed = _model
            .Floors.Where(floor => floor.Cells.Count > 0)
            .SelectMany(floor => floor.Slabs, (_, slab) => slab.Slab)
            .ToHashSet(ReferenceEqualityComparer.Instance);
        foreach (var piece in _model.Analysed.Where(piece => piece is not Slab || meshed.Contains(piece)))
            _elements.Update(piece.Id, result =>
                result with
                {
                    StiffnessRatio = stiffness.FactorOf(piece, _model.Materials.IsConcrete(piece)),
                }
            );
    }

    private void Record(SeismicAssessment? seismic, NaturalModes modes)
    {
        seismic?.AddTo(_elements);
        _results = (seismic?.AddTo(_results) ?? _results) with { Modes = modes.Results };
        _shapes.AddRange(modes.Shapes(_model, _log));
    }

    private void Begin(RunStage stage)
    {
        Cancellation.ThrowIfCancellationRequested();
        _options.Logger.Information("{Stage} begins at {Elapsed} ms", stage, _clock.ElapsedMilliseconds);
        _options.Progress?.Report(stage);
    }

    private CheckRun Finish() =>
        new()
        {
            Building = _building,
            Settings = _settings,
            Results = _results with { Elements = _elements.All, Findings = _log.Findings, Assumptions = _log.Assumptions },
            View = ModelSummaries.ViewOf(_model) with { Shapes = _shapes },
        };
}
