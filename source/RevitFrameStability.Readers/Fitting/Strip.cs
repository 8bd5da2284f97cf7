using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Fitting;

/// <summary>A band of even thickness about a path in the XY plane: a wall in plan, or a bent beam seen across its bend.</summary>
internal sealed record Strip(IReadOnlyList<Vector3> Path, double Thickness)
{
    public double Area => Polyline.Length(Path) * Thickness;

    /// <summary>The one strip, with two ends, that a figure is; null if it is none.</summary>
    public static Strip? Single(Figure figure, Effort effort)
    {
        var (ring, thickness) = (figure.Outline, UsualThickness(figure, effort));
        var ends = Enumerable.Range(0, ring.Length).Where(i => IsEnd(ring, i, thickness)).ToList();
        if (figure.Rings.Length > 1 || ends is not [var first, var second] || second - first < 2)
            return null;
        var path = Polyline.Offset(ring[(first + 1)..(second + 1)], along => along.Left() * (thickness / 2));
        path[0] = (ring[first] + ring[first + 1]) / 2;
        path[^1] = (ring[second] + ring[(second + 1) % ring.Length]) / 2;
        return new Strip(Polyline.SimplifyPath(path, 0.002), thickness).IfItFills(figure, 0.05);
    }

    /// <summary>The two halves of a figure that is a closed curved band.</summary>
    public static List<Strip> Ring(Figure figure, Effort effort)
    {
        var (ring, thickness) = (figure.Outline, UsualThickness(figure, effort));
        if (figure.Rings.Length != 2 || ring.Length < 12)
            return [];
        var path = Polyline.Offset([ring[^1], .. ring, ring[0], ring[1]], along => along.Left() * (thickness / 2))[1..^1];
        var half = path.Length / 2;
        return new Strip(path, thickness).IfItFills(figure, 0.05) is null
            ? []
            : [new(path[..(half + 1)], thickness), new(path[half..], thickness)];
    }

    /// <summary>The strip that runs beside a line drawn along a figure, or on its face.</summary>
    public static Strip? Beside(Figure figure, IReadOnlyList<Vector3> line)
    {
        var (from, to) = Polyline.Segments(line).ElementAt((line.Count - 1) / 2);
        var crossings = figure.Crossings((from + to) / 2, (to - from).Left()).Chunk(2).MinBy(pair => Math.Abs(pair.Sum()));
        if (crossings is not [var near, var far])
            return null;
        return new Strip(Polyline.Offset(line, along => along.Left() * ((near + far) / 2)), far - near).IfItFills(figure, 0.15);
    }

    /// <summary>The straight legs of a figure that branches, as a core does. Each runs on to the middle of the leg it meets.</summary>
    public static List<Strip> Legs(Figure figure, Effort effort)
    {
        var edges = figure.Edges.ToList();
        effort.Spend(50L * edges.Count * edges.Count);
        var reach = 2.5 * UsualThickness(figure, effort);
        var legs = new List<Strip>();
        foreach (var (edge, index) in edges.Select((edge, index) => (edge, index)))
        {
            var axes = Frame.About(edge.From, Vector3.UnitZ, edge.To - edge.From);
            foreach (var (from, to) in edges.Skip(index + 1).Select(other => (axes.Local(other.From), axes.Local(other.To))))
            {
                var (start, end, thickness) = (Math.Max(0, to.X), Math.Min((edge.To - edge.From).Length, from.X), from.Y);
                if (Math.Abs(from.Y - to.Y) > 0.005 || thickness < 0.01 || thickness > reach || end - start < thickness / 2)
                    continue;
                effort.Spend(50L * edges.Count);
                var middle = axes.Point(new((start + end) / 2, thickness / 2, 0));
                if (figure.Contains(middle) && !legs.Exists(leg => leg.Covers(middle)))
                    legs.Add(Through(figure, middle, axes.X, thickness));
            }
        }

        legs.RemoveAll(leg => Polyline.Length(leg.Path) < 1.2 * leg.Thickness);
        return legs.ConvertAll(leg => new Strip([leg.Joined(0, legs), leg.Joined(1, legs)], leg.Thickness));
    }

    private static Strip Through(Figure figure, Vector3 middle, Vector3 along, double thickness)
    {
        var crossings = figure.Crossings(middle, along).ToList();
        return new([middle + along * crossings.FindLast(x => x < 0), middle + along * crossings.Find(x => x > 0)], thickness);
    }

    /// <summary>The median, by length of edge, of the distance across to the facing edge.</summary>
    private static double UsualThickness(Figure figure, Effort effort)
    {
        var edges = figure.Edges.ToList();
        effort.Spend(20L * edges.Count * edges.Count);
        var left = edges.Sum(edge => (edge.To - edge.From).Length) / 2;
        return edges
            .Select(edge =>
                (Across: figure.Crossings((edge.From + edge.To) / 2, (edge.To - edge.From).Left()).FirstOrDefault(x => x > 1e-6), edge)
            )
            .OrderBy(item => item.Across)
            .First(item => (left -= (item.edge.To - item.edge.From).Length) <= 0)
            .Across;
    }

    /// <summary>An end is a short edge at which the outline turns back on itself.</summary>
    private static bool IsEnd(Vector3[] ring, int index, double thickness)
    {
        var (before, edge, after) = (Edge(index + ring.Length - 1), Edge(index), Edge(index + 1));
        return edge.Length < 2.5 * thickness
            && before.Cross(edge).Z > 0
            && edge.Cross(after).Z > 0
            && before.Normalised().Dot(after.Normalised()) < -0.9;

        Vector3 Edge(int i) => ring[(i + 1) % ring.Length] - ring[i % ring.Length];
    }

    private Strip? IfItFills(Figure figure, double tolerance) =>
        Path.Count > 1
        && Math.Abs(Area - figure.Area) < tolerance * figure.Area
        && Polyline.Segments(Path).Count(segment => figure.Contains((segment.From + segment.To) / 2)) >= 0.8 * (Path.Count - 1)
            ? this
            : null;

    private bool Covers(Vector3 point)
    {
        var local = Frame.About(Path[0], Vector3.UnitZ, Path[1] - Path[0]).Local(point);
        return Math.Abs(local.Y) < Thickness / 2 + 1e-3 && local.X > -1e-3 && local.X < Polyline.Length(Path) + 1e-3;
    }

    private Vector3 Joined(int end, List<Strip> legs)
    {
        var along = (Path[1] - Path[0]).Normalised();
        foreach (var other in legs.Where(leg => !ReferenceEquals(leg, this) && leg.Covers(Path[end])))
        {
            var across = (other.Path[1] - other.Path[0]).Normalised().Left();
            if (Math.Abs(along.Dot(across)) > 0.3)
                return Path[end] + along * ((other.Path[0] - Path[end]).Dot(across) / along.Dot(across));
        }

        return Path[end];
    }
}
