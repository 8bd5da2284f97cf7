using RevitFrameStability.Core.Files.Json;
using RevitFrameStability.Core.Files.Limits;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Files;

/// <summary>
/// Reads and writes <c>frame-stability-results/1</c>. Numbers keep six significant figures, and of an element's checks
/// only the governing one keeps its calculation steps unless all are asked for.
/// </summary>
public static class ResultsFile
{
    internal static readonly FileFormat<CheckResults> Format = new(CheckResults.CurrentFormat, FileLimits.ResultsBytes)
    {
        Style = new JsonStyle { SignificantFigures = 6 },
        IsOutput = true,
    };

    /// <exception cref="InputRefusedException">The file is absent or holds no results.</exception>
    public static CheckResults Read(string path, Language language = Language.English) => Format.Read(path, language);

    /// <exception cref="InputRefusedException">The text holds no results.</exception>
    public static CheckResults Parse(string json, Language language = Language.English) => Format.Parse(json, language);

    public static string ToJson(CheckResults results, bool allSteps = false) => Format.ToJson(Select(results, allSteps));

    /// <summary>An earlier file is replaced only once the new one is whole.</summary>
    public static void Write(string path, CheckResults results, bool allSteps = false) => Format.Write(path, Select(results, allSteps));

    internal static void Write(Stream stream, CheckResults results, bool allSteps = false) =>
        Format.Write(stream, Select(results, allSteps));

    private static CheckResults Select(CheckResults results, bool allSteps) =>
        allSteps ? results : results with { Elements = [.. results.Elements.Select(WithGoverningStepsOnly)] };

    private static ElementResult WithGoverningStepsOnly(ElementResult element) =>
        element with
        {
            Checks = [.. element.Checks.Select((check, index) => index == 0 ? check : check with { Steps = [] })],
        };
}
