using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Mesh;

public class LoadPathTests
{
    private static Stages Weighed(Building building) =>
        new(building, Sketch.Plain with { Loads = Sketch.Plain.Loads with { SelfWeight = true } });

    [Test]
    public void AColumnTakesDownItsBeamsAndItsOwnWeight()
    {
        var published = ReferenceCase.Load("stability-nbr6118", "T13-column-takedown");
        var (floors, height, section) = ((int)published.Number("floors"), published.Number("height_m"), published.Numbers("section_m"));
        var sketch = new Sketch();
        for (var floor = 0; floor < floors; floor++)
            sketch.Column(0, 0, height * floor / floors, height * (floor + 1) / floors, section[0], section[1]);
        var building = sketch.Build();
        var reactions = building.Columns.Select(column => new AppliedLoad
        {
            Id = "on" + column.Id,
            Points = [column.End],
            Dead = published.Numbers("reactions_kN").Sum(),
        });

        var stages = Weighed(building with { Loads = [.. reactions] });

        published.Expect("Nk_kN", stages.VerticalReaction(LoadCaseKey.SelfWeight) + stages.VerticalReaction(LoadCaseKey.Dead));
        published.Expect(
            "Nd_kN",
            stages.Loads.Ultimate.Max(one => one.Terms.Sum(term => term.Factor * stages.VerticalReaction(term.Case)))
        );
    }

    [Test]
    public void ASlabKeepsItsWeightOverAThickerDropPanel()
    {
        Sketch Frame() => Sketch.Frame([0, 6], [0, 6], 1);
        double Weight(Sketch sketch) => Weighed(sketch.Build()).VerticalReaction(LoadCaseKey.SelfWeight);

        Assert.That(Weight(Frame().Slab(Sketch.Rectangle(2, 2, 4, 4), 2.85, 0.2)) - Weight(Frame()), Is.EqualTo(25 * 4 * 0.2).Within(1e-6));
    }

    [Test]
    public void AColumnOnAWallIsClampedOnAnyMesh([Values(0.25, 1.0)] double mesh)
    {
        var sketch = new Sketch().Wall(-3, 0, 3, 0, 0, 3).Column(0, 0, 3, 9, 0.4, 0.2).Slab(Sketch.Rectangle(-1, -1, 1, 1), 9);
        var cantilever = 100 * Math.Pow(6, 3) / (3 * Sketch.Modulus * 0.2 * Math.Pow(0.4, 3) / 12);

        // A beam of depth d built into an elastic half plane turns by 16.67 M/(π E t d²).
        var turning = 16.67 * 100 * 6 * 6 / (Math.PI * Sketch.Modulus * 0.2 * 0.4 * 0.4);
        var sway = new Stages(sketch, model => model with { MeshSize = mesh }).Pushed(Axis.X).Sway;

        Assert.That(sway, Is.InRange(cantilever, cantilever + turning));
    }

    [TestCase(0.0, new string[0])]
    [TestCase(0.1, new[] { "core" })]
    public void AWallJustClearOfAShaftsEdgeIsWarnedOf(double gap, string[] named)
    {
        var sketch = Sketch
            .Frame([0, 8], [0, 8], 2)
            .Wall(3, 4, 5, 4, 0, 6, "core")
            .Change<Slab>(slab => slab with { Openings = [Sketch.Rectangle(3 - gap, 3.9 - gap, 5 + gap, 4.1 + gap)] });

        Assert.That(new Stages(sketch).Named("clearOfFloor"), Is.EqualTo(named));
    }

    [Test]
    public void AColumnThatStopsWellShortIsNamedWithTheOneThatItFailsToCarry()
    {
        var stages = new Stages(
            Sketch.Frame([0, 8], [0, 4], 2).Column(4, 0, 0, 1.8, id: "short").Column(4, 0, 3, 6, id: "over").Column(0, 0, 6, 7, id: "stub")
        );

        Assert.That(stages.Named("headIsFree"), Is.EqualTo(new[] { "short" }));
        Assert.That(stages.Named("standsOnStructure"), Is.EqualTo(new[] { "over" }));
    }

    [TestCase(6, 60, 0)]
    [TestCase(36, 3, 0)]
    [TestCase(4, 20, 20)]
    public void OnlyAPlanWithOneMainDirectionTurnsTheAxes(int sides, double firstSide, double expected)
    {
        var edges = Enumerable
            .Range(0, sides)
            .Select(i => new Segment2(default, new Point2(5, 0).Turned(Solids.Radians(firstSide + 360.0 * i / sides))));

        Assert.That(LocalFrame.MainDirection(edges), Is.EqualTo(Solids.Radians(expected)).Within(1e-9));
    }

    [Test]
    public void AFinishDrawnAsAConcreteColumnIsNoStructure()
    {
        var stages = new Stages(Sketch.Frame([0, 8], [0, 4], 1).Column(4, 0, 0, 3, 0.001, 0.25, "finish"));

        Assert.That(stages.Named("tooThin"), Is.EqualTo(new[] { "finish" }));
        Assert.That(stages.Model.Supports, Has.Count.EqualTo(4));
    }

    [Test]
    public void ASlabCutBeamGainsTheSlabsThicknessHoweverCarelessItsLevel()
    {
        var sketch = Sketch
            .Frame([0, 5], [0, 4], 1)
            .Change<Beam>(beam =>
                beam with
                {
                    Start = beam.Start with { Z = 2.86 },
                    End = beam.End with { Z = 2.86 },
                    Section = Section.Rectangle(0.2, 0.35),
                }
            );

        Assert.That(new Stages(sketch).Model.Physical.Beams.Select(beam => beam.Beam.Section.Depth), Is.All.EqualTo(0.5).Within(1e-9));
    }
}
