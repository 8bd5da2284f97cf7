using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Linemerge;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Simplify;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Lines;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Mesh.Floors;

/// <summary>
/// The points and lines that a floor's mesh must follow. Where a slab's edge lies over a beam or a wall, that member's line is the edge.
/// Everything is cut by one grid, so that a plan of right angles meshes in rectangles.
/// </summary>
internal sealed class SlabMeshPlan
{
    /// <summary>No two lines of the grid, and no point and line, come closer than this share of the mesh size.</summary>
    private const double Clearance = 0.3;

    /// <summary>A column larger than this holds the slab along its faces even where it has beams.</summary>
    private const double LargeColumn = 1.5;

    private readonly Plate _plate;
    private readonly Joints _joints;
    private readonly double _size;
    private readonly IndexedPointInAreaLocator _inSlab;
    private readonly IndexedPointInAreaLocator _inMembers;
    private readonly List<List<int>> _columnHeads = [];
    private readonly Point2 _across;
    private readonly List<double>[] _grid;

    public SlabMeshPlan(Plate plate, Joints joints, double size)
    {
        (_plate, _joints, _size) = (plate, joints, size);
        var members = Polygons.Union(
            plate
                .Columns.Select(plate.FootprintOf)
                .Concat(plate.Beams.Select(beam => beam.Beam.Footprint()))
                .Concat(plate.Walls.Select(panel => panel.Wall.Footprint()))
                .Select(footprint => footprint.Grown(1.1 * Tolerances.ShortestBar))
        );
        (_inSlab, _inMembers) = (new(plate.Region), new(members));
        var bare = SlabModelChoice.BareColumns(plate, joints).ToList();
        _columnHeads.AddRange(plate.Columns.Select(column => Head(column, bare.Contains(column))));
        var freeEdges = FreeEdges(members).Select(Anchored).Where(edge => edge.Count > 1).ToList();

        List<List<int>> walls = [.. plate.Walls.Select(panel => plate.NodesOf(panel).ToList())];
        var lines = plate.Beams.Select(beam => beam.Nodes.ToList()).Concat(walls).Concat(freeEdges).ToList();
        _across = new Point2(1, 0).Turned(LocalFrame.MainDirection(lines.SelectMany(Segments)));
        _grid = [GridLines(_across, lines), GridLines(_across.Left, lines)];
        foreach (var beam in plate.Beams)
            Divide(beam);

        Lines = [.. walls, .. plate.Beams.Select(beam => beam.Nodes.ToList()), .. _columnHeads, .. freeEdges.Select(Divided)];
        Nodes = [.. Lines.SelectMany(line => line).Concat(plate.Columns.Select(plate.NodeOf)).Distinct()];
        Nodes.AddRange([.. ClearOfAll(bare.SelectMany(Collar), 0.8)]);
        Nodes.AddRange([.. ClearOfAll(GridPoints(), 0.95)]);
    }

    public List<int> Nodes { get; }

    /// <summary>Chains of nodes, the most important first.</summary>
    public IReadOnlyList<List<int>> Lines { get; }

    public bool InSlab(Point2 point) => _inSlab.Locate(point.AsCoordinate()) != Location.Exterior;

    public bool InMembers(Point2 point) => _inMembers.Locate(point.AsCoordinate()) != Location.Exterior;

    private Point2 At(int node) => _joints[node].Plan();

    private int NewNode(Point2 point) => _joints.Add(point.At(_plate.ElevationAt(point)), JointRank.Slab);

    private IEnumerable<Segment2> Segments(List<int> line) => Segment2.Along([.. line.Select(At)]).Where(segment => segment.Length > 0);

    /// <summary>
    /// A slab held at one node of a column would grow softer with every refinement, so it is held round the column's faces.
    /// </summary>
    private List<int> Head(ColumnLine column, bool bare)
    {
        var centre = _plate.NodeOf(column);
        var (width, depth) = column.Column.Size();
        if (!bare && Math.Max(width, depth) <= LargeColumn)
            return [centre];
        var outline = _plate.FootprintOf(column).Rings()[0];
        if (column.Column.Section.Shape == SectionShape.Circle)
            outline = [.. outline.Where((_, i) => i % (outline.Length / 8) == 0)];
        var points = Segment2
            .Around(outline)
            .Where(side => side.Length >= Tolerances.ShortestBar)
            .SelectMany(side =>
                new Interval(0, side.Length)
                    .Divide(side.Length > LargeColumn ? _size : Clearance * _size)
                    .Select(part => side.At(part.From))
            );
        var ring = points.Where(point => _plate.Region.IsNear(point, Math.Min(Math.Min(width, depth), 0.5))).Select(NewNode).ToList();
        ring.ForEach(node => _joints.Link(centre, node));
        return ring.Count > 0 ? [.. ring, ring[0]] : [centre];
    }

    private IEnumerable<LineString> FreeEdges(Region members)
    {
        var boundary = TopologyPreservingSimplifier.Simplify(_plate.Region, Tolerances.Snap).Boundary;
        var merger = new LineMerger();
        merger.Add(members.IsEmpty ? boundary : OverlayNGRobust.Overlay(boundary, members, OverlayNG.DIFFERENCE));
        return merger.GetMergedLineStrings().Cast<LineString>().Where(edge => edge.Length > 3 * Tolerances.ShortestBar);
    }

    /// <summary>The corners of a free edge, with each end taken to the member at which it stops.</summary>
    private List<int> Anchored(LineString edge)
    {
        var points = edge.Corners().ToList();
        List<int> nodes = [edge.IsClosed ? NewNode(points[0]) : Anchor(points[0], points[1])];
        var last = edge.IsClosed ? nodes[0] : Anchor(points[^1], points[^2]);
        foreach (var corner in points[1..^1])
        {
            if (corner.DistanceTo(At(nodes[^1])) > 2 * Tolerances.ShortestBar && corner.DistanceTo(At(last)) > 2 * Tolerances.ShortestBar)
                nodes.Add(NewNode(corner));
        }

        return nodes is [var only] && only == last ? nodes : [.. nodes, last];
    }

    private int Anchor(Point2 end, Point2 previous)
    {
        var fixedNodes = _columnHeads
            .SelectMany(head => head)
            .Concat(_plate.Walls.SelectMany(_plate.NodesOf))
            .Concat(_plate.Beams.SelectMany(beam => beam.Nodes))
            .ToList();
        var nearest = fixedNodes.Count > 0 ? fixedNodes.MinBy(node => At(node).DistanceTo(end)) : NewNode(end);
        if (_plate.Columns.FirstOrDefault(column => _plate.FootprintOf(column).IsNear(end, 2 * Tolerances.ShortestBar)) is { } met)
            return _columnHeads[_plate.Columns.ToList().IndexOf(met)].MinBy(node => At(node).DistanceTo(end));
        var beam = _plate
            .Beams.Where(beam => beam.Plan.DistanceTo(end) <= beam.Size.Width / 2 + 2 * Tolerances.ShortestBar)
            .MinBy(beam => beam.Plan.DistanceTo(end));
        if (beam is null || IsOnWall(beam.Plan.Nearest(end)))
            return At(nearest).DistanceTo(end) <= Math.Max(_size, previous.DistanceTo(end) / 2) ? nearest : NewNode(end);
        var edge = new Segment2(previous, end);
        var foot = beam.Plan.Nearest(edge.SineTo(beam.Plan) > 0.5 ? edge.At(edge.Crossing(beam.Plan).Here) : end);
        nearest = fixedNodes.MinBy(node => At(node).DistanceTo(foot));
        return At(nearest).DistanceTo(foot) < Clearance * _size ? nearest : beam.NodeAt(beam.Plan.PositionOf(foot));
    }

    private bool IsOnWall(Point2 point) => _plate.Walls.Any(panel => panel.Plan.DistanceTo(point) <= panel.Wall.Thickness);

    private List<double> GridLines(Point2 direction, List<List<int>> lines)
    {
        var square = lines
            .SelectMany(Segments)
            .Where(segment => Math.Abs(segment.Direction.Dot(direction)) < 0.02)
            .GroupBy(segment => Math.Round(segment.Middle.Dot(direction), 2))
            .OrderByDescending(line => Math.Round(line.Sum(segment => segment.Length), 1));
        var extent = _plate.Region.Extent(direction);
        IEnumerable<double> wanted =
        [
            .. square.Select(line => line.First().Middle.Dot(direction)),
            .. _columnHeads.SelectMany(head => head).Select(node => At(node).Dot(direction)),
            .. lines
                .SelectMany(Segments)
                .Where(segment => Math.Abs(segment.Direction.Dot(direction)) > 0.999)
                .SelectMany(segment => new[] { segment.Start, segment.End })
                .Select(point => point.Dot(direction)),
            extent.From,
            extent.To,
        ];
        return MeshLines.Filled(MeshLines.Through(wanted, Clearance * _size), _size);
    }

    /// <summary>Where the more squarely met family of grid lines crosses a segment, clear of its ends.</summary>
    private IEnumerable<Point2> Crossings(Segment2 segment)
    {
        var (direction, lines) =
            Math.Abs(segment.Direction.Dot(_across)) >= Math.Sqrt(0.5) ? (_across, _grid[0]) : (_across.Left, _grid[1]);
        var clear = new Interval(0.99 * Clearance * _size, segment.Length - 0.99 * Clearance * _size);
        return lines
            .Select(line => (line - segment.Start.Dot(direction)) / segment.Direction.Dot(direction))
            .Where(position => position >= clear.From && position <= clear.To)
            .Order()
            .Select(segment.At);
    }

    private void Divide(BeamLine beam)
    {
        foreach (var point in Segments([.. beam.Nodes]).Where(segment => !IsOnWall(segment.Middle)).SelectMany(Crossings).ToList())
        {
            if (_plate.Region.IsNear(point, beam.Size.Width + _size))
                beam.NodeAt(beam.Plan.PositionOf(point));
        }
    }

    private List<int> Divided(List<int> edge) =>
        [
            .. edge.Zip(edge.Skip(1))
                .SelectMany(pair => Segments([pair.First, pair.Second]).SelectMany(Crossings).Select(NewNode).Prepend(pair.First)),
            edge[^1],
        ];

    private IEnumerable<Point2> GridPoints() => _grid[1].SelectMany(y => _grid[0].Select(x => _across * x + _across.Left * y));

    /// <summary>Points close round a column that a flat slab rests on, where its curvature changes fastest.</summary>
    private IEnumerable<Point2> Collar(ColumnLine column)
    {
        var reach = Clearance * _size;
        var face = Polygons.Hull(_plate.FootprintOf(column).Corners());
        return Segment2
            .Around(face.Grown(reach).Rings()[0])
            .SelectMany(side => new Interval(0, side.Length).Divide(1.5 * reach).Select(part => side.At(part.From)));
    }

    /// <summary>Nodes at those points of the slab that keep a share of the clearance from the lines, the nodes and one another.</summary>
    private IEnumerable<int> ClearOfAll(IEnumerable<Point2> points, double share)
    {
        var clear = share * Clearance * _size;
        var obstacles = new SpaceIndex<Segment2>(
            Lines.SelectMany(Segments).Concat(Nodes.Select(node => new Segment2(At(node), At(node)))),
            segment => Box.Around([segment.Start, segment.End], default)
        );
        var free = new SpaceIndex<Point2>(
            points.Where(point =>
                InSlab(point)
                && !InMembers(point)
                && !obstacles.Near(Box.At(point, 0), clear).Any(obstacle => obstacle.DistanceTo(point) < clear)
            ),
            point => Box.At(point, 0)
        );
        var taken = new HashSet<int>();
        foreach (var (point, i) in free.Items.Select((point, i) => (point, i)))
        {
            if (
                !free.IndicesNear(Box.At(point, 0), clear).Any(j => taken.Contains(j) && free.Items[j].DistanceTo(point) < clear)
                && taken.Add(i)
            )
                yield return NewNode(point);
        }
    }
}
