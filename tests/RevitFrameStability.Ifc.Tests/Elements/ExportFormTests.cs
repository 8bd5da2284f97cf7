using RevitFrameStability.Core.Buildings;

namespace RevitFrameStability.Ifc.Tests.Elements;

public class ExportFormTests
{
    private readonly IfcText _ifc = new();

    [Test]
    public void AnAssemblyWithABodyOfItsOwnIsRead()
    {
        _ifc.Product("IFCELEMENTASSEMBLY", _ifc.Box([0, 0, 0], [6, 4, 0.2]), predefined: ".FACTORY.,.SLAB_FIELD.");

        _ifc.Read().Slabs.Single().HasBox([0, 0, 0, 6, 4, 0.2]);
    }

    [TestCase(true)]
    [TestCase(false)]
    public void AnAssemblyOfPartsIsReadOnceAndLendsThemItsMaterial(bool hasBody)
    {
        var body = _ifc.Box([0, 0, 0], [6, 0.2, 0.5]);
        var whole = _ifc.Product("IFCELEMENTASSEMBLY", hasBody ? body : null, predefined: ".FACTORY.,.GIRDER.");
        _ifc.Relate("IFCRELAGGREGATES", whole, $"({_ifc.Product("IFCBEAM", body, id: "part")})");
        _ifc.MakeOf(whole, _ifc.Material("C40/50"));
        var building = _ifc.Read();

        Assert.That(building.Elements.Select(element => (element.Id, element.Material)), Is.EqualTo([("part", "C40/50")]));
        Assert.That(building.Unread, Is.Empty);
    }

    [TestCase(5, 11, 11)]
    [TestCase(0.001, 5.001, 5)]
    public void AFurtherBodyIsMoreOfTheElementUnlessItIsTheSameAgain(double from, double to, double length)
    {
        var first = _ifc.Representation(_ifc.Box([0, 0, 0], [5, 4, 0.2]));
        var second = _ifc.Representation(_ifc.Box([from, 0, 0], [to, 4, 0.2]));
        _ifc.Add($"IFCSLAB('s',$,'S',$,$,$,{_ifc.Add($"IFCPRODUCTDEFINITIONSHAPE($,$,({first},{second}))")},$,$)");

        _ifc.Read().Slabs.Single().HasBox([0, 0, 0, length, 4, 0.2]);
    }

    [TestCase("line", "0.5,3.", 1, 6)]
    [TestCase("line", "IFCLENGTHMEASURE(0.5),IFCLENGTHMEASURE(3.)", 0.5, 3)]
    [TestCase("polyline", "0.5,1.5", 2, 7)]
    [TestCase("polyline", "0.,1.", 0, 4)]
    [TestCase("polyline", "$,$", 0, 10)]
    [TestCase("composite", "1.,1.5", 4, 7)]
    [TestCase("composite", "0.,1.", 0, 10)]
    public void ASweepRunsBetweenItsLimits(string curve, string limits, double from, double to)
    {
        var polyline = _ifc.Line([0, 0, 0], [4, 0, 0], [10, 0, 0]);
        var directrix = curve switch
        {
            "line" => _ifc.Add($"IFCLINE({_ifc.Point(0, 0, 0)},{_ifc.Add($"IFCVECTOR({_ifc.Direction(1, 0, 0)},2.)")})"),
            "polyline" => polyline,
            _ => _ifc.Add($"IFCCOMPOSITECURVE(({_ifc.Add($"IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,{polyline})")}),.F.)"),
        };

        _ifc.Read("IFCBEAM", Sweep(directrix, limits)).Beams.Single().HasBox([from, -0.1, -0.25, to, 0.1, 0.25]);
    }

    [Test]
    public void ASweepAlongACircleTurnsByItsLimits() =>
        _ifc.Read("IFCBEAM", Sweep(_ifc.Add($"IFCCIRCLE({_ifc.Axes()},5.)"), "0.5,1.5")).Beams.HasVolume(0.1 * 5, percent: 0.5);

    [TestCase(true)]
    [TestCase(false)]
    public void EachOfTwoProjectsIsReadInItsOwnUnitOrElseBothUnitsAreNamed(bool isPlaced)
    {
        var units = _ifc.Add($"IFCUNITASSIGNMENT(({_ifc.Add("IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)")}))");
        var project = _ifc.Add($"IFCPROJECT('other',$,'Other',$,$,$,$,$,{units})");
        var storey = _ifc.Add("IFCBUILDINGSTOREY('s',$,'First',$,$,$,$,$,.ELEMENT.,3000.)");
        _ifc.Relate("IFCRELAGGREGATES", project, $"({storey})");
        var column = _ifc.Product("IFCCOLUMN", _ifc.Box([0, 0, 0], [300, 400, 3000]));
        if (!isPlaced)
        {
            Assert.That(() => _ifc.Read(), Throws.Exception.Message.Contains("1 m and 0.001 m"));
            return;
        }

        _ifc.Relate("IFCRELCONTAINEDINSPATIALSTRUCTURE", $"({column})", storey);
        var building = _ifc.Read();

        building.Columns.Single().HasBox([0, 0, 0, 0.3, 0.4, 3]);
        Assert.That(building.Levels.Single().Elevation, Is.EqualTo(3));
    }

    private string Sweep(string directrix, string limits) =>
        _ifc.Add($"IFCFIXEDREFERENCESWEPTAREASOLID({_ifc.Rectangle(0.5, 0.2)},$,{directrix},{limits},{_ifc.Direction(0, 0, 1)})");
}
