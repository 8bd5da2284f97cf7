using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Solver.Sections;

namespace RevitFrameStability.Core.Design.Members.Columns;

/// <summary>The longitudinal steel of a column or wall: where it lies, how much there is, and who says so.</summary>
internal sealed record ColumnSteel(Rebar[] Layout, double Area, SteelSource Source)
{
    public bool IsKnown => Source != SteelSource.Maximum;

    public static ColumnSteel Of(DesignBasis basis, BarDemand member)
    {
        var known = member.Reinforcement;
        var source = known?.Modelled == true ? SteelSource.Modelled : SteelSource.Stated;
        var isColumn = member is ColumnDemand and not WallDemand;
        if (isColumn && BarsOf((ColumnDemand)member) is [_, ..] bars)
            return new(bars, bars.Sum(bar => bar.Area), source);

        var layout = basis.Surfaces.AroundFaces(member.Shape, isColumn ? basis.AxisDistance : basis.WallAxisDistance);
        if (known?.Ratio is { } ratio)
            return new(layout, ratio * member.Shape.Area, source);
        var stated = isColumn ? basis.Design.ColumnRatio : basis.Design.WallRatio;
        var most = Math.Min(basis.MaximumRatio, basis.Columns.MaximumRatio);
        return new(layout, (stated ?? most) * member.Shape.Area, stated is null ? SteelSource.Maximum : SteelSource.Stated);
    }

    /// <summary>The bars at mid-height, clear of the laps at the floors.</summary>
    private static Rebar[] BarsOf(ColumnDemand column)
    {
        var middle = column.AlongElement(column.Height * column.Share.Middle);
        var present = (column.Reinforcement?.Bars ?? []).Where(bar => !(bar.From > middle) && !(bar.To < middle));
        return [.. present.Select(column.Place)];
    }
}
