using RevitFrameStability.Core.Files.Json;
using RevitFrameStability.Core.Files.Limits;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Files;

/// <summary>Reads and writes <c>frame-stability-settings/1</c>. The language is that of the messages of a refusal.</summary>
public static class SettingsFile
{
    internal static readonly FileFormat<CheckSettings> Format = new(CheckSettings.CurrentFormat, FileLimits.SettingsBytes)
    {
        Style = new JsonStyle { OmitEmpty = true },
    };

    /// <summary>The paths of accelerograms are made absolute, from the folder of the settings file.</summary>
    /// <exception cref="InputRefusedException">The file is absent, or has an unknown key or a value out of range.</exception>
    public static CheckSettings Read(string path, Language language = Language.English)
    {
        var settings = Format.Read(path, language);
        var folder = Path.GetDirectoryName(Path.GetFullPath(path))!;

        // A forward slash works on every system, so settings typed on Windows serve a Linux server too.
        return WithPaths(settings, file => Path.Combine(folder, file.Replace('\\', '/')));
    }

    /// <exception cref="InputRefusedException">The text has an unknown key or a value out of range.</exception>
    public static CheckSettings Parse(string json, Language language = Language.English) => Format.Parse(json, language);

    public static string ToJson(CheckSettings settings) => Format.ToJson(settings);

    /// <summary>An earlier file is replaced only once the new one is whole.</summary>
    public static void Write(string path, CheckSettings settings) => Format.Write(path, settings);

    /// <summary>The settings with the path of each file that they name changed.</summary>
    internal static CheckSettings WithPaths(CheckSettings settings, Func<string, string> change)
    {
        if (settings.Seismic is not { Accelerograms: { } records } seismic)
            return settings;
        var moved = records.Select(record => record with { File = change(record.File) });
        return settings with { Seismic = seismic with { Accelerograms = [.. moved] } };
    }

    /// <summary>Every key given in <paramref name="overrides"/> replaces that of <paramref name="general"/>; the rest are kept.</summary>
    internal static CheckSettings Overlay(CheckSettings general, CheckSettings overrides) =>
        (CheckSettings)RecordOverlay.Apply(general, overrides)!;
}
