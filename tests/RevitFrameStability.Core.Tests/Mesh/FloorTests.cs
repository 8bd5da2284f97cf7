using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Mesh;

public class FloorTests
{
    [Test]
    public void GrillageAndShellsAgreeOnTheSwayOfASolidFloorFrame()
    {
        double Sway(SlabModel slabs) =>
            new Stages(Sketch.Frame([0, 5, 10], [0, 4, 8], 3), model => model with { Slabs = slabs, MeshSize = 0.5 }).RoofSway(Axis.X);
        var shells = Sway(SlabModel.Shells);

        Assert.That(Sway(SlabModel.Grillage), Is.EqualTo(shells).Within(5).Percent);
        Assert.That(Sway(SlabModel.Diaphragm), Is.GreaterThan(shells));
    }

    [Test]
    public void AGrillageOnAFlatSlabIsWarnedOf() =>
        Assert.That(
            new Stages(Sketch.Frame([0, 5], [0, 5], 1, beams: false), model => model with { Slabs = SlabModel.Grillage }).SeverityOf(
                "grillageOnFlatSlab"
            ),
            Is.EqualTo(Severity.Warning)
        );

    [Test]
    public void ASlabOnDeepBeamsDeflectsAsNaviersPlate()
    {
        // Deep beams with no torsion are simple supports: w = 0.004062 q a⁴ / D.
        var sketch = Sketch
            .Frame([0, 6], [0, 6], 1)
            .Change<Beam>(beam => beam with { Section = Section.Rectangle(0.1, 2.5) })
            .Change<Column>(column => column with { Section = Section.Rectangle(1, 1) })
            .Change<Slab>(slab => slab with { Thickness = 0.1 });
        var stages = new Stages(
            sketch.Build(),
            Sketch.Plain with
            {
                Model = new() { Slabs = SlabModel.Shells, ShearDeformation = false },
                Stiffness = Sketch.Plain.Stiffness with { BeamTorsion = 0 },
            }
        );
        var deflection = stages
            .Model.Floors[0]
            .Nodes.Max(node => -stages.Analysis.Ultimate[LoadCaseKey.Dead].Displacement(node).Translation.Z);

        Assert.That(deflection, Is.EqualTo(0.004062 * 5 * 1296 / (Sketch.Modulus * 0.001 / 12 / 0.96)).Within(3).Percent);
    }

    [Test]
    public void AFlatSlabsGripOnItsColumnsDoesNotDependOnTheMesh()
    {
        double Sway(double size) =>
            new Stages(Sketch.Frame([0, 5], [0, 5], 1, beams: false), model =>
                model with
                {
                    Slabs = SlabModel.Shells,
                    MeshSize = size,
                }
            ).RoofSway(Axis.X);

        Assert.That(Sway(0.5), Is.EqualTo(Sway(0.25)).Within(3).Percent);
    }

    [Test]
    public void ARigidFloorUnderstatesTheSwayOfAnHPlansWings()
    {
        // Two wings of 24 × 4 m, joined by a 4 m neck that has the only walls.
        var sketch = new Sketch()
            .AddFrame([0, 5, 10, 14, 19, 24], [0, 4], 1, 3)
            .AddFrame([0, 5, 10, 14, 19, 24], [12, 16], 1, 3)
            .Wall(10, 4, 10, 12, 0, 9)
            .Wall(14, 4, 14, 12, 0, 9);
        for (var z = 3; z <= 9; z += 3)
            sketch.Slab(Sketch.Rectangle(10, 4, 14, 12), z);
        double WingTip(Stages stages) =>
            stages
                .Model.Blocks[0]
                .Top.Nodes.Max(node => stages.Analysis.Ultimate[LoadCaseKey.Wind(Axis.Y)].Displacement(node).Translation.Y);
        var (rigid, chosen) = (
            new Stages(sketch, model => model with { MeshSize = 1 }),
            new Stages(sketch, model => model with { Slabs = null, MeshSize = 1 })
        );

        Assert.That(chosen.Model.Floors.Select(floor => floor.Model), Is.All.EqualTo(SlabModel.Shells));
        Assert.That(chosen.Named("floorHasNeck"), Is.Not.Empty);
        Assert.That(rigid.Named("diaphragmInDoubt"), Is.Not.Empty);
        Assert.That(WingTip(rigid), Is.LessThan(0.89 * WingTip(chosen)), "a published H plan is 11 to 16 % low");
        TestContext.Out.WriteLine(
            FormattableString.Invariant($"Wing tip: rigid {1000 * WingTip(rigid):0.000} mm, shells {1000 * WingTip(chosen):0.000} mm")
        );
    }

    [TestCase("floorIsRigid", SlabModel.Diaphragm)]
    [TestCase("flatSlab", SlabModel.Shells)]
    [TestCase("floorIsLong", SlabModel.Shells)]
    [TestCase("floorHasLargeOpenings", SlabModel.Shells)]
    [TestCase("slabCarriesMembers", SlabModel.Shells)]
    public void TheSlabModelIsChosenWithItsReason(string reason, SlabModel expected)
    {
        var sketch = reason switch
        {
            "flatSlab" => Sketch.Frame([0, 5], [0, 4], 1, beams: false),
            "floorIsLong" => Sketch.Frame([0, 7, 13], [0, 4], 1),
            "floorHasLargeOpenings" => Sketch
                .Frame([0, 5], [0, 4], 1)
                .Change<Slab>(slab => slab with { Openings = [Sketch.Rectangle(1, 0.8, 4, 3.2)] }),
            "slabCarriesMembers" => Sketch.Frame([0, 5], [0, 4], 1).Column(2, 2, 3, 4),
            _ => Sketch.Frame([0, 5], [0, 4], 1),
        };
        var stages = new Stages(sketch, model => model with { Slabs = null });

        Assert.That(stages.Model.Floors[0].Model, Is.EqualTo(expected));
        Assert.That(stages.Named(reason), Is.Not.Empty);
    }

    [TestCase(-0.1)]
    [TestCase(0.0)]
    [TestCase(0.1)]
    public void ASlabDrawnToEitherFaceOfItsBeamsIsMeshedToTheirLines(double inset)
    {
        var sketch = Sketch
            .Frame([0, 5], [0, 4], 1)
            .Change<Slab>(slab => slab with { Outline = Sketch.Rectangle(inset, inset, 5 - inset, 4 - inset) });
        var model = new Stages(sketch, settings => settings with { Slabs = SlabModel.Shells, MeshSize = 1 }).Model;

        Assert.That(model.Shells.Select(shell => shell.Nodes.Length), Is.All.EqualTo(4).And.Exactly(20).Items);
        Assert.That(model.Shells.Sum(shell => AreaOf(shell.Nodes, model)), Is.EqualTo(20).Within(1e-9));
    }

    [Test]
    public void TheMeshCoversASkewSlabRoundItsOpeningAndSharesEveryNodeOfItsBeamsAndWalls()
    {
        var sketch = Sketch
            .Frame([0, 6], [0, 5], 1)
            .Beam(0, 0, 6, 5, 3)
            .Wall(4, 0.7, 5.3, 1.9, 0, 3)
            .Change<Slab>(slab =>
                slab with
                {
                    Outline = [new(0, 0), new(6, 0), new(8, 2), new(6, 5), new(0, 5)],
                    Openings = [Sketch.Rectangle(0.8, 3, 2, 4.2)],
                }
            );
        var model = new Stages(sketch, settings => settings with { Slabs = SlabModel.Shells }).Model;
        var cells = model.Shells.Where(shell => shell.Element is Slab).ToList();
        var others = model
            .Bars.SelectMany(bar => new[] { bar.Start, bar.End })
            .Concat(model.Shells.Where(shell => shell.Element is Wall).SelectMany(shell => shell.Nodes));

        Assert.That(cells.Sum(cell => AreaOf(cell.Nodes, model)), Is.EqualTo(30 + 5 - 1.44).Within(0.5).Percent);
        Assert.That(
            others.Where(node => model.Nodes[node].Z == 3).Distinct(),
            Is.SubsetOf(cells.SelectMany(cell => cell.Nodes).Distinct())
        );
    }

    [Test]
    public void ARimOfSlabOnItsBeamsLoadsThoseBeamsAndNotTheNearestPanel([Values(SlabModel.Diaphragm, SlabModel.Shells)] SlabModel model)
    {
        // The second bay is open, but for a rim 0.2 m wide over its beams.
        var sketch = Sketch
            .Frame([0, 5, 10], [0, 4], 1)
            .Change<Slab>(slab => slab with { Outline = Sketch.Rectangle(-0.1, -0.1, 10.1, 4.1), Openings = [Sketch.Rectangle(5.1, 0.1, 9.9, 3.9)] });
        double FarColumns(Sketch drawn)
        {
            var stages = new Stages(drawn, settings => settings with { Slabs = model });
            var far = stages.Model.Supports.Where(support => stages.Model.Physical.Frame.ToGlobal(stages.Model.Nodes[support.Node]).X > 9);
            return far.Sum(support => stages.Analysis.Ultimate[LoadCaseKey.Dead].Reaction(support.Node).Force.Z);
        }

        var withRim = FarColumns(sketch);
        var without = FarColumns(sketch.Change<Slab>(slab => slab with { Outline = Sketch.Rectangle(-0.1, -0.1, 5.1, 4.1), Openings = [] }));

        Assert.That(withRim - without, Is.EqualTo(5 * 0.2 * (4.2 + 4.8)).Within(10).Percent);
    }

    [Test]
    public void SleevesInARowMakeNoNeck()
    {
        var sleeves = Enumerable.Range(0, 12).Select(i => Sketch.Rectangle(1.5 + 3 * i, 16, 1.65 + 3 * i, 16.15));
        var sketch = Sketch.Frame([0, 12, 24, 36], [0, 12, 24, 36], 1).Change<Slab>(slab => slab with { Openings = [.. sleeves] });

        Assert.That(new Stages(sketch, model => model with { Slabs = null }).Model.Floors[0].Model, Is.EqualTo(SlabModel.Diaphragm));
    }

    [Test]
    public void BlocksEitherSideOfAMovementJointHaveTheirOwnDiaphragmsAndResults()
    {
        var joined = new Sketch()
            .AddFrame([0, 5], [0, 5], 1, 5)
            .AddFrame([5.42, 11], [0, 5], 1, 2)
            .Change<Slab>(slab =>
                slab with
                {
                    Outline = slab.Outline[0].X == 0 ? Sketch.Rectangle(0, 0, 5.2, 5) : Sketch.Rectangle(5.22, 0, 11, 5),
                }
            );
        var alone = Sketch.Frame([0, 5], [0, 5], 5).Change<Slab>(slab => slab with { Outline = Sketch.Rectangle(0, 0, 5.2, 5) });
        var results = StabilityCheck.Run(joined.Build(), Sketch.Plain).Results;

        Assert.That(results.Blocks.Select(block => (block.Name, block.Storeys)), Is.EqualTo(new[] { ("A", 5), ("B", 2) }));
        Assert.That(results.Blocks[0].Stability.Y.GammaZ, Is.EqualTo(new Stages(alone).GammaZ(Axis.Y)).Within(1e-9));
        Assert.That(results.Stability.Y, Is.SameAs(results.Blocks[0].Stability.Y));
    }

    [Test]
    public void TowersOnOnePodiumAreTwoBlocksAndAPenthouseIsNone()
    {
        var sketch = Sketch
            .Frame([0, 5, 10, 15], [0, 5], 1)
            .AddFrame([0, 5], [0, 5], 2, 5)
            .AddFrame([10, 15], [0, 5], 2, 4)
            .AddFrame([0, 2.5], [0, 5], 6, 6);
        var stages = new Stages(sketch);

        Assert.That(stages.Model.Blocks.Select(block => block.Floors.Count), Is.EqualTo(new[] { 6, 4 }));
        Assert.That(
            stages.Loads.Wind(Axis.Y).Where(face => face.Floor.Elevation == 3).Select(face => face.Width),
            Is.EquivalentTo(new[] { 15, 5, 5 })
        );
    }

    [Test]
    public void AMezzanineDoesNotNarrowTheFaceThatTheWindMeets()
    {
        Sketch Hall() =>
            Sketch
                .Frame([0, 5, 10, 15], [0, 5], 2)
                .Change<Slab>(slab => slab.Top == 3 ? null : slab)
                .Change<Beam>(beam => beam.Start.Z == 3 ? null : beam);
        double Shear(Sketch sketch) => new Stages(sketch).Loads.Wind(Axis.Y).Sum(face => face.Force);

        Assert.That(Shear(Hall().Slab(Sketch.Rectangle(0, 0, 5, 5), 3)), Is.EqualTo(Shear(Hall())).Within(1e-9));
    }

    [Test]
    public void ARoofOfBeamsStillTakesWind()
    {
        var stages = new Stages(Sketch.Frame([0, 5], [0, 5], 2).Change<Slab>(slab => slab.Top == 6 ? null : slab));

        Assert.That(stages.Model.Floors.Select(floor => floor.Model), Is.EqualTo(new SlabModel?[] { SlabModel.Diaphragm, null }));
        Assert.That(
            stages.Loads.Wind(Axis.X).Sum(face => face.Force),
            Is.EqualTo(new Stages(Sketch.Frame([0, 5], [0, 5], 2)).Loads.Wind(Axis.X).Sum(face => face.Force)).Within(4).Percent
        );
    }

    [Test]
    public void ASmallStepIsOneFloorAndALargeOneIsTwo([Values(0.1, 1.0)] double step)
    {
        var sketch = new Sketch()
            .AddFrame([0, 6], [0, 5], 1, 1)
            .Column(10, 0, 0, 3 - step)
            .Column(10, 5, 0, 3 - step)
            .Slab(Sketch.Rectangle(6, 0, 10, 5), 3 - step)
            .Beam(6, 0, 10, 0, 3 - step)
            .Beam(6, 5, 10, 5, 3 - step)
            .Beam(10, 0, 10, 5, 3 - step);
        var stages = new Stages(sketch);

        Assert.That(stages.Model.Floors.Select(floor => floor.Elevation), Is.EqualTo(step < 0.35 ? new[] { 3.0 } : [2, 3]));
        Assert.That(new Stages(sketch, model => model with { SkipRepairs = [Repair.SlabStep] }).Model.Floors, Has.Count.EqualTo(2));
        Assert.That(stages.Model.Blocks, Has.Count.EqualTo(1));
        Assert.That(stages.VerticalReaction(LoadCaseKey.Dead), Is.EqualTo(5 * 50).Within(1e-6));
    }

    [Test]
    public void ARampPassesItsLoadsOnAndAPitchedRoofOverAFloorTakesNone()
    {
        var sketch = Sketch
            .Frame([0, 10], [0, 4], 2)
            .Add(
                new Slab
                {
                    Id = "ramp",
                    Outline = Sketch.Rectangle(0, 4, 10, 7),
                    Top = 3,
                    Slope = new(0.3, 0),
                    Thickness = 0.15,
                }
            )
            .Add(
                new Slab
                {
                    Id = "tiles",
                    Use = SlabUse.Roof,
                    Outline = Sketch.Rectangle(0, 0, 10, 4),
                    Top = 6.2,
                    Slope = new(0, 0.4),
                    Thickness = 0.05,
                }
            );
        var stages = new Stages(sketch);

        Assert.That(stages.VerticalReaction(LoadCaseKey.Dead), Is.EqualTo(5 * (2 * 40 + 30)).Within(1e-6));
        Assert.That(
            (stages.SeverityOf("rampBraces"), stages.Named("roofCovering").Single()),
            Is.EqualTo(((Severity?)Severity.Info, "tiles"))
        );
    }

    private static double AreaOf(int[] nodes, Core.Mesh.AnalyticalModel model) =>
        AreaMoments.Of([.. nodes.Select(node => model.Nodes[node].Plan())]).Total;
}
