using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Design.Foundations;

public class BasementWallsTests
{
    private static readonly CheckSettings Buried = Ground.Still with
    {
        Loads = Ground.Still.Loads with { Dead = 1 },
        Model = Ground.Still.Model with { MeshSize = 0.5 },
        Foundations = new() { RetainingWalls = ["W"], RetainedLevel = 3 },
    };

    /// <summary>A long wall whose head a floor props against two cross walls that do not touch it.</summary>
    private static Sketch Basement(bool reversed = false) =>
        (reversed ? new Sketch().Wall(12, 0, 0, 0, 0, 3, "W") : new Sketch().Wall(0, 0, 12, 0, 0, 3, "W"))
            .Wall(0, 1, 0, 12, 0, 3)
            .Wall(12, 1, 12, 12, 0, 3)
            .Slab(Sketch.Rectangle(0, 0, 12, 12), 3);

    [TestCase(WallModel.Shells, false)]
    [TestCase(WallModel.Shells, true)]
    [TestCase(WallModel.Bars, false)]
    public void TheSoilPushesInwardsWithItsPressureAtRest(WallModel walls, bool reversed)
    {
        var results = Basement(reversed).Under(Buried with { Model = Buried.Model with { Walls = walls } });
        Assert.That(results.Reactions("G3").Sum(one => one.Hy), Is.EqualTo(12 * 0.5 * (19 * 9 / 2.0 + 10 * 3)).Within(0.01));
        Assert.That(results.Model.DeadLoad, Is.EqualTo(144).Within(0.01));
    }

    [TestCase(Standard.Nbr, 1.4, 1.4)]
    [TestCase(Standard.Eurocode, 1.35, 1.5)]
    public void AProppedWallHasTheMomentAndShearOfAProppedCantilever(Standard standard, double onSoil, double onSurcharge)
    {
        var wall = Basement().Under(Buried with { Standard = standard }).Element("W");
        var (triangle, even) = (onSoil * 0.5 * 19 * 3, onSurcharge * 0.5 * 10);
        Assert.That(wall.Check("earthBending").Demand, Is.EqualTo(triangle * 9 / 15 + even * 9 / 8).Within(4).Percent);
        Assert.That(wall.Check("earthShear").Demand, Is.EqualTo(0.4 * triangle * 3 + 5 * even * 3 / 8).Within(3).Percent);
        Assert.That(wall.Checks.Select(check => check.Code), Does.Contain("wallBending"));
    }

    [Test]
    public void TheMomentOfABeamOnTheWallMakesNoPeakOfShearOnAFineMesh()
    {
        var wall = Basement()
            .Column(6, 6, 0, 3)
            .Beam(6, 0, 6, 6, 3)
            .Under(Buried with { Model = Buried.Model with { MeshSize = 0.25 } }, (6, 3, 150))
            .Element("W");

        // The beam's moment is under P L/8. It shears a propped wall by 1.5 M/h, over a width as great as its height.
        var (ofSoil, ofBeam) = (1.4 * 0.5 * (0.4 * 19 * 9 + 5 * 10 * 3 / 8.0), 1.5 * (1.4 * 150 * 6 / 8) / 3 / 3);
        Assert.That(wall.Check("earthShear").Demand, Is.InRange(ofSoil - ofBeam, ofSoil + ofBeam));
    }

    [Test]
    public void AWallMarkedInTheModelRetainsUpToItsTopAndTheDefaultsAreListed()
    {
        var results = Basement().Change<Wall>(wall => wall with { Retaining = wall.Id == "W" }).Under(Buried with { Foundations = new() });
        Assert.That(results.Assumptions.Single(assumption => assumption.Key == "foundations.retainedLevel").Value, Is.EqualTo("3"));
        Assert.That(results.Named("earthPressure"), Is.EqualTo(new[] { "W" }));
    }

    /// <summary>A box of 8 × 8 m under the ground with a wall across it, and a storey of walls over it.</summary>
    private static Sketch UnderTheGround(double floorTo = 8) =>
        new Sketch()
            .Wall(0, 0, 8, 0, -3, 3, "south")
            .Wall(8, 0, 8, 8, -3, 0, "east")
            .Wall(0, 8, 8, 8, -3, 3, "north")
            .Wall(0, 0, 0, 8, -3, 0, "west")
            .Wall(4, 0, 4, 8, -3, 0, "inner")
            .Slab(Sketch.Rectangle(0, 0, floorTo, 8), 0)
            .Slab(Sketch.Rectangle(0, 0, 8, 8), 3);

    [TestCase(8)]
    [TestCase(9.5)]
    public void TheOuterWallsOfABasementTakeTheSoilUnmarked(double floorTo)
    {
        var found = UnderTheGround(floorTo).Under(Buried with { Foundations = new() });
        string[] outer = ["south", "east", "north", "west"];
        var listed = UnderTheGround(floorTo).Under(Buried with { Foundations = new() { RetainingWalls = outer } });
        double Moment(CheckResults results) => results.Element("south").Check("earthBending").Demand;
        Assert.That(found.Named("basementTakesSoil"), Is.EquivalentTo(outer));
        Assert.That(Moment(found), Is.EqualTo(Moment(listed)).Within(1e-6));
    }

    [Test]
    public void AWallThatIsSaidNotToRetainLeavesTheThrustOfTheOppositeOne()
    {
        var hillside = UnderTheGround().Change<Wall>(wall => wall.Id == "east" ? wall with { Retaining = false } : wall);
        var thrust = hillside.Under(Buried with { Foundations = new() }).Reactions("G3").Sum(one => one.Hx);
        Assert.That(thrust, Is.EqualTo(8 * 0.5 * (19 * 9 / 2.0 + 10 * 3)).Within(0.01));
    }

    [Test]
    public void AListInTheSettingsSaysWhichWallsRetain() =>
        Assert.That(
            UnderTheGround().Under(Buried with { Foundations = new() { RetainingWalls = ["west"] } }).Named("earthPressure"),
            Is.EqualTo(new[] { "west" })
        );

    [Test]
    public void AnIdThatIsNoWallIsReported() =>
        Assert.That(
            Basement().Under(Buried with { Foundations = new() { RetainingWalls = ["w"] } }).Findings,
            Has.One.Matches<Finding>(finding => finding.Code == "retainingNamesNoWall")
        );
}
