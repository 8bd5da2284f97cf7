using RevitFrameStability.Ifc.Parsing;
using RevitFrameStability.Ifc.Schema;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.Shapes;

/// <summary>Profiles as figures in their own plane and the file's unit.</summary>
internal sealed class ProfileReader(ShapeContext context)
{
    private readonly CurveReader _curves = new(context);

    /// <summary>A hundredth of a millimetre.</summary>
    private double Tolerance => 1e-5 / context.Model.Metres;

    public List<Figure> Read(StepEntity profile, int depth = 0)
    {
        context.Enter(profile, depth);
        return profile.Type switch
        {
            "IFCARBITRARYCLOSEDPROFILEDEF" or "IFCARBITRARYPROFILEDEFWITHVOIDS" => Figures(
                _curves.Read(profile[2].Entity),
                profile[3].Entities.Select(hole => _curves.Read(hole))
            ),
            "IFCCENTERLINEPROFILEDEF" => AlongCentreLine(profile),
            "IFCCOMPOSITEPROFILEDEF" => [.. profile[2].Entities.SelectMany(part => Read(part, depth + 1))],
            "IFCDERIVEDPROFILEDEF" => Moved(Read(profile[2].Entity, depth + 1), profile[3].Transformation()),
            "IFCMIRROREDPROFILEDEF" => Moved(Read(profile[2].Entity, depth + 1), Frame.World with { X = -Vector3.UnitX }),
            _ => Parametric(profile),
        };
    }

    /// <summary>
    /// Where a profile lies. It should be flat at zero, but some programs give its points their elevations, even sloping ones.
    /// </summary>
    public Frame Plane(StepEntity profile)
    {
        if (profile[2].AsEntity is not { Type: "IFCPOLYLINE" } outline || outline[0][0].Entity[0][2].IsUnset)
            return Frame.World;
        Vector3[] points = [.. _curves.Read(outline)];
        var normal = Polyline.AreaVector(points);
        if (Math.Abs(normal.Z) <= 1e-3 * normal.Length)
            return Frame.World;
        var slope = normal.Flat() / -normal.Z;
        return new(Vector3.UnitZ * (points[0].Z - slope.Dot(points[0])), new(1, 0, slope.X), new(0, 1, slope.Y), Vector3.UnitZ);
    }

    private static List<Figure> Moved(List<Figure> figures, Frame frame) => figures.ConvertAll(figure => figure.Map(frame.Point));

    private List<Figure> Parametric(StepEntity profile)
    {
        if (
            profile.Type == "IFCRECTANGLEPROFILEDEF"
            && (profile[3].Number, profile[4].Number) is var (width, depth)
            && width > 0
            && depth > 0
        )
            return [new(profile[2].Axes().Points(Figure.Rectangle(width, depth).Outline))];
        var rings = new ParametricProfiles(context, profile).Rings();
        return Moved(Figures(rings[0], rings.Skip(1)), profile[2].Axes());
    }

    private List<Figure> AlongCentreLine(StepEntity profile)
    {
        var (path, half) = (Polyline.SimplifyPath(_curves.Read(profile[2].Entity), Tolerance), profile[3].Number / 2);
        return path.Count < 2
            ? []
            : Figures(
                [
                    .. Polyline.Offset(path, along => along.Left() * half),
                    .. Polyline.Reversed(Polyline.Offset(path, along => along.Left() * -half)),
                ],
                []
            );
    }

    private List<Figure> Figures(IReadOnlyList<Vector3> outline, IEnumerable<IReadOnlyList<Vector3>> holes) =>
        Ring(outline) is { Length: > 2 } ring
            ? FigureOverlay.Valid(ring, [.. holes.Select(Ring).Where(hole => hole.Length > 2)], context.Effort)
            : [];

    private Vector3[] Ring(IReadOnlyList<Vector3> points) => Polyline.SimplifyRing([.. points.Select(point => point.Flat())], Tolerance);
}
