using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Readers.Solids;

namespace RevitFrameStability.Ifc.Tests.Elements;

public class FootingAndStairTests
{
    private readonly IfcText _ifc = new();

    [TestCase("IFCFOOTING", ".PAD_FOOTING.", 1, FootingType.Pad)]
    [TestCase("IFCFOOTING", ".STRIP_FOOTING.", 8, FootingType.Strip)]
    [TestCase("IFCFOOTING", ".STRIP_FOOTING.", 1, null)]
    [TestCase("IFCFOOTING", ".PILE_CAP.", 2, FootingType.PileCap)]
    [TestCase("IFCFOOTING", ".FOOTING_BEAM.", 8, FootingType.TieBeam)]
    [TestCase("IFCPILE", "$", 1, FootingType.Pile)]
    public void AFootingHasTheTypeThatItsShapeBearsOut(string type, string predefined, double length, FootingType? expected)
    {
        _ifc.Product(type, _ifc.Box([0, 0, -1.5], [length, 1, -1]), predefined: predefined);
        var footing = _ifc.Read().Footings.Single();

        Assert.That(footing.Type, Is.EqualTo(expected));
        footing.HasBox([0, 0, -1.5, length, 1, -1]);
    }

    [Test]
    public void LooseTreadsAndRisersWoundAnyWayAreOneFlightOfTheirWeight()
    {
        int[][] quads =
        [
            [0, 1, 3, 2],
            [4, 5, 7, 6],
            [0, 1, 5, 4],
            [2, 3, 7, 6],
            [0, 2, 6, 4],
            [1, 3, 7, 5],
        ];
        string Face(IEnumerable<string> corners) =>
            _ifc.Add($"IFCFACE(({_ifc.Add($"IFCFACEOUTERBOUND({_ifc.Add($"IFCPOLYLOOP(({string.Join(',', corners)}))")},.T.)")}))");
        IEnumerable<string> Board(double y, double z, double going, double height) =>
            quads.Select(quad => Face(quad.Select(i => _ifc.Point(i % 2, y + going * (i / 2 % 2), z + height * (i / 4)))));
        var faces = Enumerable
            .Range(0, 8)
            .SelectMany(i => Board(0.26 * i, 0.17 * i, 0.013, 0.12).Concat(Board(0.26 * i, 0.17 * i + 0.12, 0.26, 0.05)));
        var shell = _ifc.Add($"IFCCONNECTEDFACESET(({string.Join(',', faces)}))");
        var flight = _ifc.Read("IFCSTAIRFLIGHT", _ifc.Add($"IFCFACEBASEDSURFACEMODEL(({shell}))")).Stairs.Single();

        Assert.That((flight.Start, flight.End), Is.EqualTo((new Point3(0.5, 0, 0), new Point3(0.5, 2.08, 1.36))));
        Assert.That(flight.Thickness * double.Hypot(2.08, 1.36), Is.EqualTo(8 * (0.013 * 0.12 + 0.26 * 0.05)).Within(1).Percent);
    }

    [TestCase(0.18, 0, true)]
    [TestCase(0.08, 0, true)]
    [TestCase(0.36, 0, null)]
    [TestCase(0.25, 0.1, null)]
    public void StepsAreLooseWhereNothingJoinsThem(double depth, double lap, bool? expected)
    {
        var steps = Enumerable.Range(1, 9).Select(i => _ifc.Box([0, 0.28 * i, 0.18 * i - depth], [1.2, 0.28 * (i + 1) + lap, 0.18 * i]));
        Assert.That(_ifc.Read("IFCSTAIRFLIGHT", [.. steps]).Stairs.Single().LooseSteps, Is.EqualTo(expected));
    }

    [Test]
    public void ACapDrawnWithItsPilesAndPedestalIsTakenApart()
    {
        var building = _ifc.Read(
            "IFCFOOTING",
            _ifc.Box([0, 0, -1], [2, 1, 0]),
            _ifc.Box([0.8, 0.3, 0], [1.2, 0.7, 0.5]),
            _ifc.Box([0.2, 0.3, -9], [0.5, 0.6, -0.9]),
            _ifc.Box([1.5, 0.3, -9], [1.8, 0.6, -0.9])
        );

        Assert.That(
            building.Footings.Select(footing => (footing.Type.Value, footing.Top, footing.Thickness)),
            Is.EqualTo([(FootingType.PileCap, 0.0, 1.0), (FootingType.Pile, -1, 8), (FootingType.Pile, -1, 8)])
        );
        building.Columns.Single().HasBox([0.8, 0.3, 0, 1.2, 0.7, 0.5]);
    }

    [Test]
    public void AStripFootingRoundABuildingKeepsItsBearingArea() =>
        _ifc.Read("IFCFOOTING", _ifc.Extrude(_ifc.Add("IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,$,10.,8.,1.,$,$)"), 0.5))
            .Footings.HasVolume(0.5 * (80 - 48), percent: 0.1);

    [Test]
    public void AFlightGivesItsRiserAndWaist()
    {
        var flight = _ifc.Read("IFCSTAIRFLIGHT", Flight(0, 1.2, 0, 1)).Stairs.Single();

        Assert.That((flight.Start, flight.End), Is.EqualTo((new Point3(0, 0.6, 0), new Point3(1.92, 0.6, 1.44))));
        Assert.That((flight.Width, flight.Thickness, flight.Riser), Is.EqualTo((1.2, 0.16, (double?)0.18)));
    }

    [Test]
    public void AWholeStairIsItsFlightsAndItsLanding()
    {
        var building = _ifc.Read("IFCSTAIR", Flight(0, 1.2, 0, 1), _ifc.Box([1.92, 0, 1.42], [3.1, 2.5, 1.62]), Flight(1.3, 2.5, 1.62, -1));

        Assert.That(
            building.Stairs.Select(flight => (flight.Start.Z, flight.End.Z, flight.Thickness)),
            Is.EqualTo([(0, 1.62, 0.16), (1.62, 3.06, 0.16)])
        );
        Assert.That(building.Slabs.Select(slab => (slab.Use.Value, slab.Top, slab.Thickness)), Is.EqualTo([(SlabUse.Landing, 1.62, 0.2)]));
    }

    /// <summary>Eight steps of 0.18 by 0.24, a 3-4-5 slope, with the soffit 0.2 under their roots: a waist of 0.16.</summary>
    private string Flight(double fromY, double toY, double level, int way)
    {
        var steps = Enumerable
            .Range(0, 8)
            .SelectMany(i => new (double X, double Z)[] { (0.24 * i, 0.18 * (i + 1)), (0.24 * (i + 1), 0.18 * (i + 1)) });
        return _ifc.Elevation(
            fromY,
            toY,
            [.. steps.Append((X: 1.92, Z: 1.24)).Append((X: 0, Z: -0.2)).Select(p => new[] { way > 0 ? p.X : 1.92 - p.X, level + p.Z })]
        );
    }
}
