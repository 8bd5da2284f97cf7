using System.Globalization;
using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Architecture;
using Autodesk.Revit.DB.Structure;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Readers.Materials;
using RevitFrameStability.Readers.Solids;
using Material = RevitFrameStability.Core.Buildings.Material;
using RevitMaterial = Autodesk.Revit.DB.Material;

namespace RevitFrameStability.Revit.Extraction;

/// <summary>The structural part of a wall's or floor's layers, in metres.</summary>
/// <param name="Before">The layers outside it, on the exterior or on top.</param>
/// <param name="Layer">The index of the layer that gives its material.</param>
internal sealed record CoreLayer(double Before, double Thickness, double After, int Layer, ElementId MaterialId)
{
    public double Whole => Before + Thickness + After;

    /// <summary>The layers inside it, or under it.</summary>
    public IReadOnlyList<MaterialLayer> Later { get; init; } = [];

    /// <summary>Given where no layer is taken out: all of them, as they are built.</summary>
    public IReadOnlyList<MaterialLayer>? Layers { get; init; }
}

/// <summary>Finds what elements are made of. Each of Revit's materials is read once, however many placements of a link bring it.</summary>
internal sealed class MaterialReader(WordedLog log)
{
    private readonly Dictionary<string, Material> _read = [];

    /// <summary>Faces give no material in a category without material quantities, so landings and ramps need these.</summary>
    private static readonly BuiltInParameter[] OfTypes =
    [
        BuiltInParameter.STRUCTURAL_MATERIAL_PARAM,
        BuiltInParameter.STAIRS_LANDINGTYPE_LANDING_MATERIAL,
        BuiltInParameter.RAMP_ATTR_MATERIAL,
    ];

    public List<Material> UsedBy(IEnumerable<BuildingElement> elements) =>
        [.. elements.Select(element => element.Material).OfType<string>().Distinct().Order(StringComparer.Ordinal).Select(id => _read[id])];

    /// <summary>The layer marked as structural, or else the thickest of the core, with the concrete layers of the core that touch it.</summary>
    /// <remarks>What is not concrete keeps all its layers, since it is there for its weight.</remarks>
    public CoreLayer? CoreOf(Element element)
    {
        if (
            element is not HostObject
            || (element.Document.GetElement(element.GetTypeId()) as HostObjAttributes)?.GetCompoundStructure() is not { } structure
        )
            return null;
        var layers = structure.GetLayers();
        var (first, last) = (structure.GetFirstCoreLayerIndex(), structure.GetLastCoreLayerIndex());
        if (layers.Count == 0 || first < 0 || last < first)
            return null;
        var main =
            structure.StructuralMaterialIndex >= 0
                ? structure.StructuralMaterialIndex
                : Enumerable.Range(first, last - first + 1).MaxBy(index => layers[index].Width);
        var built = BuildUp.AsBuilt([.. layers.Select(layer => LayerOf(element.Document, layer))]);
        if (element is Floor && built[main].Kind is not (MaterialKind.Concrete or MaterialKind.Unknown))
            main = BuildUp.Topping(built) ?? main;
        bool IsConcrete(int index) =>
            index >= first && index <= last && Read(element.Document, layers[index].MaterialId)?.Kind == MaterialKind.Concrete;
        var (from, to) = (main, main + 1);
        while (IsConcrete(main) && IsConcrete(from - 1))
            from--;
        while (IsConcrete(main) && IsConcrete(to))
            to++;
        double Width(Range range) => layers.Take(range).Sum(layer => layer.Width).Metres().Tidy();
        return built[main].Kind is MaterialKind.Concrete or MaterialKind.Unknown
            ? new(Width(..from), Width(from..to), Width(to..), main, layers[main].MaterialId) { Later = built[to..] }
            : new(0, Width(..), 0, main, layers[main].MaterialId) { Layers = built };
    }

    public Material? Of(Element element, CoreLayer? core)
    {
        var material = Candidates(element, core).Select(id => Read(element.Document, id)).FirstOrDefault(found => found is not null);
        if (core?.Layers is { } layers)
            return OfLayers(material, layers[core.Layer].Kind, BuildUp.MeanUnitWeight(layers));
        if (material is { Kind: not MaterialKind.Unknown } || KindOfFamily(element) is not { } kind)
            return material;
        var id = $"{material?.Id} {kind}".Trim();
        return _read[id] = (material ?? new() { Id = id }) with { Id = id, Kind = kind };
    }

    /// <summary>The instance's own, then the type's, then those of its faces.</summary>
    public static IEnumerable<ElementId> Candidates(Element element, CoreLayer? core)
    {
        var type = element.Document.GetElement(element.GetTypeId());
        if (core is not null)
        {
            yield return core.MaterialId;
            yield break;
        }

        if (element is FamilyInstance instance)
            yield return instance.StructuralMaterialId;
        if (type is StairsRunType { IsMonolithic: true } run)
            yield return run.MaterialId;
        foreach (var parameter in OfTypes.Select(id => type?.get_Parameter(id)).OfType<Parameter>())
            yield return parameter.AsElementId();
        foreach (var id in element.GetMaterialIds(false))
            yield return id;
    }

    private static MaterialKind? KindOfFamily(Element element) =>
        element switch
        {
            FamilyInstance { StructuralMaterialType: StructuralMaterialType.Concrete or StructuralMaterialType.PrecastConcrete } =>
                MaterialKind.Concrete,
            FamilyInstance { StructuralMaterialType: StructuralMaterialType.Steel } => MaterialKind.Steel,
            FamilyInstance { StructuralMaterialType: StructuralMaterialType.Wood } => MaterialKind.Timber,
            StairsRun or StairsLanding when StairReader.IsMonolithic(element) => MaterialKind.Concrete,
            _ => null,
        };

    private static MaterialKind KindOf(RevitMaterial material, StructuralAsset? asset)
    {
        var named = MaterialWords.OfMaterial(material.Name);
        return asset?.StructuralAssetClass switch
        {
            // Revit's own blocks, screeds and plasters carry assets of the concrete class.
            _ when named is MaterialKind.Masonry or MaterialKind.Other => named,
            StructuralAssetClass.Concrete => MaterialKind.Concrete,
            StructuralAssetClass.Metal => MaterialKind.Steel,
            StructuralAssetClass.Wood => MaterialKind.Timber,
            _ => named == MaterialKind.Unknown ? MaterialWords.OfMaterial(material.MaterialClass) : named,
        };
    }

    private static double? Within(double? value, double least, double most) =>
        value >= least && value <= most ? Math.Round(value.Value, 3) : null;

    private MaterialLayer LayerOf(Document document, CompoundStructureLayer layer)
    {
        var material = Read(document, layer.MaterialId);
        return new(material?.Name, material?.Kind ?? MaterialKind.Unknown, layer.Width.Metres(), material?.UnitWeight);
    }

    private Material OfLayers(Material? main, MaterialKind kind, double? unitWeight)
    {
        if (main is not null && (main.Kind, main.UnitWeight) == (kind, unitWeight))
            return main;
        var id = string.Create(CultureInfo.InvariantCulture, $"{main?.Id} {kind} {unitWeight}").Trim();
        return _read[id] = (main ?? new() { Id = id }) with { Id = id, Kind = kind, UnitWeight = unitWeight };
    }

    private Material? Read(Document document, ElementId id)
    {
        if (!id.IsValid() || document.GetElement(id) is not RevitMaterial material)
            return null;

        // Models made from one template share the unique ids of its materials, and may have changed them since.
        var key = document.IsLinked ? document.Title + ElementKey.LinkSeparator + material.UniqueId : material.UniqueId;
        if (_read.TryGetValue(key, out var known))
            return known;
        var asset = material.StructuralAssetId.IsValid()
            ? (document.GetElement(material.StructuralAssetId) as PropertySetElement)?.GetStructuralAsset()
            : null;
        var kind = KindOf(material, asset);
        var concrete = kind is MaterialKind.Concrete or MaterialKind.Unknown;
        return _read[key] = new()
        {
            Id = key,
            Name = material.Name,
            Kind = kind,
            Fck = concrete ? Strength(material, asset) : null,
            ElasticModulus = concrete ? null : Within(asset?.YoungModulus.X.In(UnitTypeId.Megapascals), 1000, 1e6),

            // An asset gives the density of plain concrete, which is less than the standards take for reinforced.
            UnitWeight = UnitWeights.Of(material.Name, kind, asset?.Density.In(UnitTypeId.KilogramsPerCubicMeter)),
        };
    }

    /// <summary>A renamed copy of a material keeps the asset of the original, so where the two differ the lower is taken.</summary>
    private double? Strength(RevitMaterial material, StructuralAsset? asset)
    {
        var ofAsset =
            asset?.StructuralAssetClass == StructuralAssetClass.Concrete
                ? Within(asset.ConcreteCompression.In(UnitTypeId.Megapascals), 5, 130)
                : null;
        var ofName = Within(ConcreteStrength.OfMaterial(material.Name), 5, 130);
        if (ofAsset is not { } stated || ofName is not { } named || Math.Abs(stated - named) < 0.5)
            return ofAsset ?? ofName;
        log.Warn("revitStrengthDiffers", [], material.Name, stated, named);
        return Math.Min(stated, named);
    }
}
