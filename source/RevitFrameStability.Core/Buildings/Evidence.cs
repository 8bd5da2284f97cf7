namespace RevitFrameStability.Core.Buildings;

/// <summary>The class or category under which the source files an element, whatever its shape.</summary>
public enum SourceClass
{
    /// <summary>A column, beam or brace.</summary>
    Member,
    Slab,
    Wall,
    Foundation,
    Stair,

    /// <summary>A class that says nothing, such as a proxy.</summary>
    Generic,

    /// <summary>A part of a curtain wall, a railing or an assembled stair.</summary>
    Accessory,
}

public enum ConstructionPhase
{
    New,
    Existing,

    /// <summary>It is gone when the works end.</summary>
    Demolished,

    /// <summary>It is built and taken away during the works.</summary>
    Temporary,
}

public enum FootRestraint
{
    Fixed,
    Pinned,
}

/// <summary>What the source says of an element, besides its name and material. It is believed as far as the geometry agrees.</summary>
public sealed record Evidence
{
    /// <summary>Its IFC class or Revit category.</summary>
    public SourceClass? Class { get; init; }

    /// <summary>The name of its type.</summary>
    public string? TypeName { get; init; }

    /// <summary>IFC's LoadBearing, or Revit's Structural.</summary>
    public bool? LoadBearing { get; init; }

    /// <summary>IFC's Status, or its status in Revit's last phase.</summary>
    public ConstructionPhase? Phase { get; init; }

    /// <summary>Of the layers under a slab's concrete, which were taken out of its thickness; m.</summary>
    public double? DepthBelow { get; init; }

    /// <summary>The material of the thickest of those layers.</summary>
    public string? LayerBelow { get; init; }

    /// <summary>The support that an analysis model puts under a column or wall.</summary>
    public FootRestraint? Support { get; init; }
}
