using RevitFrameStability.Core;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Revit.Parameters;
using RevitFrameStability.Revit.Runs;
using RevitFrameStability.Revit.Storage;

namespace RevitFrameStability.Revit.Tests;

internal sealed class ModelRunTests : ModelFixture
{
    private static readonly CheckSettings English = new() { Language = Language.English };

    [TestCase("nothing", true)]
    [TestCase("a renamed view", true)]
    [TestCase("an edit that is undone", true)]
    [TestCase("a deleted column", false)]
    [TestCase("new settings", false)]
    public void ResultsAreWrittenOnlyIfTheyStillDescribeTheModel(string meanwhile, bool written)
    {
        var (column, view) = (AddColumn(), Model.Add(new View3D()));
        var run = new ModelRun(Document, English);
        Model.Application.DocumentChanged += (_, change) => run.Observe(change);
        if (meanwhile.Contains("view", StringComparison.Ordinal))
            Model.Edit(() => view.Name = "Mine");
        if (meanwhile is "a deleted column" or "an edit that is undone")
            Model.Edit(() => Document.Delete([column.Id]));
        if (meanwhile is "an edit that is undone")
            Document.Undo();
        if (meanwhile is "new settings")
            SettingsStore.Write(Document, new CheckSettings { Standard = Standard.Eurocode }, Language.English);

        var outcome = new CheckRun
        {
            Building = run.Building,
            Settings = English,
            Results = new() { Verdict = Verdict.Pass },
        };
        Assert.That(run.Finish(outcome, DateTimeOffset.UnixEpoch), Is.EqualTo(written));
        Assert.That(
            (SharedParameter.Verdict.TextOf(Document.ProjectInformation), run.IsStale),
            Is.EqualTo((written ? "Pass" : null, !written))
        );
    }

    [Test]
    public void TheRefinedAnalysisAndTheChecksOfFootingsAndStairsReachTheModel()
    {
        (double X, double Y)[] grid = [(0, 0), (3.6, 0), (3.6, 2.4), (0, 2.4)];
        var (columnType, beamType) = (Model.RectangularType(Columns, 0.3, 0.3), Model.RectangularType(Framing, 0.2, 0.4));
        foreach (var ((x, y), next) in grid.Zip(grid.Skip(1).Append(grid[0])))
        {
            Model.Column(columnType, Concrete, x, y, 0, 3);
            Model.Footing(Concrete, Rectangle(x - 0.6, y - 0.6, 1.2, 1.2), 0, 0.5);
            Model.Beam(beamType, Concrete, Metres(x, y, 3), Metres(next.X, next.Y, 3));
        }

        Model.Beam(beamType, Concrete, Metres(3.6, 0, 1.5), Metres(3.6, 2.4, 1.5));
        Model.Floor(Model.LayeredType<FloorType>(Concrete, 0.12), 3, [grid]);
        AddStairs(monolithic: true, thickness: 0.2);
        var run = new ModelRun(
            Document,
            English with
            {
                Analysis = AnalysisKind.Refined,
                Refined = new() { Segments = 4, ToFailure = false },
            }
        );
        run.Finish(StabilityCheck.Run(run.Building, run.Settings), DateTimeOffset.UnixEpoch);

        Assert.That(run.Outcome.Results.Refined.Converged);
        Assert.That(
            Document.Instances(Collect.MemberCategories).Select(member => $"{member.Kind}: {SharedParameter.Status.TextOf(member)}"),
            Has.Exactly(16).Items.And.All.EndsWith(": Pass")
        );
    }

    [Test]
    public void TheSimulatorRefusesCallsFromAnotherThread()
    {
        Exception refusal = null;
        var thread = new Thread(() => refusal = Assert.Catch(() => Read()));
        thread.Start();
        thread.Join();
        Assert.That(refusal, Is.TypeOf<Autodesk.Revit.Exceptions.InvalidOperationException>());
    }

    [Test]
    public void CallsToRevitGrowLinearlyWithTheElementsAndRegenerationsNotAtAll()
    {
        // The first run of a session finds no schema registered, and so skips the search for the add-in's own views.
        Cost(1);
        var (small, medium, large) = (Cost(10), Cost(20), Cost(40));
        Assert.That(large.Calls - medium.Calls, Is.EqualTo(2 * (medium.Calls - small.Calls)).Within(1).Percent);
        Assert.That(large.Regenerations, Is.EqualTo(small.Regenerations).And.LessThanOrEqualTo(3));
    }

    /// <summary>Each storey has a level, and so a plan, of its own.</summary>
    private static (long Calls, int Regenerations) Cost(int storeys)
    {
        var model = new SimulatedModel();
        var concrete = model.Concrete(30);
        for (var top = 3; top <= 3 * storeys; top += 3)
        {
            model.Level($"Level {top}", top);
            var column = model.Column(model.RectangularType(Columns, 0.3, 0.3), concrete, 0, 0, top - 3, top);
            model.Bars(
                column,
                0.02,
                [
                    [Metres(0, 0, top - 3), Metres(0, 0, top)],
                ]
            );
            model.Beam(model.RectangularType(Framing, 0.2, 0.5), concrete, Metres(0, 0, top), Metres(5, 0, top));
            model.Floor(model.LayeredType<FloorType>(concrete, 0.12), top, [Rectangle(0, 0, 5, 5)]);
            model.Shaft(Rectangle(1, 1, 1, 1), top - 1, top + 1);
            model.Cut(model.Wall(model.LayeredType<WallType>(concrete, 0.2), (0, 5), (5, 5), top - 3, top), 1, 0, 1, 2);
        }

        var before = model.Application.Calls;
        var run = new ModelRun(model.Document, English);
        var elements = run.Building.Elements.Select(element => new ElementResult
        {
            Id = element.Id,
            Kind = element.Kind,
            Status = ElementStatus.Pass,
            Utilisation = 0.5,
            Governing = "bending",
        });
        run.Finish(
            new()
            {
                Building = run.Building,
                Settings = English,
                Results = new() { Verdict = Verdict.Pass, Elements = [.. elements] },
            },
            DateTimeOffset.UnixEpoch
        );
        return (model.Application.Calls - before, model.Document.Regenerations);
    }
}
