using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Design.Members;
using RevitFrameStability.Core.Tests.Sketches;
using static RevitFrameStability.Core.Tests.Design.Members.SmallBuildings;

namespace RevitFrameStability.Core.Tests.Joinery;

/// <summary>What each drawn piece of a member keeps of its own, and what it gets back.</summary>
public class DrawnPiecesTests
{
    private static readonly BuildingElement[] Portal = [Post(0, 0, 0.5), Post(0, 4), Girder("B", 0, 0, 0, 4)];
    private static readonly Beam Arm = Girder("K", 0, 0, 3, 0) with { Dead = 10 };

    [Test]
    public void EachPieceOfACantileverHasTheWorstOfItsOwnStretchAndAllHaveItsDeflection()
    {
        var whole = Run(Plain(), [.. Portal, Arm]);
        var cut = Run(Plain(), [.. Portal, .. Arm.CutAt(1 / 3.0)]);

        // 1.4 × 10 kN/m, from the column's face and from the cut.
        Assert.That(cut.Of("K.0", "beamHogging").Demand, Is.EqualTo(14 * 2.75 * 2.75 / 2).Within(0.1).Percent);
        Assert.That(cut.Of("K.1", "beamHogging").Demand, Is.EqualTo(14 * 2 * 2 / 2.0).Within(0.1).Percent);
        Assert.That(
            new[] { cut.Of("K.0", "deflection").Demand, cut.Of("K.1", "deflection").Demand },
            Is.All.EqualTo(whole.Of("K", "deflection").Demand).Within(1e-6).Percent
        );
        var (root, tip) = (cut.Element("K.0").Stretches.Single(), cut.Element("K.1").Stretches.Single());
        Assert.That(new[] { root.From, root.To, tip.From, tip.To }, Is.EqualTo(new[] { 0, 1, 0, 2 }).Within(1e-9));
        Assert.That((tip.Member, tip.JoinedIds.Single()), Is.EqualTo((root.Member, "K.0")));
    }

    [Test]
    public void ALoadGivenForAnElementOfTheSourceIsOnEveryPartThatItWasReadAs()
    {
        var pieces = (Arm with { Dead = null }).CutAt(2 / 3.0).ToList();
        var settings = Plain() with
        {
            Loads = Plain().Loads with { Elements = new Dictionary<string, FloorLoads> { ["K.0"] = new() { Dead = 10 } } },
        };

        Assert.That(Run(settings, [.. Portal, pieces[0], pieces[1] with { PartOf = "K.0" }]).Model.DeadLoad, Is.EqualTo(30).Within(1e-9));
    }

    [Test]
    public void ABeamThatRisesFromAnotherIsNoDuplicateOfIt()
    {
        var level = Girder("R", 0, 1, 0, 2);
        var stub = level with { End = level.End with { Z = level.End.Z + 1 } };

        Assert.That(Run(Plain(), [.. Portal, Arm, stub]).Findings.Select(finding => finding.Code), Does.Not.Contain("duplicate"));
    }

    [Test]
    public void ALoadStaysOnThePieceThatItIsGivenOn([Values] bool bySettings)
    {
        var pieces = (Arm with { Dead = null }).CutAt(2 / 3.0).ToList();
        var settings = Plain() with
        {
            Loads = Plain().Loads with
            {
                Elements = bySettings ? new Dictionary<string, FloorLoads> { ["K.1"] = new() { Dead = 10 } } : null,
            },
        };

        var results = Run(settings, [.. Portal, pieces[0], bySettings ? pieces[1] : pieces[1] with { Dead = 10 }]);

        Assert.That(results.Model.DeadLoad, Is.EqualTo(10).Within(1e-9));
        Assert.That(results.Of("K.0", "beamHogging").Demand, Is.EqualTo(14 * (2.5 - 0.25)).Within(0.1).Percent);
    }

    [TestCase(10, 30)]
    [TestCase(4, 30 + 4 * 2)]
    public void ADuplicateLeavesItsLoadOnItsStretchUnlessThatLoadIsACopyToo(double dead, double total)
    {
        var results = Run(Plain(), [.. Portal, Arm, Girder("copy", 3, 0, 1, 0) with { Dead = dead }]);

        Assert.That(results.Model.DeadLoad, Is.EqualTo(total).Within(1e-9));
        Assert.That(results.Element("copy").Status, Is.EqualTo(ElementStatus.Excluded));
    }

    [Test]
    public void ASteppedCantileverKeepsBothSectionsAndDeflectsAsBoth([Values(0.4, 1.5)] double step)
    {
        var pieces = Arm.CutAt(step / 3).ToList();
        var stages = new Stages(
            new Sketch()
                .Column(0, 0, 0, 3, 0.5, 0.5)
                .Add(pieces[0] with { Material = null })
                .Add(pieces[1] with { Material = null, Section = Section.Rectangle(0.2, 0.3) })
        );
        var (span, dead) = (stages.Analysis.Members.Spans.Single(), stages.Analysis.Service[Core.Actions.Combinations.LoadCaseKey.Dead]);
        var (root, tip) = (dead.Displacement(span.Legs[0].From), dead.Displacement(span.Legs[^1].To));
        var results = Run(Plain(), [.. Portal, pieces[0], pieces[1] with { Section = Section.Rectangle(0.2, 0.3) }]);

        // By virtual work, each length adds w (a⁴ − b⁴)/(8 EI), with a and b its ends' distances from the tip.
        var (deep, shallow, outer) = (0.2 * Math.Pow(0.6, 3) / 12, 0.2 * Math.Pow(0.3, 3) / 12, Math.Pow(3 - step, 4));
        var bending = 10 / (8 * Sketch.Modulus) * ((81 - outer) / deep + outer / shallow);
        Assert.That(root.Translation.Z - 3 * root.Rotation.Y - tip.Translation.Z, Is.EqualTo(bending).Within(1e-6).Percent);
        Assert.That(
            new[] { results.Of("K.0", "beamHogging").Step("h"), results.Of("K.1", "beamHogging").Step("h") },
            Is.EqualTo(new[] { 0.6, 0.3 }).Within(1e-9)
        );
        Assert.That(results.Of("K.1", "beamHogging").Demand, Is.EqualTo(7 * Math.Pow(3 - step, 2)).Within(0.1).Percent);
        Assert.That(results.Of("K.0", "deflection").Step("l"), Is.EqualTo(6).Within(1e-9));
    }

    [Test]
    public void AColumnOfTwoConcretesLiesBetweenTheColumnsOfEach([Values(0.1, 0.5, 0.8, 0.96)] double share, [Values] bool isWeakOnTop)
    {
        // As stiff as the C25, by Ecs = αi · 5600 √fck, so that the forces stay the same.
        static Column Strong(Column column) => column with { Material = "strong", StiffnessFactor = 0.8625 * 5 / (0.875 * Math.Sqrt(30)) };

        double Worst(Func<Column, IEnumerable<Column>> redraw)
        {
            var building = Sketch
                .Frame([0, 6], [0, 5], 2)
                .Change<Column>(column => column with { Section = Section.Rectangle(0.2, 0.3) })
                .Build();
            building = building with
            {
                Materials = [.. building.Materials, new() { Id = "strong", Fck = 30 }],
                Columns = [.. building.Columns.SelectMany(redraw)],
            };
            var columns = StabilityCheck
                .Run(building, Sketch.Plain with { Loads = Sketch.Plain.Loads with { Sharing = LoadSharing.YieldLines } })
                .Results.Elements.Where(element => element.Kind == ElementKind.Column)
                .ToList();
            Assert.That(columns.Select(column => column.Utilisation), Has.None.Null);
            return columns.Max(column => column.Utilisation.Value);
        }

        var mixed = Worst(column => column.CutAt(share).Select((piece, i) => i == 0 == isWeakOnTop ? Strong(piece) : piece));

        Assert.That(mixed, Is.InRange(0.995 * Worst(column => [Strong(column)]), 1.005 * Worst(column => [column])));
    }

    [Test]
    public void EachPieceOfAColumnIsCheckedWithItsOwnSteelOverTheWholeLift()
    {
        var pieces = Post(0, 0).CutAt(0.5).Select((piece, i) => piece with { Reinforcement = new() { Ratio = i == 0 ? 0.03 : 0.01 } });

        var results = Run(Plain(), [.. Grid([0, 6], [0, 6]).Skip(1), .. pieces, Deck(0, 0, 6, 6)]);

        var checks = new[] { results.Of("C0-0-0.0", "columnBending"), results.Of("C0-0-0.1", "columnBending") };
        Assert.That(checks.Select(check => check.Step("As")), Is.EqualTo(new[] { 27, 9 }).Within(1e-9));
        Assert.That(checks.Select(check => check.Step("le,y")), Is.All.EqualTo(3 - 0.6 + 0.3).Within(1e-9));
    }

    [TestCase(true, 0.004 * 0.2 * 0.6 * 1e4)]
    [TestCase(false, 0)]
    public void AFaceWithNoModelledBarIsUnknownAndOneWithNoStatedBarIsBare(bool isModelled, double topSteel)
    {
        var bottom = new[] { -0.05, 0.05 }.Select(x => new ReinforcingBar
        {
            X = x,
            Y = -0.25,
            Diameter = 0.016,
        });
        var beam = Arm with
        {
            Reinforcement = new() { Modelled = isModelled, Bars = [.. bottom] },
        };

        var results = Run(Plain() with { Design = new() { BeamTopRatio = 0.004 } }, [.. Portal, beam]);

        Assert.That(results.Of("K", "beamHogging").Step("As,ef"), Is.EqualTo(topSteel).Within(1e-6));
    }

    [Test]
    public void ASpanIsCheckedUnderItsPointLoad()
    {
        var building = Sketch.Of(Grid([0, 8], [0, 6])) with
        {
            Materials = [new() { Id = "C30", Fck = 30 }],
            Loads =
            [
                new()
                {
                    Id = "P",
                    Points = [new(2.5, 0, 3)],
                    Dead = 100,
                },
            ],
        };
        var settings = Plain() with
        {
            Stiffness = new() { Columns = 0.01, BeamTorsion = 0.01 },
        };

        // On columns this soft the span is all but simply supported: P a b / L.
        var sagging = StabilityCheck.Run(building, settings).Results.Of("X0", "beamSagging");
        Assert.That(sagging.Demand, Is.EqualTo(140 * 2.5 * 5.5 / 8).Within(2).Percent);
        Assert.That(sagging.Location, Does.Contain("2.50 m"));
    }

    [Test]
    public void EveryPieceHasItsDriftItsShareOfTheSwayAndItsRefinedStiffness()
    {
        var building = Sketch.Frame([0, 5], [0, 4], 2).Wall(1, 0, 3, 0, 0, 6).Build().WithFrameCut(new(1)).WithWallsCut(new(1));
        var settings = Sketch.Plain with
        {
            Analysis = AnalysisKind.Refined,
            Refined = new() { ToFailure = false },
            Model = new() { MeshSize = 1.5 },
        };

        var results = StabilityCheck.Run(building, settings).Results;

        var members = results.Elements.Where(element => element.Kind != ElementKind.Slab).ToList();
        Assert.That(
            members.Where(element => element.Utilisation is null || element.SwayShare is null).Select(element => element.Id),
            Is.Empty
        );
        Assert.That(
            members.Where(element => element.Kind != ElementKind.Beam && element.DriftRatio is null).Select(element => element.Id),
            Is.Empty
        );
        Assert.That(results.Elements.Sum(element => element.SwayShare?.X ?? 0), Is.EqualTo(1).Within(1e-6));
        Assert.That(
            results.Refined.Members.Select(member => member.Id),
            Is.SupersetOf(building.Columns.Concat<BuildingElement>(building.Walls).Select(piece => piece.Id))
        );
    }
}
