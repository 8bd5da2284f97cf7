using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Geometry;

namespace RevitFrameStability.Core.Design.Plates;

/// <summary>A floor in service.</summary>
/// <param name="Level">How far a node has risen under quasi-permanent load.</param>
/// <param name="QuasiPermanent">At each station.</param>
/// <param name="Frequent">At each station.</param>
/// <param name="ModulusOf">In the analysis that gave them.</param>
internal sealed record PlateService(
    Func<int, double> Level,
    MemberForces[] QuasiPermanent,
    MemberForces[] Frequent,
    Func<Slab, double> ModulusOf
);

/// <summary>
/// Finds the panels of a floor without tracing them: a node further from the supports than its neighbours is the middle of a panel
/// or of a bay, or the tip of a cantilever. Its sag counts from the plane through the supports round it, which settle too.
/// </summary>
internal sealed class PlateSags
{
    private const double ShortestReach = 0.3;
    private readonly PlateMesh _mesh;
    private readonly PlateService _service;
    private readonly SpaceIndex<Spot> _nodes,
        _held,
        _stations;

    public PlateSags(PlateMesh mesh, FloorSupports supports, IReadOnlyList<PlateStation> stations, PlateService service)
    {
        (_mesh, _service) = (mesh, service);
        _stations = Indexed(stations.Select((station, index) => new Spot(index, station.At)));
        _nodes = Indexed(mesh.Cells.SelectMany(cell => cell.Nodes).Distinct().Select(node => new Spot(node, mesh.At(node))));
        _held = Indexed(
            _nodes.Items.Where(node =>
                supports
                    .LinesNear(node.At, Tolerances.Snap)
                    .Exists(line => line.Axis.DistanceTo(node.At) <= line.Width / 2 + Tolerances.Snap)
                || supports
                    .ColumnsNear(node.At, Tolerances.Snap)
                    .Exists(column => column.Below is not null && column.DistanceTo(node.At) <= Tolerances.Snap)
            )
        );
    }

    /// <summary>Of panels alike in slab and span, the one that sags most.</summary>
    public IEnumerable<(Slab Slab, SlabSag Sag)> Find()
    {
        if (_held.Items.Count == 0)
            return [];

        var reach = _nodes.Items.ToDictionary(node => node.Index, node => Nearest(node.At).DistanceTo(node.At));
        var outranked = _mesh
            .Cells.SelectMany(cell => cell.Nodes.Where(node => cell.Nodes.Any(other => reach[other] > reach[node] + 1e-3)))
            .ToHashSet();
        return _mesh
            .Cells.SelectMany(cell => cell.Nodes, (cell, node) => (cell.Slab, Node: node))
            .Where(item => !outranked.Contains(item.Node) && reach[item.Node] >= ShortestReach)
            .DistinctBy(item => item.Node)
            .Select(item => (item.Slab, Sag: SagAt(_mesh.At(item.Node), item.Slab)))
            .GroupBy(
                item => (item.Slab.Id, item.Sag.IsCantilever, Math.Round(item.Sag.Sag.Span, 2)),
                (_, alike) => alike.MaxBy(item => item.Sag.Sag.Flexure)
            );
    }

    private static SpaceIndex<Spot> Indexed(IEnumerable<Spot> spots) => new(spots, spot => Box.At(spot.At, 0));

    private Point2 Nearest(Point2 point)
    {
        List<Spot> candidates = [];
        for (var radius = 1.0; candidates.Count == 0; radius *= 2)
            candidates = Within(_held, point, radius);
        var (nearest, least) = (default(Point2), double.MaxValue);
        foreach (var (_, at) in candidates)
        {
            var (x, y) = (at.X - point.X, at.Y - point.Y);
            if (x * x + y * y < least - 1e-9)
                (nearest, least) = (at, x * x + y * y);
        }

        return nearest;
    }

    private SlabSag SagAt(Point2 point, Slab slab)
    {
        var toNearest = Nearest(point) - point;
        var near = toNearest.Length;
        var round = Within(_held, point, 1.15 * (2 * near + 1));
        var opposite = round
            .Select(held => held.At - point)
            .Where(to => to.Dot(toNearest) < -0.5 * near * to.Length && to.Length < 2 * near + 1)
            .Min(to => (double?)to.Length);
        var plane = PlaneThrough(Within(round, point, 1.15 * (opposite ?? near)));
        var sag = Within(_nodes, point, near / 2).Max(node => plane(node.At) - _service.Level(node.Index));

        // Half the hogging round a clamped span equals its sagging, and more of it cracks a flat slab at its columns.
        var around = Within(_stations, point, near + 0.5);
        double Moment(MemberForces[] forces) =>
            around
                .Select(station => forces[station.Index])
                .Select(at => opposite is null ? Principal(at, -1) : Math.Max(Principal(at, 1), Principal(at, -1) / 2))
                .DefaultIfEmpty()
                .Max();
        var flexure = Math.Max(0, sag) * _service.ModulusOf(slab) * Math.Pow(slab.Thickness, 3) / 12;
        return new(
            point,
            new(near + (opposite ?? near), Moment(_service.QuasiPermanent), flexure),
            opposite is null,
            Moment(_service.Frequent)
        );
    }

    private static List<Spot> Within(SpaceIndex<Spot> spots, Point2 centre, double radius) =>
        Within(spots.Near(Box.At(centre, 0), radius + Tolerances.Snap), centre, radius);

    private static List<Spot> Within(List<Spot> spots, Point2 centre, double radius) =>
        spots.FindAll(spot => (spot.At - centre).Dot(spot.At - centre) <= radius * radius + 1e-9);

    private static double Principal(MemberForces at, int sign) =>
        Math.Max(0, sign * (at.My + at.Mz) / 2 + new Point2((at.My - at.Mz) / 2, at.T).Length);

    /// <summary>By least squares; level across a single line of supports.</summary>
    private Func<Point2, double> PlaneThrough(List<Spot> supports)
    {
        var (centre, level) = (supports.Select(held => held.At).Mean(), supports.Average(held => _service.Level(held.Index)));
        var damping = 0.01 * supports.Count;
        double xx = damping,
            yy = damping,
            xy = 0,
            xw = 0,
            yw = 0;
        foreach (var (node, at) in supports)
        {
            var (arm, rise) = (at - centre, _service.Level(node) - level);
            (xx, yy, xy, xw, yw) = (xx + arm.X * arm.X, yy + arm.Y * arm.Y, xy + arm.X * arm.Y, xw + arm.X * rise, yw + arm.Y * rise);
        }

        var slope = new Point2(xw * yy - yw * xy, yw * xx - xw * xy) / (xx * yy - xy * xy);
        return point => level + slope.Dot(point - centre);
    }

    /// <summary>A node or a station.</summary>
    private readonly record struct Spot(int Index, Point2 At);
}
