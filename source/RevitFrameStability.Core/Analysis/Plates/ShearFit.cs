using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Plates;

namespace RevitFrameStability.Core.Analysis.Plates;

/// <summary>The slope of a field at a point, as a weighted sum of its means over some cells.</summary>
internal readonly struct ShearProbe((int Cell, Point2 Weight)[] terms)
{
    /// <summary>By the equilibrium of a plate, Qx = ∂Mx/∂x + ∂Mxy/∂y and Qy = ∂My/∂y + ∂Mxy/∂x.</summary>
    public Point2 Read(PlateMoments[] cells)
    {
        var (qx, qy) = (0.0, 0.0);
        foreach (var (cell, weight) in terms)
        {
            var (mx, my, mxy) = cells[cell];
            (qx, qy) = (qx + weight.X * mx + weight.Y * mxy, qy + weight.Y * my + weight.X * mxy);
        }

        return new(qx, qy);
    }
}

/// <summary>
/// Shear is the slope of the moments, which one cell gives poorly, and only at its centre. So a parabola is fitted to the moments of the
/// cells round a point, on its own side of any beam or wall. That is exact for an even load on a strip, on cells of any shape.
/// </summary>
internal sealed class ShearFit
{
    private const int Terms = 6;
    private const int FewestCells = 2 * Terms;

    /// <summary>A patch is flatter than this only where the slab is one or two cells wide.</summary>
    private const double StripProportion = 0.2;

    /// <summary>Where the cells lie in too few rows to show a curvature or a slope, these take it as none.</summary>
    private static readonly double[] Damping = [0, 1e-7, 1e-7, 1e-3, 1e-3, 1e-3];

    private readonly IReadOnlyList<AreaMoments> _areas;
    private readonly List<int>[] _neighbours;

    public ShearFit(PlateMesh mesh, IReadOnlyList<AreaMoments> areas)
    {
        (_areas, _neighbours) = (areas, [.. mesh.Cells.Select(_ => new List<int>(4))]);
        var seen = new Dictionary<(int, int), int>();
        for (var cell = 0; cell < mesh.Cells.Count; cell++)
        {
            foreach (var side in PlateMesh.SidesOf(mesh.Cells[cell]).Select(side => PlateMesh.SideOf(side.From, side.To)))
            {
                if (seen.TryAdd(side, cell) || mesh.Sides.GetValueOrDefault(side, Hold.None).Kind != HoldKind.None)
                    continue;
                _neighbours[cell].Add(seen[side]);
                _neighbours[seen[side]].Add(cell);
            }
        }
    }

    /// <param name="cell">The point lies in it or beside it.</param>
    public ShearProbe At(Point2 point, int cell)
    {
        var patch = PatchRound(cell);
        var size = Math.Sqrt(patch.Average(other => _areas[other].Total));
        var along = StripThrough(patch.ConvertAll(other => _areas[other].Centroid));
        Point2 Seen(Point2 offset) => along is { } direction ? direction * offset.Dot(direction) : offset;
        var rows = patch.ConvertAll(other => Row(Seen(_areas[other].Centroid - point) / size, _areas[other].Total / (size * size)));

        // The normal equations, with the two slopes as right-hand sides.
        var matrix = new double[Terms, Terms + 2];
        for (var i = 0; i < Terms; i++)
        {
            foreach (var (weight, terms) in rows)
            {
                for (var j = 0; j < Terms; j++)
                    matrix[i, j] += weight * terms[i] * terms[j];
            }

            matrix[i, i] += Damping[i];
        }

        matrix[1, Terms] = matrix[2, Terms + 1] = 1 / size;
        Eliminate(matrix);
        return new([.. patch.Zip(rows, (other, row) => (other, Slope(matrix, row.Terms) * row.Weight))]);
    }

    /// <summary>The direction of a patch that is too narrow to show a slope across it; null for any other.</summary>
    private static Point2? StripThrough(List<Point2> centres)
    {
        var mean = centres.Mean();
        var arms = centres.ConvertAll(centre => centre - mean);
        var along = new Point2(1, 0).Turned(Math.Atan2(2 * arms.Sum(arm => arm.X * arm.Y), arms.Sum(arm => arm.X * arm.X - arm.Y * arm.Y)) / 2);
        var length = Interval.Spanning(arms.Select(arm => arm.Dot(along))).Length;
        var width = Interval.Spanning(arms.Select(arm => along.Cross(arm))).Length;
        return width < StripProportion * length ? along : null;
    }

    private static (double Weight, double[] Terms) Row(Point2 at, double area) =>
        (area / Math.Pow(1 + at.Dot(at) / 2, 2), [1, at.X, at.Y, at.X * at.X, at.X * at.Y, at.Y * at.Y]);

    private static Point2 Slope(double[,] solved, double[] terms)
    {
        var slope = default(Point2);
        for (var i = 0; i < Terms; i++)
            slope += new Point2(solved[i, Terms], solved[i, Terms + 1]) * terms[i];
        return slope;
    }

    /// <summary>Gauss-Jordan. The matrix is positive definite, and so needs no pivoting.</summary>
    private static void Eliminate(double[,] matrix)
    {
        for (var pivot = 0; pivot < Terms; pivot++)
        {
            for (var column = Terms + 1; column >= pivot; column--)
                matrix[pivot, column] /= matrix[pivot, pivot];
            for (var row = 0; row < Terms; row++)
            {
                for (var column = Terms + 1; row != pivot && column >= pivot; column--)
                    matrix[row, column] -= matrix[row, pivot] * matrix[pivot, column];
            }
        }
    }

    /// <summary>Whole rings of neighbours, so that the patch has no favoured side.</summary>
    private List<int> PatchRound(int cell)
    {
        List<int> patch = [cell];
        for (var from = 0; from < patch.Count && patch.Count < FewestCells;)
        {
            for (var ringEnd = patch.Count; from < ringEnd; from++)
            {
                foreach (var next in _neighbours[patch[from]])
                {
                    if (!patch.Contains(next))
                        patch.Add(next);
                }
            }
        }

        return patch;
    }
}
