using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Fitting;

/// <summary>Columns, straight beams and braces: a line and one section.</summary>
internal static class MemberFit
{
    private const int MostCuts = 24;

    public static Column Column(SolidMesh mesh, FitRequest request)
    {
        var axis = MemberAxis.Find(mesh, Vector3.UnitZ, direction => Math.Abs(direction.Z) > 0.3);
        if (!axis.IsPrismatic && Math.Abs(axis.Direction.Z) > 0.97)
            axis = MemberAxis.Along(mesh, Vector3.UnitZ);
        var frame = Frame.About(mesh.Bounds.Centre, axis.Direction * Math.Sign(axis.Direction.Z), Vector3.UnitX);

        // A corbel or capital is not the column, and of two long shafts the slighter is the safe one.
        var cuts = Cuts(mesh, frame, request);
        var drawn = (cuts.Where(cut => cut.Share >= 0.25).MinBy(cut => cut.Figure.Area) ?? cuts[0]).Figure;
        var named = NamedRectangle(mesh, frame, drawn, request);
        var fit = SectionFit.Of(named ?? drawn);
        var (start, end) = Ends(mesh, frame, fit.Centre);
        if (named is null)
            Report(mesh, axis, frame, drawn, (end - start).Length, request);
        return new()
        {
            Id = request.Id,
            Start = start.ToPoint3(),
            End = end.ToPoint3(),
            Section = fit.Section,
            Rotation = fit.Degrees,
        };
    }

    public static Beam Beam(SolidMesh mesh, FitRequest request)
    {
        var (axis, frame) = BeamAxis(mesh, request);
        var figure = BeamSection(mesh, frame, request);
        var named = NamedRectangle(mesh, frame, figure, request);
        var across = mesh.BoundsIn(frame).Size;
        var strays = across.X > 1.5 * figure.Bounds.Size.X || across.Y > 1.5 * figure.Bounds.Size.Y;
        if (named is null && (strays || !axis.IsPrismatic) && BentBeamFit.Find(mesh, request) is { } bent)
            return bent;

        // The line of a sloping beam is followed just under its top, where it meets the plumb cuts at its ends.
        var (fit, top) = (SectionFit.Of(named ?? figure), TopCentre(named ?? figure));
        var line = Math.Abs(frame.Z.Z) > FaceGroups.Parallel ? top - Vector3.UnitY * 1e-4 : fit.Centre;
        var (start, end) = Ends(mesh, frame, line);
        if (named is null)
            Report(mesh, axis, frame, figure, (end - start).Length, request);
        request.ReportSkewEnds(mesh, frame.Z);
        var lift = frame.Direction(top - line);
        return new()
        {
            Id = request.Id,
            Start = (start + lift).ToPoint3(),
            End = (end + lift).ToPoint3(),
            Section = fit.Section,
            Rotation = fit.Degrees,
        };
    }

    public static Brace Brace(SolidMesh mesh, FitRequest request)
    {
        var (axis, frame) = BeamAxis(mesh, request);
        var figure = BeamSection(mesh, frame, request);
        var fit = SectionFit.Of(figure);
        var (start, end) = Ends(mesh, frame, fit.Centre);
        Report(mesh, axis, frame, figure, (end - start).Length, request);
        return new()
        {
            Id = request.Id,
            Start = start.ToPoint3(),
            End = end.ToPoint3(),
            Section = fit.Section,
            Rotation = fit.Degrees,
        };
    }

    public static Vector3 TopCentre(Figure section) => new(section.Bounds.Centre.X, section.Bounds.Max.Y, 0);

    private static (MemberAxis Axis, Frame Frame) BeamAxis(SolidMesh mesh, FitRequest request)
    {
        var axis = MemberAxis.Find(mesh, request.Chord ?? mesh.PlanDirection(), direction => Math.Abs(direction.Z) < 0.999);

        // A stub may be shorter than it is wide, and then only the drawn line tells which way it runs.
        if (
            request.Chord is { } chord
            && Math.Abs(chord.Dot(axis.Direction)) < 0.5
            && MemberAxis.Along(mesh, chord) is { IsPrismatic: true } drawn
        )
            axis = drawn;
        var direction =
            request.Chord is { } way && way.Dot(axis.Direction) is var agreement && agreement != 0
                ? axis.Direction * Math.Sign(agreement)
                : axis.Direction.Forwards();
        return (axis, Frame.OfBeam(mesh.Bounds.Centre, direction));
    }

    /// <summary>
    /// Joins only take material away, so the true section is the largest, unless it is too short to be more than a haunch.
    /// </summary>
    private static Figure BeamSection(SolidMesh mesh, Frame frame, FitRequest request)
    {
        var cuts = Cuts(mesh, frame, request);
        return (cuts.Where(cut => cut.IsUniform && cut.Share >= 1.0 / 3).MaxBy(cut => cut.Figure.Area) ?? cuts[0]).Figure;
    }

    /// <summary>The different sections along a frame's Z, with the share of the length that each runs, the longest first.</summary>
    private static List<SectionRun> Cuts(SolidMesh mesh, Frame frame, FitRequest request)
    {
        var (cuts, stretches) = (new List<SectionRun>(), mesh.Stretches(frame));
        if (stretches is [var whole] && mesh.Cut(frame.Raised((whole.From + whole.To) / 2), request.Effort) is [var prism, ..])
            return [new(prism, 1, IsUniform: true)];
        foreach (var (from, to) in stretches.OrderByDescending(stretch => stretch.To - stretch.From).Take(MostCuts))
        {
            if (mesh.Cut(frame.Raised((from + to) / 2), request.Effort) is not [var figure, ..])
                continue;
            var same = cuts.FindIndex(cut => Math.Abs(cut.Figure.Area - figure.Area) < 0.005 * figure.Area);
            if (same < 0)
                cuts.Add(new(figure, to - from, IsUniform(mesh, frame.Raised((from + to) / 2))));
            else
                cuts[same] = cuts[same] with { Share = cuts[same].Share + to - from };
        }

        var length = cuts.Sum(cut => cut.Share);
        return length > 0
            ? [.. cuts.Select(cut => cut with { Share = cut.Share / length }).OrderByDescending(cut => cut.Share)]
            : throw new UnfitShapeException("shape.empty");
    }

    /// <summary>Whether every face that a plane cuts runs along its normal.</summary>
    private static bool IsUniform(SolidMesh mesh, Frame plane) =>
        mesh.Faces.TrueForAll(face =>
            Math.Abs(face.Normal.Dot(plane.Z)) < FaceGroups.Parallel
            || Array.TrueForAll(face.Points, point => plane.Local(point).Z > 0 == plane.Local(face.Centre).Z > 0)
        );

    /// <summary>
    /// A member runs the whole length of its solid, except that an end cut askew lies where the member's line passes through it.
    /// </summary>
    private static (Vector3 Start, Vector3 End) Ends(SolidMesh mesh, Frame frame, Vector3 inSection)
    {
        var origin = frame.Point(inSection);
        var box = mesh.BoundsIn(frame);
        var (from, to) = (box.Min.Z, box.Max.Z);
        if (mesh.Normals.TrueForAll(normal => Math.Abs(normal.Dot(frame.Z)) is < FaceGroups.Parallel or > 1 - 1e-6))
            return (origin + frame.Z * from, origin + frame.Z * to);

        var hits = mesh
            .Faces.Where(face => Math.Abs(face.Normal.Dot(frame.Z)) > FaceGroups.Parallel)
            .Select(face =>
                (At: face.Crossing(origin, frame.Z) ?? double.NaN, IsSkew: face.Normal.Cross(frame.Z).Length > FaceGroups.Parallel)
            )
            .Where(hit => !double.IsNaN(hit.At))
            .Order()
            .ToList();
        if (hits is [var first, .., var last] && last.At - first.At > box.Size.Z / 2)
            (from, to) = (first.IsSkew ? first.At : from, last.IsSkew ? last.At : to);
        return (origin + frame.Z * from, origin + frame.Z * to);
    }

    /// <summary>
    /// Walls and slabs joined to a member are cut out of it, sometimes all but a sliver. Where its name says that it is
    /// a rectangle, and of the size of the box round what is left, that box is its section.
    /// </summary>
    private static Figure? NamedRectangle(SolidMesh mesh, Frame frame, Figure found, FitRequest request)
    {
        if (mesh.Faces.Count <= 6 || found.Rings.Length > 1 || !NamedSize.IsRectangular(request.TypeName))
            return null;
        var side = mesh.Normals.FirstOrDefault(normal => Math.Abs(normal.Dot(frame.Z)) < FaceGroups.Parallel, frame.X);
        var axes = Frame.About(frame.Origin, frame.Z, side);
        var box = mesh.BoundsIn(axes);
        if (found.Area > 0.97 * box.Size.X * box.Size.Y || !NamedSize.Matches(request.TypeName, box.Size.X, box.Size.Y))
            return null;
        request.Log.Info("shapeNamedSection", [request.Id]);
        return Figure.Rectangle(box.Size.X, box.Size.Y).Map(point => frame.Local(axes.Point(point + box.Centre)));
    }

    private static void Report(SolidMesh mesh, MemberAxis axis, Frame frame, Figure section, double length, FitRequest request)
    {
        var (volume, beyond) = (section.Area * length, mesh.BoundsIn(frame).Size - section.Bounds.Size);
        if (Math.Max(beyond.X, beyond.Y) > 0.02)
            request.Log.Info("shapeProjections", [request.Id]);

        // More than the solid holds is a member notched at its joins, which is how it is built.
        if (volume > 1.01 * mesh.Volume && volume < 3 * mesh.Volume)
            request.Log.Info("shapeNotched", [request.Id]);
        else
            request.CompareVolumes(volume, mesh.Volume);
        if (!axis.IsPrismatic)
            request.Log.Warn("shapeTapered", [request.Id]);
    }

    private sealed record SectionRun(Figure Figure, double Share, bool IsUniform);
}
