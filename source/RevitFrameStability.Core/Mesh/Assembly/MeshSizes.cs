using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Mesh.Assembly;

/// <summary>Chooses the longest side of a cell, in metres.</summary>
/// <param name="scale">Scales the size that the settings give, or that is chosen.</param>
internal sealed class MeshSizes(double scale, DesignBasis basis)
{
    /// <summary>The building's meshes are as fine as gives about this many cells, within the bounds that follow.</summary>
    private const double CellsAimedAt = 6000;

    private const double Finest = 0.5;
    private const double Coarsest = 1.5;

    /// <summary>The same for one floor that is solved alone, which costs the building nothing.</summary>
    private const double CellsInAFloor = 1000;

    private const double FinestAlone = 0.3;
    private const double CoarsestAlone = 0.6;

    /// <summary>A floor that would have more cells than this is meshed more coarsely still.</summary>
    private const double MostCellsAlone = 20_000;

    /// <summary>The longest of those in use in the building's model; null where nothing in it is meshed.</summary>
    public double? Longest { get; private set; }

    public static double OfFloorAlone(double area)
    {
        var size = Math.Clamp(Math.Sqrt(area / CellsInAFloor), FinestAlone, CoarsestAlone);
        return Math.Round(10 * Math.Max(size, Math.Sqrt(area / MostCellsAlone))) / 10;
    }

    /// <param name="subject">wall, slab or ramp.</param>
    public double Of(string subject, double area)
    {
        var given = basis.Settings.Model.MeshSize;
        var size = given ?? Math.Clamp(Math.Round(4 * Math.Sqrt(area / CellsAimedAt)) / 4, Finest, Coarsest);
        if (given is null)
            basis.Log.Assume("model.meshSize", new Phrase("meshOf." + subject), size);
        size = MeshLimit.Allow(scale * size, area, basis.Texts);
        Longest = Math.Max(Longest ?? 0, size);
        return size;
    }
}
