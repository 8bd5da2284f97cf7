using System.ComponentModel.DataAnnotations;
using RevitFrameStability.Core.Buildings;

namespace RevitFrameStability.Core.Settings;

public enum LoadSharing
{
    /// <summary>As the plate does, on beams that sag.</summary>
    Plate,

    /// <summary>By the hand method of NBR 6118 14.7.6.1.</summary>
    YieldLines,
}

/// <summary>Characteristic loads on the net area of a slab, kN/m², besides its own weight.</summary>
public record FloorLoads
{
    /// <summary>Finishes and partitions, kN/m².</summary>
    [Range(0.0, 200.0)]
    public double? Dead { get; init; }

    /// <summary>kN/m².</summary>
    [Range(0.0, 200.0)]
    public double? Live { get; init; }

    /// <summary>Sets the combination factors, and the live load where none is given.</summary>
    public Occupancy? Occupancy { get; init; }
}

/// <summary>The nearest override wins: the element's, then the level's, then the roof's, then these.</summary>
public sealed record LoadSettings : FloorLoads
{
    /// <summary>Whether the elements' own weight is added.</summary>
    public bool? SelfWeight { get; init; }

    /// <summary>How the slabs of a rigid floor load its beams.</summary>
    public LoadSharing? Sharing { get; init; }

    /// <summary>For slabs with no floor over them.</summary>
    public FloorLoads? Roof { get; init; }

    /// <summary>By the level's name.</summary>
    public IReadOnlyDictionary<string, FloorLoads>? Levels { get; init; }

    /// <summary>By the id of a slab (kN/m²) or of a beam (kN/m).</summary>
    public IReadOnlyDictionary<string, FloorLoads>? Elements { get; init; }

    /// <summary>Point, line and area loads, added to the building's own.</summary>
    public IReadOnlyList<AppliedLoad>? Applied { get; init; }
}
