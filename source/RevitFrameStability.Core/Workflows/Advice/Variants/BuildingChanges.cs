using System.Globalization;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Workflows.Advice.Variants;

/// <summary>Makes changes of size and concrete to a copy of a building.</summary>
internal static class BuildingChanges
{
    public static Building Apply(Building building, IEnumerable<DesignChange> changes)
    {
        var byId = changes
            .SelectMany(change => change.ElementIds, (change, id) => (id, change))
            .ToLookup(pair => pair.id, pair => pair.change);
        var materials = building.Materials.ToList();
        List<T> Changed<T>(IEnumerable<T> elements)
            where T : BuildingElement =>
            [
                .. elements.Select(element =>
                    (T)byId[element.Id].Aggregate((BuildingElement)element, (current, change) => Apply(current, change, materials))
                ),
            ];
        return building with
        {
            Columns = Changed(building.Columns),
            Beams = Changed(building.Beams),
            Braces = Changed(building.Braces),
            Walls = Changed(building.Walls),
            Slabs = Changed(building.Slabs),
            Materials = materials,
        };
    }

    private static BuildingElement Apply(BuildingElement element, DesignChange change, List<Material> materials) =>
        (element, change) switch
        {
            // Bars that were placed in the old section say nothing of the new one.
            (LinearElement member, { Section: { } section }) => member with
            {
                Section = section,
                Reinforcement = member.Reinforcement?.Bars is null ? member.Reinforcement : null,
            },
            (Wall wall, { Thickness: { } thickness }) => wall with { Thickness = thickness },
            (Slab slab, { Thickness: { } thickness }) => slab with { Thickness = thickness },
            (_, { Fck: { } fck }) => element with { Material = ConcreteLike(element.Material, fck, materials).Id },
            _ => element,
        };

    private static Material ConcreteLike(string? old, double fck, List<Material> materials)
    {
        var unitWeight = materials.Find(material => material.Id == old)?.UnitWeight;
        if (
            materials.Find(material =>
                material.Kind == MaterialKind.Concrete && material.Fck == fck && material.UnitWeight == unitWeight
            ) is
            { } found
        )
            return found;
        var id = string.Create(CultureInfo.InvariantCulture, $"C{fck}");
        while (materials.Exists(material => material.Id == id))
            id += "'";
        materials.Add(
            new()
            {
                Id = id,
                Fck = fck,
                UnitWeight = unitWeight,
            }
        );
        return materials[^1];
    }
}
