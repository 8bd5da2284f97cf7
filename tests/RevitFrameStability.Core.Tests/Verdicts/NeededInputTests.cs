using System.Text.Json.Nodes;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Design.Foundations;
using RevitFrameStability.Core.Tests.Sketches;
using RevitFrameStability.Core.Verdicts;
using RevitFrameStability.Core.Verdicts.Needs;
using RevitFrameStability.Core.Workflows;
using RevitFrameStability.Core.Workflows.Auditing;

namespace RevitFrameStability.Core.Tests.Verdicts;

public class NeededInputTests
{
    private static readonly CheckSettings UnknownSoil = Ground.Still with { Foundations = new() };
    private static readonly CheckSettings UnknownSpeed = Sketch.Plain with { Wind = Sketch.Plain.Wind with { BasicSpeed = null } };
    private static readonly CheckSettings UnknownWind = UnknownSpeed with { Wind = UnknownSpeed.Wind with { Terrain = null } };

    [Test]
    public void APadAsksForThePressureUnderIt()
    {
        var results = Check(Pads(812), UnknownSoil);

        // 812 kN on 4 m², and 0.6 m of concrete: 218 kN/m².
        Assert.That(Questions.InWords(results), Is.EqualTo("Passes if the soil bears 220 kN/m². What does it bear?"));
        Assert.That((results.Verdict, results.Parts.Foundations), Is.EqualTo((Verdict.Incomplete, PartVerdict.NeedsInput)));
        Assert.That(results.Element("F0").Status, Is.EqualTo(ElementStatus.NeedsInput));
        Assert.That(results.Element("F0").Utilisation, Is.EqualTo(218 / 150.0).Within(1e-6));
        Assert.That((results.Needs.Single().Assumed, results.Needs.Single().ElementIds.Single()), Is.EqualTo(("150", "F0")));
        Assert.That(AuditEntry.Of("pad", results).Message, Does.StartWith("Passes if the soil"));
        AssertPassesAsStated(Pads(812), UnknownSoil, results);
    }

    [Test]
    public void AValueThatWasGivenIsNeverQuestioned()
    {
        var results = Check(Pads(812), UnknownSoil with { Foundations = new() { AllowablePressure = 150 } });

        Assert.That((results.Verdict, results.Needs.Count), Is.EqualTo((Verdict.Fail, 0)));
    }

    [Test]
    public void WhatNoUsualSoilBearsStillFailsBesideWhatWaits()
    {
        // 2400/4 + 15 = 615 kN/m², past the 600 of a dense gravel.
        var results = Check(Pads(812, 2400), UnknownSoil);

        Assert.That(results.Verdict, Is.EqualTo(Verdict.Fail));
        Assert.That(results.Named("membersFail"), Does.Contain("F1").And.Not.Contain("F0"));
        Assert.That((results.Needs.Single().PassesAt, results.Needs.Single().ElementIds.Single()), Is.EqualTo((220.0, "F0")));
    }

    [Test]
    public void SwayPassesAtTheSpeedThatItsSquareGives()
    {
        var (building, settings) = Swaying(1.5, UnknownSpeed);
        var results = Check(building, settings);

        Assert.That(results.Parts.Stability, Is.EqualTo(PartVerdict.NeedsInput));
        Assert.That(results.Needs.Single().PassesAt, Is.EqualTo(36.0), "45/√1.5 = 36.7");
        AssertPassesAsStated(building, settings, results);
    }

    [Test]
    public void TwoFactsMayMendWhatNeitherDoesAlone()
    {
        // The least speed alone divides the sway by (45/30)² = 2.25, and the roughest terrain by less.
        var (building, settings) = Swaying(2.6, UnknownWind);
        var results = ResultsFile.Parse(ResultsFile.ToJson(Check(building, settings)));

        Assert.That(results.Needs.Select(need => need.Key), Is.EqualTo(new[] { "wind.basicSpeed", "wind.terrain" }));
        Assert.That(results.Needs[1].PassesAt, Is.AnyOf("III", "IV"));
        AssertPassesAsStated(building, settings, results);
    }

    [Test]
    public void AColumnOfNoStatedClassAsksForTheLeastThatPasses()
    {
        // 1.4 × 2900 kN is over the 0.85 × 17.9 × 160 + 420 × 3.2 = 3770 kN of C25 with 2 % of steel, and well under the 6200 of C50.
        var post = new Sketch().Post(0, 0, "C").Build();
        var building = post with { Materials = [new() { Id = "concrete" }], Loads = [Load(0, 2900)] };
        var settings = Ground.Still with { Design = new() { MaximumRatio = 0.02 } };
        var results = Check(building, settings);

        var need = results.Needs.Single();
        Assert.That((need.Key, results.Element("C").Status), Is.EqualTo(("concrete.defaultFck", ElementStatus.NeedsInput)));
        AssertPassesAsStated(building, settings, results);
        var weaker = settings with { Concrete = new() { DefaultFck = (double)need.PassesAt - 5 } };
        Assert.That(Check(building, weaker).Verdict, Is.EqualTo(Verdict.Fail));
    }

    [Test]
    public void ARaftPassesOnTheSoilNamedThoughItsStiffnessFollowsFromIt()
    {
        // 9 × 1500 kN on 100 m², and 0.9 m of concrete: a mean of 157 kN/m².
        double[] grid = [0, 4, 8];
        var sketch = Sketch.Frame(grid, grid, 1).Footing(-1, -1, 9, 9, 0.9);
        var building = sketch.Build() with { Loads = [.. grid.SelectMany(_ => grid, (x, y) => Load(x, 1500, y))] };
        var results = Check(building, UnknownSoil);

        Assert.That(results.Named("raftOnElasticSoil"), Does.Contain("F"));
        Assert.That(results.Element("F").Status, Is.EqualTo(ElementStatus.NeedsInput));
        Assert.That(Check(building, Stated(UnknownSoil, results)).Element("F").Status, Is.EqualTo(ElementStatus.Pass));
    }

    [TestCase(400, null, 0, Description = "Nothing fails")]
    [TestCase(812, 150.0, 0, Description = "Nothing is assumed")]
    [TestCase(2400, null, 1, Description = "Nothing helps")]
    [TestCase(812, null, 1, Description = "The pressure has a closed form")]
    public void TheBuildingIsCheckedAgainNoMoreThanItMust(double load, double? pressure, int expected)
    {
        var settings = UnknownSoil with { Foundations = new() { AllowablePressure = pressure } };

        Assert.That(Marked(Pads(load), settings, 16).Checks, Is.EqualTo(expected));
    }

    [Test]
    public void WithFewChecksTheAnswerIsStillTrue([Values(1, 2, 3)] int most)
    {
        var (building, settings) = Swaying(1.5, UnknownWind with { Loads = new() });
        var (results, checks) = Marked(building, settings, most);

        Assert.That(checks, Is.LessThanOrEqualTo(most));
        AssertPassesAsStated(building, settings, results);
    }

    private static CheckResults Check(Building building, CheckSettings settings) => StabilityCheck.Run(building, settings).Results;

    private static CheckResults AsAssumed(Building building, CheckSettings settings) =>
        new CheckPipeline(building, settings, new()).Run().Results;

    private static (CheckResults Results, int Checks) Marked(Building building, CheckSettings settings, int most)
    {
        var checks = 0;
        CheckResults Counted(CheckSettings other)
        {
            checks++;
            return AsAssumed(building, other);
        }

        var results = NeededInput.Mark(settings, AsAssumed(building, settings), Counted, most);
        return (results, checks);
    }

    private static AppliedLoad Load(double x, double dead, double y = 0) =>
        new()
        {
            Id = $"P{x}/{y}",
            Points = [new(x, y, 3)],
            Dead = dead,
        };

    /// <summary>A post on a pad of 2 m square and 0.6 m thick for each load.</summary>
    private static Building Pads(params double[] loads)
    {
        var sketch = new Sketch();
        foreach (var i in Enumerable.Range(0, loads.Length))
            sketch.Post(6 * i, 0, "C" + i, 0.6, 0.6).Footing(6 * i - 1, -1, 6 * i + 1, 1, 0.6, "F" + i);
        return sketch.Build() with { Loads = [.. loads.Select((load, i) => Load(6 * i, load))] };
    }

    private static double SwayRatio(CheckResults results) =>
        new[] { results.Stability.X, results.Stability.Y }.Max(sway =>
            Math.Max(sway.DriftUtilisation, sway.ServiceSway / sway.ServiceSwayLimit)
        );

    /// <summary>A pinned portal, on a hill whose factor takes its sway to a multiple of the limit.</summary>
    private static (Building Building, CheckSettings Settings) Swaying(double ratio, CheckSettings settings)
    {
        settings = settings with { Model = settings.Model with { Supports = SupportKind.Pinned } };
        var frame = Sketch.Frame([0, 5], [0, 5], 1).Change<Column>(post => post with { Section = Section.Rectangle(0.25, 0.25) }).Build();
        var hill = Math.Sqrt(ratio / SwayRatio(AsAssumed(frame, settings)));
        return (frame, settings with { Wind = settings.Wind with { S1 = Math.Round(hill, 3) } });
    }

    /// <summary>As a user would: each value is copied from the results file into the settings file.</summary>
    private static CheckSettings Stated(CheckSettings settings, CheckResults results)
    {
        var file = JsonNode.Parse(SettingsFile.ToJson(settings));
        foreach (var need in JsonNode.Parse(ResultsFile.ToJson(results))["needs"].AsArray())
        {
            var path = need["key"].GetValue<string>().Split('.');
            (file[path[0]] ??= new JsonObject())[path[1]] = need["passesAt"].DeepClone();
        }

        return SettingsFile.Parse(file.ToJsonString());
    }

    private static void AssertPassesAsStated(Building building, CheckSettings settings, CheckResults results)
    {
        Assert.That(results.Parts.Gravest, Is.EqualTo(PartVerdict.NeedsInput));
        Assert.That(Check(building, Stated(settings, results)).Verdict, Is.AnyOf(Verdict.Pass, Verdict.Warn));
    }
}
