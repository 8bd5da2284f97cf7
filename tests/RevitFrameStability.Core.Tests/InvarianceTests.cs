using CsCheck;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests;

/// <summary>How a building is drawn must not change what is said of it.</summary>
public class InvarianceTests
{
    private static readonly CheckSettings Settings = new()
    {
        Wind = new() { BasicSpeed = 35 },
        Model = new() { Slabs = SlabModel.Diaphragm, MeshSize = 1.5 },
    };

    private static readonly Dictionary<string, Func<Building, Random, (Building, CheckSettings)>> Ways = new()
    {
        ["moved"] = (building, random) =>
            (building.Moved(random.NextDouble() * 2e5, random.NextDouble() * -7e6, 100 + random.NextDouble() * 900), Settings),
        ["mirrored"] = (building, _) => (building.Mirrored(), Settings),
        ["turned a little"] = (building, random) => (building.Turned(2 + random.NextDouble() * 40), Settings),
        ["turned with its loads"] = (building, random) => TurnedWithItsLoads(building, random.NextDouble() * 360),
        ["reversed"] = (building, random) => (building.Reversed(random), Settings),
        ["reordered"] = (building, random) => (building.Shuffled(random), Settings),
    };

    private static IEnumerable<string> WayNames => Ways.Keys;

    [TestCaseSource(nameof(WayNames))]
    public void ResultsDoNotChangeWhenTheBuildingIs(string way) =>
        Seeded(
            2,
            random =>
            {
                var building = Lopsided(random, 2).Build();
                var (redrawn, settings) = Ways[way](building, random);

                Assert.That(
                    Figures(StabilityCheck.Run(redrawn, settings).Results),
                    Is.EqualTo(Figures(StabilityCheck.Run(building, Settings).Results)).Within(0.01).Percent
                );
            }
        );

    [TestCase(Standard.Nbr, WallModel.Shells)]
    [TestCase(Standard.Eurocode, WallModel.Bars)]
    public void ABuildingThatIsCutRenamedMirroredAndTurnedGetsTheSameAnswer(Standard standard, WallModel walls) =>
        Seeded(
            4,
            random =>
            {
                var building = Lopsided(random, 2).Build();
                var settings = Settings with { Standard = standard, Wind = new(), Model = Settings.Model with { Walls = walls } };
                var cut = (random.Next(2) == 0 ? building : building.InWholeLines()).WithFrameCut(random).WithWallsCut(random);
                var redrawn = cut.Reversed(random).Mirrored().Turned(random.NextDouble() * 40).Shuffled(random);

                AssertSameAnswer(StabilityCheck.Run(redrawn, settings).Results, StabilityCheck.Run(building, settings).Results, 0.5, 2);
            }
        );

    [Test]
    public void AFinerMeshGivesTheSameAnswer() =>
        Seeded(
            2,
            random =>
            {
                // The corners of a door are singular, so its lintel converges slowly: see docs/idealisation.md.
                var building = Lopsided(random, 2).Change<Wall>(wall => wall with { Openings = [] }).Build();
                CheckResults With(double size) => StabilityCheck.Run(building, Settings with { Model = new() { MeshSize = size } }).Results;

                AssertSameAnswer(With(0.4), With(0.7), 3, 5);
            }
        );

    [TestCase(SlabModel.Diaphragm, 12)]
    [TestCase(SlabModel.Shells, 4)]
    public void ARoughenedBuildingSwaysAsTheTidyOne(SlabModel slabs, int samples) =>
        Seeded(
            samples,
            random =>
            {
                var building = Lopsided(random, 3).Build();
                AssertSameSway(building, Settings with { Model = Settings.Model with { Slabs = slabs } }, random);
            }
        );

    [TestCase("office-10")]
    [TestCase("office-10-stiffened")]
    [TestCase("core-18")]
    public void ARoughenedSampleSwaysAsTheTidyOne(string name) =>
        Seeded(
            2,
            random =>
            {
                var (building, settings) = Stages.Sample(name);
                AssertSameSway(building, settings with { Model = settings.Model with { MeshSize = 1.5 } }, random);
            }
        );

    [Test]
    public void TurningColumnsAQuarterSwapsTheSwayOfASquareBuilding()
    {
        Stages With(double rotation) =>
            new(
                Sketch
                    .Frame([0, 5], [0, 5], 3)
                    .Change<Column>(column => column with { Section = Section.Rectangle(0.2, 0.6), Rotation = rotation })
            );
        var (drawn, turned) = (With(0), With(90));

        Assert.That(drawn.RoofSway(Axis.X), Is.GreaterThan(2 * drawn.RoofSway(Axis.Y)));
        Assert.That(
            new[] { turned.RoofSway(Axis.Y), turned.RoofSway(Axis.X) },
            Is.EqualTo(new[] { drawn.RoofSway(Axis.X), drawn.RoofSway(Axis.Y) }).Within(1e-6).Percent
        );
    }

    private static (Building, CheckSettings) TurnedWithItsLoads(Building building, double degrees) =>
        (building.Turned(degrees), Settings with { Model = Settings.Model with { AxisAngle = degrees } });

    /// <summary>The tolerances are in per cent. A utilisation under 0.1 is allowed as much as one of 0.1.</summary>
    private static void AssertSameAnswer(CheckResults found, CheckResults tidy, double onSway, double onUtilisation)
    {
        static double[] Loads(CheckResults results) => [results.Model.DeadLoad, results.Model.LiveLoad];
        static double[] Sways(CheckResults results) => [results.Stability.X.RoofSway, results.Stability.Y.RoofSway];
        static double Worst(CheckResults results, ElementKind kind) =>
            results.Elements.Where(element => element.Kind == kind).Max(element => element.Utilisation.Value);

        Assert.That(found.Verdict, Is.EqualTo(tidy.Verdict));
        Assert.That(Loads(found), Is.EqualTo(Loads(tidy)).Within(0.1).Percent);
        Assert.That(Sways(found), Is.EqualTo(Sways(tidy)).Within(onSway).Percent);
        using var all = Assert.EnterMultipleScope();
        foreach (var kind in tidy.Elements.Select(element => element.Kind).Distinct())
        {
            var allowed = onUtilisation / 100 * Math.Max(Worst(tidy, kind), 0.1);
            Assert.That(Worst(found, kind), Is.EqualTo(Worst(tidy, kind)).Within(allowed), kind.ToString());
        }
    }

    private static void AssertSameSway(Building building, CheckSettings settings, Random random)
    {
        var (tidy, rough) = (
            new Stages(building, settings),
            new Stages(building.Roughened(random).Moved(140_000, -90_000).Shuffled(random), settings)
        );
        Assert.That(rough.Log.Findings.Where(finding => finding.Severity > Severity.Info).Select(finding => finding.Code), Is.Empty);
        foreach (var axis in Enum.GetValues<Axis>())
            Assert.That(rough.RoofSway(axis), Is.EqualTo(tidy.RoofSway(axis)).Within(1.5).Percent, axis.ToString());
    }

    /// <summary>CsCheck seeds only its first sample, so the samples are drawn from one generator of its own.</summary>
    private static void Seeded(int samples, Action<Random> property)
    {
        var generator = new PCG(1, 20261220);
        for (var i = 0; i < samples; i++)
            property(new(Gen.Int.Generate(generator, null, out _)));
    }

    /// <summary>Unequal bays, oblong columns, a secondary beam, a shaft and an L-shaped core with doors: nothing is symmetric.</summary>
    private static Sketch Lopsided(Random random, int storeys)
    {
        double Bay() => 4 + random.Next(6) * 0.5;
        double[] xs = [0, Bay(), 0],
            ys = [0, Bay(), 0];
        (xs[2], ys[2]) = (xs[1] + Bay(), ys[1] + Bay());
        var section = Section.Rectangle(0.25 + random.Next(3) * 0.1, 0.5 + random.Next(4) * 0.1);
        var sketch = Sketch
            .Frame(xs, ys, storeys)
            .Change<Column>(column => column with { Section = section })
            .Change<Slab>(slab => slab with { Openings = [Sketch.Rectangle(1, 1, 3, 3)] })
            .Wall(
                1,
                1,
                3,
                1,
                0,
                3 * storeys,
                null,
                [
                    .. Enumerable
                        .Range(0, storeys)
                        .Select(i => new WallOpening
                        {
                            Offset = 0.6,
                            Width = 0.8,
                            Sill = 3 * i,
                            Height = 2.1,
                        }),
                ]
            )
            .Wall(1, 1, 1, 3, 0, 3 * storeys);
        for (var storey = 1; storey <= storeys; storey++)
            sketch.Beam(xs[1] + 1.7, ys[1], xs[1] + 1.7, ys[2], 3 * storey, 0.4);
        return sketch;
    }

    private static double[] Figures(CheckResults results) =>
        [
            results.Model.DeadLoad,
            results.Model.LiveLoad,
            results.Wind.X.BaseShear,
            results.Wind.Y.BaseShear,
            .. new[] { results.Stability.X, results.Stability.Y }.SelectMany(axis =>
                new[]
                {
                    axis.GammaZ.Value - 1,
                    axis.GammaZWithGravity.Value - 1,
                    axis.RoofSway,
                    axis.Alpha.Value,
                    axis.ServiceSway,
                    axis.DriftUtilisation,
                }
            ),
            results.Buckling[0].Factor,
            .. results
                .Elements.GroupBy(element => element.Kind)
                .OrderBy(kind => kind.Key)
                .Select(kind => kind.Sum(element => element.Utilisation.Value)),
        ];
}
