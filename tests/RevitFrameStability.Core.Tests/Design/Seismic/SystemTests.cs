using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Tests.Design.Seismic;

/// <summary>The structural system, and the R or q that the standards' tables give it.</summary>
public class SystemTests
{
    private static Shaken Shake(Building building, SeismicSettings seismic) =>
        new(building, Frames.With(seismic) with { Model = Frames.With(seismic).Model with { Walls = WallModel.Bars } });

    private static Building Walled(int storeys, double top, double length = 3) =>
        Frames
            .Square(storeys)
            .WithWall(new(1, 0), new(1 + length, 0), 0, top)
            .WithWall(new(9 - length, 10), new(9, 10), 0, top)
            .WithWall(new(0, 9 - length), new(0, 9), 0, top)
            .WithWall(new(10, 1), new(10, 1 + length), 0, top);

    private static Building WithRoofLoad(Building building, double dead) =>
        building with
        {
            Slabs = [.. building.Slabs.SkipLast(1), building.Slabs[^1] with { Dead = dead }],
        };

    private static Building Infilled(int fromStorey)
    {
        var frame = Frames.Square(3);
        var panels =
            from storey in Enumerable.Range(fromStorey, 4 - fromStorey)
            from y in new[] { 0, 10 }
            from x in new[] { 0, 5 }
            select new Wall
            {
                Id = $"M{storey}-{x}-{y}",
                Start = new(x + 0.2, y),
                End = new(x + 4.8, y),
                Base = 3 * storey - 3,
                Top = 3 * storey - 0.5,
                Thickness = 0.2,
                Material = "brick",
            };
        return frame with { Materials = [.. frame.Materials, new() { Id = "brick", Kind = MaterialKind.Masonry }], Walls = [.. panels] };
    }

    [Test]
    public void WallsThatStopShortOfTheRoofAreIrregular()
    {
        var (stopped, whole) = (Shake(Walled(6, 9), Frames.Lisbon), Shake(Walled(6, 18), Frames.Lisbon));

        Assert.That(stopped.Finding("irregularWallsStop").ElementIds, Is.EquivalentTo(new[] { "W1", "W2", "W3", "W4" }));
        Assert.That((stopped.Result.X.BehaviourFactor, whole.Result.X.BehaviourFactor), Is.EqualTo((2.4, 3.0)).Within(1e-9));
        Assert.That((stopped.Assessment.Ductile.ReliesOnFrames, whole.Assessment.Ductile.ReliesOnFrames), Is.EqualTo((true, false)));
    }

    [TestCase(6, 3.0)]
    [TestCase(15, 3.0)]
    [TestCase(18, 4.0)]
    public void TheLeastFavourableSystemOverTheHeightSetsR(double topOfWalls, double r) =>
        Assert.That(Shake(Walled(6, topOfWalls), Frames.Acre).Result.X.BehaviourFactor, Is.EqualTo(r));

    [Test]
    public void TheSquatWallsOfABasementLeaveQAlone()
    {
        var corners = new Point2[] { new(0, 0), new(10, 0), new(10, 10), new(0, 10), new(0, 0) };
        var tower = Frames
            .Square(5)
            .WithWall(new(1, 0), new(4, 0), 3, 15)
            .WithWall(new(6, 10), new(9, 10), 3, 15)
            .WithWall(new(0, 6), new(0, 9), 3, 15)
            .WithWall(new(10, 1), new(10, 4), 3, 15);
        var building = corners.Zip(corners.Skip(1)).Aggregate(tower, (all, side) => all.WithWall(side.First, side.Second, 0, 3));
        var settings = Frames.With(Frames.Lisbon with { BaseElevation = 0 });

        var result = new Shaken(building, settings with { Model = settings.Model with { GroundElevation = 3, MeshSize = 1.5 } }).Result;

        Assert.That((result.X.System, result.X.BehaviourFactor, result.RegularInElevation), Is.EqualTo((SeismicSystem.Walls, 3.0, true)));
    }

    /// <summary>The middle column carries 25 to 39 m², and νd = 0.3 is 960 kN.</summary>
    [TestCase(20, 3.3)]
    [TestCase(40, 1.5)]
    public void OneStoreyIsAnInvertedPendulumWhereAColumnIsHeavilyLoaded(double dead, double q) =>
        Assert.That(Shake(WithRoofLoad(Frames.Square(1), dead), Frames.Lisbon).Result.X.BehaviourFactor, Is.EqualTo(q).Within(1e-9));

    [TestCase(10, SeismicSystem.Frames)]
    [TestCase(14, SeismicSystem.InvertedPendulum)]
    public void TwoStoreysAreAnInvertedPendulumUnderAClearlyHeavierRoof(double roofLoad, SeismicSystem system) =>
        Assert.That(Shake(WithRoofLoad(Frames.Square(2), roofLoad), Frames.Lisbon).Result.Y.System, Is.EqualTo(system));

    [Test]
    public void APortalIsAFrameAndNoSystemOfCantilevers() =>
        Assert.That(Shake(Frames.Square(1, bays: 1), Frames.Acre).Result.X.BehaviourFactor, Is.EqualTo(3));

    [TestCase(true, 3.9, Verdict.Pass)]
    [TestCase(true, 4.5, Verdict.Fail)]
    [TestCase(false, 3, Verdict.Pass)]
    [TestCase(false, 4.5, Verdict.Fail)]
    public void AFactorAboveTheStandardsIsUsedAndNotAccepted(bool isEurocode, double factor, Verdict verdict)
    {
        var site = isEurocode ? Frames.Lisbon with { ZoneType1 = 1.5 } : Frames.Acre;

        var result = Shake(Frames.Square(2), site with { BehaviourFactor = factor }).Result;

        Assert.That((result.X.BehaviourFactor, result.Verdict), Is.EqualTo((factor, verdict)));
    }

    [Test]
    public void ANamedSystemMayLowerTheFactorAndNotRaiseIt()
    {
        var raised = Shake(Walled(4, 12), Frames.Lisbon with { System = SeismicSystem.Frames });

        Assert.That(raised.Finding("seismicSystemRaisesFactor").Message, Does.Contain("3.90").And.Contain("3.00"));
        Assert.That(raised.Result.Verdict, Is.EqualTo(Verdict.Fail));
        Assert.That(Shake(Frames.Square(2), Frames.Acre with { System = SeismicSystem.Dual }).Result.Verdict, Is.EqualTo(Verdict.Fail));
        Assert.That(Shake(Frames.Square(2), Frames.Lisbon with { System = SeismicSystem.Walls }).Codes, Has.None.Contains("Factor"));
    }

    [TestCase(1.1, 2.3, true)]
    [TestCase(1.6, 2.5, false)]
    public void ClassLIsWarnedOfBeyondLowSeismicity(double zoneType1, double zoneType2, bool warns)
    {
        var site = Frames.Lisbon with { ZoneType1 = zoneType1, ZoneType2 = zoneType2, Ground = SeismicGround.A };

        var shaken = Shake(Frames.Square(1), site with { Ductility = DuctilityClass.Low });

        Assert.That(shaken.Codes.Contains("seismicLowDuctility"), Is.EqualTo(warns));
    }

    [Test]
    public void ThePortugueseType2DoesNotBorrowTheAccelerationOfType1()
    {
        var site = Frames.Lisbon with { ZoneType1 = null, ZoneType2 = null, ReferenceAcceleration = 0.35 };

        var spectra = Shake(Frames.Square(1), site).Result.Spectra;

        Assert.That(spectra.Select(spectrum => spectrum.GroundAcceleration), Is.EqualTo(new[] { 0.35, 1.7 }));
    }

    [TestCase(Occupancy.Assembly, 1.45)]
    [TestCase(Occupancy.Office, 1)]
    public void APlaceOfAssemblyIsMoreImportant(Occupancy use, double importance)
    {
        var settings = Frames.With(Frames.Lisbon);

        var shaken = new Shaken(Frames.Square(1), settings with { Loads = settings.Loads with { Live = 3, Occupancy = use } });

        Assert.That(shaken.Result.Spectra[0].GroundAcceleration, Is.EqualTo(importance * 1.5).Within(1e-9));
    }

    [Test]
    public void AnOpenStoreyUnderInfillIsNotRegular()
    {
        Assert.That(Shake(Infilled(fromStorey: 2), Frames.Lisbon).Result.X.BehaviourFactor, Is.EqualTo(0.8 * 3.9).Within(1e-9));
        Assert.That(Shake(Infilled(fromStorey: 2), Frames.Acre).Irregularities, Is.EqualTo(new[] { "softStoreyUnderInfill" }));
        Assert.That(Shake(Infilled(fromStorey: 1), Frames.Lisbon).Irregularities, Is.Empty);
        Assert.That(Shake(Infilled(fromStorey: 2), Frames.Lisbon with { Partitions = PartitionKind.Isolated }).Irregularities, Is.Empty);
    }

    [Test]
    public void WhatCarriesAColumnTakesTheVerticalComponentOfAStrongEarthquake()
    {
        var building = Frames.Square(2).Without("C1-1-1");
        var strong = Shake(building, Frames.Lisbon with { ZoneType1 = 1.1, ImportanceClass = ImportanceClass.III });

        // avg = 0.75 × 1.45 × 2.5 m/s², and 2.5·avg/1.5 is 0.4619 g.
        Assert.That(
            strong.ForcesOf("C1-0-1").Select(item => item.Name),
            Does.Contain("SEIS 1.4619 G2 ± (Ex + 0.3 Ey)").And.Contain("SEIS 0.5381 G2 ± (Ex + 0.3 Ey)")
        );
        Assert.That(strong.ForcesOf("C1-0-0").Select(item => item.Name), Is.All.StartsWith("SEIS 1.0 G2"));
        Assert.That(Shake(building, Frames.Lisbon).ForcesOf("C1-0-1").Select(item => item.Name), Is.All.StartsWith("SEIS 1.0 G2"));
    }

    [TestCase(4, false)]
    [TestCase(6, true)]
    public void ALongOverhangOfASlabIsNotCheckedForTheVerticalComponent(double overhang, bool isIncomplete)
    {
        var frame = Frames.Square(1);
        var slab = frame.Slabs[0] with { Outline = [new(0, 0), new(10 + overhang, 0), new(10 + overhang, 10), new(0, 10)] };

        var shaken = Shake(frame with { Slabs = [slab] }, Frames.Lisbon with { ZoneType1 = 1.1, ImportanceClass = ImportanceClass.III });

        Assert.That(shaken.Result.Verdict == Verdict.Incomplete, Is.EqualTo(isIncomplete));
    }

    /// <summary>θ = q·P/(k·h), with k = 4 × 3 × 0.5·Ecm·I/h³ of four cantilevers.</summary>
    [TestCase(0.15, Verdict.Pass)]
    [TestCase(0.25, Verdict.Incomplete)]
    [TestCase(0.35, Verdict.Fail)]
    public void AThetaBeyondAmplificationIsNotAccepted(double theta, Verdict verdict)
    {
        var stiffness = 12 * 0.5 * 22e6 * Math.Pow(3.8, 0.3) * Math.Pow(0.4, 4) / 12 / 27;
        var table = WithRoofLoad(Frames.Square(1, bays: 1, beams: false), theta * stiffness * 3 / 1.5 / 25);

        var result = Shake(table, Frames.Lisbon with { ZoneType1 = 1.6, ActionType = 1, Ground = SeismicGround.A }).Result;

        Assert.That(result.X.Theta, Is.EqualTo(theta).Within(1e-6));
        Assert.That(result.Verdict, Is.EqualTo(verdict));
    }
}
