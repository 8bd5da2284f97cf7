using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Lines;
using RevitFrameStability.Core.Mesh.Walls;
using RevitFrameStability.Core.Roles;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Mesh.Floors;

/// <summary>Slabs in one plane, level or not, and the members that touch them: what a mesh is laid over.</summary>
internal abstract class Plate
{
    public IReadOnlyList<FloorSlab> Slabs { get; protected init; } = [];

    public abstract Region Region { get; }

    public IReadOnlyList<ColumnLine> Columns { get; protected init; } = [];

    public IReadOnlyList<BeamLine> Beams { get; protected init; } = [];

    public IReadOnlyList<WallPanel> Walls { get; protected init; } = [];

    public abstract double ElevationAt(Point2 point);

    public abstract int NodeOf(ColumnLine column);

    /// <summary>The nodes of each unbroken stretch of a wall in the plate, in order along it.</summary>
    public abstract IEnumerable<List<int>> RunsOf(WallPanel panel);

    /// <summary>Regions as one, with the cracks between those that touch closed.</summary>
    public static Region Joined(IEnumerable<Region> regions) =>
        regions.ToList() is var all && all.Count == 1
            ? all[0]
            : Polygons.Union(all.Select(region => region.Grown(Tolerances.Touch))).Grown(-Tolerances.Touch);

    public abstract Region FootprintOf(ColumnLine column);
}
