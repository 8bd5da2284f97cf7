using RevitFrameStability.Codes.En1992;

namespace RevitFrameStability.Codes.Tests.En1992;

public class GlobalEffectsTests
{
    [TestCase(3, 1, 1.0 / 200)]
    [TestCase(6.25, 1, 0.8 / 200)]
    [TestCase(30, 8, 0.5 / 200)]
    public void TheLeanFallsWithHeightAndWithTheNumberOfMembers(double height, int members, double angle) =>
        Assert.That(GlobalImperfection.Angle(height, members), Is.EqualTo(angle).Within(1e-12));

    /// <summary>Annex H: a cantilever under its own weight buckles at 7.8 EI/L². Expression 5.18 has k1 = 0.31.</summary>
    [Test]
    public void CrackedBracingMeetsTheLoadLimitOfTheStandard() =>
        Assert.That(GlobalSecondOrder.NegligibleShare * 7.8 * GlobalSecondOrder.CrackedShare, Is.EqualTo(0.31).Within(0.005));

    [TestCase(9, true)]
    [TestCase(11, false)]
    [TestCase(100, false)]
    public void EffectsAreIgnoredUpToATenthOfTheBucklingLoad(double increment, bool ignored) =>
        Assert.That(GlobalSecondOrder.MayBeIgnored(GlobalSecondOrder.Magnification(100, increment)), Is.EqualTo(ignored));
}
