using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Plates;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Models;
using RevitFrameStability.Solver.Responses;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Actions.Floors;

/// <summary>
/// Shares the loads on a deck among the points of its mesh. Each point takes what lies nearest to it, with its moment, so nothing is
/// lost or moved where the mesh leaves out a ledge, a sleeve or a column's head.
/// </summary>
internal sealed class MeshLoads
{
    private const double NoArea = 1e-12;

    private readonly PlateMesh _mesh;
    private readonly SpaceIndex<IReadOnlyList<Point2>> _nearest;
    private readonly Lazy<SpaceIndex<int[]>> _triangles;
    private readonly Dictionary<Likeness, List<(int Point, AreaMoments Area)>> _areas = [];

    /// <param name="reach">Corners of all that may be loaded.</param>
    private MeshLoads(PlateMesh mesh, IEnumerable<Point2> reach)
    {
        _mesh = mesh;
        var frame = Polygons.Factory.ToGeometry(Box.Around([.. mesh.Points, .. reach], default).Plan(1)).Rings()[0];
        _nearest = new(NearestCells.Of(mesh.Points, frame), cell => Box.Around(cell, default));
        _triangles = new(() => new(mesh.Triangles, triangle => Box.Around(mesh.CornersOf(triangle), default)));
    }

    /// <summary>A weight as the force and moment that it gives a point.</summary>
    public static Wrench About(Point2 point, AreaMoments weight) =>
        new(Vector3.UnitZ * -weight.Total, (weight.First - point * weight.Total).Left.At(0));

    /// <summary>For each deck and each case, the weight at each point. Decks that share a mesh share the work.</summary>
    public static Dictionary<LoadCaseKey, AreaMoments[]>[] Of(IReadOnlyList<(Deck Deck, DeckLoads Loads)> decks, Workers workers)
    {
        var weights = new Dictionary<LoadCaseKey, AreaMoments[]>[decks.Count];
        var byMesh = Enumerable.Range(0, decks.Count).GroupBy(index => decks[index].Deck.Mesh).ToList();
        workers.For(byMesh.Count, group =>
        {
            var pressures = byMesh[group].SelectMany(index => decks[index].Loads.Pressures);
            var loads = new MeshLoads(byMesh[group].Key, pressures.SelectMany(pressure => pressure.Region.Envelope.Corners()));
            foreach (var index in byMesh[group])
                weights[index] = loads.Of(decks[index].Loads);
        });
        return weights;
    }

    private Dictionary<LoadCaseKey, AreaMoments[]> Of(DeckLoads loads)
    {
        var weights = new Dictionary<LoadCaseKey, AreaMoments[]>();
        AreaMoments[] In(LoadCaseKey key) => weights.TryGetValue(key, out var known) ? known : weights[key] = new AreaMoments[_mesh.Points.Count];
        foreach (var (region, byCase) in loads.Pressures)
        {
            var areas = AreasOf(region);
            foreach (var (key, intensity) in byCase.Where(load => load.Intensity != 0))
            {
                var own = In(key);
                foreach (var (point, area) in areas)
                    own[point] += area * intensity;
            }
        }

        foreach (var (at, key, force) in loads.Forces.Where(load => load.Force != 0))
        {
            foreach (var (point, weight) in Split(at, force))
                In(key)[point] += weight;
        }

        return weights;
    }

    private List<(int Point, AreaMoments Area)> AreasOf(Region region)
    {
        var key = new Likeness().Add(region);
        if (_areas.TryGetValue(key, out var areas))
            return areas;
        var rings = region.Rings();
        var edges = new SpaceIndex<Segment2>(rings.SelectMany(Segment2.Around), PlanEdges.BoxOf);
        var ringsByPlace = new SpaceIndex<Point2[]>(rings, ring => Box.Around(ring, default));
        var locator = new IndexedPointInAreaLocator(region);
        AreaMoments Within(IReadOnlyList<Point2> cell)
        {
            var box = Box.Around(cell, default);
            if (edges.IndicesNear(box, 0).Count > 0)
                return ConvexClipping.MomentsInside(ringsByPlace.Near(box, 0), cell);
            return locator.Locate(cell[0].AsCoordinate()) == Location.Exterior ? default : AreaMoments.Of(cell);
        }

        return _areas[key] =
        [
            .. _nearest
                .IndicesNear(Box.Around([.. region.Corners()], default), 0)
                .Select(point => (Point: point, Area: Within(_nearest.Items[point])))
                .Where(share => share.Area.Total > NoArea),
        ];
    }

    /// <summary>Among the corners of the triangle under it, so that it keeps its place; beside the mesh, at the nearest point.</summary>
    private IEnumerable<(int Point, AreaMoments Weight)> Split(Point2 at, double force)
    {
        foreach (var triangle in _triangles.Value.Near(Box.At(at, 0), 0))
        {
            var corners = _mesh.CornersOf(triangle);
            double[] areas = [.. corners.Select((_, i) => (corners[(i + 1) % 3] - at).Cross(corners[(i + 2) % 3] - at))];
            if (areas.Min() >= 0)
                return triangle.Select((point, i) => (point, AreaMoments.At(corners[i], force * areas[i] / areas.Sum())));
        }

        var near = _nearest.IndicesNear(Box.At(at, 0), 0) is { Count: > 0 } found ? found : Enumerable.Range(0, _mesh.Points.Count);
        return [(near.MinBy(point => _mesh.Points[point].DistanceTo(at)), AreaMoments.At(at, force))];
    }
}
