using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Design.Members.Gathering;

/// <summary>The demand on one stretch of a span. Its stations count from the start of the span.</summary>
internal sealed record BeamPart(Span Span, Stretch Stretch, BeamDemand Demand);

internal sealed class BeamDemands(FrameMembers members, ForceTable forces, DrawnElements drawn)
{
    /// <summary>An end hogs under more than this share of the span's greatest moment.</summary>
    private const double LeastHogging = 0.1;

    /// <summary>The concrete stretches of a span, in order, without their slabs.</summary>
    public List<BeamPart> Of(Span span) => Of(span, span.Stretches);

    public List<BeamPart> Of(Span span, IEnumerable<Stretch> divided)
    {
        var stations = forces.StationsOf(span);
        var stretches = divided
            .Where(stretch => members.Graph.IsConcrete(stretch.Element))
            .Select(stretch => (Stretch: stretch, Stations: Array.FindAll(stations, station => IsIn(stretch, station))))
            .Where(own => own.Stations.Length > 0)
            .ToList();
        if (stretches.Count == 0)
            return [];

        // The span's deflection is judged once, where it curves most: in sagging, or in hogging where it has no other.
        var moments = Array.ConvertAll(forces.QuasiPermanent(stations), at => at.My);
        var sign = span.IsCantilever || moments.All(moment => moment <= 0) ? -1 : 1;
        double Curvature(Station[] own) => forces.QuasiPermanent(own).Max(at => sign * at.My) / forces.ServiceStiffness(own[0].Leg);
        var judged = stretches.Count == 1 ? stretches[0].Stretch : stretches.MaxBy(own => Curvature(own.Stations)).Stretch;
        var hoggingEnds = new[] { moments[0], moments[^1] }.Count(moment => moment < -LeastHogging * moments.Max(Math.Abs));

        return stretches.ConvertAll(item =>
        {
            var (stretch, own) = item;
            var demand = new BeamDemand
            {
                ElementId = stretch.Piece.Id,
                Drawn = [.. stretch.Sources.Select(source => drawn.PartOf(span, source))],
                Storey = members.StoreyOf(stretch),
                FckMpa = members.Graph.FckMpa(stretch.Element),
                Reinforcement = stretch.Piece.Reinforcement,
                Shape = stretch.Legs[0].Bar.Section,
                PlaceBar = DrawnElements.InSection(stretch),
                AlongElement = drawn.Along(span, stretch.Sources[0]),
                Span = span.Length,
                ClearSpan = Math.Max(stations[^1].Along - stations[0].Along, Tolerances.ShortestBar),
                Stations = Array.ConvertAll(own, station => station.Along),
                IsCantilever = span.IsCantilever,
                HoggingEnds = hoggingEnds,
                HasEquilibriumTorsion = members.NeedsTorsion(span),
                UnbracedLength = UnbracedLength(span),
                Combinations = forces.Ultimate(stretch, own),
                Service = span.LiesOnWall ? null : ServiceOf(own, ReferenceEquals(stretch, judged) ? forces.Sag(span, stations) : null),
            };
            return new BeamPart(span, stretch, demand);
        });
    }

    /// <summary>What a stretch asks of each piece that it is drawn in, over that piece's own stations. Deflection is left to the whole.</summary>
    public IEnumerable<BeamDemand> ByPiece(BeamPart part) =>
        part.Stretch.Sources.Zip(
            part.Demand.Drawn,
            (source, piece) =>
            {
                var (whole, indices) = (part.Demand, Enumerable.Range(0, part.Demand.Stations.Count).ToList());
                var nearest = indices.Min(i => source.Along.DistanceTo(whole.Stations[i]));
                var inside = indices.FindAll(i => source.Along.DistanceTo(whole.Stations[i]) <= nearest + Tolerances.Touch);
                var own = inside[0]..(inside[^1] + 1);
                return whole with
                {
                    Whole = whole,
                    ElementId = piece.Id,
                    Drawn = [piece],
                    AlongElement = drawn.Along(part.Span, source),
                    Stations = [.. whole.Stations.Take(own)],
                    Combinations = [.. whole.Combinations.Select(combination => combination with { Stations = combination.Stations[own] })],
                    Service = whole.Service is { } service
                        ? service with
                        {
                            QuasiPermanent = service.QuasiPermanent[own],
                            Frequent = service.Frequent[own],
                            ElasticDeflection = null,
                        }
                        : null,
                };
            }
        );

    private static bool IsIn(Stretch stretch, Station station) =>
        ReferenceEquals(station.Leg.Bar.Element, stretch.Element) && stretch.Along.DistanceTo(station.Along) <= Tolerances.Touch;

    private double UnbracedLength(Span span)
    {
        if (span.LiesOnWall)
            return 0;
        var own = span.Legs.Select(leg => leg.Index).ToHashSet();
        bool IsCrossed(int node) => members.Graph.BarsAt(node, BarRole.Beam).Any(bar => !own.Contains(bar));
        var (longest, free) = (0.0, 0.0);
        foreach (var leg in span.Legs)
        {
            free = HasSlabBeside(span, leg) ? 0 : leg.Along.Length + (IsCrossed(leg.From) ? 0 : free);
            longest = Math.Max(longest, free);
        }

        return span.IsCantilever ? 2 * longest : longest;
    }

    /// <summary>At any height: a slab at the foot of an upstand keeps it from twisting.</summary>
    private bool HasSlabBeside(Span span, Leg leg)
    {
        var (graph, middle) = (members.Graph, ((span.StartOf(leg) + span.EndOf(leg)) / 2).Plan());
        var aside = graph.Away(leg.Index, leg.From).Left * (leg.Bar.Section.Width / 2 + Tolerances.Snap);
        bool Holds(Deck? deck) => (deck?.Supports.SlabAt(middle + aside) ?? deck?.Supports.SlabAt(middle - aside)) is not null;
        var isInARamp = leg.Bar.SlabTorque != SlabTorque.None && graph.Model.Ramps.Any(Holds);
        return isInARamp || Holds((graph.FloorAt(leg.From) ?? graph.FloorAt(leg.To))?.Deck);
    }

    private BeamService ServiceOf(Station[] stations, double? sag) =>
        new()
        {
            QuasiPermanent = forces.QuasiPermanent(stations),
            Frequent = forces.Frequent(stations),
            ElasticDeflection = sag,
            Stiffness = forces.ServiceStiffness(stations[0].Leg),
        };
}
