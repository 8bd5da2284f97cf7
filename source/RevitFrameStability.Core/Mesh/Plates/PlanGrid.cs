using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Roles;

namespace RevitFrameStability.Core.Mesh.Plates;

/// <summary>Two families of lines through a plan's members and edges. They cut everything, so a plan of right angles meshes in rectangles.</summary>
internal sealed class PlanGrid
{
    /// <summary>The cosine within which a line is square to a direction.</summary>
    private const double Square = 0.02;

    private readonly Point2 _along;
    private readonly List<double> _positions;
    private readonly List<double> _offsets;

    public PlanGrid(PlatePlan plan, PlanEdges edges)
    {
        _along = new Point2(1, 0).Turned(LocalFrame.MainDirection(edges.All.Select(edge => edge.Line)));
        (_positions, _offsets) = (LinesAcross(_along, plan, edges), LinesAcross(_along.Left, plan, edges));
    }

    public IEnumerable<Point2> Points => _offsets.SelectMany(_ => _positions, (offset, position) => _along * position + _along.Left * offset);

    /// <summary>Where the more squarely met family crosses a segment.</summary>
    public IEnumerable<Point2> Crossings(Segment2 segment)
    {
        var (direction, lines) = Math.Abs(segment.Direction.Dot(_along)) >= Math.Sqrt(0.5) ? (_along, _positions) : (_along.Left, _offsets);
        return lines
            .Select(line => (line - segment.Start.Dot(direction)) / segment.Direction.Dot(direction))
            .Where(position => position > 0 && position < segment.Length)
            .Select(segment.At);
    }

    private static List<double> LinesAcross(Point2 direction, PlatePlan plan, PlanEdges edges)
    {
        IEnumerable<double> SquareTo(Func<HoldKind, bool> counts) =>
            edges
                .All.Where(edge => counts(edge.Hold.Kind) && Math.Abs(edge.Line.Direction.Dot(direction)) < Square)
                .GroupBy(edge => Math.Round(edge.Line.Middle.Dot(direction), 3), edge => edge.Line)
                .OrderByDescending(inLine => Math.Round(inLine.Sum(line => line.Length), 1))
                .ThenBy(inLine => inLine.Key)
                .Select(inLine => inLine.First().Middle.Dot(direction));

        var extent = edges.Slab.Extent(direction);
        var members = MeshLines.Through(SquareTo(kind => kind is HoldKind.Wall or HoldKind.Beam), plan.Clearance);
        var columns = plan.Columns.Where(column => column.Grips).Select(column => column.Outline.Mean().Dot(direction));
        var lines = MeshLines.Refined(members, columns, 2 * plan.Clearance);
        lines = MeshLines.Refined(lines, [.. SquareTo(kind => kind == HoldKind.None), extent.From, extent.To], plan.Clearance);
        var joints = plan
            .Lines.Where(line => Math.Abs(line.Axis.Direction.Cross(direction)) < Square)
            .SelectMany(line => line.Joints, (_, joint) => joint.Dot(direction));
        return MeshLines.Filled(MeshLines.Refined(lines, joints, 2 * plan.Clearance), plan.Size);
    }
}
