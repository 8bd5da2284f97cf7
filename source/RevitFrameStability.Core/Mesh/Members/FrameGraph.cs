using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Mesh.Members;

/// <summary>What meets at each joint of the analytical model. A joint is a master node with all that follow it.</summary>
internal sealed class FrameGraph
{
    private readonly ILookup<int, int> _bars;
    private readonly ILookup<int, Wall> _walls;
    private readonly HashSet<int> _grounded;
    private readonly HashSet<int> _borne;
    private readonly HashSet<int> _inShells;
    private readonly HashSet<Wall> _standingWalls;
    private readonly Dictionary<int, Floor> _floors;

    public FrameGraph(AnalyticalModel model)
    {
        Model = model;
        _bars = model
            .Bars.SelectMany((bar, index) => new[] { (bar.Start, index), (bar.End, index) })
            .ToLookup(end => Joint(end.Item1), end => end.index);
        var wallShells = model.Shells.Where(shell => shell.Element is Wall).ToList();
        var wallBars = model.Bars.Where(bar => bar.Element is Wall && bar.Role != BarRole.Embedment).ToList();
        _walls = wallShells
            .SelectMany(shell => shell.Nodes, (shell, node) => (node, shell.Element))
            .Concat(wallBars.SelectMany(bar => new[] { (bar.Start, bar.Element), (bar.End, bar.Element) }))
            .ToLookup(corner => Joint(corner.Item1), corner => (Wall)corner.Element);
        _grounded = [.. model.Supports.Select(support => support.Node)];
        _borne =
        [
            .. _grounded,
            .. model.Bars.Where(bar => bar.Role == BarRole.Column).Select(bar => Joint(bar.End)),
            .. wallBars.SelectMany(bar => new[] { Joint(bar.Start), Joint(bar.End) }),
            .. wallShells
                .SelectMany(shell =>
                    shell.Nodes.Where(node => model.Nodes[node].Z > shell.Nodes.Min(other => model.Nodes[other].Z) + Tolerances.Snap)
                )
                .Select(Joint),
        ];
        _inShells = [.. model.Shells.SelectMany(shell => shell.Nodes).Select(Joint)];
        _standingWalls = new(
            _borne.SelectMany(joint => _walls[joint].Where(wall => model.Nodes[joint].Z < wall.Base + Tolerances.Snap)),
            ReferenceEqualityComparer.Instance
        );
        _floors = model.Floors.SelectMany(floor => floor.Nodes, (floor, node) => (node, floor)).ToDictionary();
    }

    public AnalyticalModel Model { get; }

    public int Joint(int node) => Model.Masters[node];

    public IEnumerable<int> BarsAt(int node, BarRole role) => _bars[Joint(node)].Where(index => Model.Bars[index].Role == role);

    public IEnumerable<Wall> WallsAt(int node) => _walls[Joint(node)];

    public bool IsGrounded(int node) => _grounded.Contains(Joint(node));

    /// <summary>A column, a wall or the ground lies under it.</summary>
    public bool IsBorne(int node) => _borne.Contains(Joint(node));

    /// <summary>Some of its foot is borne.</summary>
    public bool StandsOnSupport(Wall wall) => _standingWalls.Contains(wall);

    /// <summary>The bar of a column that leaves a joint upwards or downwards.</summary>
    public int? ColumnFrom(int node, bool upwards) =>
        BarsAt(node, BarRole.Column)
            .Where(bar => Joint(upwards ? Model.Bars[bar].Start : Model.Bars[bar].End) == Joint(node))
            .Select(bar => (int?)bar)
            .FirstOrDefault();

    /// <summary>From the foot up, the bars of the lift that a bar is in: more than one where the column steps between its joints.</summary>
    public List<int> LiftThrough(int bar)
    {
        int? Beyond(int node, bool upwards) => IsOnlyAColumnAt(node) ? ColumnFrom(node, upwards) : null;
        List<int> bars = [bar];
        while (Beyond(Model.Bars[bars[0]].Start, upwards: false) is { } lower)
            bars.Insert(0, lower);
        while (Beyond(Model.Bars[bars[^1]].End, upwards: true) is { } upper)
            bars.Add(upper);
        return bars;
    }

    /// <summary>One bar of a column ends there and the next starts, and nothing else meets them.</summary>
    private bool IsOnlyAColumnAt(int node) =>
        _bars[Joint(node)].Select(index => Model.Bars[index]).ToList() is [{ Role: BarRole.Column } one, { Role: BarRole.Column } other]
        && (Joint(one.End) == Joint(other.Start) || Joint(other.End) == Joint(one.Start))
        && !_inShells.Contains(Joint(node))
        && !IsGrounded(node)
        && FloorAt(node) is null;

    public Floor? FloorAt(int node) => _floors.GetValueOrDefault(Joint(node));

    /// <summary>In plan, from a joint along one of its bars; zero for an upright one.</summary>
    public Point2 Away(int bar, int node)
    {
        var (start, end) = (Model.Bars[bar].Start, Model.Bars[bar].End);
        var along = (Model.Nodes[end] - Model.Nodes[start]).Plan();
        return along.Length < Tolerances.Snap ? default : along / (Joint(start) == Joint(node) ? along.Length : -along.Length);
    }

    /// <summary>The floor at an elevation, or else the next one up.</summary>
    public string? StoreyAt(double elevation) =>
        (
            Model.Floors.FirstOrDefault(floor => floor.Elevation > elevation - Tolerances.Step)
            ?? (Model.Floors.Count > 0 ? Model.Floors[^1] : null)
        )?.Name;

    public string? StoreyOf(int node) => FloorAt(node)?.Name ?? StoreyAt(Model.Nodes[node].Z);

    /// <summary>The slab of a floor that covers a point, give or take a distance.</summary>
    public static Slab? SlabAt(Floor? floor, Point2 point, double within) =>
        floor?.Slabs.FirstOrDefault(slab => slab.Region.IsWithinDistance(point.AsGeometry(), within))?.Slab;

    public double FckMpa(BuildingElement element) => Model.Materials.FckMpa(element);

    public bool IsConcrete(BuildingElement element) => Model.Materials.IsConcrete(element);
}
