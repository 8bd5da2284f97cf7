using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Design.Plates;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Floors;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Design.Members.Gathering;

/// <summary>The demand on the stretch of one element within a run.</summary>
/// <param name="Demand">Its stations count from the start of <paramref name="First"/>.</param>
/// <param name="Run">That it lies in.</param>
/// <param name="First">Its first bar.</param>
/// <param name="Last">Its last bar.</param>
internal sealed record BeamPart(BeamDemand Demand, BeamRun Run, RunBar First, RunBar Last);

internal sealed class BeamDemands(
    FrameGraph graph,
    BeamRuns runs,
    ForceSource forces,
    BarPlacement placement,
    IReadOnlyDictionary<Floor, FloorSupports> floors
)
{
    private const int Intervals = 8;

    private AnalyticalModel Model => graph.Model;

    public IEnumerable<BeamPart> Of(BeamRun run)
    {
        var legs = LegsOf(run);
        var span = legs[^1].Start + legs[^1].Length;
        var stations = legs.Where(leg => !leg.IsInsideSupport).SelectMany(leg => StationsOf(leg, run, span)).ToList();
        if (stations.Count == 0)
            yield break;

        var sags = Sags(run, stations, span);
        var lowest = stations[sags.IndexOf(sags.Max())];
        var clear = stations[^1].Along - stations[0].Along;
        double[] moments = [.. Read([.. stations], forces.QuasiPermanent).Select(at => at.My)];
        var hoggingEnds = new[] { moments[0], moments[^1] }.Count(moment => moment < -0.1 * moments.Max(Math.Abs));
        var hung = run.LiesOnWall ? null : SlabHungOn(run);
        foreach (var part in stations.GroupBy(station => Model.Bars[station.Leg.Bar.Index].Element, ReferenceEqualityComparer.Instance))
        {
            var (beam, own) = ((Beam)part.Key!, part.ToArray());
            if (!graph.IsConcrete(beam))
                continue;

            var (first, last) = (
                legs.First(leg => ReferenceEquals(leg.Source.Element, beam)),
                legs.Last(leg => ReferenceEquals(leg.Source.Element, beam))
            );
            var ultimate = forces.Ultimate(beam.Start.Z, [beam.Id], response => Read(own, response));
            var demand = new BeamDemand
            {
                ElementId = beam.Id,
                Storey = graph.StoreyOf(first.Bar.From),
                FckMpa = graph.FckMpa(beam),
                Reinforcement = beam.Reinforcement,
                Shape = Model.Bars[first.Bar.Index].Section,
                PlaceBar = BarPlacement.InSection(beam),
                AlongElement = placement.Along(beam, Model.Nodes[first.Bar.From], Model.Nodes[first.Bar.To]),
                Span = span,
                ClearSpan = Math.Max(clear, Tolerances.ShortestBar),
                Stations = [.. own.Select(station => station.Along - first.Start)],
                IsCantilever = run.IsCantilever,
                HoggingEnds = hoggingEnds,
                HasEquilibriumTorsion = runs.NeedsTorsion(run) || hung is not null,
                Flange = FlangeOf(beam, first.Bar.From, last.Bar.To),
                Combinations = [.. hung?.Twist(ultimate, [.. own.Select(station => station.Along)], run, forces) ?? ultimate],
                Service = run.LiesOnWall
                    ? null
                    : new()
                    {
                        QuasiPermanent = Read(own, forces.QuasiPermanent),
                        Frequent = Read(own, forces.Frequent),

                        // The span is judged once, on the element where it is lowest.
                        ElasticDeflection = own.Contains(lowest) ? Math.Max(0, sags.Max()) : 0,
                        Stiffness = forces.Analysis.Service.Structure.Bars[first.Bar.Index].Stiffness.EIy,
                    },
            };
            yield return new(demand, run, first.Bar, last.Bar);
        }
    }

    private static MemberForces[] Read(Station[] stations, StaticResponse response)
    {
        var found = new MemberForces[stations.Length];
        for (var i = 0; i < stations.Length;)
        {
            var leg = stations[i].Leg;
            var bar = response.Bar(leg.Bar.Index);
            for (; i < stations.Length && ReferenceEquals(stations[i].Leg, leg); i++)
                found[i] = bar.ForcesAt(Math.Clamp(stations[i].OnBar, 0, bar.Length)).AsMemberForces();
        }

        return found;
    }

    private List<Leg> LegsOf(BeamRun run)
    {
        var legs = new List<Leg>();
        foreach (var item in run.Bars)
        {
            var bar = Model.Bars[item.Index];
            legs.Add(new(item, bar, legs.Count == 0 ? 0 : legs[^1].Start + legs[^1].Length, Model.LengthOf(bar)));
        }

        return legs;
    }

    /// <summary>Even steps between the faces, and the point of no shear under gravity, where the span sags most.</summary>
    private IEnumerable<Station> StationsOf(Leg leg, BeamRun run, double span)
    {
        var (from, to) = leg.Bar.IsReversed ? (leg.Source.EndFace, leg.Source.StartFace) : (leg.Source.StartFace, leg.Source.EndFace);
        var clear = from + to < leg.Length ? new Interval(from, leg.Length - to) : new(leg.Length / 2, leg.Length / 2);
        List<Station> stations =
        [
            .. clear
                .Divide(run.LiesOnWall ? span : span / Intervals)
                .Select(step => step.From)
                .Append(clear.To)
                .Select(position => new Station(leg, position)),
        ];
        var shears = Read([.. stations], forces.QuasiPermanent);
        for (var i = 0; i < stations.Count; i++)
        {
            var share = i > 0 && shears[i - 1].Vz * shears[i].Vz < 0 ? shears[i - 1].Vz / (shears[i - 1].Vz - shears[i].Vz) : 0;
            if (share is > 0.05 and < 0.95)
                yield return new(leg, stations[i - 1].OnLeg + share * (stations[i].OnLeg - stations[i - 1].OnLeg));
            yield return stations[i];
        }
    }

    /// <summary>Downwards from the line between the supports, or from the level of a cantilever's root.</summary>
    private List<double> Sags(BeamRun run, List<Station> stations, double span)
    {
        var (start, end) = (Level(run.IsCantilever ? run.Root.Node : run.Start), Level(run.IsCantilever ? run.Root.Node : run.End));
        return
        [
            .. stations
                .GroupBy(station => station.Leg.Bar.Index)
                .SelectMany(leg =>
                {
                    var bar = forces.QuasiPermanent.Bar(leg.Key);
                    return leg.Select(station =>
                        start + (end - start) * station.Along / span - bar.DeflectionAt(Math.Clamp(station.OnBar, 0, bar.Length)).Z
                    );
                }),
        ];

        double Level(int node) => forces.QuasiPermanent.Displacement(node).Translation.Z;
    }

    private HungSlab? SlabHungOn(BeamRun run) =>
        (graph.FloorAt(run.Start) ?? graph.FloorAt(run.End)) is { } floor && floors.TryGetValue(floor, out var supports)
            ? HungSlab.On(
                supports,
                new(Model.Nodes[run.Start].Plan(), Model.Nodes[run.End].Plan()),
                Model.Bars[run.Bars[0].Index].Section.Width
            )
            : null;

    private SlabFlange? FlangeOf(Beam beam, int from, int to)
    {
        var line = new Segment2(Model.Nodes[from].Plan(), Model.Nodes[to].Plan());
        return
            (graph.FloorAt(from) ?? graph.FloorAt(to)) is { } floor
            && floors.TryGetValue(floor, out var supports)
            && line.Length > Tolerances.Snap
            ? supports.FlangeOf(line, beam.Size().Width, Math.Max(beam.Start.Z, beam.End.Z))
            : null;
    }

    /// <param name="Start">Its distance from the start of the run.</param>
    private sealed record Leg(RunBar Bar, AnalyticalBar Source, double Start, double Length)
    {
        /// <summary>
        /// A stub between two nodes of one joint has the forces of that joint. A beam that is little else keeps it, to be checked at all.
        /// </summary>
        public bool IsInsideSupport =>
            Source.StartFace + Source.EndFace > Length - Tolerances.Snap
            && ((Beam)Source.Element).Length() > 2 * Length + Tolerances.EndOverlap;
    }

    private readonly record struct Station(Leg Leg, double OnLeg)
    {
        public double Along => Leg.Start + OnLeg;

        /// <summary>Along the flexible part of the bar, in its own sense.</summary>
        public double OnBar => (Leg.Bar.IsReversed ? Leg.Length - OnLeg : OnLeg) - Leg.Source.StartRigid;
    }
}
