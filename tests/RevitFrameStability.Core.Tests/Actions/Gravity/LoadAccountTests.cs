using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Actions.Gravity;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;
using RevitFrameStability.Solver.Loads;

namespace RevitFrameStability.Core.Tests.Actions.Gravity;

public class LoadAccountTests
{
    private static readonly CheckSettings Weighed = Sketch.Plain with
    {
        Loads = new() { Dead = 1, Live = 2 },
    };

    /// <summary>Set SCRIBBLES to try more.</summary>
    private static IEnumerable<int> Seeds =>
        Enumerable.Range(1, int.TryParse(Environment.GetEnvironmentVariable("SCRIBBLES"), out var count) ? count : 25);

    [TestCaseSource(nameof(Seeds))]
    public void TheAccountOfAnUntidyBuildingClosesAndEqualsItsReactions(int seed)
    {
        var scribble = new Scribble(seed);
        var building = scribble.Building();

        // A brace that is drawn at random dangles from its pin, and the building would have no reactions.
        var stages = new Stages(scribble.Loaded(building with { Braces = [] }), scribble.Settings());

        foreach (var row in stages.Loads.Gravity.Account)
            Assert.That(row.Applied + row.OnSoil + row.Excluded, Is.EqualTo(row.Drawn).Within(1e-3), row.Case);
        foreach (var key in stages.Loads.Gravity.Cases.Keys)
        {
            var row = stages.Loads.Gravity.Account.Single(row => row.Case == key.Name);
            Assert.That(stages.VerticalReaction(key), Is.EqualTo(row.Applied).Within(1e-3), row.Case);
            Assert.That(stages.Loads.Gravity.Total(other => other == key), Is.EqualTo(row.Applied).Within(1e-3), row.Case);
        }
    }

    [Test]
    public void EachColumnHoldsWhatTheManualSays()
    {
        var sketch = Sketch
            .Frame([0, 5], [0, 4], 1)
            .Slab(Sketch.Rectangle(0, 0, 5, 4), 0, 0.1, "on the ground")
            .Column(0, 0, 0, 3, id: "twice")
            .Beam(2, 0, 2, 4, 3, id: "left out")
            .Change<Beam>(beam => beam.Id == "left out" ? beam with { Excluded = true, Dead = 3 } : beam)
            .Wall(1, 1, 4, 1, 0, 2)
            .Change<Wall>(wall => wall with { Material = "brick" });
        const double frame = 25 * (20 * 0.15 + 4 * (0.16 * 3 - 0.04 * 0.15) + 2 * (4.6 + 3.6) * (0.1 - 0.1 * 0.15));

        var account = StabilityCheck.Run(sketch.Build(), Weighed).Results.LoadAccount;

        Assert.That(account.Select(row => row.Case), Is.EqualTo((string[])["G1", "G2", "Q(office)"]));
        Assert.That(Columns(account[0]), Is.EqualTo(Sums(frame, 25 * 20 * 0.1 + 10 * 3 * 2 * 0.2, 25 * (0.16 * 3 + 0.1 * 4))).Within(1e-6));
        Assert.That(Columns(account[1]), Is.EqualTo(Sums(20, 20, 3 * 4)).Within(1e-6));
        Assert.That(Columns(account[2]), Is.EqualTo(Sums(40, 40, 0)).Within(1e-6));
    }

    [Test]
    public void ALeakMakesTheRunIncomplete()
    {
        var (account, log) = (new LoadAccount(), new WordedLog());
        account.Draw([(LoadCaseKey.Dead, 100)]);
        account.LeaveOnSoil([(LoadCaseKey.Dead, 10)]);
        var cases = new Dictionary<LoadCaseKey, LoadCase> { [LoadCaseKey.Dead] = new() { NodalLoads = [new(0, new(0, 0, -89.9))] } };

        account.Close(new Stages(Sketch.Frame([0, 5], [0, 4], 1)).Model, cases, log);

        Assert.That(log.Findings.Select(one => (one.Code, one.Severity)), Is.EqualTo(new[] { ("loadAccountOpen", Severity.Incomplete) }));
    }

    [TestCase("depósito 1")]
    [TestCase(" DEPOSITO 1 ")]
    [TestCase("Depo\u0301sito 1")]
    [TestCase("Acabado")]
    public void ALevelIsFoundWhateverItsCaseAccentsOrSpacesAndByItsFinishedLevel(string key)
    {
        var stages = WithLoads(new() { Levels = new Dictionary<string, FloorLoads> { [key] = new() { Dead = 9 } } });

        Assert.That(stages.VerticalReaction(LoadCaseKey.Dead), Is.EqualTo(20 * (9 + 1)).Within(1e-6));
        Assert.That(stages.SeverityOf("settingNamesNoFloor"), Is.Null);
    }

    [TestCase("Depósito 2", "settingNamesNoFloor")]
    [TestCase("deposito 1", "levelLoadedTwice")]
    public void ALevelsLoadThatNothingTakesMakesTheRunIncomplete(string key, string code)
    {
        var levels = new Dictionary<string, FloorLoads> { [key] = new() { Dead = 9 }, ["Depósito 1"] = new() { Dead = 3 } };

        var stages = WithLoads(new() { Levels = levels });

        Assert.That(stages.VerticalReaction(LoadCaseKey.Dead), Is.EqualTo(20 * (3 + 1)).Within(1e-6));
        Assert.That(stages.SeverityOf(code), Is.EqualTo(Severity.Incomplete));
    }

    [TestCase("C1000", "elementTakesNoLoad")]
    [TestCase("nothing", "loadNamesNoElement")]
    public void AnElementsLoadThatNothingTakesMakesTheRunIncomplete(string id, string code)
    {
        var stages = WithLoads(new() { Elements = new Dictionary<string, FloorLoads> { [id] = new() { Dead = 9 } } });

        Assert.That(stages.VerticalReaction(LoadCaseKey.Dead), Is.EqualTo(40).Within(1e-6));
        Assert.That(stages.SeverityOf(code), Is.EqualTo(Severity.Incomplete));
    }

    [Test]
    public void LoadsGivenOnAFinishOrOnABeamThatIsNoStructureStillReachTheFrame()
    {
        var sketch = Sketch
            .Frame([0, 5], [0, 4], 1)
            .Slab(Sketch.Rectangle(1, 1, 3, 3), 3.04, 0.04, "screed")
            .Change<Slab>(slab => slab.Id == "screed" ? slab with { Live = 7 } : slab)
            .Beam(1, 2, 4, 2, 3.3, 0.3, "kerb")
            .Change<Beam>(beam => beam.Id == "kerb" ? beam with { Structural = false, Dead = 5 } : beam);

        var stages = new Stages(sketch.Build(), Weighed);

        Assert.That(stages.VerticalReaction(LoadCaseKey.Dead), Is.EqualTo(20 + 5 * 3).Within(1e-6));
        Assert.That(stages.VerticalReaction(LoadCaseKey.Live(Occupancy.Office)), Is.EqualTo(2 * 16 + 7 * 4).Within(1e-6));
    }

    [Test]
    public void MasonryFarFromTheFrameIsNotHungOnIt([Values] bool reachesTheGround)
    {
        var sketch = Sketch.Frame([0, 5], [0, 4], 1).Wall(15, 0, 20, 0, 3, 6, "upper");
        if (reachesTheGround)
            sketch.Wall(15, 0, 20, 0, 0, 3);
        var stages = new Stages(sketch.Change<Wall>(wall => wall with { Material = "brick", Structural = false }).Build(), Weighed);

        var own = stages.Loads.Gravity.Account[0];

        Assert.That(new[] { own.OnSoil, own.Excluded }, Is.EqualTo(reachesTheGround ? [60, 0] : new[] { 0, 30 }).Within(1e-6));
        Assert.That(stages.SeverityOf("weightOnNothing"), Is.EqualTo(reachesTheGround ? null : Severity.Incomplete));
    }

    private static double[] Columns(LoadAccountRow row) => [row.Drawn, row.Applied, row.OnSoil, row.Excluded];

    private static double[] Sums(double applied, double onSoil, double excluded) =>
        [applied + onSoil + excluded, applied, onSoil, excluded];

    private static Stages WithLoads(LoadSettings loads)
    {
        Level[] levels = [new() { Name = "Depósito 1", Elevation = 3 }, new() { Name = "Acabado", Elevation = 3.1 }];
        var building = Sketch.Frame([0, 5], [0, 4], 2).Build() with { Levels = levels };
        return new(building, Sketch.Plain with { Loads = loads with { Dead = 1 } });
    }
}
