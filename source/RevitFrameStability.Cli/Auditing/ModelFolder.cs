using System.Text.RegularExpressions;
using RevitFrameStability.Cli.Sessions;
using RevitFrameStability.Core.Workflows.Auditing;

namespace RevitFrameStability.Cli.Auditing;

/// <summary>The models beneath a folder. Hidden folders, links to folders and the audit's own output are passed over.</summary>
internal sealed partial class ModelFolder
{
    private const string FormatFamily = "frame-stability-";
    private const int LettersRead = 4096;
    private readonly string _output;

    public ModelFolder(string folder, Session session)
    {
        if (!Directory.Exists(folder))
            throw session.Refuse(File.Exists(folder) ? "audit.isFile" : "audit.noFolder", folder);
        (Root, _output) = (Normal(folder), Normal(session.OutputFolder));
        Search(new DirectoryInfo(Root));
        Skipped.Sort(StringComparer.Ordinal);
        if (Models.Count == 0)
            throw session.Refuse(
                Skipped.Exists(file => file.EndsWith(".rvt", StringComparison.OrdinalIgnoreCase)) ? "audit.onlyRevit" : "audit.noModels",
                folder
            );
    }

    public string Root { get; }

    /// <summary>From the root, with forward slashes.</summary>
    public List<string> Models { get; } = [];

    /// <summary>Files that someone might expect to be checked, and folders that could not be opened.</summary>
    public List<string> Skipped { get; } = [];

    private static string Normal(string folder) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));

    private void Search(DirectoryInfo folder)
    {
        FileSystemInfo[] entries;
        try
        {
            entries = folder.GetFileSystemInfos();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Skipped.Add(NameOf(folder) + "/");
            return;
        }

        foreach (var entry in entries.Where(entry => !entry.Name.StartsWith('.')))
        {
            if (entry is FileInfo file)
                ListFor(file)?.Add(NameOf(file));
            else if (entry.LinkTarget is null && entry.FullName != _output && !AuditStore.IsModelFolder(entry.FullName))
                Search((DirectoryInfo)entry);
        }
    }

    private string NameOf(FileSystemInfo entry) => Path.GetRelativePath(Root, entry.FullName).Replace(Path.DirectorySeparatorChar, '/');

    private List<string>? ListFor(FileInfo file)
    {
        bool EndsWith(string suffix) => file.Name.EndsWith(suffix, StringComparison.OrdinalIgnoreCase);
        if (EndsWith(".ifc") || EndsWith(".ifczip") || EndsWith(ModelFile.BuildingSuffix))
            return Models;
        if (EndsWith(".rvt") || EndsWith(".ifcxml"))
            return Skipped;
        if (!EndsWith(".json") || EndsWith("settings.json"))
            return null;
        var start = Start(file);
        return start.Contains(FormatFamily + "building", StringComparison.OrdinalIgnoreCase) ? Models
            : start.Contains(FormatFamily, StringComparison.OrdinalIgnoreCase) ? null
            : ListOfElements().IsMatch(start) ? Models
            : Skipped;
    }

    [GeneratedRegex(
        """
            "(columns|beams|slabs|walls)"\s*:\s*\[\s*\{
            """,
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ListOfElements();

    private static string Start(FileInfo file)
    {
        try
        {
            // A named pipe has no length, and opening it would wait for ever.
            if (file.Length == 0)
                return "";
            using var reader = new StreamReader(file.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
            var start = new char[LettersRead];
            return new(start, 0, reader.ReadBlock(start));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }
}
