using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Design.Foundations;

[DefaultFloatingPointTolerance(0.01)]
public class FootingLayoutTests
{
    [TestCase(0.5)]
    [TestCase(2.0)]
    public void APedestalHandsItsLoadToThePadUnderIt(double height)
    {
        var results = new Sketch()
            .Post(0, 0, "C")
            .Footing(-0.3, -0.3, 0.3, 0.3, height, "P")
            .Footing(-1, -1, 1, 1, 0.6, top: -height)
            .Under(Ground.Still, (0, 0, 800));
        Assert.That(results.Element("F").Check("soilPressure").Demand, Is.EqualTo(800 / 4.0 + 25 * 0.6));
        Assert.That(results.Named("pedestal"), Is.EqualTo(new[] { "P" }));
    }

    [Test]
    public void TwoBlocksOnOneBaseShareIt()
    {
        var results = new Sketch()
            .Post(1, 0, "A")
            .Post(3, 0, "B")
            .Footing(0.4, -0.6, 1.6, 0.6, 0.3, "PA")
            .Footing(2.4, -0.6, 3.6, 0.6, 0.3, "PB")
            .Footing(0, -1, 4, 1, 0.6, top: -0.3)
            .Under(Ground.Still, (1, 0, 800), (3, 0, 800));
        Assert.That(results.Element("F").Check("soilPressure").Demand, Is.EqualTo(1600 / 8.0 + 25 * 0.6));
    }

    [Test]
    public void AColumnDrawnDownToTheBlindingBearsOnTheFootingRoundIt()
    {
        var results = new Sketch()
            .Post(0, 0, "C")
            .Footing(-1, -1, 1, 1, 0.6, top: 0.6)
            .Footing(-1.1, -1.1, 1.1, 1.1, 0.1, "blinding")
            .Under(Ground.Still, (0, 0, 800));
        Assert.That(results.Element("F").Check("soilPressure").Demand, Is.EqualTo(800 / 4.0 + 25 * 0.6));
        Assert.That(results.Element("blinding").Status, Is.EqualTo(ElementStatus.NotChecked));
    }

    [Test]
    public void ALongSlabUnderWallsIsARaftAndNoStrip()
    {
        var results = new Sketch()
            .Wall(0, 0, 6, 0, 0, 3)
            .Wall(0, 4, 6, 4, 0, 3)
            .Wall(3, 1, 3, 3, 0, 3)
            .Slab(Sketch.Rectangle(0, 0, 6, 4), 3)
            .Footing(-1, -1, 39, 9, 0.2)
            .Under(Ground.Still, (3, 2, 100));
        Assert.That(results.Named("raftOnElasticSoil"), Is.EqualTo(new[] { "F" }));
    }

    [Test]
    public void AColumnOnTheOtherLegOfAStripMakesItARaft()
    {
        var sketch = new Sketch()
            .Wall(0, 0, 10, 0, 0, 3)
            .Slab(Sketch.Rectangle(0, -0.5, 10, 0.5), 3)
            .Post(0, 15, "C")
            .Add(
                new Footing
                {
                    Id = "F",
                    Top = 0,
                    Thickness = 0.3,
                    Outline = [new(-1, -1), new(11, -1), new(11, 1), new(1, 1), new(1, 20), new(-1, 20)],
                }
            );
        var results = sketch.Under(Ground.Still, (0, 15, 600), (5, 0, 600));
        Assert.That(results.Named("raftOnElasticSoil"), Is.EqualTo(new[] { "F" }));
        Assert.That(results.Element("F").Checks.Select(check => check.Code), Does.Contain("punching"));
    }

    [Test]
    public void AWallThatEndsOnAStripHasNoStretchOfItsOwn()
    {
        var sketch = new Sketch()
            .Wall(0, 0, 10, 0, 0, 3)
            .Wall(0, 6, 10, 6, 0, 3)
            .Wall(0, 0, 0, 6, 0, 3)
            .Wall(10, 0, 10, 6, 0, 3)
            .Slab(Sketch.Rectangle(0, 0, 10, 6), 3)
            .Footing(-0.6, -0.6, 10.6, 0.6, 0.4)
            .Footing(-0.6, 5.4, 10.6, 6.6, 0.4, "F2")
            .Footing(-0.6, 0.6, 0.6, 5.4, 0.4, "F3")
            .Footing(9.4, 0.6, 10.6, 5.4, 0.4, "F4");
        var strip = sketch.Under(Ground.Still with { Loads = Ground.Still.Loads with { SelfWeight = true } }).Element("F");
        Assert.That(strip.Check("soilPressure").Step("A"), Is.EqualTo(11.2 * 1.2));
        Assert.That(strip.Status, Is.EqualTo(ElementStatus.Pass));
    }
}
