using RevitFrameStability.Ifc.Parsing;
using RevitFrameStability.Ifc.Schema;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.Shapes;

/// <summary>What reading one element's geometry needs: the file's units, and the element's allowance of work.</summary>
internal sealed record ShapeContext(IfcModel Model, Effort Effort)
{
    /// <summary>How far a chord may stray from its arc, in metres.</summary>
    public double Sagitta { get; init; } = 0.005;

    /// <summary>The most that one chord may turn. A circle of 32 chords has 99.4 % of its area.</summary>
    public double LongestTurn { get; init; } = Math.PI / 16;

    /// <summary>An angle of the file in radians. Some programs write degrees whatever unit they declare.</summary>
    public double Radians(double angle) =>
        angle * (Model.Units.Angle ?? 1) is var radians && Math.Abs(radians) > 2 * Math.Tau ? double.DegreesToRadians(angle) : radians;

    /// <summary>The number of chords for an arc whose radius is in the file's unit.</summary>
    public int Chords(double radius, double sweep)
    {
        var metres = Math.Abs(radius) * Model.Metres;
        var turn = metres < 0.03 ? Math.Max(LongestTurn, Math.PI / 8) : Math.Min(LongestTurn, Math.Sqrt(8 * Sagitta / metres));
        var count = Math.Clamp((int)Math.Min(Math.Ceiling(Math.Abs(sweep) / turn - 1e-6), 360), 2, 360);
        Effort.Spend(Effort.PerFace * count);
        return count;
    }

    /// <summary>Points of an ellipse in a frame's XY plane, both ends included.</summary>
    public List<Vector3> Arc(Frame frame, double radiusX, double radiusY, double start, double sweep)
    {
        var count = Chords(Math.Max(radiusX, radiusY), sweep);
        return
        [
            .. Enumerable
                .Range(0, count + 1)
                .Select(i => Math.SinCos(start + sweep * i / count))
                .Select(angle => frame.Point(new(radiusX * angle.Cos, radiusY * angle.Sin, 0))),
        ];
    }

    /// <summary>Counts one step down into a shape, and stops a cycle.</summary>
    public void Enter(StepEntity entity, int depth)
    {
        Effort.Spend(Effort.PerFace);
        if (depth > IfcLimits.Nesting)
            throw entity.Fault("ifc.tooDeep");
    }

    public Vector3[] Points(IEnumerable<StepValue> items, Func<StepValue, Vector3> read) =>
        [
            .. items.Select(item =>
            {
                Effort.Spend(Effort.PerFace / 10);
                return read(item);
            }),
        ];

    /// <summary>The points that a list of indices, counted from one, picks.</summary>
    public Vector3[] Pick(Vector3[] points, StepValue indices) =>
        Points(indices.Items, index =>
            index.Number is var number && number >= 1 && number <= points.Length
                ? points[(int)number - 1]
                : throw index.Fault("ifc.badIndex", number)
        );
}
