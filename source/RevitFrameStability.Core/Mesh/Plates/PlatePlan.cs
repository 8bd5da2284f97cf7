using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Mesh.Plates;

/// <summary>What holds a point of a plate. Where several could, the first here does.</summary>
internal enum HoldKind
{
    Column,
    Wall,
    Beam,
    None,
}

/// <param name="Index">Among the plan's columns, or among its lines.</param>
internal readonly record struct Hold(HoldKind Kind, int Index)
{
    public static Hold None => new(HoldKind.None, -1);
}

/// <summary>A straight beam or wall in a plate.</summary>
/// <param name="Joints">Where it has nodes already, in order along it; two or more.</param>
internal sealed record PlanLine(HoldKind Kind, IReadOnlyList<Point2> Joints, double Width)
{
    public Segment2 Axis => new(Joints[0], Joints[^1]);
}

/// <param name="Outline">Anticlockwise.</param>
/// <param name="Grips">It holds the plate round its faces. Otherwise its beams or walls do.</param>
internal sealed record PlanColumn(IReadOnlyList<Point2> Outline, bool Grips);

/// <summary>All that the mesh of a plate depends on. It names no element, so like floors have equal plans.</summary>
/// <param name="Zones">The parts of one thickness and one concrete, however many slabs each was drawn as.</param>
/// <param name="Size">The longest side of a cell.</param>
internal sealed record PlatePlan(IReadOnlyList<Region> Zones, IReadOnlyList<PlanLine> Lines, IReadOnlyList<PlanColumn> Columns, double Size)
{
    public const double UsualCollar = 0.4;

    /// <summary>No two lines of the grid, and no point of it and a line, come closer than this share of the mesh size.</summary>
    private const double ClearShare = 0.3;

    /// <summary>Whether to mesh the pieces that no line or column holds, because something else may.</summary>
    public bool KeepsLoosePieces { get; init; }

    /// <summary>Points closer than this are one, and a point this close to a line lies on it. No usual dimension equals it.</summary>
    public double Gap => Math.Min(0.09, ClearShare * Size);

    public double Clearance => ClearShare * Size;

    /// <summary>The width of the ring of cells round a column that grips. It is the same on all usual meshes, and so are the forces there.</summary>
    public double Collar => Math.Min(UsualCollar, 1.5 * Size);

    public Likeness Likeness()
    {
        var likeness = new Likeness().Add(Size).Add(KeepsLoosePieces);
        foreach (var zone in Zones)
            likeness.Add(zone);
        foreach (var line in Lines)
            likeness.Add((int)line.Kind).Add(line.Width).Add(line.Joints);
        foreach (var column in Columns)
            likeness.Add(column.Grips).Add(column.Outline);
        return likeness;
    }
}
