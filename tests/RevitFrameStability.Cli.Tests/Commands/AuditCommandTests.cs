using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Workflows.Auditing;

namespace RevitFrameStability.Cli.Tests.Commands;

public class AuditCommandTests
{
    private const string CutOff = "ISO-10303-21;\nHEADER;";

    [Test]
    public void AnAuditTakesEachModelsOwnSettingsSurvivesABrokenOneAndSkipsWhatIsUnchanged()
    {
        using var folder = new ScratchFolder();
        folder.Put("obras/-a.json", Tool.Pavilion);
        folder.Put("obras/São Paulo/b.building.json", Tool.Pavilion);
        folder.Put("obras/São Paulo/b.settings.json", Tool.CrushingLoad);
        folder.Put("obras/cut.ifc", CutOff);
        folder.Put("obras/tower.rvt", "");
        var firm = folder.Put("firm.json", """{"loads": {"dead": 1, "live": 2.5}}""");
        string[] command = ["audit", folder.File("obras"), "--settings", firm, "--out", folder.File("out")];
        var inputs = Directory.GetFileSystemEntries(folder.File("obras"), "*", SearchOption.AllDirectories);

        var first = Tool.Run(command);
        var (audit, json) = (Read(folder.File("out")), File.ReadAllText(folder.File("out/audit.json")));

        Assert.That((first.Status, first.Errors), Is.EqualTo((1, "")));
        Assert.That(audit.Models.Select(entry => entry.File), Is.EqualTo(new[] { "São Paulo/b.building.json", "cut.ifc", "-a.json" }));
        Assert.That(audit.Models.Select(entry => entry.Verdict).Take(2), Is.EqualTo(new[] { AuditVerdict.Fail, AuditVerdict.Unreadable }));
        Assert.That(audit.Skipped, Is.EqualTo(new[] { "tower.rvt" }));
        Assert.That(
            File.ReadAllText(folder.File($"out/{audit.Models[0].Folder}/settings.json")),
            Does.Contain("\"dead\": 150").And.Contain("\"live\": 2.5")
        );
        Assert.That(Directory.GetFileSystemEntries(folder.File("obras"), "*", SearchOption.AllDirectories), Is.EquivalentTo(inputs));

        Assert.That(Tool.Run(command).Output, Does.Contain("b.building.json (unchanged)").And.Contain("-a.json (unchanged)"));
        Assert.That(File.ReadAllText(folder.File("out/audit.json")), Is.EqualTo(json));
    }

    [Test]
    public void AModelPastTheTimeLimitIsStoppedAndReported()
    {
        using var folder = new ScratchFolder();
        folder.Put("a.json", Tool.Pavilion);

        Assert.That(Tool.Run("audit", folder.Path, "--out", folder.File("out"), "--time-limit", "0,01").Status, Is.EqualTo(1));
        Assert.That(Read(folder.File("out")).Models.Single().Problem, Is.EqualTo(AuditProblem.TimeLimit));
    }

    [Test]
    public void AModelPastTheMemoryBudgetIsReported()
    {
        using var folder = new ScratchFolder();
        using (var stream = File.Create(folder.File("large.building.json")))
            stream.SetLength(100 << 20);

        Tool.Run("audit", folder.Path, "--out", folder.File("out"), "--memory", "64");

        Assert.That(Read(folder.File("out")).Models.Single().Problem, Is.EqualTo(AuditProblem.MemoryLimit));
    }

    [Test]
    public void ShardsAreMergedIntoOneAudit()
    {
        using var folder = new ScratchFolder();
        folder.Put("models/a.ifc", CutOff);
        folder.Put("models/b.ifc", CutOff);
        Tool.Run("audit", folder.File("models"), "--out", folder.File("1"), "--shard", "1/2");
        Tool.Run("audit", folder.File("models"), "--out", folder.File("2"), "--shard", "2/2");

        var outcome = Tool.Run("merge", folder.File("2"), folder.File("1/audit.json"), "--out", folder.File("all"));

        Assert.That(outcome.Status, Is.EqualTo(1));
        Assert.That(Read(folder.File("1")).Models.Select(entry => entry.File), Is.EqualTo(new[] { "a.ifc" }));
        Assert.That(Read(folder.File("all")).Models.Select(entry => entry.File), Is.EqualTo(new[] { "a.ifc", "b.ifc" }));
    }

    [Test]
    public void AFolderOfRevitFilesIsToldHowToProceed()
    {
        using var folder = new ScratchFolder();
        folder.Put("tower.rvt", "");

        var outcome = Tool.Run("audit", folder.Path, "--out", folder.File("out"));

        Assert.That(outcome.Status, Is.EqualTo(2));
        Assert.That(outcome.Errors, Does.Contain("Use Audit on the add-in's ribbon panel"));
    }

    private static AuditResults Read(string folder) => AuditStore.Format.Read(Path.Combine(folder, AuditStore.AuditName), Language.English);
}
