using RevitFrameStability.Revit.Parameters;
using Links = RevitFrameStability.Core.Buildings.Links;

namespace RevitFrameStability.Revit.Tests.Extraction;

internal sealed class RebarReaderTests : ModelFixture
{
    [Test]
    public void AColumnsBarsAndLinksAreReadInItsOwnTurnedSectionAndComeBeforeStatedSteel()
    {
        var column = Model.Column(Model.RectangularType(Columns, 0.2, 0.6), Concrete, 4, 5, 0, 3, rotation: 30);
        var (turn, corners) = (Turned(30, Metres(4, 5, 0)), Centred(0.12, 0.52));
        XYZ At((double X, double Y) point, double z) => turn.OfPoint(Metres(point.X, point.Y, z));
        Model.Bars(column, 0.016, corners.Select(corner => new[] { At(corner, 0.03), At(corner, 3.6) }));
        Model.Bars(
            column,
            0.0063,
            Enumerable.Range(0, 20).Select(i => corners.Append(corners[0]).Select(corner => At(corner, 0.05 + 0.15 * i)).ToArray())
        );
        Enter(column, SharedParameter.SteelPercent, "4");
        var steel = Read().Columns.Single().Reinforcement;
        Assert.That(
            steel.Bars.Select(bar => (bar.X, bar.Y)),
            Is.EquivalentTo(new[] { (-0.06, -0.26), (0.06, -0.26), (0.06, 0.26), (-0.06, 0.26) })
        );
        Assert.That(steel.Bars.Select(bar => (bar.Diameter, bar.From, bar.To)), Has.All.EqualTo((0.016, (double?)null, (double?)null)));
        Assert.That(
            (steel.Modelled, steel.Ratio, steel.Links),
            Is.EqualTo(((bool?)true, (double?)null, new Links { Diameter = 0.0063, Spacing = 0.15 }))
        );
    }

    [Test]
    public void ABeamsBarsAreMeasuredFromTheCentreOfItsSectionAndKeepTheirLength()
    {
        var bars = Model.Bars(
            AddBeam(),
            0.02,
            [
                [Metres(0, 0.05, 2.95), Metres(1.5, 0.05, 2.95)],
                [Metres(0, 0, 2.55), Metres(5, 0, 2.55)],
            ]
        );
        bars.Omitted.Add(1);
        Assert.That(
            Read().Beams.Single().Reinforcement.Bars.Select(bar => (bar.X, bar.Y, bar.To)),
            Is.EqualTo(new[] { (0.05, 0.2, (double?)1.5) })
        );
    }

    [Test]
    public void ASlabTakesTheRatioOfItsWeakerDirection()
    {
        var floor = AddFloor();
        Model.Bars(floor, 0.01, Enumerable.Range(0, 80).Select(i => new[] { Metres(0, 0.1 * i, 2.91), Metres(10, 0.1 * i, 2.91) }));
        Model.Bars(floor, 0.01, Enumerable.Range(0, 50).Select(i => new[] { Metres(0.2 * i, 0, 2.92), Metres(0.2 * i, 8, 2.92) }));
        var steel = Read().Slabs.Single().Reinforcement;
        Assert.That(steel.BottomRatio, Is.EqualTo(0.785e-4 / 0.2 / 0.12).Within(0.1).Percent);
        Assert.That(steel.TopRatio, Is.Null);
    }

    [Test]
    public void AWallTakesTheRatioOfItsVerticalBars()
    {
        Model.Bars(AddWall(), 0.01, Enumerable.Range(0, 60).Select(i => new[] { Metres(0.1 * i, 0, 0), Metres(0.1 * i, 0, 3) }));
        Assert.That(Read().Walls.Single().Reinforcement.Ratio, Is.EqualTo(0.785e-4 / 0.1 / 0.2).Within(0.1).Percent);
    }

    [Test]
    public void LinksAloneAreReportedAndNotTakenForTheSteelOfAColumn()
    {
        var column = AddColumn();
        Model.Bars(
            column,
            0.008,
            [
                [Metres(0, 0, 1), Metres(0, 0.2, 1)],
            ]
        );
        var building = Read();
        Assert.That(building.Columns.Single().Reinforcement, Is.Null);
        Assert.That(Finding(building.Findings, "revitRebarIgnored").ElementIds, Is.EqualTo(new[] { column.UniqueId }));
    }
}
