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
        context.Effort.Spend(Effort.PerFace);
        var rings = face[0].Entities.Select(Ring).Where(ring => ring.Length > 2).ToList();
        if (rings.Count > 1)
            rings = [.. rings.OrderByDescending(ring => Polyline.AreaVector(ring).Length)];
        if (rings.Count > 0)
            Face.AddPolygon(_faces, rings, context.Effort, StraightAlong(face) is { } ruling ? frame.Direction(ruling) : null);
    }

    private Vector3[] Ring(StepEntity bound)
    {
        context.Effort.Spend(Effort.PerFace);
        var loop = bound[0].Entity;
        var ring = loop.Type switch
        {
            "IFCPOLYLOOP" => frame.Points(context.Points(loop[0].Items, Vectors.Point)),
            "IFCEDGELOOP" => Polyline.SimplifyRing(frame.Points([.. loop[0].Entities.SelectMany(Edge)]), 1e-6),
            "IFCVERTEXLOOP" => [],
            _ => throw loop.Unsupported(),
        };
        return bound[1].Flag == false ? Polyline.Reversed(ring) : ring;
    }

    private IReadOnlyList<Vector3> Edge(StepEntity oriented)
    {
        context.Effort.Spend(Effort.PerFace);
        var edge = oriented[2].Entity;
        var (start, end) = (edge[0].Entity[0].Point(), edge[1].Entity[0].Point());
        var points =
            edge.Type == "IFCEDGECURVE"
                ? new CurveReader(context).Between(edge[2].Entity, start, end, edge[3].Flag != false, 0)
                : [start, end];
        return oriented[3].Flag == false ? Polyline.Reversed(points) : points;
    }
}
