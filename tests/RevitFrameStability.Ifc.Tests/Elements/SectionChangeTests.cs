using RevitFrameStability.Core.Buildings;

namespace RevitFrameStability.Ifc.Tests.Elements;

public class SectionChangeTests
{
    private readonly IfcText _ifc = new();

    [TestCase("E")]
    [TestCase("Concrete-Rectangular Beam 200x550")]
    public void ABeamWithAStepInItsSoffitKeepsBothSections(string name)
    {
        _ifc.Product("IFCBEAM", _ifc.Elevation(0, 0.2, [0, 0], [11, 0], [11, -0.25], [5, -0.25], [5, -0.55], [0, -0.55]), name, id: "b");
        Make("IFCWALL", _ifc.Box([5, 0, -3], [11, 0.2, -0.25]), "Brick");
        var beams = _ifc.Read().Beams;

        Assert.That(beams.Select(beam => (beam.Id, beam.PartOf)), Is.EqualTo([("b", null), ("b/2", "b")]));
        beams[0].HasBox([0, 0, -0.55, 5, 0.2, 0]);
        beams[1].HasBox([5, 0, -0.25, 11, 0.2, 0]);
    }

    [TestCase(0.35, new[] { 0.5 })]
    [TestCase(0.1, new[] { 0.1, 0.5 })]
    public void AStepInABeamsTopIsGivenBackOnlyWhereASlabFillsIt(double left, double[] depths)
    {
        _ifc.Product("IFCBEAM", _ifc.Minus(_ifc.Box([0, 0, 0], [6, 0.2, 0.5]), _ifc.Box([-1, -1, left], [3.5, 1, 1])));
        _ifc.Product("IFCSLAB", _ifc.Box([0, -2, left], [3.5, 2, left + 0.15]));

        Assert.That(_ifc.Read().Beams.Select(beam => beam.Section), Is.EqualTo(depths.Select(depth => Section.Rectangle(0.2, depth))));
    }

    [Test]
    public void AnEdgeBeamThatASlabWasCutFromAllAlongIsARectangle()
    {
        _ifc.Product("IFCBEAM", _ifc.Minus(_ifc.Box([0, 0, 0], [6, 0.2, 0.5]), _ifc.Box([-1, 0.1, 0.35], [7, 1, 1])));
        _ifc.Product("IFCSLAB", _ifc.Box([0, 0.1, 0.35], [6, 4, 0.5]));

        Assert.That(_ifc.Read().Beams.Single().Section, Is.EqualTo(Section.Rectangle(0.2, 0.5)));
    }

    [Test]
    public void ATieBeamThatASlopedPadWasCutOutOfIsWhole()
    {
        var pad = _ifc.Elevation(-1, 1, [2, -0.5], [4, -0.5], [4, 0], [3, 0.3], [2, 0]);
        _ifc.Product("IFCFOOTING", pad);
        _ifc.Product("IFCBEAM", _ifc.Minus(_ifc.Box([0, 0, 0], [6, 0.4, 0.6]), pad));

        Assert.That(_ifc.Read().Beams.Single().Section, Is.EqualTo(Section.Rectangle(0.4, 0.6)));
    }

    [Test]
    public void ShortNotchesHolesAndCorbelsMakeNoPieces()
    {
        var notched = _ifc.Minus(_ifc.Box([0, 0, 0], [6, 0.2, 0.5]), _ifc.Box([5.7, -1, -1], [7, 1, 0.2]));
        _ifc.Product("IFCBEAM", _ifc.Minus(notched, _ifc.Box([2, -1, 0.2], [2.8, 1, 0.3])));
        _ifc.Product("IFCCOLUMN", $"{_ifc.Box([0, 2, 0], [0.3, 2.3, 4])},{_ifc.Box([0.3, 2, 3], [0.6, 2.3, 3.8])}");
        var building = _ifc.Read();

        building.Beams.Single().HasBox([0, 0, 0, 6, 0.2, 0.5]);
        building.Columns.Single().HasBox([0, 2, 0, 0.3, 2.3, 4]);
        Assert.That(building.Codes(), Is.SupersetOf(["shapeNotched", "shapeProjections"]));
    }

    [Test]
    public void HaunchesAreStepsOfTheSameVolume()
    {
        var beams = _ifc.Read("IFCBEAM", _ifc.Elevation(0, 0.2, [0, -0.9], [1, -0.5], [5, -0.5], [6, -0.9], [6, 0], [0, 0])).Beams;

        Assert.That(beams.Select(beam => beam.Section.Depth), Is.EqualTo([0.8, 0.6, 0.5, 0.6, 0.8]).Within(1e-6));
        Assert.That(beams.Select(beam => beam.Start), Is.EqualTo(new[] { 0, 0.5, 1, 5, 5.5 }.Select(x => new Point3(x, 0.1, 0))));
        beams.HasVolume(0.2 * (6 * 0.5 + 0.4));
    }

    [Test]
    public void ATaperedColumnIsPlumbStepsOfTheSameVolume()
    {
        var up = _ifc.Direction(0, 0, 1);
        var frustum = _ifc.Add($"IFCEXTRUDEDAREASOLIDTAPERED({_ifc.Rectangle(0.6, 0.6)},$,{up},3.,{_ifc.Rectangle(0.3, 0.3)})");
        var columns = _ifc.Read("IFCCOLUMN", frustum).Columns;

        Assert.That(columns.Select(column => column.Section.Width), Is.EqualTo([0.575, 0.525, 0.475, 0.425, 0.375, 0.325]).Within(1e-6));
        Assert.That(columns.Select(column => (column.End.X, column.End.Y)), Has.All.EqualTo((0.0, 0.0)));
        columns.HasVolume(0.36 + 0.18 + 0.09, percent: 0.2);
    }

    [Test]
    public void AColumnThatStepsInBesideMasonryKeepsBothSections()
    {
        _ifc.Product("IFCCOLUMN", $"{_ifc.Box([0, 0, 0], [0.6, 0.2, 3])},{_ifc.Box([0, 0, 3], [0.3, 0.2, 6])}");
        Make("IFCWALL", _ifc.Box([0.3, 0, 3], [5, 0.2, 6]), "Brick");
        var columns = _ifc.Read().Columns;

        Assert.That(columns, Has.Count.EqualTo(2));
        columns[0].HasBox([0, 0, 0, 0.6, 0.2, 3]);
        columns[1].HasBox([0, 0, 3, 0.3, 0.2, 6]);
    }

    [TestCase(0, 0.3, 3, "Concrete")]
    [TestCase(0, 0.55, 8.5, "Concrete")]
    [TestCase(0.2, 0.4, 6, "Concrete")]
    [TestCase(0, 0.3, 3, "Brick")]
    public void AColumnThatAWallWasCutOutOfIsWhole(double near, double far, double height, string material)
    {
        var wall = _ifc.Box([0, near, 0], [5, far, height]);
        Make("IFCWALL", wall, material);
        _ifc.Product("IFCCOLUMN", _ifc.Minus(_ifc.Box([0, 0, 0], [0.6, 0.6, 9]), wall));
        var building = _ifc.Read();

        building.Columns.Single().HasBox([0, 0, 0, 0.6, 0.6, 9]);
        Assert.That(building.Columns[0].Section, Is.EqualTo(Section.Rectangle(0.6, 0.6)));
        Assert.That(building.Codes(), Is.EqualTo(["shapeRestored"]));
    }

    [TestCase("Concrete", "Rectangular 300x300", 0.3)]
    [TestCase("Brick", "Rectangular 300x300", 0.15)]
    [TestCase("Concrete", "Rectangular 150x150", 0.15)]
    public void ACornerColumnThatLostTwoSidesToWallsHasTheSizeInItsName(string material, string name, double side)
    {
        Make("IFCWALL", _ifc.Box([-4, 0.15, 0], [0.3, 0.3, 3]), material);
        Make("IFCWALL", _ifc.Box([0.15, -4, 0], [0.3, 0.15, 3]), material);
        _ifc.Product("IFCCOLUMN", _ifc.Box([0, 0, 0], [0.15, 0.15, 3]), name: name);

        _ifc.Read().Columns.Single().HasBox([0, 0, 0, side, side, 3]);
    }

    [Test]
    public void ARowOfColumnsInOneElementIsSeveralColumns()
    {
        var columns = _ifc.Read("IFCCOLUMN", [.. new[] { 0.0, 5, 10 }.Select(x => _ifc.Box([x, 0, 0], [x + 0.3, 0.4, 3]))]).Columns;

        Assert.That(columns.Select(column => column.Start), Is.EqualTo(new[] { 0.15, 5.15, 10.15 }.Select(x => new Point3(x, 0.2, 0))));
        columns.HasVolume(3 * 0.12 * 3);
    }

    [TestCase("IFCBUILDINGELEMENTPROXY")]
    [TestCase("IFCMEMBER")]
    public void ASteepConcreteMemberIsABeamAndNoPinnedBrace(string type)
    {
        Make(type, _ifc.Extrude(_ifc.Rectangle(0.2, 0.4), 5, _ifc.Axes(z: [1, 0, 1], x: [0, 1, 0])), "Concrete");

        Assert.That(_ifc.Read().Beams.Single().Section, Is.EqualTo(Section.Rectangle(0.2, 0.4)));
    }

    private void Make(string type, string body, string material) => _ifc.MakeOf(_ifc.Product(type, body), _ifc.Material(material));
}
