namespace RevitFrameStability.Core.Files.Limits;

/// <summary>Far above real buildings: a 40-storey tower has 5,000 elements and a building file of 1 MB.</summary>
internal static class FileLimits
{
    public const int Megabyte = 1 << 20;
    public const int BuildingBytes = 128 * Megabyte;
    public const int SettingsBytes = 16 * Megabyte;
    public const int ResultsBytes = 1000 * Megabyte;
    public const int Nesting = 32;
    public const int ListItems = 1_000_000;
    public const int Elements = 250_000;
    public const int OutlinePoints = 20_000;
    public const int OutlineCrossings = 2000;
    public const int WallOpenings = 2000;
    public const int BarsOfMember = 20_000;

    /// <summary>Of the walls' mesh, and again of the slabs'.</summary>
    public const int MeshUnknowns = 3_000_000;

    /// <summary>Each is a node of six unknowns.</summary>
    public const int MemberCrossings = MeshUnknowns / 6;
}
