using System.Collections.Concurrent;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Members;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Actions.Patterns;

/// <summary>The zones that each point of a floor lies in. They follow from its supports, and never from how it was drawn.</summary>
internal sealed class FloorZones
{
    /// <summary>A point is sampled on a small circle, so that a load on a border is shared by both sides.</summary>
    private static readonly Point2[] Samples = [.. Enumerable.Range(0, 8).Select(i => new Point2(0.01, 0).Turned((i + 0.5) * Math.PI / 4))];

    private readonly FieldGrid _bays;
    private readonly FieldGrid _panels;
    private readonly ConcurrentDictionary<Point2, (Zone Zone, double Share)[]> _known = [];

    private FloorZones(Fields bays, Fields panels, FloorZones? below)
    {
        _bays = new(bays, below?._bays);
        _panels = panels == bays ? _bays : new(panels, below?._panels);
    }

    /// <summary>Of each floor that stands on something. Like floors share theirs.</summary>
    public static Dictionary<Floor, FloorZones> Of(FrameMembers members, Workers workers)
    {
        var alike = members
            .Graph.Model.Floors.Zip(SupportPlan.Of(members), (floor, plan) => (Floor: floor, Plan: plan))
            .Where(one => one.Plan.Points.Count > 0)
            .GroupBy(one => one.Plan.Likeness(), (_, floors) => floors.ToList())
            .ToList();
        var zones = new Dictionary<Floor, FloorZones>();
        foreach (var (floors, (bays, panels)) in alike.Zip(workers.Map(alike.Count, index => FieldsOf(alike[index][0].Plan))))
        {
            var own = new FloorZones(bays, panels, floors[0].Floor.Below is { } below ? zones.GetValueOrDefault(below) : null);
            floors.ForEach(one => zones[one.Floor] = own);
        }

        return zones;
    }

    /// <summary>The shares of each division add up to 1.</summary>
    public (Zone Zone, double Share)[] At(Point2 point) => _known.GetOrAdd(point, Find);

    private static (Fields Bays, Fields Panels) FieldsOf(SupportPlan plan)
    {
        var columnLines = new ColumnLines(plan).Find();
        var bays = new Fields(plan.Points, [.. plan.Main, .. columnLines]);

        // Between two supports that both have beams, the slab spans to those beams, and the column line bounds no panel.
        var beams = new SpaceIndex<Segment2>(plan.Main.Concat(plan.Secondary), ColumnLines.BoxOf);
        bool IsBare(Point2 end) => beams.Near(Box.At(end, 0), Tolerances.Snap).Count(beam => beam.DistanceTo(end) <= Tolerances.Snap) < 2;
        var inSlab = columnLines.FindAll(line => IsBare(line.Start) || IsBare(line.End));
        if (plan.Secondary.Count == 0 && inSlab.Count == columnLines.Count)
            return (bays, bays);
        var panels = new Fields(plan.Points, [.. beams.Items, .. inSlab]);
        return (bays, panels.All.Count == bays.All.Count ? bays : panels);
    }

    private (Zone Zone, double Share)[] Find(Point2 point) =>
        [
            .. Samples
                .SelectMany(offset => ZonesAt(point + offset))
                .GroupBy(zone => zone, (zone, hits) => (zone, (double)hits.Count() / Samples.Length)),
        ];

    private IEnumerable<Zone> ZonesAt(Point2 point)
    {
        if (_bays.Fields.At(point) is not { } bay)
            yield break;
        yield return new(Division.BaysAlongX, _bays.RowsOf(bay).X);
        yield return new(Division.BaysAlongY, _bays.RowsOf(bay).Y);
        if (_panels == _bays)
            yield return new(Division.Chessboard, _bays.ColourOf(bay));
        else if (_panels.Fields.At(point) is { } panel)
        {
            yield return new(Division.Chessboard, _panels.ColourOf(panel));
            yield return new(Division.PanelsAlongX, _panels.RowsOf(panel).X);
            yield return new(Division.PanelsAlongY, _panels.RowsOf(panel).Y);
        }
    }
}
