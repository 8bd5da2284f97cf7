using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Mesh;

public class RampTests
{
    private static Slab Ramp(double x0, double x1, double top, double slope, double thickness = 0.15) =>
        new()
        {
            Id = $"ramp{x0}",
            Outline = Sketch.Rectangle(x0, 0, x1, 4),
            Top = top,
            Slope = new(slope, 0),
            Thickness = thickness,
        };

    private static Stages Meshed(Sketch sketch) => new(sketch, model => model with { Slabs = null, MeshSize = 1 });

    [Test]
    public void ARampTiesTwoRowsOfCantilevers()
    {
        // A slab too thin to bend them, and a slope slight enough for the heads to move alike: k = Σ 3EI/h³.
        var sketch = new Sketch().Add(Ramp(0, 20, 3, 0.03, 0.07));
        foreach (var y in new[] { 0, 4 })
            sketch.Column(0, y, 0, 3, 0.8, 0.8).Column(20, y, 0, 3.6, 0.8, 0.8);
        var stiffness = 2 * 3 * Sketch.Modulus * Math.Pow(0.8, 4) / 12 * (1 / Math.Pow(3, 3) + 1 / Math.Pow(3.6, 3));

        var stages = Meshed(sketch);

        Assert.That(stages.Pushed(Axis.X).Sway, Is.EqualTo(100 / stiffness).Within(2).Percent);
        Assert.That(stages.Named("rampBraces"), Is.EqualTo(new[] { "ramp0" }));
        Assert.That(stages.VerticalReaction(LoadCaseKey.Dead), Is.EqualTo(5 * 80).Within(1e-6));
    }

    [Test]
    public void ARampBetweenTwoFloorsMakesThemOneBlockOfFlatShells([Values] bool beams)
    {
        var sketch = new Sketch().AddFrame([0, 4], [0, 4], 1, 1, beams).AddFrame([16, 20], [0, 4], 1, 2, beams).Add(Ramp(4, 16, 3, 0.25));

        var model = Meshed(sketch).Model;

        Assert.That(model.Blocks, Has.Count.EqualTo(1));
        var corners = model
            .Shells.Where(shell => shell.Element.Id == "ramp4")
            .SelectMany(shell => shell.Nodes)
            .Select(node => model.Nodes[node]);
        Assert.That(
            corners.Select(corner => corner.Z - 0.25 * (corner.X + model.Physical.Frame.Origin.X - 4)),
            Is.Not.Empty.And.All.EqualTo(3).Within(1e-4)
        );
    }

    [Test]
    public void AFloorIsMeshedWhereARampBearsOnItsEdge()
    {
        var sketch = Sketch.Frame([0, 4], [0, 4], 1).Change<Slab>(slab => slab with { Outline = Sketch.Rectangle(0, 0, 5, 4) });

        var model = Meshed(sketch.Add(Ramp(5, 15, 3, -0.3))).Model;

        var onFloor = model
            .Shells.Where(shell => shell.Element.Id == "ramp5")
            .SelectMany(shell => shell.Nodes)
            .Select(node => model.Masters[node]);
        Assert.That(model.Floors.Single().Model, Is.EqualTo(SlabModel.Shells));
        Assert.That(onFloor.Intersect(model.Floors[0].Nodes).Count(), Is.EqualTo(5));
    }

    [Test]
    public void ARampSpansBetweenTheColumnsBesideItAndRestsItsFootOnTheSoil()
    {
        // Two equal spans of 5 m, on slim columns and with a hinge at each end: the foot takes about 3/8 of one span's load.
        var sketch = Sketch.Frame([-5, -1], [0, 4], 1).Add(Ramp(0, 10, 2, -0.2, 0.2));
        foreach (var (x, y) in new[] { (0.0, -0.05), (0, 4.05), (5, -0.05), (5, 4.05) })
            sketch.Column(x, y, -1.5, 2 - 0.2 * x, 0.1, 0.1);

        var stages = new Stages(sketch, model => model with { GroundElevation = 0, MeshSize = 0.5 });

        var onSoil = stages.Model.Supports.Where(support => support.Element is Slab);
        var foot = onSoil.Sum(support => stages.Analysis.Ultimate[LoadCaseKey.Dead].Reaction(support.Node).Force.Z);
        Assert.That(foot, Is.EqualTo(3.0 / 8 * 5 * 5 * 4).Within(10).Percent);
    }

    [Test]
    public void BothPitchesOfARoofAreOneFaceToTheWind()
    {
        var sketch = new Sketch().Add(Ramp(0, 9, 3, 0.2)).Add(Ramp(9, 18, 4.8, -0.2));
        foreach (var x in new[] { 0, 6, 12, 18 })
            sketch.Column(x, 0, 0, 3 + 0.2 * Math.Min(x, 18 - x)).Column(x, 4, 0, 3 + 0.2 * Math.Min(x, 18 - x));

        var faces = Meshed(sketch).Loads.Wind(Axis.Y);

        // The storey reaches the mean of the column heads, 3.6 m, and the gable over that is 12 m wide.
        Assert.That(faces.Select(face => face.Width), Is.EqualTo(new[] { 18, 12 }).Within(0.25));
    }

    [Test]
    public void ARampThatTouchesNothingIsNoMechanism()
    {
        var (alone, beside) = (Meshed(Sketch.Frame([0, 4], [0, 4], 1)), Meshed(Sketch.Frame([0, 4], [0, 4], 1).Add(Ramp(5, 15, 3, -0.3))));

        Assert.That(beside.Pushed(Axis.X).Sway, Is.EqualTo(alone.Pushed(Axis.X).Sway).Within(1e-6).Percent);
        Assert.That(beside.Named("rampBracesNothing"), Is.EqualTo(new[] { "ramp5" }));
    }
}
