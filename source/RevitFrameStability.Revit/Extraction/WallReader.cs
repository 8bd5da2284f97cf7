using Autodesk.Revit.DB;
using RevitFrameStability.Core;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Readers.Fitting;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;
using Area = NetTopologySuite.Geometries.Geometry;
using Frame = RevitFrameStability.Readers.Solids.Frame;
using RevitWall = Autodesk.Revit.DB.Wall;
using Wall = RevitFrameStability.Core.Buildings.Wall;

namespace RevitFrameStability.Revit.Extraction;

/// <summary>Walls, from their line, heights and profile, since the slabs, beams and columns that join them cut their bodies.</summary>
internal static class WallReader
{
    public static List<BuildingElement> Read(ElementSource source, RevitWall wall, CoreLayer? core)
    {
        if (wall.WallType.Kind == WallKind.Curtain)
            throw new InputRefusedException(source.Log.Text("read.curtainWall"));
        bool? retaining = wall.WallType.Function == WallFunction.Retaining ? true : null;
        var parts =
            core is null || source.Path.Count < 2 || wall.CrossSection != WallCrossSection.Vertical || IsAttached(source)
                ? FromBody(source, wall, core)
                : FromLine(source, wall, core);
        return parts.ConvertAll(part => part is Wall read ? read with { Retaining = retaining } : part);
    }

    private static bool IsAttached(ElementSource source) =>
        source.Flag(BuiltInParameter.WALL_TOP_IS_ATTACHED) || source.Flag(BuiltInParameter.WALL_BOTTOM_IS_ATTACHED);

    /// <summary>An attached end follows a roof or a slab, and no parameter says where that is.</summary>
    private static List<BuildingElement> FromBody(ElementSource source, RevitWall wall, CoreLayer? core) =>
        source
            .FitBody(ElementKind.Wall)
            .ConvertAll(part => part is Wall whole && core is not null && source.Path.Count > 1 ? ToCore(source, wall, whole, core) : part);

    private static List<BuildingElement> FromLine(ElementSource source, RevitWall wall, CoreLayer core)
    {
        var line = source.Path.ConvertAll(point => point.AsVector().Flat());
        var plane = Frame.Upright(line[0], (line[^1] - line[0]).Normalised());
        var parts = SketchLoops.Enclosed(source.Model, wall.SketchId, point => plane.Local(point.AsVector()).Plan())
            is { IsEmpty: false } profile
            ? FromProfile(source, profile, plane, core.Whole)
            : [Plain(source, line, core.Whole)];
        var inserts = Inserts(wall)
            .Concat(wall.IsStackedWallMember ? Inserts((RevitWall)wall.Document.GetElement(wall.StackedWallOwnerId)) : [])
            .ToHashSet();
        var cuts = source.CutsBy(inserts).ToList();
        return parts.ConvertAll(
            BuildingElement (part) =>
                ToCore(
                    source,
                    wall,
                    part with
                    {
                        Openings = [.. part.Openings, .. cuts.Select(cut => Opening(part, cut)).OfType<WallOpening>()],
                    },
                    core
                )
        );
    }

    private static IList<ElementId> Inserts(RevitWall wall) => wall.FindInserts(true, true, true, true);

    private static Wall Plain(ElementSource source, List<Vector3> line, double thickness)
    {
        var bottom = source.Model.Elevation(source.Element, BuiltInParameter.WALL_BASE_CONSTRAINT, BuiltInParameter.WALL_BASE_OFFSET)
            ?? source.Heights().From;
        var top = source.Model.Elevation(source.Element, BuiltInParameter.WALL_HEIGHT_TYPE, BuiltInParameter.WALL_TOP_OFFSET)
            ?? bottom + source.Length(BuiltInParameter.WALL_USER_HEIGHT_PARAM);
        return new Wall
        {
            Id = source.Id,
            Start = default,
            End = default,
            Base = bottom.Tidy(),
            Top = top.Tidy(),
            Thickness = thickness,
        }.Along(line);
    }

    private static List<Wall> FromProfile(ElementSource source, Area profile, Frame plane, double thickness)
    {
        var request = source.Request(ElementKind.Wall);
        return
        [
            .. profile
                .Parts()
                .Select(part => part.Rings().ConvertAll(ring => Array.ConvertAll(ring, point => point.At(0))))
                .Select(rings => new Figure(rings[0], rings.Skip(1)))
                .SelectMany(region =>
                    WallFit.Walls(SolidMesh.Extrude(region, plane.Raised(-thickness / 2), new(0, 0, thickness), request.Effort), request)
                ),
        ];
    }

    private static WallOpening? Opening(Wall wall, List<Point3> cut)
    {
        var along = Interval.Spanning(cut.Select(corner => Station(wall, corner.Plan())));
        var (sill, head) = (Math.Max(cut.Min(corner => corner.Z), wall.Base), Math.Min(cut.Max(corner => corner.Z), wall.Top));
        return along.Length > 1e-3 && head - sill > 1e-3
            ? new()
            {
                Offset = along.From.Tidy(),
                Width = along.Length.Tidy(),
                Sill = (sill - wall.Base).Tidy(),
                Height = (head - sill).Tidy(),
            }
            : null;
    }

    private static double Station(Wall wall, Point2 point) =>
        new NetTopologySuite.LinearReferencing.LengthIndexedLine(
            Polygons.Factory.CreateLineString([.. Corners(wall).Select(Polygons.AsCoordinate)])
        ).Project(point.AsCoordinate());

    /// <summary>Revit's line is the middle of the whole build-up, whatever location line the user drew with.</summary>
    private static Wall ToCore(ElementSource source, RevitWall wall, Wall whole, CoreLayer core)
    {
        var drawn = (source.Path[1].AsVector() - source.Path[0].AsVector()).Flat();
        var exterior = source.Model.Placement.OfVector(wall.Orientation);
        var line = Corners(whole).ConvertAll(corner => corner.At(0));
        var runsAsDrawn = (line[^1] - line[0]).Dot(source.Path[^1].AsVector() - source.Path[0].AsVector()) >= 0;
        var exteriorIsLeft = (drawn.Left().Dot(new(exterior.X, exterior.Y, 0)) > 0) == runsAsDrawn;
        var shift = (core.After - core.Before) / 2 * (exteriorIsLeft ? 1 : -1);
        return (whole with { Thickness = (whole.Thickness - core.Before - core.After).Tidy() }).Along(
            Polyline.Offset(line, along => along.Left() * shift)
        );
    }

    private static List<Point2> Corners(Wall wall) => [wall.Start, .. wall.Via ?? [], wall.End];

    private static Wall Along(this Wall wall, IEnumerable<Vector3> line)
    {
        var points = line.ToPoints2();
        return wall with { Start = points[0], Via = points.Length > 2 ? points[1..^1] : null, End = points[^1] };
    }
}
