using RevitFrameStability.Ifc.Parsing;
using RevitFrameStability.Ifc.Schema;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.Shapes;

/// <summary>The representations of one product, in world metres.</summary>
internal sealed class ProductShape(ShapeContext context, StepEntity product)
{
    private Frame? _frame;
    private List<(StepEntity Item, Frame Frame)>? _body;

    public Frame Frame => _frame ??= Placements.Of(product, context);

    public bool HasBody => BodyItems.Count > 0;

    /// <summary>The solids of the first body, each with the frame that its mapped items give it.</summary>
    public IReadOnlyList<(StepEntity Item, Frame Frame)> BodyItems => _body ??= Representations(IsBody).Select(body => Solids(body.Items)).FirstOrDefault(solids => solids.Count > 0, []);

    /// <summary>The vertices, edges or faces of an item of an analysis model.</summary>
    public List<(StepEntity Item, Frame Frame)> Reference =>
        Items(representation => representation.Type == "IFCTOPOLOGYREPRESENTATION") is [_, ..] topology ? topology : Items(_ => true);

    /// <summary>The body before any opening is cut.</summary>
    public SolidMesh Body()
    {
        var bodies = new List<SolidMesh>();
        var representations = Representations(IsBody);
        foreach (var (representation, items) in representations)
        {
            var first = representations[0].Representation;
            var isSameView = representation[0].AsEntity == first[0].AsEntity && representation[1].Text == first[1].Text;
            var body = isSameView ? Solid(items) : SolidIfReadable(items);
            if (body is { Faces.Count: > 0 } && !bodies.Exists(known => IsTwin(known, body)))
                bodies.Add(body);
        }

        return MeshBoolean.Union(bodies, context.Effort);
    }

    /// <summary>The line along which the product was drawn. It is only evidence, so one that cannot be read counts as none.</summary>
    public List<Vector3> Axis()
    {
        try
        {
            return Items(representation => Is(representation[1].Text, "Axis")) is [var (curve, frame), ..]
                ? Polyline.SimplifyPath(frame.Points(new CurveReader(context).Read(curve)), 1e-4)
                : [];
        }
        catch (IfcDataException)
        {
            return [];
        }
    }

    private static bool Is(string? label, string word) => label?.StartsWith(word, StringComparison.OrdinalIgnoreCase) == true;

    private static bool IsBody(StepEntity representation) =>
        representation[1].Text is var label && label is null or "Model"
            ? !Is(representation[2].Text, "Curve") && !Is(representation[2].Text, "BoundingBox")
            : Is(label, "Body") || Is(label, "Facetation") || Is(label, "Mesh");

    private static bool IsDrawing(string type) =>
        type is "IFCPOLYLINE" or "IFCCARTESIANPOINT" or "IFCCIRCLE" or "IFCSTYLEDITEM" or "IFCBOUNDINGBOX"
        || type.EndsWith("CURVE", StringComparison.Ordinal);

    private static List<(StepEntity Item, Frame Frame)> Solids(List<(StepEntity Item, Frame Frame)> items) =>
        items.FindAll(found => !IsDrawing(found.Item.Type));

    /// <summary>A further body in the same box is the same thing drawn another way. Anywhere else, it is more of the element.</summary>
    private static bool IsTwin(SolidMesh one, SolidMesh other)
    {
        var slack = one.Bounds.Size * 0.1 + new Vector3(0.01, 0.01, 0.01);
        var within = new Bounds(-slack, slack);
        return within.Holds(other.Bounds.Min - one.Bounds.Min, 0) && within.Holds(other.Bounds.Max - one.Bounds.Max, 0);
    }

    private SolidMesh Solid(List<(StepEntity Item, Frame Frame)> items)
    {
        var reader = new SolidReader(context);
        return MeshBoolean.Union(Solids(items).Select(found => reader.Read(found.Item, found.Frame)), context.Effort);
    }

    /// <summary>A body for another view, such as a fallback mesh, need not be sound.</summary>
    private SolidMesh? SolidIfReadable(List<(StepEntity Item, Frame Frame)> items)
    {
        try
        {
            return Solid(items);
        }
        catch (Exception error) when (error is IfcDataException or UnfitShapeException)
        {
            return null;
        }
    }

    private List<(StepEntity Item, Frame Frame)> Items(Func<StepEntity, bool> wanted) =>
        Representations(wanted) is [var first, ..] ? first.Items : [];

    /// <summary>Those that are wanted and have any items.</summary>
    private List<(StepEntity Representation, List<(StepEntity Item, Frame Frame)> Items)> Representations(Func<StepEntity, bool> wanted)
    {
        var all = new List<(StepEntity, List<(StepEntity, Frame)>)>(1);
        foreach (var representation in (product[6].OptionalEntity?[2].Entities ?? []).Where(wanted))
        {
            var found = new List<(StepEntity, Frame)>(1);
            AddUnmapped(found, representation[3], Frame, 0);
            if (found.Count > 0)
                all.Add((representation, found));
        }

        return all;
    }

    private void AddUnmapped(List<(StepEntity, Frame)> found, StepValue items, Frame frame, int depth)
    {
        foreach (var item in items.Entities)
        {
            context.Enter(item, depth);
            if (item.Type == "IFCMAPPEDITEM" && item[0].Entity is var map)
                AddUnmapped(found, map[1].Entity[3], frame.Place(item[1].Transformation()).Place(map[0].Axes()), depth + 1);
            else if (item.Type is "IFCGEOMETRICSET" or "IFCGEOMETRICCURVESET")
                AddUnmapped(found, item[0], frame, depth + 1);
            else
                found.Add((item, frame));
        }
    }
}
