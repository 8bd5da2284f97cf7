using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Design.Foundations;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Design.Members;

public class DeepBeamTests
{
    private const double Fyd = 500_000 / 1.15;

    /// <summary>A wall of 3 m on two columns 6 m apart, with a strip of slab on it.</summary>
    private static Sketch OnColumns(double to = 6) =>
        new Sketch().Column(0, 0, 0, 3).Column(6, 0, 0, 3).Wall(0, 0, to, 0, 3, 6, "W").Slab(Sketch.Rectangle(0, -0.5, to, 0.5), 6);

    private static Sketch WithBars(Sketch sketch, double areaPerMetre) =>
        sketch.Change<Wall>(wall =>
            wall with
            {
                Reinforcement = new() { Links = new() { Diameter = 0.01, Spacing = 2 * Math.PI * 0.005 * 0.005 / areaPerMetre } },
            }
        );

    private static CheckResults Run(Sketch sketch, double dead, Standard standard = Standard.Nbr, WallModel walls = WallModel.Shells) =>
        sketch.Under(
            Ground.Still with
            {
                Standard = standard,
                Loads = Ground.Still.Loads with { Dead = dead },
                Model = Ground.Still.Model with { MeshSize = 0.5, Walls = walls },
            }
        );

    private static ElementResult WallOf(CheckResults results) => results.Elements.Single(element => element.Id == "W");

    [TestCase(Standard.Nbr, 1.4, 0.72 * 0.9 * 25 / 1.4)]
    [TestCase(Standard.Eurocode, 1.35, 0.85 * 0.9 * 25 / 1.5)]
    public void AWallBetweenColumnsHasTheTieAndBearingOfStatics(Standard standard, double factor, double nodeStrength)
    {
        var (wall, load) = (WallOf(Run(OnColumns(), 100, standard)), factor * 100);
        Assert.That(wall.Check("deepBeamTie").Demand, Is.EqualTo(load * 36 / 8).Within(1).Percent);
        Assert.That(wall.Check("deepBeamTie").Step("As,tie"), Is.EqualTo(1e4 * load * 36 / 8 / 2.4 / Fyd).Within(1).Percent);

        // In the middle of the first shell, which is at most 0.5 m long.
        Assert.That(wall.Check("deepBeamStrut").Demand, Is.InRange(load * 2.75, load * 3));
        Assert.That(wall.Check("deepBeamBearing").Demand, Is.EqualTo(load * 3 / (0.2 * 0.4) / 1000).Within(1).Percent);
        Assert.That(wall.Check("deepBeamBearing").Capacity, Is.EqualTo(nodeStrength).Within(0.1).Percent);
    }

    [TestCase(0.5)]
    [TestCase(1.25)]
    public void TheHorizontalBarsInItsLowerHalfAreTheTie(double share)
    {
        var needed = 1.4 * 100 * 36 / 8 / (1.5 * (2.4 - 0.45) * Fyd);
        var tie = WallOf(Run(WithBars(OnColumns(), share * needed), 100)).Check("deepBeamTie");
        Assert.That(tie.Utilisation, Is.EqualTo(1 / share).Within(1).Percent);
    }

    [Test]
    public void ABeamAlongItsFootIsTheTie()
    {
        var sketch = WithBars(OnColumns(), 2e-4)
            .Beam(0, 0, 6, 0, 3)
            .Change<Beam>(beam => beam with { Reinforcement = new() { Ratio = 0.01 } });
        var tie = WallOf(Run(sketch, 100)).Check("deepBeamTie");
        Assert.That(tie.Capacity, Is.EqualTo((1e-3 * 2.4 + 2e-4 * 1.5 * 1.95) * Fyd).Within(0.1).Percent);
    }

    [Test]
    public void ASlabAtItsFootHangsFromItAndARigidFloorHidesNoneOfTheTie()
    {
        var wall = WallOf(Run(OnColumns().Slab(Sketch.Rectangle(0, -1, 6, 1), 3), 20));
        Assert.That(wall.Check("hangerSteel").Step("pd"), Is.EqualTo(1.4 * 20 * 2).Within(5).Percent);
        Assert.That(wall.Check("deepBeamTie").Demand, Is.EqualTo(1.4 * 20 * 3 * 36 / 8).Within(2).Percent);
    }

    [Test]
    public void AnOverhangHogsByItsOwnLoad()
    {
        var tie = WallOf(Run(OnColumns(to: 10), 100)).Check("deepBeamTie");
        Assert.That(tie.Step("Md"), Is.EqualTo(-1.4 * 100 * 16 / 2).Within(1).Percent);
    }

    [Test]
    public void AWallOnTheGroundIsNoDeepBeamOverItsDoor()
    {
        var door = new WallOpening { Offset = 2, Sill = 0, Width = 2, Height = 2 };
        var sketch = new Sketch().Wall(0, 0, 6, 0, 0, 3, "W", door).Slab(Sketch.Rectangle(0, -0.5, 6, 0.5), 3);
        var codes = WallOf(Run(sketch, 100)).Checks.Select(check => check.Code);
        Assert.That(codes, Does.Contain("beamSagging").And.Not.Contain("deepBeamTie"));
    }

    [Test]
    public void AsABarItDoesNotPassUnchecked() =>
        Assert.That(Run(OnColumns(), 10, walls: WallModel.Bars).Named("wallSpansAsBar"), Is.EqualTo(new[] { "W" }));
}
