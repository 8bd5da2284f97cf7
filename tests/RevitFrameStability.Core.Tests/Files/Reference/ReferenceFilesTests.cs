using System.Text.Json;
using System.Text.RegularExpressions;
using Json.Schema;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Workflows.Auditing;

namespace RevitFrameStability.Core.Tests.Files.Reference;

/// <summary>The schemas and the manual's key tables are generated from the records. With UPDATE_REFERENCE=1 these tests rewrite them.</summary>
public class ReferenceFilesTests
{
    private static readonly Dictionary<string, (string Schema, string Tables)> Formats = new()
    {
        ["building"] = (SchemaWriter.Of(BuildingFile.Format), KeyTables.Of(BuildingFile.Format)),
        ["settings"] = (SchemaWriter.Of(SettingsFile.Format), KeyTables.Of(SettingsFile.Format)),
        ["results"] = (SchemaWriter.Of(ResultsFile.Format), KeyTables.Of(ResultsFile.Format)),
        ["audit"] = (SchemaWriter.Of(AuditStore.Format), KeyTables.Of(AuditStore.Format)),
    };

    private static IEnumerable<string> Names => Formats.Keys;

    private static IEnumerable<string> Samples =>
        Directory
            .GetFiles(Repository.Sample(""), "*.json")
            .Select(Path.GetFileName)
            .Where(name => Names.Contains(name.Split('.')[^2]))
            .Order(StringComparer.Ordinal);

    [TestCaseSource(nameof(Names))]
    public void TheSchemaFollowsTheRecords(string name) => AssertCurrent($"schemas/{name}.schema.json", _ => Formats[name].Schema);

    [Test]
    public void TheManualListsEveryKey() =>
        AssertCurrent("docs/reference/formats.md", text =>
            Regex.Replace(
                text,
                @"(?<=<!-- generated: (\w+) -->\n).*?(?=<!-- end -->)",
                match => Formats[match.Groups[1].Value].Tables + "\n",
                RegexOptions.Singleline
            )
        );

    [TestCaseSource(nameof(Samples))]
    public void ASampleMeetsItsSchemaAsGivenAndAsWrittenAgain(string sample)
    {
        var (kind, json) = (sample.Split('.')[^2], File.ReadAllText(Repository.Sample(sample)));
        var again = kind == "building" ? BuildingFile.ToJson(BuildingFile.Parse(json)) : SettingsFile.ToJson(SettingsFile.Parse(json));

        Assert.That(Meets(kind, json) && Meets(kind, again), Is.True);
    }

    [TestCase("settings", """{"wind": {"basicSped": 35}}""")]
    [TestCase("settings", """{"stiffness": {"beams": 40}}""")]
    [TestCase("building", """{"columns": [{"id": "P1", "start": [0, 0], "end": [0, 0, 3], "section": {}}]}""")]
    [TestCase("results", """{"verdict": "fine"}""")]
    public void TheSchemaRefusesWhatTheReaderRefuses(string kind, string json) => Assert.That(Meets(kind, json), Is.False);

    private static bool Meets(string kind, string json)
    {
        using var document = JsonDocument.Parse(json);
        return JsonSchema.FromText(Formats[kind].Schema).Evaluate(document.RootElement).IsValid;
    }

    private static void AssertCurrent(string relativePath, Func<string, string> generate)
    {
        var path = Path.Combine(Repository.Root, relativePath);
        var expected = generate(File.Exists(path) ? File.ReadAllText(path) : "");
        if (Environment.GetEnvironmentVariable("UPDATE_REFERENCE") == "1")
            File.WriteAllText(path, expected);

        Assert.That(
            File.ReadAllText(path),
            Is.EqualTo(expected),
            "Run: UPDATE_REFERENCE=1 dotnet test tests/RevitFrameStability.Core.Tests --filter ReferenceFiles"
        );
    }
}
