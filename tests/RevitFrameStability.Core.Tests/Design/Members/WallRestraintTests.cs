using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Tests.Design.Foundations;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Design.Members;

public class WallRestraintTests
{
    private static double EffectiveHeight(double side, params double[] columns)
    {
        var sketch = new Sketch().Wall(0, 0, 6, 0, 0, 9, "W").Slab(Sketch.Rectangle(0, -0.5, 6, 0.5), 9);
        foreach (var x in columns)
            sketch.Column(x, 0, 0, 9, side, side);
        var results = sketch.Under(Ground.Still with { Loads = Ground.Still.Loads with { Dead = 20 } });
        return results.Elements.Single(element => element.Id == "W").Check("wallBending").Step("le,z");
    }

    [Test]
    public void StiffColumnsHoldTheEdgesAsCrossWallsDo() => Assert.That(EffectiveHeight(1, 0, 6), Is.EqualTo(5.0 / 2).Within(0.01));

    [Test]
    public void AStiffColumnInTheMiddleHoldsOneEdgeOfEachHalf() =>
        Assert.That(EffectiveHeight(1, 3), Is.EqualTo(9 / (1 + Math.Pow(9 / (3 * 2.5), 2))).Within(0.01));

    [Test]
    public void SlightColumnsAddOnlyHalfTheirEulerLoad() =>
        Assert.That(EffectiveHeight(0.3, 0, 6), Is.EqualTo(9 / Math.Sqrt(1 + Math.Pow(0.3, 4) / (6 * 0.008))).Within(0.01));

    [Test]
    public void ColumnsThatStopShortOfAFreeHeadStiffenTheFootOfTheCantilever()
    {
        var sketch = new Sketch().Wall(0, 0, 3, 0, 0, 5, "W").Column(0, 0, 0, 3).Column(3, 0, 0, 3).Post(9, 0, "C");
        var wall = sketch.Under(Ground.Still, (9, 0, 100)).Elements.Single(element => element.Id == "W");

        // The integral of cos² over the lower three fifths, as a share of the whole.
        var (lower, stiffening) = (0.6 + double.SinPi(0.6) / Math.PI, Math.Pow(0.4, 4) / (3 * 0.008));
        var height = 2 * 5 * Math.Sqrt(lower / (1 + stiffening) + 1 - lower);
        Assert.That(wall.Check("wallBending").Step("le,z"), Is.EqualTo(height).Within(0.5).Percent);
    }

    [Test]
    public void APocketHasNoLintel()
    {
        var pocket = new WallOpening { Offset = 2, Sill = 2, Width = 0.16, Height = 0.3 };
        var sketch = new Sketch().Wall(0, 0, 6, 0, 0, 3, "W", pocket).Slab(Sketch.Rectangle(0, 0, 6, 1), 3);
        Assert.That(new Stages(sketch).Model.WallSections.Lintels, Is.Empty);
    }

    [Test]
    public void AFloorJustOverAnOpeningDoesNotCutItsLintelShort()
    {
        var door = new WallOpening { Offset = 2, Sill = 0, Width = 2, Height = 2.85 };
        var sketch = new Sketch()
            .Wall(0, 0, 6, 0, 0, 6, "W", door)
            .Slab(Sketch.Rectangle(0, 0, 6, 1), 3, 0.1)
            .Slab(Sketch.Rectangle(0, 0, 6, 1), 6);
        Assert.That(new Stages(sketch).Model.WallSections.Lintels.Single().Depth, Is.InRange(1, 2.5));
    }
}
