using RevitFrameStability.Ifc.Parsing;
using RevitFrameStability.Ifc.Schema;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.Shapes;

/// <summary>Samples a B-spline curve, rational or not, by de Boor's algorithm.</summary>
internal static class BSpline
{
    private const int HighestDegree = 15;
    private const int ChordsPerSpan = 8;

    public static Vector3[] Points(StepEntity curve, ShapeContext context)
    {
        var degree = (int)Math.Clamp(curve[0].Number, 0, HighestDegree + 1);
        var controls = context.Points(curve[1].Items, Vectors.Point);
        var weights = curve[8].IsUnset ? Array.ConvertAll(controls, _ => 1.0) : [.. curve[8].Items.Select(weight => weight.Number)];
        var knots = curve[5]
            .Items.Zip(curve[6].Items)
            .SelectMany(knot => Enumerable.Repeat(knot.Second.Number, (int)Math.Clamp(knot.First.Number, 0, degree + 1)))
            .ToArray();
        if (
            degree is < 1 or > HighestDegree
            || knots.Length != controls.Length + degree + 1
            || weights.Length != controls.Length
            || weights.Any(w => w <= 0)
        )
            throw curve.Fault("ifc.badSize");

        context.Effort.Spend(Effort.PerFace * ChordsPerSpan * controls.Length);
        return
        [
            .. Enumerable
                .Range(degree, Math.Max(controls.Length - degree, 0))
                .Where(span => knots[span + 1] > knots[span])
                .SelectMany(span =>
                    Enumerable
                        .Range(0, ChordsPerSpan + 1)
                        .Select(i => At(span, double.Lerp(knots[span], knots[span + 1], (double)i / ChordsPerSpan)))
                ),
        ];

        Vector3 At(int span, double parameter)
        {
            var weight = weights[(span - degree)..(span + 1)];
            var point = controls[(span - degree)..(span + 1)].Zip(weight, (control, w) => control * w).ToArray();
            for (var round = 1; round <= degree; round++)
            {
                for (var j = degree; j >= round; j--)
                {
                    var share = (parameter - knots[span - degree + j]) / (knots[span + 1 + j - round] - knots[span - degree + j]);
                    (point[j], weight[j]) = (point[j - 1] * (1 - share) + point[j] * share, double.Lerp(weight[j - 1], weight[j], share));
                }
            }

            return point[degree] / weight[degree] is { IsFinite: true } found ? found : throw curve.Fault("ifc.badSize");
        }
    }
}
