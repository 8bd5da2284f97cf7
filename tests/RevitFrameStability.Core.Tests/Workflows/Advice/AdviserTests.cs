using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Design.Foundations;
using RevitFrameStability.Core.Tests.Sketches;
using RevitFrameStability.Core.Workflows.Advice;
using RevitFrameStability.Core.Workflows.Advice.Variants;

namespace RevitFrameStability.Core.Tests.Workflows.Advice;

public class AdviserTests
{
    private static readonly AdviceSettings SizesOnly = new() { MaximumFck = 25 };
    private static readonly CheckSettings Heavy = Sketch.Plain with { Loads = Sketch.Plain.Loads with { Dead = 40 } };

    private static Building Frame() => Sketch.Frame([0, 5], [0, 5], 4).Build();

    [Test]
    public void TheOfficeReachesItsTargetWithUnderSixTenthsOfTheConcreteOfThePublishedFix()
    {
        var ((building, settings), (stiffened, _)) = (Stages.Sample("office-10"), Stages.Sample("office-10-stiffened"));
        var advice = Adviser.Advise(building, settings);
        var published = StabilityCheck.Run(stiffened, settings).Results.Model.ConcreteVolume - advice.AsDrawn.Volume;
        var again = StabilityCheck.Run(Adviser.Apply(building, advice.Proposals[0]), settings).Results;

        Assert.That(advice.Outcome, Is.EqualTo(AdviceOutcome.Met));
        Assert.That(new[] { again.Stability.X.GammaZ, again.Stability.Y.GammaZ }, Is.All.LessThanOrEqualTo(1.10));
        Assert.That(
            again.Model.ConcreteVolume - advice.AsDrawn.Volume,
            Is.EqualTo(advice.Proposals[0].AddedVolume).Within(1e-9).And.LessThan(0.6 * published)
        );
        Assert.That(advice.Proposals.Select(proposal => proposal.AddedCost), Is.Ordered);
        Assert.That(advice.Proposals.Min(proposal => proposal.Confirmed.FailingIds.Count), Is.Zero);
        Assert.That(advice.Message, Does.Contain("passes every check"));
    }

    [Test]
    public void AFrameInPiecesGetsTheAdviceOfTheWholeOneForEveryPiece()
    {
        var cut = Frame().WithFrameCut(new(3));
        var target = new AdviceTarget { Drift = 0.6 * Adviser.Advise(Frame(), Sketch.Plain, new() { Drift = 10 }).AsDrawn.Drift };
        var whole = Adviser.Advise(Frame(), Sketch.Plain, target).Proposals[0];
        var inPieces = Adviser.Advise(cut, Sketch.Plain, target).Proposals[0];

        var changed = inPieces.Changes.SelectMany(change => change.ElementIds).ToHashSet();
        var byMember = cut.Elements.GroupBy(piece => piece.Id.Split('.')[0], piece => changed.Contains(piece.Id));
        Assert.That(inPieces.AddedVolume, Is.EqualTo(whole.AddedVolume).Within(1).Percent);
        Assert.That(byMember.Where(pieces => pieces.Distinct().Count() > 1).Select(pieces => pieces.Key), Is.Empty);
    }

    [TestCase(0)]
    [TestCase(90)]
    public void ACantileverGetsTheLeastSectionThatTheClosedFormAllows(double rotation)
    {
        // ΔM/M1 = P L²/(3 EI) each way.
        static bool Meets(double width, double depth) =>
            1.4 * 2000 * 9 / (3 * Sketch.Modulus * Math.Pow(Math.Min(width, depth), 3) * Math.Max(width, depth) / 12) <= 1 - 1 / 1.1;
        var least = (
            from w in Enumerable.Range(6, 18)
            from d in Enumerable.Range(10, 14)
            where Meets(w * 0.05, d * 0.05)
            select w * d * 0.0025
        ).Min();
        var building = new Sketch().Post(0, 0, "C", 0.3, 0.5).Change<Column>(column => column with { Rotation = rotation }).Build();
        var advice = Adviser.Advise(
            building,
            Sketch.Plain with
            {
                Loads = Ground.Still.Loads with
                {
                    Applied =
                    [
                        new()
                        {
                            Id = "P",
                            Points = [new(0, 0, 3)],
                            Dead = 2000,
                        },
                    ],
                },
                Advice = SizesOnly,
            }
        );
        var section = advice.Proposals[0].Changes.Single().Section;
        Assert.That(section.Width * section.Depth, Is.EqualTo(least).Within(1e-9));
        Assert.That(advice.Proposals[0].AddedCost, Is.EqualTo(767.46 * (least - 0.15) * 2.7).Within(1e-6));
    }

    [Test]
    public void ProposalsStayWithinTheLimitsAndLeaveWhatIsKept()
    {
        var limits = SizesOnly with
        {
            MaximumBeamDepth = 0.7,
            MaximumBeamWidth = 0.2,
            SizeStep = 0.1,
            Keep = new() { Kinds = [ElementKind.Column] },
        };
        var advice = Adviser.Advise(Frame(), Heavy with { Advice = limits }, new() { GammaZ = 1.01 });
        var changes = advice.Proposals.SelectMany(proposal => proposal.Changes).ToList();
        Assert.That(
            changes.Select(change => change.Section).Distinct(),
            Is.Not.Empty.And.SubsetOf(new[] { Section.Rectangle(0.2, 0.6), Section.Rectangle(0.2, 0.7) })
        );
        Assert.That(
            changes.Select(change => change.Description),
            Is.All.Match(@"^beams (along [XY] )?20×50 to 20×[67]0 on \+\d+\.00( to \+\d+\.00)?$")
        );
    }

    [Test]
    public void ADriftTargetIsMet()
    {
        var asDrawn = Adviser.Advise(Frame(), Sketch.Plain, new() { Drift = 10 });
        Assert.That(asDrawn.Outcome, Is.EqualTo(AdviceOutcome.AlreadyMet));
        Assert.That(asDrawn.Proposals, Is.Empty);
        var advice = Adviser.Advise(Frame(), Sketch.Plain, new() { Drift = 0.6 * asDrawn.AsDrawn.Drift });
        Assert.That(advice.Outcome, Is.EqualTo(AdviceOutcome.Met));
        Assert.That(advice.Proposals[0].Confirmed.Drift / asDrawn.AsDrawn.Drift, Is.InRange(0.5, 0.6));
    }

    [Test]
    public void ADriftTargetHoldsInAnEarthquakeToo()
    {
        var settings = Heavy with
        {
            Seismic = new()
            {
                Standard = SeismicStandard.Eurocode8,
                ReferenceAcceleration = 2,
                Ground = SeismicGround.C,
            },
        };
        static double Drift(CheckResults results) => Math.Max(results.Seismic.X.DriftUtilisation, results.Seismic.Y.DriftUtilisation);
        var target = 0.7 * Drift(StabilityCheck.Run(Frame(), settings).Results);

        var advice = Adviser.Advise(Frame(), settings, new() { Drift = target });

        Assert.That(advice.Outcome, Is.EqualTo(AdviceOutcome.Met));
        Assert.That(Drift(StabilityCheck.Run(Adviser.Apply(Frame(), advice.Proposals[0]), settings).Results) / target, Is.InRange(0.75, 1));
    }

    [Test]
    public void WhereStrongerConcreteIsFreeItIsProposed()
    {
        var settings = Heavy with
        {
            Language = Language.Portuguese,
            Advice = new() { ConcretePrices = [new() { Fck = 25, Price = 100 }] },
        };
        var asDrawn = StabilityCheck.Run(Frame(), settings).Results.Stability.X.GammaZ.Value;
        var best = Adviser.Advise(Frame(), settings, new() { GammaZ = 1 / (1 - 0.9 * (1 - 1 / asDrawn)) }).Proposals[0];
        Assert.That(best.AddedCost, Is.Zero.Within(1e-6));
        Assert.That(best.Changes.Single().Description, Does.StartWith("concreto de C25 para C"));
    }

    [Test]
    public void WhereNothingMeetsTheTargetTheBestFoundIsGiven()
    {
        var advice = Adviser.Advise(
            Frame(),
            Heavy with
            {
                Advice = SizesOnly with { MaximumBeamDepth = 0.6, MaximumBeamWidth = 0.2, MaximumColumnDepth = 0.45 },
            },
            new() { GammaZ = 1.002 }
        );
        Assert.That(advice.Outcome, Is.EqualTo(AdviceOutcome.NotMet));
        Assert.That(advice.Proposals.Single().MeetsTarget, Is.False);
        Assert.That(advice.Proposals[0].Confirmed.GammaZX, Is.LessThan(advice.AsDrawn.GammaZX));
    }

    [Test]
    public void NoColumnComesToStandOnASmallerOne()
    {
        var building = Sketch
            .Frame([0, 5], [0, 5], 4)
            .Change<Column>(column => column.Start.Z > 0 ? column with { Section = Section.Rectangle(0.25, 0.25) } : column)
            .Build();
        var advice = Adviser.Advise(
            building,
            Heavy with
            {
                Advice = SizesOnly with { Keep = new() { Kinds = [ElementKind.Beam] } },
            },
            new() { GammaZ = 1.06 }
        );
        Assert.That(advice.Proposals, Is.Not.Empty);
        foreach (
            var stack in advice.Proposals.SelectMany(proposal =>
                Adviser.Apply(building, proposal).Columns.GroupBy(column => (column.Start.X, column.Start.Y))
            )
        )
        {
            Assert.That(stack.Select(column => column.Section.Width), Is.Ordered.Descending);
            Assert.That(stack.Select(column => column.Section.Depth), Is.Ordered.Descending);
        }
    }

    [Test]
    public void AModelThatCannotBeSolvedGetsNoAdvice() =>
        Assert.That(Adviser.Advise(new Sketch().Beam(0, 0, 4, 0, 3).Build()).Outcome, Is.EqualTo(AdviceOutcome.NotSolved));

    [TestCase(1.0)]
    [TestCase(double.NaN)]
    public void ATargetThatNoBuildingCanMeetIsRefused(double gammaZ) =>
        Assert.That(() => Adviser.Advise(Frame(), null, new() { GammaZ = gammaZ }), Throws.TypeOf<InputRefusedException>());

    [Test]
    public void ASearchCanBeCancelled()
    {
        using var source = new CancellationTokenSource();
        var options = new AdviceOptions { Cancellation = source.Token, Progress = new CancelAtOnce(source) };
        Assert.That(
            () => Adviser.Advise(Frame(), Heavy, new() { GammaZ = 1.02 }, options),
            Throws.InstanceOf<OperationCanceledException>()
        );
    }

    private sealed class CancelAtOnce(CancellationTokenSource source) : IProgress<double>
    {
        public void Report(double value) => source.Cancel();
    }
}
