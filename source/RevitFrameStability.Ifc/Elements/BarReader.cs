using RevitFrameStability.Ifc.Parsing;
using RevitFrameStability.Ifc.Schema;
using RevitFrameStability.Ifc.Shapes;
using RevitFrameStability.Readers.Bars;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.Elements;

/// <summary>Reads bars and meshes that are drawn as discs swept along a line, or as extruded circles.</summary>
internal static class BarReader
{
    public static bool IsBar(string type) => type is "IFCREINFORCINGBAR" or "IFCREINFORCINGMESH";

    /// <summary>One product may hold a whole set of bars. None where its geometry cannot be read.</summary>
    public static List<BarPath> Read(StepEntity product, ShapeContext context)
    {
        // A bend needs no more than its ends and its middle.
        context = context with { LongestTurn = Math.PI / 4 };
        try
        {
            return [.. new ProductShape(context, product).BodyItems.Select(found => PathOf(found.Item, found.Frame, context))];
        }
        catch (Exception error) when (error is IfcDataException or UnfitShapeException)
        {
            return [];
        }
    }

    private static BarPath PathOf(StepEntity solid, Frame frame, ShapeContext context)
    {
        var (points, radius) = solid.Type switch
        {
            "IFCSWEPTDISKSOLID" or "IFCSWEPTDISKSOLIDPOLYGONAL" => (CentreLine(solid, context), solid[1].Number),
            "IFCEXTRUDEDAREASOLID" when solid[0].Entity is { Type: "IFCCIRCLEPROFILEDEF" } circle => (
                Straight(solid, circle),
                circle[3].Number
            ),
            _ => throw solid.Unsupported(),
        };
        var path = new BarPath(Polyline.SimplifyPath(frame.Points(points), 1e-4), (2 * radius * frame.X.Length).Tidy());
        return path is { Points.Count: > 1, Diameter: >= 0.002 and <= 0.08, Bounds.Size.Length: < 1000 }
            ? path
            : throw solid.Fault("ifc.badSize");
    }

    /// <summary>Detailing programs write any limits on a bar's own curve, so only those on an endless one are believed.</summary>
    private static IReadOnlyList<Vector3> CentreLine(StepEntity disk, ShapeContext context) =>
        disk[0].Entity is { Type: "IFCLINE" or "IFCCIRCLE" or "IFCELLIPSE" } endless
            ? new SweepLimits(context).Between(endless, disk[3], disk[4])
            : new CurveReader(context).Read(disk[0].Entity);

    private static Vector3[] Straight(StepEntity solid, StepEntity circle)
    {
        var centre = circle[2].Axes().Origin;
        return solid[1].Axes().Points([centre, centre + (solid[2].Direction() ?? Vector3.UnitZ) * solid[3].Number]);
    }
}
