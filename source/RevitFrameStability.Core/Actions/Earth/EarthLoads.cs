using RevitFrameStability.Codes.Foundations;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Solver.Loads;
using RevitFrameStability.Solver.Models;

namespace RevitFrameStability.Core.Actions.Earth;

/// <param name="Inwards">The way that the soil pushes it.</param>
/// <param name="Shells">None where walls are bars.</param>
internal sealed record RetainingWall(Wall Wall, Point2 Inwards, IReadOnlyList<int> Shells);

/// <summary>The pressure at rest of soil and surcharge on the walls that retain it, as one permanent load case.</summary>
internal sealed class EarthLoads
{
    /// <summary>Ground that is no higher than this over the foot of the walls is not what they retain.</summary>
    private const double LeastBasement = 1.5;

    private readonly AnalyticalModel _model;
    private readonly BuriedWalls _buried;
    private readonly double _level;
    private readonly List<ShellLoad> _onShells = [];
    private readonly HashSet<int> _loaded = [];
    private readonly List<BarLineLoad> _onBars = [];

    public EarthLoads(AnalyticalModel model, FoundationSettings settings, ActionRules rules, RunLog log)
    {
        (_model, _buried) = (model, new(model, settings));
        var walls = model.Physical.Walls.Where(_buried.Retains).ToList();
        var unframed = model.WeightOnly.OfType<Wall>().Where(_buried.Retains).ToList();
        foreach (var id in settings.RetainingWalls?.Except(walls.Concat(unframed).SelectMany(wall => wall.Ids)) ?? [])
            log.Warn("retainingNamesNoWall", [], id);
        unframed.ForEach(wall => log.Warn("retainingNotStructure", wall.Ids));
        if (walls.Count == 0)
            return;

        // The surcharge is a variable action in a permanent case, so it carries the ratio of the two factors.
        var soil = new Soil(settings, log);
        var surcharge = soil.Surcharge * rules.Ultimate.Variable / rules.Ultimate.PermanentUnfavourable;
        Soil = new(soil.FrictionAngle, soil.UnitWeight, surcharge);
        _level = log.Setting(
            "foundations.retainedLevel",
            settings.RetainedLevel,
            model.GroundElevation - walls.Min(wall => wall.Base) >= LeastBasement ? model.GroundElevation : walls.Max(wall => wall.Top)
        );
        Walls = [.. walls.Where(wall => wall.Base < _level - Tolerances.Snap).Select(wall => Load(wall, log))];
    }

    /// <summary>Null where no wall retains any.</summary>
    public EarthAtRest? Soil { get; }

    public IReadOnlyList<RetainingWall> Walls { get; } = [];

    public LoadCase? Case => _onShells.Count + _onBars.Count > 0 ? new() { ShellLoads = _onShells, BarLineLoads = _onBars } : null;

    /// <summary>Characteristic, kPa.</summary>
    public double PressureAt(double elevation) => elevation > _level ? 0 : Soil!.Pressure(_level - elevation);

    private RetainingWall Load(Wall wall, RunLog log)
    {
        var (line, inwards, before) = (wall.Line(), _buried.InwardsOf(wall) ?? Inwards(wall), _onShells.Count + _onBars.Count);
        List<int> shells =
        [
            .. Enumerable
                .Range(0, _model.Shells.Count)
                .Where(shell => _model.Shells[shell].Element is Wall && LiesIn(_model.Shells[shell], wall))
                .Where(shell => _buried.RetainsAt(wall, CentreOf(_model.Shells[shell]))),
        ];
        foreach (var shell in shells)
        {
            var heights = Interval.Spanning(_model.Shells[shell].Nodes.Select(node => _model.Nodes[node].Z));
            if (Buried(heights) is { Length: > 0 } buried && _loaded.Add(shell))
                _onShells.Add(new(shell, inwards.At(0) * (PressureAt(buried.Middle) * buried.Length / heights.Length)));
        }

        foreach (
            var pier in _model.WallSections.Piers.Where(pier =>
                ReferenceEquals(pier.Wall, wall) && pier.Foot.Corners is [{ Element.Type: ElementType.Bar }, ..]
            )
        )
        {
            var bar = pier.Foot.Corners[0].Element.Index;
            var heights = new Interval(_model.Nodes[_model.Bars[bar].Start].Z, _model.Nodes[_model.Bars[bar].End].Z);
            var push = inwards.At(0) * pier.Plan.Length;
            if (Buried(heights) is { Length: > 0 } buried)
                _onBars.Add(new(bar, 0, buried.Length, push * PressureAt(buried.From), push * PressureAt(buried.To)));
        }

        if (!_buried.IsMarked(wall))
            log.Info("basementTakesSoil", wall.Ids);
        if (_onShells.Count + _onBars.Count > before)
            log.Info("earthPressure", wall.Ids, Soil!.Coefficient);
        else if (shells.Count == 0 && line.Length > Tolerances.Step)
            log.Incomplete("earthNotApplied", wall.Ids);
        return new(wall, inwards, shells);
    }

    private Interval Buried(Interval heights) => heights.Overlap(new(double.MinValue, _level));

    private Point2 CentreOf(AnalyticalShell shell) => shell.Nodes.Select(node => _model.Nodes[node].Plan()).Mean();

    /// <summary>By its place, since walls in one plane share a mesh that names only one of them.</summary>
    private bool LiesIn(AnalyticalShell shell, Wall wall)
    {
        var (line, centre) = (wall.Line(), CentreOf(shell));
        return wall.Heights().DistanceTo(shell.Nodes.Average(node => _model.Nodes[node].Z)) == 0
            && ((Wall)shell.Element).Line().SineTo(line) < 0.05
            && (
                ReferenceEquals(shell.Element, wall)
                || (
                    Math.Abs(line.OffsetOf(centre)) <= wall.Thickness / 2
                    && new Interval(0, line.Length).DistanceTo(line.PositionOf(centre)) == 0
                )
            );
    }

    /// <summary>Towards the side that has the nearest floor over it; failing that, towards the middle of the supports.</summary>
    private Point2 Inwards(Wall wall)
    {
        var (middle, left) = (wall.Line().Middle, wall.Line().Direction.Left);
        int Covers(Floor floor, int side) =>
            floor.Outline.Intersects((middle + left * (side * (wall.Thickness / 2 + BuriedWalls.Probe))).AsGeometry()) ? 1 : 0;
        var side = _model
            .Floors.OrderBy(floor => Math.Abs(floor.Elevation - wall.Top))
            .Select(floor => Covers(floor, 1) - Covers(floor, -1))
            .FirstOrDefault(found => found != 0);
        return left
            * (
                side != 0 ? side
                : wall.Line().OffsetOf(_model.Supports.Select(support => _model.Nodes[support.Node].Plan()).Mean()) >= 0 ? 1
                : -1
            );
    }
}
