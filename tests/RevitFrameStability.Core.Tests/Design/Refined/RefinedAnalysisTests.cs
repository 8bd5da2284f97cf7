using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Design.Refined;

public class RefinedAnalysisTests
{
    private static readonly SixStoreyBuilding Frame = new(30, 30, 30) { Storeys = 2, Beams = Section.Rectangle(0.2, 0.5) };

    private static readonly RefinedSettings Quick = new() { ToFailure = false };

    [TestCase(false)]
    [TestCase(true)]
    public void WithLinearMaterialsRefinedEqualsSecondOrder(bool withWall)
    {
        var example = new SixStoreyBuilding(19, 76, 25);
        var linear = Quick with { LinearMaterials = true, GammaF3 = 1 };

        var refined = Run(withWall ? WithWall(example, 1.5) : example.Build(), example.Ordinary, linear);

        Assert.That(refined.Refined.X.Storeys.Select(storey => storey.SwayRatio), Has.Exactly(6).EqualTo(1).Within(0.01));
        Assert.That(
            Utilisations(refined),
            Is.EqualTo(Utilisations(StabilityCheck.Run(withWall ? WithWall(example, 1.5) : example.Build(), example.Ordinary).Results))
                .Within(0.01)
        );

        static IEnumerable<double> Utilisations(CheckResults results) =>
            results.Elements.Where(element => element.Kind == ElementKind.Column).Select(element => element.Utilisation.Value);
    }

    [Test]
    public void HalvingTheSegmentsOrTheStepBarelyChangesTheSway()
    {
        double Sway(RefinedSettings refined) => Run(Frame.Build(), Frame.Ordinary, refined).Refined.X.Storeys[^1].Sway;

        Assert.That(
            new[] { Sway(Quick with { Segments = 20 }), Sway(Quick with { Steps = 2 }) },
            Has.All.EqualTo(Sway(Quick)).Within(2).Percent
        );
    }

    [Test]
    public void WithoutGammaF3TheSwayOfADesignDoesNotDependOnTheSegments()
    {
        // Gravity governs these beams, so steel sized to their resistance would leave them yielded before any wind.
        var building = Sketch
            .Frame([0, 5, 10], [0, 4], 3)
            .Change<Column>(column => column with { Section = Section.Rectangle(0.3, 0.3) })
            .Change<Beam>(beam => beam with { Section = Section.Rectangle(0.2, 0.45) })
            .Change<Slab>(slab => slab with { Thickness = 0.12 })
            .Build();
        building = building with { Materials = [new() { Id = "concrete", Fck = 30 }] };
        var settings = SettingsFile.Parse(
            """
            {"standard": "EC", "loads": {"dead": 2, "live": 2, "occupancy": "office", "sharing": "yieldLines"},
             "wind": {"basicSpeed": 35, "terrain": "III", "eccentricity": 0}}
            """
        );
        double Sway(int segments) => Run(building, settings, Quick with { Segments = segments }).Refined.X.Storeys[^1].Sway;

        Assert.That(Sway(20), Is.EqualTo(Sway(10)).Within(2).Percent);
    }

    [Test]
    public void ACantileverColumnOfKnownSteelMatchesAFibreModel()
    {
        var published = ReferenceCase.Load("solver", "rc-slender-cantilever");
        var bars =
            from x in new[] { -0.11, 0, 0.11 }
            from y in new[] { -0.16, 0, 0.16 }
            where (x, y) != (0, 0)
            select new ReinforcingBar
            {
                X = x,
                Y = y,
                Diameter = 0.02,
            };
        var building = new Building
        {
            Materials = [new() { Id = "C", Fck = 30 }],
            Columns =
            [
                new()
                {
                    Id = "P",
                    Material = "C",
                    Start = default,
                    End = new(0, 0, 3.5),
                    Section = Section.Rectangle(0.3, 0.4),
                    Reinforcement = new() { Bars = [.. bars] },
                },
            ],
            Slabs =
            [
                new()
                {
                    Id = "L",
                    Material = "C",
                    Top = 3.5,
                    Thickness = 0.3,
                    Outline = [new(-1, -1), new(1, -1), new(1, 1), new(-1, 1)],
                },
            ],
            Loads =
            [
                new()
                {
                    Id = "G",
                    Points = [new(0, 0, 3.5)],
                    Dead = 900 / 1.4,
                },
            ],
        };
        var settings = Frame.Ordinary with
        {
            Wind = new()
            {
                ForcesX = [15 / 1.4],
                ForcesY = [0],
                Eccentricity = 0,
            },
        };
        settings = settings with { Model = settings.Model with { ShearDeformation = false } };

        var refined = Run(building, settings, Quick with { GammaF3 = 1 }).Refined;

        published.Expect("uniaxial_tip_x_m", refined.X.Storeys[0].Sway);
        published.Expect("uniaxial_base_moment_kNm", refined.X.Storeys[0].Moment);
        Assert.That((refined.Passes, refined.SteelSettled), Is.EqualTo((1, (bool?)null)));
    }

    [Test]
    public void ABeamUnderARigidFloorIsNoStifferThanItsCrackedSection()
    {
        var steel = Frame.Ordinary.Design with { BeamTopRatio = 0.008, BeamBottomRatio = 0.008, ColumnRatio = 0.02 };

        // The transformed section with both layers, at the initial slope of the parabola, over the gross Ecs·I.
        var (modulus, depth, cover) = (1.1 * 30 / 1.4 * 1000, 0.5 - 0.0443, 0.0443);
        var layer = 0.008 * 0.1 * 210_000 / modulus;
        var axis = (Math.Sqrt(4 * layer * layer + 2 * 0.2 * layer * 0.5) - 2 * layer) / 0.2;
        var cracked =
            modulus
            * (0.2 * Math.Pow(axis, 3) / 3 + layer * (Math.Pow(depth - axis, 2) + Math.Pow(axis - cover, 2)))
            / (26_838 * 0.2 * 0.125 / 12);

        // Inside its joints a beam keeps its ordinary stiffness, which is here made the same.
        var results = Run(
            Frame.Build(),
            Frame.Ordinary with
            {
                Design = steel,
                Stiffness = new() { Beams = cracked / 1.1 },
            },
            Quick
        );

        Assert.That(
            results.Elements.Where(element => element.Kind == ElementKind.Beam).Select(beam => beam.StiffnessRatio),
            Has.All.InRange(0.93 * cracked, 1.02 * cracked)
        );
    }

    [Test]
    public void CreepAndTheLinearisedSecantSoftenAndConcreteTensionStiffens()
    {
        var known = Frame.Ordinary with
        {
            Design = Frame.Ordinary.Design with { BeamTopRatio = 0.01, BeamBottomRatio = 0.01, ColumnRatio = 0.025 },
        };
        double Sway(RefinedSettings refined) => Run(Frame.Build(), known, refined).Refined.X.Storeys[^1].Sway;
        var plain = Sway(Quick with { Secant = SecantStiffness.Plain });

        Assert.That(Sway(Quick with { Creep = 1 }), Is.GreaterThan(1.1 * plain));
        Assert.That(Sway(Quick with { Secant = SecantStiffness.Linearised }), Is.GreaterThan(1.05 * plain));
        Assert.That(Sway(Quick with { ConcreteTension = true }), Is.LessThan(Sway(Quick)));
    }

    [TestCase(Standard.Nbr)]
    [TestCase(Standard.Eurocode)]
    public void TheCurveRisesThroughTheDesignLoadToFailure(Standard standard)
    {
        var settings = Frame.Ordinary with { Standard = standard, Edition = null };

        var results = Run(Frame.Build(), settings, new() { GammaF3 = 1 });

        var sway = results.Refined.X;
        Assert.That(sway.Curve.Select(point => point.X), Is.Ordered);
        Assert.That(sway.Curve.Single(point => Math.Abs(point.Y - 1) < 1e-9).X, Is.EqualTo(sway.Storeys[^1].Sway).Within(1).Percent);
        Assert.That(sway.FailureFactor, Is.InRange(1, 1.5).And.EqualTo(sway.Curve[^1].Y));
        Assert.That(sway.FailureIds, Is.Not.Empty);
        Assert.That(
            results.Refined.Members.Where(member => member.Kind == ElementKind.Column).Select(member => member.Bow),
            Has.All.InRange(1e-4, 0.03)
        );
        Assert.That(ResultsFile.Parse(ResultsFile.ToJson(results)).Refined.X.Curve, Has.Count.EqualTo(sway.Curve.Count));
    }

    [Test]
    public void TooLittleKnownSteelIsAFindingWithTheLoadReachedAndTheMembers()
    {
        var building = Frame.Build();
        building = building with
        {
            Columns =
            [
                .. building.Columns.Select(column => column with { Reinforcement = new() { Ratio = column.Start.Z == 0 ? 0.004 : 0.03 } }),
            ],
        };

        var results = Run(
            building,
            Frame.Ordinary with
            {
                Wind = Frame.Ordinary.Wind with { ForcesX = [150, 100] },
            },
            Quick with
            {
                Steel = RefinedSteel.Known,
            }
        );

        var finding = results.Findings.Single(finding => finding.Code == "refinedNoConvergence");
        Assert.That((results.Verdict, results.Refined.Converged), Is.EqualTo((Verdict.Fail, false)));
        Assert.That(finding.Message, Does.Contain($"{(int)(100 * results.Refined.Combinations.Min(one => one.LoadReached))} %"));
        Assert.That(finding.ElementIds, Is.Not.Empty.And.All.Match(@"^P\d+-1$"));
        Assert.That(
            results.Elements.Where(element => finding.ElementIds.Contains(element.Id)).Select(element => element.Status),
            Has.All.EqualTo(ElementStatus.Fail)
        );
        Assert.That(results.Refined.X.SwayRatio, Is.Null);
        Assert.That(results.Findings.Select(finding => finding.Code), Does.Contain("refinedOrdinarySteel"));
    }

    [Test]
    public void TheCurveIsOfTheCombinationThatFailsFirst()
    {
        // The imposed load leads in the combination that governs γz, but it is the full wind that breaks these columns.
        var settings = Sketch.Plain with
        {
            Wind = new()
            {
                ForcesX = [75, 75],
                ForcesY = [0, 0],
                Eccentricity = 0,
            },
            Design = new()
            {
                BeamTopRatio = 0.015,
                BeamBottomRatio = 0.015,
                ColumnRatio = 0.004,
            },
        };

        var refined = Run(Sketch.Frame([0, 5], [0, 4], 2).Build(), settings, new() { GammaF3 = 1 }).Refined;

        var weakest = refined.Combinations.MinBy(combination => combination.LoadReached);
        Assert.That(refined.Combinations.Single(combination => combination.Name == refined.X.Combination).LoadReached, Is.EqualTo(1));
        Assert.That(refined.X.CurveCombination, Does.Contain("1.4 Wx"));
        Assert.That(refined.X.FailureFactor, Is.LessThan(1).And.EqualTo(weakest.LoadReached).Within(0.02));
        Assert.That(refined.X.Curve.Select(point => point.X), Is.Ordered);
    }

    [Test]
    public void ABuildingPastItsCriticalLoadHasNoRefinedResult()
    {
        var thin = new SixStoreyBuilding(14, 14, 25);

        var results = Run(thin.Build(), thin.Ordinary, new());

        Assert.That(results.Verdict, Is.EqualTo(Verdict.Fail));
        Assert.That(new object[] { results.Refined, results.Stability.X.SecondOrderRatio }, Has.All.Null);
        Assert.That(results.Findings.Select(finding => finding.Code), Has.Some.AnyOf("pastCriticalLoad", "memberBuckles"));
        Assert.That(results.Elements.Select(element => element.Status), Has.None.EqualTo(ElementStatus.Pass));
    }

    [Test]
    public void TheFailureLoadDoesNotDependOnTheSegments()
    {
        var known = Frame.Ordinary with
        {
            Design = Frame.Ordinary.Design with { BeamTopRatio = 0.006, BeamBottomRatio = 0.006, ColumnRatio = 0.04 },
        };
        RefinedSway With(int segments) => Run(Frame.Build(), known, new() { Segments = segments }).Refined.X;

        Assert.That(With(20).FailureFactor, Is.EqualTo(With(10).FailureFactor).Within(3).Percent);
    }

    [Test]
    public void DesignNamesTheMembersThatCannotBeReinforced()
    {
        var thin = Frame with { Width = 20, Depth = 20 };

        var results = Run(thin.Build(), thin.Ordinary with { Design = thin.Ordinary.Design with { MaximumRatio = 0.02 } }, Quick);

        Assert.That(results.Findings.Single(finding => finding.Code == "refinedCannotReinforce").ElementIds, Does.Contain("P6-1"));
    }

    [Test]
    public void AWallCracksAlikeAsShellsAndAsABar()
    {
        var tall = Frame with { Storeys = 3 };
        var settings = tall.Ordinary with
        {
            Design = tall.Ordinary.Design with { WallRatio = 0.008, BeamTopRatio = 0.01, BeamBottomRatio = 0.01, ColumnRatio = 0.025 },
        };
        RefinedResult As(WallModel walls) =>
            Run(
                WithWall(tall, 3),
                settings with
                {
                    Model = settings.Model with { Walls = walls },
                },
                Quick with
                {
                    Steel = RefinedSteel.Known,
                }
            ).Refined;

        var (shells, bar) = (As(WallModel.Shells), As(WallModel.Bars));

        Assert.That(shells.Members.Single(member => member.Id == "W").StiffnessRatio, Is.LessThan(0.4));
        Assert.That(shells.X.SwayRatio, Is.GreaterThan(1.5).And.EqualTo(bar.X.SwayRatio).Within(20).Percent);
    }

    private static CheckResults Run(Building building, CheckSettings settings, RefinedSettings refined) =>
        StabilityCheck.Run(building, settings with { Analysis = AnalysisKind.Refined, Refined = refined }).Results;

    // In the middle of a bay, clear of the beams.
    private static Building WithWall(SixStoreyBuilding example, double length) =>
        example.Build() with
        {
            Walls =
            [
                new()
                {
                    Id = "W",
                    Material = "C",
                    Start = new(6, 3.5),
                    End = new(6 + length, 3.5),
                    Base = 0,
                    Top = example.Storeys * SixStoreyBuilding.StoreyHeight,
                    Thickness = 0.2,
                },
            ],
        };
}
