using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Linemerge;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Simplify;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Mesh.Plates;

/// <summary>A straight line that the mesh follows, and what holds the plate along it.</summary>
internal sealed record PlanEdge(Segment2 Line, Hold Hold);

/// <summary>
/// The lines of a plan: the faces of columns, the axes of walls and beams, and the edges of zones. Where a zone's edge lies over a beam
/// or a wall, whether on its axis or on either face, that member's axis is the edge.
/// </summary>
internal sealed class PlanEdges
{
    /// <summary>An edge no further than this from a member's axis leaves a ledge too narrow to mesh. Its load still counts.</summary>
    private const double NarrowestLedge = 0.22;

    /// <summary>A hole no wider than this, such as a sleeve, does not change how a slab bends.</summary>
    private const double Sleeve = 0.35;

    private readonly PlatePlan _plan;
    private readonly SpaceIndex<PlanLine> _lines;
    private readonly SpaceIndex<PlanEdge> _edges;
    private readonly SpaceIndex<(Polygon Outline, int Index)> _heads;
    private readonly IndexedPointInAreaLocator _inSlab;
    private readonly IndexedPointInAreaLocator _overMembers;
    private readonly IndexedPointInAreaLocator _wellInside;

    public PlanEdges(PlatePlan plan)
    {
        _plan = plan;
        _lines = new(plan.Lines, line => BoxOf(line.Axis));
        _heads = new(
            plan.Columns.Select((column, index) => (Polygons.Of(column.Outline), index)).Where(head => plan.Columns[head.index].Grips),
            head => Box.Around(plan.Columns[head.Index].Outline, default)
        );
        var zones = plan.Zones.Select(Tidied).ToList();
        var members = Polygons.Union([
            .. plan.Lines.Select(Cover),
            .. plan.Columns.Where(column => !column.Grips).Select(column => Polygons.Of(column.Outline).Grown(Margin)),
        ]);
        Slab = Polygons.Union(zones);
        (_inSlab, _overMembers) = (new(Slab), new(members));
        _wellInside = new(Slab.Grown(-plan.Lines.Select(HalfCover).DefaultIfEmpty().Max()));
        var faces = _heads.Items.SelectMany(
            head => Segment2.Around(plan.Columns[head.Index].Outline),
            (head, face) => new PlanEdge(face, new(HoldKind.Column, head.Index))
        );
        var axes = plan.Lines.Select((line, index) => new PlanEdge(line.Axis, new(line.Kind, index))).OrderBy(edge => edge.Hold.Kind);
        var free = zones.SelectMany(zone => FreeEdges(zone, members)).Select(line => new PlanEdge(line, Hold.None));
        _edges = new(faces.Concat(axes).Concat(free).Where(edge => edge.Line.Length > Tolerances.Touch), edge => BoxOf(edge.Line));
    }

    public Region Slab { get; }

    /// <summary>The most important first.</summary>
    public IReadOnlyList<PlanEdge> All => _edges.Items;

    /// <summary>A little over the gap across which a member is still joined to a slab.</summary>
    private static double Margin => 1.1 * Tolerances.ShortestBar;

    public static Box BoxOf(Segment2 line) => Box.Around([line.Start, line.End], default);

    /// <summary>The most important first.</summary>
    public List<PlanEdge> Near(Point2 point, double distance) =>
        _edges.Near(Box.At(point, 0), distance).FindAll(edge => edge.Line.DistanceTo(point) < distance);

    public bool InSlab(Point2 point) => _inSlab.Locate(point.AsCoordinate()) != Location.Exterior;

    public bool OverMembers(Point2 point) => _overMembers.Locate(point.AsCoordinate()) != Location.Exterior;

    /// <summary>Over a member at the slab's rim, the drawn outline does not say whether a point is in the plate.</summary>
    public bool IsInDoubt(Point2 point) => OverMembers(point) && _wellInside.Locate(point.AsCoordinate()) == Location.Exterior;

    /// <summary>The column that grips the plate within a distance of a point.</summary>
    public int? HeadAt(Point2 point, double distance) =>
        _heads.Near(Box.At(point, 0), distance).Where(head => head.Outline.IsNear(point, distance)).Min(head => (int?)head.Index);

    public Hold HoldAt(Point2 point)
    {
        if (HeadAt(point, Tolerances.Touch) is { } column)
            return new(HoldKind.Column, column);
        var nearest = Near(point, _plan.Gap).MinBy(edge => (edge.Hold.Kind, Math.Round(edge.Line.DistanceTo(point), 3)));
        return nearest?.Hold ?? Hold.None;
    }

    public IEnumerable<Point2> Crossings() =>
        from index in Enumerable.Range(0, All.Count)
        let line = All[index].Line
        from other in _edges.IndicesNear(BoxOf(line), 0).Where(other => other > index).Select(other => All[other].Line)
        where line.SineTo(other) > 1e-3
        let at = line.Crossing(other)
        where at.Here > 0 && at.Here < line.Length && at.There > 0 && at.There < other.Length
        select line.At(at.Here);

    private static double HalfCover(PlanLine line) => Math.Max(line.Width / 2 + Margin, NarrowestLedge);

    private static Region Cover(PlanLine line)
    {
        var half = HalfCover(line);
        return Polygons.Of(new Segment2(line.Axis.At(-half), line.Axis.At(line.Axis.Length + half)).Strip(2 * half));
    }

    private static Region Tidied(Region zone)
    {
        var parts = zone.Parts()
            .Select(part =>
                Polygons.Factory.CreatePolygon(part.Shell, [.. part.Holes.Where(hole => hole.EnvelopeInternal.MaxExtent > Sleeve)])
            );
        return TopologyPreservingSimplifier.Simplify(Polygons.Union(parts), Tolerances.Snap);
    }

    /// <summary>Without the points at which it runs straight on, which depend on how it was drawn.</summary>
    private static List<Point2> CornersOf(LineString edge)
    {
        var points = edge.Corners().ToList();
        if (!edge.IsClosed)
            return [.. points.Where((point, i) => i == 0 || i == points.Count - 1 || Turns(points[i - 1], point, points[i + 1]))];
        var corners = points[..^1].Where((point, i) => Turns(points[i == 0 ? ^2 : i - 1], point, points[i + 1])).ToList();
        return [.. corners, .. corners.Take(1)];

        static bool Turns(Point2 before, Point2 point, Point2 after) => new Segment2(before, after).DistanceTo(point) > 1e-4;
    }

    private IEnumerable<Segment2> FreeEdges(Region zone, Region members)
    {
        var merger = new LineMerger();
        merger.Add(members.IsEmpty ? zone.Boundary : OverlayNGRobust.Overlay(zone.Boundary, members, OverlayNG.DIFFERENCE));
        foreach (var edge in merger.GetMergedLineStrings().Cast<LineString>().Where(edge => edge.Length > Tolerances.ShortestBar))
        {
            var corners = CornersOf(edge);
            if (!edge.IsClosed)
            {
                TakeToItsMember(corners);
                corners.Reverse();
                TakeToItsMember(corners);
            }

            foreach (var line in Segment2.Along(corners))
                yield return line;
        }
    }

    /// <summary>Prolongs the last stretch of a free edge to the axis of the member at which it stops.</summary>
    private void TakeToItsMember(List<Point2> corners)
    {
        const double furthest = 1.5, squareEnough = 0.5;
        var last = new Segment2(corners[^2], corners[^1]);
        if (_lines.Near(Box.At(last.End, 0), furthest).MinBy(line => line.Axis.DistanceTo(last.End) - line.Width / 2) is not { } member)
            return;
        var axis = member.Axis;
        var reached = last.SineTo(axis) > squareEnough ? last.At(last.Crossing(axis).Here) : last.End;
        if (axis.DistanceTo(reached) < _plan.Gap)
            corners[^1] = reached;
        else
            corners.Add(axis.Nearest(last.End));
    }
}
