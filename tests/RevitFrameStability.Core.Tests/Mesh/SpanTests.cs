using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Mesh;

/// <summary>Which beam carries which, with no load on any.</summary>
public class SpanTests
{
    private static Sketch Bay() => Sketch.Frame([0, 8], [0, 8], 1);

    [TestCase(0.5, 0.5, "8", "8")]
    [TestCase(1.2, 0.3, "8", "4 4")]
    [TestCase(0.3, 1.2, "4 4", "8")]
    public void OfTwoBeamsThatCrossOnlyAMuchStifferOneCarries(double alongX, double alongY, string spansOfX, string spansOfY)
    {
        var sketch = Bay().Column(0, 4, 0, 3).Column(8, 4, 0, 3).Column(4, 0, 0, 3).Column(4, 8, 0, 3);
        sketch.Beam(0, 4, 8, 4, 3, alongX, "x").Beam(4, 0, 4, 8, 3, alongY, "y");

        Assert.That((SpansOf(sketch, "x"), SpansOf(sketch, "y")), Is.EqualTo((spansOfX, spansOfY)));
    }

    [Test]
    public void ABeamThatIsCarriedCarriesInTurn()
    {
        var sketch = Bay().Beam(3, 0, 3, 8, 3, id: "second").Beam(3, 4, 8, 4, 3, id: "third").Beam(6, 4, 6, 8, 3, id: "fourth");

        Assert.That(new[] { "second", "third", "fourth" }.Select(id => SpansOf(sketch, id)), Is.EqualTo(new[] { "8", "5", "4" }));
    }

    [Test]
    public void CantileversCarryTheBeamAcrossTheirTips()
    {
        var sketch = Sketch.Frame([0, 4, 8], [0, 5], 1).Beam(0, -2, 8, -2, 3, id: "edge");
        foreach (var x in new[] { 0, 4, 8 })
            sketch.Beam(x, 0, x, -2, 3, id: "arm" + x);

        Assert.That(new[] { "edge", "arm0", "arm4" }.Select(id => SpansOf(sketch, id)), Is.EqualTo(new[] { "4 4", "2c", "2c" }));
    }

    [Test]
    public void TwoLikeCantileversThatMeetAtACornerHoldNeither()
    {
        var sketch = new Sketch().Column(2, 0, 0, 3).Column(0, 2, 0, 3).Beam(2, 0, 0, 0, 3, id: "x").Beam(0, 0, 0, 2, 3, id: "y");

        Assert.That((SpansOf(sketch, "x"), SpansOf(sketch, "y")), Is.EqualTo(("2c", "2c")));
    }

    [Test]
    public void AColumnOnTheTipOfACantileverDoesNotHoldIt() =>
        Assert.That(SpansOf(Sketch.Frame([0, 5], [0, 4], 2).Beam(5, 0, 7, 0, 3, id: "arm").Column(7, 0, 3, 5), "arm"), Is.EqualTo("2c"));

    /// <summary>Their lengths, with a c after a cantilever's.</summary>
    private static string SpansOf(Sketch sketch, string id) =>
        string.Join(
            " ",
            new FrameMembers(new Stages(sketch).Model)
                .Spans.Where(span => span.Sources.Any(source => source.Piece.Id == id))
                .Select(span => FormattableString.Invariant($"{span.Length:0.##}{(span.IsCantilever ? "c" : "")}"))
        );
}
