using RevitFrameStability.Codes.En1991;

namespace RevitFrameStability.Codes.Tests.En1991;

public class WindTests
{
    // The exposure factors of figure 4.2.
    [TestCase("0", 10, 2.98)]
    [TestCase("II", 10, 2.35)]
    [TestCase("III", 10, 1.71)]
    [TestCase("IV", 5, 1.18)]
    [TestCase("II", 100, 3.99)]
    public void PeakPressureFollowsTheExposureChart(string terrain, double height, double exposure)
    {
        var site = new WindSite(40, NationalActions.Recommended.Terrains[terrain]);

        Assert.That(site.PeakPressure(height), Is.EqualTo(exposure).Within(0.02));
    }

    [Test]
    public void PortuguesePressureIsConstantBelowTheNationalMinimumHeight()
    {
        var site = new WindSite(NationalActions.Portugal.WindZones["A"], NationalActions.Portugal.Terrains["III"]);

        Assert.That(site.PeakPressure(3), Is.EqualTo(site.PeakPressure(8)).And.LessThan(site.PeakPressure(8.1)));
    }

    [TestCase(5, 20, 30, 20)]
    [TestCase(5, 50, 30, 30)]
    [TestCase(25, 50, 30, 50)]
    [TestCase(45, 100, 30, 45)]
    public void TheWindwardWallIsLoadedInBands(double level, double height, double width, double reference) =>
        Assert.That(WindCoefficients.ReferenceHeight(level, height, width), Is.EqualTo(reference));

    [Test]
    public void CoefficientsOfACube()
    {
        Assert.That(WindCoefficients.NetPressure(50, 50), Is.EqualTo(1.3 * 0.85).Within(1e-12));
        Assert.That(WindCoefficients.Force(50, 50, 50), Is.EqualTo(2.1 * (0.6 + 0.1 * Math.Log10(1.4))).Within(1e-12));
    }

    [Test]
    public void AFlexibleTowerHasALargerStructuralFactorThanAStiffOne()
    {
        var site = new WindSite(28, NationalActions.Recommended.Terrains["II"]);

        // Annex D charts multistorey concrete buildings between 0.85 and 1.05.
        Assert.That(StructuralFactor.Of(site, 60, 30, StructuralFactor.EstimatedFrequency(60), 0.1), Is.InRange(0.85, 1.0));
        Assert.That(StructuralFactor.Of(site, 60, 30, 0.2, 0.1), Is.GreaterThan(1));
    }

    /// <summary>Steel Buildings in Europe, Multi-Storey Steel Buildings, part 3, appendix A. It prints δa to one figure.</summary>
    [Test]
    public void TheDampingOfTheAirOfAPublishedBuilding()
    {
        var site = new WindSite(26, NationalActions.Recommended.Terrains["III"]);

        Assert.That(StructuralFactor.AirDecrement(site, 35, 10, 0.9, 3.1, 150), Is.EqualTo(0.0003).Within(0.00005));
    }
}
