using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Actions.Lateral;

public class ParapetsTests
{
    [Test]
    public void WallsOverTheRoofTakeTheWindOnceAtTheirOwnHeight([Values("brick", "concrete")] string material)
    {
        var walled = Sketch.Frame([0, 5, 10], [0, 4], 2).Wall(0, 0, 10, 0, 6, 8).Wall(0, 4, 10, 4, 6, 7.5);
        var bare = Base(Sketch.Frame([0, 5, 10], [0, 4], 2));
        var raised = Base(walled.Change<Wall>(wall => wall with { Material = material }));

        // NBR 6123, category IV and class B, at the middle of the higher wall.
        var s2 = 0.85 * 0.98 * Math.Pow(7.0 / 10, 0.125);
        var force = 1.2 * 0.613e-3 * Math.Pow(35 * s2, 2) * 10 * 2;
        Assert.That(raised.Shear - bare.Shear, Is.EqualTo(force).Within(1e-6));
        Assert.That(raised.Moment - bare.Moment, Is.EqualTo(7 * force).Within(1e-6));
    }

    [Test]
    public void WallsWithinAStoreyOrInTheFaceOfOneAddNothing()
    {
        static Sketch SetBack() => Sketch.Frame([0, 5, 10], [0, 4, 8], 1).AddFrame([0, 5, 10], [0, 4], 2, 2);
        var walled = SetBack().Wall(1, 8, 9, 8, 3, 4).Wall(1, 0, 4, 0, 3, 5.5).Change<Wall>(wall => wall with { Material = "brick" });

        Assert.That(Base(walled).Shear, Is.EqualTo(Base(SetBack()).Shear).Within(1e-9));
    }

    [Test]
    public void AParapetThatPassesAPenthouseTakesTheWindToEachSideOfIt()
    {
        static Sketch Roof() => Sketch.Frame([0, 5, 10, 15], [0, 4, 8], 2).AddFrame([5, 10], [0, 4], 3, 3);
        var walled = Roof().Wall(0, 0, 15, 0, 6, 8).Wall(0, 8, 15, 8, 6, 8).Change<Wall>(wall => wall with { Material = "brick" });

        var pressure = 1.2 * 0.613e-3 * Math.Pow(35 * 0.85 * 0.98 * Math.Pow(7.0 / 10, 0.125), 2);
        Assert.That(Base(walled).Shear - Base(Roof()).Shear, Is.EqualTo(pressure * 10 * 2).Within(3).Percent);
    }

    [Test]
    public void APitchedRoofTakesTheWindOnItsSilhouette([Values] bool isCovering)
    {
        var roof = new Slab
        {
            Id = "roof",
            Use = isCovering ? SlabUse.Roof : null,
            Outline = Sketch.Rectangle(0, 0, 10, 4),
            Top = isCovering ? 6.2 : 6.8,
            Slope = new(0, isCovering ? 0.45 : 0.3),
            Thickness = 0.12,
        };
        var sketch = Sketch.Frame([0, 5, 10], [0, 4], 2).Add(roof);
        foreach (var x in isCovering ? [] : new[] { 0.0, 5, 10 })
            sketch.Column(x, 0, 6, 6.8, id: $"low{x}").Column(x, 4, 6, 8, id: $"high{x}");
        var (bare, roofed) = (Base(Sketch.Frame([0, 5, 10], [0, 4], 2)), Base(sketch));

        // The ridge is 2 m over the floor.
        var force = 1.2 * 0.613e-3 * Math.Pow(35 * 0.85 * 0.98 * Math.Pow(7.0 / 10, 0.125), 2) * 10 * 2;
        Assert.That(roofed.Shear - bare.Shear, Is.EqualTo(force).Within(1e-6));
        Assert.That(roofed.Moment - bare.Moment, Is.EqualTo(7 * force).Within(1e-6));
        Assert.That(new Stages(sketch).Loads.Wind(Axis.Y).Any(face => face.RoofNodes.Count > 0), Is.EqualTo(!isCovering));
    }

    private static (double Shear, double Moment) Base(Sketch sketch)
    {
        var reactions = new Stages(sketch).Analysis.Ultimate[LoadCaseKey.Wind(Axis.Y)].Balance.Reactions;
        return (-reactions.Force.Y, reactions.Moment.X);
    }
}
