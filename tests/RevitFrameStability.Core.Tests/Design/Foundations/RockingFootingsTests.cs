using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Design.Foundations;

public class RockingFootingsTests
{
    private const double Load = 500,
        Span = 5,
        Offset = 0.4;

    /// <summary>A column at the edge of a pad of 1.2 × 2 m, and another in the middle of its own.</summary>
    private static Sketch Boundary() =>
        new Sketch().Post(0, 0, "C").Post(Span, 0, "D").Footing(-0.2, -1, 1, 1, 0.8).Footing(4.3, -0.7, 5.7, 0.7, 0.8, "inner");

    [TestCase(Standard.Nbr, 1.4)]
    [TestCase(Standard.Eurocode, 1.35)]
    [TestCase(Standard.Nbr, 1.4, 0.9, 4.4)]
    public void AStrapTakesTheMomentOfTheOffset(Standard standard, double factor, double from = 0, double to = Span)
    {
        var results = Boundary()
            .Beam(from, 0, to, 0, 0, 1.2, "strap")
            .Under(Ground.Still with { Standard = standard }, (0, 0, Load), (Span, 0, Load));

        // The hand method has pins where the soil keeps about 1 % of the moment.
        var reaction = Load * Span / (Span - Offset);
        var pressure = results.Element("F").Check("soilPressure");
        Assert.That(pressure.Step("N"), Is.EqualTo(reaction + 25 * 2.4 * 0.8).Within(1).Percent);
        Assert.That(pressure.Demand, Is.EqualTo(reaction / 2.4 + 25 * 0.8).Within(4).Percent);
        Assert.That(results.Element("strap").Check("beamHogging").Demand / (factor * Load * Offset), Is.InRange(0.8, 1.1));
        Assert.That(results.Named("footingStrapped"), Is.EquivalentTo(new[] { "F", "inner", "strap" }));
    }

    [Test]
    public void WithNoStrapThePadKeepsTheMoment() =>
        Assert.That(Boundary().Under(Ground.Still, (0, 0, Load), (Span, 0, Load)).Element("F").Status, Is.EqualTo(ElementStatus.Fail));

    [Test]
    public void ATieBetweenCentredPadsLeavesThemFixed()
    {
        var sketch = new Sketch().Post(0, 0, "C").Post(Span, 0, "D").Footing(-1, -1, 1, 1, 0.6).Footing(4, -1, 6, 1, 0.6, "other");
        Assert.That(sketch.Beam(0, 0, Span, 0, 0).Under(Ground.Still, (0, 0, Load)).Named("footingStrapped"), Is.Empty);
    }

    [Test]
    public void AStiffTieTakesTheMomentFromSmallCentredPads()
    {
        var sketch = new Sketch()
            .Column(0, 0, 0, 3)
            .Column(Span, 0, 0, 3)
            .Slab(Sketch.Rectangle(0, -0.5, Span, 0.5), 3)
            .Beam(0, 0, Span, 0, 0, 0.8)
            .Footing(-0.5, -0.5, 0.5, 0.5, 0.8)
            .Footing(4.5, -0.5, 5.5, 0.5, 0.8, "other");
        var results = sketch.Under(Sketch.Plain);

        // Each end of the beam resists with 6EI/L, and each pad with k·I.
        var (ofBeam, ofSoil) = (6 * Sketch.Modulus * 0.2 * Math.Pow(0.8, 3) / 12 / Span, 18_000 / 12.0);
        var onPads = results.Reactions("Wx").Sum(one => one.My);
        Assert.That(onPads, Is.EqualTo(results.Wind.X.BaseMoment * ofSoil / (ofSoil + ofBeam)).Within(3).Percent);
    }

    [Test]
    public void ANarrowStripLetsARetainingWallSpanAsIfOnAPin()
    {
        var results = new Sketch()
            .Wall(0, 0, 12, 0, 0, 3, "W")
            .Wall(0, 1, 0, 12, 0, 3)
            .Wall(12, 1, 12, 12, 0, 3)
            .Slab(Sketch.Rectangle(0, 0, 12, 12), 3)
            .Footing(0, -0.2, 12, 0.2, 0.2)
            .Under(
                Ground.Still with
                {
                    Loads = Ground.Still.Loads with { Dead = 0.01 },
                    Model = Ground.Still.Model with { MeshSize = 0.25 },
                    Foundations = new()
                    {
                        RetainingWalls = ["W"],
                        RetainedLevel = 3,
                        Surcharge = 0,
                    },
                }
            );

        // A triangle of 28.5 kPa on the upper 3 m of a span of 3.2 m, whose shear is nil at the depth z.
        var atHead = 28.5 * 3 / 2 * 1.2 / 3.2;
        var z = Math.Sqrt(2 * atHead / 9.5);
        Assert.That(results.Element("W").Check("earthBending").Demand, Is.EqualTo(1.4 * atHead * z * 2 / 3).Within(3).Percent);
    }
}
