using System.Globalization;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Floors;
using RevitFrameStability.Core.Mesh.Framing;
using RevitFrameStability.Core.Mesh.Lines;
using RevitFrameStability.Core.Mesh.Walls;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Core.Structure;
using RevitFrameStability.Solver;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Mesh.Assembly;

/// <summary>Joins, supports and meshes a tidied physical model, and then writes it out as an analytical one.</summary>
internal sealed class ModelAssembly
{
    /// <summary>A level further than this from a floor is not its name.</summary>
    private const double LevelReach = 0.75;

    private readonly PhysicalModel _physical;
    private readonly IReadOnlyList<Level> _levels;
    private readonly ModelSettings _settings;
    private readonly Ledger _ledger;
    private readonly WallMeshing _wallMeshing;
    private readonly Skeleton _skeleton;
    private readonly List<AnalyticalSupport> _supports;
    private readonly List<MeshedPlate> _plates;
    private readonly List<int> _uprightNodes;
    private readonly Ramps _ramps;
    private readonly List<MeshedPlate> _joinedRamps;
    private readonly MeshSizes _sizes;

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
        _sizes = new(meshScale, ledger.Basis);
        var wallModel = physical.Walls.Count == 0 ? WallModel.Bars : ledger.Basis.Model.Walls;
        var coreBars =
            physical.Walls.Count > 1 && wallModel == WallModel.Bars
                ? ledger.Basis.Model.CoreBars
                : CoreBars.PerWall;
        var wallArea = physical.Walls.Sum(wall => wall.Line().Length * wall.Heights().Length);
        _wallMeshing = new(wallModel, coreBars, wallModel == WallModel.Shells ? _sizes.Of("wall", wallArea) : double.MaxValue);
        _skeleton = new(physical, _wallMeshing, ledger);
        var plates = FloorPlate.Of(physical.Slabs, _skeleton);
        _supports = new SupportFinder(_skeleton, physical, settings, ledger).Find();

        _uprightNodes = [.. _skeleton.Pieces.Where(piece => piece.Element is Column or Wall).Select(piece => piece.Nodes[0])];
        var workers = Workers.All(cancellation);
        var sloping = physical.Unbracing.OfType<Slab>().Where(slab => slab.Slope is not null && physical.Materials.IsCast(slab)).ToList();
        var rampSize = sloping.Count > 0 ? _sizes.Of("ramp", sloping.Sum(slab => slab.Footprint().Area)) : 0;
        _ramps = new(sloping, _skeleton, physical.Materials, rampSize, workers);
        _plates = MeshFloors(plates, workers);
        _joinedRamps = _ramps.Join(_plates);
    }

    private Joints Joints => _skeleton.Joints;

    /// <summary>The pieces that have no way to the ground.</summary>
    public IEnumerable<BuildingElement> Unsupported()
    {
        var sets = _skeleton.Connectivity();
        foreach (var plate in _plates.Concat(_joinedRamps).Where(plate => plate.Nodes.Count > 0))
        {
            foreach (var cell in plate.Mesh.Cells)
                Array.ForEach(cell, point => sets.Join(plate.Nodes[cell[0]], plate.Nodes[point]));
        }

        var supported = Supported(sets);
        var slabs = _plates.SelectMany(plate => plate.Unsupported(supported));
        return _skeleton
            .Pieces.Where(piece => piece.Nodes.Count > 0 && !supported(piece.Nodes[0]))
            .Select(piece => piece.Element)
            .Concat(slabs);
    }

    public AnalyticalModel Finish()
    {
        var rigidJoints = _physical.Beams.Count > 0 && _ledger.Basis.Model.RigidJoints;
        List<AnalyticalBar> bars = [.. new FrameBars(_skeleton, rigidJoints).All()];
        List<AnalyticalShell> shells = [];
        WallElements walls =
            _wallMeshing.Model == WallModel.Shells
                ? new ShellWalls(Joints, bars, shells)
                : new BarWalls(Joints, bars, _wallMeshing.CoreBars);
        var wallSections = walls.Add(_skeleton.Walls);
        var taken = new HashSet<int>();
        var decks = new DeckWriter(Joints, bars, shells, _supports);
        var floors = _plates.Select(plate => FloorOf(plate, decks.Write(plate), taken)).Where(floor => floor.Nodes.Count > 0).ToList();
        var ground = _physical.Ground.Elevation;
        var ramps = RampsOn(decks, ground, floors);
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
            Ramps = ramps,
            Blocks = BlockFinder.Find(floors, PartsAboveGround(bars, shells, floors, ground), ground),
            GroundElevation = ground,
            WallSections = wallSections,
            WeightOnly = _ledger.WeightOnly,
            Dispositions = _ledger.Dispositions,
            MeshSize = _sizes.Longest,
        };
        var analysed = model.Analysed.Select(element => element.Id).ToHashSet();
        foreach (var element in _physical.Members.Where(element => !analysed.Contains(element.Id)))
            _ledger.KeepWeight(element, "insideAJoint");
        foreach (var slab in _physical.Unbracing.OfType<Slab>().Where(slab => slab.Slope is not null))
        {
            if (analysed.Contains(slab.Id))
                _ledger.Log.Info("rampBraces", [slab.Id]);
            else
                _ledger.Log.Warn("rampBracesNothing", [slab.Id]);
        }

        NearMisses.Report(_skeleton, [.. _plates.Select(floor => (FloorPlate)floor.Plate)], model, _ledger.Log);
        return model;
    }

    private List<MeshedPlate> MeshFloors(List<FloorPlate> plates, Workers workers)
    {
        var layouts = plates.ConvertAll(plate => new PlateLayout(plate, Joints, _physical.Materials));
        var models = ChooseModels(layouts);
        var meshedArea = plates.Where((_, i) => models[i] != SlabModel.Diaphragm).Sum(plate => plate.Region.Area);
        var size = meshedArea > 0 ? _sizes.Of("slab", meshedArea) : 0;
        var plans = layouts.Zip(models, (layout, model) =>
            layout.Plan(model == SlabModel.Diaphragm ? MeshSizes.OfFloorAlone(layout.Plate.Region.Area) : size)
        );
        return [.. MeshedPlate.Meshes([.. plans], workers).Select((mesh, i) => new MeshedPlate(layouts[i], mesh, models[i], Joints))];
    }

    /// <summary>
    /// From the lowest floor up, so that a column which a slab carries does not make transfer slabs of the floors over it.
    /// </summary>
    private List<SlabModel> ChooseModels(List<PlateLayout> layouts)
    {
        var sets = _skeleton.Connectivity();
        var models = new List<SlabModel>();
        foreach (var layout in layouts)
        {
            var plate = (FloorPlate)layout.Plate;
            var nodes = plate.Nodes.ToList();
            var carriesMembers = !nodes.All(Supported(sets)) || _ramps.BearOn(plate);
            models.Add(SlabModelChoice.For(plate, layout.Columns.Any(column => column.IsBare), carriesMembers, _settings.Slabs, _ledger.Log));
            if (models[^1] != SlabModel.Diaphragm)
                nodes.ForEach(node => sets.Join(nodes[0], node));
        }

        return models;
    }

    private List<Deck> RampsOn(DeckWriter decks, double ground, List<Floor> floors)
    {
        _supports.AddRange(_joinedRamps.SelectMany(ramp => _ramps.RestOnSoil(ramp, ground, floors)));
        return [.. _joinedRamps.Select(decks.Write).OfType<Deck>()];
    }

    private Func<int, bool> Supported(DisjointSets sets)
    {
        // Tie beams that join footings and nothing else are no structure.
        var grounded = _supports.Select(support => sets.Root(support.Node)).Intersect(_uprightNodes.Select(sets.Root)).ToHashSet();
        return node => grounded.Contains(sets.Root(node));
    }

    private Floor FloorOf(MeshedPlate meshed, Deck? deck, HashSet<int> taken)
    {
        var plate = (FloorPlate)meshed.Plate;
        var level = LevelAt(plate.Plane);
        return new()
        {
            Name = NameOf(level, plate.Plane),
            Level = level,
            Elevation = plate.Plane,
            Outline = SlabModelChoice.Filled(SlabModelChoice.Closed(plate)),
            Slabs = plate.Slabs,
            Model = meshed.Model,
            Nodes = [.. plate.Nodes.Concat(meshed.Nodes).Select(Joints.Master).Where(taken.Add)],
            Diaphragm = meshed.Model == SlabModel.Diaphragm ? Joints.Add(plate.Region.Centre().At(plate.Plane), JointRank.Slab) : null,
            Deck = deck,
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
