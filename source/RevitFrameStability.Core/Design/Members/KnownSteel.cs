using RevitFrameStability.Core.Buildings;

namespace RevitFrameStability.Core.Design.Members;

internal static class KnownSteel
{
    /// <summary>Of all legs, in m² for each metre along the member.</summary>
    public static double AreaPerMetre(this Links links) => links.Legs * Math.PI * links.Diameter * links.Diameter / 4 / links.Spacing;

    /// <summary>Of a beam or slab. One ratio for the whole section is shared equally by its faces.</summary>
    public static (double? Top, double? Bottom) FaceRatios(this Reinforcement? known) =>
        (known?.TopRatio ?? known?.Ratio / 2, known?.BottomRatio ?? known?.Ratio / 2);
}
