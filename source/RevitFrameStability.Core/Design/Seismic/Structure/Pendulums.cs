using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Design.Seismic.Structure;

/// <summary>The forms that make a building an inverted pendulum.</summary>
internal static class Pendulums
{
    /// <summary>Two floors alike put half the mass in the top third, and are a frame: the roof must be clearly the heavier.</summary>
    private const double HeavyRoofShare = 0.55;

    /// <summary>Columns are cantilevers where their heads take less than this share of the storey's moment.</summary>
    private const double FreeHeadShare = 0.1;

    /// <summary>γc of EN 1998-1 5.2.4(2).</summary>
    private const double ConcreteFactor = 1.5;

    /// <summary>Half the mass in the top third, each floor's taken as spread over its storey; or all that dissipates in one column.</summary>
    public static bool IsTopHeavy(this LateralLayout layout)
    {
        var (part, foot) = (layout.Part, Math.Max(layout.Part.Base, layout.Lowest.Span.From));
        var storeys = part.Storeys.Where(storey => storey.Span.To > foot + Tolerances.Step).ToList();
        var topThird = new Interval(double.Lerp(foot, part.Main[^1].Span.To, 2.0 / 3), double.MaxValue);
        var high = storeys.Sum(storey => storey.Top.Mass * Math.Max(0, storey.Span.Overlap(topThird).Length) / storey.Height);
        return high >= 0.5 * storeys.Sum(storey => storey.Top.Mass) || layout.Lowest.Cut is [{ Element: Column }];
    }

    /// <summary>Of a building of several storeys, with whatever stands on that roof.</summary>
    public static bool HasHeavyRoof(this LateralLayout layout)
    {
        var (roof, foot) = (layout.Part.Main[^1].Span.To, layout.Lowest.Span.From);
        double MassOver(double elevation) => layout.Part.Storeys.Where(storey => storey.Span.To > elevation).Sum(storey => storey.Top.Mass);
        return layout.Part.StoreysAboveGround > 1 && MassOver(roof - Tolerances.Step) > HeavyRoofShare * MassOver(foot + Tolerances.Step);
    }

    /// <summary>One storey, whose shear along an axis goes to columns that nothing holds against turning at their heads.</summary>
    public static bool StandsOnCantilevers(this LateralLayout layout, Axis axis)
    {
        var (storey, direction, pushed) = (layout.Lowest, axis.Direction(), layout.Pushed(axis));
        var inColumns = layout
            .Shares(storey, axis)
            .Where(item => item.Member.Element is Column && !item.Member.IsWallAlong(direction))
            .Sum(item => item.Share);
        if (layout.Part.StoreysAboveGround > 1 || inColumns < 1 - FreeHeadShare)
            return false;
        double HeadMoment(int bar)
        {
            var forces = pushed.Response.Bar(bar);
            return forces.Axes.ToGlobal(new(forces.End.T, forces.End.My, forces.End.Mz)).Plan().Dot(direction.Left);
        }

        var model = layout.Part.Model;
        var bars = ColumnBars(model, storey).ToList();
        var continued = bars.Select(bar => model.Masters[model.Bars[bar].Start]).ToHashSet();
        var heads = bars.Where(bar => !continued.Contains(model.Masters[model.Bars[bar].End]));
        return Math.Abs(heads.Sum(HeadMoment)) < FreeHeadShare * pushed.Shear(storey).Dot(direction) * storey.Height;
    }

    /// <summary>The greatest νd among the concrete columns of the lowest storey.</summary>
    public static double GreatestAxialRatio(this LateralLayout layout, StaticResponse gravity)
    {
        var model = layout.Part.Model;
        double Ratio(int index)
        {
            var bar = model.Bars[index];
            var fcd = DesignStrengths.KpaPerMpa * model.Materials.FckMpa(bar.Element) / ConcreteFactor;
            return gravity.Bar(index).Start.AsMemberForces().N / (bar.Section.Properties.Area * fcd);
        }

        var columns = ColumnBars(model, layout.Lowest).Where(bar => model.Materials.IsConcrete(model.Bars[bar].Element));
        return columns.Select(Ratio).DefaultIfEmpty().Max();
    }

    private static IEnumerable<int> ColumnBars(AnalyticalModel model, Storey storey) =>
        from index in Enumerable.Range(0, model.Bars.Count)
        let bar = model.Bars[index]
        where bar.Role == BarRole.Column
        let middle = (model.Nodes[bar.Start] + model.Nodes[bar.End]) / 2
        where storey.Span.DistanceTo(middle.Z) == 0 && storey.Floor.Outline.IsNear(middle.Plan(), Tolerances.Step)
        select index;
}
