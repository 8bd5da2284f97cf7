using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Ifc.Materials;
using RevitFrameStability.Ifc.Parsing;
using RevitFrameStability.Ifc.Schema;
using RevitFrameStability.Ifc.Shapes;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.AnalysisView;

/// <param name="Axis">The line along which it was drawn; none for a slab.</param>
internal sealed record MemberSolid(SolidMesh Mesh, ElementKind Kind, List<Vector3> Axis);

/// <summary>Gives a line or a face of an analysis model the solid that its section makes of it.</summary>
internal sealed class MemberSolids(AnalysisModel analysis, ShapeContext context, StepEntity member, ElementMaterial material)
{
    /// <summary>The sine of the slope from which a line is a column: 45°.</summary>
    private const double Steep = 0.71;

    /// <summary>The sine of the angle within which a line or a face is level or plumb: 3°.</summary>
    private const double Nearly = 0.052;

    /// <summary>The cardinal points that lie on the top or the bottom of a profile.</summary>
    private static readonly int?[] OnAFace = [1, 2, 3, 7, 8, 9, 11, 14, 16, 19];

    private readonly ProductShape _shape = new(context, member);

    public MemberSolid Read() =>
        _shape.Reference is not [var (item, frame), ..] ? throw member.Fault("ifc.noTopology")
        : AnalysisModel.IsLine(member.Type) ? OfLine(new Topology(context, frame).Points(item))
        : OfFace(new Topology(context, frame).Rings(item));

    private MemberSolid OfLine(Vector3[] points)
    {
        var path = Polyline.SimplifyPath(points, 1e-4);
        if (path.Count < 2)
            throw member.Fault("ifc.badSize");
        if (path is [var start, var end])
            path = ToNodes(start, end);
        var along = (path[1] - path[0]).Normalised();
        var (kind, localZ) = (KindOf((path[^1] - path[0]).Normalised()), LocalZ(along));

        // The profile's x and y lie along the member's local y and z.
        var axes = Frame.About(path[0], along, localZ.Cross(along));
        var first = Section(material.Profile ?? StatedProfile(), axes, kind);
        if (path.Count == 2 && material.EndProfile is { } far && Section(far, axes, kind) is var last && HasSameCorners(first, last))
            return new(SolidMesh.Loft([first.PlacedIn(axes), last.PlacedIn(axes with { Origin = path[1] })], context.Effort), kind, path);
        return new(new SweptSolids(context).Along(path, first, Frame.World, localZ.Cross), kind, path);
    }

    private static bool HasSameCorners(Figure one, Figure other) =>
        one.Rings.Select(ring => ring.Length).SequenceEqual(other.Rings.Select(ring => ring.Length));

    /// <summary>ETABS stops a line at the face of its joint, and ties it to the node. The concrete runs on.</summary>
    private List<Vector3> ToNodes(Vector3 start, Vector3 end)
    {
        var (along, length) = ((end - start).Normalised(), (end - start).Length);
        var stations = analysis
            .EccentricJoints[member.Id]
            .Select(joint => joint[5].Entity)
            .Where(node => node.Type == "IFCSTRUCTURALPOINTCONNECTION")
            .SelectMany(node => AnalysisModel.PointsOf(node, context))
            .Select(point => along.Dot(point - start))
            .Concat([0, length])
            .ToList();
        return [start + along * stations.Min(), start + along * stations.Max()];
    }

    private ElementKind KindOf(Vector3 along)
    {
        var isAxial = member[7].Enumeration is "PIN_JOINED_MEMBER" or "TENSION_MEMBER" or "COMPRESSION_MEMBER" or "CABLE";
        var isDiagonal = Math.Abs(along.Z) > Nearly && along.Flat().Length > Nearly;
        return isAxial && isDiagonal ? ElementKind.Brace
            : Math.Abs(along.Z) > Steep ? ElementKind.Column
            : ElementKind.Beam;
    }

    /// <summary>IFC4 gives the axis. IFC2X3 gives a direction or an angle with the profile, or leaves it to the placement.</summary>
    private Vector3 LocalZ(Vector3 along)
    {
        var orientation = analysis.Profiles[member.Id].Select(association => association[7]).FirstOrDefault(member[8]);
        var stated = member[8].Direction() ?? (orientation.IsReference ? orientation.Direction() : null);
        var placed = new[] { stated ?? Vector3.UnitZ, Vector3.UnitZ, Vector3.UnitY, Vector3.UnitX }
            .Select(direction => _shape.Frame.Direction(direction).Normalised())
            .First(direction => direction.Cross(along).Length > Nearly);
        var (sin, cos) = Math.SinCos(context.Radians(orientation.AsNumber ?? 0));
        return sin == 0 ? placed : Frame.About(default, along, placed).Direction(new(cos, sin, 0));
    }

    private StepEntity StatedProfile() =>
        analysis.Profiles[member.Id].Select(association => association[5].Entity[1].AsEntity).FirstOrDefault()
        ?? throw member.Fault("ifc.noSection");

    private Figure Section(StepEntity profile, Frame axes, ElementKind kind)
    {
        if (profile.Type == "IFCPROFILEDEF" || new ProfileReader(context).Read(profile) is not [var drawn])
            throw member.Fault("ifc.noSection");
        var figure = drawn.Map(point => point * _shape.Frame.X.Length);
        var anchor = material.CardinalPoint is { } cardinalPoint ? AxisSolid.Anchor(figure, cardinalPoint) : default;

        // Analysts draw a beam's centroid at the level of its floor, and do not mean half of it to stand above that floor.
        if (kind == ElementKind.Beam && !OnAFace.Contains(material.CardinalPoint))
        {
            var up = new Vector3(axes.X.Z, axes.Y.Z, 0).Normalised();
            anchor += up * figure.Outline.Max(point => up.Dot(point - anchor));
        }

        return figure.Map(point => point - anchor);
    }

    /// <summary>A wall stands about its face. A slab hangs from it, as its beams do from their lines.</summary>
    private MemberSolid OfFace(List<Vector3[]> rings)
    {
        var thickness = member[8].OptionalNumber is > 0 and var stated ? stated * _shape.Frame.X.Length : material.Thickness;
        if (thickness is not > 0)
            throw member.Fault("ifc.noSection");
        if (rings.Count == 0 || Polyline.AreaVector(rings[0]) is not { Length: > 1e-9 } area)
            throw member.Fault("ifc.badSize");
        var normal = area.Normalised() * (area.Z < 0 ? -1 : 1);
        var isWall = normal.Z < 0.2;
        var plane = Frame.About(rings[0][0], normal.Z < Nearly ? normal.Flat().Normalised() : normal, normal.Left());
        var local = rings.ConvertAll(ring => Array.ConvertAll(ring, point => plane.Local(point).Flat()));
        var (from, sweep) = isWall
            ? (plane.Origin - plane.Z * (thickness.Value / 2), plane.Z * thickness.Value)
            : (plane.Origin, Vector3.UnitZ * (-thickness.Value / normal.Z));
        var solids = FigureOverlay
            .Valid(local[0], local[1..], context.Effort)
            .Select(figure =>
                SolidMesh.Loft(
                    [figure.PlacedIn(plane with { Origin = from }), figure.PlacedIn(plane with { Origin = from + sweep })],
                    context.Effort
                )
            );
        var mesh = MeshBoolean.Union(solids, context.Effort);
        return isWall ? new(mesh, ElementKind.Wall, [from, from + plane.X.Forwards()]) : new(mesh, ElementKind.Slab, []);
    }
}
