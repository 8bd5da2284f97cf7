using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Fitting;

/// <summary>Cuts through a member between each corner of its solid and the next.</summary>
internal static class MemberCuts
{
    private const int MostCuts = 40;

    /// <summary>The sine of 30°: a face that slopes more is an end or a bracket, not a taper.</summary>
    private const double SteepestTaper = 0.5;

    /// <summary>In their order along the frame's Z.</summary>
    public static List<SectionRun> Of(SolidMesh mesh, Frame frame, Effort effort)
    {
        var stretches = mesh.Stretches(frame).OrderByDescending(stretch => stretch.To - stretch.From).Take(MostCuts).Order();
        var cuts = new List<SectionRun>();
        foreach (var (from, to) in stretches)
        {
            var plane = frame.Raised((from + to) / 2);
            if (mesh.Cut(plane, effort) is not [var largest, .. var others])
                continue;
            var slope = GreatestSlope(mesh, plane);
            var form =
                slope < FaceGroups.Parallel ? (others.Count == 0 ? RunForm.Prism : RunForm.Pierced)
                : slope < SteepestTaper && Growth(mesh, frame, from, to, effort) is > 1.02 and < 6 ? RunForm.Taper
                : RunForm.Skew;
            cuts.Add(new(from, to, largest, form));
        }

        return cuts.Count > 0 ? cuts : throw new UnfitShapeException("shape.empty");
    }

    /// <summary>The greater of the areas at the ends of a stretch over the lesser.</summary>
    public static double Growth(SolidMesh mesh, Frame frame, double from, double to, Effort effort)
    {
        double AreaAt(double share) => mesh.Cut(frame.Raised(double.Lerp(from, to, share)), effort).Sum(figure => figure.Area);
        var (first, last) = (AreaAt(0.01), AreaAt(0.99));
        return Math.Max(first, last) / Math.Min(first, last);
    }

    /// <summary>The sine of the greatest angle between a plane's normal and the faces that it cuts.</summary>
    private static double GreatestSlope(SolidMesh mesh, Frame plane) =>
        mesh
            .Faces.Where(face => face.Reach(plane.Origin, plane.Z) is { Least: < 0, Greatest: > 0 })
            .Select(face => Math.Abs(face.Normal.Dot(plane.Z)))
            .DefaultIfEmpty()
            .Max();
}
