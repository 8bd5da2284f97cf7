using RevitFrameStability.Codes.Members;
using RevitFrameStability.Solver.Sections;

namespace RevitFrameStability.Core.Basis.Members;

/// <summary>The direction of a shear force in a section.</summary>
internal enum ShearAxis
{
    /// <summary>Along the depth, with My.</summary>
    Z,

    /// <summary>Along the width, with Mz.</summary>
    Y,
}

/// <summary>Any section read as a web with a flange at each face, all of which lie inside it.</summary>
internal sealed record SectionProfile(double Width, double Height, SectionProfile.Flange Upper, SectionProfile.Flange Lower)
{
    private const int Slices = 100;

    public static SectionProfile Of(SectionShape shape, ShearAxis axis)
    {
        if (shape.IsRectangle)
            return axis == ShearAxis.Z ? new(shape.Width, shape.Depth, default, default) : new(shape.Depth, shape.Width, default, default);
        if (shape.Diameter is { } diameter)
            return new(diameter / Math.Sqrt(2), diameter, default, default);

        var upright = axis == ShearAxis.Z ? shape : shape.Turned(Math.PI / 2);
        var (bottom, step) = (upright.Outline.Min(point => point.Z), upright.Depth / Slices);
        double[] chords = [.. Enumerable.Range(0, Slices).Select(i => Ring.ChordAt(upright.Rings, bottom + (i + 0.5) * step))];

        // The outer slices are left out, or a chamfer or a corner would pass for the web.
        var web = chords[(Slices / 6)..^(Slices / 6)].Min();
        return new(web, upright.Depth, FlangeOf([.. Enumerable.Reverse(chords)], web, step), FlangeOf(chords, web, step));
    }

    /// <summary>With steel at a distance from each face, or nearer in a section too shallow for it.</summary>
    public FlexuralSection Web(double axisDistance)
    {
        var inset = Math.Min(axisDistance, 0.4 * Math.Min(Height, Math.Max(Width, 0.15)));
        return new(Width, Height, Height - inset, inset);
    }

    private static Flange FlangeOf(double[] chords, double web, double step)
    {
        var slices = chords.TakeWhile(chord => chord > 0.9 * chords[0] && chord > 1.05 * web).ToArray();
        return slices.Length == 0 ? default : new(slices.Min() - web, slices.Length * step);
    }

    internal readonly record struct Flange(double Overhang, double Thickness)
    {
        public FlexuralSection On(FlexuralSection web) => web with { Overhang = Overhang, FlangeThickness = Thickness };
    }
}
