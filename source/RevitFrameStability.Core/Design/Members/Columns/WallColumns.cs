using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Solver.Sections;

namespace RevitFrameStability.Core.Design.Members.Columns;

/// <summary>Rectangular columns that are long enough in plan to be checked as walls too.</summary>
internal static class WallColumns
{
    /// <returns>The steel that the whole section needs for its end strips; 0 where it has none to check.</returns>
    public static double CheckEndStrips(CheckSheet sheet, ColumnDemand column, ColumnSteel steel, ColumnBending bending)
    {
        var (shape, isTurned) = (column.Shape, column.Shape.Width > column.Shape.Depth);
        var (length, across) = isTurned ? (shape.Width, bending.AboutY) : (shape.Depth, bending.AboutZ);
        if (!shape.IsRectangle || !WallChecks.HasEndStrips(sheet.Basis, length, across))
            return 0;

        // Bars that are known one by one may be gathered at the ends.
        var width = WallBuckling.StripWidth(across.Depth);
        double InStrip(int end) => steel.Layout.Where(bar => end * (isTurned ? bar.Y : bar.Z) >= length / 2 - width).Sum(bar => bar.Area);
        var ratio =
            column.Reinforcement?.Bars is { Count: > 0 } && steel.IsKnown
                ? Math.Min(InStrip(1), InStrip(-1)) / steel.Layout.Sum(bar => bar.Area) * steel.Area / (width * across.Depth)
                : steel.Area / shape.Area;
        return WallChecks.CheckEndStrips(sheet, AsPier(sheet.Basis, column), ratio, sheet.Basis.AxisDistance) * shape.Area;
    }

    public static WallDemand AsPier(DesignBasis basis, ColumnDemand column)
    {
        var (shape, steel) = (column.Shape, ColumnSteel.Of(basis, column));
        var isTurned = shape.Width > shape.Depth;
        return new()
        {
            ElementId = column.ElementId,
            Drawn = column.Drawn,
            Storey = column.Storey,
            FckMpa = column.FckMpa,
            Reinforcement = new() { Ratio = steel.IsKnown ? steel.Area / shape.Area : null, Links = column.Reinforcement?.Links },
            Shape = isTurned ? SectionShape.Rectangle(shape.Depth, shape.Width) : shape,
            Height = column.Height,
            Share = column.Share,
            AboutY = isTurned ? column.AboutZ : column.AboutY,
            AboutZ = isTurned ? column.AboutY : column.AboutZ,
            Combinations = isTurned ? [.. column.Combinations.Select(Turned)] : column.Combinations,
        };
    }

    private static CombinationForces Turned(CombinationForces combination) =>
        combination with
        {
            Stations = [.. combination.Stations.Select(at => new MemberForces(at.N, at.Vz, at.Vy, at.T, at.Mz, at.My))],
        };
}
