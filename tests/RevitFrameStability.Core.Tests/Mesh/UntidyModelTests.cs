using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Mesh;

public class UntidyModelTests
{
    private static readonly Dictionary<Repair, Func<Sketch>> Faults = new()
    {
        [Repair.Duplicate] = () => Tidy().Column(0, 0, 0, 3, id: "x").Beam(0, 0, 5, 0, 3, id: "y"),
        [Repair.Cladding] = () => Tidy().Column(0, 0, 0, 6, 0.6, 0.6, "x"),
        [Repair.ColumnGap] = () =>
            Tidy().Change<Column>(column => column.Start == new Point3(0, 0, 0) ? column with { Id = "x", End = new(0, 0, 2.2) } : column),
        [Repair.BeamGap] = () =>
            Tidy()
                .Change<Beam>(beam =>
                    beam.Start == new Point3(0, 0, 3) && beam.End.Y == 0 ? beam with { Id = "x", Start = new(0.35, 0, 3) } : beam
                ),
        [Repair.BeamDepth] = () =>
            Tidy()
                .Change<Beam>(beam =>
                    beam with
                    {
                        Id = beam.Start == new Point3(0, 0, 3) && beam.End.Y == 0 ? "x" : beam.Id,
                        Start = beam.Start with { Z = beam.Start.Z - 0.15 },
                        End = beam.End with { Z = beam.End.Z - 0.15 },
                        Section = Section.Rectangle(0.2, 0.35),
                    }
                ),
    };

    private static IEnumerable<Repair> Repairs => Faults.Keys;

    private static Sketch Tidy() => Sketch.Frame([0, 5], [0, 4], 2);

    [TestCaseSource(nameof(Repairs))]
    public void ARepairRestoresTheTidySwayNamesItsElementAndCanBeOverruled(Repair repair)
    {
        var tidy = new Stages(Tidy()).RoofSway(Axis.X);
        var repaired = new Stages(Faults[repair]());

        Assert.That(repaired.RoofSway(Axis.X), Is.EqualTo(tidy).Within(1e-6).Percent);
        Assert.That(repaired.Named(SettingValue.Spell(repair)), Does.Contain("x"));
        Assert.That(
            new Stages(Faults[repair](), model => model with { SkipRepairs = [repair] }).RoofSway(Axis.X),
            Is.Not.EqualTo(tidy).Within(1).Percent
        );
        Assert.That(
            new Stages(Faults[repair](), model => model with { KeepAsDrawn = ["x"] }).Named(SettingValue.Spell(repair)),
            Does.Not.Contain("x")
        );
    }

    [Test]
    public void ABeamThatStopsWellShortOfAColumnIsNotJoinedButIsWarnedOf()
    {
        var stages = new Stages(
            Tidy()
                .Change<Beam>(beam =>
                    beam.Start == new Point3(0, 0, 3) && beam.End.Y == 0 ? beam with { Id = "x", Start = new(0.9, 0, 3) } : beam
                )
        );

        Assert.That(stages.Named("beamStopsShort"), Is.EqualTo(new[] { "x" }));
        Assert.That(stages.RoofSway(Axis.X), Is.GreaterThan(new Stages(Tidy()).RoofSway(Axis.X)));
    }

    [Test]
    public void BeamsOfTwoDepthsThatStopAtAColumnsFacesShareItsNode()
    {
        var model = new Stages(new Sketch().Column(0, 0, 0, 3).Beam(-3, 0, -0.2, 0, 3, 0.4).Beam(0.2, 0, 3, 0, 3, 0.7)).Model;

        Assert.That(model.Bars.Select(model.LengthOf), Is.EqualTo(new[] { 3, 3, 3 }).Within(1e-9));
        Assert.That(new[] { model.Bars[1].End, model.Bars[2].Start }, Is.All.EqualTo(model.Bars[0].End));
    }

    [Test]
    public void CrossingBeamsAndFullHeightColumnsAreSplitWhereTheyMeet()
    {
        var sketch = Tidy()
            .Change<Column>(column => column.Start.Z == 0 ? column with { End = column.End with { Z = 6 } } : null)
            .Beam(2, 0, 2, 4, 3)
            .Beam(0, 1, 5, 1, 3);
        var roles = new Stages(sketch).Model.Bars.CountBy(bar => bar.Role).ToDictionary();

        Assert.That((roles[BarRole.Column], roles[BarRole.Beam]), Is.EqualTo((8, 4 + 2 * 6)));
    }

    [Test]
    public void AColumnOffItsNeighbourBelowBendsItByLoadTimesOffset()
    {
        var stages = new Stages(
            new Sketch().Column(0, 0, 0, 3, 0.8, 0.4).Column(0.2, 0, 3, 6, id: "upper").Slab(Sketch.Rectangle(-0.8, -1, 1.2, 1), 6)
        );
        var reaction = stages.Analysis.Ultimate[LoadCaseKey.Dead].Reaction(stages.Model.Supports.Single().Node);

        Assert.That(new[] { reaction.Force.Z, reaction.Moment.Y }, Is.EqualTo(new[] { 20, -20 * 0.2 }).Within(1e-6));
        Assert.That(stages.Named("columnOffset"), Is.EqualTo(new[] { "upper" }));
    }

    [Test]
    public void AnLColumnBendsAboutItsPrincipalAxesAndItsMirrorTheOtherWay([Values(1, -1)] int hand)
    {
        Point2[] corners = [new(0, 0), new(0.6, 0), new(0.6, 0.2), new(0.2, 0.2), new(0.2, 0.6), new(0, 0.6)];
        var sketch = new Sketch()
            .Add(
                new Column
                {
                    Id = "L",
                    Start = new(0, 0, 0),
                    End = new(0, 0, 3),
                    Section = Section.Polygon([.. corners.Select(corner => corner with { X = hand * corner.X })]),
                }
            )
            .Slab(Sketch.Rectangle(hand * 0.22 - 1, -0.78, hand * 0.22 + 1, 1.22), 3);
        var stages = new Stages(sketch);
        var moved = stages.Pushed(Axis.X).Response.Displacement(stages.Model.Bars[0].End).Translation;

        // About the centroid at (0.22, 0.22): I = 0.0057867 both ways, and the product is -0.00288.
        const double inertia = 0.2 * 0.216 / 3 + 0.4 * 0.008 / 3 - 0.2 * 0.22 * 0.22,
            product = -0.00288;
        var flexibility = 100 * 27 / (3 * Sketch.Modulus * (inertia * inertia - product * product));
        Assert.That(
            new[] { moved.X, moved.Y },
            Is.EqualTo(new[] { flexibility * inertia, -flexibility * product * hand }).Within(1e-6).Percent
        );
    }

    [Test]
    public void ARoundColumnAndASlantedOneGiveTheirClosedForms()
    {
        var sketch = new Sketch()
            .Add(
                new Column
                {
                    Id = "round",
                    Start = new(0, 0, 0),
                    End = new(0, 3, 4),
                    Section = Section.Circle(0.5),
                }
            )
            .Slab(Sketch.Rectangle(-1, 2, 1, 4), 4);
        var sway = new Stages(sketch, model => model with { AxisAngle = 0 }).Pushed(Axis.X).Sway;

        Assert.That(sway, Is.EqualTo(100 * 125 / (3 * Sketch.Modulus * Math.PI * Math.Pow(0.5, 4) / 64)).Within(1e-6).Percent);
    }

    [Test]
    public void ASteelBraceStiffensTheFrameAndShowsAsNotChecked()
    {
        var sketch = Tidy()
            .Add(
                new Brace
                {
                    Id = "brace",
                    Material = "steel",
                    Start = new(0.3, 0, 0.2),
                    End = new(4.7, 0, 2.6),
                    Section = Section.Circle(0.08),
                }
            );
        var results = StabilityCheck.Run(sketch.Build(), Sketch.Plain).Results;

        Assert.That(results.Stability.X.RoofSway, Is.LessThan(0.9 * new Stages(Tidy()).RoofSway(Axis.X)));
        Assert.That(
            results.Elements.Single(element => element.Id == "brace"),
            Has.Property("Status").EqualTo(ElementStatus.NotChecked).And.Property("Utilisation").Null
        );
        Assert.That(results.Verdict, Is.Not.EqualTo(Verdict.Pass));
    }

    [Test]
    public void FeetAtSeveralDepthsAreSupportsAndAColumnOnABeamIsNot()
    {
        var stages = new Stages(
            Tidy()
                .Change<Column>(column => column.Start is { X: 5, Z: 0 } ? column with { Start = column.Start with { Z = -1.2 } } : column)
                .Column(2.5, 0, 3, 6, id: "planted")
        );

        Assert.That(
            stages.Model.Supports.Select(support => stages.Model.Nodes[support.Node].Z),
            Is.EquivalentTo(new[] { 0, 0, -1.2, -1.2 })
        );
        Assert.That(stages.Model.Bars.Select(bar => bar.Element.Id), Does.Contain("planted"));
        Assert.That(stages.Model.GroundElevation, Is.Zero);
    }

    [Test]
    public void ABasementTakesNoWindAndSlabsOnTheSoilAreNoFloors()
    {
        var sketch = Sketch
            .Frame([0, 5], [0, 4], 3)
            .Wall(0, 0, 5, 0, 0, 3)
            .Wall(5, 0, 5, 4, 0, 3)
            .Wall(5, 4, 0, 4, 0, 3)
            .Wall(0, 4, 0, 0, 0, 3)
            .Slab(Sketch.Rectangle(0, 0, 5, 4), 0.1, 0.1, "on soil")
            .Slab(Sketch.Rectangle(-0.7, -0.7, 0.7, 0.7), 0, 0.4, "pad");
        var stages = new Stages(sketch.Build().Moved(0, 0, -3), Sketch.Plain with { Model = new() { MeshSize = 1.5 } });

        Assert.That(stages.Model.GroundElevation, Is.Zero);
        Assert.That(stages.Loads.Wind(Axis.X).Select(face => face.Floor.Elevation).Distinct(), Is.EquivalentTo(new[] { 3, 6 }));
        Assert.That((stages.Named("groundSlab").Single(), stages.Model.Physical.Footings.Single().Id), Is.EqualTo(("on soil", "pad")));
    }

    [Test]
    public void PinnedAndSpringSupportsAddTheirFlexibility()
    {
        var table = new Sketch().Column(0, 0, 0, 3, id: "C").Slab(Sketch.Rectangle(-1, -1, 1, 1), 3);
        var springs = new Dictionary<string, SupportSettings>
        {
            ["C"] = new() { Rotational = 50_000, Horizontal = 200_000 },
        };
        var added =
            new Stages(table, model => model with { SupportsById = springs }).Pushed(Axis.X).Sway - new Stages(table).Pushed(Axis.X).Sway;
        var pinned = StabilityCheck
            .Run(table.Build(), Sketch.Plain with { Model = Sketch.Plain.Model with { Supports = SupportKind.Pinned } })
            .Results;

        Assert.That(added, Is.EqualTo(100.0 * 9 / 50_000 + 100.0 / 200_000).Within(1e-9));
        Assert.That(pinned.Verdict, Is.EqualTo(Verdict.Incomplete));
        Assert.That(
            pinned.Findings.Single(finding => finding.Code == "mechanism"),
            Has.Property("ElementIds").EqualTo(new[] { "C" }).And.Property("Message").Contains("is free to")
        );
    }

    [Test]
    public void RigidJointsStiffenAFrameOfLongColumns()
    {
        Sketch Frame() => Tidy().Change<Column>(column => column with { Section = Section.Rectangle(1.2, 0.2) });
        var stages = new Stages(Frame(), model => model with { RigidJoints = true });

        Assert.That(
            stages.Model.Bars.Where(bar => bar.Role == BarRole.Beam).Max(bar => bar.StartRigid),
            Is.EqualTo(0.6 - 0.3 * 0.5).Within(1e-9)
        );
        Assert.That(stages.RoofSway(Axis.X), Is.LessThan(0.95 * new Stages(Frame()).RoofSway(Axis.X)));
    }

    [Test]
    public void AWallOfUnknownMaterialGivesNoStiffnessUnlessTheSettingsSaySo()
    {
        var sketch = Tidy().Wall(0, 0, 5, 0, 0, 6, "doubtful").Change<Wall>(wall => wall with { Material = "unknown" });

        Assert.That(new Stages(sketch).Model.Shells, Is.Empty);
        Assert.That(new Stages(sketch).SeverityOf("wallMaterialUnknown"), Is.EqualTo(Severity.Warning));
        Assert.That(new Stages(sketch, model => model with { Structural = new() { Ids = ["doubtful"] } }).Model.Shells, Is.Not.Empty);
    }

    [TestCase("unsupported")]
    [TestCase("outlineCrosses")]
    [TestCase("unread")]
    public void WhatCannotBeModelledMakesTheVerdictIncompleteAndIsNamed(string code)
    {
        var building = code switch
        {
            "unsupported" => Tidy().Slab(Sketch.Rectangle(20, 0, 25, 4), 6, id: "x").Build(),
            "outlineCrosses" => Tidy().Slab([new(0, 0), new(5, 4), new(5, 0), new(0, 4)], 9, id: "x").Build(),
            _ => Tidy().Build() with
            {
                Unread =
                [
                    new()
                    {
                        Id = "x",
                        Kind = ElementKind.Column,
                        Reason = "A swept disk.",
                    },
                ],
            },
        };
        var results = StabilityCheck.Run(building, Sketch.Plain).Results;

        Assert.That(results.Verdict, Is.EqualTo(Verdict.Incomplete));
        Assert.That(results.Findings.Single(finding => finding.Code == code).ElementIds, Is.EqualTo(new[] { "x" }));
        Assert.That(results.Elements.Single(element => element.Id == "x").Status, Is.EqualTo(ElementStatus.NotChecked));
        Assert.That(
            StabilityCheck.Run(building, Sketch.Plain with { Exclude = new() { Ids = ["x"] } }).Results.Verdict,
            Is.Not.EqualTo(Verdict.Incomplete)
        );
    }

    [Test]
    public void AnEmptyBuildingAndAMemberOfNoLengthAreReportedNotThrown()
    {
        Assert.That(StabilityCheck.Run(new Building()).Results.Verdict, Is.EqualTo(Verdict.Incomplete));
        Assert.That(new Stages(Tidy().Beam(1, 1, 1, 1, 3, id: "dot")).Named("noSize"), Is.EqualTo(new[] { "dot" }));
    }
}
