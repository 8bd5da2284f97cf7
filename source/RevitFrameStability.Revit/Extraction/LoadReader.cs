using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Structure;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Revit.Extraction;

/// <summary>Revit's own point, line and area loads, where they are dead or live and act downwards.</summary>
internal static class LoadReader
{
    public static readonly BuiltInCategory[] Categories =
    [
        BuiltInCategory.OST_PointLoads,
        BuiltInCategory.OST_LineLoads,
        BuiltInCategory.OST_AreaLoads,
    ];

    /// <summary>A line load that varies becomes this many uniform pieces, with the same total.</summary>
    private const int Steps = 8;

    public static List<AppliedLoad> Read(SourceModel model, WordedLog log) =>
        [.. model.Standing(Categories).OfType<LoadBase>().Where(load => !load.IsReaction).SelectMany(load => Read(model, load, log))];

    private static IEnumerable<AppliedLoad> Read(SourceModel model, LoadBase load, WordedLog log)
    {
        var id = model.IdOf(load);
        var nature = load.LoadCaseId.IsValid()
            ? (BuiltInCategory?)(model.Document.GetElement(load.LoadCaseId) as LoadCase)?.SubcategoryId.Value
            : null;
        if (nature is BuiltInCategory.OST_LoadCasesWind or BuiltInCategory.OST_LoadCasesSeismic)
        {
            log.Info("revitLateralLoad", [id]);
            return [];
        }

        var dead = nature == BuiltInCategory.OST_LoadCasesDead;
        if (
            !(dead || nature is BuiltInCategory.OST_LoadCasesLive or BuiltInCategory.OST_LoadCasesRoofLive)
            || Pieces(model, load, log) is not { } pieces
        )
        {
            log.Incomplete("revitLoadUnsupported", [id]);
            return [];
        }

        return pieces.Select(
            (piece, index) =>
                new AppliedLoad
                {
                    Id = ElementKey.Part(id, index),
                    Points = [.. piece.Points.Select(Coordinates.ToPoint3)],
                    Dead = dead ? piece.Value.Tidy() : 0,
                    Live = dead ? 0 : piece.Value.Tidy(),
                    Occupancy = nature == BuiltInCategory.OST_LoadCasesRoofLive ? Occupancy.Roof : null,
                }
        );
    }

    private static IEnumerable<Piece>? Pieces(SourceModel model, LoadBase load, WordedLog log) =>
        load switch
        {
            { OrientTo: not LoadOrientTo.Project } => null,
            PointLoad point when Downward(point.ForceVector) && Nil(point.MomentVector) =>
            [
                new([model.Place(point.Point).AsVector()], -point.ForceVector.Z.In(UnitTypeId.Kilonewtons)),
            ],
            LineLoad line
                when Downward(line.ForceVector1) && Downward(line.ForceVector2) && Nil(line.MomentVector1) && Nil(line.MomentVector2) =>
                Along(model, line),
            AreaLoad area when Forces(area).All(Downward) => Over(model, area, log),
            _ => null,
        };

    private static bool Nil(XYZ vector) => vector.GetLength() < 1e-6;

    private static bool Downward(XYZ force) => force.GetLength() + force.Z <= 1e-9 * force.GetLength();

    private static IEnumerable<XYZ> Forces(AreaLoad load) =>
        new[] { load.ForceVector1, load.ForceVector2, load.ForceVector3 }.Take(Math.Max(load.NumRefPoints, 1));

    private static IEnumerable<Piece> Along(SourceModel model, LineLoad load)
    {
        var path = model.Path(load.GetCurve()).ConvertAll(PointArithmetic.AsVector);
        var (first, last) = (
            -load.ForceVector1.Z.In(UnitTypeId.KilonewtonsPerMeter),
            -load.ForceVector2.Z.In(UnitTypeId.KilonewtonsPerMeter)
        );
        var (steps, length, covered) = (first == last ? 1 : Steps, Polyline.Length(path), 0.0);
        foreach (var (from, to) in Polyline.Segments(path))
        {
            var step = (to - from) / steps;
            for (var i = 0; i < steps; i++, covered += step.Length)
            {
                var value = first + (last - first) * (covered + step.Length / 2) / length;
                yield return new(
                    [from + step * i, from + step * (i + 1)],
                    load.IsProjected ? value * step.Plan().Length / step.Length : value
                );
            }
        }
    }

    /// <summary>Null for a load on a wall, which has no area in plan, or one too great to be meant.</summary>
    private static List<Piece>? Over(SourceModel model, AreaLoad load, WordedLog log)
    {
        var rings = load.GetLoops()
            .Select(loop => model.Ring(loop).Select(PointArithmetic.AsVector).ToArray())
            .OrderByDescending(ring => Polyline.AreaVector(ring).Length)
            .ToList();
        if (rings is not [var largest, ..] || Polyline.AreaVector(largest).Normalised() is not { Z: > 0.1 or < -0.1 } normal)
            return null;
        var values = Forces(load).Select(force => -force.Z.In(UnitTypeId.KilonewtonsPerSquareMeter)).Distinct().ToList();
        var value = values.Max() / (load.IsProjected ? 1 : Math.Abs(normal.Z));
        if (value > 200)
            return null;
        if (values.Count > 1)
            log.Warn("revitLoadVaries", [model.IdOf(load)]);

        // A load has no holes, so a region with some is handed over in triangles.
        Vector3 Lift(Point2 point) => point.At(largest[0].Z - normal.Plan().Dot(point - largest[0].Plan()) / normal.Z);
        var region = SketchLoops.Enclosed(rings.Select(ring => ring.Select(point => point.Plan())));
        var outlines = region
            .Parts()
            .SelectMany(part =>
                part.NumInteriorRings == 0
                    ? part.Rings()
                    : NetTopologySuite.Triangulate.Polygon.PolygonTriangulator.Triangulate(part).Parts().SelectMany(Polygons.Rings)
            );
        return [.. outlines.Select(outline => new Piece(Array.ConvertAll(outline, Lift), value))];
    }

    private sealed record Piece(Vector3[] Points, double Value);
}
