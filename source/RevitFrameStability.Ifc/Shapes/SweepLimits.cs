using RevitFrameStability.Ifc.Parsing;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.Shapes;

/// <summary>The part of a directrix between the start and end parameters of a sweep, as ISO 10303-42 numbers each kind of curve.</summary>
internal sealed class SweepLimits(ShapeContext context)
{
    private readonly CurveReader _curves = new(context);

    public IReadOnlyList<Vector3> Between(StepEntity curve, StepValue start, StepValue end)
    {
        if (start.IsUnset && end.IsUnset)
            return _curves.Read(curve);
        var (from, isLength) = (start.OptionalNumber ?? 0, IsLength(start) || IsLength(end));
        if (curve.Type == "IFCLINE")
        {
            var scale = isLength ? 1 / curve[1].Entity[1].Number : 1;
            return [CurveReader.OnLine(curve, from * scale), CurveReader.OnLine(curve, end.Number * scale)];
        }

        if (curve.Type is "IFCCIRCLE" or "IFCELLIPSE" && !isLength)
            return _curves.ConicBetween(curve, context.Radians(from), context.Radians(end.OptionalNumber ?? 0), forwards: true);

        var path = _curves.Read(curve);
        var spans = isLength ? [new(path, Polyline.Length(path))] : Spans(curve, 0);
        var to = end.OptionalNumber ?? spans.Sum(span => span.Range);
        return spans.Count == 0 || MeansAll(curve, spans, from, to) ? path : Part(spans, from, to);
    }

    /// <summary>IFC4X3 lets a limit be a distance along the curve.</summary>
    private static bool IsLength(StepValue limit) => limit.TypeName?.EndsWith("LENGTHMEASURE", StringComparison.Ordinal) == true;

    /// <summary>Exporters write 0 and 1, or the trims over again, for the whole of a curve that is trimmed or composite.</summary>
    private static bool MeansAll(StepEntity curve, List<Span> spans, double from, double to)
    {
        var isNominal = from == 0 && to == 1 && curve.Type != "IFCPOLYLINE";
        return isNominal || to - from >= 0.995 * spans.Sum(span => span.Range);
    }

    private static List<Vector3> Part(List<Span> spans, double from, double to)
    {
        var (points, reached) = (new List<Vector3>(), 0.0);
        foreach (var span in spans)
        {
            var length = Polyline.Length(span.Points);
            foreach (var (a, b) in Polyline.Segments(span.Points).Where(chord => chord.From != chord.To))
            {
                var range = span.Range * (b - a).Length / length;
                var (first, last) = (Math.Max((from - reached) / range, 0), Math.Min((to - reached) / range, 1));
                if (first < last)
                    points.AddRange([a + (b - a) * first, a + (b - a) * last]);
                reached += range;
            }
        }

        return points;
    }

    /// <summary>None where the curve's parameter is not followed here, so that all of it is swept.</summary>
    private List<Span> Spans(StepEntity curve, int depth)
    {
        context.Enter(curve, depth);
        switch (curve.Type)
        {
            case "IFCPOLYLINE":
            case "IFCINDEXEDPOLYCURVE" when curve[1].Items.All(segment => segment.TypeName == "IFCLINEINDEX"):
                var steps = Polyline.Segments(_curves.Read(curve)).Where(step => step.From != step.To);
                return [.. steps.Select(step => new Span([step.From, step.To], 1))];
            case "IFCTRIMMEDCURVE" when curve[0].Entity is { Type: "IFCLINE" or "IFCCIRCLE" } basis:
                var points = _curves.Read(curve);
                var perUnit = basis.Type == "IFCLINE" ? basis[1].Entity[1].Number : basis[1].Number * (context.Model.Units.Angle ?? 1);
                return [new(points, Polyline.Length(points) / perUnit)];
            case "IFCCOMPOSITECURVE":
                var segments = curve[0].Entities.Select(segment => SpansOfSegment(segment, depth)).ToList();
                return segments.Exists(spans => spans.Count == 0) ? [] : [.. segments.SelectMany(spans => spans)];
            default:
                return [];
        }
    }

    private List<Span> SpansOfSegment(StepEntity segment, int depth)
    {
        var spans = Spans(segment[2].Entity, depth + 1);
        if (segment[1].Flag == false)
            spans = [.. Enumerable.Reverse(spans).Select(span => span with { Points = Polyline.Reversed(span.Points) })];
        var isReparametrised = segment[3].AsNumber is not null;
        var scale = isReparametrised ? segment[3].Number / spans.Sum(span => span.Range) : 1;
        return spans.ConvertAll(span => span with { Range = span.Range * scale });
    }

    /// <summary>Points along which the parameter grows evenly, by so much in all.</summary>
    private sealed record Span(IReadOnlyList<Vector3> Points, double Range);
}
