using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files.Limits;

namespace RevitFrameStability.Core.Files.Validation;

/// <summary>The bounds of an element's known steel.</summary>
internal static class SteelRules
{
    private const double LargestRatio = 0.15;
    private const double ThinnestBar = 0.002;
    private const double ThickestBar = 0.08;

    public static void Check(Reinforcement steel, Section? section, FaultList faults)
    {
        faults.Within("reinforcement.ratio", steel.Ratio, 0, LargestRatio, Quantity.Fraction);
        faults.Within("reinforcement.topRatio", steel.TopRatio, 0, LargestRatio, Quantity.Fraction);
        faults.Within("reinforcement.bottomRatio", steel.BottomRatio, 0, LargestRatio, Quantity.Fraction);
        faults.Within("reinforcement.links.diameter", steel.Links?.Diameter, ThinnestBar, ThickestBar, Quantity.BarSize);
        faults.Within("reinforcement.links.spacing", steel.Links?.Spacing, 0.005, 4, Quantity.MemberSize);
        if (steel.Links?.Legs < 1)
            faults.Add("reinforcement.links.legs", faults.Texts.Text("building.noLegs"));
        if (steel.Bars?.Count > FileLimits.BarsOfMember)
            faults.Add("reinforcement.bars", faults.Texts.Text("json.tooManyItems", FileLimits.BarsOfMember));
        foreach (var bar in steel.Bars ?? [])
            faults.Within("reinforcement.bars.diameter", bar.Diameter, ThinnestBar, ThickestBar, Quantity.BarSize);

        // A modelled bar may lie beside its member, as a beam's do in the slab.
        var margin = steel.Modelled == true ? 2 : 0;
        if (
            section is not null
            && steel.Bars is { } bars
            && BoxOf(section) is var (low, high)
            && bars.FirstOrDefault(bar =>
                bar.X < low.X - margin || bar.X > high.X + margin || bar.Y < low.Y - margin || bar.Y > high.Y + margin
            )
                is { } outside
        )
            faults.Add("reinforcement.bars", faults.Texts.Text("building.barOutside", outside.X, outside.Y));
    }

    private static (Point2 Low, Point2 High)? BoxOf(Section section) =>
        section switch
        {
            { Shape: SectionShape.Rectangle, Width: { } width, Depth: { } depth } => (
                new(-width / 2, -depth / 2),
                new(width / 2, depth / 2)
            ),
            { Shape: SectionShape.Circle, Diameter: { } size } => (new(-size / 2, -size / 2), new(size / 2, size / 2)),
            { Shape: SectionShape.Polygon, Points: { Count: > 0 } points } => (
                new(points.Min(point => point.X), points.Min(point => point.Y)),
                new(points.Max(point => point.X), points.Max(point => point.Y))
            ),
            _ => null,
        };
}
