using RevitFrameStability.Readers.Solids;

namespace RevitFrameStability.Ifc.Tests;

/// <summary>Small files that between them reach every reader and every fit.</summary>
internal static class FuzzSeeds
{
    public static IEnumerable<string> Texts() =>
        new Action<IfcText>[] { EverySolid, Walls, Slabs, Reinforced }.Select(write =>
        {
            var ifc = new IfcText();
            write(ifc);
            return ifc.ToString();
        }).Append(AnalysisView.AnalysisViewTests.Sample());

    private static void EverySolid(IfcText ifc)
    {
        foreach (var draw in Shapes.SolidTests.Ways.Values)
            ifc.Product("IFCCOLUMN", draw(ifc), "Rectangular 300x500");
    }

    private static void Walls(IfcText ifc)
    {
        var points = ifc.Add("IFCCARTESIANPOINTLIST2D(((2.1,0.),(0.,2.1),(-2.1,0.),(-1.9,0.),(0.,1.9),(1.9,0.)))");
        var curve = ifc.Add(
            $"IFCINDEXEDPOLYCURVE({points},(IFCARCINDEX((1,2,3)),IFCLINEINDEX((3,4)),IFCARCINDEX((4,5,6)),IFCLINEINDEX((6,1))),.F.)"
        );
        var arc = ifc.Add($"IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{curve})");
        ifc.Product("IFCWALL", ifc.Extrude(arc, 3), axis: ifc.Line([2, 0], [0, 2], [-2, 0]));
        ifc.Product("IFCBEAM", ifc.Extrude(arc, 0.5), axis: ifc.Line([2, 0], [0, 2], [-2, 0]));
        ifc.Product("IFCWALL", ifc.Extrude(ifc.Add("IFCTSHAPEPROFILEDEF(.AREA.,$,$,4.,3.,0.2,0.2,$)"), 3));
        var gable = ifc.Product("IFCWALL", ifc.Minus(ifc.Box([0, 0, 0], [8, 0.3, 9]), ifc.Beyond([4, 0, 5], [-1, 0, 2])));
        ifc.Open(gable, ifc.Box([1, -1, 0], [2, 1, 2]));
        var layers =
            $"{ifc.Add($"IFCMATERIALLAYER({ifc.Material("C30")},0.2,$)")},{ifc.Add($"IFCMATERIALLAYER({ifc.Material("Wool")},0.1,$)")}";
        ifc.MakeOf(gable, ifc.Add($"IFCMATERIALLAYERSETUSAGE({ifc.Add($"IFCMATERIALLAYERSET(({layers}),$)")},.AXIS2.,.POSITIVE.,0.)"));
        ifc.SetProperty(gable, "fck", "IFCPRESSUREMEASURE(3.E7)");
    }

    private static void Slabs(IfcText ifc)
    {
        ifc.Product("IFCROOF", ifc.Elevation(0, 10, [0, 0], [0, -0.25], [4, 2.75], [8, -0.25], [8, 0], [4, 3]));
        ifc.Product(
            "IFCSTAIR",
            ifc.Elevation(0, 1, [0, -0.2], [0, 0.2], [0.3, 0.2], [0.3, 0.4], [0.6, 0.4], [0.6, 0.6], [2, 0.6], [2, 0.4], [0.9, 0.4])
        );
        ifc.Product(
            "IFCFOOTING",
            $"{ifc.Box([0, 0, -1], [2, 1, 0])},{ifc.Box([0.8, 0.3, 0], [1.2, 0.7, 0.5])},{ifc.Box([0.2, 0.3, -9], [0.5, 0.6, -1])}"
        );
        ifc.Product(
            "IFCFOOTING",
            ifc.Extrude(ifc.Add("IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,$,10.,8.,1.,$,$)"), 0.5),
            predefined: ".STRIP_FOOTING."
        );
        var controls = string.Join(',', ifc.Point(0, 0), ifc.Point(3, 6), ifc.Point(6, 0));
        var spline = ifc.Add(
            $"IFCRATIONALBSPLINECURVEWITHKNOTS(2,({controls}),.UNSPECIFIED.,.F.,.F.,(3,3),(0.,1.),.UNSPECIFIED.,(1.,0.7,1.))"
        );
        ifc.Open(
            ifc.Product("IFCSLAB", ifc.Extrude(ifc.Add($"IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{spline})"), 0.2)),
            ifc.Box([2, 0.5, -1], [3, 1, 1])
        );
        var axis = ifc.Add($"IFCAXIS1PLACEMENT({ifc.Point(-5, 0, 0)},{ifc.Direction(0, 1, 0)})");
        ifc.Product(
            "IFCMEMBER",
            ifc.Add($"IFCREVOLVEDAREASOLID({ifc.Add("IFCISHAPEPROFILEDEF(.AREA.,$,$,0.1,0.2,0.006,0.009,$)")},$,{axis},0.4)")
        );
    }

    private static void Reinforced(IfcText ifc)
    {
        var (u, v) = (
            ifc.Add($"IFCGRIDAXIS('1',{ifc.Line([-1, 0], [9, 0])},.T.)"),
            ifc.Add($"IFCGRIDAXIS('A',{ifc.Line([0, -1], [0, 9])},.T.)")
        );
        var place = ifc.Add(
            $"IFCGRIDPLACEMENT({ifc.Placement(ifc.Axes())},{ifc.Add($"IFCVIRTUALGRIDINTERSECTION(({u},{v}),(0.,0.,0.))")},$)"
        );
        ifc.Product(
            "IFCBEAM",
            ifc.Box([0, 0, 2.5], [6, 0.2, 2.85]),
            "Rectangular 200x500",
            place,
            axis: ifc.Line([0, 0.1, 3], [6, 0.1, 3])
        );
        ifc.Product("IFCBEAM", null, "Rectangular 200x500", axis: ifc.Line([0, 4, 3], [6, 4, 3]));
        ifc.Product("IFCSLAB", ifc.Box([0, 0, 2.85], [6, 4, 3]));
        ifc.Product("IFCWALL", ifc.Box([0, 0, 0], [1, 0.2, 2.5]));
        double[][][] bars =
        [
            [
                [0, 0.05, 2.55],
                [6, 0.05, 2.55],
            ],
            [
                [0, 2, 2.9],
                [6, 2, 2.9],
            ],
            [
                [3, 0, 2.9],
                [3, 4, 2.9],
            ],
            [
                [0.5, 0.1, 0],
                [0.5, 0.1, 2.5],
            ],
            [
                [1, 0.03, 2.97],
                [1, 0.03, 2.53],
                [1, 0.17, 2.53],
                [1, 0.17, 2.97],
            ],
            [
                [2, 0.03, 2.97],
                [2, 0.03, 2.53],
                [2, 0.17, 2.53],
                [2, 0.17, 2.97],
            ],
        ];
        foreach (var bar in bars)
            ifc.Product("IFCREINFORCINGBAR", ifc.Add($"IFCSWEPTDISKSOLID({ifc.Line(bar)},0.008,$,$,$)"));
    }
}
