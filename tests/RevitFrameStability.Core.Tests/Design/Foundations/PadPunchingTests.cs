using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Design.Foundations;

public class PadPunchingTests
{
    private static ElementResult Pad(Standard standard, double thickness, double load, double? ratio) =>
        new Sketch()
            .Post(0, 0, "C")
            .Footing(-1.2, -1.2, 1.2, 1.2, thickness)
            .Change<Footing>(pad => pad with { Reinforcement = new() { BottomRatio = ratio } })
            .Under(Ground.Still with { Standard = standard, Design = new() { Cover = 0.04 } }, (0, 0, load))
            .Element("F");

    [TestCase(Standard.Eurocode, 0.55, 1.35, 0.12)]
    [TestCase(Standard.Nbr, 0.7, 1.4, 0.13)]
    public void ARigidPadPunchesOnItsWorstPerimeter(Standard standard, double thickness, double loadFactor, double coefficient)
    {
        var pad = Pad(standard, thickness, 3000, 0.004);
        var (d, force) = (thickness - 0.05, loadFactor * 3000);
        var strength = 1000 * coefficient * (1 + Math.Sqrt(0.2 / d)) * Math.Cbrt(100 * 0.004 * thickness / d * 25);
        double Utilisation(double a) =>
            force * (1 - (0.16 + 1.6 * a + Math.PI * a * a) / 5.76) / ((1.6 + 2 * Math.PI * a) * d) / (strength * 2 * d / a);
        Assert.That(pad.Checks.Select(check => check.Code), Does.Contain("footingTie"));
        var worst = Enumerable.Range(1, 100).Max(i => Utilisation(i / 100.0));
        Assert.That(pad.Check("punching").Utilisation, Is.EqualTo(worst).Within(1).Percent);
    }

    [TestCase(Standard.Eurocode, 1800)]
    [TestCase(Standard.Nbr, 1500)]
    public void TheSteelRequiredIsJustEnoughForPunching(Standard standard, double load)
    {
        var required = Pad(standard, 0.45, load, null).RequiredSteel.Max(steel => steel.Area.Value);
        var stated = Pad(standard, 0.45, load, required / 1e4 / 0.45);
        var shear = stated.Checks.Where(check => check.Code is "punching" or "shearWithoutLinks");
        Assert.That(shear.Max(check => check.Utilisation), Is.EqualTo(1).Within(1e-4));
    }

    [Test]
    public void AFootingThatIsAllButFlushWithItsWallDoesNotCrush()
    {
        var sketch = new Sketch().Wall(0, 0, 4, 0, 0, 3).Slab(Sketch.Rectangle(0, -0.5, 4, 0.5), 3).Footing(0, -0.1, 4.05, 0.1, 0.3);
        var strut = sketch.Under(Ground.Still, (2, 0, 400)).Element("F").Check("footingStrut");

        // Only the soil under the last 5 cm loads the one face.
        Assert.That(strut.Step("Nd"), Is.EqualTo(1.4 * 400 * 0.05 / 4.05).Within(1).Percent);
        Assert.That(strut.Utilisation, Is.LessThan(0.1));
    }

    [TestCase(0)]
    [TestCase(0.1)]
    [TestCase(0.11)]
    public void ARaftFlushWithItsWallsDoesNotCrush(double rim)
    {
        var raft = new Sketch()
            .Wall(0, 0, 6, 0, 0, 3)
            .Wall(6, 0, 6, 6, 0, 3)
            .Wall(6, 6, 0, 6, 0, 3)
            .Wall(0, 6, 0, 0, 0, 3)
            .Slab(Sketch.Rectangle(0, 0, 6, 6), 3)
            .Footing(-rim, -rim, 6 + rim, 6 + rim, 0.4)
            .Under(Ground.Still with { Loads = Ground.Still.Loads with { Dead = 30 } })
            .Element("F");

        // The mean pressure on the 5.8 m square between the walls, over their inner faces.
        var stress = 1.4 * 30 * 36 / Math.Pow(6 + 2 * rim, 2) * 5.8 / 4 / 0.35;
        Assert.That(raft.Check("footingStrut").Demand, Is.LessThan(1.1 * stress / 1000));
        Assert.That(raft.Status, Is.EqualTo(ElementStatus.Pass));
    }
}
