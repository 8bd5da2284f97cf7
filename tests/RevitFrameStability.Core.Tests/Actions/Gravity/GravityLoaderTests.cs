using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Actions.Gravity;

public class GravityLoaderTests
{
    private static readonly LoadCaseKey Office = LoadCaseKey.Live(Occupancy.Office);
    private static readonly CheckSettings Weighed = Sketch.Plain with
    {
        Loads = new() { Dead = 0, Live = 0 },
    };

    [TestCase("slab-to-beam-example-1")]
    [TestCase("slab-to-beam-example-2")]
    public void BeamsTakeThePublishedShareOfTheirSlabs(string id)
    {
        var reference = ReferenceCase.Load("nonlinear", id);
        var sketch = Sketch
            .Frame([0, 5, 10, 15], [0, 5, 10], 1)
            .Change<Beam>(beam => beam with { Dead = reference.Number("beam_self_weight_kN_m") + reference.Number("wall_kN_m") });
        var stages = new Stages(
            sketch.Build(),
            Sketch.Plain with
            {
                Loads = new()
                {
                    SelfWeight = false,
                    Sharing = LoadSharing.YieldLines,
                    Dead = reference.Number("slab_dead_kN_m2"),
                    Live = reference.Number("slab_live_kN_m2"),
                },
            }
        );
        Point2[] middles = [new(2.5, 0), new(7.5, 0), new(2.5, 5), new(7.5, 5), new(0, 2.5), new(5, 2.5)];
        var allowed = (double)reference.Tolerance["abs_kN_m"];

        reference.ExpectWithin("dead_kN_m", 0, allowed, middles.Select(middle => MeanLineLoad(stages, LoadCaseKey.Dead, middle)));
        reference.ExpectWithin("live_kN_m", 0, allowed, middles.Select(middle => MeanLineLoad(stages, Office, middle)));
    }

    [Test]
    public void AnInnerBeamOfTheFlatsTakesThePublishedLoad()
    {
        var reference = ReferenceCase.Load("stability-nbr6118", "T10-beam-load");
        var ownWeight = reference.Number("b_m") * reference.Number("h_m") * reference.Number("unit_weight_kN_m3");
        var sketch = Sketch.Frame([0, 6, 12, 18], [0, 6, 12, 18, 24, 30], 1).Change<Beam>(beam => beam with { Dead = ownWeight });
        var stages = new Stages(
            sketch.Build(),
            Sketch.Plain with
            {
                Loads = new()
                {
                    SelfWeight = false,
                    Sharing = LoadSharing.YieldLines,
                    Dead = reference.Number("p_kN_m2"),
                    Live = 0,
                },
            }
        );

        reference.Expect("end_kN_m", MeanLineLoad(stages, LoadCaseKey.Dead, new(3, 6)));

        // The source gives the middle span two inner panels, which holds from the second line of beams on.
        reference.Expect("middle_kN_m", MeanLineLoad(stages, LoadCaseKey.Dead, new(9, 12)));
    }

    [Test]
    public void TheSolidsOfTheFlatsWeighWhatTheSourceSays()
    {
        var reference = ReferenceCase.Load("stability-nbr6118", "T07-weight");
        var (floors, height) = (reference.Number("floors"), reference.Number("column_height_m"));
        var sketch = new Sketch().Slab(Sketch.Rectangle(0, 0, 18, 30), height);

        // Each solid stands clear of the others, as in the source's sum.
        var x = 20.0;
        foreach (var column in reference.Numbers("columns_a_m_b_m_count").Concat(reference.Numbers("walls_a_m_b_m_count")).Chunk(3))
        {
            for (var i = 0; i < column[2]; i++)
                sketch.Column(x += 5, 0, 0, height, column[0], column[1]);
        }

        foreach (var web in reference.Numbers("beam_webs_b_h_length_m").Chunk(3))
            sketch.Add(
                new Beam
                {
                    Id = "web" + web[1],
                    Start = new(0, x += 5, height),
                    End = new(web[2], x, height),
                    Section = Section.Rectangle(web[0], web[1]),
                }
            );
        var building = sketch.Build();
        double Weight(IEnumerable<BuildingElement> elements) => 25 * elements.Sum(Core.Shapes.Solids.GrossVolume);
        double[] parts =
        [
            floors * reference.Number("slab_load_kN_m2") * Weight(building.Slabs) / 25 / 0.15,
            floors * Weight(building.Beams),
            Weight(building.Columns.SkipLast(2)),
            Weight(building.Columns.TakeLast(2)),
        ];

        reference.Expect("slab_beam_column_wall_kN", parts);
        reference.Expect("Nk_kN", parts.Sum());
    }

    [Test]
    public void SelfWeightIsCountedOnceWhereSolidsOverlap()
    {
        var stages = new Stages(Sketch.Frame([0, 5], [0, 4], 1).Build(), Weighed);
        const double slab = 5 * 4 * 0.15,
            columns = 4 * (0.16 * 3 - 0.2 * 0.2 * 0.15),
            beams = 2 * (4.6 + 3.6) * (0.2 * 0.5 - 0.1 * 0.15);

        Assert.That(stages.VerticalReaction(LoadCaseKey.SelfWeight), Is.EqualTo(25 * (slab + columns + beams)).Within(1e-6));
    }

    [Test]
    public void TheTotalIsExactOnAnyOutline([Values] SlabModel model)
    {
        Point2[] outline = [new(-1.5, -0.1), new(10.1, -0.1), new(11, 4), new(10.1, 8.1), new(5, 8.1), new(5, 4.1), new(-1.5, 4.1)];
        var sketch = Sketch
            .Frame([0, 5, 10], [0, 4, 8], 1)
            .Change<Slab>(slab => slab with { Outline = outline, Openings = [Sketch.Rectangle(6, 0.5, 8, 3.5)] });
        var stages = new Stages(sketch, settings => settings with { Slabs = model, MeshSize = 1 });
        const double area = 6.5 * 4.2 + 5.1 * 8.2 + 8.2 * 0.9 / 2 - 2 * 3;

        Assert.That(stages.VerticalReaction(LoadCaseKey.Dead), Is.EqualTo(5 * area).Within(1e-6));
        Assert.That(stages.VerticalReaction(Office), Is.EqualTo(2 * area).Within(1e-6));
    }

    [Test]
    public void AFloorsWeightHasTheCentroidAndPolarMomentOfItsPlan()
    {
        var stages = new Stages(Sketch.Frame([0, 4, 10], [0, 6], 1));
        var dead = AreaMoments.Sum(
            stages.Loads.Gravity.Weights.Where(weight => weight.Case == LoadCaseKey.Dead).Select(weight => weight.Force)
        );
        var centroid = stages.Model.Physical.Frame.ToGlobal(dead.Centroid);

        Assert.That(new[] { centroid.X, centroid.Y, dead.OwnPolar }, Is.EqualTo(new[] { 5, 3, 300 * (100 + 36) / 12.0 }).Within(1e-6));
    }

    [Test]
    public void ABalconyOverturnsTheFrameUnderARigidFloor()
    {
        var stages = new Stages(Sketch.Frame([0, 5], [0, 5], 1).Change<Slab>(slab => slab with { Outline = Sketch.Rectangle(0, 0, 8, 5) }));
        var reactions = stages.Analysis.Ultimate[LoadCaseKey.Dead].Balance.Reactions;
        var centre = stages.Model.Physical.Frame.ToGlobal(new Point2(-reactions.Moment.Y / reactions.Force.Z, 0));

        Assert.That(centre.X, Is.EqualTo(4).Within(1e-9));
    }

    [Test]
    public void TheNearestOverrideWins()
    {
        var building = Sketch.Frame([0, 5], [0, 4], 4).Change<Slab>(slab => slab with { Id = "slab" + slab.Top }).Build() with
        {
            Levels = [new() { Name = "Archive", Elevation = 6 }],
        };
        var loads = new LoadSettings
        {
            SelfWeight = false,
            Dead = 5,
            Live = 2,
            Roof = new()
            {
                Dead = 3,
                Live = 0.5,
                Occupancy = Occupancy.Roof,
            },
            Levels = new Dictionary<string, FloorLoads>
            {
                ["Archive"] = new() { Live = 7, Occupancy = Occupancy.Storage },
                ["Attic"] = new(),
            },
            Elements = new Dictionary<string, FloorLoads> { ["slab9"] = new() { Dead = 9 } },
        };
        var stages = new Stages(building, Sketch.Plain with { Loads = loads });
        LoadCaseKey[] cases = [LoadCaseKey.Dead, Office, LoadCaseKey.Live(Occupancy.Storage), LoadCaseKey.Live(Occupancy.Roof)];

        Assert.That(
            cases.Select(stages.VerticalReaction),
            Is.EqualTo(new[] { 20 * (5 + 5 + 9 + 3), 20 * (2 + 2), 20 * 7, 20 * 0.5 }).Within(1e-6)
        );
        Assert.That(stages.Log.Findings.Single(finding => finding.Code == "settingNamesNoFloor").Message, Does.Contain("Attic"));
    }

    [Test]
    public void PointLineAndAreaLoadsReachTheSupportsAndOneInTheAirIsReported(
        [Values(SlabModel.Diaphragm, SlabModel.Shells)] SlabModel model
    )
    {
        AppliedLoad[] loads =
        [
            new()
            {
                Id = "point",
                Points = [new(2, 2, 3)],
                Dead = 30,
            },
            new()
            {
                Id = "line",
                Points = [new(0, 0, 3), new(3, 4, 3)],
                Dead = 4,
            },
            new()
            {
                Id = "area",
                Points = [new(1, 1, 3), new(3, 1, 3), new(3, 2.5, 3), new(1, 2.5, 3)],
                Dead = 10,
            },
            new()
            {
                Id = "astray",
                Points = [new(40, 2, 3)],
                Dead = 1000,
            },
        ];
        var stages = new Stages(
            Sketch.Frame([0, 5], [0, 4], 1).Build() with
            {
                Loads = loads,
            },
            Sketch.Plain with
            {
                Model = new() { Slabs = model },
            }
        );

        Assert.That(stages.VerticalReaction(LoadCaseKey.Dead), Is.EqualTo(5 * 20 + 30 + 4 * 5 + 10 * 3).Within(1e-6));
        Assert.That(stages.SeverityOf("loadOnNothing"), Is.EqualTo(Severity.Incomplete));
    }

    [Test]
    public void MasonryGivesWeightAndNoStiffness()
    {
        var door = new WallOpening
        {
            Offset = 1,
            Width = 1,
            Sill = 0,
            Height = 2,
        };
        var bare = new Stages(Sketch.Frame([0, 5], [0, 4], 2).Build(), Weighed);
        var filled = new Stages(
            Sketch
                .Frame([0, 5], [0, 4], 2)
                .Wall(0.2, 0, 4.8, 0, 3, 5.5, "upstairs", door)
                .Wall(0.2, 0, 4.8, 0, 0, 2.5, "on the ground")
                .Change<Wall>(wall => wall with { Material = "brick" })
                .Build(),
            Weighed
        );

        Assert.That(
            filled.VerticalReaction(LoadCaseKey.SelfWeight) - bare.VerticalReaction(LoadCaseKey.SelfWeight),
            Is.EqualTo((4.6 * 2.5 - 2) * 0.2 * 10).Within(1e-6)
        );
        Assert.That(filled.Pushed(Core.Geometry.Axis.X).Sway, Is.EqualTo(bare.Pushed(Core.Geometry.Axis.X).Sway).Within(1e-3).Percent);
    }

    private static double MeanLineLoad(Stages stages, LoadCaseKey key, Point2 middle)
    {
        var (model, local) = (stages.Model, stages.Model.Physical.Frame.ToLocal(middle));
        var loads = stages
            .Loads.Cases[key]
            .BarLineLoads.Where(load =>
                ((model.Nodes[model.Bars[load.Bar].Start] + model.Nodes[model.Bars[load.Bar].End]) / 2).Plan().DistanceTo(local) < 0.01
            )
            .ToList();
        return loads.Sum(load => -load.FromIntensity.Z * (load.To - load.From)) / model.LengthOf(model.Bars[loads[0].Bar]);
    }
}
