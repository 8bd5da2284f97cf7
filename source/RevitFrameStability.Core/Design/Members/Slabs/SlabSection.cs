using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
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
        var faces = slab.Reinforcement.FaceRatios();
        var ratios = (faces.Top ?? basis.Design.SlabTopRatio, faces.Bottom ?? basis.Design.SlabBottomRatio);
        var isModelled = slab.Reinforcement?.Modelled == true && (faces.Top ?? faces.Bottom) is not null;
        return Of(basis, slab, thickness, thickness - EffectiveDepth(basis, thickness), ratios, isModelled);
    }

    /// <summary>With its steel at an inset from each face, and given as a ratio of the gross area where it is known.</summary>
    public static SlabSection Of(CheckSheet sheet, double thickness, double inset, double? topRatio, double? bottomRatio) =>
        Of(sheet.Basis, sheet.Member, thickness, inset, (topRatio, bottomRatio), sheet.Member.Reinforcement?.Modelled == true);

    /// <summary>To the middle of the two layers of a slab.</summary>
    public static double EffectiveDepth(DesignBasis basis, double thickness) => Math.Max(thickness - basis.SlabCover - basis.Mesh, thickness / 2);

    public double? Known(bool isTop) => isTop ? KnownTop : KnownBottom;

    public double Steel(bool isTop) => Known(isTop) ?? Most;

    /// <summary>The most steel that a face may be asked for.</summary>
    public double Ceiling(bool isTop) => Math.Max(Steel(isTop), Most);

    public double Ratio(bool isTop) => Steel(isTop) / Strip.EffectiveDepth;

    /// <summary>Asks for a steel ratio both ways at one face.</summary>
    public void Require(CheckSheet sheet, bool isTop, double ratio)
    {
        sheet.Require(isTop ? SteelCodes.TopX : SteelCodes.BottomX, ratio * Strip.EffectiveDepth, Unit.AreaPerMetre);
        sheet.Require(isTop ? SteelCodes.TopY : SteelCodes.BottomY, ratio * Strip.EffectiveDepth, Unit.AreaPerMetre);
    }

    private static SlabSection Of(
        DesignBasis basis,
        MemberDemand member,
        double thickness,
        double inset,
        (double? Top, double? Bottom) ratios,
        bool isModelled
    )
    {
        inset = Math.Min(inset, thickness / 2);
        var strip = new FlexuralSection(1, thickness, thickness - inset, inset);
        var source =
            (ratios.Top ?? ratios.Bottom) is null ? SteelSource.Maximum
            : isModelled ? SteelSource.Modelled
            : SteelSource.Stated;
        var most = Flexure.LimitSteel(strip, basis.Strengths(member.FckMpa));
        return new(strip, ratios.Top * thickness, ratios.Bottom * thickness, most, source);
    }
}
