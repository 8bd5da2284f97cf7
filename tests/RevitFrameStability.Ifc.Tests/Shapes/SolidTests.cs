using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Readers.Solids;

namespace RevitFrameStability.Ifc.Tests.Shapes;

/// <summary>One column, 0.3 by 0.5 and 3 high, drawn in every way that exporters draw it.</summary>
public class SolidTests
{
    private static readonly double[][] Corners =
    [
        [0, 0, 0],
        [0.3, 0, 0],
        [0.3, 0.5, 0],
        [0, 0.5, 0],
        [0, 0, 3],
        [0.3, 0, 3],
        [0.3, 0.5, 3],
        [0, 0.5, 3],
    ];

    private static readonly int[][] Quads =
    [
        [4, 3, 2, 1],
        [5, 6, 7, 8],
        [1, 2, 6, 5],
        [2, 3, 7, 6],
        [3, 4, 8, 7],
        [4, 1, 5, 8],
    ];

    internal static readonly Dictionary<string, Func<IfcText, string>> Ways = new()
    {
        ["profile"] = ifc => ifc.Box([0, 0, 0], [0.3, 0.5, 3]),
        ["downwards"] = ifc => ifc.Extrude(ifc.Rectangle(0.3, 0.5), 3, ifc.Axes([0.15, 0.25, 3]), [0, 0, -1]),
        ["sideways"] = ifc => ifc.Elevation(0, 0.5, [0, 0], [0.3, 0], [0.3, 3], [0, 3]),
        ["profile with elevations"] = ifc =>
            ifc.Extrude(ifc.Outline([0, 0, 3], [0.3, 0, 3], [0.3, 0.5, 3], [0, 0.5, 3]), 3, direction: [0, 0, -1]),
        ["polycurve"] = ifc =>
            ifc.Extrude(
                ifc.Add(
                    $"IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{ifc.Add(
            $"IFCINDEXEDPOLYCURVE({ifc.Add("IFCCARTESIANPOINTLIST2D(((0.,0.),(0.3,0.),(0.3,0.2),(0.3,0.5),(0.,0.5)))")},(IFCLINEINDEX((1,2,3,4,5,1))),.F.)")})"
                ),
                3
            ),
        ["two halves"] = ifc => $"{ifc.Box([0, 0, 0], [0.3, 0.2, 3])},{ifc.Box([0, 0.2, 0], [0.3, 0.5, 3])}",
        ["overlapping lifts"] = ifc => $"{ifc.Box([0, 0, 0], [0.3, 0.5, 2])},{ifc.Box([0, 0, 1], [0.3, 0.5, 3])}",
        ["clipped"] = ifc => ifc.Minus(ifc.Box([0, 0, 0], [0.3, 0.5, 5]), ifc.Beyond([9, 9, 3], [0, 0, 1])),
        ["clipped within a boundary"] = ifc =>
            ifc.Minus(
                ifc.Box([0, 0, 0], [0.8, 0.5, 3]),
                ifc.Add(
                    $"IFCPOLYGONALBOUNDEDHALFSPACE({ifc.Add($"IFCPLANE({ifc.Axes([0, 0, 4])})")},.T.,{ifc.Axes()},{ifc.Line([0.3, -1], [2, -1], [2, 1], [0.3, 1])})"
                )
            ),
        ["intersection"] = ifc =>
            ifc.Add($"IFCBOOLEANRESULT(.INTERSECTION.,{ifc.Box([0, -1, 0], [0.3, 0.5, 3])},{ifc.Box([-1, 0, 0], [1, 2, 4])})"),
        ["block"] = ifc => ifc.Add($"IFCCSGSOLID({ifc.Add($"IFCBLOCK({ifc.Axes()},0.3,0.5,3.)")})"),
        ["swept"] = ifc =>
            ifc.Add(
                $"IFCFIXEDREFERENCESWEPTAREASOLID({ifc.Rectangle(0.3, 0.5)},$,{ifc.Line([0.15, 0.25, 0], [0.15, 0.25, 3])},$,$,{ifc.Direction(1, 0, 0)})"
            ),
        ["triangles"] = ifc =>
            ifc.Add(
                $"IFCTRIANGULATEDFACESET({PointList(ifc)},$,.T.,({string.Join(',', Quads.Select(q => $"({q[0]},{q[1]},{q[2]}),({q[0]},{q[2]},{q[3]})"))}),$)"
            ),
        ["triangles wound at random"] = ifc =>
            ifc.Add(
                $"IFCTRIANGULATEDFACESET({PointList(ifc)},$,.T.,({string.Join(',', Quads.Select(q => $"({q[0]},{q[1]},{q[2]}),({q[0]},{q[3]},{q[2]})"))}),$)"
            ),
        ["polygons"] = ifc =>
            ifc.Add(
                $"IFCPOLYGONALFACESET({PointList(ifc)},.T.,({string.Join(',', Quads.Select(q => ifc.Add($"IFCINDEXEDPOLYGONALFACE(({string.Join(',', q)}))")))}),$)"
            ),
        ["BRep"] = ifc =>
            ifc.Add(
                $"IFCFACETEDBREP({Shell(ifc, quad => ifc.Add($"IFCPOLYLOOP(({string.Join(',', quad.Select(i => ifc.Point(Corners[i - 1])))}))"))})"
            ),
        ["advanced BRep"] = ifc => ifc.Add($"IFCADVANCEDBREP({Shell(ifc, quad => EdgeLoop(ifc, quad))})"),
        ["mapped, mirrored and scaled"] = Mapped,
    };

    private static IEnumerable<string> WayNames => Ways.Keys;

    [TestCaseSource(nameof(WayNames))]
    public void EveryWayOfDrawingAColumnGivesTheSameOne(string way)
    {
        var ifc = new IfcText();
        var building = ifc.Read("IFCCOLUMN", Ways[way](ifc));

        var expected = new Column
        {
            Id = "",
            Start = new(0.15, 0.25, 0),
            End = new(0.15, 0.25, 3),
            Section = Section.Rectangle(0.3, 0.5),
        };
        Assert.That(building.Columns.Single() with { Id = "", Name = null, Material = null, Evidence = null }, Is.EqualTo(expected));
        Assert.That(building.Findings, Is.Empty);
    }

    [Test]
    public void ASurfaceThatIsNotClosedIsUnread()
    {
        var ifc = new IfcText();
        var building = ifc.Read(
            "IFCCOLUMN",
            ifc.Add($"IFCTRIANGULATEDFACESET({PointList(ifc)},$,.F.,((1,2,6),(1,6,5),(2,3,7),(2,7,6)),$)")
        );

        Assert.That(building.Unread.Single().Reason, Does.Contain("not closed"));
    }

    [Test]
    public void AnAdvancedBRepWithTwoHalfCylindersIsARoundColumn()
    {
        var ifc = new IfcText();
        string Vertex(double x, double z) => ifc.Add($"IFCVERTEXPOINT({ifc.Point(x, 0, z)})");
        string Arc(double x, double z) =>
            ifc.Add($"IFCEDGECURVE({Vertex(x, z)},{Vertex(-x, z)},{ifc.Add($"IFCCIRCLE({ifc.Axes([0, 0, z])},0.2)")},.T.)");
        string Face(string surface, params (string Edge, char Sense)[] edges)
        {
            var loop = ifc.Add(
                $"IFCEDGELOOP(({string.Join(',', edges.Select(edge => ifc.Add($"IFCORIENTEDEDGE(*,*,{edge.Edge},.{edge.Sense}.)")))}))"
            );
            return ifc.Add($"IFCADVANCEDFACE(({ifc.Add($"IFCFACEOUTERBOUND({loop},.T.)")}),{surface},.T.)");
        }

        var cylinder = ifc.Add($"IFCCYLINDRICALSURFACE({ifc.Axes()},0.2)");
        string[] faces =
        [
            Face(cylinder, (Arc(0.2, 0), 'T'), (Arc(0.2, 3), 'F')),
            Face(cylinder, (Arc(-0.2, 0), 'T'), (Arc(-0.2, 3), 'F')),
            Face("$", (Arc(0.2, 0), 'F'), (Arc(-0.2, 0), 'F')),
            Face("$", (Arc(0.2, 3), 'T'), (Arc(-0.2, 3), 'T')),
        ];
        var building = ifc.Read("IFCCOLUMN", ifc.Add($"IFCADVANCEDBREP({ifc.Add($"IFCCLOSEDSHELL(({string.Join(',', faces)}))")})"));

        Assert.That(building.Columns.Single().Section, Is.EqualTo(Section.Circle(0.4)));
    }

    private static string PointList(IfcText ifc) =>
        ifc.Add($"IFCCARTESIANPOINTLIST3D(({string.Join(',', Corners.Select(corner => $"({IfcText.Numbers(corner)})"))}))");

    private static string Shell(IfcText ifc, Func<int[], string> loop) =>
        ifc.Add(
            $"IFCCLOSEDSHELL(({string.Join(',', Quads.Select(quad => ifc.Add($"IFCFACE(({ifc.Add($"IFCFACEOUTERBOUND({loop(quad)},.T.)")}))")))}))"
        );

    private static string EdgeLoop(IfcText ifc, int[] quad)
    {
        string Vertex(int i) => ifc.Add($"IFCVERTEXPOINT({ifc.Point(Corners[quad[i % 4] - 1])})");
        var edges = Enumerable
            .Range(0, 4)
            .Select(i => ifc.Add($"IFCORIENTEDEDGE(*,*,{ifc.Add($"IFCEDGE({Vertex(i)},{Vertex(i + 1)})")},.T.)"));
        return ifc.Add($"IFCEDGELOOP(({string.Join(',', edges)}))");
    }

    /// <summary>The origin moves the half-size box to y from 0.5 to 0.75; the target doubles it, mirrors it in Y and moves it back.</summary>
    private static string Mapped(IfcText ifc)
    {
        var map = ifc.Add($"IFCREPRESENTATIONMAP({ifc.Axes([0, 0.5, 0])},{ifc.Representation(ifc.Box([0, 0, 0], [0.15, 0.25, 1.5]))})");
        var target = ifc.Add(
            $"IFCCARTESIANTRANSFORMATIONOPERATOR3D({ifc.Direction(1, 0, 0)},{ifc.Direction(0, -1, 0)},{ifc.Point(0, 1.5, 0)},2.,$)"
        );
        return ifc.Add($"IFCMAPPEDITEM({map},{target})");
    }
}
