using System.Collections.Concurrent;

namespace RevitFrameStability.Architecture.Tests;

public class LayerTests
{
    /// <summary>Each may use only those before it.</summary>
    private static readonly string[] CoreLayers =
    [
        "Geometry",
        "Messages",
        "Buildings",
        "Settings",
        "Results",
        "Shapes",
        "Files",
        "Basis",
        "Roles",
        "Structure",
        "Mesh",
        "Actions",
        "Analysis",
        "Design",
        "Verdicts",
        "Workflows",
    ];

    private static readonly Dictionary<string, string[]> MayUse = new()
    {
        ["Solver"] = [],
        ["Codes"] = [],
        ["Core"] = ["Solver", "Codes"],
        ["Readers"] = ["Solver", "Core"],
        ["Ifc"] = ["Solver", "Core", "Readers"],
        ["Revit"] = ["Solver", "Core", "Readers"],
        ["Reports"] = ["Core"],
        ["Cli"] = ["Core", "Ifc", "Reports"],
        ["Presentation"] = ["Core", "Reports"],
        ["Desktop"] = ["Core", "Reports", "Presentation"],
        ["Loader"] = [],
        ["AddIn"] = ["Core", "Reports", "Revit", "Presentation", "Desktop", "Loader"],
    };

    private static readonly ConcurrentDictionary<string, SourceProject> Loaded = new();

    private static IEnumerable<string> Projects => SourceProject.Names;

    [TestCaseSource(nameof(Projects))]
    public void AProjectUsesOnlyThoseBelowIt(string name) => Assert.That(Project(name).ProjectsUsed, Is.SubsetOf(MayUse[name]));

    [TestCaseSource(nameof(Projects))]
    public void NoTwoFoldersUseEachOther(string name) => AssertNone(FolderCycles.Among(Project(name).Uses));

    [Test]
    public void EveryFolderOfTheCoreIsALayer() =>
        Assert.That(Project("Core").Types.Select(LayerOf).Distinct(), Is.EquivalentTo(CoreLayers));

    [Test]
    public void ALayerOfTheCoreUsesOnlyThoseBeforeIt() =>
        AssertNone([
            .. Project("Core")
                .Uses.GroupBy(use => (From: LayerOf(use.User), To: LayerOf(use.Used)))
                .Where(step => Array.IndexOf(CoreLayers, step.Key.From) < Array.IndexOf(CoreLayers, step.Key.To))
                .Select(step => FolderCycles.Describe(step.Key.From, step.Key.To, step))
                .Order(StringComparer.Ordinal),
        ]);

    /// <summary>Otherwise the rules above could hold because nothing was read.</summary>
    [Test]
    public void UsesAreFoundInTheCompiledCode() =>
        Assert.That(Project("Core").Uses.Select(use => use.ToString()), Does.Contain("StabilityCheck uses CheckPipeline"));

    [TestCase("A>B B>C A>C", 0)]
    [TestCase("A>A/X A/X>B", 0)]
    [TestCase("A>B B>A", 2)]
    [TestCase("A/X>B B>A/Y", 2)]
    [TestCase("A>A/X A/X>A", 2)]
    [TestCase("A/X>A/Y A/Y>A/Z A/Z>A/X A/X>B", 3)]
    public void TheStepsOfACycleAreFound(string uses, int steps)
    {
        static Placed In(string path) => new("T", path.Split('/'));
        var parsed = uses.Split(' ').Select(use => use.Split('>')).Select(ends => new Use(In(ends[0]), In(ends[1])));

        Assert.That(FolderCycles.Among(parsed), Has.Count.EqualTo(steps));
    }

    private static SourceProject Project(string name) => Loaded.GetOrAdd(name, key => new(key));

    private static string LayerOf(Placed type) => type.Folders.FirstOrDefault("");

    /// <summary>A failed assertion on the list itself would show only its first lines.</summary>
    private static void AssertNone(List<string> faults) => Assert.That(faults, Is.Empty, string.Join('\n', faults));
}
