using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Analysis.Plates;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Tests.Sketches;
using static RevitFrameStability.Core.Tests.Design.Members.SmallBuildings;

namespace RevitFrameStability.Core.Tests.Design.Members;

/// <summary>Plate coefficients are those of Timoshenko and Woinowsky-Krieger, with Poisson's ratio brought to 0.2.</summary>
public class SlabDemandTests
{
    private const double Ecs = 26_838_400;

    /// <summary>The tables are for edges that turn freely.</summary>
    private static CheckSettings Hinged => Plain() with { Stiffness = new() { BeamTorsion = 0 } };

    [Test]
    public void ASquarePanelHasTheMomentAndSagOfTheTables([Values(0, 25)] double degrees)
    {
        var results = Run(Hinged, Rigid([0, 5], [0, 5]).Append(Deck(0, 0, 5, 5)).Select(element => Turned(element, degrees)));
        var rigidity = Ecs * Math.Pow(0.12, 3) / 12 / 0.96;

        // Twist adds to the moment at the centre: most of all for bars that lie skew to the panel.
        Assert.That(results.Of("S3", "slabSagging").Demand / (0.0442 * 7 * 25), Is.InRange(0.98, degrees == 0 ? 1.08 : 1.21));
        Assert.That(results.Of("S3", "deflection").Step("f0"), Is.EqualTo(1000 * 0.00406 * 5 * 625 / rigidity).Within(6).Percent);
        Assert.That(results.Of("S3", "deflection").Step("l"), Is.EqualTo(5).Within(3).Percent);
    }

    [Test]
    public void AOneWaySlabOverTwoSpansHasTheForcesOfAContinuousBeam()
    {
        var results = Run(Hinged, Rigid([0, 3, 6], [0, 15]).Concat([Post(0, 7.5, 1), Post(3, 7.5, 1), Post(6, 7.5, 1), Deck(0, 0, 6, 15)]));
        Assert.That(results.Of("S3", "slabSagging").Demand, Is.EqualTo(9.0 / 128 * 7 * 9).Within(4).Percent);
        Assert.That(results.Of("S3", "slabHogging").Demand, Is.EqualTo(7 * 9 / 8.0 - 5.0 / 8 * 21 * 0.1).Within(4).Percent);
        Assert.That(results.Of("S3", "shearWithoutLinks").Demand, Is.EqualTo(5.0 / 8 * 21 - 7 * 0.15).Within(5).Percent);
    }

    [Test]
    public void ACornerPanelHasTheSupportMomentOfCzerny()
    {
        // By symmetry, each of four panels is clamped on two adjacent edges. The shear there is about 0.55 p·l.
        var reference = ReferenceCase.Load("stability-nbr6118", "T09-czerny");
        var results = Run(Hinged, Rigid([0, 6, 12], [0, 6, 12], width: 0.12).Append(Deck(0, 0, 12, 12)));
        var atAxis = results.Of("S3", "slabHogging").Step("md") + 0.55 * 7 * 6 * 0.06;
        Assert.That(7 * 36 / atAxis, Is.EqualTo(reference.Number("beta_support")).Within(5).Percent);
    }

    [Test]
    public void ACornerPanelHasTheSpanMomentOfCzerny()
    {
        var reference = ReferenceCase.Load("stability-nbr6118", "T09-czerny");
        var stages = new Stages(Of(Rigid([0, 6, 12], [0, 6, 12]).Append(Deck(0, 0, 12, 12))), Hinged);
        var plate = stages.Loads.Gravity.Floors[stages.Model.Floors[0].Deck];
        var dead = plate.InService(new(Situation.QuasiPermanent, [(LoadCaseKey.Dead, 1)]));
        var stations = new PlateStations(plate.Deck, plate.Elements);
        var centreLine = stations
            .All.Zip(stations.Read(dead), (station, row) => (station.At, PlateForces.FromRow(row).Moments))
            .Where(item => Math.Abs(stages.Model.Physical.Frame.ToGlobal(item.At).Y - 3) < 0.2)
            .GroupBy(item => Math.Round(item.At.X, 2));

        // The source's 40.2 is on the panel's centre line, for a Poisson's ratio of 0. On these edges curvatures do not depend on that ratio.
        var moment = centreLine.Max(pair => pair.Average(item => (item.Moments.Mx - 0.2 * item.Moments.My) / 0.96));
        Assert.That(5 * 36 / moment, Is.EqualTo(reference.Number("beta_span")).Within(1).Percent);
    }

    [Test]
    public void ABalconyIsACantilever([Values] SlabModel model)
    {
        var results = Run(Plain(model), Grid([0, 3], [0, 4, 8], depth: 1.2).Append(Deck(0, 0, 5, 8)));

        // A cantilever of 12 cm takes γn = 1.35.
        var atFace = 1.35 * 7 * 1.9 * 1.9 / 2;
        Assert.That(results.Of("S3", "slabHogging").Demand, Is.InRange(0.95 * atFace, 1.35 * atFace));
        Assert.That(results.Of("S3", "deflection").Step("l"), Is.EqualTo(4).Within(3).Percent);
    }

    [Test]
    public void AFlatSlabPunchesWithTheLoadOfItsColumn([Values] SlabModel model)
    {
        var results = Run(Plain(model), [.. FourPosts, Deck(-2, -2, 8, 8, 0.2)]);
        var punching = results.Of("S3", "punching");
        Assert.That(punching.Step("FSd"), Is.EqualTo(7 * 25).Within(1).Percent);
        Assert.That(punching.Step("u"), Is.EqualTo(1.6 + 4 * Math.PI * 0.165).Within(1e-6));

        // An overhang puts 56.7 kN·m on each column's face: from half of it in 1.5 m (EN 1992-1-1 9.4.1) to all of it in the band.
        Assert.That(results.Of("S3", "slabHogging").Demand, Is.InRange(56.7 / 2 / 1.5, 56.7 / 1.2));
    }

    [Test]
    public void AColumnAtACornerTakesItsMomentFromInsideTheSlab([Values] SlabModel model)
    {
        var punching = Run(Plain(model), [.. FourPosts, Deck(-0.2, -0.2, 6.2, 6.2, 0.2)]).Of("S3", "punching");
        Assert.That(punching.Step("u"), Is.EqualTo(0.4 + Math.PI * 0.165).Within(1e-6));
        Assert.That(new[] { punching.Step("MSd1"), punching.Step("MSd2") }, Is.All.GreaterThan(20));
    }

    [TestCase(1.5, 1.6 + 4 * Math.PI * 0.165)]
    [TestCase(0.3, 2 * (0.4 + 0.3) + Math.PI * 0.165)]
    public void TheShortestPerimeterGovernsWhereTheSlabOverhangsACorner(double overhang, double length)
    {
        var reach = 0.2 + overhang;
        var punching = Run(Plain(), [.. FourPosts, Deck(-reach, -reach, 6 + reach, 6 + reach, 0.2)]).Of("S3", "punching");
        Assert.That(punching.Step("u"), Is.EqualTo(length).Within(0.2).Percent);
    }

    [Test]
    public void AnOpeningNearAColumnTakesItsShadowOutOfThePerimeter()
    {
        // Its tangents from the centre run at 1 in 4, so they cut 2 × 0.53 / 4 out of the straight side at 0.2 + 2d = 0.53.
        var slab = Deck(-2, -2, 8, 8, 0.2) with { Openings = [Sketch.Rectangle(0.6, -0.15, 0.9, 0.15)] };
        var punching = Run(Plain(), [.. FourPosts, slab]).Of("S3", "punching");
        Assert.That(punching.Step("u"), Is.EqualTo(1.6 + 4 * Math.PI * 0.165 - 0.53 / 2).Within(0.2).Percent);
    }

    [Test]
    public void TheSlabRoundADropPanelIsCheckedWithThePanelAsItsColumn()
    {
        var drops = FourPosts.Select(post =>
            Deck(post.End.X - 0.7, post.End.Y - 0.7, post.End.X + 0.7, post.End.Y + 0.7, 0.35) with { Id = "drop" + post.Id }
        );
        var results = Run(Plain(), [.. FourPosts, .. drops, Deck(-3, -3, 9, 9, 0.2)]);
        Assert.That(results.Of("S3", "punching").Step("u"), Is.EqualTo(4 * 1.4 + 4 * Math.PI * 0.165).Within(0.2).Percent);
        Assert.That(results.Of("dropC0-0-0", "punching").Step("u"), Is.EqualTo(1.6 + 4 * Math.PI * 0.315).Within(0.2).Percent);
    }

    [Test]
    public void ABeamWithinTheSlabsDepthDoesNotStopItPunching()
    {
        var results = Run(Plain(), [.. Grid([0, 6], [0, 6], width: 0.3, depth: 0.2), Deck(-2, -2, 8, 8, 0.2)]);
        Assert.That(results.Of("S3", "punching").Step("FSd"), Is.EqualTo(7 * 25).Within(1).Percent);
    }

    [Test]
    public void AFlatSlabKeepsItsUtilisationOnAnyMesh([Values(0, 0.2, 0.3)] double overhang)
    {
        double[] grid = [0, 6, 12];
        BuildingElement[] floor =
        [
            .. grid.SelectMany(_ => grid, (x, y) => Post(x, y, 0.4)),
            Deck(-overhang, -overhang, 12 + overhang, 12 + overhang, 0.24),
        ];
        var settings = Plain(SlabModel.Shells);
        double Utilisation(double size) =>
            Run(settings with { Model = settings.Model with { MeshSize = size } }, floor).Element("S3").Utilisation.Value;

        Assert.That(new[] { 0.45, 0.75 }.Select(Utilisation), Is.All.EqualTo(Utilisation(0.3)).Within(5).Percent);
    }

    private static Column[] FourPosts => [Post(0, 0, 0.4), Post(6, 0, 0.4), Post(0, 6, 0.4), Post(6, 6, 0.4)];

    /// <summary>Supports that do not give way, as the tables assume.</summary>
    private static IEnumerable<BuildingElement> Rigid(double[] xs, double[] ys, double width = 0.2) =>
        Grid(xs, ys, width, depth: 2.8).Select(element => element is Column post ? post with { Section = Section.Rectangle(1, 1) } : element);

    private static BuildingElement Turned(BuildingElement element, double degrees)
    {
        var angle = degrees * Math.PI / 180;
        return element switch
        {
            Column column => column with { Start = Turn(column.Start), End = Turn(column.End), Rotation = degrees },
            Beam beam => beam with { Start = Turn(beam.Start), End = Turn(beam.End) },
            Slab slab => slab with { Outline = [.. slab.Outline.Select(corner => corner.Turned(angle))] },
            _ => element,
        };

        Point3 Turn(Point3 point) => point.Plan().Turned(angle).At(point.Z).AsPoint();
    }
}
