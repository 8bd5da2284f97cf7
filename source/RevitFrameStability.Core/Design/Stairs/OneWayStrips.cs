using RevitFrameStability.Core.Actions.Gravity;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Foundations.Layout;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Design.Stairs;

/// <summary>The stretch of a strip that lies in one flight or slab.</summary>
/// <param name="Along">In plan, from the start of the strip.</param>
/// <param name="Cosine">Of its slope along the strip.</param>
/// <param name="Volume">Of concrete, for each m² of plan.</param>
internal sealed record StripPart(BuildingElement Element, Interval Along, double Thickness, double Cosine, double Volume, Imposed Loads);

/// <summary>A metre's width between two supports, or beyond one at its start.</summary>
/// <param name="Span">In plan.</param>
/// <param name="Top">Its highest elevation.</param>
internal sealed record OneWayStrip(double Span, bool IsCantilever, double Top, IReadOnlyList<StripPart> Parts)
{
    /// <summary>Nothing was found under one of its ends.</summary>
    public bool SupportIsAssumed { get; init; }
}

/// <summary>Finds how flights and landings span, and the sloping slabs that touch no structure.</summary>
internal sealed class OneWayStrips
{
    /// <summary>A support this near to an edge carries that edge.</summary>
    private const double EdgeReach = 0.4;

    private static readonly double[] ScanLines = [0.2, 0.5, 0.8];

    private readonly AnalyticalModel _model;
    private readonly List<(BuildingElement Element, Imposed Loads)> _loaded;
    private readonly SpaceIndex<(Segment2 Line, Interval Heights)> _supports;

    public OneWayStrips(AnalyticalModel model, GravityLoads gravity)
    {
        _model = model;
        _loaded =
        [
            .. gravity
                .UnbracingLoads.Where(one => WhyNot(model, one.Element) is null && model.RampOf(one.Element) is null)
                .Select(one => (one.Element, gravity.EvenLoadsOn(one.Element, one.Loads))),
        ];
        var physical = model.Physical;
        var lines = physical
            .Beams.Select(placed => (placed.Beam.Line(), placed.Beam.Heights()))
            .Concat(physical.Walls.Select(wall => (wall.Line(), wall.Heights())))
            .Concat(
                physical.Slabs.SelectMany(
                    slab => slab.Region.Rings().SelectMany(Segment2.Around),
                    (slab, edge) => (edge, slab.Slab.Heights())
                )
            );
        _supports = new(_loaded.Count == 0 ? [] : lines.Where(line => line.Item1.Length > Tolerances.Snap), line =>
            Box.Around([line.Line.Start, line.Line.End], line.Heights)
        );
        var flights = _loaded
            .Where(one => one.Element is StairFlight)
            .SelectMany(one => OfFlight((StairFlight)one.Element, one.Loads))
            .ToList();
        var spanned = flights.SelectMany(strip => strip.Parts).Select(part => part.Element).ToHashSet(ReferenceEqualityComparer.Instance);
        All =
        [
            .. flights,
            .. _loaded
                .Where(one => one.Element is Slab && !spanned.Contains(one.Element))
                .SelectMany(one => OfSlab((Slab)one.Element, one.Loads)),
        ];
    }

    public IReadOnlyList<OneWayStrip> All { get; }

    /// <summary>The code of the reason that a flight or slab is no strip of concrete, or null.</summary>
    public static string? WhyNot(AnalyticalModel model, BuildingElement element) =>
        element is StairFlight { LooseSteps: true } ? "stepsAreLoose"
        : model.Materials.IsCast(element) ? null
        : "stripNotConcrete";

    private static StripPart PartOf(Slab slab, Imposed loads, Segment2 line, Interval along) =>
        new(slab, along, slab.Thickness, 1 / double.Hypot(1, (slab.Slope ?? default).Dot(line.Direction)), slab.VerticalThickness(), loads);

    /// <summary>The stretch of a line, prolonged both ways, that lies over a slab.</summary>
    private static Interval Chord(Slab slab, Segment2 line)
    {
        var reach = Interval.Spanning(slab.Outline.Select(line.PositionOf));
        var part = slab.Footprint().ClippedTo(Polygons.Of(new Segment2(line.At(reach.From - 1), line.At(reach.To + 1)).Strip(1e-4)));
        return Interval.Spanning(part.Corners().Select(line.PositionOf));
    }

    private static OneWayStrip Cut(IEnumerable<StripPart> parts, Interval span, double top, bool isCantilever = false) =>
        new(
            span.Length,
            isCantilever,
            top,
            [
                .. parts
                    .Select(part =>
                        part with
                        {
                            Along = new Interval(part.Along.From - span.From, part.Along.To - span.From).Overlap(new(0, span.Length)),
                        }
                    )
                    .Where(part => part.Along.Length > Tolerances.ShortestBar),
            ]
        );

    /// <summary>It runs on through a landing at either end, unless a beam or wall lies under the joint.</summary>
    private IEnumerable<OneWayStrip> OfFlight(StairFlight flight, Imposed loads)
    {
        var (line, rise) = (new Segment2(flight.Start.Plan(), flight.End.Plan()), flight.End.Z - flight.Start.Z);
        double HeightAt(double x) => flight.Start.Z + rise * Math.Clamp(x / line.Length, 0, 1);
        List<StripPart> parts =
        [
            new(
                flight,
                new(0, line.Length),
                flight.Thickness,
                line.Length / double.Hypot(line.Length, rise),
                flight.GrossVolume() / (flight.Width * line.Length),
                loads
            ),
        ];
        foreach (
            var (x, beyond) in new[] { (0, new Interval(double.MinValue, 0)), (line.Length, new Interval(line.Length, double.MaxValue)) }
        )
        {
            var (landing, own) = _loaded.Find(one =>
                one.Element is Slab { Use: SlabUse.Landing } slab
                && Math.Abs(slab.Top - HeightAt(x)) <= Tolerances.Step
                && slab.Footprint().IsWithinDistance(line.At(x).AsGeometry(), EdgeReach)
            );
            if (landing is Slab found && Chord(found, line).Overlap(beyond) is { Length: > EdgeReach } chord)
                parts.Add(PartOf(found, own, line, new(Math.Min(chord.From, x), Math.Max(chord.To, x))));
        }

        var whole = new Interval(parts.Min(part => part.Along.From), parts.Max(part => part.Along.To));
        var held = Crossings(line, whole, HeightAt);
        bool IsHeld(double end) =>
            held.Exists(x => Math.Abs(x - end) <= EdgeReach) || HeightAt(end) <= _model.GroundElevation + Tolerances.Step;
        List<double> cuts = [whole.From, .. held.Where(x => x > whole.From + EdgeReach && x < whole.To - EdgeReach), whole.To];
        return cuts.Zip(cuts.Skip(1), (from, to) =>
                Cut(parts, new(from, to), Math.Max(flight.Start.Z, flight.End.Z)) with
                {
                    SupportIsAssumed = !IsHeld(from) || !IsHeld(to),
                }
            )
            .Where(strip => strip.Parts.Any(part => part.Element is StairFlight));
    }

    /// <summary>Along whichever of its two directions bends it less. With no support found, it spans its whole length.</summary>
    private List<OneWayStrip> OfSlab(Slab slab, Imposed loads)
    {
        var ((axis, width), top) = (Plans.AxisOf(slab.Footprint()), slab.Heights().To);
        List<OneWayStrip>? Spanning(IEnumerable<Segment2> lines)
        {
            var strips = new List<OneWayStrip>();
            foreach (var (line, chord) in lines.Select(line => (line, Chord(slab, line))).Where(one => one.Item2.Length > 0))
            {
                var (held, part) = (
                    Crossings(line, chord, x => slab.TopAt(line.At(x))),
                    PartOf(slab, loads, line, new(chord.From - EdgeReach, chord.To + EdgeReach))
                );
                if (held.Count == 0)
                    return null;
                strips.AddRange(held.Zip(held.Skip(1), (from, to) => Cut([part], new(from, to), top)));
                strips.AddRange(
                    new Interval[] { new(chord.From, held[0]), new(held[^1], chord.To) }
                        .Where(end => end.Length > EdgeReach)
                        .Select(end => Cut([part], end, top, isCantilever: true))
                );
            }

            return strips.Count > 0 ? strips : null;
        }

        var left = axis.Direction.Left;
        List<OneWayStrip>?[] ways =
        [
            Spanning(
                ScanLines
                    .Select(share => left * ((share - 0.5) * width))
                    .Select(offset => new Segment2(axis.Start + offset, axis.End + offset))
            ),
            Spanning(ScanLines.Select(share => axis.At(share * axis.Length)).Select(point => new Segment2(point, point + left))),
        ];
        return ways.OfType<List<OneWayStrip>>().MinBy(strips => strips.Max(strip => strip.IsCantilever ? 2 * strip.Span : strip.Span))
            ?? [Cut([PartOf(slab, loads, axis, new(0, axis.Length))], new(0, axis.Length), top) with { SupportIsAssumed = true }];
    }

    /// <summary>Where a line passes over beams, walls and the edges of floors that reach up to it, in rising order.</summary>
    private List<double> Crossings(Segment2 line, Interval stretch, Func<double, double> heightAt)
    {
        var found = _supports
            .Near(
                Box.Around([line.At(stretch.From), line.At(stretch.To)], Interval.Between(heightAt(stretch.From), heightAt(stretch.To))),
                Tolerances.EndOverlap
            )
            .Where(support => support.Line.SineTo(line) > 0.5)
            .Select(support => (At: line.Crossing(support.Line), support))
            .Where(hit =>
                stretch.DistanceTo(hit.At.Here) <= EdgeReach
                && new Interval(0, hit.support.Line.Length).DistanceTo(hit.At.There) <= Tolerances.ShortestBar
                && hit.support.Heights.DistanceTo(heightAt(hit.At.Here)) <= Tolerances.Step
            )
            .Select(hit => hit.At.Here)
            .Order()
            .ToList();
        return [.. found.Where((x, i) => i == 0 || x - found[i - 1] > EdgeReach)];
    }
}
