using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Ifc.Materials;
using RevitFrameStability.Ifc.Parsing;
using RevitFrameStability.Ifc.Shapes;
using RevitFrameStability.Readers.Fitting;
using RevitFrameStability.Readers.Materials;
using RevitFrameStability.Readers.Solids;

namespace RevitFrameStability.Ifc.Elements;

/// <summary>The solid of a physical product: from its body, else from its layers, else from its axis and profile.</summary>
internal sealed class ProductSolid(
    ShapeContext context,
    MaterialReader materials,
    StepEntity product,
    ProductShape shape,
    string id,
    WordedLog log
)
{
    /// <summary>The product's own, until its layers show another.</summary>
    public required ElementMaterial Material { get; set; }

    /// <summary>The body less its openings.</summary>
    public SolidMesh? Read(ElementKind? kind)
    {
        var solid = shape.HasBody ? shape.Body() : FromLayerParts() ?? FromAxis(kind);
        var openings = context.Model
            .Openings[product.Id]
            .Concat(context.Model.Wholes[product.Id].Take(1).SelectMany(whole => context.Model.Openings[whole.Id]));
        return solid is null ? null : openings.Aggregate(solid, Cut);
    }

    private SolidMesh Cut(SolidMesh solid, StepEntity opening)
    {
        SolidMesh hole;
        try
        {
            hole = new ProductShape(context, opening).Body();
        }
        catch (Exception error) when (error is IfcDataException or UnfitShapeException)
        {
            var reason = error is IfcDataException fault
                ? fault.Describe(log.Texts)
                : FitRequest.NewLog(log.Texts.Language).Text(error.Message);
            if (Material.Kind is MaterialKind.Concrete or MaterialKind.Unknown)
                log.Incomplete("ifcOpeningUnread", [id], reason);
            else
                log.Warn("ifcOpeningUnread", [id], reason);
            return solid;
        }

        return solid.Minus(hole, context.Effort);
    }

    /// <summary>A wall or slab may be exported as one part for each layer. The concrete ones are its structure, if it has any.</summary>
    private SolidMesh? FromLayerParts()
    {
        var parts = context.Model
            .Parts[product.Id]
            .Where(part => part.Type == "IFCBUILDINGELEMENTPART")
            .Select(part => (Shape: new ProductShape(context, part), Material: materials.Of(part, context.Model.WordingOf(part))))
            .Where(part => part.Shape.HasBody)
            .ToList();
        if (parts.Count == 0)
            return null;
        if (parts.Exists(part => part.Material.Kind == MaterialKind.Concrete))
            parts.RemoveAll(part => part.Material.Kind != MaterialKind.Concrete);
        var bodies = parts.ConvertAll(part => (Body: part.Shape.Body(), part.Material));
        if (bodies.MaxBy(part => part.Body.Volume).Material is { Kind: not MaterialKind.Unknown } material)
        {
            var layers = bodies.ConvertAll(part => LayerOf(part.Body, part.Material));
            Material = material with
            {
                Fck = material.Fck ?? Material.Fck,
                UnitWeight = material.Kind == MaterialKind.Concrete ? null : BuildUp.MeanUnitWeight(BuildUp.AsBuilt(layers)),
            };
        }

        return MeshBoolean.Union(bodies.Select(part => part.Body), context.Effort);
    }

    /// <summary>Nearly all the surface of a layer is its two faces.</summary>
    private static MaterialLayer LayerOf(SolidMesh body, ElementMaterial material) =>
        new(material.Name, material.Kind, 2 * body.Volume / Math.Max(body.Faces.Area(), 1e-9), material.UnitWeight);

    private SolidMesh? FromAxis(ElementKind? kind)
    {
        if (
            kind is not (ElementKind.Beam or ElementKind.Column or ElementKind.Brace or null)
            || shape.Axis() is not [var start, var end]
        )
            return null;
        var (scale, wording) = (shape.Frame.X.Length, context.Model.WordingOf(product).Text);
        var profile =
            Material.Profile is { } stated && new ProfileReader(context).Read(stated) is [var figure]
                ? figure.Map(point => point * scale)
                : null;
        if (
            profile is null
            && kind == ElementKind.Beam
            && NamedSize.IsRectangular(wording)
            && NamedSize.Read(wording) is var (width, depth)
        )
            profile = Figure.Rectangle(width, depth);
        if (profile is null)
            return null;

        // Unless the file says otherwise, a beam hangs from its axis.
        log.Warn("ifcAxisOnly", [id]);
        var cardinalPoint = Material.CardinalPoint ?? (kind == ElementKind.Beam ? AxisSolid.TopCentre : AxisSolid.Centroid);
        return AxisSolid.Of(profile, cardinalPoint, (start, end), shape.Frame, context.Effort);
    }
}
