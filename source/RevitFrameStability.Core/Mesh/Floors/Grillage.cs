using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Lines;
using RevitFrameStability.Core.Mesh.Plates;
using Profile = RevitFrameStability.Solver.Sections.SectionShape;

namespace RevitFrameStability.Core.Mesh.Floors;

/// <summary>
/// A bar along each side of a mesh's triangles, as wide as the distance between the circumcentres beside it. On rectangles that is the
/// usual grillage, with no diagonals; on any mesh the bars store the energy of the plate.
/// </summary>
internal static class Grillage
{
    /// <summary>A strip's width lies between these multiples of its length.</summary>
    private static readonly Interval Proportions = new(0.01, 10);

    public static List<GrillageStrip> AddTo(List<AnalyticalBar> bars, MeshedPlate plate, Joints joints)
    {
        var mesh = plate.Mesh;
        var halves =
            from triangle in mesh.Triangles
            let corners = mesh.CornersOf(triangle)
            let slab = plate.Layout.Slabs.IndexNearest(corners.Mean())
            from i in Enumerable.Range(0, 3)
            let toStart = corners[i] - corners[(i + 2) % 3]
            let toEnd = corners[(i + 1) % 3] - corners[(i + 2) % 3]
            let width = toStart.DistanceTo(toEnd) / 2 * toStart.Dot(toEnd) / toStart.Cross(toEnd)
            group width by (Side: PlateMesh.SideOf(triangle[i], triangle[(i + 1) % 3]), Slab: slab);
        var (strips, profiles) = (new List<GrillageStrip>(), new Dictionary<(double, double), Profile>());
        foreach (var strip in halves)
        {
            var ((from, to), slab) = (strip.Key.Side, plate.Plate.Slabs[strip.Key.Slab].Slab);
            var side = new Segment2(mesh.Points[from], mesh.Points[to]);
            var width = Math.Round(Math.Min(strip.Sum(), Proportions.To * side.Length), 4);
            if (width < Proportions.From * side.Length || joints.Master(plate.Nodes[from]) == joints.Master(plate.Nodes[to]))
                continue;
            if (!profiles.TryGetValue((width, slab.Thickness), out var profile))
                profiles[(width, slab.Thickness)] = profile = Profile.Rectangle(width, slab.Thickness);
            strips.Add(new(bars.Count, from, to, width));
            bars.Add(new(plate.Nodes[from], plate.Nodes[to], BarRole.Grillage, slab, profile, side.Direction.Left.At(0)));
        }

        return strips;
    }
}
