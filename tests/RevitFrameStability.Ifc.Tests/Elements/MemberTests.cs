using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.Tests.Elements;

public class MemberTests
{
    private readonly IfcText _ifc = new();

    [Test]
    public void ABeamRunsAlongTheMiddleOfItsTopFaceWhicheverWayItsProfileLies()
    {
        _ifc.Product("IFCBEAM", _ifc.Extrude(_ifc.Rectangle(0.5, 0.2), 6, _ifc.Axes([0, 0, 2.75], [1, 0, 0], [0, 0, 1])));
        _ifc.Product("IFCBEAM", _ifc.Extrude(_ifc.Rectangle(0.2, 0.5), 6, _ifc.Axes([0, 0, 2.75], [1, 0, 0], [0, 1, 0])));

        Assert.That(
            _ifc.Read().Beams.Select(beam => (beam.Start, beam.End, beam.Section)),
            Has.Exactly(2).EqualTo((new Point3(0, 0, 3), new Point3(6, 0, 3), Section.Rectangle(0.2, 0.5)))
        );
    }

    [Test]
    public void ASlopingBeamWithPlumbEndsRunsAlongItsTopEdge()
    {
        var beam = _ifc.Read("IFCBEAM", _ifc.Elevation(-0.1, 0.1, [0, 0], [0, -0.5], [4, 2.5], [4, 3])).Beams.Single();

        Assert.That((beam.End.AsVector() - new Vector3(4, 0, 3)).Length + beam.Start.AsVector().Length, Is.LessThan(1e-3));
        Assert.That(beam.Section, Is.EqualTo(Section.Rectangle(0.2, 0.4)));
    }

    [Test]
    public void ASlantedColumnJoinsTheCentresOfItsEnds()
    {
        var column = _ifc.Read("IFCCOLUMN", _ifc.Extrude(_ifc.Rectangle(0.5, 0.3), 5, direction: [3, 0, 4])).Columns.Single();

        Assert.That(
            (column.Start, column.End, column.Section),
            Is.EqualTo((new Point3(0, 0, 0), new Point3(3, 0, 4), Section.Rectangle(0.4, 0.3)))
        );
    }

    [Test]
    public void ARevolvedBeamFollowsItsArc()
    {
        var axis = _ifc.Add($"IFCAXIS1PLACEMENT({_ifc.Point(-5, 0, 0)},{_ifc.Direction(0, 1, 0)})");
        var beam = _ifc.Read(
                "IFCBEAM",
                _ifc.Add(
                    $"IFCREVOLVEDAREASOLID({_ifc.Rectangle(0.3, 0.6)},{_ifc.Axes([5, 0, 2.7], [0, -1, 0], [1, 0, 0])},{axis},{IfcText.Numbers(Math.PI / 2)})"
                )
            )
            .Beams.Single();

        Point3[] line = [beam.Start, .. beam.Via, beam.End];
        Assert.That(line.Select(point => point.Plan().Length), Is.All.EqualTo(5).Within(0.002));
        Assert.That(line.Select(point => point.Z), Is.All.EqualTo(3));
        new[] { beam }.HasVolume(0.18 * 5 * Math.PI / 2, percent: 0.5);
    }

    [Test]
    public void ACrankedBeamTurnsWhereItsTopDoes()
    {
        var beam = _ifc.Read("IFCBEAM", _ifc.Elevation(-0.1, 0.1, [0, 0], [0.24, -0.32], [4 + 0.4 / 3, 2.6], [7, 2.6], [7, 3], [4, 3]))
            .Beams.Single();

        Assert.That(beam.Via, Is.EqualTo([new Point3(4, 0, 3)]));
        Assert.That(new[] { beam.Start, beam.End }, Is.EquivalentTo([new Point3(0, 0, 0), new Point3(7, 0, 3)]));
    }

    [TestCase("Beam 200x500", 0.1, 0.5)]
    [TestCase("Viga 20x50 cm", 0.1, 0.5)]
    [TestCase("Beam 200x350", 0.1, 0.35)]
    [TestCase("Beam 200x500", 1.0, 0.35)]
    public void ASlabCutBeamIsRestoredOnlyWhereItsAxisAndNameAgree(string name, double axisY, double depth)
    {
        _ifc.Product("IFCBEAM", _ifc.Box([0, 0, 2.5], [6, 0.2, 2.85]), name, axis: _ifc.Line([-0.15, axisY, 3], [6.15, axisY, 3]));

        _ifc.Read().Beams.Single().HasBox([0, 0, 2.5, 6, 0.2, 2.5 + depth]);
    }

    [TestCase("Concrete-Rectangular-Column:230x300", SectionShape.Rectangle)]
    [TestCase("L column 230x300", SectionShape.Polygon)]
    public void AColumnThatAWallWasCutFromIsWholeWhereItsNameSaysRectangle(string name, SectionShape shape)
    {
        _ifc.Product("IFCCOLUMN", _ifc.Minus(_ifc.Box([0, 0, 0], [0.23, 0.3, 3]), _ifc.Box([0.03, 0.05, -1], [2, 2, 4])), name);
        var column = _ifc.Read().Columns.Single();

        column.HasBox([0, 0, 0, 0.23, 0.3, 3]);
        Assert.That(column.Section.Shape, Is.EqualTo(shape));
    }

    [TestCase(8, -0.1, 2.5)]
    [TestCase(5, -0.1, 2.75)]
    [TestCase(1, -0.2, 3.0)]
    public void AnAxisWithNoBodyTakesItsProfileByItsCardinalPoint(int cardinalPoint, double side, double soffit)
    {
        var set = _ifc.Add(
            $"IFCMATERIALPROFILESET($,$,({_ifc.Add($"IFCMATERIALPROFILE($,$,{_ifc.Material("C30")},{_ifc.Rectangle(0.2, 0.5)},$,$)")}),$)"
        );
        _ifc.MakeOf(
            _ifc.Product("IFCBEAM", null, axis: _ifc.Line([0, 0, 3], [6, 0, 3])),
            _ifc.Add($"IFCMATERIALPROFILESETUSAGE({set},{cardinalPoint},$)")
        );

        _ifc.Read().Beams.Single().HasBox([0, side, soffit, 6, side + 0.2, soffit + 0.5]);
    }

    [TestCase(".BRACE.")]
    [TestCase("$")]
    public void ADiagonalMemberIsABraceOnItsCentreLine(string predefined)
    {
        _ifc.Product("IFCMEMBER", _ifc.Extrude(_ifc.Rectangle(0.1, 0.1), 5, _ifc.Axes(z: [4, 0, 3], x: [0, 1, 0])), predefined: predefined);
        var brace = _ifc.Read().Braces.Single();

        Assert.That((brace.Start, brace.End), Is.EqualTo((new Point3(0, 0, 0), new Point3(4, 0, 3))));
    }

    [TestCase("IFCBEAM", "Panel", 6, 0.2, 3, ElementKind.Wall)]
    [TestCase("IFCBEAM", "Plank", 6, 1.2, 0.2, ElementKind.Slab)]
    [TestCase("IFCBEAM", "Post", 0.3, 0.3, 3, ElementKind.Column)]
    [TestCase("IFCBEAM", "Pad footing", 1.5, 1.5, 0.5, ElementKind.Slab)]
    [TestCase("IFCBEAM", "Foundation beam", 6, 0.3, 0.6, ElementKind.Beam)]
    [TestCase("IFCBEAM", "Band beam", 8, 1.5, 0.35, ElementKind.Beam)]
    [TestCase("IFCBEAM", "Transfer beam", 8, 0.6, 2, ElementKind.Beam)]
    [TestCase("IFCCOLUMN", "Core", 4, 0.2, 3, ElementKind.Wall)]
    [TestCase("IFCCOLUMN", "Blade", 1.2, 0.2, 3, ElementKind.Column)]
    [TestCase("IFCCOLUMN", "Stub", 0.6, 0.4, 0.3, ElementKind.Column)]
    [TestCase("IFCCOLUMN", "Estaca", 0.4, 0.4, 9, ElementKind.Column)]
    [TestCase("IFCSLAB", "Panel", 6, 0.2, 3, ElementKind.Wall)]
    [TestCase("IFCBUILDINGELEMENTPROXY", "Beam A", 6, 0.2, 0.5, ElementKind.Beam)]
    public void AShapeThatBeliesItsClassDecidesTheKind(string type, string name, double x, double y, double z, ElementKind kind)
    {
        _ifc.Product(type, _ifc.Box([0, 0, 0], [x, y, z]), name);
        var building = _ifc.Read();

        Assert.That(building.Elements.Single().Kind, Is.EqualTo(kind));
        building.Elements.Single().HasBox([0, 0, 0, x, y, z]);
        Assert.That(building.Findings, type.Equals($"IFC{kind}", StringComparison.OrdinalIgnoreCase) ? Is.Empty : Is.Not.Empty);
    }

    [Test]
    public void WhatIsLeftOutIsNamedInAFinding()
    {
        _ifc.Product("IFCBUILDINGELEMENTPROXY", _ifc.Box([0, 0, 0], [2, 1, 1]), "Desk", id: "desk");
        _ifc.Product("IFCMEMBER", _ifc.Box([0, 0, 0], [0.05, 0.1, 3]), predefined: ".MULLION.", id: "mullion");
        _ifc.Product("IFCBEAM", _ifc.Box([0, 0, 0], [0.1, 0.1, 0.01]), id: "shim");
        var building = _ifc.Read();

        Assert.That(building.Elements.Single().Evidence.Class, Is.EqualTo(SourceClass.Accessory));
        Assert.That(building.Findings.SelectMany(finding => finding.ElementIds), Is.EquivalentTo(["desk", "shim"]));
    }

    [Test]
    public void MissingAndRepeatedIdsAreMadeUnique()
    {
        var solid = _ifc.Box([0, 0, 0], [0.3, 0.3, 3]);
        string[] numbers =
        [
            _ifc.Product("IFCCOLUMN", solid, id: "same"),
            _ifc.Product("IFCCOLUMN", solid, id: "same"),
            _ifc.Product("IFCCOLUMN", solid, id: ""),
        ];

        Assert.That(_ifc.Read().Columns.Select(column => column.Id), Is.EqualTo(["same", "same" + numbers[1], numbers[2]]));
    }

    [TestCase("Pilar", "467451", "Pilar:467451")]
    [TestCase("Pilar:467451", "467451", "Pilar:467451")]
    [TestCase("Pilar", "P12", "Pilar")]
    public void ANameGainsRevitsElementIdWhereItLacksIt(string name, string tag, string expected)
    {
        var ifc = new IfcText();
        ifc.Product("IFCCOLUMN", ifc.Box([0, 0, 0], [0.3, 0.3, 3]), name);
        var line = ifc.ToString().Split('\n').Single(entity => entity.Contains("IFCCOLUMN(", StringComparison.Ordinal));

        var building = IfcText.Read(ifc.ToString().Replace(line, line.Replace(",$,$)", $",'{tag}',$)")));

        Assert.That(building.Columns.Single().Name, Is.EqualTo(expected));
    }
}
