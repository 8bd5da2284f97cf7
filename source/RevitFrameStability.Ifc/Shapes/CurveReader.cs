using RevitFrameStability.Ifc.Parsing;
using RevitFrameStability.Ifc.Schema;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.Shapes;

/// <summary>Curves as points joined by chords, in the curve's own coordinates. A closed curve repeats its first point.</summary>
internal sealed class CurveReader(ShapeContext context)
{
    public IReadOnlyList<Vector3> Read(StepEntity curve, int depth = 0)
    {
        context.Enter(curve, depth);
        return curve.Type switch
        {
            "IFCPOLYLINE" => context.Points(curve[0].Items, Vectors.Point),
            "IFCINDEXEDPOLYCURVE" => Indexed(curve),
            "IFCCOMPOSITECURVE" or "IFC2DCOMPOSITECURVE" => [.. curve[0].Entities.SelectMany(segment => Segment(segment, depth))],
            "IFCTRIMMEDCURVE" => Trimmed(curve, depth),
            "IFCCIRCLE" or "IFCELLIPSE" => Conic(curve, 0, Math.Tau),
            "IFCLINE" => [OnLine(curve, 0), OnLine(curve, 1)],
            "IFCBSPLINECURVEWITHKNOTS" or "IFCRATIONALBSPLINECURVEWITHKNOTS" => BSpline.Points(curve, context),
            _ => throw curve.Unsupported(),
        };
    }

    /// <summary>The part of a curve from one of its points to another, along its own sense or against it.</summary>
    public IReadOnlyList<Vector3> Between(StepEntity curve, Vector3 start, Vector3 end, bool forwards, int depth)
    {
        context.Enter(curve, depth);
        switch (curve.Type)
        {
            case "IFCLINE":
                return [start, end];
            case "IFCCIRCLE" or "IFCELLIPSE":
                return ConicBetween(curve, AngleOf(curve, start), AngleOf(curve, end), forwards);
            default:
                var whole = Read(curve, depth + 1);
                var points = forwards ? [.. whole] : Polyline.Reversed(whole);
                var (first, last) = (
                    Nearest(start, Enumerable.Range(0, points.Length)),
                    Nearest(end, Enumerable.Range(0, points.Length).Reverse())
                );
                return [start, .. points.Take(last).Skip(first + 1), end];

                int Nearest(Vector3 point, IEnumerable<int> indices) =>
                    points.Length == 0 ? 0 : indices.MinBy(i => (points[i] - point).Length);
        }
    }

    public static Vector3 OnLine(StepEntity line, double parameter)
    {
        var vector = line[1].Entity;
        return line[0].Point() + (vector[0].Direction() ?? Vector3.UnitX) * (vector[1].Number * parameter);
    }

    private static (double X, double Y) Radii(StepEntity conic) => (conic[1].Number, conic[2].OptionalNumber ?? conic[1].Number);

    private static double AngleOf(StepEntity conic, Vector3 point)
    {
        var (local, radii) = (conic[0].Axes().Local(point), Radii(conic));
        return Math.Atan2(local.Y * radii.X, local.X * radii.Y);
    }

    private List<Vector3> Conic(StepEntity conic, double start, double sweep) =>
        context.Arc(conic[0].Axes(), Radii(conic).X, Radii(conic).Y, start, sweep);

    public List<Vector3> ConicBetween(StepEntity conic, double start, double end, bool forwards)
    {
        var sweep = ((forwards ? end - start : start - end) % Math.Tau + Math.Tau) % Math.Tau;
        return Conic(conic, start, (sweep < 1e-9 ? Math.Tau : sweep) * (forwards ? 1 : -1));
    }

    private IReadOnlyList<Vector3> Segment(StepEntity segment, int depth)
    {
        if (!segment.Type.EndsWith("COMPOSITECURVESEGMENT", StringComparison.Ordinal))
            throw segment.Unsupported();
        var points = Read(segment[2].Entity, depth + 1);
        return segment[1].Flag == false ? Polyline.Reversed(points) : points;
    }

    private IReadOnlyList<Vector3> Trimmed(StepEntity curve, int depth)
    {
        var (basis, forwards) = (curve[0].Entity, curve[3].Flag != false);
        if (PointOf(curve[1]) is { } start && PointOf(curve[2]) is { } end)
            return Between(basis, start, end, forwards, depth + 1);
        var (from, to) = (ParameterOf(curve[1]), ParameterOf(curve[2]));
        return basis.Type switch
        {
            "IFCLINE" => [OnLine(basis, from), OnLine(basis, to)],
            "IFCCIRCLE" or "IFCELLIPSE" => ConicBetween(basis, context.Radians(from), context.Radians(to), forwards),
            _ => throw curve.Unsupported(),
        };

        static Vector3? PointOf(StepValue trim) =>
            trim.Items.Where(item => item.IsReference).Select(item => (Vector3?)item.Point()).FirstOrDefault();

        static double ParameterOf(StepValue trim) => trim.Items.FirstOrDefault(item => !item.IsReference, trim).Number;
    }

    private IReadOnlyList<Vector3> Indexed(StepEntity curve)
    {
        var points = context.Points(curve[0].Entity[0].Items, Vectors.Coordinates);
        if (curve[1].IsUnset)
            return points;
        var path = new List<Vector3>();
        foreach (var segment in curve[1].Items)
        {
            var picked = context.Pick(points, segment);
            path.AddRange(picked is [var a, var b, var c] && segment.TypeName == "IFCARCINDEX" ? ArcThrough(a, b, c) : picked);
        }

        return path;
    }

    private List<Vector3> ArcThrough(Vector3 start, Vector3 middle, Vector3 end)
    {
        var (a, b) = (middle - start, end - start);
        var normal = a.Cross(b);
        if (normal.Length <= 1e-7 * a.Length * b.Length)
            return [start, end];
        var toCentre = (b * a.Dot(a) - a * b.Dot(b)).Cross(normal) / (2 * normal.Dot(normal));
        var frame = Frame.About(start + toCentre, normal.Normalised(), -toCentre.Normalised());
        var last = frame.Local(end);
        return context.Arc(frame, toCentre.Length, toCentre.Length, 0, (Math.Atan2(last.Y, last.X) + Math.Tau) % Math.Tau);
    }
}
