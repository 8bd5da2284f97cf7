using RevitFrameStability.Core.Buildings;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Roles;

/// <summary>A level slab that the frame carries, and the part of its plan that no other slab has claimed.</summary>
internal sealed record FloorSlab(Slab Slab, Region Region)
{
    /// <summary>The elevation of its analytical plane.</summary>
    public double Plane { get; init; } = Slab.Top;
}
