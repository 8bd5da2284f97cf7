using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;

namespace RevitFrameStability.Readers.Materials;

/// <param name="Thickness">m.</param>
/// <param name="UnitWeight">kN/m³, where it is known.</param>
internal sealed record MaterialLayer(string? Name, MaterialKind Kind, double Thickness, double? UnitWeight);

/// <summary>The layers of a wall or floor. Models draw studs, joists and ribbed sheet as solid layers, which they are not.</summary>
internal static class BuildUp
{
    /// <summary>No wall or floor is of solid metal or glass as thick as this, in metres.</summary>
    private const double ThickestPlate = 0.025;

    /// <summary>The widest studs of a partition, in metres.</summary>
    private const double WidestStuds = 0.151;

    /// <summary>Thinner concrete is a finish, in metres.</summary>
    private const double ThinnestTopping = 0.029;

    /// <summary>The same layers, with those that are mostly air weighed as such.</summary>
    public static List<MaterialLayer> AsBuilt(IReadOnlyList<MaterialLayer> layers)
    {
        var isBoarded = layers.Count > 2 && UnitWeights.IsBoard(layers[0].Name ?? "") && UnitWeights.IsBoard(layers[^1].Name ?? "");
        return [.. layers.Select(layer => IsFraming(layer) ? Framed(layer) : AsGlazing(layer))];

        bool IsFraming(MaterialLayer layer) =>
            layer.Kind switch
            {
                MaterialKind.Steel => layer.Thickness > ThickestPlate,
                MaterialKind.Other => layer.Thickness > ThickestPlate && UnitWeights.IsAluminium(layer.Name ?? ""),
                MaterialKind.Timber => UnitWeights.IsJoists(layer.Name ?? ""),
                MaterialKind.Unknown => isBoarded && layer.Thickness < WidestStuds,
                _ => false,
            };

        MaterialLayer Framed(MaterialLayer layer) =>
            layer with
            {
                Kind = isBoarded && layer.Kind != MaterialKind.Timber ? MaterialKind.Other : layer.Kind,
                UnitWeight = UnitWeights.Framing,
            };
    }

    /// <summary>A glazed wall or roof is drawn as deep as its frame.</summary>
    private static MaterialLayer AsGlazing(MaterialLayer layer) =>
        layer is { Kind: MaterialKind.Other, Thickness: > ThickestPlate, UnitWeight: > 20 and var solid }
        && UnitWeights.IsGlass(layer.Name ?? "")
            ? layer with { UnitWeight = Math.Round(solid * ThickestPlate / layer.Thickness, 3) }
            : layer;

    /// <summary>The thickest concrete of a floor, if it is enough for a topping however thick its other layers are.</summary>
    public static int? Topping(IReadOnlyList<MaterialLayer> layers) =>
        Enumerable
            .Range(0, layers.Count)
            .Where(i => layers[i] is { Kind: MaterialKind.Concrete, Thickness: >= ThinnestTopping })
            .Cast<int?>()
            .MaxBy(i => layers[i!.Value].Thickness);

    /// <summary>The evidence of a slab, with the layers that lie under its concrete.</summary>
    public static Evidence Over(this Evidence evidence, IReadOnlyList<MaterialLayer> below) =>
        below.Sum(layer => layer.Thickness) is > 0 and var depth
            ? evidence with { DepthBelow = Math.Round(depth, 6), LayerBelow = below.MaxBy(layer => layer.Thickness)!.Name }
            : evidence;

    /// <summary>Over the whole thickness. Null where no layer's weight is known, so that the default is used and listed.</summary>
    public static double? MeanUnitWeight(IReadOnlyList<MaterialLayer> layers)
    {
        var thickness = layers.Sum(layer => layer.Thickness);
        if (thickness <= 0 || layers.All(layer => layer.UnitWeight is null))
            return null;
        var weight = layers.Sum(layer => layer.Thickness * (layer.UnitWeight ?? MaterialBook.UsualUnitWeight(layer.Kind)));
        return Math.Round(weight / thickness, 3);
    }
}
