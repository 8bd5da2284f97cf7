using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Files.Limits;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Reports.Pages;
using RevitFrameStability.Reports.Plots;
using RevitFrameStability.Reports.Tables;

namespace RevitFrameStability.Reports.Advice;

/// <summary>What a command without a 3D view writes: STEM.json, and its tables as STEM.html and STEM.xlsx.</summary>
internal sealed record ToolOutput(
    string Stem,
    string? Model,
    string Note,
    IReadOnlyList<Table> Tables,
    IReadOnlyList<Assumption> Assumptions
)
{
    public IReadOnlyList<Figure> Figures { get; init; } = [];

    /// <summary>Further files, by name.</summary>
    public IReadOnlyList<(string Name, string Text)> Attachments { get; init; } = [];

    /// <summary>Files of an earlier run that would pass for this one's.</summary>
    public IReadOnlyList<string> Stale { get; init; } = [];

    /// <summary>Earlier files are replaced only once all the new ones are whole.</summary>
    /// <returns>The paths of the files written.</returns>
    public IReadOnlyList<string> Write<T>(string folder, T results, string format, Wording words)
        where T : class
    {
        var json = new FileFormat<T>(format, FileLimits.ResultsBytes) { Style = ResultsFile.Format.Style, IsOutput = true };
        List<Table> tables = [.. Tables.Append(NoteTables.Assumptions(Assumptions, words)).Where(table => table.Rows.Count > 0)];
        (string Name, string Text)[] texts =
        [
            (Stem + ".html", TablesPage.Render(words[Stem + ".title", Model], Note, tables, Figures, words)),
            (Stem + ".json", json.ToJson(results)),
            .. Attachments,
        ];
        using var files = new AtomicFiles();
        foreach (var (name, text) in texts)
            files.AddText(Path.Combine(folder, name), writer => writer.Write(text));
        files.Add(Path.Combine(folder, Stem + ".xlsx"), stream => Workbook.Write(stream, tables));
        files.Commit();
        foreach (var name in Stale)
            File.Delete(Path.Combine(folder, name));
        return [.. texts.Select(file => file.Name).Append(Stem + ".xlsx").Select(name => Path.Combine(folder, name))];
    }
}
