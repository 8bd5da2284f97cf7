using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Stability;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;
using RevitFrameStability.Core.Workflows;

namespace RevitFrameStability.Core.Tests.Design.Stability;

public class SofterStiffnessTests
{
    private static BuildingAnalysis Solve(Sketch sketch, CheckSettings settings) =>
        new FirstOrderRun(sketch.Build(), new(settings, new WordedLog()), default).Solve();

    private static IEnumerable<object> Listed(BuildingAnalysis analysis, string key) =>
        analysis.Log.Defaults.Where(applied => applied.Key == key).Select(applied => applied.Value);

    /// <summary>A wall of 2 × 0.2 m cracks at about fctm·W = 2.56 MPa × 0.133 m³ = 342 kN·m: under 1.5 × 3 m × 76 kN.</summary>
    [TestCase(60, 0.8, WallModel.Bars)]
    [TestCase(95, 0.4, WallModel.Bars)]
    [TestCase(60, 0.8, WallModel.Shells)]
    [TestCase(95, 0.4, WallModel.Shells)]
    public void EurocodeWallsSoftenOnlyWhereTheyCrack(double forceOnEach, double factor, WallModel walls)
    {
        var sketch = new Sketch()
            .Wall(1, 0, 3, 0, 0, 3)
            .Wall(1, 4, 3, 4, 0, 3)
            .Wall(0, 1, 0, 3, 0, 3)
            .Wall(4, 1, 4, 3, 0, 3)
            .Slab(Sketch.Rectangle(0, 0, 4, 4), 3);
        var settings = Sketch.Plain with
        {
            Standard = Standard.Eurocode,
            Loads = Sketch.Plain.Loads with { Dead = 1, Live = 0 },
            Wind = Sketch.Plain.Wind with { ForcesX = [2 * forceOnEach], ForcesY = [1] },
            Model = Sketch.Plain.Model with { Walls = walls },
            Stiffness = new(),
        };

        var analysis = Solve(sketch, settings);

        Assert.That(analysis.Ultimate.Stiffness.Walls, Is.EqualTo(factor));
        Assert.That(Listed(analysis, "stiffness.walls"), Is.EqualTo(new[] { factor }));
        Assert.That(Solve(sketch, settings with { Stiffness = new() { Walls = 0.7 } }).Ultimate.Stiffness.Walls, Is.EqualTo(0.7));
    }

    /// <summary>Four cantilevers of 0.3 m square, for which 0.10·Ac·fcd is 161 kN.</summary>
    [TestCase(6, 10, 0.4, true)]
    [TestCase(6, 30, 0.8, false)]
    [TestCase(3, 10, 0.8, false)]
    public void LightColumnsUnderFourStoreysCrackAsBeamsWhereTheirSwayCounts(double height, double dead, double factor, bool warns)
    {
        var sketch = new Sketch().Slab(Sketch.Rectangle(0, 0, 5, 5), height);
        foreach (var corner in Sketch.Rectangle(0, 0, 5, 5))
            sketch.Column(corner.X, corner.Y, 0, height, 0.3, 0.3);
        var analysis = Solve(sketch, Sketch.Plain with { Loads = Sketch.Plain.Loads with { Dead = dead, Live = 0 }, Stiffness = new() });
        var rigidity = factor * 4 * Sketch.Modulus * Math.Pow(0.3, 4) / 12;

        var assessment = new StabilityAssessment(analysis);

        Assert.That(
            assessment[assessment.Worst(Axis.X)].GammaZ,
            Is.EqualTo(1 / (1 - 1.4 * dead * 25 * height * height / (3 * rigidity))).Within(1e-6)
        );
        Assert.That(Listed(analysis, "stiffness.columns"), Is.EqualTo(new[] { factor }));
        Assert.That(analysis.Log.Notes.Any(note => note.Phrase.Key == "lightColumnsSway"), Is.EqualTo(warns));
    }

    [TestCase(0, true)]
    [TestCase(-2.5, false)]
    public void AnOverhangThatLeansTheFrameIntoAHigherSwayClassIsWarnedOf(double left, bool warns)
    {
        var sketch = Sketch.Frame([0, 5], [0, 5], 4).Change<Slab>(slab => slab with { Outline = Sketch.Rectangle(left, 0, 7.5, 5) });
        var stages = new Stages(sketch.Build(), Sketch.Plain with { Wind = Sketch.Plain.Wind with { BasicSpeed = 10 } });

        _ = new StabilityAssessment(stages.Analysis);

        Assert.That(stages.SeverityOf("gravitySways") is not null, Is.EqualTo(warns));
    }
}
