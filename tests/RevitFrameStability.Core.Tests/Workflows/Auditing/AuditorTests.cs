using System.Collections.Concurrent;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Workflows.Auditing;

namespace RevitFrameStability.Core.Tests.Workflows.Auditing;

public class AuditorTests
{
    private readonly ConcurrentQueue<string> _checked = new();
    private ScratchFolder _folder;

    private AuditOptions Options =>
        new()
        {
            Folder = _folder.File("out"),
            Jobs = 2,
            Memory = 1000 << 20,
        };

    [SetUp]
    public void MakeFolder()
    {
        _checked.Clear();
        _folder = new ScratchFolder();
    }

    [TearDown]
    public void DeleteFolder() => _folder.Dispose();

    [Test]
    public void BrokenModelsAreReportedAndTheWorstComeFirst()
    {
        var audit = Auditor.Run(
            [
                Model("a", Verdict.Pass),
                Model("b", Verdict.Pass, (_, _) => throw new InputRefusedException("cut off")),
                Model("c", Verdict.Fail),
                Model("d", Verdict.Pass, (_, _) => throw new InvalidOperationException("bug")),
                new FakeModel("e", "", () => throw new IOException("locked")),
            ],
            Options
        );

        Assert.That(
            audit.Models.Select(entry => $"{entry.File} {entry.Verdict} {entry.Problem}".Trim()),
            Is.EqualTo(new[] { "c Fail", "b Unreadable Refused", "d Unreadable Fault", "e Unreadable Fault", "a Pass" })
        );
    }

    [Test]
    public void ABuildingThatSwaysTooMuchComesBeforeOneWithAWeakMember()
    {
        AuditEntry weak = new()
        {
            File = "weak",
            Verdict = AuditVerdict.Fail,
            Utilisation = 12,
            GammaZ = new() { X = 1.05, Y = 1.05 },
        };
        AuditEntry[] entries =
        [
            weak,
            weak with
            {
                File = "flexible",
                Utilisation = 1.5,
                GammaZ = new() { X = 1.05, Y = 1.4 },
            },
            weak with
            {
                File = "drifting",
                Utilisation = 0.9,
                DriftUtilisation = 1.2,
            },
        ];

        Assert.That(AuditResults.WorstFirst(entries).Select(entry => entry.File), Is.EqualTo(new[] { "flexible", "drifting", "weak" }));
    }

    [Test]
    public void AModelThatHangsAndIgnoresCancellationIsLeftBehind()
    {
        using var never = new ManualResetEventSlim();

        // It writes nothing once it is let go, since its folder may be gone by then.
        var hanging = new FakeModel("a", "", () => (_, _, _) =>
            {
                never.Wait(CancellationToken.None);
                return new CheckResults { Verdict = Verdict.Pass };
            });
        var entry = Auditor.Run([hanging], Options with { TimeLimit = TimeSpan.FromMilliseconds(10) }).Models.Single();
        never.Set();

        Assert.That(entry.Problem, Is.EqualTo(AuditProblem.TimeLimit));
    }

    [Test]
    public void AModelTooLargeForItsShareIsTriedAloneWithAllTheMemory()
    {
        static Action<long, CancellationToken> Needs(long megabytes) =>
            (memory, _) =>
            {
                if (memory < megabytes << 20)
                    throw new InsufficientMemoryException();
            };

        var audit = Auditor.Run(
            [Model("a", Verdict.Pass, Needs(800)), Model("b", Verdict.Pass, Needs(400)), Model("c", Verdict.Pass, Needs(1200))],
            Options
        );

        Assert.That(
            audit.Models.Select(entry => (entry.File, entry.Problem)),
            Is.EqualTo(new (string, AuditProblem?)[] { ("c", AuditProblem.MemoryLimit), ("a", null), ("b", null) })
        );
        Assert.That(_checked, Is.EquivalentTo(new[] { "a", "a", "b", "c", "c" }));
    }

    [Test]
    public void ARerunChecksOnlyWhatChangedOrLostItsReport()
    {
        Auditor.Run([Model("a", Verdict.Pass), Model("b", Verdict.Pass), Model("c", Verdict.Pass)], Options);
        File.Delete(Path.Combine(new AuditStore(Options.Folder).PathOf("c"), "report.html"));
        _checked.Clear();

        var audit = Auditor.Run([Model("a", Verdict.Pass), Model("b", Verdict.Fail), Model("c", Verdict.Pass)], Options);

        Assert.That(_checked, Is.EquivalentTo(new[] { "b", "c" }));
        Assert.That(audit.Models[0].File, Is.EqualTo("b"));
    }

    [Test]
    public void AnInterruptedAuditResumesAndGivesTheSameFile()
    {
        using var stop = new CancellationTokenSource();
        FakeModel[] whole = [Model("a", Verdict.Warn), Model("b", Verdict.Fail), Model("c", Verdict.Pass)];
        var interrupting = Model("b", Verdict.Fail, (_, token) =>
        {
            stop.Cancel();
            token.ThrowIfCancellationRequested();
        });
        Assert.That(
            () => Auditor.Run([whole[0], interrupting, whole[2]], Options with { Jobs = 1, Cancellation = stop.Token }),
            Throws.InstanceOf<OperationCanceledException>()
        );
        _checked.Clear();

        var resumed = Auditor.Run(whole, Options);

        Assert.That(_checked, Is.EquivalentTo(new[] { "b", "c" }));
        Assert.That(
            AuditStore.Format.ToJson(resumed),
            Is.EqualTo(AuditStore.Format.ToJson(Auditor.Run(whole, Options with { Force = true })))
        );
    }

    [Test]
    public void MergedShardsEqualOneAuditAndAMissingShardIsRefused()
    {
        var models = "edcba".Select(name => Model($"../{name}.ifc", name == 'c' ? Verdict.Fail : Verdict.Pass)).ToList();
        var parts = Enumerable.Range(1, 3).Select(index => _folder.File($"part{index}")).ToList();
        foreach (var (index, part) in parts.Index())
            AuditStore.Format.Write(
                Path.Combine(part, AuditStore.AuditName),
                Auditor.Run(
                    models,
                    Options with
                    {
                        Folder = part,
                        Shard = new() { Index = index + 1, Count = 3 },
                    }
                )
            );
        Assert.That(_checked, Has.Count.EqualTo(5).And.Unique);

        var merged = AuditMerge.Merge(parts, Options.Folder, Language.English);

        Assert.That(AuditStore.Format.ToJson(merged), Is.EqualTo(AuditStore.Format.ToJson(Auditor.Run(models, Options))));
        Assert.That(_checked, Has.Count.EqualTo(5), "The merged folder holds every model's files.");
        Assert.That(
            () => AuditMerge.Merge(parts[1..], Options.Folder, Language.English),
            Throws.TypeOf<InputRefusedException>().With.Message.Contains("2, 3")
        );
    }

    private FakeModel Model(string file, Verdict verdict, Action<long, CancellationToken> work = null) =>
        new(file, verdict.ToString(), () => (folder, memory, token) =>
            {
                _checked.Enqueue(file);
                work?.Invoke(memory, token);
                File.WriteAllText(Path.Combine(folder, "report.html"), file);
                return new CheckResults { Verdict = verdict };
            });

    private sealed class FakeModel(string file, string fingerprint, Func<AuditJob> open) : AuditModel(file)
    {
        public override string Fingerprint() => fingerprint;

        public override AuditJob Open(CancellationToken cancellation) => open();
    }
}
