using RevitFrameStability.Core.Actions.Lateral;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Tests.Actions.Lateral;

public class WindLoadsTests
{
    private static readonly ActionRules Nbr = new(Standard.Nbr);
    private static readonly WindSettings Site = new()
    {
        BasicSpeed = 45,
        Terrain = WindTerrain.IV,
        SizeClass = WindSizeClass.B,
        MinimumHeight = 0,
    };

    private static double[] Forces(IEnumerable<double> heights, double width, WindSettings settings, ActionRules rules = null) =>
        [
            .. WindLoads
                .Along(Axis.X, [.. heights.Select(z => new WindFloor(z, width, 20))], Wind(settings, rules ?? Nbr))
                .Select(wind => wind.Force),
        ];

    [TestCase("T02-wind-stepped", 35, WindTerrain.V, 30, WindProfileShape.Stepped, LowestHalfStorey.FirstFloor)]
    [TestCase("T03-wind-power-law", 35, WindTerrain.V, 30, WindProfileShape.Continuous, LowestHalfStorey.Ground)]
    [TestCase("Z02-wind-Y", 45, WindTerrain.IV, 29, WindProfileShape.Continuous, LowestHalfStorey.FirstFloor)]
    [TestCase("Z03-wind-X", 45, WindTerrain.IV, 9, WindProfileShape.Continuous, LowestHalfStorey.FirstFloor)]
    public void PublishedStoreyForces(
        string id,
        double speed,
        WindTerrain terrain,
        double width,
        WindProfileShape shape,
        LowestHalfStorey lowest
    )
    {
        var published = ReferenceCase.Load("stability-nbr6118", id);
        var settings = Site with
        {
            BasicSpeed = speed,
            Terrain = terrain,
            DragX = published.Number("Ca"),
            S2 = shape,
            LowestHalfStorey = lowest,
            MinimumHeight = shape == WindProfileShape.Stepped ? null : 0,
        };

        var forces = Forces(published.Numbers("z_m"), width, settings);

        published.Expect("Fa_kN", forces);
        published.Expect("base_shear_kN", forces.Sum());
    }

    [TestCase("wind-example-1", WindSizeClass.A, "x", 10)]
    [TestCase("wind-example-1", WindSizeClass.A, "z", 15)]
    [TestCase("wind-example-2", WindSizeClass.B, "x", 10)]
    [TestCase("wind-example-2", WindSizeClass.B, "z", 15)]
    public void PublishedForcesOfWholeStoreys(string id, WindSizeClass size, string axis, double width)
    {
        var published = ReferenceCase.Load("nonlinear", id);
        var levels = published.Numbers("level_m");
        var settings = Site with { Terrain = WindTerrain.III, SizeClass = size, DragX = published.Number($"Ca_{axis}") };

        // The source gives the roof a whole storey of face, as one more storey above it does here.
        published.Expect($"F{axis}_kN", Forces(levels.Append(levels[^1] + levels[0]), width, settings)[..^1]);
    }

    [Test]
    public void ASetbackStoreyLoadsBothItsFloorsWithItsOwnWidthAndABasementTakesNothing()
    {
        var settings = Site with { BasicSpeed = 40, Terrain = WindTerrain.II, SizeClass = WindSizeClass.A, MinimumHeight = 10, DragY = 1 };
        const double pressure = 0.613 * 1.6;

        var wind = WindLoads.Along(Axis.Y, [new(-3, 40, 9), new(0, 40, 9), new(4, 20, 9), new(8, 10, 9)], Wind(settings, Nbr));

        Assert.That(wind.Select(floor => floor.FromBelow / pressure), Is.EqualTo(new[] { 0, 0, 40, 20 }).Within(1e-9));
        Assert.That(wind.Select(floor => floor.FromAbove / pressure), Is.EqualTo(new[] { 0, 0, 20, 0 }).Within(1e-9));
        Assert.That(wind[2].UnitTorque / pressure, Is.EqualTo(40 * 20 + 20 * 10).Within(1e-9));
    }

    [Test]
    public void EurocodeWindFromAPortugueseZone()
    {
        var settings = new WindSettings
        {
            Zone = WindZone.A,
            Terrain = WindTerrain.II,
            DragX = 1.3,
        };
        var logarithm = Math.Log(10 / 0.05);
        var peak = (1 + 7 / logarithm) * 0.625e-3 * Math.Pow(0.19 * logarithm * 27, 2);

        Assert.That(
            Forces([10], 12, settings, new(Standard.Eurocode, NationalAnnex.Portugal)).Single(),
            Is.EqualTo(1.3 * peak * 12 * 5).Within(1e-9)
        );
    }

    [Test]
    public void EveryDefaultIsListed([Values] Standard standard, [Values] Language language)
    {
        var log = new WordedLog(language);

        var wind = WindLoads.Along(Axis.Y, [new(60, 20, 10), new(120, 20, 10)], Wind(new(), new(standard), log));

        Assert.That(wind.Select(floor => floor.Force), Is.All.Positive);
        Assert.That(
            log.Texts.Assumptions(log.Defaults).Select(assumption => assumption.Key),
            Is.SupersetOf(new[] { "wind.basicSpeed", "wind.terrain", "wind.dragY", "wind.s1", "wind.s3", "wind.minimumHeight" })
        );
    }

    [Test]
    public void ATerrainThatTheStandardLacksIsReplacedWithAWarning()
    {
        var log = new WordedLog();

        WindLoads.Along(Axis.X, [new(9, 20, 10)], Wind(new() { Terrain = WindTerrain.V }, new(Standard.Eurocode), log));

        Assert.That(log.Findings.Single().Message, Does.Contain("Category IV"));
    }

    private static WindRules Wind(WindSettings wind, ActionRules rules, RunLog log = null)
    {
        var settings = new CheckSettings
        {
            Standard = rules.Standard,
            Annex = rules.Annex,
            Wind = wind,
        };
        return new DesignBasis(settings, log ?? new()).Wind;
    }
}
