using System.Globalization;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Ifc.Materials;

namespace RevitFrameStability.Ifc.Elements;

/// <summary>The materials of a building: one for each name with its kind, strength and weight.</summary>
internal sealed class MaterialList
{
    private readonly Dictionary<Material, Material> _materials = [];
    private readonly HashSet<string> _ids = new(StringComparer.Ordinal);

    public IReadOnlyList<Material> All => [.. _materials.Values];

    public string IdOf(ElementMaterial material)
    {
        var key = new Material
        {
            Id = material.Name ?? SettingValue.Spell(material.Kind),
            Name = material.Name,
            Kind = material.Kind,
            Fck = material.Fck,
            UnitWeight = material.UnitWeight,
        };
        if (_materials.TryGetValue(key, out var known))
            return known.Id;
        var id = key.Id;
        for (var n = _materials.Count + 1; !_ids.Add(id); n++)
            id = string.Create(CultureInfo.InvariantCulture, $"{key.Id} ({n})");
        _materials[key] = key with { Id = id };
        return id;
    }
}
