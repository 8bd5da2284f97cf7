using RevitFrameStability.Ifc.Parsing;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.Shapes;

/// <summary>
/// The outlines of the parameterised profiles, centred on their boxes. Root fillets count; toe radii and flange slopes do not.
/// </summary>
internal sealed class ParametricProfiles(ShapeContext context, StepEntity profile)
{
    /// <summary>The outline, then any hole.</summary>
    public List<Vector3>[] Rings() =>
        profile.Type switch
        {
            "IFCRECTANGLEPROFILEDEF" or "IFCROUNDEDRECTANGLEPROFILEDEF" => [Rectangle(Size(3), Size(4), Radius(5))],
            "IFCRECTANGLEHOLLOWPROFILEDEF" =>
            [
                Rectangle(Size(3), Size(4), Radius(7)),
                Rectangle(Size(3) - 2 * Size(5), Size(4) - 2 * Size(5), Radius(6)),
            ],
            "IFCCIRCLEPROFILEDEF" => [Ellipse(Size(3), Size(3))],
            "IFCCIRCLEHOLLOWPROFILEDEF" => [Ellipse(Size(3), Size(3)), Ellipse(Size(3) - Size(4), Size(3) - Size(4))],
            "IFCELLIPSEPROFILEDEF" => [Ellipse(Size(3), Size(4))],
            "IFCTRAPEZIUMPROFILEDEF" => [Trapezium(Size(3), Size(4), Size(5) / 2, profile[6].Number)],
            "IFCISHAPEPROFILEDEF" => [IShape(Size(3), Size(6), Radius(7))],
            "IFCASYMMETRICISHAPEPROFILEDEF" => [IShape(Size(8), profile[9].OptionalNumber ?? Size(6), Radius(10))],
            "IFCTSHAPEPROFILEDEF" => [TShape(Size(3) / 2, Size(4) / 2, Size(5) / 2, Size(6))],
            "IFCLSHAPEPROFILEDEF" => [LShape(Size(3) / 2, (profile[4].OptionalNumber ?? Size(3)) / 2, Size(5))],
            "IFCUSHAPEPROFILEDEF" => [UShape(Size(3) / 2, Size(4) / 2, Size(5), Size(6))],
            "IFCCSHAPEPROFILEDEF" => [CShape(Size(3) / 2, Size(4) / 2, Size(5), Size(6))],
            "IFCZSHAPEPROFILEDEF" => [ZShape(Size(3) / 2, Size(4), Size(5) / 2, Size(6))],
            _ => throw profile.Unsupported(),
        };

    private double Size(int attribute) => profile[attribute].Number is > 0 and var size ? size : throw profile.Fault("ifc.badSize");

    private double Radius(int attribute) => profile[attribute].OptionalNumber ?? 0;

    private List<Vector3> Ellipse(double x, double y) => x > 0 ? context.Arc(Frame.World, x, y, 0, Math.Tau) : [];

    private List<Vector3> Rectangle(double width, double depth, double radius) =>
        width > 0 && depth > 0 ? MirroredLeft([new(width / 2, -depth / 2, radius), new(width / 2, depth / 2, radius)]) : [];

    private static List<Vector3> Trapezium(double bottom, double top, double y, double offset) =>
        [new(-bottom / 2, -y, 0), new(bottom / 2, -y, 0), new(offset + top - bottom / 2, y, 0), new(offset - bottom / 2, y, 0)];

    private List<Vector3> IShape(double topWidth, double topFlange, double topRadius)
    {
        var (x, y, web, flange) = (Size(3) / 2, Size(4) / 2, Size(5) / 2, Size(6));
        return MirroredLeft([
            new(x, -y),
            new(x, flange - y),
            new(web, flange - y, Radius(7)),
            new(web, y - topFlange, topRadius),
            new(topWidth / 2, y - topFlange),
            new(topWidth / 2, y),
        ]);
    }

    private List<Vector3> TShape(double y, double x, double web, double flange) =>
        MirroredLeft([new(web, -y), new(web, y - flange, Radius(7)), new(x, y - flange), new(x, y)]);

    private List<Vector3> LShape(double y, double x, double leg) =>
        Rounded([new(-x, -y), new(x, -y), new(x, leg - y), new(leg - x, leg - y, Radius(6)), new(leg - x, y), new(-x, y)]);

    private List<Vector3> UShape(double y, double x, double web, double flange) =>
        MirroredDown([new(web - x, y - flange, Radius(7)), new(x, y - flange), new(x, y), new(-x, y)]);

    private List<Vector3> CShape(double y, double x, double wall, double lip)
    {
        var (inner, outer) = (Radius(7), Radius(7) > 0 ? Radius(7) + wall : 0);
        return MirroredDown([
            new(wall - x, y - wall, inner),
            new(x - wall, y - wall, inner),
            new(x - wall, y - lip),
            new(x, y - lip),
            new(x, y, outer),
            new(-x, y, outer),
        ]);
    }

    private List<Vector3> ZShape(double y, double width, double web, double flange)
    {
        Corner[] half = [new(-web, -y), new(width - web, -y), new(width - web, flange - y), new(web, flange - y, Radius(7))];
        return Rounded([.. half, .. half.Select(corner => new Corner(-corner.X, -corner.Y, corner.Radius))]);
    }

    private List<Vector3> MirroredLeft(Corner[] right) =>
        Rounded([.. right, .. Enumerable.Reverse(right).Select(corner => corner with { X = -corner.X })]);

    private List<Vector3> MirroredDown(Corner[] upper) =>
        Rounded([.. upper, .. Enumerable.Reverse(upper).Select(corner => corner with { Y = -corner.Y })]);

    /// <summary>Every corner is a right angle.</summary>
    private List<Vector3> Rounded(Corner[] corners) =>
        [
            .. corners.SelectMany(
                (corner, i) =>
                {
                    var (back, on) = (
                        corners[(i + corners.Length - 1) % corners.Length].Point - corner.Point,
                        corners[(i + 1) % corners.Length].Point - corner.Point
                    );
                    var radius = Math.Min(corner.Radius, Math.Min(back.Length, on.Length));
                    if (radius <= 0)
                        return [corner.Point];
                    (back, on) = (back.Normalised(), on.Normalised());
                    return context.Arc(new(corner.Point + (back + on) * radius, -on, -back, default), radius, radius, 0, Math.PI / 2);
                }
            ),
        ];

    private readonly record struct Corner(double X, double Y, double Radius = 0)
    {
        public Vector3 Point => new(X, Y, 0);
    }
}
