using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;
using RevitFrameStability.Ifc;

namespace RevitFrameStability.Core.Tests.Design.Foundations;

[DefaultFloatingPointTolerance(0.01)]
public class FoundationAssessmentTests
{
    private static readonly CheckSettings Shaken = Sketch.Plain with
    {
        Standard = Standard.Eurocode,
        Wind = new() { BasicSpeed = 0 },
        Seismic = new()
        {
            Standard = SeismicStandard.Eurocode8,
            ReferenceAcceleration = 1.962,
            Ground = SeismicGround.C,
            BehaviourFactor = 3,
        },
    };

    private static Sketch Pad(double side, double thickness) =>
        new Sketch().Post(0, 0, "C").Footing(-side / 2, -side / 2, side / 2, side / 2, thickness);

    private static Sketch FrameOnPads() =>
        Sketch
            .Frame([0, 5], [0, 5], 2)
            .Footing(-1, -1, 1, 1, 0.6)
            .Footing(4, -1, 6, 1, 0.6, "F2")
            .Footing(4, 4, 6, 6, 0.6, "F3")
            .Footing(-1, 4, 1, 6, 0.6, "F4");

    [Test]
    public void ACentredPadHasTheTextbookTie() =>
        Assert.That(
            Pad(2, 0.6).Under(Ground.Still, (0, 0, 800)).Element("F").Check("footingTie").Step("Ft"),
            Is.EqualTo(1.4 * 800 * (2 - 0.4) / (8 * 0.55))
        );

    [Test]
    public void AThinPadIsCheckedAsASlab()
    {
        var results = Pad(2.4, 0.3).Under(Ground.Still, (0, 0, 600));
        var (pad, pressure) = (results.Element("F"), 1.4 * 600 / (2.4 * 2.4));
        Assert.That(results.Named("footingFlexible"), Is.EqualTo(new[] { "F" }));
        Assert.That(pad.Check("footingBottom").Demand, Is.EqualTo(pressure * Math.Pow(1.2 - 0.35 * 0.4, 2) / 2));
        Assert.That(pad.Check("shearWithoutLinks").Demand, Is.EqualTo(pressure * (1.2 - 0.2 - 0.25)));
        var a = pad.Check("punching").Step("a");
        Assert.That(
            pad.Check("punching").Step("Fred"),
            Is.EqualTo(840 - pressure * (0.16 + 1.6 * a + Math.PI * a * a)).Within(0.5).Percent
        );
    }

    [Test]
    public void AnOffsetColumnTiltsItsPadAndFarEnoughLiftsItsEdge()
    {
        var results = new Sketch().Post(0.7, 0, "C").Footing(-1, -1, 1, 1, 0.6).Under(Ground.Still, (0.7, 0, 240));
        Assert.That(results.Element("F").Check("soilPressure").Demand, Is.EqualTo(2 * 300 / (3 * 2 * (1 - 0.56))));
        Assert.That(results.Element("F").Check("soilContact").Capacity, Is.EqualTo(100 * 1.5 * (1 - 0.56)));
        Assert.That(results.Element("F").Status, Is.EqualTo(ElementStatus.Fail));
        Assert.That(results.Named("footingHeldRigid"), Is.Not.Empty);
    }

    [Test]
    public void APadOnItsEdgeFailsByItsContactAndNotByAnUnboundedPressure()
    {
        var pad = new Sketch().Post(0.8, 0, "C").Footing(-1, -1, 1, 1, 0.6).Under(Ground.Still, (0.8, 0, 2940)).Element("F");
        Assert.That(pad.Check("soilContact").Capacity, Is.EqualTo(100 * 1.5 * (1 - 0.8 * 2940 / 3000)).Within(0.5).Percent);
        Assert.That(pad.Checks.Select(check => check.Code), Does.Not.Contain("soilPressure"));
        Assert.That(pad.Status, Is.EqualTo(ElementStatus.Fail));
    }

    [Test]
    public void AnOffsetColumnTipsItsPadWithItsMomentAboutTheCentre()
    {
        var results = new Sketch().Post(0.7, 0, "C").Footing(-1, -1, 1, 1, 0.6).Under(Ground.Still, (0.7, 0, 240));
        var check = results.Element("F").Check("overturning");
        Assert.That(new[] { check.Demand, check.Capacity }, Is.EqualTo(new[] { 1.4 * 240 * 0.7, 1.4 * 240 + 60 }).Within(1e-6));
    }

    [TestCase(30)]
    [TestCase(42.85)]
    public void APullTipsAPadByNoMoreAsItNearsThePadsWeight(double pull)
    {
        var results = new Sketch().Post(0.5, 0, "C").Footing(-1, -1, 1, 1, 0.6).Under(Ground.Still, (0.5, 0, -pull));
        var check = results.Element("F").Check("overturning");
        Assert.That(new[] { check.Demand, check.Capacity }, Is.EqualTo(new[] { 1.4 * pull * 1.5, 60 }).Within(1e-6));
    }

    [Test]
    public void APadThatTheWindPullsUpFails()
    {
        var settings = Sketch.Plain with
        {
            Loads = new()
            {
                SelfWeight = false,
                Dead = 1,
                Live = 0,
            },
            Wind = Sketch.Plain.Wind with { BasicSpeed = 60 },
        };
        var results = Sketch.Frame([0, 2], [0, 6], 3).Footing(-0.4, -0.4, 0.4, 0.4, 0.3).Under(settings);
        var pulled = results
            .Foundations.Supports.Single(support => support.FootingId == "F")
            .Reactions.Where(one => one.Combination.StartsWith("ULS", StringComparison.Ordinal))
            .Min(one => one.N);
        var uplift = results.Element("F").Check("uplift");
        Assert.That(new[] { uplift.Demand, uplift.Capacity }, Is.EqualTo(new[] { -pulled, 25 * 0.64 * 0.3 }));
        Assert.That(results.Element("F").Status, Is.EqualTo(ElementStatus.Fail));
    }

    [Test]
    public void WithNoSoilDataAFailureIsSaidToRestOnAnAssumption()
    {
        var results = Pad(2, 0.6).Under(Ground.Still with { Foundations = new() }, (0, 0, 800));
        Assert.That(results.Element("F").Utilisation, Is.EqualTo((800 / 4.0 + 15) / 150).Within(1e-6));
        Assert.That(results.Element("F").GoverningText, Does.Contain("assumed 150"));
        Assert.That(results.Named("soilPressureAssumed"), Is.EqualTo(new[] { "F" }));
        Assert.That(results.Assumptions.Single(assumption => assumption.Key == "foundations.allowablePressure").Value, Is.EqualTo("150"));
    }

    [Test]
    public void AFootingUnderAWallAndAColumnBendsBetweenThem()
    {
        var sketch = new Sketch().Post(1, 0, "C").Wall(4.4, 0, 5.6, 0, 0, 3, "W").Slab(Sketch.Rectangle(4.4, -0.5, 5.6, 0.5), 3, 0.3);
        var footing = sketch.Footing(0, -0.75, 6, 0.75, 0.6).Under(Ground.Still, (1, 0, 600), (4.4, 0, 300), (5.6, 0, 300)).Element("F");

        // Half way between them: 840 kN at 2 m, less the soil's 280 kN/m over 3 m.
        Assert.That(footing.Check("footingTop").Step("Md"), Is.EqualTo(840 * 2 - 280 * 9 / 2).Within(1).Percent);
    }

    [Test]
    public void ASteppedFootingBearsOnItsLowestStep()
    {
        var results = Pad(1, 0.3)
            .Footing(-1, -1, 1, 1, 0.3, "step", -0.3)
            .Footing(-1.1, -1.1, 1.1, 1.1, 0.05, "blinding", -0.6)
            .Under(Ground.Still, (0, 0, 800));
        Assert.That(results.Element("F").Check("soilPressure").Demand, Is.EqualTo(215.0));
        Assert.That(results.Element("step").Utilisation, Is.EqualTo(results.Element("F").Utilisation));
        Assert.That(results.Element("blinding").Governing, Is.EqualTo("underAFooting"));
    }

    [Test]
    public void APileCapHasBlevotsTieAndItsPilesAreNotChecked()
    {
        var cap = new Sketch()
            .Post(0, 0, "C")
            .Footing(-0.9, -0.35, 0.9, 0.35, 0.75)
            .Footing(-0.75, -0.15, -0.45, 0.15, 8, "P1", -0.7)
            .Footing(0.45, -0.15, 0.75, 0.15, 8, "P2", -0.7)
            .Under(Ground.Still, (0, 0, 1000));

        // N (2e − a)/(8d), and about 0.4 % more for the cap's own weight.
        Assert.That(cap.Element("F").Check("footingTie").Step("Ft"), Is.EqualTo(1400 * (2 * 1.2 - 0.4) / (8 * 0.7)).Within(1).Percent);
        Assert.That(
            cap.Element("F").Detailing.Single(step => step.Symbol == "Pk,max").Value,
            Is.EqualTo((1000 + 25 * 1.8 * 0.7 * 0.75) / 2)
        );
        Assert.That(
            cap.Element("P1"),
            Has.Property("Status").EqualTo(ElementStatus.NotChecked).And.Property("Governing").EqualTo("pileNotChecked")
        );
    }

    [Test]
    public void AFootingThatCarriesNoFrameSaysSo()
    {
        var results = Pad(2, 0.6)
            .Footing(5, 0, 8, 0.5, 0.2, "spare")
            .Add(
                new Wall
                {
                    Id = "brick",
                    Material = "brick",
                    Start = new(5, 0.25),
                    End = new(8, 0.25),
                    Base = 0,
                    Top = 2,
                    Thickness = 0.2,
                }
            )
            .Under(Ground.Still, (0, 0, 100));
        Assert.That(results.Named("footingCarriesNoFrame"), Is.EqualTo(new[] { "spare" }));
        Assert.That(results.Element("spare").Check("soilPressure").Demand, Is.EqualTo(25 * 0.2 + 10 * 0.2 * 2 / 0.5));
    }

    [Test]
    public void WhereNoFootingIsDrawnPadsAreSizedAndOverlapsNamed()
    {
        var results = new Sketch()
            .Post(0, 0, "A")
            .Post(2, 0, "B")
            .Post(9, 0, "C")
            .Under(Ground.Still, (0, 0, 1200), (2, 0, 900), (9, 0, 10));
        var needed = results.Foundations.Needed;

        // √(1.1 N/250) is 2.298 and 1.990 m; the lightest takes the least side.
        Assert.That(needed.Select(pad => pad.Width), Is.EqualTo(new[] { 2.3, 2.0, 0.6 }));
        Assert.That(needed[0].Thickness, Is.EqualTo(0.65));
        Assert.That(needed.Select(pad => string.Join(' ', pad.Overlaps)), Is.EqualTo(new[] { "B", "A", "" }));
        Assert.That(results.Named("padsWouldOverlap"), Is.EqualTo(new[] { "A", "B" }));
    }

    [Test]
    public void ReactionsBalanceTheWindAndItsMoment()
    {
        var results = FrameOnPads().Under(Sketch.Plain);
        var wind = results
            .Foundations.Supports.Select(support => (support.Position.X, Load: support.Reactions.Single(one => one.Combination == "Wx")))
            .ToList();
        Assert.That(wind.Sum(one => one.Load.Hx), Is.EqualTo(results.Wind.X.BaseShear));
        Assert.That(wind.Sum(one => one.Load.My + one.Load.N * one.X), Is.EqualTo(results.Wind.X.BaseMoment).Within(0.05));
        Assert.That(
            results.Foundations.Supports[0].Reactions.Select(one => one.Combination),
            Is.SupersetOf(results.Combinations.Where(one => one.Ultimate).Select(one => one.Name))
        );
    }

    [Test]
    public void OverstrengthRaisesOnlyTheSeismicPart()
    {
        double[] Range(double? overstrength) =>
            [
                .. FrameOnPads()
                    .Under(Shaken with { Foundations = new() { Overstrength = overstrength } })
                    .Foundations.Supports[0]
                    .Reactions.Where(one => one.Combination.StartsWith("SEIS", StringComparison.Ordinal))
                    .Take(2)
                    .Select(one => one.N),
            ];
        var (plain, raised) = (Range(1), Range(null));
        Assert.That(raised[0] + raised[1], Is.EqualTo(plain[0] + plain[1]));
        Assert.That(raised[0] - raised[1], Is.EqualTo(1.4 * (plain[0] - plain[1])).And.Not.Zero);
    }

    [Test]
    public void TieBeamsTakeTheForceAndTheLeastSizesOfEurocode8()
    {
        var results = FrameOnPads().Beam(0, 0, 5, 0, 0.5, id: "beam").Footing(1, 4.85, 4, 5.15, 0.4, "tie").Under(Shaken);
        Assert.That(results.Element("beam").Check("tieBeamWidth").Utilisation, Is.EqualTo(0.25 / 0.2));
        Assert.That(results.Element("beam").Checks.Select(check => check.Code), Does.Contain("beamSagging"));
        var force = results.Element("tie").Check("tieBeamForce");

        // With no type of action given both are taken, and on ground C type 2 has the greater S.
        Assert.That(force.Demand / force.Step("Nd,mean"), Is.EqualTo(0.4 * 0.2 * 1.5).Within(1e-6));
        Assert.That(results.Element("tie").Status, Is.EqualTo(ElementStatus.Pass));
    }

    [TestCase("revit2024-duplex", 30)]
    [TestCase("revit2022-frame-walls", 36)]
    [Category(Repository.SharedCategory)]
    public void EveryFootingOfARealExportHasAUtilisationAndReactionsSumToTheLoads(string name, int footings)
    {
        var results = StabilityCheck.Run(IfcFile.Read(Repository.Shared($"ifc/{name}.ifc"))).Results;
        Assert.That(
            results.Elements.Where(element => element.Kind == ElementKind.Footing).Select(element => element.Utilisation),
            Has.Exactly(footings).Items.And.All.GreaterThan(0)
        );
        Assert.That(
            results.Reactions("G1").Concat(results.Reactions("G2")).Sum(one => one.N),
            Is.EqualTo(results.Model.DeadLoad).Within(0.1)
        );
        Assert.That(results.Reactions("Q(office)").Sum(one => one.N), Is.EqualTo(results.Model.LiveLoad).Within(0.1));
    }
}
