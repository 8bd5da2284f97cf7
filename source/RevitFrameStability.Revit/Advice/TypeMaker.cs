using System.Globalization;
using Autodesk.Revit.DB;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Revit.Editing;
using RevitFrameStability.Revit.Extraction;
using Material = Autodesk.Revit.DB.Material;

namespace RevitFrameStability.Revit.Advice;

/// <summary>Gives elements new sizes and concrete through copies of their types and materials. What the user has is never changed.</summary>
internal sealed class TypeMaker(Document document, WordedLog log)
{
    private readonly Dictionary<string, ElementId> _types = [];
    private readonly Dictionary<(ElementId, double), ElementId> _concretes = [];
    private readonly MaterialReader _materials = new(new(log.Texts));
    private readonly Names _typeNames = new([.. document.All<FamilySymbol>(), .. document.All<HostObjAttributes>()]);
    private readonly Names _materialNames = new([.. document.All<Material>(), .. document.All<PropertySetElement>()]);

    public void Assign(ElementChange change, bool swapped)
    {
        var element = change.Element;
        if (document.GetElement(change.OriginalType) is not ElementType original)
            return;
        var core = _materials.CoreOf(element);
        var concrete = change.Fck is { } fck ? ConcreteOf(element, core, fck) : null;
        if (
            concrete is not null
            && core is null
            && element.get_Parameter(BuiltInParameter.STRUCTURAL_MATERIAL_PARAM) is { IsReadOnly: false } own
        )
        {
            own.Set(concrete);
            concrete = null;
        }

        var sizes = Sizes(original, change, swapped);
        if (sizes.Count == 0 && change.Thickness is null && concrete is null)
            return;
        var key = string.Create(
            CultureInfo.InvariantCulture,
            $"{original.Id.Value} {string.Join(',', sizes.Select(size => (size.Key.Value, size.Value)))} {change.Thickness} {concrete?.Value}"
        );
        if (!_types.TryGetValue(key, out var type))
            _types[key] = type = Copy(original, change, sizes, core, concrete).Id;
        element.ChangeTypeId(type);
    }

    public void DeleteUnused(IEnumerable<Element> changed)
    {
        if (_types.Values.Except(changed.Select(element => element.GetTypeId())).ToList() is { Count: > 0 } unused)
            document.Delete(unused);
    }

    /// <summary>
    /// The parameters that drive a section are found by their values, since their names are anyone's, in any language.
    /// A type may hold each size twice: in the family's own parameter, and in that of its structural section.
    /// </summary>
    private static Dictionary<ElementId, double> Sizes(ElementType type, ElementChange change, bool swapped)
    {
        if (change is not { Section: { } wanted, Before: LinearElement { Section: var drawn } })
            return [];
        var lengths = type
            .Parameters.Cast<Parameter>()
            .Where(parameter => !parameter.IsReadOnly && IsLength(parameter.Definition.GetDataType()))
            .OrderBy(parameter => parameter.Id.Value)
            .ToList();
        List<ElementId> Holding(double? size) =>
            [.. lengths.Where(parameter => ElementChange.Same(parameter.AsDouble().Metres(), size)).Select(parameter => parameter.Id)];
        (List<ElementId> Ids, double? Size)[] drivers = drawn switch
        {
            { Diameter: { } diameter } => [(Holding(diameter), wanted.Diameter), (Holding(diameter / 2), wanted.Diameter / 2)],
            _ when ElementChange.Same(drawn.Width, drawn.Depth) && Holding(drawn.Width) is { Count: 2 or 4 } both =>
            [
                .. both.Select((id, index) => (new List<ElementId> { id }, index % 2 == 0 != swapped ? wanted.Width : wanted.Depth)),
            ],
            _ => [(Holding(drawn.Width), wanted.Width), (Holding(drawn.Depth), wanted.Depth)],
        };
        return drivers
            .Where(driver => driver.Size is not null)
            .SelectMany(driver => driver.Ids.Select(id => (id, driver.Size!.Value)))
            .DistinctBy(size => size.id)
            .ToDictionary();
    }

    private static bool IsLength(ForgeTypeId spec) =>
        spec == SpecTypeId.Length || spec == SpecTypeId.SectionDimension || spec == SpecTypeId.SectionProperty;

    private ElementType Copy(
        ElementType original,
        ElementChange change,
        Dictionary<ElementId, double> sizes,
        CoreLayer? core,
        ElementId? concrete
    )
    {
        var copy = original.Duplicate(_typeNames.Claim(NameOf(original, change, concrete is not null)));
        foreach (var parameter in copy.Parameters.Cast<Parameter>().Where(parameter => sizes.ContainsKey(parameter.Id)))
            parameter.Set(sizes[parameter.Id].Feet());
        if (copy is HostObjAttributes layered && core is not null)
        {
            var structure = layered.GetCompoundStructure();
            if (change.Thickness is { } thickness)
                structure.SetLayerWidth(core.Layer, structure.GetLayers()[core.Layer].Width + (thickness - core.Thickness).Feet());
            if (concrete is not null)
                structure.SetMaterialId(core.Layer, concrete);
            layered.SetCompoundStructure(structure);
        }
        else if (concrete is not null && copy.get_Parameter(BuiltInParameter.STRUCTURAL_MATERIAL_PARAM) is { IsReadOnly: false } material)
        {
            material.Set(concrete);
        }

        return copy;
    }

    private string NameOf(ElementType original, ElementChange change, bool newConcrete) =>
        change switch
        {
            { Section.Diameter: { } diameter } => log.Text("type.round", 100 * diameter),
            { Section: { } section } => log.Text("type.rectangle", 100 * section.Width, 100 * section.Depth),
            { Thickness: { } thickness } => log.Text("type.plate", 100 * thickness),
            _ => original.Name,
        } + (newConcrete ? string.Create(CultureInfo.InvariantCulture, $" C{change.Fck:0}") : "");

    /// <summary>Null where the element has no material to copy.</summary>
    private ElementId? ConcreteOf(Element element, CoreLayer? core, double fck)
    {
        var materials = MaterialReader.Candidates(element, core).Where(Collect.IsValid).Select(document.GetElement).OfType<Material>();
        if (materials.FirstOrDefault() is not { } original)
            return null;

        // On the second try, the element has its new concrete already.
        if (_concretes.ContainsValue(original.Id))
            return original.Id;
        if (_concretes.TryGetValue((original.Id, fck), out var known))
            return known;
        var name = _materialNames.Claim(log.Text("type.concrete", fck));
        var own = (document.GetElement(original.StructuralAssetId) as PropertySetElement)?.GetStructuralAsset();
        var asset =
            own?.StructuralAssetClass == StructuralAssetClass.Concrete
                ? own.Copy()
                : new StructuralAsset(name, StructuralAssetClass.Concrete);
        (asset.Name, asset.ConcreteCompression) = (name, UnitUtils.ConvertToInternalUnits(fck, UnitTypeId.Megapascals));
        var copy = original.Duplicate(name);
        copy.StructuralAssetId = PropertySetElement.Create(document, asset).Id;
        return _concretes[(original.Id, fck)] = copy.Id;
    }
}
