using RevitFrameStability.Core.Files.Limits;
using RevitFrameStability.Readers.Solids;

namespace RevitFrameStability.Ifc.Parsing;

/// <summary>Far above real buildings: the structure of a 40-storey tower exports to some 20 MB and 300,000 entities.</summary>
internal static class IfcLimits
{
    /// <summary>Of the file, and of what an archive unpacks to.</summary>
    public const int Bytes = 1000 * FileLimits.Megabyte;

    public const int Entities = 20_000_000;
    public const int Elements = FileLimits.Elements;
    public const int Bars = 2_000_000;

    /// <summary>Placements within placements, and shapes within shapes.</summary>
    public const int Nesting = 64;

    /// <summary>Cuts made one after another in one solid.</summary>
    public const int BooleanChain = 2000;

    /// <summary>
    /// The geometric work that a whole file may ask for. It stops a small file from repeating one vast shape without end.
    /// </summary>
    public static long Steps(int bytes) => 4 * Effort.Limit + 20_000L * bytes;
}
