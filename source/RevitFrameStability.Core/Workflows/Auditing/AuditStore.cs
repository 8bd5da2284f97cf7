using System.Security.Cryptography;
using System.Text;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Files.Limits;
using RevitFrameStability.Core.Messages;

namespace RevitFrameStability.Core.Workflows.Auditing;

/// <summary>The output folder of an audit. A model's entry is written last, so that an entry vouches for the files beside it.</summary>
internal sealed class AuditStore(string root)
{
    public const string AuditName = "audit.json";

    public static readonly FileFormat<AuditResults> Format = new(AuditResults.CurrentFormat, FileLimits.BuildingBytes)
    {
        Style = ResultsFile.Format.Style,
        IsOutput = true,
    };

    private const string EntryName = "entry.json";
    private const int LongestName = 48;

    public static string Hash(string text) => Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text))).ToLowerInvariant();

    /// <summary>Safe in a path and a link on any system, whatever the model is called. The hash keeps like names apart.</summary>
    public static string FolderOf(string file)
    {
        var plain = string.Concat(file.TakeLast(LongestName).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '-'));
        return $"models/{plain.Trim('-')}-{Hash(file)[..8]}";
    }

    /// <summary>Whether an audit, this one or another, wrote the folder for one of its models.</summary>
    public static bool IsModelFolder(string folder) =>
        Path.GetFileName(Path.GetDirectoryName(folder)) == "models" && File.Exists(Path.Combine(folder, EntryName));

    public string PathOf(string file) => Path.GetFullPath(Path.Combine(root, FolderOf(file)));

    /// <summary>The entry of an earlier run, where it is of the same input and its files are still there.</summary>
    public AuditEntry? Recall(string file, string fingerprint)
    {
        try
        {
            var entry = Format
                .Read(Path.Combine(PathOf(file), EntryName), Language.English)
                .Models.FirstOrDefault(model => model.File == file);
            var whole = entry?.Folder is null || Directory.EnumerateFiles(PathOf(file), "*.html").Any();
            return entry?.Fingerprint == fingerprint && whole ? entry : null;
        }
        catch (InputRefusedException)
        {
            return null;
        }
    }

    public void Forget(string file) => File.Delete(Path.Combine(Directory.CreateDirectory(PathOf(file)).FullName, EntryName));

    /// <returns>The entry as a later run will recall it, with its numbers rounded.</returns>
    public AuditEntry Remember(AuditEntry entry)
    {
        var json = Format.ToJson(new AuditResults { Models = [entry] });
        AtomicFiles.WriteText(Path.Combine(PathOf(entry.File), EntryName), writer => writer.Write(json));
        return Format.Parse(json, Language.English).Models[0];
    }

    /// <summary>Brings a model's files from the folder of another audit.</summary>
    public void Import(AuditStore source, string file)
    {
        if (source.PathOf(file) == PathOf(file) || !Directory.Exists(source.PathOf(file)))
            return;
        using var files = new AtomicFiles();
        foreach (var path in Directory.GetFiles(source.PathOf(file)).OrderBy(path => Path.GetFileName(path) == EntryName))
        {
            using var content = File.OpenRead(path);
            files.Add(Path.Combine(PathOf(file), Path.GetFileName(path)), content.CopyTo);
        }

        files.Commit();
    }
}
