using RevitFrameStability.Core;
using RevitFrameStability.Ifc.Parsing;

namespace RevitFrameStability.Ifc.Tests.Parsing;

public class DamagedFileTests
{
    private readonly IfcText _ifc = new();

    [TestCase("", "is empty")]
    [TestCase("<?xml version=\"1.0\"?>", "ifcXML is not read")]
    [TestCase("{ \"columns\": [] }", "not an IFC file")]
    [TestCase("ISO-10303-21;HEADER;FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));ENDSEC;DATA;ENDSEC;", "schema AUTOMOTIVE_DESIGN")]
    [TestCase("ISO-10303-21;\nDATA;\n#1=A();\n#1=B();\nENDSEC;", "Line 4: The entity number #1 is used twice")]
    [TestCase("ISO-10303-21;\nDATA;\n#1=A()\n#2=B();\nENDSEC;", "Line 3: The statement does not end")]
    [TestCase("ISO-10303-21;\rDATA;\r#1=A();\rrubbish;\rENDSEC;", "Line 4: Expected an entity")]
    public void WhatIsNotSoundIfcIsRefusedWithItsPlaceAndCause(string text, string cause) =>
        Assert.That(
            () => IfcText.Read(text),
            Throws.TypeOf<InputRefusedException>().With.Message.StartsWith("test.ifc: ").And.Message.Contains(cause)
        );

    [Test]
    public void AFileCutOffAnywhereInItsDataIsRefused()
    {
        _ifc.Product("IFCCOLUMN", _ifc.Box([0, 0, 0], [0.3, 0.3, 3]));
        var text = _ifc.ToString();

        foreach (var length in Enumerable.Range(14, text.LastIndexOf("ENDSEC", StringComparison.Ordinal) - 14))
            Assert.That(
                () => IfcText.Read(text[..length]),
                Throws.TypeOf<InputRefusedException>().With.Message.Contains("cut off"),
                text[..length]
            );
    }

    [TestCase("0.3,0.5", "NaN,0.5", "Line 10: Expected a finite number, but found \"NaN\"")]
    [TestCase("0.3,0.5", "1.#INF,0.5", "found \"1.#INF\"")]
    [TestCase("0.3,0.5", "1.E999,0.5", "found \"1.E999\"")]
    [TestCase("0.3,0.5", "0.,0.5", "size that is zero")]
    [TestCase("0.3,0.5", "400.,500.", "400")]
    [TestCase(",3.25)", ",0.)", "no volume")]
    [TestCase("0.15,0.25,0.0", "0,15,0,25,0,0", "decimal commas")]
    [TestCase("0.15,0.25,0.0", "1.E12,0.,0.", "beyond 100,000 km")]
    [TestCase("SOLID(#5", "SOLID(#999", "#999 is not in the file")]
    [TestCase("#5=IFCRECTANGLEPROFILEDEF", "#5=IFCOPENCROSSPROFILEDEF", "#5 (IFCOPENCROSSPROFILEDEF)")]
    public void OneBadElementIsUnreadAndTheRestAreRead(string before, string after, string reason)
    {
        _ifc.Product("IFCCOLUMN", _ifc.Box([0, 0, 0], [0.3, 0.5, 3.25]), id: "bad");
        _ifc.Product("IFCCOLUMN", _ifc.Box([5, 0, 0], [5.4, 0.4, 3]), id: "good");
        var building = IfcText.Read(_ifc.ToString().Replace(before, after));

        Assert.That((building.Unread.Single().Id, building.Columns.Single().Id), Is.EqualTo(("bad", "good")));
        Assert.That(building.Unread.Single().Reason, Does.Contain(reason));
    }

    [Test]
    public void MillimetresDeclaredAsMetresAreRefusedWithTheLikelyUnit()
    {
        _ifc.Product("IFCCOLUMN", _ifc.Box([0, 0, 0], [400, 400, 3000]));

        Assert.That(
            () => _ifc.Read(),
            Throws.TypeOf<InputRefusedException>().With.Message.Contains("unit of length").And.Message.Match("mm|millimetres")
        );
    }

    [Test]
    public void CyclesLeaveTheirElementsUnread()
    {
        var (solid, axes) = (_ifc.Box([0, 0, 0], [0.3, 0.3, 3]), _ifc.Axes());
        _ifc.Product("IFCCOLUMN", solid, placement: _ifc.Placement(axes, _ifc.Next));
        _ifc.Product("IFCCOLUMN", _ifc.Minus(_ifc.Next, solid));
        _ifc.Product("IFCCOLUMN", _ifc.Minus(solid, _ifc.Next));
        _ifc.Product("IFCCOLUMN", _ifc.Extrude(_ifc.Add($"IFCCOMPOSITEPROFILEDEF(.AREA.,$,({_ifc.Next}),$)"), 3));

        Assert.That(_ifc.Read().Unread.Select(element => element.Reason), Has.Exactly(4).Contains("refers to itself"));
    }

    [Test]
    public void AShapeThatDoublesAtEveryLevelIsGivenUp()
    {
        var item = _ifc.Line([0, 0], [1, 1]);
        for (var level = 0; level < 50; level++)
            item = _ifc.Add($"IFCMAPPEDITEM({_ifc.Add($"IFCREPRESENTATIONMAP($,{_ifc.Representation($"{item},{item}")})")},$)");

        Assert.That(_ifc.Read("IFCCOLUMN", item).Unread.Single().Reason, Does.Contain("too intricate"));
    }

    [Test]
    public void AMillionNestedBracketsDoNoHarm()
    {
        var point = _ifc.Add($"IFCCARTESIANPOINT({new string('(', 1_000_000)}{new string(')', 1_000_000)})");
        _ifc.Product("IFCCOLUMN", _ifc.Extrude(_ifc.Rectangle(0.3, 0.3), 3, _ifc.Add($"IFCAXIS2PLACEMENT3D({point},$,$)")));

        Assert.That(_ifc.Read().Unread.Single().Reason, Does.Contain("Expected a finite number"));
    }

    [Test]
    public void TooManyElementsAreRefused()
    {
        for (var i = 0; i <= IfcLimits.Elements; i++)
            _ifc.Add("IFCBEAM()");

        Assert.That(() => _ifc.Read(), Throws.TypeOf<InputRefusedException>().With.Message.Contains("the limit is 250,000"));
    }
}
