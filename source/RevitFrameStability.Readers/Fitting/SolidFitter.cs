using System.Globalization;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Readers.Solids;

namespace RevitFrameStability.Readers.Fitting;

/// <summary>Turns a solid from any source into the elements that it draws.</summary>
internal static class SolidFitter
{
    /// <summary>No coordinate on Earth, in any map projection, is greater: in metres.</summary>
    private const double FarthestCoordinate = 1e8;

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

        var kind = Proportions.Of(mesh).Kind(request.Kind);
        var elements = Fit(mesh, kind, request);
        if (elements.Count == 0)
            throw new UnfitShapeException("shape.irregular");
        if (request.Kind is { } said && said != kind)
            request.Log.Warn("shapeOtherKind", [request.Id], Name(said, request), Name(kind, request));

        for (var i = 1; i < elements.Count; i++)
            elements[i] = elements[i] with { Id = string.Create(CultureInfo.InvariantCulture, $"{request.Id}/{i + 1}") };
        if (elements.Count > 1)
            request.Log.Info("shapePieces", elements.Select(element => element.Id));
        return elements;
    }

    private static string Name(ElementKind kind, FitRequest request) => request.Log.Text($"shape.kind.{kind}");

    private static List<BuildingElement> Fit(SolidMesh mesh, ElementKind kind, FitRequest request) =>
        kind switch
        {
            ElementKind.Column => [MemberFit.Column(mesh, request)],
            ElementKind.Beam => [MemberFit.Beam(mesh, request)],
            ElementKind.Brace => [MemberFit.Brace(mesh, request)],
            ElementKind.Slab => [.. SlabFit.Slabs(mesh, request)],
            ElementKind.Wall => [.. WallFit.Walls(mesh, request)],
            ElementKind.Footing => FootingFit.Footings(mesh, request),
            _ => StairFit.Flights(mesh, request),
        };
}
