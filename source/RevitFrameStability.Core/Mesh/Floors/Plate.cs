using RevitFrameStability.Core.Buildings;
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

    /// <summary>In order along the wall.</summary>
    public abstract IEnumerable<int> NodesOf(WallPanel panel);

    public abstract Region FootprintOf(ColumnLine column);
}
