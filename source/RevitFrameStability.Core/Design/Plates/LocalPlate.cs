using RevitFrameStability.Codes;
using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Actions.Gravity;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Floors;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Analyses;
using RevitFrameStability.Solver.Loads;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Design.Plates;

/// <summary>
/// A rigid floor has no bending in the global model, so its slabs are solved alone under gravity: one continuous plate on beams
/// and walls that neither settle nor resist twist, as panel tables assume, and on columns that resist rotation.
/// </summary>
internal sealed class LocalPlate
{
    private const Dofs InPlane = Dofs.Ux | Dofs.Uy | Dofs.Rz;
    private readonly BuildingAnalysis _analysis;
    private readonly FloorSupports _supports;
    private readonly PlateGrid _grid;
    private readonly List<Vector3> _nodes;
    private readonly List<Support> _restraints = [];
    private readonly List<RigidLink> _links = [];
    private readonly Dictionary<SupportColumn, int> _heads = new(ReferenceEqualityComparer.Instance);
    private readonly List<LoadCaseKey> _keys;
    private readonly IReadOnlyList<StaticResponse> _responses = [];

    /// <exception cref="MechanismException">Part of the floor hangs on a single node.</exception>
    public LocalPlate(BuildingAnalysis analysis, FloorSupports supports)
    {
        (_analysis, _supports, _grid) = (analysis, supports, new(supports));
        _nodes = [.. _grid.Mesh.Nodes];
        var heads = HeadNodes();
        var cells = Carried(heads).Select((cell, index) => cell with { Shell = index }).ToList();
        Mesh = new(_nodes, cells);
        _keys = [.. analysis.Loads.Gravity.Cases.Keys];
        if (cells.Count == 0)
            return;

        var used = cells.SelectMany(cell => cell.Nodes).ToHashSet();
        foreach (var head in heads.Where(head => used.Contains(head.Key)).GroupBy(head => head.Value, head => head.Key))
            AddColumn(head.Key, head);
        _restraints.AddRange(
            Enumerable
                .Range(0, _grid.Mesh.Nodes.Count)
                .Where(node => !used.Contains(node) || !heads.ContainsKey(node))
                .Select(node => new Support(
                    node,
                    !used.Contains(node) ? Dofs.All
                        : _grid.Held.Contains(node) ? InPlane | Dofs.Uz
                        : InPlane
                ))
        );
        var model = new StructuralModel
        {
            Nodes = _nodes,
            Shells =
            [
                .. cells.Select(cell => new Shell(cell.Nodes, cell.Slab.Thickness, ModulusOf(cell.Slab), StructuralConcrete.PoissonRatio)
                {
                    MembraneFactor = 0,
                }),
            ],
            Supports = _restraints,
            Links = _links,
        };
        _responses = LinearAnalysis.Create(model, 1, analysis.Cancellation).Solve([.. _keys.Select(LoadsOf)], analysis.Cancellation);
    }

    public PlateMesh Mesh { get; }

    private GravityLoads Gravity => _analysis.Loads.Gravity;

    /// <summary>In the order of <see cref="FactorsOf"/>.</summary>
    public IReadOnlyList<StaticResponse> Responses => _responses;

    public double[] FactorsOf(LoadCombination combination) => [.. _keys.Select(combination.FactorOf)];

    public double ModulusOf(Slab slab) => _analysis.Builder.ModulusOf(slab, _analysis.Service.Stiffness);

    /// <summary>What a column without beams applies to the slab.</summary>
    public Wrench Reaction(SupportColumn column, StaticResponse response) =>
        _heads.TryGetValue(column, out var node) ? response.Reaction(node) : default;

    /// <summary>The nodes that each column without beams holds: those within it, or else the nearest.</summary>
    private Dictionary<int, SupportColumn> HeadNodes() =>
        _supports
            .Columns.Where(column => column is { IsBare: true, Below: not null })
            .SelectMany(
                column =>
                    Enumerable
                        .Range(0, _nodes.Count)
                        .Where(node => column.DistanceTo(_nodes[node].Plan()) < 0.01)
                        .DefaultIfEmpty(_grid.NearestNode(column.Centre)),
                (column, node) => (node, column)
            )
            .Where(item => !_grid.Held.Contains(item.node))
            .DistinctBy(item => item.node)
            .ToDictionary();

    /// <summary>Leaves out the parts with no support, and clamps those that lie on one line, as a balcony with no slab behind it does.</summary>
    private IEnumerable<SlabCell> Carried(Dictionary<int, SupportColumn> heads)
    {
        var parts = new DisjointSets();
        foreach (var cell in _grid.Mesh.Cells)
            Array.ForEach(cell.Nodes, node => parts.Join(cell.Nodes[0], node));

        foreach (var part in _grid.Mesh.Cells.GroupBy(cell => parts.Root(cell.Nodes[0])))
        {
            var nodes = part.SelectMany(cell => cell.Nodes).Distinct().ToList();
            var (held, hasColumn) = (nodes.FindAll(_grid.Held.Contains), nodes.Exists(heads.ContainsKey));
            if (held.Count == 0 && !hasColumn)
                continue;
            if (!hasColumn && Polygons.Hull(held.Select(_grid.Mesh.At)) is var hull && hull.Area <= 0.05 * hull.Length)
                _restraints.AddRange(held.Select(node => new Support(node, Dofs.Rx | Dofs.Ry)));
            foreach (var cell in part)
                yield return cell;
        }
    }

    private void AddColumn(SupportColumn column, IEnumerable<int> nodes)
    {
        var head = _heads[column] = _nodes.Count;
        _nodes.Add(column.Centre.At(0));
        _links.AddRange(nodes.Select(node => new RigidLink(head, node)));
        var springs = default(Vector3);
        var (x, y) = (column.WidthDirection.X * column.WidthDirection.X, column.WidthDirection.Y * column.WidthDirection.Y);
        foreach (var lift in new[] { column.Below, column.Above }.OfType<int>())
        {
            var (stiffness, length) = (
                _analysis.Service.Structure.Bars[lift].Stiffness,
                _analysis.Model.LengthOf(_analysis.Model.Bars[lift])
            );
            springs += new Vector3(stiffness.EIy * x + stiffness.EIz * y, stiffness.EIy * y + stiffness.EIz * x, 0) * (4 / length);
        }

        _restraints.Add(new(head, InPlane | Dofs.Uz) { RotationSprings = springs });
    }

    private LoadCase LoadsOf(LoadCaseKey key)
    {
        var bySlab = Gravity.SlabLoads.Where(load => load.Floor == _supports.Floor).ToLookup(load => load.Slab.Slab.Id);
        var corners = Mesh.Cells.SelectMany(cell => cell.Nodes).Distinct().ToList();
        return new()
        {
            ShellLoads =
            [
                .. Mesh.Cells.Select((cell, index) => new ShellLoad(index, Vector3.UnitZ * -Pressure(bySlab[cell.Slab.Id].ToList(), cell))),
            ],
            NodalLoads =
            [
                .. Gravity
                    .SlabPointLoads.Where(load => load.Floor == _supports.Floor && load.Case == key)
                    .Select(load => new NodalLoad(
                        corners.MinBy(node => Mesh.At(node).DistanceTo(load.Position)),
                        Vector3.UnitZ * -load.Force
                    )),
            ],
        };

        double Pressure(List<SlabLoad> loads, SlabCell cell) =>
            (loads.Count > 1 ? loads.MinBy(load => load.Region.Distance(Mesh.Corners(cell).Mean().AsGeometry())) : loads.FirstOrDefault())
                is not { } load
                ? 0
            : key == LoadCaseKey.SelfWeight ? load.SelfWeight
            : key == LoadCaseKey.Dead ? load.Loads.Dead
            : key == LoadCaseKey.Live(load.Loads.Occupancy) ? load.Loads.Live
            : 0;
    }
}
