using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Actions.Earth;
using RevitFrameStability.Core.Actions.Gravity;
using RevitFrameStability.Core.Actions.Lateral;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Solver.Loads;

namespace RevitFrameStability.Core.Actions;

/// <summary>Every static load case of a building, and their combinations.</summary>
internal sealed class BuildingLoads
{
    private readonly AnalyticalModel _model;
    private readonly Dictionary<LoadCaseKey, LoadCase> _cases;
    private readonly Dictionary<Axis, List<FaceWind>> _wind = [];
    private readonly Dictionary<(Axis, Block), OutOfPlumb> _lean = [];
    private readonly Dictionary<Floor, Block> _blockOf;
    private readonly ILookup<Floor?, Weight> _weights;

    /// <param name="modeOf">Finds the first mode of a stack of floors under their weights. Without it the frequency is estimated.</param>
    public BuildingLoads(
        AnalyticalModel model,
        DesignBasis basis,
        Func<Axis, IReadOnlyList<Floor>, ILookup<Floor?, Weight>, SwayMode?>? modeOf = null,
        CancellationToken cancellation = default
    )
    {
        _model = model;
        var rules = Rules = basis.Actions;
        Gravity = GravityLoader.Load(model, basis, cancellation);
        _cases = new(Gravity.Cases);
        Earth = new(model, basis.Settings.Foundations, rules, basis.Log);
        if (Earth.Case is { } earth)
            _cases[LoadCaseKey.EarthPressure] = earth;
        _weights = Gravity.Weights.ToLookup(weight => weight.Floor);
        _blockOf = model
            .Blocks.SelectMany(block => block.Floors.Select(floor => (floor, block)))
            .DistinctBy(pair => pair.floor)
            .ToDictionary();
        var eccentricity = basis.Wind.Eccentricity;
        var parapets = new Parapets(model, basis.Wind.IsBareFrame);
        var isForAssembly = Gravity.IsForAssembly(basis.Settings.Loads);
        var leanRule = OutOfPlumb.RuleOf(basis.Settings, basis.Log);
        foreach (var axis in Enum.GetValues<Axis>())
        {
            WindBody BodyOf(IReadOnlyList<Floor> stack) =>
                new()
                {
                    IsForAssembly = isForAssembly,
                    HasWalls = BlockForm.HasWallsAlong(model, stack, axis.Direction()),
                    Mode = () => modeOf?.Invoke(axis, stack, _weights),
                };
            _wind[axis] = FloorWindLoads.Along(axis, model, parapets, basis.Wind, BodyOf);
            AddWind(axis, eccentricity != 0);
            AddLean(axis, leanRule, rules);
        }

        Combinations = new CombinationBuilder(rules, _cases.Keys.ToDictionary(key => key, key => Gravity.Total(other => other == key)))
        {
            WindEccentricity = eccentricity,
            LeanOnly =
            [
                .. Enum.GetValues<Axis>()
                    .Where(axis => model.Blocks.Count > 0 && model.Blocks.All(block => _lean[(axis, block)].ReplacesWind)),
            ],
        }.Build();
    }

    public ActionRules Rules { get; }

    public GravityLoads Gravity { get; }

    public EarthLoads Earth { get; }

    public IReadOnlyDictionary<LoadCaseKey, LoadCase> Cases => _cases;

    public IReadOnlyList<LoadCombination> Combinations { get; }

    public IEnumerable<LoadCombination> Ultimate => Combinations.Where(combination => combination.Situation == Situation.Ultimate);

    public IReadOnlyList<FaceWind> Wind(Axis axis) => _wind[axis];

    /// <summary>A slope; 0 where wind acts alone.</summary>
    public double Lean(Axis axis, Block block) => _lean[(axis, block)].Angle;

    public IEnumerable<Weight> WeightsOf(IEnumerable<Floor> floors) => floors.SelectMany(floor => _weights[floor]);

    /// <summary>Of its characteristic load, or of its plan where it has none.</summary>
    public Point2 LoadCentroid(Floor floor) =>
        AreaMoments.Sum(_weights[floor].Select(weight => weight.Force)) is { Total: > 0 } sum ? sum.Centroid : floor.Outline.Centre();

    /// <summary>The moment about the ground of a characteristic horizontal case on one block.</summary>
    public double OverturningMoment(LoadCaseKey key, Block block) =>
        key.Kind switch
        {
            LoadKind.Wind => _wind[key.Axis!.Value]
                .Where(face => block.Floors.Contains(face.Floor))
                .Sum(face => face.Force * (face.Elevation - _model.GroundElevation)),
            LoadKind.Lean => block.Floors.Sum(floor => Lean(key.Axis!.Value, _blockOf[floor]) * LoadMoment([floor])),
            _ => 0,
        };

    /// <summary>The characteristic weights of some floors, each times its height above the ground.</summary>
    public double LoadMoment(IEnumerable<Floor> floors) =>
        WeightsOf(floors).Sum(weight => weight.Force.Total * (_model.Nodes[weight.Node].Z - _model.GroundElevation));

    private void AddWind(Axis axis, bool eccentric)
    {
        Add(LoadCaseKey.Wind(axis), _wind[axis].SelectMany(face => face.Loads(_model, axis.Direction())));
        if (eccentric)
            Add(
                LoadCaseKey.WindTorsion(axis),
                _wind[axis].SelectMany(face => FloorForces.Spread(_model, face.Floor, default, face.At, face.Force * face.Width))
            );
    }

    private void AddLean(Axis axis, OutOfPlumbRule rule, ActionRules rules)
    {
        foreach (var block in _model.Blocks)
        {
            var height = block.Top.Elevation - _model.GroundElevation;
            _lean[(axis, block)] = OutOfPlumb.Decide(
                rule,
                rules,
                axis,
                height,
                Verticals(block),
                OverturningMoment(LoadCaseKey.Wind(axis), block),
                LoadMoment(block.Floors),
                BlockForm.LeanFormOf(_model, block)
            );
        }

        Add(
            LoadCaseKey.Lean(axis),
            _blockOf
                .GroupBy(pair => pair.Value, pair => pair.Key)
                .Where(floors => Lean(axis, floors.Key) > 0)
                .SelectMany(floors => FloorForces.Tilted(_model, WeightsOf(floors), axis.Direction() * Lean(axis, floors.Key)))
        );
    }

    /// <summary>Where the columns and walls of a block's lowest storey stand.</summary>
    private List<Point2> Verticals(Block block)
    {
        var floor = block.Floors.FirstOrDefault(floor => !floor.IsEnclosed) ?? block.Top;
        var nodes = floor.Nodes.ToHashSet();
        var columns = _model
            .Bars.Where(bar => bar.Role == BarRole.Column && nodes.Contains(_model.Masters[bar.End]))
            .Select(bar => _model.Nodes[bar.End].Plan());
        var walls = _model
            .Physical.Walls.Where(wall => wall.Base < floor.Elevation - Tolerances.Step && wall.Top > floor.Elevation - Tolerances.Step)
            .Select(wall => (wall.Start + wall.End) / 2)
            .Where(middle => floor.Outline.IsWithinDistance(middle.AsGeometry(), Tolerances.Step));
        return [.. columns.Concat(walls).DefaultIfEmpty(floor.Outline.Centre())];
    }

    private void Add(LoadCaseKey key, IEnumerable<NodalLoad> loads)
    {
        if (loads.ToList() is { Count: > 0 } list)
            _cases[key] = new() { NodalLoads = list };
    }
}
