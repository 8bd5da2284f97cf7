using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;

namespace RevitFrameStability.Core.Mesh.Plates;

/// <summary>
/// The points of a plan's mesh, the most important first. A point that falls near a line is put on it, and one that falls near an
/// earlier point is left out. So however the members and edges lie, nothing is left between them that would make a sliver.
/// </summary>
internal sealed class PlanPoints
{
    /// <summary>A column's face this long, in collars, is that of a core, and is divided by the mesh size.</summary>
    private const double LongFace = 4;

    /// <summary>A wall's own nodes serve until they are this many mesh sizes apart.</summary>
    private const double SparseWall = 1.5;

    private readonly PlatePlan _plan;
    private readonly PlanEdges _edges;
    private readonly List<Point2> _points = [];
    private readonly Dictionary<(long, long), List<int>> _buckets = [];

    public PlanPoints(PlatePlan plan, PlanEdges edges)
    {
        (_plan, _edges) = (plan, edges);
        var heads = plan.Columns.Where(column => column.Grips).Select(column => Segment2.Around(column.Outline).ToList()).ToList();
        var walls = plan.Lines.Where(line => line.Kind == HoldKind.Wall).ToList();
        var free = edges.All.Where(edge => edge.Hold.Kind == HoldKind.None).ToList();
        Place(heads.SelectMany(faces => faces).SelectMany(face => StepsAlong(face).SkipLast(1)), plan.Gap);
        Place(walls.SelectMany(wall => new[] { wall.Joints[0], wall.Joints[^1] }), plan.Gap);
        Place(plan.Lines.OrderBy(line => line.Kind).SelectMany(line => line.Joints), plan.Gap);
        Place(edges.Crossings(), plan.Gap);
        Place(free.SelectMany(edge => new[] { edge.Line.Start, edge.Line.End }), plan.Gap);
        Place(heads.SelectMany(CollarRound).Where(IsByTheSlab), 1.2 * plan.Gap);
        Place(heads.SelectMany(CollarRound).SelectMany(FeetOnLinesNear), plan.Collar / 2);
        Place(walls.SelectMany(wall => Segment2.Along(wall.Joints)).SelectMany(Infill), plan.Clearance);

        var grid = new PlanGrid(plan, edges);
        var divided = edges.All.Where(edge => edge.Hold.Kind is HoldKind.Beam or HoldKind.None);
        var crossings = divided.SelectMany(edge => grid.Crossings(edge.Line));
        Place(crossings.Where(point => !IsOnWall(point) && _edges.HeadAt(point, plan.Collar) is null), Clear);
        var onLines = new SpaceIndex<Point2>(_points, point => Box.At(point, 0));
        Chains = [.. edges.All.Select(edge => ChainAlong(edge.Line, onLines))];
        foreach (var point in grid.Points.Where(point => IsInTheOpen(point) && Nearest(point, Clear) is null))
            Add(point);
    }

    public IReadOnlyList<Point2> All => _points;

    /// <summary>For each edge, the points on it, in order.</summary>
    public IReadOnlyList<List<int>> Chains { get; }

    /// <summary>Just under the clearance, which lines of the grid may have exactly.</summary>
    private double Clear => 0.98 * _plan.Clearance;

    private double BucketSize => Math.Max(2 * _plan.Clearance, _plan.Collar / 2);

    /// <param name="apart">From the other points on its line. From those off it, the gap is enough.</param>
    private void Place(IEnumerable<Point2> points, double apart)
    {
        foreach (var wanted in points)
        {
            var line = _edges.Near(wanted, _plan.Gap).FirstOrDefault()?.Line;
            var point = line?.Nearest(wanted) ?? wanted;
            bool IsInLine(Point2 other) => line is not { } own || own.DistanceTo(other) < _plan.Gap;
            if (Nearest(point, _plan.Gap) is null && Nearest(point, apart, IsInLine) is null)
                Add(point);
        }
    }

    private IEnumerable<Point2> StepsAlong(Segment2 face) =>
        new Interval(0, face.Length)
            .Divide(face.Length > LongFace * _plan.Collar ? _plan.Size : 0.8 * _plan.Collar)
            .Select(step => face.At(step.From))
            .Append(face.End);

    /// <summary>A point square to each of the column's own, and one off each outer corner.</summary>
    private IEnumerable<Point2> CollarRound(List<Segment2> faces)
    {
        foreach (var (face, next) in faces.Zip([.. faces.Skip(1), faces[0]]))
        {
            var (outwards, onwards) = (face.Direction.Left * -_plan.Collar, next.Direction.Left * -_plan.Collar);
            foreach (var point in StepsAlong(face))
                yield return point + outwards;
            if (face.Direction.Cross(next.Direction) > Math.Sqrt(0.75))
                yield return face.End + outwards + onwards;
        }
    }

    /// <summary>A line that passes through a collar is divided as finely as the collar is.</summary>
    private IEnumerable<Point2> FeetOnLinesNear(Point2 point) =>
        _edges
            .Near(point, _plan.Collar - _plan.Gap / 2)
            .Where(edge => edge.Hold.Kind is HoldKind.Beam or HoldKind.None)
            .Select(edge => edge.Line.Nearest(point))
            .Where(foot => !IsOnWall(foot) && _edges.HeadAt(foot, 0) is null);

    private IEnumerable<Point2> Infill(Segment2 between) =>
        between.Length > SparseWall * _plan.Size
            ? new Interval(0, between.Length).Divide(_plan.Size, OddCount(between.Length / _plan.Size)).Skip(1).Select(step => between.At(step.From))
            : [];

    /// <summary>Each point follows the nearer of the wall's nodes, so none may lie half way.</summary>
    private static int OddCount(double least) => 2 * (int)Math.Ceiling((least - 1) / 2 - 1e-3) + 1;

    private bool IsByTheSlab(Point2 point) =>
        _edges.HeadAt(point, _plan.Gap) is null && !IsOnWall(point) && (_edges.InSlab(point) || _edges.Near(point, _plan.Gap).Count > 0);

    private bool IsOnWall(Point2 point) => _edges.Near(point, _plan.Gap).Exists(edge => edge.Hold.Kind == HoldKind.Wall);

    private bool IsInCollar(Point2 point) => _edges.HeadAt(point, _plan.Collar + Math.Max(0.4 * _plan.Collar, _plan.Clearance)) is not null;

    private bool IsInTheOpen(Point2 point) =>
        _edges.InSlab(point) && !_edges.OverMembers(point) && _edges.Near(point, Clear).Count == 0 && !IsInCollar(point);

    private List<int> ChainAlong(Segment2 line, SpaceIndex<Point2> points)
    {
        // An end that was put on another line and then merged with a point there may have moved by two gaps.
        var (first, last) = (Nearest(line.Start, 2 * _plan.Gap), Nearest(line.End, 2 * _plan.Gap));
        var between = points
            .IndicesNear(PlanEdges.BoxOf(line), _plan.Gap)
            .Where(point => point != first && point != last && Math.Abs(line.OffsetOf(_points[point])) < _plan.Gap)
            .Select(point => (Point: (int?)point, Position: line.PositionOf(_points[point])))
            .Where(stop => stop.Position > 0 && stop.Position < line.Length)
            .OrderBy(stop => stop.Position)
            .Select(stop => stop.Point);
        return [.. between.Prepend(first).Append(last).OfType<int>().Distinct()];
    }

    private (long X, long Y) BucketOf(Point2 point) =>
        ((long)Math.Floor(point.X / BucketSize), (long)Math.Floor(point.Y / BucketSize));

    private void Add(Point2 point)
    {
        if (!_buckets.TryGetValue(BucketOf(point), out var bucket))
            _buckets[BucketOf(point)] = bucket = [];
        bucket.Add(_points.Count);
        _points.Add(point);
    }

    /// <param name="within">At most the size of a bucket.</param>
    private int? Nearest(Point2 point, double within, Func<Point2, bool>? counts = null)
    {
        var (home, nearest) = (BucketOf(point), (int?)null);
        for (var x = home.X - 1; x <= home.X + 1; x++)
        {
            for (var y = home.Y - 1; y <= home.Y + 1; y++)
            {
                if (!_buckets.TryGetValue((x, y), out var bucket))
                    continue;
                foreach (var other in bucket)
                {
                    if (_points[other].DistanceTo(point) is var distance && distance < within && counts?.Invoke(_points[other]) != false)
                        (nearest, within) = (other, distance);
                }
            }
        }

        return nearest;
    }
}
