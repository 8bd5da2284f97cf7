using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files.Json;
using RevitFrameStability.Core.Files.Limits;
using RevitFrameStability.Core.Messages;

namespace RevitFrameStability.Core.Files;

/// <summary>Reads and writes <c>frame-stability-building/1</c>. The language is that of the messages of a refusal.</summary>
public static class BuildingFile
{
    internal static readonly FileFormat<Building> Format = new(Building.CurrentFormat, FileLimits.BuildingBytes)
    {
        // Nanometres are noise from the source's own arithmetic.
        Style = new JsonStyle { Decimals = 9, OmitEmpty = true },
    };

    /// <exception cref="InputRefusedException">The file is absent or is no building.</exception>
    public static Building Read(string path, Language language = Language.English) => Format.Read(path, language);

    /// <exception cref="InputRefusedException">The text is no building.</exception>
    public static Building Parse(string json, Language language = Language.English) => Format.Parse(json, language);

    public static string ToJson(Building building) => Format.ToJson(building);

    /// <summary>An earlier file is replaced only once the new one is whole.</summary>
    public static void Write(string path, Building building) => Format.Write(path, building);
}
