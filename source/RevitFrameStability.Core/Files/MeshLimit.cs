using RevitFrameStability.Core.Files.Limits;
using RevitFrameStability.Core.Messages;

namespace RevitFrameStability.Core.Files;

/// <summary>Refuses a mesh that is past the limit on unknowns, before any time is spent on it.</summary>
internal static class MeshLimit
{
    private const int UnknownsPerNode = 6;

    /// <returns>The size, where the area can be meshed with it.</returns>
    /// <exception cref="InputRefusedException">The message gives the least size that would do.</exception>
    public static double Allow(double size, double area, Texts texts)
    {
        var unknowns = UnknownsPerNode * area / (size * size);
        if (unknowns <= FileLimits.MeshUnknowns)
            return size;
        var least = Math.Ceiling(10 * size * Math.Sqrt(unknowns / FileLimits.MeshUnknowns)) / 10;
        throw new InputRefusedException(texts.Text("building.tooManyUnknowns", area, size, unknowns, FileLimits.MeshUnknowns, least));
    }
}
