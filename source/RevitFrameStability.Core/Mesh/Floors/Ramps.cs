using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Framing;
using RevitFrameStability.Core.Mesh.Lines;
using RevitFrameStability.Core.Mesh.Plates;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Mesh.Floors;

/// <summary>Ramps and sloping roofs as shells, which bear on the columns, beams, walls and floors that they touch, and tie them.</summary>
internal sealed class Ramps
{
    /// <summary>An end of a ramp this near to the ground lies on it.</summary>
    private const double SoilReach = 0.5;

    /// <summary>Soil carries a ramp's end, and is not relied on to hold it in plan.</summary>
    private static readonly SupportSettings OnSoil = new() { Kind = SupportKind.Pinned, Horizontal = 1 };

    private readonly Joints _joints;
    private readonly List<Ramp> _ramps;

    public Ramps(IEnumerable<Slab> slabs, Skeleton skeleton, MaterialBook materials, double size, Workers workers)
    {
        _joints = skeleton.Joints;
        var layouts = slabs.Select(slab => new PlateLayout(new SlopingPlate(slab, skeleton), _joints, materials)).ToList();
        var meshes = MeshedPlate.Meshes(layouts.ConvertAll(layout => layout.Plan(size) with { KeepsLoosePieces = true }), workers);
        _ramps = [.. layouts.Zip(meshes, (layout, mesh) => new Ramp(layout, mesh)).Where(ramp => ramp.Mesh.Cells.Count > 0)];
    }

    /// <summary>Whether a ramp bears on the slab of a floor, with no beam or wall between them.</summary>
    public bool BearOn(FloorPlate floor) => _ramps.Exists(ramp => ramp.FreeEdge.Exists(point => LiesOn(floor, ramp.PlaceOf(point))));

    /// <summary>Ties the ramps to their members, to the meshed floors and to one another.</summary>
    /// <returns>Those that touch the structure.</returns>
    public List<MeshedPlate> Join(IReadOnlyList<MeshedPlate> floors)
    {
        var joined = new List<MeshedPlate>();
        foreach (var ramp in _ramps)
        {
            var onFloors = floors.SelectMany(floor => Ties(ramp, floor, place => LiesOn((FloorPlate)floor.Plate, place))).ToList();
            if (onFloors.Count == 0 && ramp.Mesh.Holds.All(hold => hold.Kind == HoldKind.None))
                continue;
            var onRamps = joined.SelectMany(other => Ties(ramp, other, ((SlopingPlate)other.Plate).Touches));
            var meshed = new MeshedPlate(ramp.Layout, ramp.Mesh, SlabModel.Shells, _joints);
            foreach (var (point, node) in onFloors.Concat(onRamps).DistinctBy(tie => tie.Point))
            {
                _joints.Link(node, meshed.Nodes[point]);
                meshed.PointsOnOthers.Add(point);
            }

            joined.Add(meshed);
        }

        return joined;
    }

    /// <summary>
    /// Supports a ramp's free ends where they reach the soil: the upper at the level of the ground, and the lower anywhere under that
    /// with no floor below it.
    /// </summary>
    public List<AnalyticalSupport> RestOnSoil(MeshedPlate ramp, double ground, IReadOnlyList<Floor> floors)
    {
        var slab = ramp.Plate.Slabs[0].Slab;
        var heights = Interval.Spanning(ramp.Nodes.Select(node => _joints[node].Z));
        bool IsOverAFloor(Vector3 place) => floors.Any(floor => floor.Elevation < place.Z && floor.Outline.IsNear(place.Plan(), 0));
        bool ReachesSoil(Vector3 place) =>
            place.Z - heights.From <= Tolerances.ShortestBar
                ? place.Z <= ground + SoilReach
                : heights.To - place.Z <= Tolerances.ShortestBar && Math.Abs(place.Z - ground) <= SoilReach;
        bool IsOnSoil(int node) => _joints.Master(node) == node && ReachesSoil(_joints[node]) && !IsOverAFloor(_joints[node]);
        var points = _ramps.Find(other => other.Layout == ramp.Layout)!.FreeEdge.FindAll(point => IsOnSoil(ramp.Nodes[point]));
        ramp.PointsOnOthers.UnionWith(points);
        return points.ConvertAll(point => new AnalyticalSupport(ramp.Nodes[point], slab, null, OnSoil));
    }

    private static bool LiesOn(FloorPlate floor, Vector3 place) =>
        floor.Slabs.Any(slab =>
            slab.Slab.Heights().With(new(slab.Plane, slab.Plane)).DistanceTo(place.Z) <= Tolerances.ShortestBar
            && slab.Region.IsNear(place.Plan(), Tolerances.Touch)
        );

    /// <summary>Each point of a ramp's free edge that touches another mesh, with the nearest node of that.</summary>
    private IEnumerable<(int Point, int Node)> Ties(Ramp ramp, MeshedPlate other, Func<Vector3, bool> touches) =>
        ramp
            .FreeEdge.Where(point => other.Nodes.Count > 0 && touches(ramp.PlaceOf(point)))
            .Select(point => (point, other.Nodes.MinBy(node => Math.Round((_joints[node] - ramp.PlaceOf(point)).Length, 6))));

    private sealed record Ramp(PlateLayout Layout, PlateMesh Mesh)
    {
        /// <summary>The points of its boundary that no member holds.</summary>
        public List<int> FreeEdge { get; } =
        [
            .. Mesh
                .Sides.Keys.SelectMany(side => new[] { side.Item1, side.Item2 })
                .Where(point => Mesh.Holds[point].Kind == HoldKind.None)
                .Distinct()
                .Order(),
        ];

        public Vector3 PlaceOf(int point) => Mesh.Points[point].At(Layout.Plate.ElevationAt(Mesh.Points[point]));
    }
}
