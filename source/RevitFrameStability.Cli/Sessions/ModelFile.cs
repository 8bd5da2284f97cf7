using System.Security.Cryptography;
using RevitFrameStability.Core;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Ifc;

namespace RevitFrameStability.Cli.Sessions;

/// <summary>A model given on the command line, of any kind that the tool reads.</summary>
internal static class ModelFile
{
    public const string BuildingSuffix = ".building.json";
    public const string SettingsSuffix = ".settings.json";

    public static Building Read(string path, Session session)
    {
        if (Directory.Exists(path))
            throw session.Refuse("model.isFolder", path);
        var building = Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".JSON" or ".JSONC" => BuildingFile.Read(path, session.Language),
            ".IFC" or ".IFCZIP" or ".IFCXML" or ".ZIP" => IfcFile.Read(path, session.Language, session.Cancellation),
            ".RVT" or ".RTE" or ".RFA" => throw session.Refuse("model.isRevit", path),
            _ => throw session.Refuse("model.unknownKind", path),
        };
        return string.IsNullOrWhiteSpace(building.Name) ? building with { Name = Stem(path) } : building;
    }

    /// <summary>The run, marked with the hash of the file that it came from.</summary>
    public static CheckRun Stamp(CheckRun run, string path) => run with { Results = run.Results with { InputHash = Hash(path) } };

    public static string Hash(string path)
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }

    /// <summary>"tower" for tower.ifc and for tower.building.json.</summary>
    public static string Stem(string path) =>
        path.EndsWith(BuildingSuffix, StringComparison.OrdinalIgnoreCase)
            ? Path.GetFileName(path)[..^BuildingSuffix.Length]
            : Path.GetFileNameWithoutExtension(path);

    /// <summary>Where the model's own settings would be.</summary>
    public static string SettingsBeside(string path) => Path.Combine(Path.GetDirectoryName(path) ?? "", Stem(path) + SettingsSuffix);
}
