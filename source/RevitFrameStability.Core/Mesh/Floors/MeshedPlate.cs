using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Lines;
using RevitFrameStability.Core.Mesh.Plates;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Mesh.Floors;

/// <summary>A plate with its mesh, which is joined to the building's nodes unless the plate is a rigid floor.</summary>
internal sealed class MeshedPlate
{
    /// <summary>A point further than this from the node that holds it gets a node of its own, and a rigid link.</summary>
    private const double SamePlace = 1e-5;

    private readonly Joints _joints;

    public MeshedPlate(PlateLayout layout, PlateMesh mesh, SlabModel model, Joints joints)
    {
        // With no cell, as where a narrow slab lies wholly on a beam, a floor can only be rigid.
        (Layout, Mesh, Model, _joints) = (layout, mesh, mesh.Cells.Count == 0 ? SlabModel.Diaphragm : model, joints);
        SlabOfCell = [.. mesh.Cells.Select(cell => layout.Slabs.IndexNearest(mesh.CornersOf(cell).Mean()))];
        Nodes = Model == SlabModel.Diaphragm ? [] : [.. mesh.Points.Select((_, point) => Join(point))];
    }

    public PlateLayout Layout { get; }

    public Plate Plate => Layout.Plate;

    public PlateMesh Mesh { get; }

    public SlabModel Model { get; }

    public IReadOnlyList<int> SlabOfCell { get; }

    /// <summary>For each point; none under a rigid floor.</summary>
    public IReadOnlyList<int> Nodes { get; }

    /// <summary>The points of a ramp that have been tied to a floor, to another ramp or to the soil.</summary>
    public HashSet<int> PointsOnOthers { get; } = [];

    /// <summary>Meshes each distinct plan once.</summary>
    public static List<PlateMesh> Meshes(IReadOnlyList<PlatePlan> plans, Workers workers)
    {
        var keys = plans.Select(plan => plan.Likeness()).ToList();
        var distinct = keys.Zip(plans).DistinctBy(pair => pair.First).ToList();
        var meshes = distinct.Zip(workers.Map(distinct.Count, i => PlateMesher.Mesh(distinct[i].Second)), (pair, mesh) => (pair.First, mesh));
        var byKey = meshes.ToDictionary();
        return keys.ConvertAll(key => byKey[key]);
    }

    /// <summary>The slabs that have a part with no way to the ground.</summary>
    public IEnumerable<Slab> Unsupported(Func<int, bool> isSupported)
    {
        if (Model == SlabModel.Diaphragm)
            return Plate is FloorPlate floor && floor.Nodes.Any(isSupported) ? [] : Plate.Slabs.Select(slab => slab.Slab);
        return Mesh.Cells.Zip(SlabOfCell).Where(cell => !isSupported(Nodes[cell.First[0]])).Select(cell => Plate.Slabs[cell.Second].Slab);
    }

    /// <summary>The node of the column or wall that holds a point.</summary>
    public int UprightNodeAt(int point)
    {
        var hold = Mesh.Holds[point];
        if (hold.Kind == HoldKind.Column)
            return Layout.Columns[hold.Index].Node;
        return Layout.Lines[hold.Index].Nodes.MinBy(node => _joints[node].Plan().DistanceTo(Mesh.Points[point]));
    }

    private int Join(int point)
    {
        var (at, hold) = (Mesh.Points[point], Mesh.Holds[point]);
        var place = at.At(Plate.ElevationAt(at));
        if (hold.Kind == HoldKind.None)
            return _joints.Add(place, JointRank.Slab);
        var holder = hold.Kind == HoldKind.Beam && Layout.Lines[hold.Index].Beam is { } beam ? NodeOn(beam, at) : UprightNodeAt(point);
        if ((_joints[holder] - place).Length < SamePlace)
            return _joints.Node(holder);
        var node = _joints.Add(place, JointRank.Slab);
        _joints.Link(holder, node);
        return node;
    }

    /// <summary>A node beyond the beam's last would prolong it.</summary>
    private static int NodeOn(BeamLine beam, Point2 point) =>
        beam.NodeAt(Math.Clamp(beam.Plan.PositionOf(point), beam.Stations.First().Position, beam.Stations.Last().Position));
}
