using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Actions.Lateral;

public class OutOfPlumbTests
{
    private const double LoadMoment = 3132 * 165;

    private static readonly Point2[] Columns =
    [
        .. from x in new[] { 0.1, 6.6, 13.1, 15.9, 22.4, 28.9 } from y in new[] { 0.1, 4.5, 8.9 } select new Point2(x, y),
    ];

    private static OutOfPlumb Decide(OutOfPlumbRule rule, Axis axis, double windMoment, Standard standard = Standard.Nbr) =>
        OutOfPlumb.Decide(rule, new ActionRules(standard), axis, 30, Columns, windMoment, LoadMoment, LeanForm.Frames);

    private static double LeanOf(Sketch sketch)
    {
        var stages = new Stages(sketch.Build(), Sketch.Plain with { OutOfPlumb = OutOfPlumbRule.Always });
        return stages.Loads.Lean(Axis.X, stages.Model.Blocks[0]);
    }

    [Test]
    public void TheLeanOfBuildingZ() =>
        ReferenceCase
            .Load("stability-nbr6118", "Z08-out-of-plumb")
            .Expect("H_kN", new[] { Axis.Y, Axis.X }.Select(axis => 3132 * Decide(OutOfPlumbRule.Always, axis, 0).Angle));

    [Test]
    public void AStrongWindActsAlone() => Assert.That(Decide(OutOfPlumbRule.Auto, Axis.X, 3300), Is.EqualTo(new OutOfPlumb(0, false)));

    [Test]
    public void ALeanThatActsAloneTakesItsMinimum()
    {
        var lean = Decide(OutOfPlumbRule.Auto, Axis.Y, 100);

        Assert.That(lean.ReplacesWind);
        Assert.That(3132 * lean.Angle, Is.EqualTo(8.52).Within(0.005));
    }

    [Test]
    public void FlatSlabsTakeNoReductionForTheirColumnsEvenWithEdgeBeams()
    {
        static Sketch Grid(bool beams) => Sketch.Frame([0, 5, 10], [0, 5, 10], 3, beams);
        static bool IsOnEdge(Beam beam) => beam.Start.X + beam.End.X is 0 or 20 || beam.Start.Y + beam.End.Y is 0 or 20;
        var edged = Grid(beams: true).Change<Beam>(beam => IsOnEdge(beam) ? beam : null);

        Assert.That(new[] { LeanOf(Grid(beams: false)), LeanOf(edged) }, Is.All.EqualTo(1.0 / 300).Within(1e-12));
        Assert.That(LeanOf(Grid(beams: true)), Is.EqualTo(Math.Sqrt(2.0 / 3) / 300).Within(1e-12));
    }

    [Test]
    public void ALoneColumnLeansTheMost() =>
        Assert.That(LeanOf(new Sketch().Column(0, 0, 0, 9).Slab(Sketch.Rectangle(-1, -1, 1, 1), 9)), Is.EqualTo(1.0 / 200));

    [Test]
    public void TheEurocodeLeanIsNeverDroppedForWind() =>
        Assert.That(
            Decide(OutOfPlumbRule.Auto, Axis.X, 1e9, Standard.Eurocode).Angle,
            Is.EqualTo(Math.Sqrt(19.0 / 36) / 300).Within(1e-12)
        );
}
