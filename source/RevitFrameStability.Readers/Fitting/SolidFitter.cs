using System.Globalization;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Fitting;

/// <summary>Turns a solid from any source into the elements that it draws.</summary>
internal static class SolidFitter
{
    /// <summary>No coordinate on Earth, in any map projection, is greater: in metres.</summary>
    private const double FarthestCoordinate = 1e8;

    /// <summary>The gaps, in metres, that a wall, and a floor or a column, leave where it is cut out of a member.</summary>
    private const double WidestJoin = 0.45,
        DeepestJoin = 1;

    /// <summary>
    /// Usually one element. A solid in several pieces gives several: the first has the request's id, and the rest that id with /2, /3...
    /// The caller adds names and materials.
    /// </summary>
    /// <exception cref="UnfitShapeException">No element stands for the solid.</exception>
    public static List<BuildingElement> Fit(SolidMesh mesh, FitRequest request)
    {
        if (mesh.Faces.Count > 0 && !(Math.Max(mesh.Bounds.Min.Length, mesh.Bounds.Max.Length) < FarthestCoordinate))
            throw new UnfitShapeException("shape.outOfRange");
        if (!(mesh.Volume > 1e-9))
            throw new UnfitShapeException("shape.empty");

        var elements = Lumps(mesh, request).SelectMany(lump => FitLump(lump, request)).ToList();
        for (var i = 1; i < elements.Count; i++)
            elements[i] = elements[i] with
            {
                Id = string.Create(CultureInfo.InvariantCulture, $"{request.Id}/{i + 1}"),
                PartOf = request.Id,
            };
        if (elements.Count > 1)
            request.Log.Info("shapePieces", elements.Select(element => element.Id));
        return elements;
    }

    /// <summary>Solids that lie further apart than a join would cut them. Walls, plates and stairs find their own parts in plan.</summary>
    private static List<SolidMesh> Lumps(SolidMesh mesh, FitRequest request)
    {
        var along = mesh.PlanDirection() * WidestJoin;
        Vector3[] gaps = request.Kind switch
        {
            ElementKind.Wall or ElementKind.Stair => [],
            ElementKind.Slab or ElementKind.Footing => [Vector3.UnitZ * DeepestJoin],
            ElementKind.Beam => [Vector3.UnitZ * DeepestJoin, along.Normalised() * DeepestJoin, along.Left().Forwards()],
            _ => [Vector3.UnitZ * DeepestJoin, along, along.Left().Forwards()],
        };
        var lumps = mesh.Lumps(gaps, request.Effort);

        // A small one is the end of a member that shows beyond its support.
        return lumps.Min(lump => lump.Volume) > 0.2 * lumps.Max(lump => lump.Volume) ? lumps : [mesh];
    }

    private static List<BuildingElement> FitLump(SolidMesh mesh, FitRequest request)
    {
        var kind = request is { IsKindCertain: true, Kind: { } certain } ? certain : Proportions.Of(mesh).Kind(request.Kind);
        var elements = Fit(mesh, kind, request);
        if (elements.Count == 0)
            throw new UnfitShapeException("shape.irregular");
        if (request.Kind is { } said && said != kind)
            request.Log.Warn("shapeOtherKind", [request.Id], Name(said, request), Name(kind, request));
        return elements;
    }

    private static string Name(ElementKind kind, FitRequest request) => request.Log.Text($"shape.kind.{kind}");

    private static List<BuildingElement> Fit(SolidMesh mesh, ElementKind kind, FitRequest request) =>
        kind switch
        {
            ElementKind.Column => [.. MemberFit.Columns(mesh, request)],
            ElementKind.Beam => [.. MemberFit.Beams(mesh, request)],
            ElementKind.Brace => [MemberFit.Brace(mesh, request)],
            ElementKind.Slab => [.. SlabFit.Slabs(mesh, request)],
            ElementKind.Wall => [.. WallFit.Walls(mesh, request)],
            ElementKind.Footing => FootingFit.Footings(mesh, request),
            _ => StairFit.Flights(mesh, request),
        };
}
