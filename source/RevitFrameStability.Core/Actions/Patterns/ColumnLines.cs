using NetTopologySuite.Geometries;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Actions.Patterns;

/// <summary>The lines between neighbouring supports that no beam or wall joins, such as the column lines of a flat slab.</summary>
internal sealed class ColumnLines(SupportPlan plan)
{
    private const double LongestLine = 15;
    private const int CornersOfABay = 4;

    /// <summary>The cosine of 85°. A support that sees two others wider apart stands between them, as a corner on a diagonal.</summary>
    private const double Between = 0.087;

    /// <summary>A support within this share of a line's length from its end is part of that end.</summary>
    private const double AtTheEnd = 0.1;

    private readonly SpaceIndex<Point2> _points = new(plan.Points, point => Box.At(point, 0));
    private readonly SpaceIndex<Segment2> _main = new(plan.Main, BoxOf);

    public static Box BoxOf(Segment2 line) => Box.Around([line.Start, line.End], default);

    /// <summary>A bay that beams frame is one bay, whatever walls stand in it.</summary>
    public List<Segment2> Find()
    {
        var framed = new SpaceIndex<Region>(Fields.Enclose(plan.Main).Where(IsOneBay), bay => bay.Bounds(default));
        return Candidates().FindAll(line => !framed.Near(Box.At(line.Middle, 0), 0).Exists(bay => bay.IsNear(line.Middle, 0)));
    }

    /// <summary>It has supports at its corners only, and no column stands free in it.</summary>
    private bool IsOneBay(Polygon frame)
    {
        var own = _points.Near(frame.Bounds(default), Tolerances.Snap).FindAll(point => frame.IsNear(point, Tolerances.Snap));
        bool IsFree(Point2 point) =>
            !_main.Near(Box.At(point, 0), Tolerances.Snap).Exists(main => main.DistanceTo(point) <= Tolerances.Snap);
        return own.Count(point => frame.Shell.IsNear(point, Tolerances.Snap)) <= CornersOfABay && !own.Exists(IsFree);
    }

    private List<Segment2> Candidates() =>
        [
            .. from first in Enumerable.Range(0, plan.Points.Count)
            from second in _points.IndicesNear(Box.At(plan.Points[first], 0), LongestLine)
            where second > first
            let line = new Segment2(plan.Points[first], plan.Points[second])
            where line.Length is > Tolerances.Snap and <= LongestLine && JoinsNeighbours(line) && !MeetsABeamOrWall(line)
            select line,
        ];

    private bool JoinsNeighbours(Segment2 line) =>
        !_points.Near(Box.At(line.Middle, 0), line.Length).Exists(other => StandsBetween(other, line));

    private static bool StandsBetween(Point2 other, Segment2 line)
    {
        var (toStart, toEnd) = (line.Start - other, line.End - other);
        var isAtAnEnd = Math.Min(toStart.Length, toEnd.Length) <= AtTheEnd * line.Length;
        return !isAtAnEnd && toStart.Dot(toEnd) < Between * toStart.Length * toEnd.Length;
    }

    private bool MeetsABeamOrWall(Segment2 line) =>
        _main.Near(BoxOf(line), Tolerances.Snap).Exists(main => main.DistanceTo(line.Middle) <= Tolerances.Snap || Cross(line, main));

    private static bool Cross(Segment2 line, Segment2 main)
    {
        if (line.SineTo(main) < Between)
            return false;
        var (here, there) = line.Crossing(main);
        var isClearOfItsEnds = here > Tolerances.Step && here < line.Length - Tolerances.Step;
        return isClearOfItsEnds && new Interval(0, main.Length).DistanceTo(there) <= Tolerances.Snap;
    }
}
