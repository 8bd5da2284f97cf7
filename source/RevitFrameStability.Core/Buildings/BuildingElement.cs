using System.Text.Json.Serialization;

namespace RevitFrameStability.Core.Buildings;

public enum ElementKind
{
    Column,
    Beam,
    Brace,
    Slab,
    Wall,
    Footing,
    Stair,
}

public abstract record BuildingElement
{
    private protected BuildingElement() { }

    /// <summary>Unique among all elements. Results, findings and settings refer to it.</summary>
    [JsonPropertyOrder(-2)]
    public required string Id { get; init; }

    /// <summary>As reports show it.</summary>
    [JsonPropertyOrder(-1)]
    public string? Name { get; init; }

    /// <summary>Where one drawn element was read as several, the id of the first. Settings that name that id hold here too.</summary>
    public string? PartOf { get; init; }

    /// <summary>The id of one of the building's materials.</summary>
    public string? Material { get; init; }

    /// <summary>
    /// The author's word on whether the element is structure. Null leaves its material, evidence and place to decide.
    /// An element that is not structure gives weight and no stiffness.
    /// </summary>
    public bool? Structural { get; init; }

    /// <summary>What the IFC file or Revit model says of it.</summary>
    public Evidence? Evidence { get; init; }

    /// <summary>True where the modeller asked to leave the element out altogether.</summary>
    public bool? Excluded { get; init; }

    /// <summary>Replaces the settings' stiffness factor for this element.</summary>
    public double? StiffnessFactor { get; init; }

    public Reinforcement? Reinforcement { get; init; }

    [JsonIgnore]
    public abstract ElementKind Kind { get; }

    /// <summary>The drawn elements that were joined to make this one, which has the id of one of them; null where it is as drawn.</summary>
    internal IReadOnlyList<BuildingElement>? Pieces { get; init; }

    /// <summary>Elements that were drawn over this one and dropped. Their loads stay on it.</summary>
    internal IReadOnlyList<BuildingElement>? Duplicates { get; init; }

    /// <summary>Of every drawn element that it is made of.</summary>
    internal IEnumerable<string> Ids => Pieces?.Select(piece => piece.Id).Distinct() ?? [Id];

    /// <summary>Such an element may have any size, since it is most likely only weighed.</summary>
    internal bool IsSaidNotToBear => (Structural ?? Evidence?.LoadBearing) == false || Evidence?.Class == SourceClass.Accessory;
}
