using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Ifc.Materials;
using RevitFrameStability.Ifc.Parsing;
using RevitFrameStability.Ifc.Schema;
using RevitFrameStability.Ifc.Shapes;
using RevitFrameStability.Readers.Materials;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.Elements;

/// <summary>Trims a wall or slab that is drawn with its finishes to its structural layer.</summary>
internal static class LayeredElement
{
    /// <summary>Null where the body is not the whole layer set, as when the exporter has already left the finishes out.</summary>
    public static BuildingElement? Core(BuildingElement element, CoreLayer core, ProductShape shape) =>
        element switch
        {
            Wall wall when Math.Abs(wall.Thickness - core.Total) < 0.003 => Core(wall, core, shape.Frame),
            Slab slab when Math.Abs(slab.Thickness - core.Total) < 0.003 => Core(slab, core, shape),
            _ => null,
        };

    /// <summary>Without a direction for the layers, the core is taken to lie in the middle.</summary>
    private static Wall Core(Wall wall, CoreLayer core, Frame placement)
    {
        Vector3[] path = [wall.Start.At(0), .. (wall.Via ?? []).Select(point => point.At(0)), wall.End.At(0)];
        var side = core.Direction is { } direction ? placement.Direction(direction).Dot((path[1] - path[0]).Left()) : 0;
        var shift =
            (core.Before + (core.Thickness - core.Total) / 2)
            * (
                side > 0 ? 1
                : side < 0 ? -1
                : 0
            );
        var points = Polyline.Offset(path, along => along.Left() * shift).ToPoints2();
        return wall with
        {
            Start = points[0],
            End = points[^1],
            Via = wall.Via is null ? null : points[1..^1],
            Thickness = core.Thickness.Tidy(),
        };
    }

    /// <summary>
    /// A slab's layers follow the Z axis of its extrusion, which Revit turns downwards. Where the file gives them no direction, they are
    /// listed from the top down, as authoring tools show them.
    /// </summary>
    private static Slab Core(Slab slab, CoreLayer core, ProductShape shape)
    {
        var axes = shape.BodyItems is [var (solid, frame), ..] ? ExtrusionAxes(solid, frame) : null;
        var runsUpwards = core.Direction is { } direction && (axes ?? shape.Frame).Direction(direction).Normalised().Z > 0.2;
        var (above, below) = runsUpwards ? (core.Later, core.Earlier) : (core.Earlier, core.Later);
        var secant = slab.Slope is { } slope ? Math.Sqrt(1 + slope.X * slope.X + slope.Y * slope.Y) : 1;
        return slab with
        {
            Top = (slab.Top - above.Sum(layer => layer.Thickness) * secant).Tidy(),
            Thickness = core.Thickness.Tidy(),
            Evidence = slab.Evidence?.Over(below),
        };
    }

    private static Frame? ExtrusionAxes(StepEntity solid, Frame frame)
    {
        while (solid.Type is "IFCBOOLEANRESULT" or "IFCBOOLEANCLIPPINGRESULT")
            solid = solid[1].Entity;
        return solid.Type == "IFCEXTRUDEDAREASOLID" ? frame.Place(solid[1].Axes()) : null;
    }
}
