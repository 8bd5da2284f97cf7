using RevitFrameStability.Codes;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Basis;

/// <summary>What each element is made of, with the defaults for what the model leaves unsaid.</summary>
internal sealed class MaterialBook(Building building, ConcreteSettings settings, RunLog log)
{
    /// <summary>The lowest class that NBR 6118 allows in a town, and so the softest that is likely.</summary>
    private const double DefaultFckMpa = 25;

    /// <summary>Area over perimeter is half the wall thickness of a thin section. No concrete wall is under 5 cm.</summary>
    private const double ThinWalled = 0.025;

    /// <summary>NBR 6118 13.2.4.1.</summary>
    private const double ThinnestSlab = 0.07;

    private readonly Dictionary<string, Material> _materials = building.Materials.ToDictionary(material => material.Id);
    private readonly Dictionary<string, Material> _takenAs = [];

    /// <summary>What the model says, which may be nothing.</summary>
    public MaterialKind? StatedKind(BuildingElement element) => Find(element)?.Kind;

    /// <summary>A frame member or slab of unknown material is concrete, unless its section is too thin to be.</summary>
    public MaterialKind KindOf(BuildingElement element) =>
        StatedKind(element) switch
        {
            { } kind and not MaterialKind.Unknown => kind,
            _ when element is LinearElement { Section.Shape: SectionShape.Polygon } member && IsThinWalled(member.Section) =>
                MaterialKind.Steel,
            _ => MaterialKind.Concrete,
        };

    /// <summary>As the source calls it.</summary>
    public string? NameOf(BuildingElement element) => element.Material is { } id ? _materials.GetValueOrDefault(id)?.Name : null;

    public bool IsConcrete(BuildingElement element) => KindOf(element) == MaterialKind.Concrete;

    /// <summary>Of a flight or a slab: concrete, and if that is only assumed, too thick to be a tread of steel or timber.</summary>
    public bool IsCast(BuildingElement element) =>
        IsConcrete(element)
        && (StatedKind(element) == MaterialKind.Concrete || ((element as StairFlight)?.Thickness ?? ((Slab)element).Thickness) >= ThinnestSlab);

    public double FckMpa(BuildingElement element) =>
        Find(element)?.Fck ?? log.Setting("concrete.defaultFck", settings.DefaultFck, DefaultFckMpa);

    /// <summary>Null where neither the model nor the settings give a class.</summary>
    public double? KnownFckMpa(BuildingElement element) => Find(element)?.Fck ?? settings.DefaultFck;

    /// <summary>kN/m³.</summary>
    public double UnitWeight(BuildingElement element) => Find(element)?.UnitWeight ?? Assumed("unitWeight", element, UsualUnitWeight);

    /// <summary>kN/m³: those of NBR 6120 for reinforced concrete, steel, hardwood and hollow brick.</summary>
    public static double UsualUnitWeight(MaterialKind kind) =>
        kind switch
        {
            MaterialKind.Concrete => StructuralConcrete.UnitWeight,
            MaterialKind.Steel => 78.5,
            MaterialKind.Timber => 8,
            _ => 13,
        };

    /// <summary>Of a material other than concrete.</summary>
    public double ElasticModulusMpa(BuildingElement element) =>
        Find(element)?.ElasticModulus ?? Assumed("elasticModulus", element, kind => kind switch
            {
                MaterialKind.Steel => 200_000,
                MaterialKind.Timber => 10_000,
                _ => 2_000,
            });

    private static bool IsThinWalled(Section section) =>
        Solids.Outline(section) is var outline && outline.Area < ThinWalled * outline.Length;

    private double Assumed(string property, BuildingElement element, Func<MaterialKind, double> defaultOf)
    {
        var kind = KindOf(element);
        var value = defaultOf(kind);
        log.Assume($"materials.{property}", SettingValue.Spell(kind), value);
        return value;
    }

    /// <summary>Replaces what the model says of one element, where its role shows better. Only the classifier calls it.</summary>
    public void TakeAs(BuildingElement element, MaterialKind kind, double unitWeight, double? modulusMpa = null) =>
        _takenAs[element.Id] = new()
        {
            Id = element.Id,
            Kind = kind,
            UnitWeight = unitWeight,
            ElasticModulus = modulusMpa,
        };

    private Material? Find(BuildingElement element) =>
        _takenAs.GetValueOrDefault(element.Id) ?? (element.Material is { } id ? _materials.GetValueOrDefault(id) : null);
}
