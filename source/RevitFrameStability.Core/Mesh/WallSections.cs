using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Models;
using Profile = RevitFrameStability.Solver.Sections.SectionShape;

namespace RevitFrameStability.Core.Mesh;

/// <summary>The places where wall forces are integrated to N, V and M.</summary>
internal sealed record WallSections(IReadOnlyList<WallPier> Piers, IReadOnlyList<WallLintel> Lintels, IReadOnlyList<CoreStorey> Cores)
{
    /// <summary>Of each plane of shell walls, from one end to the other.</summary>
    public IReadOnlyList<IReadOnlyList<WallSlice>> Slices { get; init; } = [];
}

/// <summary>An upright line of shells, through all the storeys of the walls in its plane.</summary>
/// <param name="Wall">The lowest of those.</param>
/// <param name="SolidHeight">Without its openings.</param>
/// <param name="Shells">From the lowest up. Corners 0 and 3 of each lie at the start of the plan, and 0 and 1 at its foot.</param>
internal sealed record WallSlice(Wall Wall, Segment2 Plan, Interval Heights, double SolidHeight, IReadOnlyList<int> Shells);

/// <summary>The forces that cross a section are those at some corners of the shells, or ends of the bars, on one side of it.</summary>
/// <param name="Axes">X is normal to the section and points from the member's start to its end.</param>
/// <param name="AtStart">Whether the elements lie beyond the section, as at the foot of a pier, rather than before it.</param>
internal sealed record SectionCut(Vector3 Origin, Axes Axes, bool AtStart, IReadOnlyList<(ElementId Element, int Corner)> Corners);

/// <summary>A solid stretch of wall within one storey. The Y of its cuts is normal to the wall, and Z runs along it.</summary>
/// <param name="Held">The elevations between which it spans out of its plane.</param>
/// <param name="HeadIsFree">No slab, beam or column holds the upper of those.</param>
/// <param name="CrossWalls">Whether one holds each of its upright edges.</param>
internal sealed record WallPier(
    Wall Wall,
    Segment2 Plan,
    SectionCut Foot,
    SectionCut Head,
    Interval Held,
    bool HeadIsFree,
    (bool AtStart, bool AtEnd) CrossWalls
)
{
    public int HeldEdges => (CrossWalls.AtStart ? 1 : 0) + (CrossWalls.AtEnd ? 1 : 0);

    /// <summary>The walls that it is meshed from, which are alike.</summary>
    public required IReadOnlyList<Wall> Walls { get; init; }

    /// <summary>The drawn walls that it passes through.</summary>
    public required IReadOnlyList<Wall> Pieces { get; init; }

    /// <summary>The nodes at each upright edge, on the rows of <see cref="Held"/>, for drift. Either may be missing.</summary>
    public IReadOnlyList<(int Foot, int Head)> Edges { get; init; } = [];
}

/// <summary>The wall over an opening. The Z of its cuts points up.</summary>
/// <param name="Pieces">The drawn walls that it passes through.</param>
internal sealed record WallLintel(Wall Wall, IReadOnlyList<Wall> Pieces, Interval Heights, SectionCut Start, SectionCut End)
{
    public double Depth => Heights.Length;
}

/// <summary>Joined walls over one storey, as one section. The Y and Z of its cuts are the building's x and y.</summary>
/// <param name="Pieces">The drawn walls that it passes through.</param>
internal sealed record CoreStorey(IReadOnlyList<Wall> Walls, IReadOnlyList<Wall> Pieces, Profile Section, SectionCut Foot, SectionCut Head);
