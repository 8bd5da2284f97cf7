using Autodesk.Revit.DB;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Readers.Solids;
using Area = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Revit.Extraction;

internal static class SketchLoops
{
    /// <summary>What a sketch encloses. Null where there is no sketch.</summary>
    /// <param name="flatten">From the model to the plane of the result.</param>
    public static Area? Enclosed(SourceModel model, ElementId sketchId, Func<Point3, Point2> flatten) =>
        sketchId.IsValid() && model.Document.GetElement(sketchId) is Sketch sketch
            ? Enclosed(
                sketch
                    .Profile.Cast<CurveArray>()
                    .Select(loop => loop.Cast<Curve>())
                    .Where(loop => loop.Any())
                    .Select(loop => model.Ring(loop).Select(flatten))
            )
            : null;

    /// <summary>A loop within a loop is a hole, and one within that an island.</summary>
    public static Area Enclosed(IEnumerable<IEnumerable<Point2>> rings) =>
        rings
            .Select(Within)
            .OrderByDescending(loop => loop.Area)
            .Aggregate(Polygons.Union([]), (area, loop) =>
                area.AreaShared(loop) > loop.Area / 2 ? area.Less(loop) : Polygons.Union([area, loop])
            );

    /// <summary>Rounded, so that edges drawn on one another coincide after conversion from feet.</summary>
    public static Area Within(IEnumerable<Point2> ring) =>
        ring.Select(point => new Point2(point.X.Tidy(), point.Y.Tidy())).ToList() is { Count: > 2 } corners
            ? Polygons.Net(corners, [])
            : Polygons.Union([]);
}
