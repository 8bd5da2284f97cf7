using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Tests.Design.Seismic;

public class IrregularityTests
{
    private static readonly Building Regular = Frames.Square(4);

    private static Shaken Shake(Building building, SeismicSettings seismic) => new(building, Frames.With(seismic));

    private static double SeismicMoment(Shaken shaken, string column) =>
        shaken
            .ForcesOf(column)
            .GroupBy(item => item.Name)
            .Max(senses => senses.Max(item => item.Stations[0].My) - senses.Min(item => item.Stations[0].My)) / 2;

    [Test]
    public void ARegularFrameHasNoneAndItsFullBehaviourFactor()
    {
        var eurocode = Shake(Regular, Frames.Lisbon);

        Assert.That(eurocode.Irregularities.Concat(Shake(Regular, Frames.Acre).Irregularities), Is.Empty);
        Assert.That(eurocode.Result.X.BehaviourFactor, Is.EqualTo(3.9).Within(1e-9));
    }

    [Test]
    public void LateralForcesAreTheDefaultWhereTheyAreAllowed()
    {
        Assert.That(Shake(Frames.Square(2), Frames.Lisbon).Result.Method, Is.EqualTo(SeismicMethod.LateralForce));
        Assert.That(Shake(Frames.Square(8), Frames.Lisbon).Result.Method, Is.EqualTo(SeismicMethod.Modal));
    }

    [Test]
    public void AWallAtOneSideMakesTorsionThatIsAmplifiedAndCheckedAtTheCorner()
    {
        var shaken = Shake(Regular.WithWall(new(0, 0), new(0, 5), 0, 12), Frames.Acre with { Method = SeismicMethod.LateralForce });
        var row = shaken.Result.Storeys[1].Y;

        Assert.That(shaken.Irregularities, Is.EqualTo(new[] { "irregularTorsion" }));
        Assert.That(row.AccidentalTorque / (0.05 * 10 * row.Force), Is.InRange(1.5, 3));
        Assert.That(row.DriftUtilisation, Is.EqualTo(row.CornerDrift / row.DriftLimit).Within(1e-9));
        Assert.That(shaken.Result.Storeys[1].CentreOfStiffness.X, Is.InRange(0, 2));
        Assert.That(shaken.Result.X.WallShare, Is.Zero);
        Assert.That(shaken.Result.Y.WallShare, Is.GreaterThan(0.5));
        Assert.That(shaken.Codes, Does.Contain("seismicDiaphragmNotRigid"));
    }

    [Test]
    public void AColumnOnASlabIsOutOfPlane()
    {
        var shaken = Shake(Regular with { Columns = [.. Regular.Columns, Frames.Column("planted", 2.5, 2.5, 4)] }, Frames.Acre);

        Assert.That(
            shaken.Result.Irregularities.Single(item => item.Code == "irregularOutOfPlane").ElementIds,
            Is.EquivalentTo(new[] { "planted", "S3", "C3-0-0", "C3-0-1", "C3-1-0", "C3-1-1" })
        );
    }

    [Test]
    public void WhatCarriesAColumnOnABeamTakesOverstrengthAndTheVerticalEffect()
    {
        var shaken = Shake(Regular.Without("C1-1-1"), Frames.Acre);

        Assert.That(shaken.Irregularities, Does.Contain("irregularInPlane"));
        Assert.That(
            shaken.ForcesOf("C1-0-1").Select(item => item.Name),
            Does.Contain("SEIS 1.275 G2 ± Ω0·(Ex + 0.3 Ey)").And.Contain("SEIS 0.925 G2 ± Ω0·(0.3 Ex + Ey)")
        );
        Assert.That(shaken.ForcesOf("C1-0-0").Select(item => item.Name), Has.None.Contains("Ω0"));
        Assert.That(SeismicMoment(shaken, "C1-0-1") / SeismicMoment(shaken, "C1-0-0"), Is.InRange(2.5, 3.6));
    }

    [Test]
    public void AWallThatStopsAboveTheGroundIsInterrupted() =>
        Assert.That(
            Shake(Regular.WithWall(new(0, 5), new(5, 5), 3, 12), Frames.Lisbon).Irregularities,
            Is.SupersetOf(new[] { "irregularInterrupted", "irregularStiffness" })
        );

    [Test]
    public void ASkewWallForbidsTakingTheDirectionsApart()
    {
        var shaken = Shake(Regular.WithWall(new(1, 1), new(4, 4), 0, 12), Frames.Acre with { Directions = DirectionCombination.Separate });

        Assert.That(shaken.Finding("irregularSkew").ElementIds, Is.EqualTo(new[] { "W1" }));
        Assert.That(shaken.Finding("seismicDirectionsRefused").Message, Does.Contain("NBR 15421:2023, 8.5"));
        Assert.That(shaken.ForcesOf("C1-2-2").Select(item => item.Name), Is.All.Contains("0.3 E"));
    }

    [Test]
    public void AThinGroundStoreyIsWeakAndSoft([Values] Language language)
    {
        var shaken = new Shaken(Regular.WithThinGroundStorey(), Frames.With(Frames.Acre) with { Language = language });

        Assert.That(shaken.Irregularities, Is.SupersetOf(new[] { "irregularWeakStorey", "softStorey" }));
        Assert.That(shaken.ForcesOf("C1-0-0").Select(item => item.Name), Is.All.Contains("Ω0"));
        Assert.That(shaken.ForcesOf("C2-0-0").Select(item => item.Name), Has.None.Contains("Ω0"));
    }

    [Test]
    public void LateralForcesAreRefusedWithTheClauseWhereTheElevationIsIrregular()
    {
        var shaken = Shake(Regular.WithThinGroundStorey(), Frames.Lisbon with { Method = SeismicMethod.LateralForce });

        Assert.That(shaken.Finding("seismicMethodRefused").Message, Does.Contain("4.3.3.2.1(2)").And.Contain("not regular in elevation"));
        Assert.That(shaken.Result.Method, Is.EqualTo(SeismicMethod.Modal));
        Assert.That(shaken.Result.X.BehaviourFactor, Is.EqualTo(0.8 * 3.9).Within(1e-9));
    }

    [Test]
    public void ASetbackOfHalfThePlanIsIrregular()
    {
        var (podium, tower) = (Frames.Square(2), Frames.Square(5, bays: 1, prefix: "T"));
        var building = podium with
        {
            Columns = [.. podium.Columns, .. tower.Columns.Where(column => column.End.Z > 6)],
            Beams = [.. podium.Beams, .. tower.Beams.Where(beam => beam.End.Z > 6)],
            Slabs = [.. podium.Slabs, .. tower.Slabs.Where(slab => slab.Top > 6)],
        };

        Assert.That(Shake(building, Frames.Lisbon).Irregularities, Is.SupersetOf(new[] { "irregularSetback", "irregularMass" }));
    }

    [Test]
    public void ASlenderFrameFailsOnThetaAndNamesTheColumnsOfTheStorey()
    {
        var frame = Frames.Square(8);

        var shaken = Shake(
            frame with
            {
                Columns = [.. frame.Columns.Select(column => column with { Section = Section.Rectangle(0.2, 0.2) })],
            },
            Frames.Lisbon
        );

        Assert.That(shaken.Result.Verdict, Is.EqualTo(Verdict.Fail));
        Assert.That(shaken.Finding("seismicTheta").ElementIds, Has.Count.EqualTo(9).And.All.StartsWith("C1-"));
    }

    [Test]
    public void AFlatSlabFrameIsOfClassLUnlessTheSettingsSayOtherwise()
    {
        var flat = Frames.Square(2, beams: false);
        var oneWay = Regular with { Beams = [.. Regular.Beams.Where(beam => beam.Id.StartsWith('X'))] };

        var (unasked, asked) = (Shake(oneWay, Frames.Lisbon), Shake(flat, Frames.Lisbon with { Ductility = DuctilityClass.Medium }));

        Assert.That((unasked.Result.Y.BehaviourFactor, unasked.Assessment.Ductile), Is.EqualTo((1.5, (object)null)));
        Assert.That(unasked.Finding("seismicFlatSlab").Message, Does.Contain("Along Y").And.Contain("100 %").And.Contain("5.1.1(2)"));
        Assert.That(asked.Finding("seismicFlatSlabDuctile").Severity, Is.EqualTo(Severity.Error));
    }

    [Test]
    public void AFlatSlabThatWallsBraceKeepsItsDuctility()
    {
        var braced = Frames
            .Square(2, beams: false)
            .WithWall(new(1, 0), new(4, 0), 0, 6)
            .WithWall(new(6, 10), new(9, 10), 0, 6)
            .WithWall(new(0, 6), new(0, 9), 0, 6)
            .WithWall(new(10, 1), new(10, 4), 0, 6);

        Assert.That(Shake(braced, Frames.Lisbon).Result.X.BehaviourFactor, Is.EqualTo(3).Within(1e-9));
    }
}
