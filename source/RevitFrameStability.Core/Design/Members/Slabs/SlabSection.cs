using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Design.Members.Slabs;

/// <summary>A metre of slab, with its steel at the mean depth of the two directions.</summary>
/// <param name="Strip">The section.</param>
/// <param name="KnownTop">Each way, where it is known.</param>
/// <param name="KnownBottom">The same.</param>
/// <param name="Most">The steel of a face that is not known: that of the ductility limit.</param>
/// <param name="Source">Of the steel.</param>
internal sealed record SlabSection(FlexuralSection Strip, double? KnownTop, double? KnownBottom, double Most, SteelSource Source)
{
    public static SlabSection Of(DesignBasis basis, MemberDemand slab, double thickness)
    {
        var inset = Math.Min(basis.SlabCover + basis.Mesh, thickness / 2);
        var strip = new FlexuralSection(1, thickness, thickness - inset, inset);
        var faces = slab.Reinforcement.FaceRatios();
        var (top, bottom) = (faces.Top ?? basis.Design.SlabTopRatio, faces.Bottom ?? basis.Design.SlabBottomRatio);
        var source =
            (top ?? bottom) is null ? SteelSource.Maximum
            : slab.Reinforcement?.Modelled == true && (faces.Top ?? faces.Bottom) is not null ? SteelSource.Modelled
            : SteelSource.Stated;
        return new(strip, top * thickness, bottom * thickness, Flexure.LimitSteel(strip, basis.Strengths(slab.FckMpa)), source);
    }

    public double? Known(bool isTop) => isTop ? KnownTop : KnownBottom;

    public double Steel(bool isTop) => Known(isTop) ?? Most;

    public double Ratio(bool isTop) => Steel(isTop) / Strip.EffectiveDepth;

    /// <summary>Asks for a steel ratio both ways at one face.</summary>
    public void Require(CheckSheet sheet, bool isTop, double ratio)
    {
        sheet.Require(isTop ? SteelCodes.TopX : SteelCodes.BottomX, ratio * Strip.EffectiveDepth, Unit.AreaPerMetre);
        sheet.Require(isTop ? SteelCodes.TopY : SteelCodes.BottomY, ratio * Strip.EffectiveDepth, Unit.AreaPerMetre);
    }
}
