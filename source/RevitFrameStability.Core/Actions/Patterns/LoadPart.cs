using RevitFrameStability.Core.Actions.Combinations;

namespace RevitFrameStability.Core.Actions.Patterns;

/// <summary>A way to divide floors into zones, each of which may be loaded or left empty.</summary>
internal enum Division
{
    /// <summary>Rows of bays that follow one another along X. Every fourth row is in the same zone.</summary>
    BaysAlongX,
    BaysAlongY,

    /// <summary>Slab panels, so that no two neighbours are in the same zone.</summary>
    Chessboard,

    /// <summary>Rows of slab panels, where secondary beams make those smaller than the bays.</summary>
    PanelsAlongX,
    PanelsAlongY,
}

internal readonly record struct Zone(Division Division, int Number);

/// <summary>The load that lies in one zone, on all floors.</summary>
/// <param name="Case">Gives its factor in a combination. It stands for all the cases that have the same factors.</param>
/// <param name="Zone">Where it lies.</param>
internal readonly record struct LoadPart(LoadCaseKey Case, Zone Zone);
