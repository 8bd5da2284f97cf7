using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Roles;

public class FloorRolesTests
{
    private static double SelfWeight(Sketch sketch) =>
        new Stages(sketch.Build(), Sketch.Plain with { Loads = Sketch.Plain.Loads with { SelfWeight = true } }).VerticalReaction(
            LoadCaseKey.SelfWeight
        );

    private static Sketch FlatSlab() => Sketch.Frame([0, 5, 10], [0, 5, 10], 1, beams: false);

    [TestCase(2.85, 0.1)]
    [TestCase(2.85, 0.3)]
    [TestCase(2.9, 0.25)]
    [TestCase(3.0, 0.35)]
    public void ADropPanelGivesTheFloorItsWholeDepthAndWeighsOnce(double top, double thickness)
    {
        var sketch = FlatSlab().Slab(Sketch.Rectangle(4, 4, 6, 6), top, thickness, "x");
        var panel = new Stages(sketch).Model.Physical.Slabs.Single(slab => slab.Slab.Id == "x");
        var depth = 3 - top + thickness;

        Assert.That(sketch.Inspect().RoleOf("x"), Is.EqualTo(ElementRole.DropPanel));
        Assert.That(new[] { panel.Slab.Top, panel.Slab.Thickness, panel.Region.Area }, Is.EqualTo(new[] { 3, depth, 4 }).Within(1e-9));
        Assert.That(SelfWeight(sketch) - SelfWeight(FlatSlab()), Is.EqualTo(25 * (4 - 0.16) * (depth - 0.15)).Within(1e-6));
    }

    [Test]
    public void ACapitalUnderADropPanelStepsTheDepth()
    {
        var sketch = FlatSlab().Slab(Sketch.Rectangle(4, 4, 6, 6), 2.85, 0.1).Slab(Sketch.Rectangle(4.5, 4.5, 5.5, 5.5), 2.75, 0.2);

        Assert.That(
            new Stages(sketch).Model.Physical.Slabs.Select(slab => (Math.Round(slab.Slab.Thickness, 6), Math.Round(slab.Region.Area, 6))),
            Is.EquivalentTo(new[] { (0.15, 96.0), (0.25, 3.0), (0.45, 1.0) })
        );
    }

    [TestCase("concrete", 0.05, null)]
    [TestCase("concrete", 0.2, false)]
    [TestCase("unknown", 0.3, null)]
    public void ALayerOnAFloorIsAFinishHoweverThick(string material, double thickness, bool? marked)
    {
        var sketch = Sketch
            .Frame([0, 5], [0, 5], 1)
            .Slab(Sketch.Rectangle(0, 0, 5, 5), 3 + thickness, thickness, "x")
            .MadeOf("x", material, marked);

        Assert.That(sketch.Inspect().RoleOf("x"), Is.EqualTo(ElementRole.Finish));
        Assert.That(new Stages(sketch).VerticalReaction(LoadCaseKey.Dead), Is.EqualTo(5 * 25).Within(1e-6));
    }

    [TestCase(3.15, 0.05)]
    [TestCase(3.18, 0.08)]
    [TestCase(2.4, 0.04)]
    public void AScreedOnInsulationOrACeilingIsAFinishAndNoJoistFloor(double top, double thickness)
    {
        var sketch = Sketch.Frame([0, 5], [0, 5], 1).Slab(Sketch.Rectangle(0, 0, 5, 5), top, thickness, "x");
        var results = sketch.Slab(Sketch.Rectangle(0, 0, 5, 5), 3.1, 0.1, "layer").MadeOf("layer", "brick").Inspect();

        Assert.That(results.RoleOf("x"), Is.EqualTo(ElementRole.Finish));
        Assert.That(results.Gaps(), Is.Empty);
    }

    [Test]
    public void ACornerDropPanelUnderTheGroundFloorIsNotOnTheSoil()
    {
        var sketch = Sketch
            .Frame([0, 5], [0, 5], 2, beams: false)
            .Change<Slab>(slab => slab with { Outline = Sketch.Rectangle(-1, -1, 6, 6) });
        var building = sketch.Slab(Sketch.Rectangle(-1, -1, 1, 1), 2.85, 0.3, "x").Build().Moved(0, 0, -3);

        Assert.That(building.Inspect().RoleOf("x"), Is.EqualTo(ElementRole.DropPanel));
    }

    [TestCase("unknown", ElementRole.NonStructural)]
    [TestCase("concrete", ElementRole.Floor)]
    public void AThinSheetOverAHoleIsASkylight(string material, ElementRole expected)
    {
        var hole = Sketch.Rectangle(1, 1, 3, 3);
        var sketch = Sketch.Frame([0, 5], [0, 5], 1).Change<Slab>(slab => slab with { Openings = [hole] });

        Assert.That(sketch.Slab(hole, 3, 0.06, "x").MadeOf("x", material).Inspect().RoleOf("x"), Is.EqualTo(expected));
    }

    [Test]
    public void TheFinishOfALandingTakesNoSecondFloorLoad([Values(0.01, 0.05)] double thickness)
    {
        var sketch = Sketch
            .Frame([0, 5], [0, 5], 1)
            .Slab(Sketch.Rectangle(0, 0, 2, 2), 1.5, id: "x")
            .Slab(Sketch.Rectangle(0, 0, 2, 2), 1.5 + thickness, thickness, "xFinish");
        var results = sketch.With("x", slab => (Slab)slab with { Use = SlabUse.Landing }).Inspect();

        Assert.That((results.RoleOf("x"), results.RoleOf("xFinish")), Is.EqualTo((ElementRole.Landing, ElementRole.Finish)));
    }

    [Test]
    public void AToppingOnALayerOfJoistsIsNotFailedAsAPlate([Values] bool layerIsDrawn)
    {
        var sketch = Sketch
            .Frame([0, 5], [0, 5], 1)
            .Change<Slab>(slab => slab with { Id = "x", Thickness = 0.05, Evidence = layerIsDrawn ? null : new() { DepthBelow = 0.2 } });
        if (layerIsDrawn)
            sketch.Slab(Sketch.Rectangle(0, 0, 5, 5), 2.95, 0.2, "blocks").MadeOf("blocks", "brick");
        var results = StabilityCheck.Run(sketch.Build(), Sketch.Plain).Results;

        Assert.That(
            results.Elements.Single(element => element.Id == "x"),
            Has.Property("Role").EqualTo(ElementRole.JoistFloor).And.Property("Status").EqualTo(ElementStatus.NotChecked)
        );
        Assert.That(results.Gaps(), Is.EqualTo(new[] { "joistFloor", "materialNotChecked" }));
        Assert.That(results.Model.LiveLoad, Is.EqualTo(2 * 25).Within(1e-6));
    }

    [TestCase(0.04, 0.5)]
    [TestCase(0.05, 0.625)]
    public void AToppingOnDrawnJoistsPasses(double thickness, double spacing)
    {
        var sketch = Sketch.Frame([0, 5], [0, 4], 1).Change<Slab>(slab => slab with { Id = "x", Thickness = thickness });
        for (var x = spacing; x < 4.9; x += spacing)
            sketch.Beam(x, 0, x, 4, 3, id: $"joist{x}");
        sketch.With("joist", joist => (Beam)joist with { Section = Section.Rectangle(0.1, 0.25) });
        var settings = Sketch.Plain with
        {
            Loads = new() { Dead = 1.5, Live = 2 },
            Model = new(),
        };
        var results = StabilityCheck.Run(sketch.Build(), settings).Results;

        Assert.That(
            results
                .Elements.Where(element => element.Status != ElementStatus.Pass)
                .Select(element => $"{element.Id} {element.Governing} {element.Utilisation}"),
            Is.Empty
        );
    }

    [TestCase(3, null, true)]
    [TestCase(3, 10.0, false)]
    [TestCase(1, null, false)]
    public void AFrameWhoseFloorsCarryNoLoadIsIncomplete(int slabsMissing, double? beamLoad, bool isIncomplete)
    {
        var sketch = Sketch
            .Frame([0, 5], [0, 5], 3)
            .Change<Slab>(slab => slab.Top > 9 - 3 * slabsMissing ? null : slab)
            .Change<Beam>(beam => beam with { Dead = beamLoad });

        Assert.That(sketch.Inspect().Gaps().Contains("floorUnloaded"), Is.EqualTo(isIncomplete));
    }

    [Test]
    public void AFloorOnSteelColumnsIsIncomplete() =>
        Assert.That(Sketch.Frame([0, 5], [0, 5], 1).MadeOf("C", "steel").Inspect().Gaps(), Is.EqualTo(new[] { "mostlyNotConcrete" }));

    [TestCase("Topping", ElementRole.JoistFloor)]
    [TestCase("Screed", ElementRole.Finish)]
    public void ASlabOfUnknownMaterialThatIsCalledJoistsTakesItsTopping(string name, ElementRole role)
    {
        var sketch = Sketch.Frame([0, 5], [0, 5], 1).Change<Slab>(slab => slab with { Id = "x", Name = name, Thickness = 0.05 });
        sketch.Slab(Sketch.Rectangle(0, 0, 5, 5), 2.95, 0.2, "layer").MadeOf("layer", "unknown").MadeOf("x", "concrete");

        Assert.That(sketch.With("layer", layer => layer with { Name = "Vigotas" }).Inspect().RoleOf("x"), Is.EqualTo(role));
    }

    [Test]
    public void ALandingIsNotTheFloorOfItsStorey()
    {
        var sketch = Sketch.Frame([0, 5, 10], [0, 5], 3).Change<Slab>(slab => slab with { Outline = Sketch.Rectangle(0, 0, 1.5, 1.5) });

        Assert.That(sketch.Inspect().Gaps(), Does.Contain("floorUnloaded"));
    }
}
