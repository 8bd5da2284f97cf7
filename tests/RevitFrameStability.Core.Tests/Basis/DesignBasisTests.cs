using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Tests.Basis;

public class DesignBasisTests
{
    [Test]
    public void ADefaultIsListedOnceAndOnlyWhenItIsUsed()
    {
        var basis = new DesignBasis(new() { Design = new() { BarDiameter = 0.02 } }, new());
        Assert.That(basis.Log.Defaults, Is.Empty);

        Assert.That((basis.Bar, basis.FykMpa, basis.FykMpa), Is.EqualTo((0.02, 500.0, 500.0)));
        Assert.That(basis.Log.Defaults.Select(applied => applied.Key), Is.EqualTo(new[] { "design.fyk" }));
    }

    /// <summary>γc is 1.4 in NBR 6118 table 12.1, and 1.5 in EN 1992-1-1 table 2.1N.</summary>
    [TestCase(Standard.Nbr, 1.4, "NBR 6118")]
    [TestCase(Standard.Eurocode, 1.5, "EN 1992")]
    public void TheStandardPicksTheFactorsAndTheClauses(Standard standard, double gammaC, string title)
    {
        var basis = new DesignBasis(new() { Standard = standard }, new());

        Assert.That(basis.Strengths(30).Fcd, Is.EqualTo(30_000 / gammaC).Within(1e-6));
        Assert.That(basis.ClauseOf(CheckKind.Punching), Does.StartWith(title));
    }
}
