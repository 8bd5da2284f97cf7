using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Mesh;

namespace RevitFrameStability.Core.Design.Members.Beams;

/// <summary>The section of a beam as sagging and hogging moments find it.</summary>
/// <param name="Web">Without flanges, at its whole depth.</param>
/// <param name="Sagging">With the top compressed.</param>
/// <param name="Hogging">With the bottom compressed.</param>
internal sealed record BeamSection(FlexuralSection Web, FlexuralSection Sagging, FlexuralSection Hogging, FaceBars Top, FaceBars Bottom)
{
    public FlexuralSection For(double moment) => moment >= 0 ? Sagging : Hogging;

    /// <summary>At the face that a moment of this sign stretches.</summary>
    public FaceBars BarsFor(double moment) => moment >= 0 ? Bottom : Top;

    /// <summary>This section, which has one layer at each face, with as many layers as some steel needs.</summary>
    public BeamSection Holding(FaceSteel steel) => WithInsets(Top.Inset(steel.Top), Bottom.Inset(steel.Bottom));

    /// <summary>With the steel of each face further in, though never past the middle.</summary>
    public BeamSection WithInsets(double top, double bottom)
    {
        var most = Math.Max(0, 0.4 * Sagging.Height - Sagging.CompressionDepth);
        (top, bottom) = (Math.Min(top, most), Math.Min(bottom, most));
        return this with
        {
            Web = Moved(Web, Math.Max(top, bottom), 0),
            Sagging = Moved(Sagging, bottom, top),
            Hogging = Moved(Hogging, top, bottom),
        };
    }

    /// <summary>With one layer of bars at each face.</summary>
    public static BeamSection Of(DesignBasis basis, BeamDemand beam)
    {
        var profile = basis.Surfaces.ProfileOf(beam.Shape, ShearAxis.Z);
        var web = profile.Web(basis.AxisDistance);
        var bent = beam.IsLintel ? (profile with { Height = WorkingHeight(web.Height, beam.Span) }).Web(basis.AxisDistance) : web;
        var upper = beam.Flange is { } slab && profile.Upper.Overhang == 0 ? FlangeOf(basis, beam, slab, bent) : profile.Upper;
        FaceBars Bars(SectionProfile.Flange own) => new(basis, web.Width + own.Overhang, web.Height);
        return new(web, upper.On(bent), profile.Lower.On(bent), Bars(profile.Upper), Bars(profile.Lower));
    }

    private static FlexuralSection Moved(FlexuralSection section, double tension, double compression) =>
        section with
        {
            EffectiveDepth = section.EffectiveDepth - tension,
            CompressionDepth = section.CompressionDepth + compression,
        };

    /// <summary>Sections of a deep lintel do not stay plane: this height gives it the lever arm 0.2 (l + 2h) ≤ 0.6 l of a deep beam.</summary>
    private static double WorkingHeight(double height, double span) => Math.Min(height, Math.Min((span + 2 * height) / 4, 0.75 * span));

    private static SectionProfile.Flange FlangeOf(DesignBasis basis, BeamDemand beam, SlabFlange slab, FlexuralSection web)
    {
        // The distance between points of zero moment, by how many ends hog: NBR 6118 14.6.2.2.
        var span =
            beam.Span
            * beam.HoggingEnds switch
            {
                0 => 1,
                1 => 0.75,
                _ => 0.6,
            };
        var overhang = basis.Bending.FlangeOverhang(slab.Left, span) + basis.Bending.FlangeOverhang(slab.Right, span);
        return overhang > 0 ? new(overhang, Math.Min(slab.Thickness, web.Height)) : default;
    }
}
