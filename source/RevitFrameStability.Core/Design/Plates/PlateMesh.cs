using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Floors;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Design.Plates;

/// <summary>The cells of a floor, from the global model or from a plate model of the floor alone.</summary>
internal sealed record PlateMesh(IReadOnlyList<Vector3> Nodes, IReadOnlyList<SlabCell> Cells)
{
    public Point2 At(int node) => Nodes[node].Plan();

    public Point2[] Corners(SlabCell cell) => [.. cell.Nodes.Select(At)];
}

/// <summary>Moments and shears for each metre of a slab, along the building's axes. Sagging is positive.</summary>
internal readonly record struct PlateForces(double Mx, double My, double Mxy, double Qx, double Qy)
{
    public static PlateForces operator +(PlateForces a, PlateForces b) =>
        new(a.Mx + b.Mx, a.My + b.My, a.Mxy + b.Mxy, a.Qx + b.Qx, a.Qy + b.Qy);

    public static PlateForces operator *(PlateForces a, double factor) =>
        new(a.Mx * factor, a.My * factor, a.Mxy * factor, a.Qx * factor, a.Qy * factor);
}

/// <summary>Reads a cell at its centre, or at a corner.</summary>
internal delegate PlateForces CellReader(int cell, int? corner);
