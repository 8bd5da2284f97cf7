using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Actions.Gravity;

public class LoadPlacerTests
{
    private static readonly CheckSettings Bare = Sketch.Plain with
    {
        Loads = new()
        {
            SelfWeight = false,
            Dead = 0,
            Live = 0,
        },
    };

    private static IEnumerable<TestCaseData> Places =>
        [
            Place("on a beam", 1, new Point3(1.3, 0, 3)),
            Place("off a beam's axis", 1, new Point3(1.3, 0.08, 3)),
            Place("beside an edge beam", 1, new Point3(1.3, -0.4, 3)),
            Place("on a slab", 1, new Point3(1.3, 1.1, 3)),
            Place("off a column's axis", 1, new Point3(0.15, -0.1, 3)),
            Place("on a wall", 1, new Point3(7.05, 1.3, 3)),
            Place("along a beam", 2.3, new(0.9, 0.05, 3), new(3.2, 0.05, 3)),
            Place("along a wall", 2.3, new(7, 0.4, 3), new(7, 2.7, 3)),
            Place("across a slab and a beam", 5, new(2, 0.5, 3), new(6, 3.5, 3)),
            Place("over a corner of the floor", 2.3 * 1.7, new(-0.3, -0.3, 3), new(2, -0.3, 3), new(2, 1.4, 3), new(-0.3, 1.4, 3)),
        ];

    [TestCaseSource(nameof(Places))]
    public void TheReactionsActWhereTheLoadIsDrawn(double size, Point3[] points)
    {
        var sketch = Sketch.Frame([0, 5], [0, 4], 1).Wall(7, 0, 7, 4, 0, 3).Slab(Sketch.Rectangle(5, 0, 7, 4), 3);
        var stages = Loaded(sketch, points);

        var reactions = stages.Analysis.Ultimate[LoadCaseKey.Dead].Balance.Reactions;

        var centre = stages.Model.Physical.Frame.ToGlobal(new Point2(-reactions.Moment.Y, reactions.Moment.X) / reactions.Force.Z);
        Assert.That(reactions.Force.Z, Is.EqualTo(100 * size).Within(1e-6));
        Assert.That(centre.DistanceTo(points.Select(point => point.Plan()).Mean()), Is.Zero.Within(1e-6));
    }

    [Test]
    public void APointLoadBendsAndTwistsACantileverAsStaticsSays([Values(0.83, 2)] double arm, [Values(0, 0.07)] double offset)
    {
        var stages = Loaded(Sketch.Frame([0, 5], [0, 4], 1).Beam(5, 0, 7, 0, 3, id: "cantilever"), [new(5 + arm, offset, 3)]);

        var bar = stages.Model.Bars.ToList().FindIndex(bar => bar.Element.Id == "cantilever");
        var root = stages.Analysis.Ultimate[LoadCaseKey.Dead].Bar(bar).Start;

        Assert.That(new[] { root.Vz, root.My, root.T }.Select(Math.Abs), Is.EqualTo(new[] { 100, 100 * arm, 100 * offset }).Within(1e-6));
    }

    [Test]
    public void ALoadOnAColumnsAxisGoesStraightDown([Values] bool beams, [Values(SlabModel.Diaphragm, SlabModel.Shells)] SlabModel model)
    {
        var settings = Bare with { Model = new() { Slabs = model, MeshSize = 1 } };
        var stages = Loaded(Sketch.Frame([0, 5, 10], [0, 4, 8], 1, beams), [new(5, 4, 3)], settings);

        var at = stages.Model.Physical.Frame.ToLocal(new Point2(5, 4));
        var foot = stages.Model.Supports.MinBy(support => stages.Model.Nodes[support.Node].Plan().DistanceTo(at));

        // The floor takes a little, since the column shortens.
        Assert.That(stages.Analysis.Ultimate[LoadCaseKey.Dead].Reaction(foot.Node).Force.Z, Is.InRange(96, 100));
        Assert.That(stages.Loads.Gravity.SlabPointLoads, Is.Empty);
    }

    [Test]
    public void AnAreaLoadOverASlabEqualsTheSameLoadGivenOnIt([Values] bool beams, [Values] bool opening)
    {
        Sketch Floor(double dead) =>
            Sketch
                .Frame([0, 5, 11], [0, 4], 1, beams)
                .Change<Slab>(slab => slab with { Dead = dead, Openings = opening ? [Sketch.Rectangle(6, 1, 8, 3)] : [] });
        static IEnumerable<double> Reactions(Stages stages) =>
            stages
                .Model.Supports.Select(support => stages.Analysis.Ultimate[LoadCaseKey.Dead].Reaction(support.Node))
                .SelectMany(reaction => new[] { reaction.Force.Z, reaction.Moment.X, reaction.Moment.Y });

        var drawn = Loaded(Floor(2), [new(0, 0, 3), new(11, 0, 3), new(11, 4, 3), new(0, 4, 3)]);

        Assert.That(Reactions(drawn), Is.EqualTo(Reactions(new(Floor(102).Build(), Bare))).Within(1e-4));
        Assert.That(drawn.Loads.Gravity.Account.Single().Excluded, Is.EqualTo(opening ? 400 : 0).Within(1e-6));
    }

    [TestCase(9, 2, 3, "loadOnNothing", Severity.Incomplete, 0)]
    [TestCase(9, 2, 0, "loadOnGround", Severity.Info, 0)]
    [TestCase(2, 2, 4.5, "loadInTheAir", Severity.Warning, 100)]
    public void ALoadThatIsOnNoMemberIsSpokenOf(double x, double y, double z, string code, Severity severity, double applied)
    {
        var stages = Loaded(Sketch.Frame([0, 5], [0, 4], 1), [new(x, y, z)]);

        Assert.That(stages.Loads.Gravity.Account.Single().Applied, Is.EqualTo(applied).Within(1e-6));
        Assert.That((stages.SeverityOf(code), stages.SeverityOf("loadAccountOpen")), Is.EqualTo((severity, (Severity?)null)));
    }

    [Test]
    public void APointLoadOnAFlightIsInItsCheck()
    {
        var flight = new StairFlight
        {
            Id = "flight",
            Start = new(-4, 2, 0),
            End = new(0, 2, 3),
            Width = 1,
            Thickness = 0.2,
        };
        var load = new AppliedLoad
        {
            Id = "safe",
            Points = [new(-2, 2, 1.5)],
            Dead = 10,
        };
        var building = Sketch.Frame([0, 5], [0, 4], 1).Add(flight).Build();
        static double Moment(Building building) =>
            StabilityCheck
                .Run(building, Bare)
                .Results.Elements.Single(element => element.Id == "flight")
                .Checks.Single(check => check.Code == "stripBending")
                .Demand;

        Assert.That(Moment(building with { Loads = [load] }) - Moment(building), Is.EqualTo(1.4 * 10 * 4 / 4).Within(1e-6));
    }

    [Test]
    public void ADeckThatIsNoStructurePassesALoadToTheBeamsRoundIt()
    {
        var sketch = Sketch.Frame([0, 5], [0, 4], 2).Change<Slab>(slab => slab.Top == 6 ? slab with { Structural = false } : slab);

        var stages = Loaded(sketch, [new(2.5, 1.5, 6)]);

        Assert.That(stages.VerticalReaction(LoadCaseKey.Dead), Is.EqualTo(100).Within(1e-6));
        Assert.That(stages.Loads.Gravity.SlabPointLoads, Is.Empty);
    }

    [Test]
    public void AnUprightPolygonIsNoAreaLoad()
    {
        var stages = Loaded(Sketch.Frame([0, 5], [0, 4], 1), [new(0, 0, 3), new(5, 0, 3), new(5, 0, 5)]);

        Assert.That(stages.Loads.Gravity.Cases, Is.Empty);
        Assert.That(stages.SeverityOf("loadHasNoSize"), Is.EqualTo(Severity.Incomplete));
    }

    private static TestCaseData Place(string name, double size, params Point3[] points) =>
        new TestCaseData(size, points).SetArgDisplayNames(name);

    private static Stages Loaded(Sketch sketch, Point3[] points, CheckSettings settings = null)
    {
        var load = new AppliedLoad
        {
            Id = "load",
            Points = points,
            Dead = 100,
        };
        return new(sketch.Build() with { Loads = [load] }, settings ?? Bare);
    }
}
