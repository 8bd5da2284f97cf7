using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Structure;

/// <summary>
/// Joins the like pieces of columns and beams that continue one another in a straight line. A cut at a joint stays, since the
/// mesh has a node there however the member is drawn.
/// </summary>
internal sealed class LineJoinery(PieceLikeness likeness, FloorTops floors)
{
    /// <summary>The sine of the angle within which two beams are drawn along one another.</summary>
    private const double Parallel = 0.035;

    public List<Column> Joined(IReadOnlyList<Column> columns)
    {
        bool IsAtFloor(Column column, Vector3 cut) => floors.HasOneAt(column.FootprintAt(cut.Z), cut.Z);
        bool IsSliver(Column column) => column.Length() < Tolerances.ShortestBar;
        bool Join(Column a, Column b, Vector3 cut) => (likeness.Holds(a, b) || IsSliver(a) || IsSliver(b)) && !IsAtFloor(a, cut);

        // Supports and reactions go by the id of the lowest piece.
        return Joined(columns, Solids.Bounds, Join, run => run.OrderBy(IsSliver).ThenBy(piece => piece.Heights().From).First());
    }

    /// <param name="kept">With no duplicates among them.</param>
    /// <param name="drawn">Those and their duplicates.</param>
    /// <param name="columns">At whose axes the cuts stay.</param>
    public List<Beam> Joined(IReadOnlyList<Beam> kept, IEnumerable<Beam> drawn, IReadOnlyList<Column> columns)
    {
        var supports = new SpaceIndex<Column>(columns, Solids.Bounds);
        bool IsAtColumn(Beam beam, Vector3 cut) =>
            supports
                .Near(Box.Around([cut.Plan()], beam.Heights()), beam.Size().Width / 2)
                .Exists(column => Math.Abs((column.PlanAt(cut.Z) - cut.Plan()).Dot(beam.Line().Direction)) < Tolerances.Snap);
        bool Join(Beam a, Beam b, Vector3 cut) => likeness.Holds(a, b) && !IsAtColumn(a, cut);

        var joined = Joined(kept, Solids.Bounds, Join, run => run.MaxBy(piece => Math.Round(piece.Length(), 3))!);
        var dropped = new SpaceIndex<Beam>(drawn.Except<Beam>(kept, ReferenceEqualityComparer.Instance), Solids.Bounds);
        return joined.ConvertAll(beam =>
            dropped.Near(beam.Bounds(), 0).FindAll(other => LiesIn(other, beam)) is [_, ..] copies
                ? beam with
                {
                    Duplicates = copies,
                }
                : beam
        );
    }

    private static bool LiesIn(Beam copy, Beam beam)
    {
        var (line, other) = (beam.Line(), copy.Line());
        var common = line.Shadow(other).Overlap(new(0, line.Length));
        var sharedDepth = beam.Heights().Overlap(copy.Heights()).Length;
        return line.SineTo(other) <= Parallel
            && common.Length > Tolerances.Snap
            && other.DistanceTo(line.At(common.Middle)) < Math.Min(beam.Size().Width, copy.Size().Width) / 2
            && sharedDepth > Math.Min(beam.Size().Depth, copy.Size().Depth) / 2;
    }

    private static List<T> Joined<T>(IReadOnlyList<T> pieces, Func<T, Box> bounds, Func<T, T, Vector3, bool> join, Func<List<T>, T> leader)
        where T : LinearElement
    {
        var index = new SpaceIndex<T>(pieces, bounds);
        var lines = new DisjointSets();
        for (var i = 0; i < pieces.Count; i++)
        {
            foreach (var j in index.IndicesNear(bounds(pieces[i]), Tolerances.Snap).Where(j => j > i && pieces[j].Id != pieces[i].Id))
            {
                if (CutBetween(pieces[i], pieces[j]) is { } cut && join(pieces[i], pieces[j], cut))
                    lines.Join(i, j);
            }
        }

        return [.. lines.Groups(pieces).SelectMany(StraightRuns).Select(run => run is [var lone] ? lone : Whole(run, leader(run)))];
    }

    /// <summary>Where one piece ends and the other goes on from it in line; null where neither does.</summary>
    private static Vector3? CutBetween(LinearElement a, LinearElement b)
    {
        var (start, direction) = (a.Start.AsVector(), DirectionOf(a));
        var shared = Reach(b, start, direction).Overlap(new(0, a.Length()));
        var isEndToEnd =
            shared.Length >= -Tolerances.Snap && shared.Length <= Math.Min(Tolerances.EndOverlap, 0.75 * Math.Min(a.Length(), b.Length()));
        return isEndToEnd && AreInLine([a, b]) ? start + direction * shared.Middle : null;
    }

    /// <summary>The chords of a gentle curve are in line two by two, and not all together.</summary>
    private static IEnumerable<List<T>> StraightRuns<T>(List<T> line)
        where T : LinearElement
    {
        var direction = DirectionOf(line.MaxBy(Solids.Length)!);
        List<T> run = [];
        foreach (var piece in line.OrderBy(piece => Reach(piece, default, direction).Middle))
        {
            if (run.Count > 0 && (CutBetween(run[^1], piece) is null || !AreInLine([.. run, piece])))
            {
                yield return run;
                run = [];
            }

            run.Add(piece);
        }

        yield return run;
    }

    private static T Whole<T>(List<T> run, T leader)
        where T : LinearElement
    {
        var (start, end) = EndsOf(run, DirectionOf(leader));
        return (T)((LinearElement)leader with { Start = start.AsPoint(), End = end.AsPoint(), Pieces = run });
    }

    private static bool AreInLine(IReadOnlyList<LinearElement> pieces)
    {
        var (start, end) = EndsOf(pieces, DirectionOf(pieces.MaxBy(Solids.Length)!));
        var direction = (end - start).Normalised();
        return pieces.SelectMany(Solids.Path).All(point => (point - start).Cross(direction).Length <= Tolerances.Touch);
    }

    private static (Vector3 Start, Vector3 End) EndsOf(IEnumerable<LinearElement> pieces, Vector3 direction)
    {
        var points = pieces.SelectMany(Solids.Path).ToList();
        return (points.MinBy(point => point.Dot(direction)), points.MaxBy(point => point.Dot(direction)));
    }

    private static Vector3 DirectionOf(LinearElement piece) => (piece.End.AsVector() - piece.Start.AsVector()).Normalised();

    private static Interval Reach(LinearElement piece, Vector3 origin, Vector3 direction) =>
        Interval.Between((piece.Start.AsVector() - origin).Dot(direction), (piece.End.AsVector() - origin).Dot(direction));
}
