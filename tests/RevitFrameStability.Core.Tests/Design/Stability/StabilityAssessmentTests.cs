using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Stability;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Design.Stability;

public class StabilityAssessmentTests
{
    private const double Height = 4,
        Side = 0.3;
    private const double Rigidity = 4 * Sketch.Modulus * Side * Side * Side * Side / 12;

    /// <summary>Four cantilevers under a rigid floor of 25 m².</summary>
    private static Building Table =>
        new Sketch()
            .Column(0, 0, 0, Height, Side, Side)
            .Column(5, 0, 0, Height, Side, Side)
            .Column(5, 5, 0, Height, Side, Side)
            .Column(0, 5, 0, Height, Side, Side)
            .Slab(Sketch.Rectangle(0, 0, 5, 5), Height)
            .Build();

    private static CheckSettings Loaded(double dead) =>
        Sketch.Plain with
        {
            Loads = new()
            {
                SelfWeight = false,
                Dead = dead,
                Live = 0,
            },
        };

    [Test]
    public void CantileversGiveTheClosedForms()
    {
        var stages = new Stages(Table, Loaded(60));
        var assessment = new StabilityAssessment(stages.Analysis);
        var result = assessment[assessment.Worst(Axis.X)];
        const double load = 1.4 * 60 * 25;
        var u = Height * Math.Sqrt(load / Rigidity);

        Assert.That(result.GammaZ, Is.EqualTo(1 / (1 - load * Height * Height / (3 * Rigidity))).Within(1e-9));
        Assert.That(result.SecondOrderRatio, Is.EqualTo(3 * (Math.Tan(u) - u) / (u * u * u)).Within(1e-3));
        Assert.That(result.Alpha, Is.EqualTo(Height * Math.Sqrt(60 * 25 / Rigidity)).Within(1e-9));
        Assert.That(result.AlphaLimit, Is.EqualTo(0.3).Within(1e-12));
        Assert.That(
            assessment.Buckling[0].Result.Factor,
            Is.EqualTo(Math.PI * Math.PI * Rigidity / (4 * Height * Height) / load).Within(0.2).Percent
        );
        Assert.That((result.GammaZApplies, result.Amplification), Is.EqualTo((false, (double?)null)));
        Assert.That(
            stages.Log.Findings.Select(finding => finding.Code),
            Does.Contain("gammaZUnderFourStoreys").And.Contain("secondOrderForces")
        );
    }

    [Test]
    public void ABuildingPastItsCriticalLoadFailsWithThatReasonAndShowsNoSecondOrderNumber()
    {
        var weak = Table with { Columns = [.. Table.Columns.Select(column => column with { Section = Section.Rectangle(0.2, 0.2) })] };
        var results = StabilityCheck.Run(weak, Loaded(80)).Results;

        Assert.That(results.Verdict, Is.EqualTo(Verdict.Fail));
        Assert.That(results.Findings.Select(finding => finding.Code), Does.Contain("pastCriticalLoad").And.Contain("gammaZUnstable"));
        Assert.That((results.Stability.X.GammaZ, results.Stability.X.SecondOrderRatio), Is.EqualTo(((double?)null, (double?)null)));
        Assert.That(results.Buckling[0].Factor, Is.LessThan(1));
        Assert.That(results.Elements.Select(element => element.Status), Has.None.EqualTo(ElementStatus.Pass));
    }

    [Test]
    public void MembersOfANonSwayBuildingStillGetSecondOrderForces()
    {
        var stages = new Stages(Sketch.Frame([0, 5, 10], [0, 5, 10], 4));
        var assessment = new StabilityAssessment(stages.Analysis);

        Assert.That(assessment.GammaZs.Select(gammaZ => assessment[gammaZ].SwayClass), Has.All.EqualTo(SwayClass.NonSway));
        Assert.That(assessment.Forces, Is.SameAs(assessment.SecondOrder.Forces));
    }

    [Test]
    public void ASwayBuildingMayAmplifyItsWindBy95PercentOfGammaZ()
    {
        var (building, settings) = Stages.Sample("revit-tower-9");
        var stages = new Stages(building, settings with { SwayEffects = SwayEffects.Amplification });
        var assessment = new StabilityAssessment(stages.Analysis);
        var result = assessment[assessment.Worst(Axis.Y)];
        var column = stages.Model.Bars.ToList().FindIndex(bar => bar.Element.Id == "C1");
        var amplified = assessment
            .Forces.Of(response => [new(0, 0, 0, 0, response.Bar(column).Start.My, 0)])
            .ToDictionary(forces => forces.Name, forces => forces.Stations[0].My);
        var wind = stages.Analysis.Ultimate[Core.Actions.Combinations.LoadCaseKey.Wind(Axis.Y)].Bar(column).Start.My;

        Assert.That((result.SwayClass, result.Amplification), Is.EqualTo((SwayClass.Sway, (double?)(0.95 * result.GammaZ))));
        Assert.That(amplified["ULS 1.0 G2 + 1.4 Wy"] - amplified["ULS 1.0 G2"], Is.EqualTo(1.4 * 0.95 * 1.2062 * wind).Within(0.1).Percent);
    }

    [Test]
    public void ASoftStoreyIsWarnedOfThoughGammaZIsLow()
    {
        var sketch = Sketch
            .Frame([0, 6, 12], [0, 6, 12], 6)
            .Change<Beam>(beam => beam with { Section = Section.Rectangle(0.3, 1.2) })
            .Change<Column>(column =>
                column with
                {
                    Section = column.Start.Z == 0 ? Section.Rectangle(0.2, 0.2) : Section.Rectangle(0.7, 0.7),
                }
            );
        var stages = new Stages(sketch);
        var assessment = new StabilityAssessment(stages.Analysis);

        Assert.That(assessment[assessment.Worst(Axis.X)].GammaZ, Is.LessThan(1.1));
        Assert.That(stages.SeverityOf("gammaZDisagrees"), Is.EqualTo(Severity.Warning));
        Assert.That(assessment.Forces, Is.SameAs(assessment.SecondOrder.Forces));
    }

    [Test]
    public void ACentralCoreRoundWhichTheFloorsTwistBucklesInTwist()
    {
        var sketch = Sketch
            .Frame([0, 8, 16], [0, 8, 16], 4, beams: false)
            .Change<Column>(column =>
                column with
                {
                    Section = column.Start is { X: 8, Y: 8 } ? Section.Polygon(Cross(1.5, 0.1)) : Section.Rectangle(0.35, 0.35),
                }
            );
        var stages = new Stages(sketch);

        Assert.That(new StabilityAssessment(stages.Analysis).Buckling[0].Result.Kind, Is.EqualTo(BucklingKind.Twist));
        Assert.That(stages.SeverityOf("bucklingBeyondGammaZ"), Is.EqualTo(Severity.Warning));
    }

    [Test]
    public void AThinColumnBetweenStiffWallsBucklesOnItsOwn()
    {
        var sketch = new Sketch()
            .Wall(0, 0, 8, 0, 0, 3)
            .Wall(0, 8, 8, 8, 0, 3)
            .Wall(0, 0, 0, 8, 0, 3)
            .Column(5, 4, 0, 3, 0.12, 0.12, "thin")
            .Slab(Sketch.Rectangle(0, 0, 8, 8), 3);
        var lowest = new StabilityAssessment(new Stages(sketch, model => model with { MeshSize = 1.5 }).Analysis).Buckling[0].Result;

        Assert.That(lowest.Kind, Is.EqualTo(BucklingKind.Local));
        Assert.That(lowest.ElementIds, Is.EqualTo(new[] { "thin" }));
    }

    [Test]
    public void ALopsidedLoadAddsItsOwnSwayToGammaZ()
    {
        var sketch = Sketch.Frame([0, 5], [0, 5], 4).Change<Slab>(slab => slab with { Outline = Sketch.Rectangle(0, 0, 8, 5) });
        var assessment = new StabilityAssessment(new Stages(sketch).Analysis);
        var (x, y) = (assessment[assessment.Worst(Axis.X)], assessment[assessment.Worst(Axis.Y)]);

        Assert.That(x.GammaZWithGravity - 1, Is.GreaterThan(1.2 * (x.GammaZ - 1)));
        Assert.That(y.GammaZWithGravity, Is.EqualTo(y.GammaZ).Within(1e-6));
    }

    [Test]
    public void TheConvergenceOptionReportsWhatHalvingTheMeshChanges()
    {
        var sketch = Sketch.Frame([0, 5], [0, 5], 2).Wall(0, 0, 3, 0, 0, 6);
        double Sway(double size) => new Stages(sketch, model => model with { MeshSize = size }).RoofSway(Axis.X);
        var results = StabilityCheck
            .Run(sketch.Build(), Sketch.Plain with { Model = Sketch.Plain.Model with { MeshSize = 1.5, Convergence = true } })
            .Results;

        Assert.That(results.Convergence.RoofSwayChange.X, Is.EqualTo(1 - Sway(1.5) / Sway(0.75)).Within(1e-9).And.Not.Zero);
    }

    private static Point2[] Cross(double arm, double half) =>
        [
            .. Enumerable
                .Range(0, 4)
                .SelectMany(quarter =>
                    new Point2[] { new(arm, -half), new(arm, half), new(half, half) }.Select(point =>
                        Enumerable.Range(0, quarter).Aggregate(point, (turned, _) => new(-turned.Y, turned.X))
                    )
                ),
        ];
}
