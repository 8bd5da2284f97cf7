using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Roles;

public class WallRolesTests
{
    [Test]
    public void InfillInAFrameGivesOnlyWeight([Values] bool beams, [Values(null, true, false)] bool? marked)
    {
        Sketch Frame() => Sketch.Frame([0, 5], [0, 5], 2, beams);
        var head = beams ? 2.5 : 2.85;
        var sketch = Frame()
            .Room(5, 5, 0, head, "x0")
            .Room(5, 5, 3, 3 + head, "x1")
            .Wall(2.5, 0, 2.5, 5, 0, 2.85, "x2")
            .MadeOf("x", "brick", marked);

        Assert.That(sketch.Inspect().WithRole(ElementRole.Partition).Count(), Is.EqualTo(9));
        Assert.That(sketch.Inspect().Gaps(), Is.Empty);
    }

    [TestCase("brick", "bearingMasonry")]
    [TestCase("unknown", "bearingUnknown")]
    public void AWallUnderTheFarEndOfASlabCarriesItAndIsNotChecked(string material, string code)
    {
        var sketch = Sketch
            .Frame([0, 4], [0, 4], 1)
            .Slab(Sketch.Rectangle(4, 0, 9, 4), 3)
            .Wall(9, 0, 9, 4, 0, 2.85, "x")
            .MadeOf("x", material);
        var results = StabilityCheck.Run(sketch.Build(), Sketch.Plain).Results;
        var stages = new Stages(sketch);
        var carried = stages
            .Model.Supports.Where(support => support.Element.Id == "x")
            .Sum(support => stages.Analysis.Ultimate[Core.Actions.Combinations.LoadCaseKey.Dead].Reaction(support.Node).Force.Z);

        Assert.That((results.RoleOf("x"), results.Verdict), Is.EqualTo((ElementRole.BearingWall, Verdict.Incomplete)));
        Assert.That(results.Gaps(), Does.Contain(code));
        Assert.That(results.Elements.Single(element => element.Id == "x").Status, Is.EqualTo(ElementStatus.NotChecked));

        // Between the 3/8 of a propped cantilever and the 1/2 of a simple span, of 5 kPa on 20 m².
        Assert.That(carried, Is.InRange(0.36 * 100, 0.5 * 100));
    }

    [Test]
    public void InAMasonryHouseTheWallsBearAndAThinPartitionDoesNot()
    {
        var sketch = new Sketch();
        foreach (var floor in new[] { 3, 6 })
            sketch.Room(6, 5, floor - 3, floor - 0.15, $"x{floor}").Slab(Sketch.Rectangle(0, 0, 6, 5), floor);
        sketch.Wall(3, 0, 3, 5, 3, 5.85, "xThin").MadeOf("x", "brick").With("xThin", wall => (Wall)wall with { Thickness = 0.09 });
        var results = sketch.Inspect();

        Assert.That(results.WithRole(ElementRole.BearingWall).Count(), Is.EqualTo(8));
        Assert.That(results.RoleOf("xThin"), Is.EqualTo(ElementRole.Partition));
        Assert.That(results.Gaps(), Is.EqualTo(new[] { "bearingMasonry" }));
    }

    [Test]
    public void ARingBeamOnMasonryIsNoFrame()
    {
        var sketch = new Sketch().Room(6, 5, 0, 2.7, "x").MadeOf("x", "brick").Slab(Sketch.Rectangle(0, 0, 6, 5), 3);
        sketch.Beam(0, 0, 6, 0, 3, 0.3).Beam(6, 0, 6, 5, 3, 0.3).Beam(6, 5, 0, 5, 3, 0.3).Beam(0, 5, 0, 0, 3, 0.3);

        Assert.That(sketch.Inspect().WithRole(ElementRole.BearingWall).Count(), Is.EqualTo(4));
    }

    [Test]
    public void AWallBetweenTwoBalconiesHoldsUpNeither()
    {
        var sketch = Sketch.Frame([0, 5], [0, 5], 2).Change<Slab>(slab => slab with { Outline = Sketch.Rectangle(0, 0, 7.2, 5) });

        Assert.That(
            sketch.Wall(7.1, 0, 7.1, 5, 3, 5.85, "x").MadeOf("x", "brick").Inspect().RoleOf("x"),
            Is.EqualTo(ElementRole.Partition)
        );
    }

    [Test]
    public void AConcreteWallMarkedAsNotBearingIsWeightUnlessSomethingNeedsIt()
    {
        var results = Sketch
            .Frame([0, 5], [0, 5], 2)
            .Wall(0, 0.2, 0, 4.8, 0, 2.5, "xInfill")
            .Slab(Sketch.Rectangle(5, 0, 11, 5), 3)
            .Wall(11, 0, 11, 5, 0, 2.85, "xProp")
            .Wall(2.5, 1, 2.5, 4, 0, 2.85, "xUnderCore")
            .Wall(2.5, 1, 2.5, 4, 3, 6, "core")
            .MadeOf("x", "concrete", loadBearing: false)
            .Inspect();

        Assert.That(results.WithRole(ElementRole.Wall), Is.EquivalentTo(new[] { "xProp", "xUnderCore", "core" }));
        Assert.That(
            results.Findings.Single(finding => finding.Code == "markedNonBearing"),
            Has.Property("Severity").EqualTo(Severity.Warning).And.Property("ElementIds").EqualTo(new[] { "xInfill" })
        );
    }

    [Test]
    public void MarksMeanNothingWhereTheColumnsAreMarkedAsNotBearingToo() =>
        Assert.That(
            Sketch.Frame([0, 5], [0, 5], 1).Wall(0, 0, 0, 5, 0, 3, "x").MadeOf("", "concrete", loadBearing: false).Inspect().RoleOf("x"),
            Is.EqualTo(ElementRole.Wall)
        );

    [TestCase(0, ElementRole.BearingWall)]
    [TestCase(3, ElementRole.Partition)]
    public void AMarkedWallOfUnknownMaterialBearsIfItReachesTheSoil(double foot, ElementRole expected) =>
        Assert.That(
            Sketch.Frame([0, 5], [0, 5], 2).Wall(0, 0, 0, 5, foot, 6, "x").MadeOf("x", "unknown", loadBearing: true).Inspect().RoleOf("x"),
            Is.EqualTo(expected)
        );

    [TestCase("unknown", null, Verdict.Incomplete)]
    [TestCase("brick", true, Verdict.Incomplete)]
    [TestCase("brick", null, Verdict.Fail)]
    public void AFrameIsNotFailedForSwayWithoutWallsThatMayBraceIt(string material, bool? marked, Verdict expected)
    {
        var sketch = Sketch.Frame([0, 5], [0, 5], 4).Change<Column>(column => column with { Section = Section.Rectangle(0.15, 0.15) });
        sketch.Room(5, 5, 0, 12, "x").MadeOf("x", material, marked);

        Assert.That(StabilityCheck.Run(sketch.Build(), Sketch.Plain).Results.Verdict, Is.EqualTo(expected));
    }

    [Test]
    public void MasonryThatIsStatedToBeStructureBears()
    {
        var sketch = Sketch
            .Frame([0, 5], [0, 5], 1)
            .Wall(0, 0, 5, 0, 0, 3, "x")
            .With("x", wall => wall with { Material = "brick", Structural = true });

        Assert.That(sketch.Inspect().RoleOf("x"), Is.EqualTo(ElementRole.BearingWall));
    }

    [Test]
    public void AStudWallOfUnknownMaterialWeighsAsOne()
    {
        var sketch = Sketch
            .Frame([0, 5], [0, 5], 1)
            .Wall(1, 1, 4, 1, 3, 5, "x")
            .With("x", wall => wall with { Material = "unknown", Name = "Drywall 200" });
        var model = new Stages(sketch).Model;

        Assert.That(0.2 * model.Materials.UnitWeight(model.WeightOnly.Single()), Is.EqualTo(0.5).Within(1e-9));
    }

    [TestCase(0, 2.1)]
    [TestCase(0, 1.0)]
    [TestCase(-1.2, 1.8)]
    public void AWallThatHangsFromAFloorIsNoSupport(double x, double foot)
    {
        var sketch = Sketch.Frame([0, 5], [0, 5], 2).Change<Slab>(slab => slab with { Outline = Sketch.Rectangle(-1.3, 0, 5, 5) });
        var model = new Stages(sketch.Wall(x, 1.5, x, 3.5, foot, 3, "x")).Model;

        Assert.That(model.Supports.Select(support => support.Element.Kind), Is.All.EqualTo(ElementKind.Column));
    }

    [Test]
    public void AWallUpTheSlopeIsASupport()
    {
        var sketch = Sketch.Frame([0, 5], [0, 5], 1).Slab(Sketch.Rectangle(5, 0, 10, 5), 3).Wall(10, 0, 10, 5, 1.8, 3, "x");

        Assert.That(new Stages(sketch).Model.Supports.Select(support => support.Element.Id), Does.Contain("x"));
    }

    [Test]
    public void WhatIsToBeDemolishedNeitherWeighsNorBraces()
    {
        var sketch = Sketch.Frame([0, 5], [0, 5], 1).Wall(0, 0, 5, 0, 0, 3, "x");
        sketch.With("x", wall => wall with { Evidence = new() { Phase = ConstructionPhase.Demolished } });
        var model = new Stages(sketch).Model;

        Assert.That((model.Shells.Count, model.WeightOnly.Count, sketch.Inspect().RoleOf("x")), Is.EqualTo((0, 0, ElementRole.Demolished)));
    }

    [TestCase("unknown", 0.06, "Post", ElementRole.NonStructural)]
    [TestCase("steel", 0.1, "Montante", ElementRole.NonStructural)]
    [TestCase("concrete", 0.3, "Mullion", ElementRole.Column)]
    public void ASlenderPostIsAMullionAndAStoutOneIsNot(string material, double side, string name, ElementRole expected)
    {
        var sketch = Sketch.Frame([0, 5], [0, 5], 1).Column(2.5, 0, 0, 3, side, side, "x");

        Assert.That(sketch.With("x", post => post with { Material = material, Name = name }).Inspect().RoleOf("x"), Is.EqualTo(expected));
    }

    [TestCase(9, ElementRole.BearingWall)]
    [TestCase(2, ElementRole.Partition)]
    public void AStudWallThatIsMarkedAsBearingBearsWhereItIsNeeded(double x, ElementRole role)
    {
        var sketch = Sketch
            .Frame([0, 4], [0, 4], 1)
            .Slab(Sketch.Rectangle(4, 0, 9, 4), 3)
            .Wall(x, 0, x, 4, 0, 2.85, "x")
            .MadeOf("x", "unknown", loadBearing: true)
            .With("x", wall => wall with { Name = "Stud wall 140" });

        Assert.That(sketch.Inspect().RoleOf("x"), Is.EqualTo(role));
    }

    [Test]
    public void AWallUnderTheFarEndsOfBeamsCarriesThem()
    {
        var sketch = Sketch.Frame([0, 5], [0, 4], 1).Slab(Sketch.Rectangle(5, 0, 9, 4), 3).Wall(9, 0, 9, 4, 0, 2.5, "x");
        sketch.Beam(5, 0, 9, 0, 3, 0.5).Beam(5, 4, 9, 4, 3, 0.5).Beam(9, 0, 9, 4, 3, 0.5).MadeOf("x", "brick");

        Assert.That(sketch.Inspect().RoleOf("x"), Is.EqualTo(ElementRole.BearingWall));
    }

    [TestCase(6, 7.1, false)]
    [TestCase(0, 3, true)]
    public void AParapetNeedNotBeAsThickAsAColumn(double foot, double head, bool isRequired)
    {
        var sketch = Sketch.Frame([0, 5], [0, 5], 2).Wall(0, 0, 5, 0, foot, head, "x");
        var building = sketch.With("x", wall => (Wall)wall with { Thickness = 0.12 }).Build();
        var checks = StabilityCheck.Run(building, Sketch.Plain).Results.Elements.Single(element => element.Id == "x").Checks;

        Assert.That(checks!.Any(check => check.Code == "leastSide"), Is.EqualTo(isRequired));
    }
}
