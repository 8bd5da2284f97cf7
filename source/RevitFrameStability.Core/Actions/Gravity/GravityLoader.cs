using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Floors;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Structure;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>Puts self-weight, floor loads and the weight of all that is not structure on the model.</summary>
internal sealed class GravityLoader
{
    private readonly AnalyticalModel _model;
    private readonly RunLog _log;
    private readonly bool _selfWeight;
    private readonly FloorLoadRules _rules;
    private readonly GravityCases _cases;
    private readonly Carriers _carriers;
    private readonly NetVolumes _volumes;
    private readonly List<double> _elevations;
    private readonly List<SlabPointLoad> _pointLoads = [];

    private GravityLoader(AnalyticalModel model, LoadSettings settings, ActionRules rules, RunLog log)
    {
        (_model, _log) = (model, log);
        _selfWeight = log.Setting("loads.selfWeight", settings.SelfWeight, true);
        (_rules, _cases, _carriers, _volumes) = (new(settings, rules, log), new(model), new(model), new(model));
        _elevations = [.. model.Floors.Select(floor => floor.Elevation)];
    }

    public static GravityLoads Load(
        AnalyticalModel model,
        LoadSettings settings,
        ActionRules rules,
        RunLog log,
        CancellationToken cancellation = default
    )
    {
        var loader = new GravityLoader(model, settings, rules, log);
        loader._rules.ReportUnknownLevels(model.Floors);
        var slabLoads = model.Floors.SelectMany(loader.LoadsOn).ToList();
        loader.LoadMembers();
        var unbracing = model.Physical.Unbracing.Select(element => (Element: element, Loads: loader._rules.Of(element))).ToList();
        unbracing.ForEach(loaded => loader.Hang(loaded.Element, loaded.Loads));
        if (loader._selfWeight)
            loader.WeighTheRest();
        foreach (var load in model.Physical.Loads)
            loader.Apply(load);
        FloorSharing.Share(model, slabLoads, loader._pointLoads, loader._cases, cancellation);
        return new()
        {
            Cases = loader._cases.Cases(),
            Weights = loader._cases.Weights(),
            SlabLoads = slabLoads,
            SlabPointLoads = loader._pointLoads,
            UnbracingLoads = unbracing,
            Volumes = loader._volumes,
        };
    }

    private double WeightOf(BuildingElement piece) => _selfWeight ? _volumes.Of(piece) * _model.Materials.UnitWeight(piece) : 0;

    private IEnumerable<SlabLoad> LoadsOn(Floor floor) =>
        floor.Slabs.SelectMany(slab =>
            _rules
                .Of(slab, floor, _model.Floors)
                .Select(part => new SlabLoad(floor, slab, part.Region, WeightOf(slab.Slab) / slab.Region.Area, part.Loads))
        );

    /// <summary>A piece's net weight is spread evenly over whatever stands for it.</summary>
    private void LoadMembers()
    {
        var bars = Enumerable
            .Range(0, _model.Bars.Count)
            .Where(bar => _model.Bars[bar].Role is BarRole.Column or BarRole.Beam or BarRole.Brace);
        foreach (var piece in bars.GroupBy(bar => (object)_model.Bars[bar].Element, ReferenceEqualityComparer.Instance))
        {
            var element = (LinearElement)piece.Key!;
            var length = piece.Sum(bar => _model.LengthOf(_model.Bars[bar]));
            foreach (var bar in piece)
            {
                _cases.AddAlong(LoadCaseKey.SelfWeight, bar, WeightOf(element) / length * _model.LengthOf(_model.Bars[bar]));
                foreach (var (along, loads) in element is Beam ? _model.Bars[bar].Sources.Loads(drawn => _rules.Of((Beam)drawn)) : [])
                {
                    foreach (var (key, intensity) in loads.ByCase())
                        _cases.AddAlong(key, bar, intensity * along.Length, along);
                }
            }
        }

        if (_selfWeight)
            WeighWalls();
    }

    private void WeighWalls()
    {
        // Walls that share one mesh, or one bar, are not all named by it; so it is their total that is spread.
        var parts = _model
            .Shells.Where(shell => shell.Element is Wall)
            .Select(shell => (shell.Element, shell.Nodes, Volume: _model.AreaOf(shell) * shell.Thickness))
            .Concat(
                _model
                    .Bars.Where(bar => bar.Role is BarRole.Pier or BarRole.Lintel)
                    .Select(bar => (bar.Element, Nodes: new[] { bar.Start, bar.End }, Volume: bar.Section.Area * _model.LengthOf(bar)))
            )
            .ToList();
        var walls = _model.Physical.Walls.Except<BuildingElement>(_model.WeightOnly, ReferenceEqualityComparer.Instance);
        var meshed = parts.Sum(part => part.Volume * _model.Materials.UnitWeight(part.Element));
        var scale = meshed > 0 ? walls.Sum(WeightOf) / meshed : 0;
        foreach (var (element, nodes, volume) in parts)
            Array.ForEach(nodes, node =>
                _cases.AddAt(LoadCaseKey.SelfWeight, node, scale * volume * _model.Materials.UnitWeight(element) / nodes.Length)
            );
    }

    private void WeighTheRest()
    {
        foreach (var element in _model.WeightOnly)
        {
            var pieces = LoadPieces.Of(element, _elevations).Where(piece => piece.Share > 0).ToList();
            var perShare = WeightOf(element) / pieces.Sum(piece => piece.Share);
            var stands = element is Wall or Column or Footing || _model.Dispositions[element.Id].Code is "floorFinish" or "roofCovering";
            foreach (var (point, share) in pieces)
            {
                if (!stands || !(Stand(point, LoadCaseKey.SelfWeight, perShare * share) || _carriers.IsOnGround(point)))
                    Hang(point, LoadCaseKey.SelfWeight, perShare * share);
            }
        }
    }

    private void Apply(AppliedLoad load)
    {
        var cases = new Imposed(load.Dead, load.Live, load.Occupancy ?? (load.Live == 0 ? default : _rules.BuildingOccupancy())).ByCase();
        foreach (var (point, share) in LoadPieces.Of(load))
        {
            foreach (var (key, intensity) in cases.Where(entry => entry.Intensity != 0))
            {
                if (Stand(point, key, intensity * share))
                    continue;
                if (_carriers.IsOnGround(point))
                    _log.Info("loadOnGround", [], load.Id);
                else
                    _log.Incomplete("loadOnNothing", [], load.Id);
            }
        }
    }

    private void Hang(BuildingElement element, Imposed loads)
    {
        foreach (var (point, area) in LoadPieces.Of(element, _elevations))
            Array.ForEach(loads.ByCase(), load => Hang(point, load.Case, load.Intensity * area));
    }

    private void Hang(Vector3 point, LoadCaseKey key, double force)
    {
        if (force != 0 && _carriers.Nearest(point) is { } carrier)
            _cases.Add(key, carrier, AreaMoments.At(point.Plan(), force));
    }

    /// <returns>False where nothing of the structure is under the point.</returns>
    private bool Stand(Vector3 point, LoadCaseKey key, double force)
    {
        if (_carriers.Under(point) is not var (carrier, floor))
            return false;
        if (floor is not null)
            _pointLoads.Add(new(floor, point.Plan(), key, force));
        else
            _cases.Add(key, carrier!, AreaMoments.At(point.Plan(), force));
        return true;
    }
}
