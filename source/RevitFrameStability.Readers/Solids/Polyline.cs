using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Solids;

/// <summary>Open paths and closed rings of points. A ring does not repeat its first point.</summary>
internal static class Polyline
{
    /// <summary>Normal to a ring by the right-hand rule, and as long as its area.</summary>
    public static Vector3 AreaVector(ReadOnlySpan<Vector3> ring)
    {
        var sum = default(Vector3);
        for (var i = 2; i < ring.Length; i++)
            sum += (ring[i - 1] - ring[0]).Cross(ring[i] - ring[0]);
        return sum / 2;
    }

    public static double Length(IReadOnlyList<Vector3> path) => Segments(path).Sum(segment => (segment.To - segment.From).Length);

    public static IEnumerable<(Vector3 From, Vector3 To)> Segments(IReadOnlyList<Vector3> path) => path.Zip(path.Skip(1));

    public static IEnumerable<(Vector3 From, Vector3 To)> Edges(Vector3[] ring) =>
        ring.Select((point, i) => (point, ring[(i + 1) % ring.Length]));

    public static Vector3[] Reversed(IEnumerable<Vector3> points)
    {
        var reversed = points.ToArray();
        Array.Reverse(reversed);
        return reversed;
    }

    /// <summary>A path without its repeated points and those that lie on a straight line.</summary>
    public static List<Vector3> SimplifyPath(IReadOnlyList<Vector3> path, double tolerance)
    {
        var kept = new List<Vector3>(path.Count);
        foreach (var point in path)
        {
            while (kept.Count > 1 && IsStraight(kept[^2], kept[^1], point, tolerance))
                kept.RemoveAt(kept.Count - 1);
            if (kept.Count == 0 || (point - kept[^1]).Length > tolerance)
                kept.Add(point);
        }

        return kept;
    }

    public static Vector3[] SimplifyRing(IReadOnlyList<Vector3> ring, double tolerance)
    {
        var kept = SimplifyPath(ring, tolerance);
        while (kept.Count > 2)
        {
            if (IsStraight(kept[^2], kept[^1], kept[0], tolerance))
                kept.RemoveAt(kept.Count - 1);
            else if (IsStraight(kept[^1], kept[0], kept[1], tolerance))
                kept.RemoveAt(0);
            else
                break;
        }

        return [.. kept];
    }

    /// <summary>True where a ring turns one way only, and once round.</summary>
    public static bool IsConvex(ReadOnlySpan<Vector3> ring, Vector3 normal)
    {
        for (var i = 0; i < ring.Length; i++)
        {
            var (a, b, c) = (ring[i], ring[(i + 1) % ring.Length], ring[(i + 2) % ring.Length]);
            var turn = (b - a).Cross(c - b).Dot(normal);
            var fan = (a - ring[0]).Cross(b - ring[0]).Dot(normal);
            if (Math.Min(turn, fan) < -1e-12)
                return false;
        }

        return true;
    }

    /// <summary>Whether a ring in the XY plane encloses a point.</summary>
    public static bool Encloses(Vector3[] ring, Vector3 point)
    {
        var isInside = false;
        for (int i = 0, j = ring.Length - 1; i < ring.Length; j = i++)
        {
            var (from, to) = (ring[j], ring[i]);
            if (from.Y > point.Y != to.Y > point.Y && point.X < from.X + (point.Y - from.Y) / (to.Y - from.Y) * (to.X - from.X))
                isInside = !isInside;
        }

        return isInside;
    }

    /// <summary>Moves each segment of a path by the offset given for its direction, and mitres the corners.</summary>
    public static Vector3[] Offset(IReadOnlyList<Vector3> path, Func<Vector3, Vector3> offset)
    {
        var directions = Segments(path).Select(segment => (segment.To - segment.From).Normalised()).ToList();
        return
        [
            .. path.Select(
                (point, i) =>
                {
                    var (before, after) = (directions[Math.Max(i - 1, 0)], directions[Math.Min(i, directions.Count - 1)]);
                    var (shift, bisector) = (offset(before), before + after);
                    return point + shift - before * (shift.Dot(bisector) / Math.Max(before.Dot(bisector), 0.1));
                }
            ),
        ];
    }

    private static bool IsStraight(Vector3 a, Vector3 b, Vector3 c, double tolerance) =>
        (b - a).Cross(c - a).Length <= tolerance * (c - a).Length;
}
