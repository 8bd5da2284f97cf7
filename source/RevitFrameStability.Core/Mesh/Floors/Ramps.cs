using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Framing;
using RevitFrameStability.Core.Mesh.Lines;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Mesh.Floors;

/// <summary>
/// Ramps and sloping roofs as shells, which tie what they touch. Their loads still go to the nearest structure,
/// and a foot on the soil is left free, which is the less stiff reading.
/// </summary>
internal sealed class Ramps
{
    private readonly Joints _joints;
    private readonly double _size;
    private readonly List<Ramp> _ramps;

    public Ramps(IEnumerable<Slab> slabs, Skeleton skeleton, double size)
    {
        (_joints, _size) = (skeleton.Joints, size);
        _ramps = [.. slabs.Select(slab => Meshed(new SlopingPlate(slab, skeleton)))];
    }

    /// <summary>Whether a ramp bears on the slab of a floor, with no beam or wall between them.</summary>
    public bool BearOn(FloorPlate floor) => _ramps.Exists(ramp => ramp.FreeEdge.Exists(node => LiesOn(floor, node)));

    /// <summary>Ties the ramps to the meshed floors and to one another.</summary>
    /// <returns>The shells of those that touch the structure.</returns>
    public List<AnalyticalShell> Join(IReadOnlyList<(FloorPlate Plate, SlabMesh Mesh)> floors)
    {
        var held = new List<Ramp>();
        foreach (var ramp in _ramps)
        {
            var onFloors = floors.SelectMany(floor => Pairs(ramp, node => LiesOn(floor.Plate, node), floor.Mesh.Triangles)).ToList();
            var cells = Anchored(ramp.Cells, onFloors.Select(pair => pair.Edge));
            var onRamps = held.SelectMany(other => Pairs(ramp, node => other.Plate.Touches(_joints[node]), other.Cells));
            var kept = cells.SelectMany(cell => cell.Nodes).ToHashSet();
            foreach (var (edge, other) in onFloors.Concat(onRamps).Where(pair => kept.Contains(pair.Edge)).DistinctBy(pair => pair.Edge))
                _joints.Link(other, edge);
            held.Add(ramp with { Cells = cells });
        }

        return [.. held.SelectMany(ramp => ramp.Cells).Select(cell => new AnalyticalShell(cell.Nodes, cell.Slab, cell.Slab.Thickness))];
    }

    private Ramp Meshed(SlopingPlate plate)
    {
        var mesh = new SlabMesh(plate, _joints, _size).Cells();
        var inPlane = mesh.SelectMany(cell => cell.Nodes).Distinct().ToDictionary(node => node, node => InPlane(plate, node));
        var boundary = plate.Region.Boundary;
        return new(
            plate,
            mesh.ConvertAll(cell => cell with { Nodes = Array.ConvertAll(cell.Nodes, node => inPlane[node]) }),
            [
                .. inPlane.Values.Where(node =>
                    _joints.RankOf(node) == JointRank.Slab && boundary.IsNear(_joints[node].Plan(), Tolerances.Snap)
                ),
            ]
        );
    }

    /// <summary>A member's node that lies over or under the ramp is linked to one in it, so that the shells stay flat.</summary>
    private int InPlane(SlopingPlate plate, int node)
    {
        var place = _joints[node].Plan().At(plate.ElevationAt(_joints[node].Plan()));
        if (Math.Abs(place.Z - _joints[node].Z) < 1e-4)
            return node;
        var added = _joints.Add(place, JointRank.Slab);
        _joints.Link(node, added);
        return added;
    }

    private bool LiesOn(FloorPlate floor, int node) =>
        floor.Slabs.Any(slab =>
            slab.Slab.Heights().With(new(slab.Plane, slab.Plane)).DistanceTo(_joints[node].Z) <= Tolerances.ShortestBar
            && slab.Region.IsNear(_joints[node].Plan(), Tolerances.Touch)
        );

    /// <summary>Each node of a ramp's free edge that touches another mesh, with the nearest node of that.</summary>
    private IEnumerable<(int Edge, int Other)> Pairs(Ramp ramp, Func<int, bool> touches, IReadOnlyList<SlabCell> cells) =>
        ramp
            .FreeEdge.Where(node => cells.Count > 0 && touches(node))
            .Select(node =>
                (node, cells.SelectMany(cell => cell.Nodes).MinBy(other => Math.Round((_joints[other] - _joints[node]).Length, 6)))
            );

    /// <summary>The cells that are in one piece with a member or a floor.</summary>
    private List<SlabCell> Anchored(List<SlabCell> cells, IEnumerable<int> onFloors)
    {
        var pieces = new DisjointSets();
        cells.ForEach(cell => Array.ForEach(cell.Nodes, node => pieces.Join(cell.Nodes[0], node)));
        var anchored = cells
            .SelectMany(cell => cell.Nodes)
            .Where(node => _joints.RankOf(node) != JointRank.Slab)
            .Concat(onFloors)
            .Select(pieces.Root)
            .ToHashSet();
        return cells.FindAll(cell => anchored.Contains(pieces.Root(cell.Nodes[0])));
    }

    /// <param name="FreeEdge">The nodes of its boundary that no member holds.</param>
    private sealed record Ramp(SlopingPlate Plate, List<SlabCell> Cells, List<int> FreeEdge);
}
