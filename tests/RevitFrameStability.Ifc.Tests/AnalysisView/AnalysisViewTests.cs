using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Readers.Solids;

namespace RevitFrameStability.Ifc.Tests.AnalysisView;

public class AnalysisViewTests
{
    private const string Rigid = "IFCBOOLEAN(.T.)";

    private readonly IfcText _ifc = new();

    [TestCase(8, -0.1, 2.5)]
    [TestCase(10, -0.1, 2.5)]
    [TestCase(1, -0.2, 3.0)]
    public void ALevelLineIsABeamPlacedByItsCardinalPointOrHungFromItsFloor(int cardinalPoint, double side, double soffit)
    {
        Member([0, 0, 3], [6, 0, 3], [0, 0, 1], cardinalPoint);
        var building = _ifc.Read();

        building.Beams.Single().HasBox([0, side, soffit, 6, side + 0.2, soffit + 0.5]);
        Assert.That(building.Materials.Single().Fck, Is.EqualTo(30));
    }

    [TestCase(1, 0, 0.25, 0.1)]
    [TestCase(0, 1, 0.1, 0.25)]
    public void AColumnsDepthLiesAlongItsLocalZ(double x, double y, double halfX, double halfY)
    {
        Member([0, 0, 3], [0, 0, 0], [x, y, 0]);

        _ifc.Read().Columns.Single().HasBox([-halfX, -halfY, 0, halfX, halfY, 3]);
    }

    [TestCase("$", 0.1, 0.25)]
    [TestCase("IFCPLANEANGLEMEASURE(1.5707963268)", 0.25, 0.1)]
    public void Ifc2x3GivesTheProfileAndItsTurnByARelationship(string orientation, double halfX, double halfY)
    {
        var column = _ifc.Add($"IFCSTRUCTURALCURVEMEMBER('c',$,'C',$,$,$,{Shape(Edge([0, 0, 0], [0, 0, 3]))},.RIGID_JOINED_MEMBER.)");
        var properties = _ifc.Add($"IFCGENERALPROFILEPROPERTIES('P',{_ifc.Rectangle(0.2, 0.5)},$,$,$,$,$)");
        _ifc.Relate("IFCRELASSOCIATESPROFILEPROPERTIES", $"({column})", $"{properties},$,{orientation}");

        _ifc.Read().Columns.Single().HasBox([-halfX, -halfY, 0, halfX, halfY, 3]);
    }

    [Test]
    public void ALineThatStopsAtTheFaceOfItsJointRunsOnToItsNode()
    {
        var column = Member([0, 0, 0], [0, 0, 2.4], [0, 1, 0]);
        _ifc.Relate("IFCRELCONNECTSWITHECCENTRICITY", column, $"{Node([0, 0, 3], "$")},$,$,$,$,$");

        Assert.That(_ifc.Read().Columns.Single().End.Z, Is.EqualTo(3));
    }

    [Test]
    public void AWallStandsAboutItsFaceAndASlabHangsFromItsOwn()
    {
        Face(Bound([0, 0, 0], [0, 4, 0], [0, 4, 3], [0, 0, 3]), Bound([0, 1, 1], [0, 2, 1], [0, 2, 2], [0, 1, 2]));
        Face(Bound([0, 0, 3], [0, 4, 3], [5, 4, 3], [5, 0, 3]));
        var building = _ifc.Read();

        building.Walls.Single().HasBox([-0.1, 0, 0, 0.1, 4, 3]);
        building.Walls.HasVolume(0.2 * (12 - 1));
        building.Slabs.Single().HasBox([0, 0, 2.8, 5, 4, 3]);
    }

    [TestCase(Rigid, Rigid, FootRestraint.Fixed)]
    [TestCase(Rigid, "IFCBOOLEAN(.F.)", FootRestraint.Pinned)]
    [TestCase("-1.", "-1.", FootRestraint.Fixed)]
    [TestCase("-1.", "0.", FootRestraint.Pinned)]
    [TestCase("0.", "0.", null)]
    public void ASupportIsEvidenceOnTheFootThatStandsOnIt(string moving, string turning, FootRestraint? restraint)
    {
        Member([0, 0, 0], [0, 0, 3], [0, 1, 0]);
        Member([0, 0, 3], [0, 0, 6], [0, 1, 0]);
        Face(Bound([2, 0, 0], [5, 4, 0], [5, 4, 3], [2, 0, 3]));
        var condition = _ifc.Add($"IFCBOUNDARYNODECONDITION($,{moving},{moving},{moving},{turning},{turning},{turning})");
        Node([0, 0, 0], condition);
        Node([5, 4, 0], condition);

        Assert.That(_ifc.Read().Elements.Select(element => element.Evidence.Support), Is.EqualTo([restraint, null, restraint]));
    }

    [Test]
    public void GravityLoadsAreReadInKilonewtonsAndWindIsLeftToTheSettings()
    {
        var (beam, slab) = (Member([0, 0, 3], [6, 0, 3], [0, 0, 1]), Face(Bound([0, 0, 3], [6, 0, 3], [6, 4, 3], [0, 4, 3])));
        Load(beam, "IFCSTRUCTURALLOADLINEARFORCE($,$,$,-11000.,$,$,$)", "DEAD_LOAD_G");
        Load(beam, "IFCSTRUCTURALLOADLINEARFORCE($,5000.,$,$,$,$,$)", "WIND_W");
        Load(slab, "IFCSTRUCTURALLOADPLANARFORCE($,$,$,-1500.)", "LIVE_LOAD_Q");
        var force = _ifc.Add("IFCSTRUCTURALLOADSINGLEFORCE($,$,$,-40000.,$,$,$)");
        Load(beam, $"IFCSTRUCTURALLOADCONFIGURATION($,({force}),((2.)))", "LIVE_LOAD_Q");
        var building = _ifc.Read();

        Assert.That((building.Beams[0].Dead, building.Slabs[0].Live), Is.EqualTo(((double?)11, (double?)1.5)));
        Assert.That(building.Loads.Select(load => (load.Points.Single(), load.Live)), Is.EqualTo([(new Point3(2, 0, 3), 40.0)]));
        Assert.That(building.Codes(), Is.EquivalentTo(["ifcAnalysisView", "ifcLoadOfOtherNature"]));
    }

    [Test]
    public void ADeadLoadThatCannotBeAppliedIsNamed()
    {
        Load(Member([0, 0, 3], [6, 0, 3], [0, 0, 1]), "IFCSTRUCTURALLOADLINEARFORCE($,5000.,$,$,$,$,$)", "DEAD_LOAD_G");

        Assert.That(_ifc.Read().Codes(), Does.Contain("ifcLoadUnsupported"));
    }

    [Test]
    public void AFileWithBothViewsIsReadFromItsSolidsOnce()
    {
        Member([0, 0, 0], [0, 0, 3], [0, 1, 0]);
        _ifc.Product("IFCCOLUMN", _ifc.Box([0, 0, 0], [0.3, 0.3, 3]), id: "solid");

        Assert.That(_ifc.Read().Elements.Select(element => element.Id), Is.EqualTo(["solid"]));
    }

    [Test]
    public void ALineWithNoSectionIsUnread()
    {
        _ifc.Add($"IFCSTRUCTURALCURVEMEMBER('c',$,'C',$,$,$,{Shape(Edge([0, 0, 0], [0, 0, 3]))},.RIGID_JOINED_MEMBER.)");

        Assert.That(_ifc.Read().Unread.Single().Reason, Does.Contain("no profile"));
    }

    /// <summary>A little of everything, for the fuzzer.</summary>
    internal static string Sample()
    {
        var test = new AnalysisViewTests();
        test.ALineThatStopsAtTheFaceOfItsJointRunsOnToItsNode();
        test.GravityLoadsAreReadInKilonewtonsAndWindIsLeftToTheSettings();
        test.Face(test.Bound([0, 0, 0], [0, 4, 0], [0, 4, 3], [0, 0, 3]));
        test.Node([0, 0, 0], test._ifc.Add("IFCBOUNDARYNODECONDITION($,-1.,-1.,-1.,1000.,1000.,0.)"));
        return test._ifc.ToString();
    }

    private string Vertex(double[] at) => _ifc.Add($"IFCVERTEXPOINT({_ifc.Point(at)})");

    private string Edge(double[] from, double[] to) => _ifc.Add($"IFCEDGE({Vertex(from)},{Vertex(to)})");

    private string Shape(string item) =>
        _ifc.Add($"IFCPRODUCTDEFINITIONSHAPE($,$,({_ifc.Add($"IFCTOPOLOGYREPRESENTATION($,'Reference',$,({item}))")}))");

    private string Item(string type, string shape, string rest) => _ifc.Add($"{type}('id{_ifc.Next[1..]}',$,'E',$,$,$,{shape},{rest})");

    private string Node(double[] at, string condition) => Item("IFCSTRUCTURALPOINTCONNECTION", Shape(Vertex(at)), $"{condition},$");

    private string Member(double[] from, double[] to, double[] axis, int cardinalPoint = 5)
    {
        var member = Item("IFCSTRUCTURALCURVEMEMBER", Shape(Edge(from, to)), $".RIGID_JOINED_MEMBER.,{_ifc.Direction(axis)}");
        var profile = _ifc.Add($"IFCMATERIALPROFILE($,$,{_ifc.Material("C30")},{_ifc.Rectangle(0.2, 0.5)},$,$)");
        _ifc.MakeOf(member, _ifc.Add($"IFCMATERIALPROFILESETUSAGE({_ifc.Add($"IFCMATERIALPROFILESET($,$,({profile}),$)")},{cardinalPoint},$)"));
        return member;
    }

    private string Bound(params double[][] corners)
    {
        var edges = corners.Select((corner, i) => _ifc.Add($"IFCORIENTEDEDGE(*,*,{Edge(corner, corners[(i + 1) % corners.Length])},.T.)"));
        return _ifc.Add($"IFCFACEBOUND({_ifc.Add($"IFCEDGELOOP(({string.Join(',', edges)}))")},.T.)");
    }

    private string Face(params string[] bounds) =>
        Item("IFCSTRUCTURALSURFACEMEMBER", Shape(_ifc.Add($"IFCFACESURFACE(({string.Join(',', bounds)}),$,.T.)")), ".SHELL.,0.2");

    private void Load(string member, string load, string source)
    {
        var action = Item("IFCSTRUCTURALCURVEACTION", "$", $"{_ifc.Add(load)},.GLOBAL_COORDS.,$,.TRUE_LENGTH.,.CONST.");
        _ifc.Relate("IFCRELCONNECTSSTRUCTURALACTIVITY", member, action);
        var group = _ifc.Add($"IFCSTRUCTURALLOADGROUP('g',$,'G',$,$,.LOAD_GROUP.,.NOTDEFINED.,.{source}.,$,$)");
        _ifc.Relate("IFCRELASSIGNSTOGROUP", $"({action})", $"$,{group}");
    }
}
