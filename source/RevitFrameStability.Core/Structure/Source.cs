using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Structure;

/// <summary>A drawn element, and the stretch of a bar or a member that it fills.</summary>
/// <param name="Piece">As it was drawn, in the building's own axes, with its own loads and steel.</param>
/// <param name="Along">In metres from the start of the bar or member.</param>
/// <param name="IsDuplicate">It is drawn over another piece. It gives its loads, and takes no result.</param>
internal sealed record Source(BuildingElement Piece, Interval Along, bool IsDuplicate = false);

internal static class Sources
{
    private const double NoLength = 1e-6;

    /// <summary>The pieces along a straight stretch of a member. Those at its ends also fill what it was prolonged by.</summary>
    public static List<Source> Between(LinearElement member, Vector3 from, Vector3 to)
    {
        var whole = new Interval(0, (to - from).Length);
        if (member is { Pieces: null, Duplicates: null } || whole.Length < NoLength)
            return [new(member, whole)];

        var direction = (to - from).Normalised();
        Source Placed(BuildingElement piece) =>
            new(piece, Interval.Spanning(((LinearElement)piece).Path().Select(point => (point - from).Dot(direction))));

        var pieces = (member.Pieces ?? [member]).Select(Placed).OrderBy(source => source.Along.From).ToList();
        var (first, last) = (pieces[0].Along.From, pieces.Max(source => source.Along.To));
        Source Prolonged(Source source)
        {
            var start = source.Along.From <= first + Tolerances.Snap ? double.MinValue : source.Along.From;
            var end = source.Along.To >= last - Tolerances.Snap ? double.MaxValue : source.Along.To;
            var next = pieces.Find(other => other.Along.From > end && other.Along.From <= end + Tolerances.Snap);
            return source with { Along = new Interval(start, next?.Along.From ?? end).Overlap(whole) };
        }

        var duplicates = (member.Duplicates ?? []).Select(piece => Placed(piece) with { IsDuplicate = true });
        return [.. pieces.Concat(duplicates).Select(Prolonged).Where(source => source.Along.Length > NoLength)];
    }

    /// <summary>The pieces of a wall that share more than an edge with a window on its face; the nearest, where none does.</summary>
    public static List<Wall> Within(Wall wall, Segment2 plan, Interval heights)
    {
        if (wall.Pieces is null)
            return [wall];
        double Shared(Wall piece) =>
            Math.Min(plan.Shadow(piece.Line()).Overlap(new(0, plan.Length)).Length, piece.Heights().Overlap(heights).Length);
        var pieces = wall.Pieces.Cast<Wall>().ToList();
        return pieces.FindAll(piece => Shared(piece) > Tolerances.Snap) is [_, ..] inside ? inside : [pieces.MaxBy(Shared)!];
    }

    /// <summary>The ids of the pieces that take results.</summary>
    public static IEnumerable<string> Ids(this IEnumerable<Source> sources) =>
        sources.Where(source => !source.IsDuplicate).Select(source => source.Piece.Id).Distinct();

    /// <summary>
    /// The load of each piece on its own stretch. Where pieces are drawn over one another, equal loads are copies and count once,
    /// and different ones add up.
    /// </summary>
    public static List<(Interval Along, T Load)> Loads<T>(this IEnumerable<Source> sources, Func<BuildingElement, T> loadOf)
    {
        var loads = new List<(Interval Along, T Load)>();
        foreach (var equal in sources.GroupBy(source => loadOf(source.Piece), source => source.Along))
        {
            var reach = equal.Aggregate((one, other) => one.With(other));
            loads.AddRange(reach.Without(reach.Without(equal)).Select(stretch => (stretch, equal.Key)));
        }

        return loads;
    }
}
