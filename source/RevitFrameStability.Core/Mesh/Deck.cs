using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Mesh.Plates;
using RevitFrameStability.Core.Roles;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Mesh;

/// <summary>Where a point of a deck's mesh is held: at a node of the model, or on one of its beams.</summary>
/// <param name="Distance">Along that beam's bar, from its start node.</param>
internal readonly record struct Anchor(int Node, int? Bar = null, double Distance = 0);

/// <summary>A node of a wall in a deck, and the length of wall that it stands for.</summary>
internal readonly record struct WallJoint(int Node, Wall Wall, double Length);

/// <summary>The slabs of a floor or a ramp as one mesh with their beams, whatever that mesh adds to the building's stiffness.</summary>
internal sealed class Deck
{
    public required IReadOnlyList<FloorSlab> Slabs { get; init; }

    /// <summary>Of a ramp, that of its middle.</summary>
    public required double Elevation { get; init; }

    /// <summary>All its slabs in plan.</summary>
    public required Region Region { get; init; }

    public required PlateMesh Mesh { get; init; }

    /// <summary>For each cell, the index of the slab that it lies in.</summary>
    public required IReadOnlyList<int> SlabOfCell { get; init; }

    public required FloorSupports Supports { get; init; }

    /// <summary>Where the mesh lies in the building's model. Null under a rigid floor, whose deck is solved alone.</summary>
    public PlateElements? Elements { get; init; }

    /// <summary>For each point of a deck that is solved alone; null where nothing holds it.</summary>
    public IReadOnlyList<Anchor?> Anchors { get; init; } = [];

    /// <summary>Of a deck that is solved alone.</summary>
    public IReadOnlyList<WallJoint> WallJoints { get; init; } = [];

    /// <summary>The points of a ramp that bear on a floor, on another ramp or on the soil.</summary>
    public required IReadOnlySet<int> PointsOnOthers { get; init; }

    public Slab SlabOf(int cell) => Slabs[SlabOfCell[cell]].Slab;
}
