using RevitFrameStability.Ifc.Parsing;
using RevitFrameStability.Ifc.Schema;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.Shapes;

/// <summary>Vertices, edges and faces, as points in world metres.</summary>
internal sealed class Topology(ShapeContext context, Frame frame)
{
    /// <summary>The outline of a face, then its holes.</summary>
    public List<Vector3[]> Rings(StepEntity face)
    {
        context.Effort.Spend(Effort.PerFace);
        var rings = face[0].Entities.Select(Ring).Where(ring => ring.Length > 2).ToList();
        return rings.Count > 1 ? [.. rings.OrderByDescending(ring => Polyline.AreaVector(ring).Length)] : rings;
    }

    /// <summary>The point of a vertex, the path of an edge or a curve, or the outline of a face.</summary>
    public Vector3[] Points(StepEntity item) =>
        item.Type switch
        {
            "IFCVERTEXPOINT" => [frame.Point(item[0].Point())],
            "IFCEDGE" or "IFCEDGECURVE" or "IFCORIENTEDEDGE" => frame.Points(Edge(item)),
            "IFCFACE" or "IFCFACESURFACE" or "IFCADVANCEDFACE" => Rings(item).FirstOrDefault([]),
            _ => frame.Points(new CurveReader(context).Read(item)),
        };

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

    private IReadOnlyList<Vector3> Edge(StepEntity item)
    {
        context.Effort.Spend(Effort.PerFace);
        var isOriented = item.Type == "IFCORIENTEDEDGE";
        var edge = isOriented ? item[2].Entity : item;
        var (start, end) = (edge[0].Entity[0].Point(), edge[1].Entity[0].Point());
        var points =
            edge.Type == "IFCEDGECURVE"
                ? new CurveReader(context).Between(edge[2].Entity, start, end, edge[3].Flag != false, 0)
                : [start, end];
        return isOriented && item[3].Flag == false ? Polyline.Reversed(points) : points;
    }
}
