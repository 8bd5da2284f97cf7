using Autodesk.Revit.DB;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Readers.Fitting;
using RevitFrameStability.Readers.Solids;
using BuildingElement = RevitFrameStability.Core.Buildings.BuildingElement;
using ElementKind = RevitFrameStability.Core.Buildings.ElementKind;
using Face = Autodesk.Revit.DB.Face;
using Point3 = RevitFrameStability.Core.Buildings.Point3;

namespace RevitFrameStability.Revit.Extraction;

/// <summary>One element being read: its geometry in metres, and where to report how it was read.</summary>
/// <param name="Shapes">A log with the messages of the shape fitting.</param>
/// <param name="Log">A log with the messages of this assembly.</param>
internal sealed record ElementSource(SourceModel Model, Element Element, WordedLog Shapes, WordedLog Log)
{
    public string Id { get; } = Model.IdOf(Element);

    /// <summary>The line on which it was drawn, or no point at all.</summary>
    public List<Point3> Path { get; } = Element.Location is LocationCurve location ? Model.Path(location.Curve) : [];

    public bool Flag(BuiltInParameter parameter) => Element.get_Parameter(parameter)?.AsInteger() == 1;

    public double Length(BuiltInParameter parameter) => (Element.get_Parameter(parameter)?.AsDouble() ?? 0).Metres();

    public FitRequest Request(ElementKind kind) =>
        new()
        {
            Id = Id,
            Kind = kind,
            Log = Shapes,
            Axis = Path.ConvertAll(PointArithmetic.AsVector),
            TypeName = Element is DirectShape ? Element.Name : "",
        };

    /// <summary>The triangles of each solid, as joins and cuts leave it.</summary>
    public List<List<Point3>> Body() => [.. Pieces(Element.get_Geometry(Detail()), Transform.Identity)];

    /// <summary>The same from before joins, which give a slab the top of a beam and cut steel back from its supports.</summary>
    public List<List<Point3>> Uncut(FamilyInstance instance) =>
        [.. Pieces(instance.GetOriginalGeometry(Detail()), instance.GetTransform())];

    public List<BuildingElement> FitBody(ElementKind kind) => Fit(Body(), kind);

    public List<BuildingElement> Fit(List<List<Point3>> pieces, ElementKind kind)
    {
        var request = Request(kind);
        var solids = pieces.ConvertAll(corners => SolidMesh.FromTriangles(corners, request.Effort));
        return SolidFitter.Fit(MeshBoolean.Union(solids, request.Effort), request);
    }

    /// <summary>The lowest and highest elevations of the body. A family's own box may include lines and dimensions.</summary>
    public Interval Heights() =>
        Body().SelectMany(piece => piece).ToList() is { Count: > 0 } corners
            ? Interval.Spanning(corners.Select(corner => corner.Z))
            : throw new UnfitShapeException("shape.empty");

    /// <summary>For each door, window or opening, the corners of the faces that it cuts. Faces that a join cuts are not among them.</summary>
    public IEnumerable<List<Point3>> CutsBy(IReadOnlySet<ElementId> inserts) =>
        inserts.Count == 0
            ? []
            : Leaves(Element.get_Geometry(Detail()))
                .OfType<Solid>()
                .SelectMany(solid => solid.Faces.Cast<Face>())
                .SelectMany(face =>
                    Element.GetGeneratingElementIds(face).Where(inserts.Contains).Select(insert => (Insert: insert, Face: face))
                )
                .GroupBy(
                    cut => cut.Insert,
                    (_, cuts) => cuts.SelectMany(cut => Corners(cut.Face.Triangulate(), Transform.Identity)).ToList()
                );

    /// <summary>Medium has a section's true plates without the fillets of Fine; Coarse draws steel as a line.</summary>
    private static Options Detail() => new() { DetailLevel = ViewDetailLevel.Medium };

    private static IEnumerable<GeometryObject> Leaves(GeometryElement? geometry) =>
        geometry?.SelectMany(item => item is GeometryInstance nested ? Leaves(nested.GetInstanceGeometry()) : [item]) ?? [];

    private IEnumerable<List<Point3>> Pieces(GeometryElement? geometry, Transform transform) =>
        Leaves(geometry)
            .Select(item =>
                item switch
                {
                    Solid solid => solid.Faces.Cast<Face>().SelectMany(face => Corners(face.Triangulate(), transform)).ToList(),
                    Mesh mesh => [.. Corners(mesh, transform)],
                    _ => [],
                }
            )
            .Where(corners => corners.Count > 0);

    private IEnumerable<Point3> Corners(Mesh? mesh, Transform transform) =>
        from index in Enumerable.Range(0, mesh?.NumTriangles ?? 0)
        let triangle = mesh!.get_Triangle(index)
        from corner in Enumerable.Range(0, 3)
        select Model.Place(transform.OfPoint(triangle.get_Vertex(corner)));
}
