using RevitFrameStability.Codes.En1992;
using RevitFrameStability.Codes.Nbr6118;
using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Analyses;
using RevitFrameStability.Solver.Loads;

namespace RevitFrameStability.Core.Design.Stability;

/// <summary>Whether each block stands and how far it sways: γz, α, second order, buckling and the service limits.</summary>
internal sealed class StabilityAssessment
{
    private readonly BuildingAnalysis _analysis;
    private readonly Dictionary<(Block, Axis), StabilityResult> _results;

    public StabilityAssessment(BuildingAnalysis analysis)
    {
        _analysis = analysis;
        var axes = Enum.GetValues<Axis>();
        using var service = Background.Start(() => axes.ToDictionary(axis => axis, axis => new ServiceSway(analysis, axis)));
        using var buckling = Background.Start(() => Analysis.Buckling.Of(analysis));
        GammaZs = [.. analysis.Model.Blocks.SelectMany(block => axes.Select(axis => new GammaZ(analysis, block, axis)))];
        MainBlocks = new(analysis);
        SecondOrder = new(analysis, GammaZs.Select(gammaZ => gammaZ.Governing).OfType<LoadCombination>());
        Service = service.Result;
        var topForces = GammaZs.Select(gammaZ => new LoadCase { NodalLoads = [.. gammaZ.UnitForce(gammaZ.Block.Top)] }).ToList();
        var topSways = analysis
            .Service.Linear.Solve(topForces, analysis.Cancellation)
            .Zip(topForces, (response, force) => force.NodalLoads.Work(response));
        Buckling = buckling.Result;
        _results = GammaZs.Zip(topSways).ToDictionary(pair => (pair.First.Block, pair.First.Axis), pair => Assess(pair.First, pair.Second));
        var gammaZIsReliable = new StabilityFindings(analysis).Report(this);
        Forces = ChooseForces(gammaZIsReliable);
    }

    public IReadOnlyList<GammaZ> GammaZs { get; }

    public MainBlocks MainBlocks { get; }

    public SecondOrder SecondOrder { get; }

    public IReadOnlyList<(BucklingResult Result, BucklingMode Mode)> Buckling { get; }

    public IReadOnlyDictionary<Axis, ServiceSway> Service { get; }

    /// <summary>What the members are checked for in the persistent situation. Null where the building does not stand.</summary>
    public IDesignForces? Forces { get; }

    public StabilityResult this[GammaZ gammaZ] => _results[(gammaZ.Block, gammaZ.Axis)];

    /// <summary>Of the main block that sways most along an axis.</summary>
    public GammaZ Worst(Axis axis) =>
        GammaZs
            .Where(gammaZ => gammaZ.Axis == axis && MainBlocks.All.Contains(gammaZ.Block))
            .MaxBy(gammaZ => Math.Round(this[gammaZ].GammaZ ?? double.MaxValue, 6))!;

    public CheckResults AddTo(CheckResults results) =>
        results with
        {
            Stability = new() { X = this[Worst(Axis.X)], Y = this[Worst(Axis.Y)] },
            Blocks =
            [
                .. GammaZs
                    .Where(gammaZ => gammaZ.Axis == Axis.X)
                    .Select(gammaZ => new BlockResult
                    {
                        Name = gammaZ.Block.Name,
                        Storeys = gammaZ.Storeys,
                        Height = HeightOf(gammaZ.Block),
                        Stability = new() { X = _results[(gammaZ.Block, Axis.X)], Y = _results[(gammaZ.Block, Axis.Y)] },
                    }),
            ],
            Storeys = StoreyTable.Of(_analysis, this),
            Buckling = [.. Buckling.Select(shape => shape.Result)],
        };

    public ElementUpdates OfElements()
    {
        var elements = new ElementUpdates();
        var drifts = Service
            .Values.SelectMany(sway => sway.Drifts)
            .SelectMany(drift => drift.Edge.ElementIds.Select(id => (Id: id, Drift: drift)));
        foreach (var element in drifts.GroupBy(pair => pair.Id, pair => pair.Drift))
        {
            elements.Update(element.Key, result =>
                result with
                {
                    DriftRatio = element.Max(drift => drift.Drift / drift.Edge.Height),
                    DriftUtilisation = element.Max(drift => drift.Utilisation),
                }
            );
        }

        foreach (var id in SecondOrder.BuckledIds)
            elements.Update(id, result =>
                result with
                {
                    Status = ElementStatus.Fail,
                    Governing = "memberBuckles",
                    GoverningText = _analysis.Texts.Text("governing.memberBuckles"),
                }
            );
        return elements;
    }

    /// <summary>The second-order shape under the combination that governs each axis, and the buckling shapes.</summary>
    public IEnumerable<ViewShape> Shapes()
    {
        var (model, texts) = (_analysis.Model, _analysis.Texts);
        foreach (var axis in Enum.GetValues<Axis>())
        {
            if (Worst(axis).Governing is { } combination && SecondOrder.Response(combination) is { } response)
                yield return ViewShapes.Of(model, ShapeKind.Deformed, combination.Name, response.Displacement);
        }

        foreach (var (number, (result, mode)) in Enumerable.Range(1, Buckling.Count).Zip(Buckling))
        {
            var title = texts.Text("bucklingShape", number, new Phrase("buckling." + result.Kind), result.Factor);
            yield return ViewShapes.Of(model, ShapeKind.Buckling, title, mode.Displacement);
        }
    }

    private double HeightOf(Block block) => block.Top.Elevation - _analysis.Model.GroundElevation;

    /// <param name="topSway">Under a unit force at the top, with gross sections.</param>
    private StabilityResult Assess(GammaZ gammaZ, double topSway)
    {
        var (block, axis, height) = (gammaZ.Block, gammaZ.Axis, HeightOf(gammaZ.Block));
        var value = gammaZ.Worst is { } worst ? worst.GammaZ : 1;
        var weight = _analysis.Loads.WeightsOf(block.Floors).Sum(load => load.Force.Total);
        var drifts = Service[axis].Drifts.Where(drift => block.Floors.Contains(drift.Edge.Floor)).ToList();
        return new()
        {
            GammaZ = value,
            GammaZWithGravity = gammaZ.Combinations.Any(one => one.GammaZWithGravity is null)
                ? null
                : gammaZ.Combinations.Max(one => one.GammaZWithGravity),
            GammaZApplies = gammaZ.Applies,
            SwayClass = (SwayClass)GlobalStability.Classify(value),
            Combination = gammaZ.Governing?.Name,
            RoofSway = gammaZ.DesignSway(block.Top),
            SecondOrderRatio = gammaZ.RatioIn(SecondOrder),
            Amplification = gammaZ.Applies ? _analysis.Basis.Stability.Amplification(value) : null,
            Alpha =
                topSway > 0 && weight >= 0
                    ? GlobalStability.Alpha(height, weight, GlobalStability.EquivalentStiffness(1, height, topSway))
                    : null,
            AlphaLimit = GlobalStability.AlphaLimit(gammaZ.Storeys, BracingOf(block)),
            SecondOrderNegligible = _analysis.Basis.Stability.SecondOrderIsNegligible(value),
            OutOfPlumb = _analysis.Loads.Lean(axis, block) is > 0 and var lean ? lean : null,
            ServiceSway = Service[axis].Sway(block.Top),
            ServiceSwayLimit = Service[axis].RoofLimit(height),
            DriftUtilisation = drifts.Select(drift => drift.Utilisation).DefaultIfEmpty().Max(),
            Combinations = gammaZ.Combinations,
        };
    }

    private BracingSystem BracingOf(Block block)
    {
        var walls = _analysis.Model.Physical.Walls.SelectMany(wall => wall.Ids).ToHashSet();
        var isWall = _analysis
            .Edges.Where(edge => block.Floors.Contains(edge.Floor))
            .Select(edge => walls.Contains(edge.ElementIds[0]))
            .Distinct()
            .ToList();
        return isWall switch
        {
            [true] => BracingSystem.Walls,
            [_, _] => BracingSystem.Mixed,
            _ => BracingSystem.Frames,
        };
    }

    private IDesignForces? ChooseForces(bool gammaZIsReliable)
    {
        if (SecondOrder.Forces is null)
            return null;
        var log = _analysis.Log;
        var estimable = gammaZIsReliable && _results.Values.All(result => result.GammaZApplies);
        if (
            _analysis.Basis.Stability.SwayEffects == SwayEffects.Amplification
            && estimable
            && _results.Values.All(result => result.Amplification is not null)
        )
        {
            log.Info("amplifiedForces", []);
            return new FirstOrderForces(_analysis.Ultimate, _analysis.Loads.Ultimate, key =>
                GammaZs.Where(gammaZ => gammaZ.Axis == key.Axis).Max(gammaZ => this[gammaZ].Amplification!.Value)
            );
        }

        log.Info("secondOrderForces", []);
        return SecondOrder.Forces;
    }
}
