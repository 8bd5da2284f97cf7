using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Design.Foundations;

public class SoilSpringsTests
{
    private const double Length = 3,
        Rigidity = Sketch.Modulus * 0.4 * 0.4 * 0.4 * 0.4 / 12,
        Subgrade = 40_000;

    private static readonly CheckSettings Windy = Ground.Still with { Wind = Sketch.Plain.Wind };
    private static readonly CheckSettings OnSoil = Windy with
    {
        Foundations = new() { SubgradeModulus = Subgrade, AllowablePressure = 250 },
    };

    [Test]
    public void ACantileverOnARotationalSpringMatchesTheClosedForm()
    {
        var supports = new Dictionary<string, SupportSettings> { ["C"] = new() { Rotational = 30_000 } };
        var results = new Sketch().Post(0, 0, "C").Under(Windy with { Model = Windy.Model with { SupportsById = supports } }, (0, 0, 1500));
        AssertCantilever(results, results.Stability.X, results.Wind.X, 30_000, 0);
    }

    [Test]
    public void APadRocksAboutItsUndersideWithTheInertiaOfItsBase()
    {
        var results = new Sketch().Post(0, 0, "C").Footing(-1.2, -0.9, 1.2, 0.9, 0.6).Under(OnSoil, (0, 0, 1500));
        AssertCantilever(results, results.Stability.X, results.Wind.X, Subgrade * 1.8 * Math.Pow(2.4, 3) / 12, 0.6);
        AssertCantilever(results, results.Stability.Y, results.Wind.Y, Subgrade * 2.4 * Math.Pow(1.8, 3) / 12, 0.6);
        Assert.That(results.FixedBase.GammaZX, Is.EqualTo(1 / (1 - 2100 * Length * Length / (3 * Rigidity))).Within(1e-6));
        Assert.That(
            results.FixedBase.Period,
            Is.EqualTo(2 * Math.PI * Math.Sqrt(1500 / 9.81 * Math.Pow(Length, 3) / (3 * Rigidity))).Within(0.1).Percent
        );
        Assert.That(results.Reactions("G2").Single().N, Is.EqualTo(1500).Within(0.01));
        Assert.That(results.Elements.Sum(element => element.SwayShare?.X), Is.EqualTo(1).Within(1e-9));
        var (bending, rocking) = (Math.Pow(Length, 3) / (3 * Rigidity), 3.6 * 3.6 / (Subgrade * 1.8 * Math.Pow(2.4, 3) / 12));
        Assert.That(results.Element("F").SwayShare.X, Is.EqualTo(rocking / (bending + rocking)).Within(1e-6));
    }

    [Test]
    public void WithNoFootingDrawnTheSpringIsThatOfThePadNeeded()
    {
        var side = new Sketch().Post(0, 0, "C").Under(Windy, (0, 0, 1500)).Foundations.Needed.Single().Width.Value;
        var results = new Sketch().Post(0, 0, "C").Under(OnSoil, (0, 0, 1500));
        AssertCantilever(results, results.Stability.X, results.Wind.X, Subgrade * Math.Pow(side, 4) / 12, 0);
        Assert.That(results.Named("springsFromNeededFootings"), Is.EqualTo(new[] { "C" }));
    }

    [TestCase(WallModel.Shells)]
    [TestCase(WallModel.Bars)]
    public void AStiffWallOnAStripRocksAsARigidBody(WallModel walls)
    {
        double Sway(CheckSettings settings)
        {
            var results = new Sketch()
                .Wall(0, 0, 4, 0, 0, 3)
                .Slab(Sketch.Rectangle(0, -0.5, 4, 0.5), 3)
                .Footing(0, -0.5, 4, 0.5, 0.3)
                .Under(settings with { Model = settings.Model with { Walls = walls }, Loads = settings.Loads with { Dead = 10 } });
            return results.Stability.X.RoofSway / (1.4 * results.Wind.X.BaseShear);
        }

        Assert.That(Sway(OnSoil) - Sway(Windy), Is.EqualTo(Length * Length / (Subgrade * Math.Pow(4, 3) / 12)).Within(3).Percent);
    }

    /// <summary>A column of <see cref="Length"/> on a rigid block of some depth, with the spring under the block.</summary>
    private static void AssertCantilever(CheckResults results, StabilityResult stability, WindResult wind, double spring, double depth)
    {
        var factors = results.Combinations.Single(combination => combination.Name == stability.Combination).Factors;
        var (h, p) = (1.4 * wind.BaseShear, 1500 * factors["G2"]);
        var first = h * Math.Pow(Length, 3) / (3 * Rigidity) + h * Math.Pow(Length + depth, 2) / spring;
        var (k, softened) = (Math.Sqrt(p / Rigidity), spring - p * depth);
        var moment = h * (1 / p + depth / softened) / (k / Math.Tan(k * Length) / p - 1 / softened);
        var second = (moment - h * Length) / p + depth * (moment + h * depth) / softened;
        Assert.That(stability.RoofSway, Is.EqualTo(first).Within(0.001).Percent);
        Assert.That(stability.SecondOrderRatio, Is.EqualTo(second / first).Within(0.01).Percent);
    }
}
