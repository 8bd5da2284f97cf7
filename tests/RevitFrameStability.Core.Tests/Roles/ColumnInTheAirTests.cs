using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Roles;

public class ColumnInTheAirTests
{
    private static Sketch Frame() => new Sketch().AddFrame([0, 5, 10], [0, 5, 10], 2, 3).Change<Column>(DownToTheGround);

    /// <summary>The lowest storey is 6 m high.</summary>
    private static Column DownToTheGround(Column column) =>
        column.Start.Z == 3 ? column with { Start = column.Start with { Z = 0 } } : column;

    private static Sketch Shortened(Func<Column, bool> which) =>
        Frame()
            .Change<Column>(column => column.Start.Z == 0 && which(column) ? column with { Start = column.Start with { Z = 3 } } : column);

    [TestCase(5, 5)]
    [TestCase(0, 0)]
    public void OneColumnThatStartsHighIsNoSupportToRelyOn(double x, double y) =>
        Assert.That(
            Shortened(column => column.Start.X == x && column.Start.Y == y).Inspect().Gaps(),
            Is.EqualTo(new[] { "columnInTheAir" })
        );

    [Test]
    public void AColumnThatStopsHighAboveAFloorIsNamed()
    {
        var sketch = Frame()
            .Change<Column>(column => column.Start is { X: 5, Y: 5, Z: 6 } ? column with { Start = new(5, 5, 7.2) } : column);

        Assert.That(sketch.Inspect().Gaps(), Is.EqualTo(new[] { "columnInTheAir" }));
    }

    [Test]
    public void ARowThatStartsHighStandsOnASlope() => Assert.That(Shortened(column => column.Start.X == 10).Inspect().Gaps(), Is.Empty);
}
