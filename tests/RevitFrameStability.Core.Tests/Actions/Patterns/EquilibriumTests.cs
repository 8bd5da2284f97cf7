using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Actions.Patterns;

/// <summary>Two pinned frames, each with a cantilever of 3 m, whose rear columns stand by statics alone.</summary>
public class EquilibriumTests
{
    private const double Dead = 10, Live = 8, Overhang = 3;

    [TestCase(Standard.Eurocode, 1.1, 0.9, 1.5, 0)]
    [TestCase(Standard.Eurocode, 1.1, 0.9, 1.5, Math.PI / 2)]
    [TestCase(Standard.Eurocode, 1.1, 0.9, 1.5, 3.7)]
    [TestCase(Standard.Nbr, 1.0, 1.0, 1.4, 0)]
    public void AFootingHoldsDownTheLoadOfTheCantileverAlone(Standard standard, double upper, double lower, double variable, double turn)
    {
        const double back = 3.5;
        var footing = Run(standard, back, hasFootings: true, turn).Elements.Single(one => one.Id == "F0");
        var uplift = footing.Checks.Single(one => one.Code == "uplift");
        var pull = (upper * Dead + variable * Live) * Overhang * Overhang / (2 * back) - lower * Dead * back / 2;

        Assert.That(uplift.Demand, Is.EqualTo(pull).Within(1).Percent);
        Assert.That(uplift.Combination, Does.Contain("Q*"));
    }

    [Test]
    public void ASupportThatLiftsWithNoFootingIsNamedAndDoesNotPass([Values] Standard standard)
    {
        var results = Run(standard, 2.5, hasFootings: false);
        var finding = results.Findings.Single(one => one.Code == "supportLifts");

        Assert.That(finding.ElementIds, Is.EquivalentTo(new[] { "Rear0", "Rear4" }));
        Assert.That((finding.Severity, results.Verdict), Is.EqualTo((Severity.Incomplete, Verdict.Incomplete)));
        Assert.That(results.Elements.Single(one => one.Id == "Rear0").Status, Is.EqualTo(ElementStatus.NotChecked));
    }

    [Test]
    public void ALongBackSpanHoldsItsSupportDown([Values] Standard standard) =>
        Assert.That(Run(standard, 6, hasFootings: false).Findings.Select(one => one.Code), Does.Not.Contain("supportLifts"));

    [Test]
    public void ASupportThatLiftsOnlyInWindIsWarnedOf()
    {
        // Each frame takes 1.4 × 70 kN at 3 m over a base of 6 m: a pull of 49 kN, against 22.5 kN at the rear and 67.5 kN at the front.
        var findings = Run(Standard.Nbr, 6, hasFootings: false, wind: 140).Findings;
        var finding = findings.Single(one => one.Code.StartsWith("supportLifts", StringComparison.Ordinal));

        Assert.That((finding.Code, finding.Severity), Is.EqualTo(("supportLiftsInWind", Severity.Warning)));
        Assert.That(finding.ElementIds, Is.EquivalentTo(new[] { "Rear0", "Rear4" }));
    }

    private static CheckResults Run(Standard standard, double back, bool hasFootings, double turn = 0, double wind = 0.001)
    {
        var sketch = new Sketch();
        Point2 At(double x, double y) => new Point2(x, y).Turned(turn);
        void Beam(Point2 from, Point2 to, string id = null) => sketch.Beam(from.X, from.Y, to.X, to.Y, 3, id: id);
        foreach (var x in new[] { 0, 4 })
        {
            foreach (var (y, name) in new[] { (0, "Front"), (back, "Rear") })
            {
                sketch.Column(At(x, y).X, At(x, y).Y, 0, 3, id: name + x);
                Point2[] pad = [At(x - 0.7, y - 0.7), At(x + 0.7, y - 0.7), At(x + 0.7, y + 0.7), At(x - 0.7, y + 0.7)];
                if (hasFootings)
                    sketch.Add(new Footing { Id = (y > 0 ? "F" : "G") + x, Outline = pad, Top = 0, Thickness = 0.5 });
            }

            Beam(At(x, 0), At(x, back), "Loaded back" + x);
            Beam(At(x, 0), At(x, -Overhang), "Loaded tip" + x);
        }

        Beam(At(0, 0), At(4, 0));
        Beam(At(0, back), At(4, back));
        sketch.Change<Beam>(beam => beam.Id.StartsWith("Loaded", StringComparison.Ordinal) ? beam with { Dead = Dead, Live = Live } : beam);
        var settings = Sketch.Plain with
        {
            Standard = standard,
            Wind = new() { ForcesX = [0.001], ForcesY = [wind] },
            Model = Sketch.Plain.Model with { Supports = SupportKind.Pinned },
        };
        return StabilityCheck.Run(sketch.Build(), settings).Results;
    }
}
