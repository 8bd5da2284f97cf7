using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Design.Stability;

public class MainBlocksTests
{
    [TestCase(0.17, "highSway")]
    [TestCase(0.12, "pastCriticalLoad")]
    public void ACanopyLeavesTheHeadlineAloneAndIsNamedByItsElements(double post, string code)
    {
        var alone = Run(Sketch.Frame([0, 5, 10], [0, 4], 4));
        var sketch = Sketch.Frame([0, 5, 10], [0, 4], 4).Column(20, 0, 0, 4, post, post, "post");

        var results = Run(sketch.Slab(Sketch.Rectangle(18.5, -1.5, 21.5, 1.5), 4, id: "canopy"));

        Assert.That(results.Stability.X.GammaZ, Is.EqualTo(alone.Stability.X.GammaZ).Within(1e-9));
        Assert.That(results.Findings.First(finding => finding.Code == code).ElementIds, Is.EquivalentTo((string[])["canopy", "post"]));
    }

    [Test]
    public void OfTwoLikeBlocksTheHeadlineIsTheMoreFlexible()
    {
        var sketch = Sketch.Frame([0, 5, 10], [0, 4], 4).AddFrame([20, 25], [0, 4], 1, 5);

        var results = Run(sketch);

        Assert.That(results.Stability.X.GammaZ, Is.EqualTo(results.Blocks.Single(block => block.Storeys == 5).Stability.X.GammaZ));
    }

    private static CheckResults Run(Sketch sketch) => StabilityCheck.Run(sketch.Build(), Sketch.Plain).Results;
}
