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

    public Frame Frame => _frame ??= context.Model.Placements.Of(product, context);

    public bool HasBody => BodyItems.Count > 0;

    /// <summary>The solids of the body, each with the frame that its mapped items give it.</summary>
    public IReadOnlyList<(StepEntity Item, Frame Frame)> BodyItems => _body ??= Items(IsBody).FindAll(found => !IsDrawing(found.Item.Type));

    /// <summary>The body before any opening is cut.</summary>
    public SolidMesh Body()
    {
        var solids = new SolidReader(context);
        return MeshBoolean.Union(BodyItems.Select(found => solids.Read(found.Item, found.Frame)), context.Effort);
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

    /// <summary>
    /// The items of the first representation that is wanted and has any: a second body is the same thing drawn another way.
    /// </summary>
    private List<(StepEntity Item, Frame Frame)> Items(Func<StepEntity, bool> wanted)
    {
        var found = new List<(StepEntity, Frame)>(1);
        foreach (var representation in product[6].OptionalEntity?[2].Entities ?? [])
        {
            if (found.Count == 0 && wanted(representation))
                AddUnmapped(found, representation[3], Frame, 0);
        }

        return found;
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
