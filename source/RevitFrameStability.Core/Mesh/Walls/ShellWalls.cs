using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Lines;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Models;

namespace RevitFrameStability.Core.Mesh.Walls;

/// <summary>A shell for each solid cell. Its corners are numbered from the lower left, anticlockwise.</summary>
internal sealed class ShellWalls(Joints joints, List<AnalyticalBar> bars, List<AnalyticalShell> shells) : WallElements(joints, bars)
{
    /// <summary>Wall that goes on higher than this over an opening is the next storey's pier, not a spandrel.</summary>
    private const double DeepestLintel = 2.5;

    private readonly Dictionary<(WallGrid, int, int), ElementId> _shells = [];

    protected override void Add(List<WallGrid> core)
    {
        foreach (var grid in core)
        {
            AddShells(grid);
            AddSlices(grid);
            foreach (var pier in grid.StoreyBands.SelectMany(band => PiersIn(grid, band)))
                AddPier(pier, core, Foot(pier), Head(pier));
            foreach (var lintel in LintelsOf(grid))
                AddLintel(lintel);
        }

        if (core.Count > 1)
        {
            foreach (var band in core[0].StoreyBands)
                AddCores(core, band);
        }
    }

    protected override void AddJoints(WallLayout layout)
    {
        foreach (var (held, nodes) in layout.Embedments())
        {
            foreach (var (start, end) in nodes.Zip(nodes.Skip(1)))
                AddBar(new(start, end, BarRole.Embedment, held.Member, Profiles.Of(held.Section), Vector3.UnitX));
        }
    }

    /// <summary>Rows that have the same run of solid cells make one pier.</summary>
    private static IEnumerable<WallPatch> PiersIn(WallGrid grid, (int From, int To) band)
    {
        var runs = WallGrid.Range(band.From, band.To - 1).Select(j => grid.SolidRuns((j, j + 1)).ToList()).ToList();
        return from k in Enumerable.Range(0, runs.Count)
               from run in runs[k]
               where k == 0 || !runs[k - 1].Contains(run)
               select new WallPatch(grid, run, (band.From + k, band.From + k + runs.Skip(k).TakeWhile(row => row.Contains(run)).Count()));
    }

    /// <summary>The wall over each opening that has wall on both sides.</summary>
    private static IEnumerable<WallPatch> LintelsOf(WallGrid grid)
    {
        var z = grid.Rows.Elevations;
        for (var j = 1; j < z.Count - 1; j++)
        {
            var under = grid.SolidRuns((j - 1, j)).ToList();
            foreach (var gap in under.Zip(under.Skip(1), (left, right) => (From: left.To, To: right.From)).Where(gap => gap.To > gap.From))
            {
                var top =
                    j
                    + WallGrid
                        .Range(j, z.Count - 2)
                        .TakeWhile(row => WallGrid.Range(gap.From, gap.To - 1).All(i => grid[i, row] is not null))
                        .Count();
                if (z[top] - z[j] > DeepestLintel)
                    top = Math.Min(top, TopOfLintel(grid, gap, j));
                if (top > j && !IsPocket(grid, gap, j))
                    yield return new(grid, gap, (j, top));
            }
        }
    }

    /// <summary>Stresses flow round a sleeve or the seat of a beam, and the wall over it does not bend as a beam does.</summary>
    private static bool IsPocket(WallGrid grid, (int From, int To) gap, int soffit)
    {
        var rows = Enumerable.Range(1, soffit).TakeWhile(down => grid[gap.From, soffit - down] is null).Count();
        var height = grid.Rows.Elevations[soffit] - grid.Rows.Elevations[soffit - rows];
        return grid.Lines[gap.To] - grid.Lines[gap.From] <= Tolerances.Step && height <= Tolerances.EndOverlap;
    }

    /// <summary>Under a solid wall a lintel ends at the next floor, unless that passes just over the opening.</summary>
    private static int TopOfLintel(WallGrid grid, (int From, int To) gap, int soffit)
    {
        var z = grid.Rows.Elevations;
        var leastDepth = Math.Min(grid.Lines[gap.To] - grid.Lines[gap.From], DeepestLintel) / 2;
        return Math.Max(grid.Rows.Storeys.First(row => row > soffit), z.FindIndex(row => row >= z[soffit] + leastDepth - Tolerances.Snap));
    }

    private void AddSlices(WallGrid grid)
    {
        var z = grid.Rows.Elevations;
        var slices = new List<WallSlice>();
        for (var i = 0; i < grid.Lines.Count - 1; i++)
        {
            var rows = WallGrid.Range(0, z.Count - 2).Where(j => grid[i, j] is not null).ToList();
            if (rows.Count == 0)
            {
                Slices.Add(slices);
                slices = [];
                continue;
            }

            var plan = new Segment2(grid.PointAt(i, 0).Plan(), grid.PointAt(i + 1, 0).Plan());
            var shellsUp = rows.ConvertAll(j => _shells[(grid, i, j)].Index);
            slices.Add(new(grid[i, rows[0]]!, plan, new(z[rows[0]], z[rows[^1] + 1]), rows.Sum(j => z[j + 1] - z[j]), shellsUp));
        }

        Slices.Add(slices);
    }

    private void AddShells(WallGrid grid)
    {
        for (var j = 0; j < grid.Rows.Elevations.Count - 1; j++)
        {
            for (var i = 0; i < grid.Lines.Count - 1; i++)
            {
                if (grid[i, j] is not { } wall)
                    continue;
                _shells[(grid, i, j)] = new(ElementType.Shell, shells.Count);
                shells.Add(new(grid.CornersOf(i, j), wall, wall.Thickness));
            }
        }
    }

    private void AddLintel(WallPatch lintel)
    {
        IEnumerable<(ElementId, int)> Side(int i, int[] corners) =>
            WallGrid
                .Range(lintel.Rows.From, lintel.Rows.To - 1)
                .SelectMany(j => corners.Select(corner => (_shells[(lintel.Grid, i, j)], corner)));
        Lintels.Add(
            new(
                lintel.Wall,
                lintel.Pieces,
                lintel.Heights,
                new(lintel.Plan.Start.At(lintel.Heights.Middle), lintel.LevelAxes, true, [.. Side(lintel.Lines.From, [0, 3])]),
                new(lintel.Plan.End.At(lintel.Heights.Middle), lintel.LevelAxes, false, [.. Side(lintel.Lines.To - 1, [1, 2])])
            )
        );
    }

    /// <summary>The section at the foot of a storey, which is where doors are, for as high as it stays the same.</summary>
    private void AddCores(List<WallGrid> core, (int From, int To) band)
    {
        var piers = core.SelectMany(grid => PiersIn(grid, band)).Where(pier => pier.Rows.From == band.From);
        foreach (
            var (section, joined) in JoinedSections(piers)
                .Where(joined => joined.Patches.Any(patch => patch.Grid != joined.Patches[0].Grid))
        )
        {
            var patches = joined.Select(patch => patch with { Rows = (band.From, joined.Min(other => other.Rows.To)) }).ToList();
            Cores.Add(
                new(
                    WallsOf(patches),
                    PiecesOf(patches),
                    section,
                    new(CentroidOf(section).At(patches[0].Heights.From), CoreAxes, true, [.. patches.SelectMany(Foot)]),
                    new(CentroidOf(section).At(patches[0].Heights.To), CoreAxes, false, [.. patches.SelectMany(Head)])
                )
            );
        }
    }

    private IEnumerable<(ElementId, int)> Foot(WallPatch patch) => Edge(patch, patch.Rows.From, [0, 1]);

    private IEnumerable<(ElementId, int)> Head(WallPatch patch) => Edge(patch, patch.Rows.To - 1, [2, 3]);

    private IEnumerable<(ElementId, int)> Edge(WallPatch patch, int row, int[] corners) =>
        WallGrid
            .Range(patch.Lines.From, patch.Lines.To - 1)
            .SelectMany(i => corners.Select(corner => (_shells[(patch.Grid, i, row)], corner)));
}
