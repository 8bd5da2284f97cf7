using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Mesh.Walls;

/// <summary>A straight wall on its sheet. Positions are metres along the sheet's line.</summary>
internal sealed class WallPanel
{
    public WallPanel(Wall wall, WallSheet sheet)
    {
        (Wall, Sheet, Along) = (wall, sheet, sheet.Line.Shadow(wall.Line()));
        Voids =
        [
            .. wall.Voids()
                .Select(gap => (sheet.Line.Shadow(new(wall.Line().At(gap.Along.From), wall.Line().At(gap.Along.To))), gap.Heights)),
        ];
        Drawn = Along;
    }

    public Wall Wall { get; }

    public WallSheet Sheet { get; }

    public Interval Drawn { get; }

    /// <summary>Its extent once its ends have been taken to the walls that it meets.</summary>
    public Interval Along { get; set; }

    public IReadOnlyList<(Interval Along, Interval Heights)> Voids { get; }

    public Segment2 Plan => new(Sheet.Line.At(Along.From), Sheet.Line.At(Along.To));

    /// <summary>Where it has been prolonged, it is as solid as at its drawn end.</summary>
    public bool IsSolidAt(double along, double z)
    {
        var drawn =
            Drawn.Length > 2 * Tolerances.Snap ? Math.Clamp(along, Drawn.From + Tolerances.Snap, Drawn.To - Tolerances.Snap) : Drawn.Middle;
        return Along.DistanceTo(along) == 0
            && Wall.Heights().DistanceTo(z) == 0
            && !Voids.Any(gap => gap.Along.DistanceTo(drawn) == 0 && gap.Heights.DistanceTo(z) == 0);
    }
}

/// <summary>Walls that touch and lie in one vertical plane. They share one grid, so that their meshes conform.</summary>
internal sealed class WallSheet(Segment2 line)
{
    public Segment2 Line => line;

    public List<WallPanel> Panels { get; } = [];

    /// <summary>Positions along the sheet where another member joins it.</summary>
    public List<double> JointLines { get; } = [];

    /// <summary>The planes of the slabs that touch it.</summary>
    public List<double> FloorRows { get; } = [];

    /// <summary>Elevations at which a beam or a column joins it.</summary>
    public List<double> JointRows { get; } = [];

    /// <summary>The undersides of the beams that frame into it.</summary>
    public List<double> SoffitRows { get; } = [];

    /// <summary>Lines and rows half a beam's depth from its end, which make the mesh there the same at any mesh size.</summary>
    public List<double> FineLines { get; } = [];

    public List<double> FineRows { get; } = [];

    public static List<WallSheet> Of(IReadOnlyList<Wall> walls, Ledger ledger)
    {
        var index = new SpaceIndex<Wall>(walls.OrderByDescending(wall => Math.Round(wall.Line().Length, 1)), Solids.Bounds);
        var taken = new bool[walls.Count];
        var sheets = new List<WallSheet>();
        for (var seed = 0; seed < taken.Length; seed++)
        {
            if (taken[seed])
                continue;
            var sheet = new WallSheet(index.Items[seed].Line());
            sheets.Add(sheet);
            taken[seed] = true;
            sheet.Panels.Add(new(index.Items[seed], sheet));
            for (var i = 0; i < sheet.Panels.Count; i++)
            {
                var panel = sheet.Panels[i];
                foreach (
                    var next in index
                        .IndicesNear(panel.Wall.Bounds(), Tolerances.WallGap(panel.Wall.Thickness))
                        .Where(j => !taken[j] && sheet.Continues(panel, index.Items[j], ledger))
                )
                {
                    taken[next] = true;
                    sheet.Panels.Add(new(index.Items[next], sheet));
                }
            }
        }

        return sheets;
    }

    /// <summary>A wall on top of another may be off its line by up to half the thickness; one beside it, hardly at all.</summary>
    private bool Continues(WallPanel panel, Wall wall, Ledger ledger)
    {
        var offset = Math.Max(Math.Abs(line.OffsetOf(wall.Start)), Math.Abs(line.OffsetOf(wall.End)));
        var movable = line.SineTo(wall.Line()) < 0.02 && ledger.Allows(Repair.WallAligned, wall);
        return offset <= (movable ? Math.Max(wall.Thickness, panel.Wall.Thickness) / 2 : Tolerances.Snap)
            && wall.Heights().Touches(panel.Wall.Heights(), Tolerances.Snap)
            && line.Shadow(wall.Line()).Touches(panel.Along, Tolerances.WallGap(wall.Thickness));
    }
}
