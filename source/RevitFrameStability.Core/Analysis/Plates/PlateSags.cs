using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Plates;

namespace RevitFrameStability.Core.Analysis.Plates;

/// <summary>A deck in service.</summary>
/// <param name="Level">How far a point has risen under quasi-permanent load.</param>
/// <param name="QuasiPermanent">At each station.</param>
/// <param name="Frequent">At each station.</param>
/// <param name="ModulusOf">In the analysis that gave them.</param>
internal sealed record PlateService(
    Func<int, double> Level,
    PlateMoments[] QuasiPermanent,
    PlateMoments[] Frequent,
    Func<Slab, double> ModulusOf
);

/// <summary>The lowest point of a panel in service, for a metre of width.</summary>
/// <param name="Slab">The index of the slab that it lies in.</param>
/// <param name="Span">That sets its limit: twice the length of a cantilever.</param>
/// <param name="Flexure">Its elastic deflection under quasi-permanent load, times the EI that it was found with.</param>
/// <param name="Moment">Under that load, at the section that sets its stiffness.</param>
/// <param name="Root">The nearest point of a support.</param>
internal readonly record struct PanelSag(int Slab, Point2 At, double Span, bool IsCantilever, double Flexure, double Moment, Point2 Root);

/// <summary>
/// Finds the panels of a deck without tracing them: a point further from the supports than its neighbours is the middle of a panel
/// or of a bay, or the tip of a cantilever. Its sag counts from the plane through the supports round it, which settle too.
/// </summary>
internal sealed class PlateSags
{
    private const double ShortestReach = 0.3;

    private readonly Deck _deck;
    private readonly PlateService _service;
    private readonly SpaceIndex<Spot> _points;
    private readonly SpaceIndex<Spot> _held;
    private readonly SpaceIndex<Spot> _stations;

    public PlateSags(Deck deck, IReadOnlyList<PlateStation> stations, PlateService service)
    {
        (_deck, _service) = (deck, service);
        _stations = Indexed(stations.Select((station, index) => new Spot(index, station.At)));
        _points = Indexed(deck.Mesh.Points.Select((at, index) => new Spot(index, at)));
        _held = Indexed(_points.Items.Where(IsHeld));
    }

    public IEnumerable<PanelSag> Find()
    {
        if (_held.Items.Count == 0)
            return [];
        var mesh = _deck.Mesh;
        double[] reach = [.. mesh.Points.Select(point => Nearest(point).DistanceTo(point))];
        var outranked = mesh.Cells.SelectMany(cell => cell.Where(point => cell.Any(other => reach[other] > reach[point] + 1e-3))).ToHashSet();
        return mesh
            .Cells.Zip(_deck.SlabOfCell)
            .SelectMany(cell => cell.First, (cell, point) => (Slab: cell.Second, Point: point))
            .Where(item => !outranked.Contains(item.Point) && reach[item.Point] >= ShortestReach)
            .Distinct()
            .Select(item => SagAt(mesh.Points[item.Point], item.Slab));
    }

    private static SpaceIndex<Spot> Indexed(IEnumerable<Spot> spots) => new(spots, spot => Box.At(spot.At, 0));

    private static List<Spot> Within(SpaceIndex<Spot> spots, Point2 centre, double radius) =>
        Within(spots.Near(Box.At(centre, 0), radius + Tolerances.Snap), centre, radius);

    private static List<Spot> Within(List<Spot> spots, Point2 centre, double radius) =>
        spots.FindAll(spot => (spot.At - centre).Dot(spot.At - centre) <= radius * radius + 1e-9);

    private bool IsHeld(Spot point) =>
        _deck.PointsOnOthers.Contains(point.Index)
        || _deck.Mesh.Holds[point.Index].Kind != HoldKind.None && (IsOnLine(point.At) || IsOnColumn(point.At));

    private bool IsOnLine(Point2 point) =>
        _deck.Supports.LinesNear(point, Tolerances.Snap).Exists(line => line.Axis.DistanceTo(point) <= line.Width / 2 + Tolerances.Snap);

    private bool IsOnColumn(Point2 point) =>
        _deck.Supports.ColumnsNear(point, Tolerances.Snap).Exists(column => column.Below is not null && column.DistanceTo(point) <= Tolerances.Snap);

    private Point2 Nearest(Point2 point)
    {
        List<Spot> candidates = [];
        for (var radius = 1.0; candidates.Count == 0; radius *= 2)
            candidates = Within(_held, point, radius);
        return candidates.MinBy(held => Math.Round((held.At - point).Dot(held.At - point), 9)).At;
    }

    private PanelSag SagAt(Point2 point, int index)
    {
        var slab = _deck.Slabs[index].Slab;
        var toNearest = Nearest(point) - point;
        var near = toNearest.Length;
        var round = Within(_held, point, 1.15 * (2 * near + 1));
        var opposite = round
            .Select(held => held.At - point)
            .Where(to => to.Dot(toNearest) < -0.5 * near * to.Length && to.Length < 2 * near + 1)
            .Min(to => (double?)to.Length);
        var plane = PlaneThrough(Within(round, point, 1.15 * (opposite ?? near)));
        var sag = Within(_points, point, near / 2).Max(other => plane(other.At) - _service.Level(other.Index));

        // Half the hogging round a clamped span equals its sagging, and more of it cracks a flat slab at its columns.
        var moment = Within(_stations, point, near + 0.5)
            .Select(station => _service.QuasiPermanent[station.Index])
            .Select(at => opposite is null ? at.Hogging : Math.Max(at.Sagging, at.Hogging / 2))
            .DefaultIfEmpty()
            .Max();
        var flexure = Math.Max(0, sag) * _service.ModulusOf(slab) * Math.Pow(slab.Thickness, 3) / 12;
        return new(index, point, near + (opposite ?? near), opposite is null, flexure, moment, point + toNearest);
    }

    /// <summary>By least squares; level across a single line of supports.</summary>
    private Func<Point2, double> PlaneThrough(List<Spot> supports)
    {
        var (centre, level) = (supports.Select(held => held.At).Mean(), supports.Average(held => _service.Level(held.Index)));
        var damping = 0.01 * supports.Count;
        var (xx, yy, xy, xw, yw) = (damping, damping, 0.0, 0.0, 0.0);
        foreach (var (point, at) in supports)
        {
            var (arm, rise) = (at - centre, _service.Level(point) - level);
            (xx, yy, xy, xw, yw) = (xx + arm.X * arm.X, yy + arm.Y * arm.Y, xy + arm.X * arm.Y, xw + arm.X * rise, yw + arm.Y * rise);
        }

        var slope = new Point2(xw * yy - yw * xy, yw * xx - xw * xy) / (xx * yy - xy * xy);
        return point => level + slope.Dot(point - centre);
    }

    /// <summary>A point of the mesh, or a station.</summary>
    private readonly record struct Spot(int Index, Point2 At);
}
