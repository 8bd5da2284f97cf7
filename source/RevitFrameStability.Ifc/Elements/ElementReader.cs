using System.Collections.Immutable;
using RevitFrameStability.Core;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files.Validation;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Ifc.AnalysisView;
using RevitFrameStability.Ifc.Materials;
using RevitFrameStability.Ifc.Parsing;
using RevitFrameStability.Ifc.Schema;
using RevitFrameStability.Ifc.Shapes;
using RevitFrameStability.Readers.Bodies;
using RevitFrameStability.Readers.Fitting;
using RevitFrameStability.Readers.Materials;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.Elements;

/// <summary>Reads one product. Whatever is wrong with it makes it unread, and never stops the file.</summary>
internal sealed class ElementReader
{
    private const int FacesOfABox = 6;

    private readonly IfcModel _model;
    private readonly MaterialReader _materials;
    private readonly StepEntity _product;
    private readonly string _id;
    private readonly ShapeContext _context;
    private readonly ProductShape _shape;
    private readonly Wording _wording;
    private ProductClass _class;
    private readonly WordedLog _log;
    private readonly WordedLog _shapeLog;
    private ElementMaterial _material = new();
    private bool _hasCuts;

    public ElementReader(ShapeContext context, MaterialReader materials, Texts texts, StepEntity product, string id)
    {
        (_context, _model, _materials, _product, _id) = (context, context.Model, materials, product, id);
        (_log, _shapeLog) = (new(texts), FitRequest.NewLog(texts.Language));
        _shape = new(context, product);
        _wording = _model.WordingOf(product);
        _class = ProductClass.Of(product, _model);
    }

    /// <summary>Given where the product is a line or a face of that model.</summary>
    public AnalysisModel? Analysis { get; init; }

    /// <summary>The other elements, once they have been read.</summary>
    public Surroundings? Surroundings { get; init; }

    /// <summary>Furniture, plant and the site come as generic objects too, so those are read only where they may be structure.</summary>
    private bool IsUnnamedObject => _class.Source == SourceClass.Generic && !_wording.NamesMember;

    /// <summary>How a mullion or a pane is fitted changes nothing that is checked.</summary>
    private bool IsOnlyWeighed => _class.Source == SourceClass.Accessory && _material.Kind != MaterialKind.Concrete;

    public ElementReading Read()
    {
        try
        {
            _material = _materials.Of(_product, _wording);
            if (_class.IsReinforcement || IsDrawnByItsParts())
                return new(_product);
            var isDrawn = !_product[6].IsUnset || _product.Type != "IFCELEMENTASSEMBLY";
            if (IsUnnamedObject && isDrawn && _material.Kind != MaterialKind.Concrete)
                return LeftOut("ifcNotStructure");
            return Analysis is null ? ReadPhysical() : ReadAnalytical(Analysis);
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

    /// <summary>A roof, stair or assembly whose parts are elements is read through them, so as not to count twice.</summary>
    private bool IsDrawnByItsParts()
    {
        var parts = DrawnParts(_product, 0).ToList();
        if (parts.Count == 0)
            return false;
        return !_shape.HasBody || parts.Exists(_product.Type == "IFCELEMENTASSEMBLY" ? IsMainPart : IsPlateOrFlight);

        static bool IsPlateOrFlight(StepEntity part) => part.Type is "IFCSLAB" or "IFCSTAIRFLIGHT" or "IFCRAMPFLIGHT";

        // Plates and sleeves are cast into a concrete unit, and are not its body.
        bool IsMainPart(StepEntity part) =>
            _material.Kind != MaterialKind.Concrete || _materials.Of(part, _model.WordingOf(part)).Kind == MaterialKind.Concrete;
    }

    private IEnumerable<StepEntity> DrawnParts(StepEntity whole, int depth)
    {
        _context.Enter(whole, depth);
        return _model
            .Parts[whole.Id]
            .Where(part => ProductClass.IsRead(part.Type) || AnalysisModel.IsMember(part.Type))
            .SelectMany(part => part[6].IsUnset ? DrawnParts(part, depth + 1) : [part]);
    }

    private ElementReading ReadPhysical()
    {
        var reader = new ProductSolid(_context, _materials, _product, _shape, _id, _log) { Material = _material };
        var solid = reader.Read(_class.Kind);
        _material = reader.Material;
        if (solid is null)
        {
            return _product.Type == "IFCELEMENTASSEMBLY" && (IsUnnamedObject || _model.Parts.Contains(_product.Id)) ? new(_product)
                : IsUnnamedObject ? LeftOut("ifcNotStructure")
                : Unread(_log.Text("ifc.noBody"));
        }

        if (ShapeHints.IsFitting(solid))
            return LeftOut("ifcFitting");
        var isMember = _class.Kind is ElementKind.Column or ElementKind.Beam or null;
        _hasCuts = isMember && solid.Faces.Count > FacesOfABox && _material.Kind is MaterialKind.Concrete or MaterialKind.Unknown;
        return Fit(solid, Request(ShapeHints.KindOf(_class, solid, _material.Kind, _wording), _shape.Axis()));
    }

    private ElementReading ReadAnalytical(AnalysisModel analysis)
    {
        var solid = new MemberSolids(analysis, _context, _product, _material).Read();
        _class = new(solid.Kind);
        if (solid.Kind != ElementKind.Brace && Restraints.IsReleased(_product, analysis))
            _log.Warn("ifcReleases", [_id]);
        return Fit(solid.Mesh, Request(solid.Kind, solid.Axis) with { IsKindCertain = true });
    }

    private FitRequest Request(ElementKind? kind, List<Vector3> axis) =>
        new()
        {
            Id = _id,
            Kind = kind,
            Log = _shapeLog,
            Effort = _context.Effort,
            Axis = axis,
            TypeName = _wording.Text,
            Surroundings = Surroundings,
        };

    private ElementReading Fit(SolidMesh solid, FitRequest request)
    {
        var elements = SolidFitter.Fit(solid, request);
        if (_class.Source == SourceClass.Generic)
            _log.Warn("ifcReadByShape", [_id], _product.Type);
        if (_material.FromName)
            _log.Info("ifcMaterialFromName", [_id]);
        if (_material.Kind == MaterialKind.Unknown && elements is [LinearElement member, ..] && ShapeHints.IsRolled(member.Section))
        {
            _material = _material with { Kind = MaterialKind.Steel };
            _log.Info("ifcSteelByShape", [_id]);
        }

        elements = elements.ConvertAll(element => Refined(Described(element), request.Axis));
        if (Implausibility(elements) is { } fault)
            return Unread(fault) with { IsImplausible = true };
        var ids = elements.ConvertAll(element => element.Id);
        var findings = _log.Findings.Concat(_shapeLog.Findings).Select(finding => finding with { ElementIds = ids });
        return new(_product)
        {
            Elements = elements,
            Material = AsBuilt(elements[0]),
            Findings = IsOnlyWeighed ? [] : [.. findings],
            MayBeCut = elements[0] is LinearElement first && ((_hasCuts && IsUneven(first)) || DiffersFromItsName(first)),
        };
    }

    private bool IsUneven(LinearElement member) => _shapeLog.Findings.Count > 0 || member.Section.Shape == SectionShape.Polygon;

    private bool DiffersFromItsName(LinearElement member) =>
        member is Column
        && _material.Kind is MaterialKind.Concrete or MaterialKind.Unknown
        && NamedSize.IsRectangular(_wording.Text)
        && NamedSize.Read(_wording.Text) is not null
        && !(member.Section is { Width: { } width, Depth: { } depth } && NamedSize.Matches(_wording.Text, width, depth));

    /// <summary>A wall or roof of one material, with no layers given, may still be studs, ribbed sheet or glazing.</summary>
    private ElementMaterial AsBuilt(BuildingElement element)
    {
        var thickness = (element as Wall)?.Thickness ?? (element as Slab)?.Thickness;
        return thickness is { } whole && _material is { Thickness: null, Kind: MaterialKind.Steel or MaterialKind.Other }
            ? _material with
            {
                UnitWeight = BuildUp.AsBuilt([new(_material.Name, _material.Kind, whole, _material.UnitWeight)])[0].UnitWeight,
            }
            : _material;
    }

    private BuildingElement Refined(BuildingElement element, IReadOnlyList<Vector3> axis)
    {
        if (element is Beam beam && SlabCutBeam.Restored(beam, axis, _wording.Text) is { } restored)
        {
            _log.Info("ifcBeamRestored", [_id]);
            return restored;
        }

        if (_material is { Kind: MaterialKind.Concrete, Core: { } core } && LayeredElement.Core(element, core, _shape) is { } trimmed)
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
            MayBeCut = _hasCuts,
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
