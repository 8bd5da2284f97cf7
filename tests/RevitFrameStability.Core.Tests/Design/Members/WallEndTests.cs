using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Settings;
using static RevitFrameStability.Core.Tests.Design.Members.SmallBuildings;

namespace RevitFrameStability.Core.Tests.Design.Members;

/// <summary>Slabs of 0.2 m on walls alone, laid out so that symmetry gives the load on each end or corner.</summary>
public class WallEndTests
{
    private const double Depth = 0.165;

    private static Wall Wall(double x0, double y0, double x1, double y1) =>
        new()
        {
            Id = $"W{x0}-{y0}-{x1}",
            Material = "C30",
            Start = new(x0, y0),
            End = new(x1, y1),
            Base = 0,
            Top = Height,
            Thickness = 0.2,
        };

    [Test]
    public void AShortWallPunchesWithHalfItsLoadAtEachEnd([Values] SlabModel model)
    {
        var punching = Run(Plain(model), Wall(-0.5, 0, 0.5, 0), Wall(-0.5, 4, 0.5, 4), Deck(-3, -2, 3, 6, 0.2)).Of("S3", "punching");

        Assert.That(punching.Step("FSd"), Is.EqualTo(7 * 6 * 8 / 4.0).Within(15).Percent);
        Assert.That(punching.Step("u"), Is.EqualTo(0.2 + 3 * Depth + 2 * Math.PI * Depth).Within(1e-6));
        Assert.That(1000 * punching.Demand, Is.EqualTo(1.35 * punching.Step("FSd") / (punching.Step("u") * Depth)).Within(1e-6));
    }

    [Test]
    public void TheCornersOfACoreCarryAnOverhangingSlab([Values] SlabModel model)
    {
        var punching = Run(Plain(model), Wall(0, 0, 4, 0), Wall(4, 0, 4, 4), Wall(0, 4, 4, 4), Wall(0, 4, 0, 0), Deck(-3, -3, 7, 7, 0.2))
            .Of("S3", "punching");

        Assert.That(punching.Step("FSd"), Is.EqualTo(7 * 100 / 4.0).Within(20).Percent);
        Assert.That((punching.Step("u"), punching.Step("β")), Is.EqualTo((3 * Depth + Math.PI * Depth, 1.2)).Within(1e-6));
    }

    [Test]
    public void AWallThatRunsToTheSlabsEdgeOrIntoABeamDoesNotPunch()
    {
        var results = Run(Plain(), [.. Grid([0, 8], [0, 6]), Wall(4, 0, 4, 3), Girder("B", 4, 3, 4, 6), Deck(0, 0, 8, 6, 0.2)]);

        Assert.That(results.Element("S3").Checks.Select(check => check.Code), Does.Contain("slabHogging").And.Not.Contain("punching"));
    }
}
