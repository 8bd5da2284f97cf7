using System.Diagnostics;
using System.Reflection;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design;
using RevitFrameStability.Core.Design.Assessment;
using RevitFrameStability.Core.Design.Foundations;
using RevitFrameStability.Core.Design.Members;
using RevitFrameStability.Core.Design.Refined;
using RevitFrameStability.Core.Design.Seismic;
using RevitFrameStability.Core.Design.Stability;
using RevitFrameStability.Core.Design.Stairs;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Verdicts;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Workflows;

/// <summary>Runs the stages of one check in order. Whatever stops it, the results hold all that was found up to there.</summary>
internal sealed class CheckPipeline
{
    private readonly Building _building;
    private readonly DesignBasis _basis;
    private readonly RunOptions _options;
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly FirstOrderRun _firstOrder;
    private readonly ElementResults _elements;
    private readonly List<ViewShape> _shapes = [];
    private CheckResults _results;

    public CheckPipeline(Building building, CheckSettings settings, RunOptions options)
    {
        (_building, _basis, _options) = (building, FirstOrderRun.Admit(building, settings), options);
        Begin(RunStage.Idealisation);
        _firstOrder = new(building, _basis, Cancellation);
        _elements = new(building, Model, _basis);
        _results = new()
        {
            ProductVersion = typeof(CheckPipeline)
                .Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()
                ?.InformationalVersion,
            Name = building.Name,
            Language = _basis.Texts.Language,
            Standard = _basis.Standard,
            Verdict = Verdict.Incomplete,
            Model = ModelSummaries.Of(Model),
        };
    }

    /// <summary>Leaves out what has no bearing on whether anything fails.</summary>
    public bool IsRecheck { get; init; }

    private AnalyticalModel Model => _firstOrder.Model;

    private RunLog Log => _basis.Log;

    private CancellationToken Cancellation => _options.Cancellation;

    /// <summary>Nothing has been solved, so the verdict stays incomplete.</summary>
    public CheckRun Inspect() => Finish(Gathered());

    public CheckRun Run()
    {
        try
        {
            if (_firstOrder.HasStructure)
                Assess();
        }
        catch (Exception failure) when (SolverFailure.Is(failure))
        {
            _options.Logger.Warning(failure, "The model could not be solved");
            SolverFailure.Report(failure, Model, Log);
        }

        EarthquakeScope.Report(_basis);
        var results = Gathered().Judged();
        _options.Logger.Information("Verdict {Verdict} at {Elapsed} ms", results.Verdict, _clock.ElapsedMilliseconds);
        return Finish(results);
    }

    private void Assess()
    {
        Begin(RunStage.Loading);
        var analysis = _firstOrder.Solve(loads =>
        {
            _results = _results.WithLoads(Model, loads);
            Begin(RunStage.FirstOrder);
        });
        if (analysis is null)
            return;

        Begin(RunStage.SecondOrder);
        using var dynamics = Background.Start(() => SeismicAssessment.Of(analysis));
        var stability = new StabilityAssessment(analysis);
        using var shares = Background.Start(() => IsRecheck ? new() : SwayShares.OfElements(analysis, stability));
        Record(analysis, stability);
        BareFrame.Report(Model.Physical, _results.Stability, stability.Forces is not null, _basis);

        Begin(RunStage.Modes);
        var (seismic, modes) = dynamics.Result;
        Record(seismic, modes);
        _results = _results with { FixedBase = IsRecheck ? null : FixedBase.Of(analysis) };
        if (stability.Forces is { } forces)
            CheckMembers(analysis, stability, seismic, forces);
        _elements.Apply(shares.Result);
    }

    private void CheckMembers(BuildingAnalysis analysis, StabilityAssessment stability, SeismicAssessment? seismic, IDesignForces forces)
    {
        IReadOnlyList<IDesignForces> situations = seismic?.Forces is { } shaken ? [forces, shaken] : [forces];
        var refined = _basis.Settings.Analysis == AnalysisKind.Refined ? Refine(analysis, stability, situations) : null;
        situations = refined?.Situations ?? situations;

        Begin(RunStage.Members);
        using var wallForces = Background.Start(() => IsRecheck ? [] : WallForceTable.Of(Model, situations, Cancellation));
        _elements.Apply(MemberAssessment.Run(_building, analysis, situations, seismic?.Ductile));
        _results = _results with { WallForces = wallForces.Result };
        _elements.Apply(new BasementWalls(analysis, situations).Run());
        _elements.Apply(new StairAssessment(analysis, situations).Run());
        var foundations = FoundationAssessment.Run(analysis, situations, _results.Seismic);
        _results = _results with { Foundations = foundations.Result };
        _elements.Apply(foundations.Elements);
        _elements.Apply(Durability.Check(_building, Model.Materials, _basis));
        if (refined is not null)
            _elements.Apply(refined.OfElements());
        _results = _results with { RequiredChecks = _elements.Settle(_building, analysis) };
        _elements.Report();
    }

    private RefinedAnalysis Refine(BuildingAnalysis analysis, StabilityAssessment stability, IReadOnlyList<IDesignForces> situations)
    {
        Begin(RunStage.Refined);
        var refined = new RefinedAnalysis(_building, analysis, stability, situations);
        _results = _results with { Refined = refined.Result };
        return refined;
    }

    private void Record(BuildingAnalysis analysis, StabilityAssessment stability)
    {
        _elements.Apply(stability.OfElements());
        _results = stability.AddTo(_results) with
        {
            Model = _results.Model.WithSolves(
                analysis.Ultimate.Linear.System.Dofs.EquationCount,
                [.. analysis.Ultimate.Responses, .. analysis.Service.Responses, .. stability.SecondOrder.Responses]
            ),
            Convergence =
                _basis.Settings.Model.Convergence == true && !IsRecheck ? MeshConvergence.Of(_building, analysis, stability) : null,
        };
        _elements.Apply(StiffnessRatios.Of(Model, analysis.Ultimate.Stiffness));
        _shapes.AddRange(stability.Shapes());
    }

    private void Record(SeismicAssessment? seismic, NaturalModes modes)
    {
        if (seismic is not null)
            _elements.Apply(seismic.OfElements());
        _results = (seismic?.AddTo(_results) ?? _results) with { Modes = modes.Results };
        _shapes.AddRange(modes.Shapes(Model, _basis.Texts));
    }

    private void Begin(RunStage stage)
    {
        Cancellation.ThrowIfCancellationRequested();
        _options.Logger.Information("{Stage} begins at {Elapsed} ms", stage, _clock.ElapsedMilliseconds);
        _options.Progress?.Report(stage);
    }

    /// <summary>With the findings of the run, put into words now that it is over, and those of the reader.</summary>
    private CheckResults Gathered()
    {
        var findings = _basis.Texts.Findings(Log.Notes, _building.Findings);
        return _results with
        {
            Elements = _elements.All,
            Findings = findings,
            Needs = Questions.Raised(findings, Log),
            Assumptions = _basis.Texts.Assumptions(Log.Defaults),
        };
    }

    private CheckRun Finish(CheckResults results) =>
        new()
        {
            Building = _building,
            Settings = _basis.Settings,
            Results = results,
            View = IsRecheck ? new() : ModelSummaries.ViewOf(Model) with { Shapes = _shapes },
        };
}
