using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files.Limits;
using RevitFrameStability.Core.Geometry;

namespace RevitFrameStability.Core.Files.Validation;

/// <summary>A few thousand lines can cross at millions of points, each a node. This finds that out before any is made.</summary>
internal static class CrossingLimit
{
    /// <summary>Well above the three or four of a frame whose members meet only at their ends.</summary>
    private const int MeetingsOfMember = 10;

    /// <summary>Members meet where their lines do in plan, if their lower ends are at about one level.</summary>
    public static bool IsPassedBy(IReadOnlyCollection<LinearElement> members) =>
        Exceed(
            [
                .. members
                    .GroupBy(
                        member => Math.Round(Math.Min(member.Start.Z, member.End.Z)),
                        member => (member.Start.Plan(), member.End.Plan())
                    )
                    .Select(level => level.ToArray()),
            ],
            FileLimits.MemberCrossings + (long)MeetingsOfMember * members.Count
        );

    /// <summary>Each side meets the next, which is no crossing.</summary>
    public static bool IsPassedBy(IReadOnlyList<Point2> outline) =>
        Exceed(
            [
                [.. outline.Zip(outline.Skip(1)).Where(side => side.First != side.Second)],
            ],
            FileLimits.OutlineCrossings + outline.Count
        );

    private static bool Exceed((Point2 From, Point2 To)[][] groups, long limit)
    {
        if (groups.Sum(lines => (long)lines.Length * lines.Length / 2) <= limit)
            return false;
        var (intersector, count) = (new RobustLineIntersector(), 0L);
        foreach (var lines in groups)
        {
            var segments = Array.ConvertAll(lines, line => new LineSegment(line.From.AsCoordinate(), line.To.AsCoordinate()));
            var index = new STRtree<int>();
            for (var i = 0; i < segments.Length; i++)
                index.Insert(new Envelope(segments[i].P0, segments[i].P1), i);
            for (var i = 0; i < segments.Length; i++)
            {
                foreach (var other in index.Query(new Envelope(segments[i].P0, segments[i].P1)).Where(other => other > i))
                {
                    intersector.ComputeIntersection(segments[i].P0, segments[i].P1, segments[other].P0, segments[other].P1);
                    if (intersector.HasIntersection && ++count > limit)
                        return true;
                }
            }
        }

        return false;
    }
}
