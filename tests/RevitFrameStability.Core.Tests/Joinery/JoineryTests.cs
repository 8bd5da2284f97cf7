using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;

namespace RevitFrameStability.Core.Tests.Joinery;

/// <summary>Ways of drawing that give the members of the tidy drawing.</summary>
public class JoineryTests
{
    private static readonly CheckSettings Settings = Sketch.Plain with
    {
        Loads = new(),
        Model = new() { MeshSize = 1 },
    };

    [Test]
    public void APlantedColumnStandsOnItsBeamHoweverFarItIsDrawnIntoIt([Values(0.15, 0.3, 0.5)] double sunk)
    {
        Sketch With(double foot) => Sketch.Frame([0, 6], [0, 4], 2).Column(3, 0, foot, 6, id: "planted");

        AssertSame(With(3 - sunk), With(3));
    }

    [Test]
    public void AColumnOrWallStartsAtTheTopOfTheFootingThatItRunsInto([Values(0.3, 0.8)] double sunk)
    {
        Sketch With(double foot)
        {
            var sketch = Sketch.Frame([0, 6], [0, 4], 1).Wall(2, 0, 4, 0, 0, 3);
            foreach (var (x, y) in new[] { (0, 0), (6, 0), (0, 4), (6, 4), (3, 0) })
                sketch.Add(
                    new Footing
                    {
                        Id = $"F{x}{y}",
                        Top = 0,
                        Thickness = 0.8,
                        Outline = Sketch.Rectangle(x - 1.2, y - 1, x + 1.2, y + 1),
                    }
                );
            return sketch
                .Change<Column>(column => column with { Start = column.Start with { Z = foot } })
                .Change<Wall>(wall => wall with { Base = foot });
        }

        AssertSame(With(-sunk), With(0));
    }

    [Test]
    public void ThePiersLintelAndSillRoundAWindowAreOneWall()
    {
        var whole = Sketch
            .Frame([0, 6], [0, 4], 1)
            .Wall(
                1,
                0,
                5,
                0,
                0,
                3,
                null,
                new WallOpening
                {
                    Offset = 1.5,
                    Width = 1,
                    Sill = 1,
                    Height = 1.2,
                }
            );
        var framed = Sketch
            .Frame([0, 6], [0, 4], 1)
            .Wall(1, 0, 2.5, 0, 0, 3)
            .Wall(5, 0, 3.5, 0, 0, 3)
            .Wall(2.5, 0, 3.5, 0, 0, 1)
            .Wall(2.5, 0, 3.5, 0, 2.2, 3);

        AssertSame(framed, whole);
    }

    [Test]
    public void ALowWallBesideATallOneMakesOnePierWithIt() =>
        AssertSame(
            Sketch.Frame([0, 6], [0, 4], 2).Wall(1, 0, 1.6, 0, 0, 3).Wall(1.6, 0, 5, 0, 0, 6),
            Sketch.Frame([0, 6], [0, 4], 2).Wall(1, 0, 5, 0, 0, 3).Wall(1.6, 0, 5, 0, 3, 6)
        );

    [Test]
    public void ANotchThatASlabFillsIsNoOpening()
    {
        Sketch With(params WallOpening[] notch) =>
            new Sketch()
                .Column(5, 0, 0, 3)
                .Column(5, 4, 0, 3)
                .Slab(Sketch.Rectangle(-0.1, 0, 5, 4), 3, 0.2)
                .Wall(0, -1, 0, 5, 0, 3, null, notch);

        AssertSame(
            With(
                new WallOpening
                {
                    Offset = 1,
                    Width = 4,
                    Sill = 2.8,
                    Height = 0.2,
                }
            ),
            With()
        );
    }

    [Test]
    public void ColumnsThatStepUnderTheSoffitDoNotOverlap([Values(2.2, 2.5, 2.89, 3.3)] double step)
    {
        var building = Sketch.Frame([0, 6], [0, 4], 2).Build();
        var pieces = building.Columns.SelectMany(column =>
            column.Start.Z < step && column.End.Z > step
                ? column
                    .CutAt((step - column.Start.Z) / 3)
                    .Select((piece, i) => i == 0 ? piece : piece with { Section = Section.Rectangle(0.35, 0.4) })
                : [column]
        );

        var lifts = new Stages(building with { Columns = [.. pieces] }).Analysis.Members.Lifts;

        Assert.That(lifts.Select(lift => lift.Length), Is.EqualTo(Enumerable.Repeat(3, 8)).Within(1e-9));
        Assert.That(lifts.Count(lift => lift.Stretches.Count == 2), Is.EqualTo(4));
    }

    [Test]
    public void AMemberKeepsItsHashWhenItIsCutReversedAndRenamedAndLosesItWithItsConcrete()
    {
        static IEnumerable<string> Hashes(Building building) =>
            new Stages(building).Analysis.Members is var members
                ? members.Lifts.Select(lift => lift.Hash()).Concat(members.Spans.Select(span => span.Hash()))
                : [];

        var building = Sketch.Frame([0, 5, 11], [0, 4], 2).Build();

        Assert.That(Hashes(building), Is.Unique);
        Assert.That(Hashes(building.WithFrameCut(new(2)).Reversed(new(2)).Shuffled(new(2))), Is.EquivalentTo(Hashes(building)));
        Assert.That(Hashes(building with { Materials = [new() { Id = "concrete", Fck = 30 }] }).Intersect(Hashes(building)), Is.Empty);
    }

    [Test]
    public void AMechanismIsNamedByTheMembersThatSwing()
    {
        var sketch = Sketch
            .Frame([0, 5], [0, 4], 1)
            .Column(20, 0, 0, 3, id: "a")
            .Column(25, 0, 0, 3, id: "b")
            .Beam(20, 0, 25, 0, 3, id: "top")
            .Change<Column>(column => column with { Name = "Post " + column.Id });

        var results = StabilityCheck.Run(sketch.Build(), Settings with { Model = new() { Supports = SupportKind.Pinned } }).Results;

        var finding = results.Findings.Single(finding => finding.Code == "mechanism");
        Assert.That(finding.ElementIds, Is.EqualTo(new[] { "a", "b" }));
        Assert.That(finding.Message, Does.Contain("Post a (a), Post b (b)").And.Contain("along Y"));
    }

    private static void AssertSame(Sketch drawn, Sketch tidy)
    {
        static double[] Figures(CheckResults results) =>
            [
                results.Model.DeadLoad,
                results.Stability.X.RoofSway,
                results.Stability.Y.RoofSway,
                .. results
                    .Elements.GroupBy(element => element.Kind)
                    .OrderBy(kind => kind.Key)
                    .Select(kind => kind.Max(element => element.Utilisation ?? 99)),
            ];

        var (found, expected) = (StabilityCheck.Run(drawn.Build(), Settings).Results, StabilityCheck.Run(tidy.Build(), Settings).Results);
        Assert.That(found.Verdict, Is.EqualTo(expected.Verdict).And.Not.EqualTo(Verdict.Incomplete));
        Assert.That(Figures(found), Is.EqualTo(Figures(expected)).Within(1).Percent);
    }
}
