using System.Text.Json;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Tests.Files;

public class ResultsFileTests
{
    private static readonly Check Bending = new()
    {
        Code = "bending",
        Title = "Bending",
        Demand = 123.456789,
        Capacity = 0,
        Unit = "kN·m",
        Utilisation = double.PositiveInfinity,
        Clause = "17.2",
        Steps = [new() { Symbol = "d", Value = 0.45 }],
    };

    private static readonly CheckResults Results = new()
    {
        Verdict = Verdict.Fail,
        Model = new() { DeadLoad = 1234567.891 },
        Stability = new()
        {
            X = new() { GammaZ = null },
            Y = new() { GammaZ = 1.0876543 },
        },
        Elements =
        [
            new()
            {
                Id = "\"</script>\n",
                Kind = ElementKind.Beam,
                Status = ElementStatus.NotChecked,
                Utilisation = null,
                Governing = null,
                Checks = [Bending, Bending],
            },
        ],
    };

    [Test]
    public void WhatCouldNotBeComputedIsNull()
    {
        var root = JsonDocument.Parse(ResultsFile.ToJson(Results)).RootElement;
        var element = root.GetProperty("elements")[0];

        Assert.That(root.GetProperty("stability").GetProperty("x").GetProperty("gammaZ").ValueKind, Is.EqualTo(JsonValueKind.Null));
        Assert.That(element.GetProperty("utilisation").ValueKind, Is.EqualTo(JsonValueKind.Null));
        Assert.That(element.GetProperty("checks")[0].GetProperty("utilisation").ValueKind, Is.EqualTo(JsonValueKind.Null));
        Assert.That(element.GetProperty("status").GetString(), Is.EqualTo("notChecked"));
        Assert.That(root.TryGetProperty("wind", out _), Is.False);
    }

    [Test]
    public void ResultsReadBackRounded()
    {
        var read = ResultsFile.Parse(ResultsFile.ToJson(Results));

        Assert.That(
            (read.Stability.Y.GammaZ, read.Model.DeadLoad, read.Elements[0].Checks[0].Demand),
            Is.EqualTo((1.08765, 1234567.89, 123.457))
        );
        Assert.That(read.Elements[0].Id, Is.EqualTo("\"</script>\n"));
    }

    [TestCase(false, 0)]
    [TestCase(true, 1)]
    public void OnlyTheGoverningCheckKeepsItsStepsUnlessAllAreAskedFor(bool allSteps, int expected) =>
        Assert.That(
            ResultsFile.Parse(ResultsFile.ToJson(Results, allSteps)).Elements[0].Checks.Select(check => check.Steps.Count),
            Is.EqualTo(new[] { 1, expected })
        );

    [Test]
    public void EachElementHasOneLine()
    {
        var lines = ResultsFile.ToJson(Results with { Elements = [Results.Elements[0], Results.Elements[0]] }).Split(Environment.NewLine);

        Assert.That(lines.Where(line => line.Contains("kN·m", StringComparison.Ordinal)), Has.Exactly(2).StartsWith("    {\"id\":"));
    }

    [Test]
    public void KeysOfALaterReleaseArePassedOver() =>
        Assert.That(ResultsFile.Parse("""{"later": {"a": [1]}, "verdict": "warn"}""").Verdict, Is.EqualTo(Verdict.Warn));
}
