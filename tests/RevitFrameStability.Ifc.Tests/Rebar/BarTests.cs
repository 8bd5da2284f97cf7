using RevitFrameStability.Core.Buildings;

namespace RevitFrameStability.Ifc.Tests.Rebar;

public class BarTests
{
    private readonly IfcText _ifc = new();

    [Test]
    public void ABeamTakesItsBarsByTheirPlaceAndItsLinksByTheirWidestSpacing()
    {
        _ifc.Product("IFCBEAM", _ifc.Box([0, 0, 2.5], [6, 0.2, 3]));
        Bar(0.016, [0.03, 0.05, 2.7], [0.03, 0.05, 2.55], [5.97, 0.05, 2.55]);
        Bar(0.012, [4, 0.15, 2.95], [8, 0.15, 2.95]);
        foreach (var x in new[] { 0.1, 0.2, 0.3, 0.3, 0.5, 0.7, 0.9, 1.5, 1.6 })
            Bar(0.006, [x, 0.03, 2.97], [x, 0.03, 2.53], [x, 0.17, 2.53], [x, 0.17, 2.97], [x, 0.03, 2.97]);
        var steel = _ifc.Read().Beams.Single().Reinforcement;

        ReinforcingBar[] bars =
        [
            new()
            {
                X = -0.05,
                Y = -0.2,
                Diameter = 0.016,
            },
            new()
            {
                X = 0.05,
                Y = 0.2,
                Diameter = 0.012,
                From = 4,
            },
        ];
        Assert.That(steel.Bars, Is.EqualTo(bars));
        Assert.That(
            (steel.Modelled, steel.Links),
            Is.EqualTo(
                (
                    (bool?)true,
                    new Links
                    {
                        Diameter = 0.006,
                        Spacing = 0.2,
                        Legs = 2,
                    }
                )
            )
        );
    }

    [Test]
    public void ATurnedColumnsBarsAreInItsOwnAxes()
    {
        _ifc.Product("IFCCOLUMN", _ifc.Extrude(_ifc.Rectangle(0.6, 0.2), 3, _ifc.Axes(x: [4, 3, 0])));
        Bar(0.02, [0.2, 0.15, 0], [0.2, 0.15, 3.8]);

        Assert.That(
            _ifc.Read().Columns.Single().Reinforcement.Bars,
            Is.EqualTo([
                new ReinforcingBar
                {
                    X = 0.25,
                    Y = 0,
                    Diameter = 0.02,
                },
            ])
        );
    }

    [Test]
    public void ASlabTakesTheLesserRatioOfItsTwoDirections()
    {
        _ifc.Product("IFCSLAB", _ifc.Box([0, 0, 0], [2, 2, 0.2]));
        for (var i = 0; i < 20; i++)
            Bar(0.01, [0, 0.05 + 0.1 * i, 0.03], [2, 0.05 + 0.1 * i, 0.03]);
        for (var i = 0; i < 10; i++)
            Bar(0.01, [0.1 + 0.2 * i, 0, 0.04], [0.1 + 0.2 * i, 2, 0.04]);
        var steel = _ifc.Read().Slabs.Single().Reinforcement;

        Assert.That(steel.BottomRatio, Is.EqualTo(Math.PI * 0.005 * 0.005 / (0.2 * 0.2)).Within(1e-6));
        Assert.That(steel.TopRatio, Is.Null);
    }

    [Test]
    public void AWallTakesItsUprightBarsAsARatioAndItsLevelOnesAsLinks()
    {
        _ifc.Product("IFCWALL", _ifc.Box([0, 0, 0], [2, 0.2, 2]));
        foreach (var (y, at) in Enumerable.Range(0, 20).Select(i => (0.04 + 0.12 * (i % 2), 0.1 + 0.2 * (i / 2))))
        {
            Bar(0.012, [at, y, 0], [at, y, 2]);
            Bar(0.008, [0, y, at], [2, y, at]);
        }

        var steel = _ifc.Read().Walls.Single().Reinforcement;
        Assert.That(steel.Ratio, Is.EqualTo(20 * Math.PI * 0.006 * 0.006 / 0.4).Within(1e-6));
        Assert.That(
            steel.Links,
            Is.EqualTo(
                new Links
                {
                    Diameter = 0.008,
                    Spacing = 0.2,
                    Legs = 2,
                }
            )
        );
    }

    [Test]
    public void BarsThatAreLooseOrUnreadAreCounted()
    {
        Bar(0.01, [0, 0, 0], [2, 0, 0]);
        _ifc.Product("IFCREINFORCINGBAR", _ifc.Box([0, 0, 0], [0.01, 0.01, 2]));

        Assert.That(_ifc.Read().Codes(), Is.SupersetOf(["ifcBarsLoose", "ifcBarsUnread"]));
    }

    [Test]
    public void StarterBarsAloneLeaveThePadAndItsColumnWithUnknownSteel()
    {
        _ifc.Product("IFCFOOTING", _ifc.Box([-0.7, -0.7, -0.5], [0.7, 0.7, 0]));
        _ifc.Product("IFCCOLUMN", _ifc.Box([-0.15, -0.15, 0], [0.15, 0.15, 3]));
        foreach (var (x, y) in new[] { (0.1, 0), (-0.1, 0), (0, 0.1), (0.0, -0.1) })
            Bar(0.02, [6 * x, 6 * y, -0.44], [x, y, -0.44], [x, y, 0.8]);

        Assert.That(_ifc.Read().Elements.Select(element => element.Reinforcement), Has.Exactly(2).Null);
    }

    private void Bar(double diameter, params double[][] points) =>
        _ifc.Product("IFCREINFORCINGBAR", _ifc.Add($"IFCSWEPTDISKSOLID({_ifc.Line(points)},{IfcText.Numbers(diameter / 2)},$,$,$)"));
}
