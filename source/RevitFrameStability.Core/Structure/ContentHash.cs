using System.Runtime.InteropServices;
using System.Security.Cryptography;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;

namespace RevitFrameStability.Core.Structure;

/// <summary>Names a member by what it is, so that it keeps its name when it is drawn in other pieces.</summary>
internal static class ContentHash
{
    private const int Digits = 12;

    /// <summary>The order of the parts does not count, and their numbers count to a thousandth.</summary>
    public static string Of(IEnumerable<double[]> parts)
    {
        var hashes = parts
            .Select(part =>
                SHA256.HashData(MemoryMarshal.AsBytes(Array.ConvertAll(part, value => (long)Math.Round(1000 * value)).AsSpan()))
            )
            .OrderBy(Convert.ToHexString, StringComparer.Ordinal);
        return Convert.ToHexString(SHA256.HashData([.. hashes.SelectMany(hash => hash)]))[..Digits];
    }

    /// <summary>The concrete and steel of a piece, with ratios in per cent and bars in millimetres.</summary>
    public static double[] MaterialOf(BuildingElement piece, MaterialBook materials)
    {
        var steel = piece.Reinforcement ?? new();
        return
        [
            materials.IsConcrete(piece) ? materials.FckMpa(piece) : materials.ElasticModulusMpa(piece),
            piece.StiffnessFactor ?? -1,
            .. new[] { steel.Ratio, steel.TopRatio, steel.BottomRatio }.Select(ratio => 100 * ratio ?? -1),
            .. steel.Links is { } links ? [1000 * links.Diameter, links.Spacing, links.Legs] : Array.Empty<double>(),
            .. (steel.Bars ?? []).SelectMany(bar => new[] { bar.X, bar.Y, 1000 * bar.Diameter, bar.From ?? -1, bar.To ?? -1 }),
        ];
    }
}
