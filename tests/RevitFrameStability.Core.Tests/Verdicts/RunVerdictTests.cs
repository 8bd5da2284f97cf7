using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Design.Foundations;
using RevitFrameStability.Core.Tests.Sketches;
using RevitFrameStability.Core.Verdicts;

namespace RevitFrameStability.Core.Tests.Verdicts;

public class RunVerdictTests
{
    private static readonly CheckSettings Portugal = Sketch.Plain with { Standard = Standard.Eurocode, Annex = NationalAnnex.Portugal };

    [TestCase(Verdict.Incomplete, Severity.NeedsInput, Severity.Warning)]
    [TestCase(Verdict.Fail, Severity.NeedsInput, Severity.Error)]
    [TestCase(Verdict.Incomplete, Severity.Error, Severity.Incomplete)]
    [TestCase(Verdict.Warn, Severity.Info, Severity.Warning)]
    public void AFailureOutranksAQuestionAndWhatIsIncompleteOutranksBoth(Verdict verdict, Severity ofSway, Severity ofModel)
    {
        static Finding Found(Severity severity, string code) =>
            new()
            {
                Severity = severity,
                Code = code,
                Message = "",
            };
        var results = new CheckResults { Verdict = Verdict.Pass, Findings = [Found(ofSway, "roofSway"), Found(ofModel, "noLoads")] };

        Assert.That(results.Judged().Verdict, Is.EqualTo(verdict));
    }

    [Test]
    public void AFootingThatFailsLeavesTheOtherPartsTheirOwnVerdicts()
    {
        var results = new Sketch().Post(0, 0, "C").Footing(-1, -1, 1, 1, 0.6).Under(Ground.Still, (0, 0, 1000));

        Assert.That((results.Verdict, results.Parts.Foundations), Is.EqualTo((Verdict.Fail, PartVerdict.Fail)));
        PartVerdict?[] others = [results.Parts.Model, results.Parts.Stability, results.Parts.Members];
        Assert.That(others, Has.All.LessThanOrEqualTo(PartVerdict.Warn));
        Assert.That(results.Parts.Seismic, Is.Null);
    }

    [Test]
    public void APartThatWasNotReachedIsAbsent()
    {
        var results = StabilityCheck.Run(new Sketch().Slab(Sketch.Rectangle(0, 0, 4, 4), 3).Build(), Sketch.Plain).Results;

        Assert.That(results.Parts, Is.EqualTo(new PartVerdicts { Model = PartVerdict.Incomplete }));
    }

    [Test]
    public void InPortugalAMissingEarthquakeNeedsInput()
    {
        var results = StabilityCheck.Run(Sketch.Frame([0, 4], [0, 4], 1).Build(), Portugal).Results;

        Assert.That((results.Verdict, results.Parts.Seismic), Is.EqualTo((Verdict.Incomplete, PartVerdict.NeedsInput)));
        Assert.That(results.Needs.Select(need => (need.Key, need.PassesAt)), Is.EqualTo(new[] { ("seismic", (object)null) }));
    }

    [Test]
    public void TheUserMayRuleTheEarthquakeOut()
    {
        var settings = Portugal with { Seismic = new() { Standard = SeismicStandard.None } };
        var results = StabilityCheck.Run(Sketch.Frame([0, 4], [0, 4], 1).Build(), settings).Results;

        Assert.That(results.Verdict, Is.AnyOf(Verdict.Pass, Verdict.Warn));
        Assert.That(new object[] { results.Seismic, results.Parts.Seismic }, Has.All.Null);
        Assert.That(results.Findings.Select(finding => finding.Code), Does.Contain("seismicRuledOut"));
    }
}
