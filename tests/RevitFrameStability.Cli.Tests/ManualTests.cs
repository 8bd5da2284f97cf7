using System.Text.RegularExpressions;
using RevitFrameStability.Core;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Files.Json;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Workflows.Auditing;
using RevitFrameStability.Reports;

namespace RevitFrameStability.Cli.Tests;

/// <summary>What the manual shows is what is promised from release to release.</summary>
public partial class ManualTests
{
    private static readonly Dictionary<string, Type> FileTypes = new()
    {
        ["building"] = typeof(Core.Buildings.Building),
        ["settings"] = typeof(Core.Settings.CheckSettings),
        ["results"] = typeof(CheckResults),
        ["audit"] = typeof(AuditResults),
    };

    private static IEnumerable<string> Pages =>
        Directory
            .EnumerateFiles(Path.Combine(Repository.Root, "docs"), "*.md", SearchOption.AllDirectories)
            .Concat(Directory.EnumerateFiles(Repository.Root, "*.md"));

    [Test]
    public void TheExampleInCSharpRuns()
    {
        using var folder = new ScratchFolder();
        var (buildingPath, settingsPath) = (folder.Put("b.json", Tool.Pavilion), folder.Put("s.json", "{}"));
        var (outputFolder, token) = (folder.File("out"), CancellationToken.None);

        var building = BuildingFile.Read(buildingPath); // or IfcFile.Read
        var settings = SettingsFile.Read(settingsPath);
        var run = StabilityCheck.Run(building, settings, new RunOptions { Cancellation = token });
        var summary = $"{run.Results.Verdict}: γz = {run.Results.Stability?.X.GammaZ}";
        ReportFiles.Write(outputFolder, run);

        Assert.That(summary, Does.Match(@"^(Pass|Warn): γz = 1[.,]0"));
        Assert.That(Path.Combine(outputFolder, "report.html"), Does.Exist);
        var shown = CSharpBlock().Match(File.ReadAllText(Path.Combine(Repository.Root, "docs", "architecture.md"))).Groups[1].Value;
        var here = File.ReadLines(Path.Combine(Repository.Root, "tests", "RevitFrameStability.Cli.Tests", "ManualTests.cs"));
        Assert.That(shown.Split('\n', StringSplitOptions.RemoveEmptyEntries), Is.Not.Empty.And.SubsetOf(here.Select(line => line.Trim())));
    }

    [TestCase(typeof(StabilityCheck))]
    [TestCase(typeof(BuildingFile))]
    [TestCase(typeof(SettingsFile))]
    [TestCase(typeof(ResultsFile))]
    [TestCase(typeof(Ifc.IfcFile))]
    [TestCase(typeof(ReportFiles))]
    [TestCase(typeof(InputRefusedException))]
    public void AnEntryPointIsPublic(Type type) => Assert.That(type.IsPublic, Is.True);

    [TestCase("check m --settings s --out o --language en --refined --workbook --csv --all-steps --timings")]
    [TestCase("inspect m -s s -o o --language pt-BR")]
    [TestCase("export m -s s -o o")]
    [TestCase("presize m -s s -o o")]
    [TestCase("advise m -s s -o o --gamma-z 1.1 --drift 1")]
    [TestCase("study m -s s -o o --columns 1 --beams 1 --walls 1 --slabs 1 --fck 30 --slab-model shells --wall-model bars")]
    [TestCase("compare before after -o o")]
    [TestCase("audit f -s s -o o --refined --jobs 1 --memory 999 --time-limit 9 --shard 1/2 --force")]
    [TestCase("merge a b -o o")]
    public void ACommandKeepsItsOptions(string line)
    {
        var words = line.Split(' ');
        var parsed = Application.Commands().Single(command => command.Name == words[0]).Parse(words[1..]);

        Assert.That(parsed.Errors.Select(error => error.Message), Is.Empty);
    }

    [Test]
    public void TheFilesKeepTheirKeysAndChoices()
    {
        var lines = File.ReadLines(Path.Combine(Repository.Root, "tests", "Cases", "documented-keys.txt")).Skip(1);
        foreach (var parts in lines.Select(line => line.Split(": ")))
        {
            var path = parts[0].Split('.');
            var shape = path[1..].Aggregate(Shape.Of(FileTypes[path[0]]), (owner, key) => Innermost(owner.FindKey(key).Shape));
            var known = shape.Kind == ValueKind.Choice ? shape.Spellings.Values : shape.Keys.Select(key => key.Name);

            Assert.That(parts[1].Split(' '), Is.SubsetOf(known), parts[0]);
        }
    }

    [Test]
    public void EveryLinkLeadsToAPageAndAHeading()
    {
        var links = Pages.SelectMany(page => Link().Matches(File.ReadAllText(page)), (page, link) => (Page: page, Link: link));

        Assert.That(links.Where(one => !Leads(one.Page, one.Link)).Select(one => $"{Path.GetFileName(one.Page)}: {one.Link}"), Is.Empty);
    }

    private static bool Leads(string page, Match link)
    {
        var (file, anchor) = (link.Groups["file"].Value, link.Groups["anchor"].Value);
        var target = file.Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page), file);
        return Path.Exists(target) && (anchor.Length == 0 || File.ReadLines(target).Any(line => AnchorOf(line) == anchor));
    }

    private static string AnchorOf(string line) =>
        line.StartsWith('#') ? NotInAnchor().Replace(line, "").Trim().Replace(' ', '-').ToLowerInvariant() : null;

    private static Shape Innermost(Shape shape) => shape.Kind is ValueKind.List or ValueKind.Map ? Innermost(shape.Item) : shape;

    [GeneratedRegex("```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CSharpBlock();

    [GeneratedRegex(@"\]\((?!https?:)(?<file>[^)#\s]*)(?:#(?<anchor>[^)]+))?\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex NotInAnchor();
}
