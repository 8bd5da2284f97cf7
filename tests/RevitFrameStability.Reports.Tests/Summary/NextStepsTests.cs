using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Reports.Summary;

namespace RevitFrameStability.Reports.Tests.Summary;

public class NextStepsTests
{
    private static readonly Wording Words = new(Language.English);

    [Test]
    public void TheyNameTheDirectionTheSourceOfSwayAndTheWorstMember()
    {
        var steps = NextSteps.Of(MadeUpRun.Of().Results, Words);

        // Eight of the twelve members are columns, and all have the same share.
        Assert.That(
            steps[0].Text,
            Does.StartWith("Stiffen the building along X: γz is 1.350").And.Contain("columns (67\u00A0%) and beams (33\u00A0%)")
        );
        Assert.That(steps[1].Text, Does.StartWith("Resize 1 column").And.Contain("C1-1, Level 1 (Bending: 1.25)"));
        Assert.That(steps[1].ElementIds, Is.EqualTo(new[] { "C1-1" }));
        Assert.That(steps[^1].Text, Does.Contain("wind of 45\u00A0m/s"));
    }

    [Test]
    public void AGammaZJustOverItsLimitIsNotShownAsTheLimit()
    {
        var results = MadeUpRun.Of().Results;
        results = results with { Stability = results.Stability with { X = results.Stability.X with { GammaZ = 1.3002 } } };

        Assert.That(NextSteps.Of(results, Words)[0].Text, Does.Contain("γz is 1.301, over 1.30"));
    }

    [Test]
    public void AFailureThatNoRuleExplainsIsQuoted()
    {
        var results = new CheckResults
        {
            Verdict = Verdict.Fail,
            Findings =
            [
                new()
                {
                    Severity = Severity.Error,
                    Code = "overturning",
                    Message = "It overturns.",
                },
            ],
        };

        Assert.That(NextSteps.Of(results, Words).Select(step => step.Text), Is.EqualTo(new[] { "It overturns." }));
    }

    [TestCase("membersFail", "No check of sway or drift fails, but one member does.")]
    [TestCase("storeyDrift", "As modelled, the building does not meet its standard.")]
    public void TheVerdictSaysWhereMembersAloneFail(string code, string meaning)
    {
        var results = MadeUpRun.Of().Results with
        {
            Findings =
            [
                new()
                {
                    Severity = Severity.Error,
                    Code = code,
                    Message = "",
                },
            ],
        };
        var stiff = results with { Stability = results.Stability with { X = results.Stability.Y } };

        Assert.That(Headline.Meaning(stiff, Words), Is.EqualTo(meaning));
        Assert.That(Headline.Meaning(results, Words), Does.StartWith("As modelled"), "γz along X is 1.35.");
    }

    [TestCase(null, "No earthquake was checked.")]
    [TestCase("seismicRuledOut", "The settings rule out an earthquake.")]
    public void TheHeadlineSaysThatNoEarthquakeWasChecked(string? code, string ending)
    {
        var results = MadeUpRun.Of().Results with { Parts = new() { Model = PartVerdict.Pass, Members = PartVerdict.Fail } };
        results = results with { Findings = [results.Findings[0] with { Code = code ?? "beamGap" }] };
        Assert.That(Headline.Meaning(results, Words), Does.EndWith(ending));
        var shaken = results with { Parts = results.Parts with { Seismic = PartVerdict.Pass } };
        Assert.That(Headline.Meaning(shaken, Words), Does.Not.Contain("earthquake"));
    }

    [Test]
    public void ValuesThatPassOnlyTogetherShareOneStep()
    {
        static Need Asked(string key, string assumed, string condition) =>
            new()
            {
                Key = key,
                Assumed = assumed,
                Condition = condition,
                Question = "?",
                ElementIds = ["C1"],
            };
        var results = new CheckResults
        {
            Verdict = Verdict.Incomplete,
            Needs = [Asked("wind.basicSpeed", "45", "it is calm"), Asked("wind.terrain", "II", "it is a town")],
        };

        var step = NextSteps.Of(results, Words).Single();
        Assert.That(step.Text, Does.Contain("wind.terrain (assumed: II)").And.EndWith("passes if it is calm and it is a town."));
        Assert.That(step.ElementIds, Is.EqualTo(new[] { "C1" }));
    }

    [TestCase(1.0, "1.00")]
    [TestCase(1.002, "1.01")]
    [TestCase(double.PositiveInfinity, "∞")]
    public void AFailingRatioNeverReadsAsOne(double ratio, string shown) => Assert.That(Words.Ratio(ratio), Is.EqualTo(shown));
}
