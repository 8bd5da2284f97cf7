using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;
using static RevitFrameStability.Core.Tests.Design.Members.SampleMembers;
using static RevitFrameStability.Core.Tests.Design.Members.SmallBuildings;

namespace RevitFrameStability.Core.Tests.Design.Members;

public class BeamDetailingTests
{
    private const double Fyd = 500_000 / 1.15;

    [Test]
    public void EightBarsInANarrowWebLieInFourLayers()
    {
        // Two 16 mm bars fit in 14 − 2 · 3.13 cm. The layers are 36 mm apart, so the centroid is 54 mm inside the first.
        var settings = Nbr with { Design = new() { Cover = 0.025, BarDiameter = 0.016 } };
        var beam = Beam(0.14, 0.45, 6, 20) with { Reinforcement = new() { BottomRatio = 16.08 / 630, TopRatio = 0.002 } };
        Assert.That(beam.Checked(settings).Of("beamSagging").Step("d"), Is.EqualTo(0.45 - 0.0393 - 0.054).Within(1e-9));
    }

    [TestCase(Standard.Nbr, 5)]
    [TestCase(Standard.Eurocode, 6)]
    public void SteelInTooManyLayersDoesNotFit(Standard standard, int bars)
    {
        // Three layers of two 12.5 mm bars fit within 15 cm of the face. Under NBR 6118 they are 32.5 mm apart, so the sixth bar
        // would take the centroid more than a tenth of the depth from the first layer.
        var settings = Under(standard) with { Design = new() { Cover = 0.03, BarDiameter = 0.0125 } };
        var beam = Beam(0.14, 0.3, 3, 5) with { Reinforcement = new() { BottomRatio = 0.025, TopRatio = 0.002 } };
        Assert.That(beam.Checked(settings).Of("barsFit").Utilisation, Is.EqualTo(10.5 / (bars * 1.2272)).Within(0.001));
    }

    [TestCase(3, true)]
    [TestCase(7, false)]
    public void ARowOfDrawnBarsMustFitAcrossTheWeb(int count, bool fits)
    {
        double[] xs = [.. Enumerable.Range(0, count).Select(i => -0.055 + 0.11 * i / (count - 1))];
        var beam = Beam(0.2, 0.5, 6, 12) with { Reinforcement = Bars(0.016, xs, [-0.2]) };
        Assert.That(beam.Checked(Nbr).Of("barsFit").Utilisation <= 1, Is.EqualTo(fits));
    }

    [TestCase(Standard.Nbr, 0.6 * 355.7)]
    [TestCase(Standard.Eurocode, 0.75 * 359)]
    public void LinksMustBeCloserThanTheDepth(Standard standard, double limit)
    {
        var beam = Beam(0.2, 0.4, 4, 15) with { Reinforcement = new() { Links = new() { Diameter = 0.01, Spacing = 0.45 } } };
        var governing = beam.Checked(Under(standard)).Checks[0];
        Assert.That(governing.Code, Is.EqualTo("linkSpacing"));
        Assert.That(governing.Capacity, Is.EqualTo(limit).Within(1e-6));
    }

    [TestCase(Standard.Nbr, 1)]
    [TestCase(Standard.Eurocode, 2.5)]
    public void TorsionAsksForHalfItsLongitudinalSteelAtEachFace(Standard standard, double cotTheta)
    {
        // The tube of 30 × 60 cm has walls of 10 cm, and a mid-line of 20 × 50 cm.
        var beam = Beam(0.3, 0.6, 6, 0).WithForces(at => at with { T = 40 }) with { HasEquilibriumTorsion = true };
        var atFortyFive = 1e4 * 40 * 0.7 / (0.1 * Fyd);
        var unknown = beam.Checked(Under(standard));
        Assert.That(new[] { unknown.Steel("top"), unknown.Steel("bottom") }, Is.All.EqualTo(cotTheta * atFortyFive / 2).Within(2).Percent);

        var built = beam with { Reinforcement = new() { Ratio = 4 / 1800.0 } };
        Assert.That(built.Checked(Under(standard)).Of("torsionSteel").Utilisation, Is.EqualTo(atFortyFive / 4).Within(1e-6));
    }

    [Test]
    public void TorsionThatCrushesALongStretchIsNotShed([Values] Standard standard)
    {
        var log = new WordedLog();
        var result = Beam(0.2, 0.5, 6, 10).WithForces(at => at with { T = 60 }).Checked(Under(standard), log);
        Assert.That((result.Checks[0].Code, result.Utilisation > 1), Is.EqualTo(("shearTorsion", true)));
        Assert.That(log.Findings.Single().Code, Is.EqualTo("torsionNotShed"));
    }

    [Test]
    public void AStubShedsItsTorsion([Values] Standard standard)
    {
        var log = new WordedLog();
        var beam = Beam(0.2, 0.5, 6, 10).WithForces(at => at with { T = at.Vz > 20 ? 60 : -5 });
        Assert.That(beam.Checked(Under(standard), log).Utilisation, Is.LessThan(0.3));
        Assert.That(log.Findings.Single().Code, Is.EqualTo("torsionShed"));
    }

    [TestCase(0.8, true)]
    [TestCase(1.3, false)]
    public void BarsMustRunOnPastWhereTheyAreNeeded(double cut, bool passes)
    {
        // Two of four 16 mm bars stop. The other two resist 75.2 kN·m.
        // At 1.55 m the moment is 89.7 kN·m, and a bar that starts at 1.3 m has not begun a shift of d before that.
        var (through, inner) = (Bars(0.016, [-0.1, 0.1], [-0.2]), Bars(0.016, [-0.03, 0.03], [-0.2]));
        var bars = through with { Bars = [.. through.Bars, .. inner.Bars.Select(bar => bar with { From = cut, To = 6 - cut })] };
        var check = (Beam(0.3, 0.5, 6, 26) with { Reinforcement = bars }).Checked(Nbr).Of("beamSagging");
        Assert.That(check.Step("al"), Is.EqualTo(0.45).Within(1e-9));
        Assert.That(check.Utilisation, passes ? Is.LessThan(1) : Is.EqualTo(89.67 / 75.2).Within(2).Percent);
    }

    [Test]
    public void ASlimGirderWithNothingToHoldItBucklesSideways([Values] Standard standard)
    {
        // Iz = h b³/12 and J = 0.3138 h b³.
        var check = (Beam(0.13, 1.4, 14, 25) with { UnbracedLength = 14 }).Checked(Under(standard)).Of("lateralBuckling");
        var modulus = standard == Standard.Nbr ? 24.15e6 : 31.476e6;
        var critical = Math.PI / 14 * modulus / 4 * 1.4 * Math.Pow(0.13, 3) * Math.Sqrt(0.3138 / 12 / 2.4);
        Assert.That(check.Capacity, Is.EqualTo(critical / 2).Within(1).Percent);
        Assert.That(check.Utilisation, Is.GreaterThan(1));
    }

    [Test]
    public void ASlabOrCrossBeamsHoldAGirderSideways()
    {
        var frame = Grid([0, 4], [0, 12], 0.15, 1);
        var settings = Plain() with { Loads = new() { Dead = 1, Live = 0 } };
        Assert.That(Run(settings, frame).Of("Y4", "lateralBuckling").Step("l0"), Is.EqualTo(12).Within(1e-6));
        Assert.That(Run(settings, [.. frame, Girder("T", 0, 5, 4, 5)]).Of("Y4", "lateralBuckling").Step("l0"), Is.EqualTo(7).Within(1e-6));
        var held = Run(settings, [.. frame, Deck(0, 0, 4, 12)]).Element("Y4");
        Assert.That(held.Checks.Select(check => check.Code), Does.Not.Contain("lateralBuckling"));
    }

    [Test]
    public void ABeamUnderTwelveCentimetresBreaksTheBrazilianRule()
    {
        Assert.That(Beam(0.1, 0.4, 3, 5).Checked(Nbr).Checks[0].Code, Is.EqualTo("beamLeastWidth"));
        Assert.That(Beam(0.1, 0.4, 3, 5).Checked(Ec).Utilisation, Is.LessThan(1));
    }
}
