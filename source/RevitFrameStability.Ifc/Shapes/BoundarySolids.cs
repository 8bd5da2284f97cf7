using RevitFrameStability.Ifc.Parsing;
using RevitFrameStability.Ifc.Schema;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.Shapes;

/// <summary>Solids given by their faces: meshes, faceted and advanced BReps, and surface models that close.</summary>
internal sealed class BoundarySolids(ShapeContext context, Frame frame)
{
    private readonly List<Face> _faces = [];

    public SolidMesh Triangulated(StepEntity set)
    {
        // Before its second addendum, IFC4 had the indices of normals where those of points now are: a list of lists.
        var points = PointsOf(set, set[4][0][0].IsUnset ? set[4] : null);
        foreach (var triangle in set[3].Items)
            Face.AddPolygon(_faces, [context.Pick(points, triangle)], context.Effort);
        return Solid();
    }

    public SolidMesh Polygonal(StepEntity set)
    {
        var points = PointsOf(set, set[3]);
        foreach (var face in set[2].Entities)
            Face.AddPolygon(
                _faces,
                [context.Pick(points, face[0]), .. face[1].Items.Select(hole => context.Pick(points, hole))],
                context.Effort
            );
        return Solid();
    }

    public SolidMesh Shells(IEnumerable<StepEntity> shells)
    {
        foreach (var face in shells.SelectMany(shell => shell[0].Entities))
            Add(face);
        return Solid();
    }

    private static Vector3? StraightAlong(StepEntity face) =>
        face[1].AsEntity switch
        {
            { Type: "IFCCYLINDRICALSURFACE" } cylinder => cylinder[0].Axes().Z,
            { Type: "IFCSURFACEOFLINEAREXTRUSION" } ruled => ruled[1].Axes().Direction(ruled[2].Direction() ?? Vector3.UnitZ),
            _ => null,
        };

    private SolidMesh Solid() => SolidMesh.FromSurface(_faces, context.Effort);

    private Vector3[] PointsOf(StepEntity set, StepValue? order)
    {
        var points = frame.Points(context.Points(set[0].Entity[0].Items, Vectors.Coordinates));
        return order is { IsUnset: false } indices ? context.Pick(points, indices) : points;
    }

    private void Add(StepEntity face)
    {
        var rings = new Topology(context, frame).Rings(face);
        if (rings.Count > 0)
            Face.AddPolygon(_faces, rings, context.Effort, StraightAlong(face) is { } ruling ? frame.Direction(ruling) : null);
    }
}
