using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;

namespace RevitFrameStability.Core.Actions.Patterns;

/// <summary>The lines between neighbouring supports that no beam or wall joins, such as the column lines of a flat slab.</summary>
internal sealed class ColumnLines(SupportPlan plan)
{
    private const double LongestLine = 15;

    /// <summary>The cosine of 85°. A support that sees two others wider apart stands between them, as a corner on a diagonal.</summary>
    private const double Between = 0.087;

    /// <summary>A support within this share of a line's length from its end is part of that end.</summary>
    private const double AtTheEnd = 0.1;

    private readonly SpaceIndex<Point2> _points = new(plan.Points, point => Box.At(point, 0));
    private readonly SpaceIndex<Segment2> _main = new(plan.Main, BoxOf);

    public static Box BoxOf(Segment2 line) => Box.Around([line.Start, line.End], default);

    public List<Segment2> Find() =>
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
