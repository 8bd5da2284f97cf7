using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Design.Foundations;

/// <summary>Against the closed forms of Hetényi for a strip, and of Hertz for a plate, on Winkler soil.</summary>
public class ElasticRaftTests
{
    /// <summary>120 times the allowable pressure of <see cref="Ground.Still"/>.</summary>
    private const double Soil = 30_000;

    private const double OwnWeight = 25 * 0.2;
    private const double Rigidity = Sketch.Modulus * 0.2 * 0.2 * 0.2 / (12 * (1 - 0.2 * 0.2));
    private static readonly double Lambda = Math.Pow(Soil / (4 * Rigidity), 0.25);

    [Test]
    public void AWallAcrossAThinSlabBearsAsOnAnEndlessStrip([Values(0, 33)] double turn)
    {
        const double perMetre = 100;
        var building = new Sketch().Wall(0, 0, 0, 12, 0, 3).Slab(Sketch.Rectangle(-0.5, 0, 0.5, 12), 3).Footing(-8, 0, 8, 12, 0.2).Build();
        building = building with { Slabs = [building.Slabs[0] with { Dead = perMetre }] };

        var outline = building.Footings[0].Outline.Select(corner => corner.Turned(double.DegreesToRadians(turn)));
        building = building.Turned(turn) with { Footings = [building.Footings[0] with { Outline = [.. outline] }] };

        var raft = StabilityCheck.Run(building, Ground.Still).Results.Element("F");

        // The load is spread over the wall's 0.2 m, and the moment is read within half a cell of its middle.
        double Moment(double x) => 1.4 * perMetre / (4 * Lambda) * Math.Exp(-Lambda * x) * (Math.Cos(Lambda * x) - Math.Sin(Lambda * x));
        Assert.That(raft.Check("soilPressure").Demand, Is.EqualTo(perMetre * Lambda / 2 + OwnWeight).Within(5).Percent);
        Assert.That(raft.Check("footingBottom").Demand, Is.InRange(Moment(0.16), Moment(0)));
    }

    [Test]
    public void AColumnOnAWideThinSlabBearsAsOnAnEndlessPlate()
    {
        var raft = new Sketch().Post(0, 0, "A").Footing(-10, -10, 10, 10, 0.2).Under(Ground.Still, (0, 0, 300)).Element("F");

        Assert.That(raft.Check("soilPressure").Demand, Is.EqualTo(300 / (8 * Math.Sqrt(Rigidity / Soil)) + OwnWeight).Within(6).Percent);
        Assert.That(raft.Checks.Select(check => check.Code), Does.Contain("punching"));
    }

    [Test]
    public void WallsOnTheEdgesOfAThinSlabLoadOnlyAStripBesideThem()
    {
        const double perMetre = 60;
        var sketch = new Sketch()
            .Wall(0, 0, 0, 12, 0, 3)
            .Wall(14, 0, 14, 12, 0, 3)
            .Slab(Sketch.Rectangle(-0.5, 0, 0.5, 12), 3)
            .Slab(Sketch.Rectangle(13.5, 0, 14.5, 12), 3)
            .Change<Slab>(slab => slab with { Dead = perMetre })
            .Footing(-0.1, 0, 14.1, 12, 0.2);

        var raft = sketch.Under(Ground.Still).Element("F");

        // A force P at 0.1 m from the end of a long strip is P at the end and a moment of 0.1 P.
        double Hogging(double x) =>
            1.4 * perMetre * Math.Exp(-Lambda * x) * (Math.Sin(Lambda * x) / Lambda - 0.1 * (Math.Cos(Lambda * x) + Math.Sin(Lambda * x)));
        var atTheEdge = 2 * perMetre * Lambda * (1 - 0.1 * Lambda);
        Assert.That(raft.Check("soilPressure").Demand, Is.EqualTo(atTheEdge + OwnWeight).Within(5).Percent);
        Assert.That(raft.Check("footingTop").Demand, Is.EqualTo(Enumerable.Range(0, 30).Max(i => Hogging(0.1 * i))).Within(6).Percent);
        Assert.That(raft.Status, Is.EqualTo(ElementStatus.Pass));
    }

    [Test]
    public void AThickRaftBearsAsARigidOneAndTakesNoTension([Values(100, 1500)] double heavy)
    {
        var raft = new Sketch()
            .Post(0.5, 1, "A")
            .Post(0.5, 5, "B")
            .Post(5.5, 1, "C")
            .Post(5.5, 5, "D")
            .Footing(0, 0, 6, 6, 2)
            .Under(Ground.Still, (0.5, 1, heavy), (0.5, 5, heavy))
            .Element("F");

        var force = 2 * heavy + 25 * 72;
        var offset = 2 * heavy * 2.5 / force;
        var peak = offset <= 1 ? force / 36 * (1 + offset) : 2 * force / (3 * 6 * (3 - offset));
        Assert.That(raft.Check("soilPressure").Demand, Is.EqualTo(peak).Within(2).Percent);
    }
}
