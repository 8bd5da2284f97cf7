using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Design.Seismic;
using RevitFrameStability.Core.Tests.Sketches;
using RevitFrameStability.Core.Workflows;

namespace RevitFrameStability.Core.Tests.Actions.Lateral;

public class WindDefaultsTests
{
    private static readonly CheckSettings Eurocode = Sketch.Plain with
    {
        Standard = Standard.Eurocode,
        Wind = new() { BasicSpeed = 30, Terrain = WindTerrain.II },
    };

    private static Sketch Tower => Sketch.Frame([0, 6, 12], [0, 6, 12], 10);

    private static double Shear(Sketch sketch, CheckSettings settings, Axis axis = Axis.X) =>
        new FirstOrderRun(sketch.Build(), new(settings, new()), default).Loads.Wind(axis).Sum(face => face.Force);

    [TestCase(Occupancy.Office, ImportanceClass.III, 1.11)]
    [TestCase(Occupancy.Office, ImportanceClass.II, 1.06)]
    [TestCase(Occupancy.Assembly, null, 1.06)]
    [TestCase(Occupancy.Office, ImportanceClass.I, 1)]
    public void S3FollowsTheUse(Occupancy use, ImportanceClass? importance, double s3)
    {
        var sketch = Sketch.Frame([0, 5], [0, 5], 1);
        var settings = Sketch.Plain with
        {
            Loads = Sketch.Plain.Loads with { Occupancy = use },
            Seismic = new() { ImportanceClass = importance },
        };

        Assert.That(Shear(sketch, settings) / Shear(sketch, Sketch.Plain), Is.EqualTo(s3 * s3).Within(1e-9));
    }

    [Test]
    public void TheModeForTheWindIsThatOfACantileverWithAMassOnTop()
    {
        var stages = new Stages(
            new Sketch().Column(0, 0, 0, 4).Slab(Sketch.Rectangle(-1, -1, 1, 1), 4).Build(),
            Sketch.Plain with { Loads = Sketch.Plain.Loads with { Occupancy = Occupancy.Residential } }
        );
        var weights = stages.Loads.Gravity.Weights.ToLookup(weight => weight.Floor);
        const double mass = 4 * (5 + 0.3 * 2) / 9.81;
        var stiffness = 3 * Sketch.Modulus * Math.Pow(0.4, 4) / 12 / Math.Pow(4, 3);

        var mode = new SwayModes(stages.Model, stages.Analysis.Basis, default).Of(Axis.X, stages.Model.Blocks[0].Floors, weights);

        Assert.That(mode.Frequency, Is.EqualTo(Math.Sqrt(stiffness / mass) / Math.Tau).Within(1e-6));
        Assert.That(mode.EquivalentMass, Is.EqualTo(mass / 4).Within(1e-9));
    }

    [Test]
    public void AFlexibleFrameTakesItsGustResponseUnlessWallsWaiveIt()
    {
        var (walled, still) = (Tower.Wall(0, 6, 3, 6, 0, 30), Eurocode with { Wind = Eurocode.Wind with { StructuralFactor = 1 } });

        // Annex B gives 1.08 at 1.5 s for this face and site; the estimate of h/46 would give under 1.
        Assert.That(Shear(walled, Eurocode, Axis.Y) / Shear(walled, still, Axis.Y), Is.InRange(1.05, 1.15));
        Assert.That(Shear(walled, Eurocode), Is.EqualTo(Shear(walled, still)));
    }

    [Test]
    public void ADynamicWindThatIsSkippedIsAWarningWithOrWithoutAnEarthquake()
    {
        var stages = new Stages(Tower);
        NaturalModes.InService(stages.Analysis);
        double[] forces = [.. Enumerable.Repeat(20.0, 10)];
        var tested = Sketch.Plain with { Seismic = Frames.Acre, Wind = new() { ForcesX = forces, ForcesY = forces } };

        Assert.That(stages.SeverityOf("windMayResonate"), Is.EqualTo(Severity.Warning));
        Assert.That(new Shaken(Tower.Build(), Sketch.Plain with { Seismic = Frames.Acre }).Codes, Does.Contain("windMayResonate"));
        Assert.That(new Shaken(Tower.Build(), tested).Codes, Does.Not.Contain("windMayResonate"));
    }

    [Test]
    public void AStoreTakesTheLoadOfGoodsAndNotOfBooks() =>
        Assert.That(new ActionRules(Standard.Nbr).ImposedLoad(Occupancy.Storage), Is.EqualTo(7.5));
}
