using System.Collections.Immutable;
using RevitFrameStability.Core;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files.Validation;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Ifc.Materials;
using RevitFrameStability.Ifc.Parsing;
using RevitFrameStability.Ifc.Schema;
using RevitFrameStability.Ifc.Shapes;
using RevitFrameStability.Readers.Fitting;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.Elements;

/// <summary>Reads one product. Whatever is wrong with it makes it unread, and never stops the file.</summary>
internal sealed class ElementReader
{
    private readonly IfcModel _model;
    private readonly MaterialReader _materials;
    private readonly StepEntity _product;
    private readonly string _id;
    private readonly ShapeContext _context;
    private readonly ProductShape _shape;
    private readonly Wording _wording;
    private readonly ProductClass _class;
    private readonly RunLog _log;
    private readonly RunLog _shapeLog;
    private ElementMaterial _material = new();

    public ElementReader(ShapeContext context, MaterialReader materials, Texts texts, StepEntity product, string id)
    {
        (_context, _model, _materials, _product, _id) = (context, context.Model, materials, product, id);
        (_log, _shapeLog) = (new(texts), FitRequest.NewLog(texts.Language));
        _shape = new(context, product);
        _wording = _model.WordingOf(product);
        _class = ProductClass.Of(product, _model);
    }

    /// <summary>Furniture, plant and the site come as generic objects too, so those are read only where they may be structure.</summary>
    private bool IsUnnamedObject => _class.Source == SourceClass.Generic && !_wording.NamesMember;

    /// <summary>How a mullion or a pane is fitted changes nothing that is checked.</summary>
    private bool IsOnlyWeighed => _class.Source == SourceClass.Accessory && _material.Kind != MaterialKind.Concrete;

    public ElementReading Read()
    {
        try
        {
            _material = _materials.Of(_product, _wording);
            if (IsUnnamedObject && _material.Kind != MaterialKind.Concrete)
                return LeftOut("ifcNotStructure");
            if (IsDrawnByItsParts())
                return new(_product);
            if (Solid() is not { } solid)
                return IsUnnamedObject ? LeftOut("ifcNotStructure") : Unread(_log.Text("ifc.noBody"));
            return ShapeHints.IsFitting(solid) ? LeftOut("ifcFitting") : Fit(solid);
        }
        catch (IfcDataException error)
        {
            return Unread(error.Describe(_log.Texts));
        }
        catch (UnfitShapeException error)
        {
            return Unread(_shapeLog.Text(error.Message));
        }
        catch (Exception error)
            when (error is ArithmeticException or InvalidOperationException or ArgumentException or IndexOutOfRangeException)
        {
            // A degenerate shape that no check foresaw must cost the user one element, not the model.
            return Unread(_log.Text("ifc.failed", error.Message));
        }
    }

    /// <summary>A roof or stair whose parts are elements is read through them, so as not to count twice.</summary>
    private bool IsDrawnByItsParts()
    {
        var parts = _model
            .Parts[_product.Id]
            .Where(part => ProductClass.IsRead(part.Type) && !part[6].IsUnset && !_model.Parts.Contains(part.Id))
            .ToList();
        return parts.Count > 0 && (!_shape.HasBody || parts.Exists(part => part.Type is "IFCSLAB" or "IFCSTAIRFLIGHT" or "IFCRAMPFLIGHT"));
    }

    /// <summary>The body less its openings.</summary>
    private SolidMesh? Solid()
    {
        var solid = _shape.HasBody ? _shape.Body() : FromLayerParts() ?? FromAxis();
        var openings = _model
            .Openings[_product.Id]
            .Concat(_model.Wholes[_product.Id].Take(1).SelectMany(whole => _model.Openings[whole.Id]));
        return solid is null ? null : openings.Aggregate(solid, Cut);
    }

    private SolidMesh Cut(SolidMesh solid, StepEntity opening)
    {
        SolidMesh hole;
        try
        {
            hole = new ProductShape(_context, opening).Body();
        }
        catch (Exception error) when (error is IfcDataException or UnfitShapeException)
        {
            var reason = error is IfcDataException fault ? fault.Describe(_log.Texts) : _shapeLog.Text(error.Message);
            if (_material.Kind is MaterialKind.Concrete or MaterialKind.Unknown)
                _log.Incomplete("ifcOpeningUnread", [_id], reason);
            else
                _log.Warn("ifcOpeningUnread", [_id], reason);
            return solid;
        }

        return solid.Minus(hole, _context.Effort);
    }

    /// <summary>A wall or slab may be exported as one part for each layer. The concrete ones are its structure, if it has any.</summary>
    private SolidMesh? FromLayerParts()
    {
        var parts = _model
            .Parts[_product.Id]
            .Where(part => part.Type == "IFCBUILDINGELEMENTPART")
            .Select(part => (Shape: new ProductShape(_context, part), Material: _materials.Of(part, _model.WordingOf(part))))
            .Where(part => part.Shape.HasBody)
            .ToList();
        if (parts.Count == 0)
            return null;
        if (parts.Exists(part => part.Material.Kind == MaterialKind.Concrete))
            parts.RemoveAll(part => part.Material.Kind != MaterialKind.Concrete);
        var bodies = parts.ConvertAll(part => (Body: part.Shape.Body(), part.Material));
        if (bodies.MaxBy(part => part.Body.Volume).Material is { Kind: not MaterialKind.Unknown } material)
            _material = material with { Fck = material.Fck ?? _material.Fck };
        return MeshBoolean.Union(bodies.Select(part => part.Body), _context.Effort);
    }

    private SolidMesh? FromAxis()
    {
        if (
            _class.Kind is not (ElementKind.Beam or ElementKind.Column or ElementKind.Brace or null)
            || _shape.Axis() is not [var start, var end]
        )
            return null;
        var (scale, wording) = (_shape.Frame.X.Length, _wording.Text);
        var profile =
            _material.Profile is { } stated && new ProfileReader(_context).Read(stated) is [var figure]
                ? figure.Map(point => point * scale)
                : null;
        if (
            profile is null
            && _class.Kind == ElementKind.Beam
            && NamedSize.IsRectangular(wording)
            && NamedSize.Read(wording) is var (width, depth)
        )
            profile = Figure.Rectangle(width, depth);
        if (profile is null)
            return null;

        // Unless the file says otherwise, a beam hangs from its axis.
        _log.Warn("ifcAxisOnly", [_id]);
        var cardinalPoint = _material.CardinalPoint ?? (_class.Kind == ElementKind.Beam ? AxisSolid.TopCentre : AxisSolid.Centroid);
        return AxisSolid.Of(profile, cardinalPoint, (start, end), _shape.Frame, _context.Effort);
    }

    private ElementReading Fit(SolidMesh solid)
    {
        var kind = ShapeHints.KindOf(_class, solid);
        var request = new FitRequest
        {
            Id = _id,
            Kind = kind,
            Log = _shapeLog,
            Effort = _context.Effort,
            Axis = _shape.Axis(),
            TypeName = _wording.Text,
        };
        var elements = SolidFitter.Fit(solid, request);
        if (_class.Source == SourceClass.Generic)
            _log.Warn("ifcReadByShape", [_id], _product.Type);
        if (_material.FromName)
            _log.Info("ifcMaterialFromName", [_id]);
        if (_material.Kind == MaterialKind.Unknown && elements is [LinearElement member] && ShapeHints.IsRolled(member.Section))
        {
            _material = _material with { Kind = MaterialKind.Steel };
            _log.Info("ifcSteelByShape", [_id]);
        }

        elements = elements.ConvertAll(element => Described(Refined(element, request.Axis)));
        if (Implausibility(elements) is { } fault)
            return Unread(fault) with { IsImplausible = true };
        var ids = elements.ConvertAll(element => element.Id);
        var findings = _log.Findings.Concat(_shapeLog.Findings).Select(finding => finding with { ElementIds = ids });
        return new(_product)
        {
            Elements = elements,
            Material = _material,
            Findings = IsOnlyWeighed ? [] : [.. findings],
        };
    }

    private BuildingElement Refined(BuildingElement element, IReadOnlyList<Vector3> axis)
    {
        if (element is Beam beam && SlabCutBeam.Restored(beam, axis, _wording.Text) is { } restored)
        {
            _log.Info("ifcBeamRestored", [_id]);
            return restored;
        }

        if (_material is { Kind: MaterialKind.Concrete, Core: { } core } && LayeredElement.Core(element, core, _shape.Frame) is { } trimmed)
        {
            _log.Info("ifcCoreLayer", [_id]);
            return trimmed;
        }

        return element;
    }

    private BuildingElement Described(BuildingElement element)
    {
        BuildingElement hinted = element switch
        {
            Slab slab => slab with
            {
                Use = slab.Use ?? _class.Use ?? (_class.Kind == ElementKind.Stair && slab.Slope is null ? SlabUse.Landing : null),
            },
            Footing pad => pad with { Type = pad.Type ?? ShapeHints.Confirmed(_class.Footing, pad) },
            Wall wall => wall with { Retaining = _class.Retaining },
            _ => element,
        };
        return hinted with { Name = Name(), Evidence = Evidence() };
    }

    private Evidence Evidence()
    {
        var facts = _materials.Properties.OfElement(_product);
        return new()
        {
            Class = _class.Source,
            TypeName = _model.TypeOf(_product)?[2].Text ?? _product[4].Text,
            LoadBearing = facts.LoadBearing,
            Phase = facts.Phase,
        };
    }

    /// <summary>Revit's element id is the tag. Some exports leave it out of the name, which is then the same for a whole type.</summary>
    private string? Name() =>
        (_product[2].Text, _product[7].Text) switch
        {
            ({ } name, { Length: >= 5 and <= 19 } tag) when tag.All(char.IsAsciiDigit) && !name.Contains(tag, StringComparison.Ordinal) =>
                $"{name}:{tag}",
            var (name, _) => name,
        };

    private string? Implausibility(List<BuildingElement> elements)
    {
        var rules = new BuildingRules(Texts.Of<RunLog>(_log.Texts.Language));
        elements.ForEach(element => rules.Check(element, ImmutableHashSet<string>.Empty));
        try
        {
            rules.ThrowIfBroken();
            return null;
        }
        catch (InputRefusedException refusal)
        {
            return refusal.Message.Split('\n')[0];
        }
    }

    private ElementReading LeftOut(string code)
    {
        _log.Info(code, [_id], _product.Type);
        return new(_product) { Findings = _log.Findings };
    }

    private ElementReading Unread(string reason)
    {
        if (IsOnlyWeighed)
            return LeftOut("ifcNotStructure");
        var isNoStructure =
            _material.Kind is MaterialKind.Other
            || (_material.Kind is MaterialKind.Masonry && _class.Kind == ElementKind.Wall)
            || Evidence().Phase is ConstructionPhase.Demolished or ConstructionPhase.Temporary;
        var kind = _class.Kind ?? ElementKind.Beam;
        bool? structural = isNoStructure ? false : null;
        return new(_product)
        {
            Unread = new()
            {
                Id = _id,
                Kind = kind,
                Name = Name(),
                Reason = reason,
                Structural = structural,
            },
        };
    }
}
