using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Fitting;

/// <summary>Slabs: the outline in plan under each plane of the top surface, and a thickness.</summary>
internal static class SlabFit
{
    private const int MostPlanes = 16;

    /// <summary>Pieces and holes under this area, in m², are left out.</summary>
    private const double LeastArea = 0.002;

    public static List<Slab> Slabs(SolidMesh mesh, FitRequest request)
    {
        var upper = mesh.Faces.FindAll(face => face.Normal.Z > 0.2);
        var planes = FaceGroups.Planes(upper);
        if (planes.Count == 0)
            throw new UnfitShapeException("shape.irregular");
        if (planes[0][0].Normal.Z > 1 - 1e-9 && Math.Abs(planes[0].Area() * mesh.Bounds.Size.Z - mesh.Volume) < 1e-6 * mesh.Volume)
            return Prisms(mesh, Sizeable(mesh.Cut(Frame.World.Raised(mesh.Bounds.Centre.Z), request.Effort)), request);

        var plans = Sizeable(Plans(mesh, upper, request.Effort));
        var area = plans.Sum(plan => plan.Area);
        if (IsBlock(mesh, area))
        {
            request.Log.Warn("shapeBlock", [request.Id]);
            return Prisms(mesh, plans, request);
        }

        if (planes[0].PlanArea() >= 0.85 * area)
            return Flat(mesh, plans, planes.Where(plane => plane.PlanArea() >= 0.85 * area).MaxBy(plane => plane.Centre().Z)![0], request);

        // The floors of hollow cores look upwards too.
        upper = upper.FindAll(face => !mesh.Crossings(face.Centre, Vector3.UnitZ, request.Effort).Exists(distance => distance > 1e-3));
        planes = FaceGroups.Planes(upper);
        return planes.Take(MostPlanes).Sum(FaceGroups.PlanArea) > 0.95 * area
            ? Folded(mesh, planes, request)
            : Warped(mesh, plans, upper, request);
    }

    public static Slab Under(Figure plan, Vector3 pointOnTop, Vector3 normal, double thickness, FitRequest request)
    {
        var slope = new Vector3(-normal.X / normal.Z, -normal.Y / normal.Z, 0);
        var slopes = slope.Length > 1e-4;
        return new()
        {
            Id = request.Id,
            Top = (pointOnTop.Z + (slopes ? slope.Dot(plan.Outline[0] - pointOnTop) : 0)).Tidy(),
            Thickness = thickness.Tidy(),
            Outline = plan.Outline.ToPoints2(),
            Openings = [.. plan.Holes.Where(hole => -Polyline.AreaVector(hole).Z > LeastArea).Select(Coordinates.ToPoints2)],
            Slope = slopes ? slope.ToPoint2() : null,
        };
    }

    /// <summary>A cut that is as large as all the upper faces is the plan, and costs far less than uniting them.</summary>
    private static List<Figure> Plans(SolidMesh mesh, List<Face> upper, Effort effort)
    {
        var cut = mesh.Cut(Frame.World.Raised(mesh.Bounds.Min.Z + 0.4871 * mesh.Bounds.Size.Z), effort);
        return cut.Sum(plan => plan.Area) > 0.9999 * upper.PlanArea() ? cut : MeshSections.Shadow(upper, Frame.World, effort);
    }

    private static List<Slab> Prisms(SolidMesh mesh, List<Figure> plans, FitRequest request) =>
        plans.ConvertAll(plan => Under(plan, mesh.Bounds.Max, Vector3.UnitZ, mesh.Bounds.Size.Z, request));

    /// <summary>A stepped or sloped pad: thick, massive, and on a flat base.</summary>
    private static bool IsBlock(SolidMesh mesh, double area) =>
        mesh.Bounds.Size.Z > 0.15 * Math.Sqrt(area)
        && mesh.Volume > 0.45 * area * mesh.Bounds.Size.Z
        && mesh.Faces.Where(face => face.Bounds.Max.Z < mesh.Bounds.Min.Z + 0.002).Area() > 0.5 * area;

    private static List<Slab> Flat(SolidMesh mesh, List<Figure> plans, Face top, FitRequest request)
    {
        var mean = mesh.Volume * top.Normal.Z / plans.Sum(plan => plan.Area);
        var soffits = FaceGroups.Planes(mesh.Faces.Where(face => face.Normal.Dot(top.Normal) < -0.999));
        var thickness = soffits.Count > 0 ? -top.Height(soffits[0].Centre()) : 0;
        if (Math.Abs(thickness - mean) > 0.1 * mean)
        {
            request.Log.Warn("shapeMeanThickness", [request.Id]);
            thickness = mean;
        }
        else if (Math.Abs(thickness - mean) > 0.005 * mean)
        {
            request.Log.Info("shapeRecessed", [request.Id]);
        }

        return plans.ConvertAll(plan => Under(plan, top.Centre, top.Normal, thickness, request));
    }

    private static List<Slab> Folded(SolidMesh mesh, List<List<Face>> planes, FitRequest request)
    {
        var (slabs, volume) = (new List<Slab>(), 0.0);
        foreach (var plane in planes.Take(MostPlanes))
        {
            var top = plane[0];
            var depth = mesh.Crossings(top.Centre, -Vector3.UnitZ, request.Effort).LastOrDefault();
            var plans = MeshSections.Shadow(plane, Frame.World, request.Effort).FindAll(plan => plan.Area > LeastArea && depth > 1e-3);
            slabs.AddRange(plans.Select(plan => Under(plan, top.Centre, top.Normal, depth * top.Normal.Z, request)));
            volume += depth * plans.Sum(plan => plan.Area);
        }

        request.CompareVolumes(volume, mesh.Volume);
        return slabs;
    }

    /// <summary>A top laid to falls, or gently warped, is read as its mean plane. A vault or a spiral has none.</summary>
    private static List<Slab> Warped(SolidMesh mesh, List<Figure> plans, List<Face> upper, FitRequest request)
    {
        var normal = upper.Aggregate(default(Vector3), (sum, face) => sum + face.Normal * face.Area).Normalised();
        var centre = upper.Count > 0 ? upper.Centre() : throw new UnfitShapeException("shape.irregular");
        var thickness = mesh.Volume * normal.Z / plans.Sum(plan => plan.Area);
        if (upper.Exists(face => Math.Abs(normal.Dot(face.Centre - centre)) > Math.Max(0.3, thickness)))
            throw new UnfitShapeException("shape.irregular");
        request.Log.Warn("shapeMeanThickness", [request.Id]);
        return plans.ConvertAll(plan => Under(plan, centre, normal, thickness, request));
    }

    private static List<Figure> Sizeable(List<Figure> plans) =>
        plans.Count > 0 ? [plans[0], .. plans.Skip(1).Where(plan => plan.Area > LeastArea)] : throw new UnfitShapeException("shape.empty");
}
