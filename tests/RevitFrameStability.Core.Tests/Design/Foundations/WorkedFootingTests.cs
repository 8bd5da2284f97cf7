using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Foundations.Checks;
using RevitFrameStability.Core.Design.Foundations.Contact;
using RevitFrameStability.Core.Design.Foundations.Layout;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Design.Foundations;

/// <summary>The figures are those worked in docs/foundations-examples.md.</summary>
[DefaultFloatingPointTolerance(0.01)]
public class WorkedFootingTests
{
    [Test]
    public void APadUnderForceAndMomentAgreesWithTheManual()
    {
        var stages = new Stages(new Sketch().Post(0, 0, "C", 0.5, 0.3).Footing(-1.2, -1, 1.2, 1, 0.7).Build(), Ground.Still);
        var layout = new FootingLayout(stages.Model);
        var checks = new FootingChecks(
            layout.All[0],
            new(Ground.Still, stages.Log),
            stages.Model.Materials,
            new(Ground.Still.Foundations, stages.Log)
        );
        var load = new BaseLoad(900, new(20, 0), new(60 + 20 * 0.7, 0));
        BaseLoads[] characteristic = [new("k", DesignSituation.Persistent, [load])];
        checks.Check(layout.BearingsOf(layout.All[0]).Single(), characteristic, [new("d", DesignSituation.Persistent, [load * 1.4])]);
        checks.Soil.Sliding(characteristic, 84);
        var pad = checks
            .Close()
            .ApplyTo(
                new()
                {
                    Id = "F",
                    Kind = ElementKind.Footing,
                    Status = default,
                    Utilisation = null,
                    Governing = null,
                }
            );

        Assert.That(pad.Check("soilPressure").Demand, Is.EqualTo(243.54));
        Assert.That(pad.Utilisation, Is.EqualTo(0.974).Within(0.001));
        Assert.That(pad.Check("sliding").Capacity, Is.EqualTo(378.74));
        Assert.That(pad.Check("footingRigidity").Demand, Is.EqualTo(0.633).Within(0.001));
        Assert.That(pad.Check("footingTie").Step("R"), Is.EqualTo(694.75));
        Assert.That(pad.Check("footingTie").Step("Ft"), Is.EqualTo(527.63));
        Assert.That(pad.Check("footingTie").Step("as"), Is.EqualTo(6.07));
        Assert.That(pad.RequiredSteel.Select(steel => steel.Area), Is.All.EqualTo(10.5));
        Assert.That(
            new[] { pad.Check("footingStrut").Demand, pad.Check("footingStrut").Capacity },
            Is.EqualTo(new[] { 1.212, 4.339 }).Within(0.001)
        );
    }

    [Test]
    public void AStripUnderAWallAgreesWithTheManual()
    {
        var building = new Sketch()
            .Wall(0, 0, 6, 0, 0, 3)
            .Slab(Sketch.Rectangle(0, -0.5, 6, 0.5), 3)
            .Footing(0, -0.7, 6, 0.7, 0.35)
            .Build();
        var loads = Ground.Still.Loads with { Dead = 180 };
        var strip = StabilityCheck.Run(building, Ground.Still with { Standard = Standard.Eurocode, Loads = loads }).Results.Element("F");

        Assert.That(strip.Check("soilPressure").Demand, Is.EqualTo(137.32).Within(0.1));
        Assert.That(strip.Check("footingRigidity").Demand, Is.EqualTo(0.3));
        Assert.That(strip.Check("footingTie").Demand, Is.EqualTo(121.5).Within(0.1));
        Assert.That(strip.Check("footingTie").Step("as"), Is.EqualTo(2.79));
        Assert.That(strip.RequiredSteel.Single().Area, Is.EqualTo(4.0));
    }

    [Test]
    public void ACombinedFootingAgreesWithTheManual()
    {
        var footing = new Sketch()
            .Post(1, 0, "C1")
            .Post(5, 0, "C2")
            .Footing(0, -0.8, 6, 0.8, 0.8)
            .Under(Ground.Still, (1, 0, 700), (5, 0, 900))
            .Element("F");

        Assert.That(footing.Check("soilPressure").Demand, Is.EqualTo(228.33));
        Assert.That(footing.Check("footingTop").Step("Md"), Is.EqualTo(560.0));
        Assert.That(footing.Check("footingTop").Step("as"), Is.EqualTo(10.96));
        Assert.That(footing.Check("footingBottom").Step("Md"), Is.EqualTo(146.68));
        Assert.That(footing.Check("shearWithoutLinks").Demand, Is.EqualTo(255.72));
        Assert.That(footing.Check("shearWithoutLinks").Capacity, Is.EqualTo(409.4).Within(0.1));
        Assert.That(footing.Check("footingTie").Step("Ft"), Is.EqualTo(448.0));
        Assert.That(footing.Status, Is.EqualTo(ElementStatus.Pass));
    }
}
