using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Readers.Bodies;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Fitting;

/// <summary>Columns, straight beams and braces: a line and a section for each length over which the section holds.</summary>
internal static class MemberFit
{
    /// <summary>Faces nearer than this, in metres, are meant to be flush.</summary>
    private const double Noticeable = 0.02;

    /// <summary>From the lowest up.</summary>
    public static List<Column> Columns(SolidMesh mesh, FitRequest request)
    {
        var axis = MemberAxis.Find(mesh, Vector3.UnitZ, direction => Math.Abs(direction.Z) > 0.3);
        if (!axis.IsPrismatic && Math.Abs(axis.Direction.Z) > 0.97)
            axis = MemberAxis.Along(mesh, Vector3.UnitZ);
        var frame = Frame.About(mesh.Bounds.Centre, axis.Direction * Math.Sign(axis.Direction.Z), Vector3.UnitX);
        var sections = new MemberSections(mesh, frame, request, ElementKind.Column);
        var named = NamedRectangle(mesh, frame, sections.Runs, request);
        var runs = ToEnds(mesh, frame, named ?? sections.Runs, figure => figure.Centroid);
        if (named is null)
            Report(mesh, axis, frame, runs, sections.IsRestored, request);
        return runs.ConvertAll(run =>
        {
            var fit = SectionFit.Of(run.Figure);
            return new Column
            {
                Id = request.Id,
                Start = At(frame, fit.Centre, run.From),
                End = At(frame, fit.Centre, run.To),
                Section = fit.Section,
                Rotation = fit.Degrees,
            };
        });
    }

    /// <summary>From the start on.</summary>
    public static List<Beam> Beams(SolidMesh mesh, FitRequest request)
    {
        var (axis, frame) = BeamAxis(mesh, request);
        var sections = new MemberSections(mesh, frame, request, ElementKind.Beam);

        // No slab takes a beam's underside, so a step there is true whatever the name says.
        var soffits = sections.Runs.ConvertAll(run => run.Figure.Bounds.Min.Y);
        var named = soffits.Max() - soffits.Min() > Noticeable ? null : NamedRectangle(mesh, frame, sections.Runs, request);
        var (across, first) = (mesh.BoundsIn(frame).Size, sections.Runs[0].Figure.Bounds.Size);
        var isCrooked = !axis.IsPrismatic || across.X > 1.5 * first.X || across.Y > 1.5 * first.Y;
        var mayBend = named is null && isCrooked && (sections.Runs.Count == 1 || sections.MayBend);
        if (mayBend && BentBeamFit.Find(mesh, request) is { } bent)
            return [bent];

        // The line of a sloping beam is followed just under its top, where it meets the plumb cuts at its ends.
        var slopes = Math.Abs(frame.Z.Z) > FaceGroups.Parallel;
        var runs = ToEnds(
            mesh,
            frame,
            named ?? sections.Runs,
            figure => slopes ? figure.TopCentre() - Vector3.UnitY * 1e-4 : figure.Centroid
        );
        if (named is null)
            Report(mesh, axis, frame, runs, sections.IsRestored, request);
        request.ReportSkewEnds(mesh, frame.Z);
        return runs.ConvertAll(run =>
        {
            var fit = SectionFit.Of(run.Figure);
            return new Beam
            {
                Id = request.Id,
                Start = At(frame, run.Figure.TopCentre(), run.From),
                End = At(frame, run.Figure.TopCentre(), run.To),
                Section = fit.Section,
                Rotation = fit.Degrees,
            };
        });
    }

    public static Brace Brace(SolidMesh mesh, FitRequest request)
    {
        var (axis, frame) = BeamAxis(mesh, request);
        var sections = new MemberSections(mesh, frame, request, ElementKind.Brace);
        var runs = ToEnds(mesh, frame, sections.Runs, figure => figure.Centroid);
        Report(mesh, axis, frame, runs, sections.IsRestored, request);
        var fit = SectionFit.Of(runs[0].Figure);
        return new()
        {
            Id = request.Id,
            Start = At(frame, fit.Centre, runs[0].From),
            End = At(frame, fit.Centre, runs[0].To),
            Section = fit.Section,
            Rotation = fit.Degrees,
        };
    }

    private static Point3 At(Frame frame, Vector3 inSection, double along) => frame.Point(inSection with { Z = along }).ToPoint3();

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

    /// <param name="lineOf">The point of a section whose path along the member meets its ends.</param>
    private static List<SectionRun> ToEnds(SolidMesh mesh, Frame frame, List<SectionRun> runs, Func<Figure, Vector3> lineOf)
    {
        var (first, last) = (Ends(mesh, frame, lineOf(runs[0].Figure)), Ends(mesh, frame, lineOf(runs[^1].Figure)));
        List<SectionRun> whole = [.. runs];
        whole[0] = whole[0] with { From = first.From };
        whole[^1] = whole[^1] with { To = last.To };
        return whole.FindAll(run => runs.Count == 1 || run.Length > Noticeable);
    }

    /// <summary>
    /// A member runs the whole length of its solid, except that an end cut askew lies where the member's line passes through it.
    /// </summary>
    private static (double From, double To) Ends(SolidMesh mesh, Frame frame, Vector3 inSection)
    {
        var origin = frame.Point(inSection);
        var box = mesh.BoundsIn(frame);
        var (from, to) = (box.Min.Z, box.Max.Z);
        if (mesh.Normals.TrueForAll(normal => Math.Abs(normal.Dot(frame.Z)) is < FaceGroups.Parallel or > 1 - 1e-6))
            return (from, to);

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
        return (from, to);
    }

    /// <summary>
    /// Walls and slabs joined to a member are cut out of it, sometimes all but a sliver. Where its name says that it is
    /// a rectangle, and of the size of the box round what is left, that box is its section.
    /// </summary>
    private static List<SectionRun>? NamedRectangle(SolidMesh mesh, Frame frame, List<SectionRun> runs, FitRequest request)
    {
        var isHollowOrTapered = runs.Exists(run => run.Figure.Rings.Length > 1 || run.Form == RunForm.Taper);
        if (mesh.Faces.Count <= 6 || isHollowOrTapered || !NamedSize.IsRectangular(request.TypeName))
            return null;
        var box = JoinCuts.Envelope(mesh, frame);
        var (width, depth) = ((box.Outline[1] - box.Outline[0]).Length, (box.Outline[2] - box.Outline[1]).Length);
        if (runs.TrueForAll(run => run.Figure.Area > 0.97 * box.Area) || !NamedSize.Matches(request.TypeName, width, depth))
            return null;
        request.Log.Info("shapeNamedSection", [request.Id]);
        return [new(runs[0].From, runs[^1].To, box)];
    }

    private static void Report(SolidMesh mesh, MemberAxis axis, Frame frame, List<SectionRun> runs, bool isRestored, FitRequest request)
    {
        var volume = runs.Sum(run => run.Figure.Area * run.Length);
        var beyond = mesh.BoundsIn(frame).Size - Bounds.Of([.. runs.SelectMany(run => run.Figure.Outline)]).Size;
        var isInSteps = runs.Count > 1 && runs.Exists(run => run.Form == RunForm.Taper);
        if (isInSteps)
            request.Log.Info("shapeInSteps", [request.Id]);
        else if (Math.Max(beyond.X, beyond.Y) > Noticeable)
            request.Log.Info("shapeProjections", [request.Id]);

        // More than the solid holds is a member notched at its joins, which is how it is built.
        if (isRestored && volume > mesh.Volume)
            request.Log.Info("shapeRestored", [request.Id]);
        else if (volume > 1.01 * mesh.Volume && volume < 3 * mesh.Volume)
            request.Log.Info("shapeNotched", [request.Id]);
        else
            request.CompareVolumes(volume, mesh.Volume);
        if (!axis.IsPrismatic && !isInSteps)
            request.Log.Warn("shapeTapered", [request.Id]);
    }
}
