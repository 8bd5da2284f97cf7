using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;

namespace RevitFrameStability.Core.Mesh.Plates;

/// <summary>The cells of a plate in plan, conforming with its beams, walls, columns and openings. Like floors share one.</summary>
/// <param name="Points">Some that are held may be in no cell.</param>
/// <param name="Holds">For each point.</param>
/// <param name="Triangles">Anticlockwise from above.</param>
/// <param name="Cells">The same plate in quadrilaterals, wherever two triangles make a good one.</param>
internal sealed record PlateMesh(
    IReadOnlyList<Point2> Points,
    IReadOnlyList<Hold> Holds,
    IReadOnlyList<int[]> Triangles,
    IReadOnlyList<int[]> Cells
)
{
    /// <summary>The sides, each from its lower point to its higher, that lie on an edge of the plan, with what holds that edge.</summary>
    public required IReadOnlyDictionary<(int, int), Hold> Sides { get; init; }

    public static (int, int) SideOf(int a, int b) => a < b ? (a, b) : (b, a);

    public static IEnumerable<(int From, int To)> SidesOf(int[] cell) => cell.Select((from, i) => (from, cell[(i + 1) % cell.Length]));

    public Point2[] CornersOf(int[] cell) => Array.ConvertAll(cell, point => Points[point]);

    public AreaMoments AreaOf(int[] cell) => AreaMoments.Of(CornersOf(cell));
}
