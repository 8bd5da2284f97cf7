using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Settings;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Mesh;

/// <summary>
/// Slabs that touch in one plane, or the beams of a level that has none. Separate wings on one level are separate floors.
/// </summary>
internal sealed class Floor
{
    public required string Name { get; init; }

    public required Level? Level { get; init; }

    public required double Elevation { get; init; }

    /// <summary>The plan that it encloses, openings filled.</summary>
    public required Region Outline { get; init; }

    public IReadOnlyList<FloorSlab> Slabs { get; init; } = [];

    /// <summary>Null for a floor of beams alone.</summary>
    public SlabModel? Model { get; init; }

    /// <summary>The masters of the nodes that lie in it. No node is in two floors.</summary>
    public required IReadOnlyList<int> Nodes { get; init; }

    /// <summary>The node that a rigid floor follows in plan. All its nodes do but those on supports.</summary>
    public int? Diaphragm { get; init; }

    /// <summary>Null for a floor of beams alone, or one whose slabs lie wholly on its beams.</summary>
    public Deck? Deck { get; init; }

    /// <summary>The floor at the foot of the storey under this one; null where that storey stands on the ground.</summary>
    public Floor? Below { get; set; }

    /// <summary>It lies inside a taller storey, as a mezzanine does, and has no face of its own to the wind.</summary>
    public bool IsEnclosed { get; set; }
}

/// <summary>Floors that sway together, from the lowest up. Towers on one podium each have the podium's floors too.</summary>
internal sealed record Block(string Name, IReadOnlyList<Floor> Floors)
{
    public Floor Top => Floors[^1];
}
