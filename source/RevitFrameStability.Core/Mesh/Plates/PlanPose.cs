using NetTopologySuite.Geometries.Utilities;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Mesh.Plates;

/// <summary>
/// A plan moved, turned by quarters and mirrored into the one pose that all its copies have, with its members in one order. Meshing
/// breaks ties by order, so this gives a plan the same mesh however it was drawn.
/// </summary>
internal sealed class PlanPose
{
    /// <summary>Micrometres: rounding that a turn leaves in the coordinates must not decide a tie.</summary>
    private const int Decimals = 6;

    private static readonly Point2[] Directions = [new(1, 0), new(0, 1), new(-1, 0), new(0, -1)];

    private readonly Point2 _origin;
    private readonly Point2 _x;
    private readonly Point2 _y;
    private readonly List<(PlanLine Line, int Index)> _lines;
    private readonly List<(PlanColumn Column, int Index)> _columns;

    private PlanPose(PlatePlan plan, Point2 origin, Point2 x, Point2 y)
    {
        (_origin, _x, _y) = (origin, x, y);
        _lines =
        [
            .. plan
                .Lines.Select((line, index) => (Line: line with { Joints = Rising(line.Joints) }, index))
                .OrderBy(item => (Order(item.Line.Axis.Start), Order(item.Line.Axis.End), item.Line.Kind, item.Line.Width)),
        ];
        _columns =
        [
            .. plan
                .Columns.Select((column, index) => (Column: column with { Outline = Ring(column.Outline) }, index))
                .OrderBy(item => Order(item.Column.Outline[0])),
        ];
        Plan = plan with
        {
            Zones = [.. plan.Zones.Select(To).Order()],
            Lines = _lines.ConvertAll(item => item.Line),
            Columns = _columns.ConvertAll(item => item.Column),
        };
    }

    public PlatePlan Plan { get; }

    private bool IsMirrored => _x.Cross(_y) < 0;

    public static PlanPose Of(PlatePlan plan)
    {
        var box = Box.Around([.. plan.Zones.SelectMany(zone => zone.Envelope.Corners())], default);
        var origin = new Point2(box.X.Middle, box.Y.Middle);
        var members = plan.Lines.SelectMany(line => line.Joints).Concat(plan.Columns.SelectMany(column => column.Outline)).ToList();
        var masses = plan.Zones.Select(zone => AreaMoments.Sum(zone.Rings().Select(AreaMoments.Of))).ToList();

        // Any measure serves that differs between poses wherever the plan is not symmetric.
        double Measure(Point2 x, Point2 y)
        {
            double Weight(Point2 point) => Math.Cos(1 + 0.7 * (point - origin).Dot(x) + 0.31 * (point - origin).Dot(y));
            return Math.Round(members.Sum(Weight) + masses.Sum(mass => Weight(mass.Centroid)), 4);
        }

        var (alongX, alongY) = Directions.SelectMany(x => new[] { (X: x, Y: x.Left), (X: x, Y: x.Left * -1) }).MaxBy(axes => Measure(axes.X, axes.Y));
        return new(plan, origin, alongX, alongY);
    }

    /// <summary>The mesh of <see cref="Plan"/> as one of the plan that was drawn.</summary>
    public PlateMesh Back(PlateMesh mesh)
    {
        int[] Anticlockwise(int[] cell) => IsMirrored ? [.. Enumerable.Reverse(cell)] : cell;
        return new(
            [.. mesh.Points.Select(point => _origin + _x * point.X + _y * point.Y)],
            [.. mesh.Holds.Select(Back)],
            [.. mesh.Triangles.Select(Anticlockwise)],
            [.. mesh.Cells.Select(Anticlockwise)]
        )
        {
            Sides = mesh.Sides.ToDictionary(side => side.Key, side => Back(side.Value)),
        };
    }

    private static (double, double) Order(Point2 point) => (Math.Round(point.X, 3), Math.Round(point.Y, 3));

    private Hold Back(Hold hold) =>
        hold.Kind switch
        {
            HoldKind.None => hold,
            HoldKind.Column => hold with { Index = _columns[hold.Index].Index },
            _ => hold with { Index = _lines[hold.Index].Index },
        };

    private Point2 To(Point2 point) => new(Math.Round((point - _origin).Dot(_x), Decimals), Math.Round((point - _origin).Dot(_y), Decimals));

    private Region To(Region zone)
    {
        var parts = zone.Parts()
            .Select(part => part.Rings())
            .Select(rings => Polygons.Of(rings[0].Select(To), rings.Skip(1).Select(hole => hole.Select(To))));
        var posed = Polygons.Factory.CreateMultiPolygon([.. parts]);
        return (posed.IsValid ? posed : GeometryFixer.Fix(posed)).Normalized();
    }

    private Point2[] Rising(IReadOnlyList<Point2> joints) =>
        [.. (Order(To(joints[0])).CompareTo(Order(To(joints[^1]))) <= 0 ? joints : joints.Reverse()).Select(To)];

    /// <summary>Anticlockwise, from its first corner in order.</summary>
    private Point2[] Ring(IReadOnlyList<Point2> outline)
    {
        Point2[] corners = [.. (IsMirrored ? outline.Reverse() : outline).Select(To)];
        var first = Array.IndexOf(corners, corners.MinBy(Order));
        return [.. corners[first..], .. corners[..first]];
    }
}
