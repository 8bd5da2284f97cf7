using RevitFrameStability.Core.Actions.Floors;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>Puts every vertical load on the model, and accounts for those that do not reach it.</summary>
internal sealed class GravityLoader
{
    private readonly AnalyticalModel _model;
    private readonly FloorLoadRules _rules;
    private readonly Weighing _weighing;
    private readonly GravityCases _cases;
    private readonly LoadAccount _account = new();
    private readonly LoadPlacer _placer;
    private readonly LooseWeights _loose;
    private readonly FreeLoadPaths _paths;

    private GravityLoader(AnalyticalModel model, DesignBasis basis)
    {
        (_model, _rules, _cases) = (model, new(model, basis), new(model));
        _weighing = new(new(model), model.Materials, basis.Loads.SelfWeight);
        var (carriers, soil) = (new Carriers(model), new SoilContact(model));
        _placer = new(model, carriers, _cases);
        _loose = new(model, carriers, _placer, soil, _account);
        _paths = new(model, carriers, _placer, soil, _loose, _account, basis.Log);
    }

    public static GravityLoads Load(AnalyticalModel model, DesignBasis basis, CancellationToken cancellation = default) =>
        new GravityLoader(model, basis).Load(basis.Floors, basis.Log, cancellation);

    private GravityLoads Load(FloorRules floorRules, RunLog log, CancellationToken cancellation)
    {
        _rules.ReportUnused();
        var free = new DrawnLoads(_model, _rules, _weighing).Enter(_account);
        var unbracing = _model.Physical.Unbracing.Select(element => (Element: element, Loads: _rules.Of(element))).ToList();
        foreach (var (element, loads) in unbracing.Where(one => _model.RampOf(one.Element) is null))
            _loose.Span(element, new Loading(loads, WeightOnPlan(element)));

        BuildingElement[] weighed =
        [
            .. _model.Physical.Unbracing,
            .. LoadSlabs(),
            .. new MemberLoads(_model, _rules, _weighing, _cases).Apply(),
        ];
        var all = _model.WeightOnly.Concat(_model.Physical.Members);
        foreach (var piece in all.Except<BuildingElement>(weighed, ReferenceEqualityComparer.Instance))
        {
            cancellation.ThrowIfCancellationRequested();
            _loose.Stand(piece, _weighing.Net(piece));
        }

        free.ForEach(_paths.Apply);
        _loose.Report(log);
        var sharing = new FloorSharing(_model, _cases, floorRules, log, cancellation);
        sharing.OnMeshes([.. _model.Ramps.Select(ramp => (ramp, LoadsOn(ramp)))]);
        var (floors, placed) = sharing.Share(_placer.SlabLoads, _placer.SlabPointLoads);
        var cases = _cases.Cases();
        return new()
        {
            Cases = cases,
            Weights = _cases.Weights(),
            SlabLoads = _placer.SlabLoads,
            SlabPointLoads = _placer.SlabPointLoads,
            Floors = floors,
            Placed = placed,
            UnbracingLoads = unbracing,
            UnbracingPointLoads = _paths.OnUnbracing,
            Volumes = _weighing.Volumes,
            Account = _account.Close(_model, cases, log),
        };
    }

    private double WeightOnPlan(BuildingElement unbracing) => _weighing.Net(unbracing) / LoadPieces.PlanOf(unbracing).Area;

    private DeckLoads LoadsOn(Deck ramp)
    {
        var (slab, region) = ramp.Slabs[0];
        var forces = _paths.OnUnbracing.Where(load => ReferenceEquals(load.Element, slab));
        return new([(region, _rules.Of(slab).ByCase(WeightOnPlan(slab)))], [.. forces.Select(load => (load.Position, load.Case, load.Force))]);
    }

    /// <summary>A slab that is in no floor, since others have all its supports, spans to the nearest of them.</summary>
    private IEnumerable<BuildingElement> LoadSlabs()
    {
        var floors = _model
            .Floors.SelectMany(floor => floor.Slabs, (floor, slab) => (slab.Slab, Floor: floor))
            .ToLookup(pair => (object)pair.Slab, pair => pair.Floor, ReferenceEqualityComparer.Instance);
        foreach (var slab in _model.Physical.Slabs)
        {
            var selfWeight = _weighing.Net(slab.Slab) / slab.Region.Area;
            foreach (var (region, loads) in _rules.Of(slab))
            {
                if (floors[slab.Slab].FirstOrDefault() is { } floor)
                    _placer.SlabLoads.Add(new(floor, slab, region, selfWeight, loads));
                else
                    _loose.Span(slab.Slab, LoadPieces.Over(region, slab.Slab.TopAt, new(loads, selfWeight)));
            }
        }

        return _model.Physical.Slabs.Select(slab => slab.Slab);
    }
}
