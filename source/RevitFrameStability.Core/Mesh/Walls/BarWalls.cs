using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Lines;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Solver.Models;
using Profile = RevitFrameStability.Solver.Sections.SectionShape;

namespace RevitFrameStability.Core.Mesh.Walls;

/// <summary>Walls as wide columns: a bar for each pier and storey, or for each core, with arms and lintels along the storey rows.</summary>
internal sealed class BarWalls(Joints joints, List<AnalyticalBar> bars, CoreBars coreBars) : WallElements(joints, bars)
{
    protected override void Add(List<WallGrid> core)
    {
        var bands = core[0]
            .StoreyBands.Select(band =>
                core.SelectMany(grid => grid.SolidRuns(band).Select(run => new WallPatch(grid, run, band))).ToList()
            )
            .ToList();
        if (coreBars == CoreBars.PerCore && core.Count > 1)
        {
            foreach (var (section, patches) in bands.SelectMany(JoinedSections))
                AddCoreBar(section, patches);
            return;
        }

        foreach (var piers in bands)
            AddPiers(piers, core);
        foreach (var grid in core)
        {
            foreach (var row in grid.Rows.Storeys)
                AddRow(
                    grid,
                    row,
                    [.. bands.SelectMany(piers => piers).Where(pier => pier.Grid == grid && (pier.Rows.From == row || pier.Rows.To == row))]
                );
        }
    }

    private void AddPiers(List<WallPatch> piers, List<WallGrid> core)
    {
        var added = new Dictionary<WallPatch, ElementId>();
        foreach (var pier in piers)
        {
            var centre = pier.Grid.LineAt((pier.Grid.Lines[pier.Lines.From] + pier.Grid.Lines[pier.Lines.To]) / 2);
            var section = Profile.Rectangle(pier.Wall.Thickness, pier.Plan.Length);
            if (
                AddBar(
                    new(
                        pier.Grid.Node(centre, pier.Rows.From),
                        pier.Grid.Node(centre, pier.Rows.To),
                        BarRole.Pier,
                        pier.Wall,
                        section,
                        pier.UprightAxes.Y
                    )
                )
                is not { } bar
            )
                continue;
            added[pier] = bar;
            AddPier(pier, core, [(bar, 0)], [(bar, 1)]);
        }

        foreach (
            var (section, patches) in JoinedSections(added.Keys)
                .Where(joined => joined.Patches.Any(patch => patch.Grid != joined.Patches[0].Grid))
        )
            AddCore(section, patches, [.. patches.Select(patch => added[patch])]);
    }

    private void AddCoreBar(Profile section, List<WallPatch> patches)
    {
        var first = patches[0];
        int Centre(int row)
        {
            var node = Joints.Add(CentroidOf(section).At(first.Grid.Rows.Elevations[row]), JointRank.Slab);
            Joints.Link(first.Grid.Node(first.Lines.From, row), node);
            return node;
        }

        var turn = section.Properties.PrincipalAngle;
        if (
            AddBar(
                new(
                    Centre(first.Rows.From),
                    Centre(first.Rows.To),
                    BarRole.Pier,
                    first.Wall,
                    section.Turned(-turn),
                    new Point2(1, 0).Turned(turn).At(0)
                )
            ) is
            { } bar
        )
            AddCore(section, patches, [bar]);
    }

    private void AddCore(Profile section, List<WallPatch> patches, List<ElementId> piers) =>
        Cores.Add(
            new(
                WallsOf(patches),
                PiecesOf(patches),
                section,
                new(CentroidOf(section).At(patches[0].Heights.From), CoreAxes, true, [.. piers.Select(bar => (bar, 0))]),
                new(CentroidOf(section).At(patches[0].Heights.To), CoreAxes, false, [.. piers.Select(bar => (bar, 1))])
            )
        );

    /// <summary>Along a storey row the wall is an arm where a pier ends on it, and a lintel elsewhere.</summary>
    private void AddRow(WallGrid grid, int row, List<WallPatch> piers)
    {
        for (var i = 0; i < grid.Lines.Count - 1; i++)
        {
            var below = Enumerable.Range(1, row).TakeWhile(k => grid[i, row - k] is not null).Count();
            var above = WallGrid.Range(row, grid.Rows.Elevations.Count - 2).TakeWhile(j => grid[i, j] is not null).Count();
            if (below + above == 0)
                continue;
            var pier = piers.Where(pier => pier.Lines.From <= i && i < pier.Lines.To).MaxBy(pier => pier.Heights.Length);
            var patch = new WallPatch(grid, (i, i + 1), pier?.Rows ?? (row - below, row + above));
            var section = Profile.Rectangle(patch.Wall.Thickness, patch.Heights.Length);
            var bar = AddBar(
                new(
                    grid.Node(i, row),
                    grid.Node(i + 1, row),
                    pier is null ? BarRole.Lintel : BarRole.Arm,
                    patch.Wall,
                    section,
                    patch.LevelAxes.Y
                )
            );
            if (pier is null && bar is { } lintel)
            {
                Lintels.Add(
                    new(
                        patch.Wall,
                        patch.Pieces,
                        patch.Heights,
                        new(grid.PointAt(i, row), patch.LevelAxes, true, [(lintel, 0)]),
                        new(grid.PointAt(i + 1, row), patch.LevelAxes, false, [(lintel, 1)])
                    )
                );
            }
        }
    }
}
