using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Design.Foundations;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Design.Stairs;

[DefaultFloatingPointTolerance(0.02)]
public class StairAssessmentTests
{
    private static readonly CheckSettings Eurocode = Sketch.Plain with
    {
        Standard = Standard.Eurocode,
        Wind = new() { BasicSpeed = 25 },
        Loads = new() { Dead = 1.5, Live = 3 },
    };

    /// <summary>A flight of ten steps of 0.175 by 0.25 m up to a landing of 1.2 m, whose far edge lies on a beam.</summary>
    private static Sketch Stair(bool withBeam = true)
    {
        var sketch = Sketch
            .Frame([0, 3.7], [0, 4], 1)
            .Add(
                new StairFlight
                {
                    Id = "flight",
                    Start = new(0, 2, 0),
                    End = new(2.5, 2, 1.75),
                    Width = 1.2,
                    Thickness = 0.18,
                    Riser = 0.175,
                }
            )
            .Add(
                new Slab
                {
                    Id = "landing",
                    Use = SlabUse.Landing,
                    Top = 1.75,
                    Thickness = 0.18,
                    Outline = Sketch.Rectangle(2.5, 1.4, 3.7, 2.6),
                }
            );
        return withBeam ? sketch.Beam(3.7, 0, 3.7, 4, 1.75) : sketch;
    }

    [Test]
    public void LoadsMatchThePublishedStair()
    {
        var (results, reference) = (Stair().Under(Eurocode), ReferenceCase.Load("eurocode", "stair-loads"));
        var flight = results.Element("flight").Check("stripBending");
        reference.Expect("slope_deg", flight.Step("α"));
        reference.Expect("g_flight_kN_m2", flight.Step("g"));
        reference.Expect("pd_flight_kN_m2", flight.Step("pd"));
        reference.Expect("pd_landing_kN_m2", results.Element("landing").Check("stripBending").Step("pd"));
    }

    [Test]
    public void AFlightAndItsLandingSpanTogether()
    {
        var results = Stair().Under(Eurocode);
        var reaction = (16.8936 * 2.5 * 2.45 + 12.6 * 1.2 * 0.6) / 3.7;
        Assert.That(results.Element("flight").Check("stripBending").Demand, Is.EqualTo(reaction * reaction / (2 * 16.8936)));
        Assert.That(results.Element("flight").Check("shearWithoutLinks").Demand, Is.EqualTo(reaction * Math.Cos(Math.Atan(0.7))));
        Assert.That(results.Element("landing").Check("stripBending").Demand, Is.EqualTo(reaction * 2.5 - 16.8936 * 2.5 * 2.5 / 2));
        Assert.That(results.Element("flight").Status, Is.EqualTo(ElementStatus.Pass));
        Assert.That(results.Named("stripSupportAssumed"), Is.Empty);
    }

    [Test]
    public void ABeamUnderTheJointEndsTheSpan() =>
        Assert.That(
            Stair()
                .Beam(2.5, 0, 2.5, 4, 1.75)
                .Column(2.5, 0, 0, 1.75)
                .Column(2.5, 4, 0, 1.75)
                .Under(Eurocode)
                .Element("flight")
                .Check("stripBending")
                .Demand,
            Is.EqualTo(16.8936 * 2.5 * 2.5 / 8)
        );

    [Test]
    public void ALandingOnNothingIsAFinding() =>
        Assert.That(Stair(withBeam: false).Under(Eurocode).Named("stripSupportAssumed"), Is.EquivalentTo(new[] { "flight", "landing" }));

    [Test]
    public void AThinTreadOfUnknownMaterialIsNotCheckedAndSaysWhy()
    {
        var flight = Stair()
            .Change<StairFlight>(tread => tread with { Material = "unknown", Thickness = 0.05 })
            .Under(Eurocode)
            .Element("flight");
        Assert.That((flight.Status, flight.Governing), Is.EqualTo((ElementStatus.WeightOnly, "stripNotConcrete")));
    }

    [Test]
    public void LooseStepsGiveTheirLoadsAndAreNotChecked()
    {
        var cast = Stair().Under(Eurocode);
        var loose = Stair().Change<StairFlight>(steps => steps with { LooseSteps = true }).Under(Eurocode);
        var flight = loose.Element("flight");
        Assert.That((flight.Status, flight.Governing), Is.EqualTo((ElementStatus.WeightOnly, "stepsAreLoose")));
        Assert.That((loose.Model.DeadLoad, loose.Model.LiveLoad), Is.EqualTo((cast.Model.DeadLoad, cast.Model.LiveLoad)));
    }

    [Test]
    public void ASlopingRoofSpansBetweenItsBeams()
    {
        var roof = new Slab
        {
            Id = "roof",
            Use = SlabUse.Roof,
            Top = 6,
            Thickness = 0.15,
            Slope = new(0.25, 0),
            Outline = Sketch.Rectangle(0, 0, 4, 6),
        };
        var sketch = Sketch
            .Frame([0, 4], [0, 6], 1)
            .Column(0, 0, 3, 6)
            .Column(0, 6, 3, 6)
            .Column(4, 0, 3, 7)
            .Column(4, 6, 3, 7)
            .Beam(0, 0, 0, 6, 6, depth: 2)
            .Beam(4, 0, 4, 6, 7, depth: 2)
            .Change<Column>(column => column with { Section = Section.Rectangle(0.1, 0.6) })
            .Add(roof);
        var design = 1.35 * (1.5 + 25 * 0.15 * Math.Sqrt(1 + 0.25 * 0.25)) + 1.5 * 3;
        var hinged = Eurocode with { Stiffness = Eurocode.Stiffness with { BeamTorsion = 0 } };

        // Near the free edges of a one-way plate the moment is a few per cent over a beam's.
        Assert.That(sketch.Under(hinged).Element("roof").Check("slabSagging").Demand, Is.EqualTo(design * 16 / 8).Within(6).Percent);
    }

    [Test]
    public void AFlightBracesOnlyWhenAsked()
    {
        var flight = new StairFlight
        {
            Id = "flight",
            Start = new(0, 0, 3),
            End = new(5, 0, 6),
            Width = 1,
            Thickness = 0.2,
        };
        var settings = Sketch.Plain with
        {
            Loads = new()
            {
                SelfWeight = false,
                Dead = 5,
                Live = 3,
            },
        };
        CheckResults Run(bool braces) =>
            Sketch.Frame([0, 5], [0, 4], 2).Add(flight).Under(settings with { Model = settings.Model with { StairsBrace = braces } });
        var (bare, unasked, asked) = (Sketch.Frame([0, 5], [0, 4], 2).Under(settings), Run(false), Run(true));
        Assert.That(unasked.Storeys[1].X.Drift, Is.EqualTo(bare.Storeys[1].X.Drift).Within(1e-9));
        Assert.That(asked.Stability.X.ServiceSway, Is.LessThan(0.8 * bare.Stability.X.ServiceSway));
        Assert.That(asked.Model.DeadLoad, Is.EqualTo(unasked.Model.DeadLoad));
        Assert.That(asked.Element("flight").Check("flightBracing").Step("nd"), Is.Not.Zero);
    }
}
