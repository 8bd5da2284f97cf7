using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Roles;

public class GroundRolesTests
{
    [Test]
    public void ColumnsCalledPilesAreColumnsInAnyStorey(
        [Values("Pile", "Estaca 30")] string name,
        [Values(0.0, 740.0, -3.0, -20.0)] double datum,
        [Values(1, 3)] int storeys
    )
    {
        var sketch = Sketch
            .Frame([0, 5], [0, 5], 3)
            .Change<Column>(column => column.End.Z <= 3 * storeys ? column with { Name = name } : column);
        var building = sketch.Build().Moved(0, 0, datum);

        Assert.That(building.Inspect().WithRole(ElementRole.Column).Count(), Is.EqualTo(12));
        Assert.That(new Stages(building).Model.Supports, Has.Count.EqualTo(4));
    }

    [Test]
    public void ColumnsUnderCapsArePilesWhateverTheyAreCalled([Values("C", "Pile")] string name, [Values(0.0, 740.0)] double datum)
    {
        var sketch = Sketch.Frame([0, 5], [0, 5], 1);
        foreach (var (x, y) in new[] { (0, 0), (5, 0), (5, 5), (0, 5) })
            sketch.Slab(Sketch.Rectangle(x - 0.5, y - 0.5, x + 0.5, y + 0.5), 0, 0.6, $"cap{x}{y}").Column(x, y, -9, -0.6, id: $"x{x}{y}");
        var results = sketch.With("x", pile => pile with { Name = name }).Build().Moved(0, 0, datum).Inspect();

        Assert.That((results.WithRole(ElementRole.Pile).Count(), results.WithRole(ElementRole.Footing).Count()), Is.EqualTo((4, 4)));
        Assert.That(results.Model.GroundElevation, Is.EqualTo(datum).Within(1e-9));
    }

    [Test]
    public void AFootingOnAFloorSupportsNothing()
    {
        var plinth = new Footing
        {
            Id = "x",
            Outline = Sketch.Rectangle(2, 2, 3, 3),
            Top = 3.3,
            Thickness = 0.3,
        };
        var sketch = Sketch.Frame([0, 5], [0, 5], 2).Add(plinth).Column(2.5, 2.5, 3.3, 6);

        Assert.That(sketch.Inspect().RoleOf("x"), Is.EqualTo(ElementRole.NonStructural));
        Assert.That(new Stages(sketch).Model.Supports, Has.Count.EqualTo(4));
    }

    [Test]
    public void AFootingOfBlocksIsAFooting()
    {
        var block = new Footing
        {
            Id = "x",
            Material = "brick",
            Outline = Sketch.Rectangle(-1, -1, 1, 1),
            Top = 0,
            Thickness = 0.6,
        };

        Assert.That(Sketch.Frame([0, 5], [0, 5], 1).Add(block).Inspect().RoleOf("x"), Is.EqualTo(ElementRole.Footing));
    }

    [Test]
    public void PavingBesideABasementLiesOnTheSoil([Values] bool isSaidTo, [Values(0.12, 0.25)] double thickness)
    {
        var sketch = Sketch.Frame([0, 5], [0, 5], 2).Room(5, 5, 0, 3, "W").Slab(Sketch.Rectangle(5.1, 0, 10, 5), 3, thickness, "x");
        var results = sketch
            .With("x", slab => (Slab)slab with { Use = isSaidTo ? SlabUse.Ground : null })
            .Build()
            .Moved(0, 0, -3)
            .Inspect();

        Assert.That((results.RoleOf("x"), results.Model.GroundElevation), Is.EqualTo((ElementRole.OnSoil, 0.0)));
        Assert.That(results.WithRole(ElementRole.Floor).Count(), Is.EqualTo(2));
    }

    [TestCase("concrete", 10)]
    [TestCase("brick", 10)]
    [TestCase("concrete", 5)]
    public void WallsRoundARoomUnderZeroMakeABasement(string material, double side)
    {
        var sketch = Sketch.Frame([0, 5, 10], [0, 5, 10], 2).Room(side, side, 0, 2.5, "x").MadeOf("x", material);

        Assert.That(sketch.Build().Moved(0, 0, -3).Inspect().Model.GroundElevation, Is.Zero);
    }

    [TestCase("Subsolo", "0", 103)]
    [TestCase("Kellergeschoss", "0", 103)]
    [TestCase("-1", "00 - Térreo", 103)]
    [TestCase("Pilotis", "Teto do térreo", 100)]
    public void TheNamesOfLevelsShowABasement(string name, string over, double ground)
    {
        var building = Sketch.Frame([0, 5], [0, 5], 3).Room(5, 5, 0, 3, "W").Build().Moved(0, 0, 100);
        Level[] levels = [new() { Name = name, Elevation = 100 }, new() { Name = over, Elevation = 103 }];

        Assert.That((building with { Levels = levels }).Inspect().Model.GroundElevation, Is.EqualTo(ground));
    }

    [Test]
    public void AnOpenStoreyIsNoBasementWhateverItIsCalled([Values(0.0, 100.0)] double datum)
    {
        var building = Sketch.Frame([0, 5], [0, 5], 3).Build().Moved(0, 0, datum);
        Level[] levels = [new() { Name = "Subsolo", Elevation = datum }, new() { Name = "Térreo", Elevation = datum + 3 }];

        Assert.That((building with { Levels = levels }).Inspect().Model.GroundElevation, Is.EqualTo(datum));
    }

    [TestCase(10, ElementRole.OnSoil, 103)]
    [TestCase(6.5, ElementRole.Floor, 100)]
    public void BesideAWalledStoreyASlabTooWideForABalconyShowsTheGround(double edge, ElementRole role, double ground)
    {
        var sketch = Sketch.Frame([0, 5], [0, 5], 2).Room(5, 5, 0, 3, "W").Slab(Sketch.Rectangle(5, 0, edge, 5), 3, 0.15, "x");
        var results = sketch.Build().Moved(0, 0, 100).Inspect();

        Assert.That((results.RoleOf("x"), results.Model.GroundElevation), Is.EqualTo((role, ground)));
    }

    [Test]
    public void ALiftPitDoesNotLowerTheGround([Values(0.0, 60.0)] double datum)
    {
        var results = Sketch.Frame([-3, 5], [-3, 5], 2).Room(2, 2, -2.5, 6, "W").Build().Moved(0, 0, datum).Inspect();

        Assert.That(results.Model.GroundElevation, Is.EqualTo(datum));
        Assert.That(results.Findings.Select(finding => finding.Code), Does.Not.Contain("supportAssumed"));
    }

    [Test]
    public void AThinSlabOverFeetAtSeveralDepthsLiesOnTheSoil([Values(0.0, 250.0)] double datum)
    {
        var sketch = Sketch
            .Frame([0, 5, 10], [0, 5], 1)
            .Change<Column>(column => column with { Start = column.Start with { Z = column.Start.X > 9 ? -3 : -1.7 } })
            .Slab(Sketch.Rectangle(0, 0, 10, 5), 0, 0.1, "x");
        var results = sketch.Build().Moved(0, 0, datum).Inspect();

        Assert.That((results.RoleOf("x"), results.Model.GroundElevation), Is.EqualTo((ElementRole.OnSoil, datum)));
    }

    [Test]
    public void AYardUpASlopeLiesOnTheSoilAndLeavesTheGroundLow()
    {
        var results = Sketch
            .Frame([0, 5, 10], [0, 5], 1)
            .Change<Column>(column => column with { Start = column.Start with { Z = 0.4 * column.Start.X - 4 } })
            .Slab(Sketch.Rectangle(11, 0, 16, 5), 0, 0.1, "x")
            .Build()
            .Moved(0, 0, 84)
            .Inspect();

        Assert.That((results.RoleOf("x"), results.Model.GroundElevation), Is.EqualTo((ElementRole.OnSoil, 80.0)));
    }

    [Test]
    public void WhatHangsToWithinAMetreOfTheGroundIsNoSupport([Values] bool isWall)
    {
        var frame = Sketch.Frame([0, 5], [0, 5], 2);
        var sketch = isWall ? frame.Wall(0, 0, 5, 0, 0.9, 2.5, "x") : frame.Column(2.5, 0, 1, 2.5, id: "x");

        Assert.That(new Stages(sketch).Model.Supports, Has.Count.EqualTo(4));
    }
}
