using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Readers.Bodies;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Fitting;

/// <summary>Beams that are curved or cranked, in plan or in elevation.</summary>
internal static class BentBeamFit
{
    /// <summary>Null where no bent line accounts for the solid.</summary>
    public static Beam? Find(SolidMesh mesh, FitRequest request) =>
        Paths(mesh, request)
            .Where(path => path.Count > 2)
            .Select(path => Along(mesh, path, request))
            .FirstOrDefault(beam => beam is not null);

    private static IEnumerable<IReadOnlyList<Vector3>> Paths(SolidMesh mesh, FitRequest request)
    {
        foreach (var view in new[] { Frame.Level(mesh.Bounds.Centre), Frame.Upright(mesh.Bounds.Centre, mesh.PlanDirection()) })
        {
            if (MeshSections.Shadow(mesh.Faces, view, request.Effort) is [var shadow] && Strip.Single(shadow, request.Effort) is { } strip)
                yield return view.Points(strip.Path);
        }

        yield return request.Axis;
    }

    private static Beam? Along(SolidMesh mesh, IReadOnlyList<Vector3> path, FitRequest request)
    {
        var (from, to) = Polyline
            .Segments(path)
            .Skip(path.Count > 3 ? 1 : 0)
            .MaxBy(segment => Math.Round((segment.To - segment.From).Length, 3));
        var frame = Frame.OfBeam(from + (to - from) * 0.499, (to - from).Normalised());
        if (mesh.Cut(frame, request.Effort).MinBy(figure => figure.Bounds.Centre.Length) is not { } section)
            return null;
        var top = section.TopCentre();
        var line = Polyline.Offset(path, along => Frame.OfBeam(default, along).Direction(top));
        var volume = section.Area * Polyline.Length(line);
        if (
            !(Math.Abs(volume - mesh.Volume) < 0.2 * mesh.Volume)
            || !line.All(point => mesh.Bounds.Holds(point, section.Bounds.Size.Length))
        )
            return null;

        request.CompareVolumes(volume, mesh.Volume);
        var (fit, points) = (SectionFit.Of(section), Array.ConvertAll(line, Coordinates.ToPoint3));
        return new()
        {
            Id = request.Id,
            Start = points[0],
            Via = points[1..^1],
            End = points[^1],
            Section = fit.Section,
            Rotation = fit.Degrees,
        };
    }
}
