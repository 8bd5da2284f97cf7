using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Stability;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Workflows;
using RevitFrameStability.Solver.Loads;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Tests.Sketches;

/// <summary>The product's own stages, run only as far as a test looks.</summary>
internal sealed class Stages
{
    private readonly Lazy<BuildingLoads> _loads;
    private readonly Lazy<BuildingAnalysis> _analysis;

    public Stages(Building building, CheckSettings settings = null)
    {
        var basis = new DesignBasis(settings ?? Sketch.Plain, Log);
        Model = Idealiser.Idealise(building, basis);
        _loads = new(() => new(Model, basis));
        _analysis = new(() => new(Model, Loads, basis));
    }

    public Stages(Sketch sketch, Func<ModelSettings, ModelSettings> model = null)
        : this(sketch.Build(), Sketch.Plain with { Model = model?.Invoke(Sketch.Plain.Model) ?? Sketch.Plain.Model }) { }

    public WordedLog Log { get; } = new();

    public AnalyticalModel Model { get; }

    public BuildingLoads Loads => _loads.Value;

    public BuildingAnalysis Analysis => _analysis.Value;

    public static (Building Building, CheckSettings Settings) Sample(string name) =>
        (BuildingFile.Read(Repository.Sample(name + ".building.json")), SettingsFile.Read(Repository.Sample(name + ".settings.json")));

    public double GammaZ(Axis axis) => new GammaZ(Analysis, Model.Blocks[0], axis).Worst.GammaZ.Value;

    public double RoofSway(Axis axis) => new GammaZ(Analysis, Model.Blocks[0], axis).DesignSway(Model.Blocks[0].Top);

    /// <summary>The response to 100 kN at the middle of the top floor.</summary>
    public (StaticResponse Response, double Sway) Pushed(Axis axis)
    {
        var top = Model.Blocks[0].Top;
        NodalLoad[] force =
        [
            .. FloorForces.Spread(Model, top, new(axis == Axis.X ? 100 : 0, axis == Axis.Y ? 100 : 0), Loads.LoadCentroid(top)),
        ];
        var response = Analysis.Ultimate.Linear.Solve(new LoadCase { NodalLoads = force });
        return (response, force.Work(response) / 100);
    }

    public double VerticalReaction(LoadCaseKey key) => Model.Supports.Sum(support => Analysis.Ultimate[key].Reaction(support.Node).Force.Z);

    public IEnumerable<string> Named(string code) =>
        Log.Findings.Where(finding => finding.Code == code).SelectMany(finding => finding.ElementIds);

    public Severity? SeverityOf(string code) => Log.Findings.FirstOrDefault(finding => finding.Code == code)?.Severity;
}
