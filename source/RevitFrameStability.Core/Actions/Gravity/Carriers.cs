using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Floors;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>A place where the model can take a load: a node, or a short stretch of a bar.</summary>
/// <param name="Index">Of the node, or of the bar where there is a stretch.</param>
/// <param name="Stretch">In metres from the bar's start node.</param>
internal sealed record Carrier(Vector3 Position, int Index, Interval? Stretch = null);

/// <summary>Finds what carries a load at a point.</summary>
internal sealed class Carriers
{
    /// <summary>Short enough for a stepped load to give the moments of the triangular one within 1 %.</summary>
    private const double StretchLength = 0.6;

    private const int FewestStretches = 4;

    /// <summary>A load this near a floor's edge, or this far above or below a beam, is on it.</summary>
    private const double Reach = 0.6;

    private readonly AnalyticalModel _model;
    private readonly Dictionary<Floor, List<Carrier>> _ofFloor;
    private readonly Lazy<SpaceIndex<Carrier>> _all;

    public Carriers(AnalyticalModel model)
    {
        _model = model;
        var beams = Enumerable
            .Range(0, model.Bars.Count)
            .Where(bar => model.Bars[bar].Role is BarRole.Beam or BarRole.Arm or BarRole.Lintel)
            .ToList();
        var beamsAt = beams
            .SelectMany(bar => new[] { model.Bars[bar].Start, model.Bars[bar].End }.Select(node => (Node: model.Masters[node], Bar: bar)))
            .ToLookup(end => end.Node, end => end.Bar);
        var slaves = model.Links.ToLookup(link => link.Master, link => link.Slave);
        _ofFloor = model.Floors.ToDictionary(
            floor => floor,
            floor =>
                floor.Cells.Count > 0
                    ? [.. floor.Cells.SelectMany(cell => cell.Nodes).Distinct().Select(AtNode)]
                    : UnderRigidFloor(floor, beamsAt, slaves)
        );
        var uprights = model
            .Bars.Where(bar => bar.Role is BarRole.Column or BarRole.Pier)
            .SelectMany(bar => new[] { bar.Start, bar.End })
            .Concat(model.Shells.Where(shell => shell.Element is Wall).SelectMany(shell => shell.Nodes))
            .Distinct();
        _all = new(() =>
            new(beams.SelectMany(Along).Concat(uprights.Select(AtNode)), carrier => Box.At(carrier.Position.Plan(), carrier.Position.Z))
        );
    }

    public IReadOnlyList<Carrier> Of(Floor floor) => _ofFloor[floor];

    /// <summary>What a load that stands at a point comes down on: a beam under it, or else a floor. Null where it is the ground.</summary>
    public (Carrier Carrier, Floor? Floor)? Under(Vector3 point)
    {
        var near = _all.Value.Near(Box.At(point.Plan(), point.Z), Reach).ToList();
        var beam = near.Where(carrier => carrier.Stretch is not null && IsOver(point, _model.Bars[carrier.Index]))
            .MinBy(carrier => (carrier.Position - point).Length);
        if (beam is not null)
            return (beam, null);
        var floor = _model
            .Floors.Where(floor => floor.Slabs.Count > 0 && floor.Elevation <= point.Z + Reach && _ofFloor[floor].Count > 0)
            .Select(floor => (Floor: floor, Distance: floor.Outline.Distance(point.Plan().AsGeometry())))
            .Where(found => found.Distance <= Reach)
            .OrderByDescending(found => found.Floor.Elevation)
            .ThenBy(found => found.Distance)
            .FirstOrDefault()
            .Floor;
        if (floor is not null && (point.Z - floor.Elevation <= Reach || near.Count == 0))
            return (_ofFloor[floor].MinBy(carrier => carrier.Position.Plan().DistanceTo(point.Plan()))!, floor);
        return IsOnGround(point) || near.Count == 0 ? null : (near.MinBy(carrier => (carrier.Position - point).Length)!, null);
    }

    /// <summary>What a spanning element that is not modelled hangs its load on: the nearest structure. Null where the ground is nearer.</summary>
    public Carrier? Nearest(Vector3 point)
    {
        var toGround = IsOnGround(point) ? Reach : double.MaxValue;
        var onFloors = _model
            .Floors.Where(floor => floor.Cells.Count > 0 && Math.Abs(floor.Elevation - point.Z) <= 4 * Reach)
            .SelectMany(Of);
        for (var reach = Reach; reach < 100 * Reach; reach *= 3)
        {
            var nearest = _all
                .Value.Near(Box.At(point.Plan(), point.Z), reach)
                .Concat(onFloors)
                .MinBy(carrier => (carrier.Position - point).Length);
            if (nearest is not null && (nearest.Position - point).Length is var distance && distance <= reach)
                return distance <= toGround ? nearest : null;
        }

        return null;
    }

    public bool IsOnGround(Vector3 point) => point.Z <= _model.GroundElevation + Reach;

    private bool IsOver(Vector3 point, AnalyticalBar bar) =>
        new Segment2(_model.Nodes[bar.Start].Plan(), _model.Nodes[bar.End].Plan()).DistanceTo(point.Plan())
        <= bar.Section.Width / 2 + Tolerances.ShortestBar;

    private Carrier AtNode(int node) => new(_model.Nodes[node], node);

    private IEnumerable<Carrier> Along(int bar)
    {
        var (start, length) = (_model.Nodes[_model.Bars[bar].Start], _model.LengthOf(_model.Bars[bar]));
        var direction = (_model.Nodes[_model.Bars[bar].End] - start) / length;
        return new Interval(0, length)
            .Divide(StretchLength, length > 2 * StretchLength ? FewestStretches : 1)
            .Select(stretch => new Carrier(start + direction * stretch.Middle, bar, stretch));
    }

    /// <summary>The beams in a floor, and the columns and wall nodes that no beam covers.</summary>
    private List<Carrier> UnderRigidFloor(Floor floor, ILookup<int, int> beamsAt, ILookup<int, int> slaves)
    {
        bool InPlane(int node) => Math.Abs(_model.Nodes[node].Z - floor.Elevation) <= Tolerances.Step;
        var inFloor = floor.Nodes.ToHashSet();
        bool Holds(AnalyticalBar bar) =>
            InPlane(bar.Start)
            && InPlane(bar.End)
            && (
                (inFloor.Contains(_model.Masters[bar.Start]) && inFloor.Contains(_model.Masters[bar.End]))
                || floor.Outline.IsWithinDistance(
                    ((_model.Nodes[bar.Start] + _model.Nodes[bar.End]) / 2).Plan().AsGeometry(),
                    bar.Section.Width
                )
            );
        var beams = floor.Nodes.SelectMany(node => beamsAt[node]).Distinct().Where(bar => Holds(_model.Bars[bar])).Order().ToList();
        var covered = beams.SelectMany(bar => new[] { _model.Bars[bar].Start, _model.Bars[bar].End }).ToHashSet();
        IEnumerable<int> Bare(int master)
        {
            var body = slaves[master].Prepend(master).Where(InPlane).ToList();
            return body.Where(node => !body.Any(end => covered.Contains(end) && (_model.Nodes[end] - _model.Nodes[node]).Length <= Reach));
        }

        return [.. beams.SelectMany(Along), .. floor.Nodes.SelectMany(Bare).Select(AtNode)];
    }
}
