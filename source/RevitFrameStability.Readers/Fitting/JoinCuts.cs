using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Readers.Bodies;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Fitting;

/// <summary>
/// Gives back what an exporter cut out of a member for the walls, slabs and beams that join it. What tells such a cut from a
/// true step is that another element fills it.
/// </summary>
internal sealed class JoinCuts(SolidMesh mesh, Frame frame, FitRequest request, ElementKind kind)
{
    /// <summary>The share of a cut that must be filled, where the whole section is seen elsewhere. Finishes take the rest.</summary>
    private const double FilledIfSeen = 0.7;

    /// <summary>The same, where the whole section is only guessed from the outer faces.</summary>
    private const double FilledIfGuessed = 0.85;

    private const int SamplesAcross = 14;
    private const int MostCorners = 12;
    private const int MostSeen = 4;
    private static readonly double[] Stations = [0.17, 0.5, 0.83];

    private readonly List<Neighbour> _neighbours = request.Surroundings?.Of(request.Id, mesh.Bounds) ?? [];

    /// <summary>The rectangle round a member, seen along it, with its sides along its largest faces.</summary>
    public static Figure Envelope(SolidMesh mesh, Frame frame)
    {
        var side = mesh.Normals.FirstOrDefault(normal => Math.Abs(normal.Dot(frame.Z)) < FaceGroups.Parallel, frame.X);
        var axes = Frame.About(frame.Origin, frame.Z, side);
        var box = mesh.BoundsIn(axes);
        return Figure.Rectangle(box.Size.X, box.Size.Y).Map(point => frame.Local(axes.Point(point + box.Centre)));
    }

    public List<SectionRun> Restore(List<SectionRun> cuts)
    {
        if (_neighbours.Count == 0)
            return cuts;
        var seen = new List<SectionRun>();
        var prisms = cuts.Where(cut => cut.Form == RunForm.Prism).Reverse();
        foreach (var cut in prisms.OrderByDescending(cut => cut.Figure.Area))
        {
            if (seen.Count < MostSeen && !seen.Exists(cut.IsLike))
                seen.Add(cut);
        }

        var envelope = Envelope(mesh, frame);
        return cuts.ConvertAll(cut => cut.Form != RunForm.Skew && WholeOf(cut, seen, envelope) is { } whole ? new(cut.From, cut.To, whole) : cut);
    }

    private Figure? WholeOf(SectionRun cut, List<SectionRun> seen, Figure envelope)
    {
        // Masonry is built up to a true step too. But nobody designs a ragged section, nor a column that grows upwards.
        var isRagged = cut.Form == RunForm.Pierced || SectionFit.Of(cut.Figure).Section.Shape == SectionShape.Polygon;
        var isCurved = seen.Exists(other => other.Figure.Outline.Length > MostCorners);
        var guesses = isCurved ? [] : Guesses(cut.Figure, envelope);
        if (!isCurved && AsNamed(envelope).Where(whole => IsFilled(cut, whole, FilledIfGuessed, false)).ToList() is [var named])
            return named;
        if (guesses.FirstOrDefault(whole => IsFilled(cut, whole, FilledIfGuessed, isRagged)) is { } guess)
            return guess;
        return seen.Find(other => IsFilled(cut, other.Figure, FilledIfSeen, isRagged || IsColumnAbove(other)))?.Figure;

        bool IsColumnAbove(SectionRun other) => kind == ElementKind.Column && other.From > cut.From;
    }

    /// <summary>
    /// Walls may take whole sides of a column, from foot to head. These are the ways in which the rectangle of its name shares a corner
    /// with the smaller box round what is left.
    /// </summary>
    private List<Figure> AsNamed(Figure envelope)
    {
        const double Same = 0.006;
        if (kind != ElementKind.Column || !NamedSize.IsRectangular(request.TypeName) || NamedSize.Read(request.TypeName) is not { } size)
            return [];
        var (corners, ways) = (envelope.Outline, new List<Figure>());
        foreach (var (width, depth) in new[] { (size.Lesser, size.Greater), (size.Greater, size.Lesser) })
        {
            for (var i = 0; i < corners.Length; i++)
            {
                var corner = corners[i];
                var (along, across) = (corners[(i + 1) % corners.Length] - corner, corners[(i + 3) % corners.Length] - corner);
                var (wider, deeper) = (width - along.Length, depth - across.Length);
                if (Math.Min(wider, deeper) < -Same || Math.Max(wider, deeper) < Same)
                    continue;
                var way = Figure
                    .Rectangle(width, depth)
                    .Map(point => corner + along.Normalised() * (point.X + width / 2) + across.Normalised() * (point.Y + depth / 2));
                if (!ways.Exists(other => (other.Centroid - way.Centroid).Length < Same))
                    ways.Add(way);
            }
        }

        return ways;
    }

    /// <summary>A beam with a step in its soffit may have lost its top besides.</summary>
    private IEnumerable<Figure> Guesses(Figure left, Figure envelope)
    {
        yield return envelope;
        if (kind != ElementKind.Beam)
            yield break;
        var box = left.Bounds.With(left.Bounds.Max with { Y = envelope.Bounds.Max.Y });
        yield return Figure.Rectangle(box.Size.X, box.Size.Y).Map(point => point + box.Centre);
    }

    private bool IsFilled(SectionRun cut, Figure whole, double share, bool byAnyMaterial)
    {
        const double Tolerance = 0.005;
        var (left, box) = (cut.Figure, whole.Bounds);
        if (left.Area > 0.97 * whole.Area || !box.Holds(left.Bounds.Min, Tolerance) || !box.Holds(left.Bounds.Max, Tolerance))
            return false;

        var zone = Bounds.Of([.. frame.Raised(cut.From).Points(whole.Outline), .. frame.Raised(cut.To).Points(whole.Outline)]);
        var fillers = _neighbours.FindAll(other => (byAnyMaterial || other.IsConcrete) && other.Body.Bounds.Touches(zone, -Tolerance));
        if (fillers.Count == 0)
            return false;

        var planes = Array.ConvertAll(Stations, station => frame.Raised(double.Lerp(cut.From, cut.To, station)));
        var missing = Missing(cut, whole, planes);
        request.Effort.Spend(100L * missing.Count * (fillers.Count + 1));
        return missing.Count > 0 && missing.Count(point => fillers.Exists(other => Fills(other.Body, point))) >= share * missing.Count;

        static bool Fills(ElementBody body, Vector3 point) => body.Bounds.Holds(point, 0) && body.Contains(point);
    }

    /// <summary>Points of some planes that are in the whole section, and not in the member as it is drawn.</summary>
    private List<Vector3> Missing(SectionRun cut, Figure whole, Frame[] planes)
    {
        IEnumerable<Vector3> Beside(List<Figure> remains) =>
            Grid(whole.Bounds).Where(point => !remains.Exists(figure => figure.Contains(point)) && whole.Contains(point));
        if (cut.Form == RunForm.Taper)
            return [.. planes.SelectMany(plane => Beside(mesh.Cut(plane, request.Effort)).Select(plane.Point))];
        var inSection = Beside(cut.Form == RunForm.Prism ? [cut.Figure] : mesh.Cut(planes[0], request.Effort)).ToList();
        return [.. planes.SelectMany(plane => plane.Points(inSection))];
    }

    /// <summary>A little off the middles of the cells, so that no point lies on a face drawn to round sizes.</summary>
    private static IEnumerable<Vector3> Grid(Bounds box) =>
        from i in Enumerable.Range(0, SamplesAcross)
        from j in Enumerable.Range(0, SamplesAcross)
        select box.Min + new Vector3(box.Size.X * (i + 0.513), box.Size.Y * (j + 0.487), 0) / SamplesAcross;
}
