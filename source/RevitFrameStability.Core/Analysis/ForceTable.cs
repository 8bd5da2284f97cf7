using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Core.Analysis;

/// <summary>
/// The forces of the members, by member, station and combination. Rows are read when they are asked for, since those of a tower
/// would not fit in memory together. Any number of threads may ask.
/// </summary>
internal sealed class ForceTable(ForceSource source)
{
    private const int Intervals = 8;

    /// <summary>Shear is read this far to each side of a point load.</summary>
    private const double Beside = 0.001;

    /// <summary>Past this many on one bar, the lighter point loads are as good as spread.</summary>
    private const int MostPointLoads = 12;

    private readonly ILookup<int, (double Position, double Force)> _pointLoads = source
        .Analysis.Loads.Cases.Values.SelectMany(loads => loads.BarPointLoads)
        .ToLookup(load => load.Bar, load => (load.Position, load.Force.Length));

    private AnalyticalModel Model => source.Analysis.Model;

    /// <summary>The same members under other forces.</summary>
    public ForceTable Under(IReadOnlyList<IDesignForces> situations) => new(new ForceSource(source.Analysis, situations));

    /// <summary>At the foot, middle and head of the lift, in the axes of the stretch.</summary>
    public CombinationForces[] Ultimate(Lift lift, Stretch stretch)
    {
        var carriesAColumn = source.Analysis.Members.Graph.ColumnFrom(lift.EndJoint, upwards: true) is not null;
        var reading = carriesAColumn ? Reading.LowerLift : Reading.Support;
        return [.. source.Ultimate(lift.Elevation, stretch.Element.Ids, response => lift.Forces(stretch, response), reading)];
    }

    public CombinationForces[] Ultimate(Stretch ofSpan, Station[] stations) =>
        [.. source.Ultimate(ofSpan.Element.Start.Z, ofSpan.Element.Ids, response => stations.Forces(response), Reading.Span)];

    /// <summary>At its foot, middle and head.</summary>
    public CombinationForces[] Ultimate(WallPier pier) =>
        [.. source.Ultimate(pier.Held.Middle, pier.Wall.Ids, response => WithMiddle(pier.Foot, pier.Head, response, loadedInPlane: false))];

    /// <summary>At its ends and middle.</summary>
    public CombinationForces[] Ultimate(WallLintel lintel) =>
        [
            .. source.Ultimate(
                lintel.Start.Origin.Z,
                lintel.Wall.Ids,
                response => WithMiddle(lintel.Start, lintel.End, response, loadedInPlane: true)
            ),
        ];

    /// <summary>At its foot and head.</summary>
    public CombinationForces[] Ultimate(CoreStorey core) =>
        Ultimate(core, response => [core.Foot.Across(Model, response), core.Head.Across(Model, response)]);

    /// <summary>Of a core that is one bar, in that bar's axes.</summary>
    public CombinationForces[] Ultimate(CoreStorey core, int bar) => Ultimate(core, response => response.Bar(bar).AtEndsAndMiddle());

    public MemberForces[] QuasiPermanent(Station[] stations) => stations.Forces(source.QuasiPermanent);

    public MemberForces[] Frequent(Station[] stations) => stations.Forces(source.Frequent);

    /// <summary>The EI with which <see cref="Sag"/> is found.</summary>
    public double ServiceStiffness(Leg leg) => source.Analysis.Service.Structure.Bars[leg.Index].Stiffness.EIy;

    /// <summary>The greatest under quasi-permanent load: from the line between the supports, or the level of a cantilever's root.</summary>
    public double Sag(Span span, Station[] stations)
    {
        double Level(int node) => source.QuasiPermanent.Displacement(span.IsCantilever ? span.Root.Node : node).Translation.Z;
        var (start, end) = (Level(span.Legs[0].From), Level(span.Legs[^1].To));
        var sags = stations
            .GroupBy(station => station.Leg.Index)
            .SelectMany(leg =>
            {
                var bar = source.QuasiPermanent.Bar(leg.Key);
                return leg.Select(station => start + (end - start) * station.Along / span.Length - bar.DeflectionAt(station.OnBar).Z);
            });
        return sags.Append(0).Max();
    }

    /// <summary>
    /// Between the faces of the supports: even steps, both sides of each point load, the ends of each drawn piece, and the point of
    /// no shear under gravity, where the span sags most.
    /// </summary>
    public Station[] StationsOf(Span span) => [.. span.Legs.Where(leg => !IsInsideSupport(leg)).SelectMany(leg => StationsOf(leg, span))];

    /// <summary>A stub between two nodes of one joint has the forces of that joint. A beam that is little else keeps it, to be checked at all.</summary>
    private static bool IsInsideSupport(Leg leg) =>
        leg.Clear.Length < Tolerances.Snap && ((LinearElement)leg.Bar.Element).Length() > 2 * leg.Along.Length + Tolerances.EndOverlap;

    private IEnumerable<Station> StationsOf(Leg leg, Span span)
    {
        var clear = leg.Clear.Length > 0 ? leg.Clear : new(leg.Along.Middle, leg.Along.Middle);
        var steps = clear.Divide(span.LiesOnWall ? span.Length : span.Length / Intervals).Select(step => step.From).Append(clear.To);
        var atLoads = _pointLoads[leg.Index]
            .OrderByDescending(load => load.Force)
            .Select(load => leg.OnMember(load.Position))
            .Distinct()
            .Take(MostPointLoads)
            .SelectMany(along => new[] { along - Beside, along + Beside });
        var positions = steps.Concat(atLoads.Where(along => clear.DistanceTo(along) == 0)).Order().ToList();

        var shears = Array.ConvertAll(QuasiPermanent([.. positions.Select(along => new Station(leg, along))]), at => at.Vz);
        var peaks = Enumerable
            .Range(1, positions.Count - 1)
            .Where(i => shears[i - 1] * shears[i] < 0)
            .Select(i => (Step: new Interval(positions[i - 1], positions[i]), Share: shears[i - 1] / (shears[i - 1] - shears[i])))
            .Where(zero => zero.Share is > 0.05 and < 0.95)
            .Select(zero => zero.Step.From + zero.Share * zero.Step.Length);
        var cuts = span
            .Sources.SelectMany(drawn => new[] { drawn.Along.From, drawn.Along.To })
            .Where(along => clear.DistanceTo(along) == 0);
        return MeshLines.Refined([.. positions.Concat(peaks).Order()], cuts, Beside).Select(along => new Station(leg, along));
    }

    private CombinationForces[] Ultimate(CoreStorey core, Func<StaticResponse, MemberForces[]> read) =>
        [.. source.Ultimate((core.Foot.Origin.Z + core.Head.Origin.Z) / 2, core.Walls.SelectMany(wall => wall.Ids), read)];

    /// <summary>The middle is found from the ends, as if whatever changes the shear between them were spread evenly.</summary>
    private MemberForces[] WithMiddle(SectionCut from, SectionCut to, StaticResponse response, bool loadedInPlane)
    {
        var (a, b, eighth) = (from.Across(Model, response), to.Across(Model, response), (to.Origin - from.Origin).Length / 8);
        var middle = new MemberForces(
            (a.N + b.N) / 2,
            (a.Vy + b.Vy) / 2,
            (a.Vz + b.Vz) / 2,
            (a.T + b.T) / 2,
            (a.My + b.My) / 2 + (loadedInPlane ? eighth * (b.Vz - a.Vz) : 0),
            (a.Mz + b.Mz) / 2 + (loadedInPlane ? 0 : eighth * (b.Vy - a.Vy))
        );
        return [a, middle, b];
    }
}
