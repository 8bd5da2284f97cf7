using System.Globalization;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Stairs;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Floors;
using RevitFrameStability.Core.Mesh.Framing;
using RevitFrameStability.Core.Mesh.Lines;
using RevitFrameStability.Core.Mesh.Walls;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Core.Structure;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Mesh;

/// <summary>Joins, supports and meshes a tidied physical model, and then writes it out as an analytical one.</summary>
internal sealed class ModelAssembly
{
    /// <summary>Meshes are as fine as gives about this many cells, within the bounds that follow, in metres.</summary>
    private const double CellsAimedAt = 6000;

    private const double FinestMesh = 0.5;
    private const double CoarsestMesh = 1.5;

    /// <summary>A level further than this from a floor is not its name.</summary>
    private const double LevelReach = 0.75;

    private readonly PhysicalModel _physical;
    private readonly IReadOnlyList<Level> _levels;
    private readonly ModelSettings _settings;
    private readonly Ledger _ledger;
    private readonly WallMeshing _wallMeshing;
    private readonly Skeleton _skeleton;
    private readonly List<AnalyticalSupport> _supports;
    private readonly List<(FloorPlate Plate, SlabModel Model, SlabMesh? Mesh)> _plates;
    private readonly List<int> _uprightNodes;
    private readonly List<AnalyticalShell> _rampShells;
    private readonly double? _meshSize;

    public ModelAssembly(
        PhysicalModel physical,
        IReadOnlyList<Level> levels,
        ModelSettings settings,
        double meshScale,
        Ledger ledger,
        CancellationToken cancellation
    )
    {
        (_physical, _levels, _settings, _ledger) = (physical, levels, settings, ledger);
        var wallModel = physical.Walls.Count == 0 ? WallModel.Bars : ledger.Log.Setting("model.walls", settings.Walls, WallModel.Shells);
        var coreBars =
            physical.Walls.Count > 1 && wallModel == WallModel.Bars
                ? ledger.Log.Setting("model.coreBars", settings.CoreBars, CoreBars.PerWall)
                : CoreBars.PerWall;
        var wallSize =
            wallModel == WallModel.Shells
                ? MeshSize("wall", physical.Walls.Sum(wall => wall.Line().Length * wall.Heights().Length), meshScale)
                : (double?)null;
        _wallMeshing = new(wallModel, coreBars, wallSize ?? double.MaxValue);
        _skeleton = new(physical, _wallMeshing, ledger);
        var plates = FloorPlate.Of(physical.Slabs, _skeleton);
        _supports = new SupportFinder(_skeleton, physical, settings, ledger).Find();

        _uprightNodes = [.. _skeleton.Pieces.Where(piece => piece.Element is Column or Wall).Select(piece => piece.Nodes[0])];
        var sloping = physical
            .Unbracing.OfType<Slab>()
            .Where(slab => slab.Slope is not null && settings.Slabs != SlabModel.Diaphragm && OneWayStrips.IsCast(slab, physical.Materials))
            .ToList();
        var rampSize = sloping.Count > 0 ? MeshSize("ramp", sloping.Sum(slab => slab.Footprint().Area), meshScale) : (double?)null;
        var ramps = new Ramps(sloping, _skeleton, rampSize ?? 0);
        var models = ChooseModels(plates, ramps);
        var meshedArea = plates.Where((_, i) => models[i] != SlabModel.Diaphragm).Sum(plate => plate.Region.Area);
        var slabSize = meshedArea > 0 ? MeshSize("slab", meshedArea, meshScale) : (double?)null;
        _plates = [.. plates.Zip(models, (plate, model) =>
            {
                cancellation.ThrowIfCancellationRequested();
                return (plate, model, model == SlabModel.Diaphragm ? null : new SlabMesh(plate, Joints, slabSize!.Value));
            })];
        _rampShells = ramps.Join([.. _plates.Where(floor => floor.Mesh is not null).Select(floor => (floor.Plate, floor.Mesh!))]);
        _meshSize = new[] { wallSize, slabSize, rampSize }.Max();
    }

    private Joints Joints => _skeleton.Joints;

    /// <summary>The pieces that have no way to the ground.</summary>
    public IEnumerable<BuildingElement> Unsupported()
    {
        var sets = _skeleton.Connectivity();
        foreach (var cell in _plates.SelectMany(floor => floor.Mesh?.Triangles ?? []))
            Array.ForEach(cell.Nodes, node => sets.Join(cell.Nodes[0], node));
        var supported = Supported(sets);
        var slabs = _plates.SelectMany(floor =>
            floor.Mesh is { } mesh
                ? floor
                    .Plate.Slabs.Select(slab => slab.Slab)
                    .Where(slab =>
                        mesh.Triangles.Count == 0
                        || mesh.Triangles.Any(cell => ReferenceEquals(cell.Slab, slab) && !supported(cell.Nodes[0]))
                    )
            : floor.Plate.Nodes.Any(supported) ? []
            : floor.Plate.Slabs.Select(slab => slab.Slab)
        );
        return _skeleton
            .Pieces.Where(piece => piece.Nodes.Count > 0 && !supported(piece.Nodes[0]))
            .Select(piece => piece.Element)
            .Concat(slabs);
    }

    public AnalyticalModel Finish()
    {
        var rigidJoints = _physical.Beams.Count > 0 && _ledger.Log.Setting("model.rigidJoints", _settings.RigidJoints, false);
        List<AnalyticalBar> bars = [.. new FrameBars(_skeleton, rigidJoints).All()];
        List<AnalyticalShell> shells = [];
        WallElements walls =
            _wallMeshing.Model == WallModel.Shells
                ? new ShellWalls(Joints, bars, shells)
                : new BarWalls(Joints, bars, _wallMeshing.CoreBars);
        var wallSections = walls.Add(_skeleton.Walls);
        var taken = new HashSet<int>();
        var floors = _plates
            .Select(plate => FloorOf(plate.Plate, plate.Model, plate.Mesh, taken, bars, shells))
            .Where(floor => floor.Nodes.Count > 0)
            .ToList();
        shells.AddRange(_rampShells);
        var ground = _settings.GroundElevation
            ?? Ground.Elevation(_physical, floors, _supports.Select(support => Joints[support.Node].Z).DefaultIfEmpty().Min(), _ledger.Log);
        floors.AddRange([
            .. OpenFloors
                .Find(_skeleton, _physical.Unbracing.OfType<Slab>(), floors, ground)
                .Select(open => OpenFloor(open.Elevation, open.Outline, open.Nodes)),
        ]);
        floors = [.. floors.OrderBy(floor => floor.Elevation)];
        var model = new AnalyticalModel
        {
            Physical = _physical,
            Nodes = [.. Joints.Positions],
            Masters = [.. Enumerable.Range(0, Joints.Positions.Count).Select(Joints.Master)],
            Links = [.. Joints.Links],
            Bars = bars,
            Shells = shells,
            Supports = _supports,
            Floors = floors,
            Blocks = BlockFinder.Find(floors, PartsAboveGround(bars, shells, floors, ground), ground),
            GroundElevation = ground,
            WallSections = wallSections,
            WeightOnly = _ledger.WeightOnly,
            Dispositions = _ledger.Dispositions,
            MeshSize = _meshSize,
        };
        var analysed = model.Analysed.Select(element => element.Id).ToHashSet();
        foreach (var element in _physical.Members.Where(element => !analysed.Contains(element.Id)))
            _ledger.KeepWeight(element, "insideAJoint");
        foreach (var slab in _physical.Unbracing.OfType<Slab>().Where(slab => slab.Slope is not null))
            _ledger.Log.Warn(analysed.Contains(slab.Id) ? "rampBraces" : "rampBracesNothing", [slab.Id]);
        NearMisses.Report(_skeleton, [.. _plates.Select(floor => floor.Plate)], model, _ledger.Log);
        return model;
    }

    /// <summary>
    /// From the lowest floor up, so that a column which a slab carries does not make transfer slabs of the floors over it.
    /// </summary>
    private List<SlabModel> ChooseModels(List<FloorPlate> plates, Ramps ramps)
    {
        var sets = _skeleton.Connectivity();
        var models = new List<SlabModel>();
        foreach (var plate in plates)
        {
            var nodes = plate.Nodes.ToList();
            models.Add(
                SlabModelChoice.For(plate, Joints, !nodes.All(Supported(sets)) || ramps.BearOn(plate), _settings.Slabs, _ledger.Log)
            );
            if (models[^1] != SlabModel.Diaphragm)
                nodes.ForEach(node => sets.Join(nodes[0], node));
        }

        return models;
    }

    private double MeshSize(string subject, double area, double scale)
    {
        if (_settings.MeshSize is { } given)
            return MeshLimit.Allow(scale * given, area, _ledger.Log.Texts);
        var size = Math.Clamp(Math.Round(4 * Math.Sqrt(area / CellsAimedAt)) / 4, FinestMesh, CoarsestMesh);
        _ledger.Log.Assume("model.meshSize", _ledger.Log.Text("meshOf." + subject), size);
        return MeshLimit.Allow(scale * size, area, _ledger.Log.Texts);
    }

    private Func<int, bool> Supported(DisjointSets sets)
    {
        // Tie beams that join footings and nothing else are no structure.
        var grounded = _supports.Select(support => sets.Root(support.Node)).Intersect(_uprightNodes.Select(sets.Root)).ToHashSet();
        return node => grounded.Contains(sets.Root(node));
    }

    private Floor FloorOf(
        FloorPlate plate,
        SlabModel model,
        SlabMesh? mesh,
        HashSet<int> taken,
        List<AnalyticalBar> bars,
        List<AnalyticalShell> shells
    )
    {
        var cells = mesh?.Cells() ?? [];
        if (model == SlabModel.Grillage)
            bars.AddRange(mesh!.Grillage());
        if (model == SlabModel.Shells)
        {
            cells = [.. cells.Select((cell, i) => cell with { Shell = shells.Count + i })];
            shells.AddRange(cells.Select(cell => new AnalyticalShell(cell.Nodes, cell.Slab, cell.Slab.Thickness)));
        }

        var level = LevelAt(plate.Plane);
        return new()
        {
            Name = NameOf(level, plate.Plane),
            Level = level,
            Elevation = plate.Plane,
            Outline = SlabModelChoice.Filled(SlabModelChoice.Closed(plate)),
            Slabs = plate.Slabs,
            Model = model,
            Nodes = [.. plate.Nodes.Concat(cells.SelectMany(cell => cell.Nodes)).Select(Joints.Master).Where(taken.Add)],
            Diaphragm = mesh is null ? Joints.Add(plate.Region.Centre().At(plate.Plane), JointRank.Slab) : null,
            Cells = cells,
        };
    }

    private Floor OpenFloor(double elevation, Region outline, List<int> nodes)
    {
        var level = LevelAt(elevation);
        _ledger.Log.Info("floorWithoutSlab", [], NameOf(level, elevation));
        return new()
        {
            Name = NameOf(level, elevation),
            Level = level,
            Elevation = elevation,
            Outline = outline,
            Nodes = nodes,
        };
    }

    private Level? LevelAt(double z) =>
        _levels.Where(level => Math.Abs(level.Elevation - z) <= LevelReach).MinBy(level => Math.Abs(level.Elevation - z));

    private static string NameOf(Level? level, double z) => level?.Name ?? z.ToString("+0.00;-0.00", CultureInfo.InvariantCulture);

    /// <summary>Tie beams and basements join blocks that still sway apart.</summary>
    private Func<Floor, int> PartsAboveGround(List<AnalyticalBar> bars, List<AnalyticalShell> shells, List<Floor> floors, double ground)
    {
        var sets = new DisjointSets();
        var joined = bars.Select(bar => new[] { bar.Start, bar.End })
            .Concat(shells.Select(shell => shell.Nodes))
            .Concat(floors.Where(floor => floor.Diaphragm is not null).Select(floor => floor.Nodes.ToArray()));
        foreach (
            var nodes in joined.Select(nodes =>
                nodes.Where(node => Joints[node].Z > ground + Tolerances.Snap).Select(Joints.Master).ToList()
            )
        )
            nodes.ForEach(node => sets.Join(nodes[0], node));
        return floor => sets.Root(floor.Nodes[0]);
    }
}
