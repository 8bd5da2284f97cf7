using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Mesh.Floors;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>Finds what carries a load at a point.</summary>
internal sealed class Carriers
{
    /// <summary>Short enough for a stepped load to give the moments of the triangular one within 1 %.</summary>
    private const double StretchLength = 0.6;

    private const int FewestStretches = 4;

    /// <summary>A load this near a floor's edge, or this far above or below a beam, is on it.</summary>
    private const double Reach = 0.6;

    private readonly AnalyticalModel _model;
    private readonly Lazy<SpaceIndex<Carrier>> _all;

    public Carriers(AnalyticalModel model)
    {
        _model = model;
        var beams = Enumerable
            .Range(0, model.Bars.Count)
            .Where(bar => model.Bars[bar].Role is BarRole.Beam or BarRole.Arm or BarRole.Lintel)
            .ToList();
        var uprights = model
            .Bars.Where(bar => bar.Role is BarRole.Column or BarRole.Pier)
            .SelectMany(bar => new[] { bar.Start, bar.End })
            .Concat(model.Shells.Where(shell => shell.Element is Wall).SelectMany(shell => shell.Nodes))
            .Distinct();
        _all = new(() =>
            new(beams.SelectMany(Along).Concat(uprights.Select(AtNode)), carrier => Box.At(carrier.Position.Plan(), carrier.Position.Z))
        );
    }

    /// <summary>What a load that stands at a point comes down on: a beam under it, or else a floor. Null where it is the ground.</summary>
    public (Carrier? Carrier, Floor? Floor)? Under(Vector3 point)
    {
        var near = _all.Value.Near(Box.At(point.Plan(), point.Z), Reach).ToList();
        var beam = near.Where(carrier => carrier.Stretch is not null && IsOver(point, _model.Bars[carrier.Index]))
            .MinBy(carrier => (carrier.Position - point).Length);
        if (beam is not null)
            return (beam, null);
        var floor = _model
            .Floors.Where(floor => floor.Slabs.Count > 0 && floor.Elevation <= point.Z + Reach)
            .Select(floor => (Floor: floor, Distance: floor.Outline.Distance(point.Plan().AsGeometry())))
            .Where(found => found.Distance <= Reach)
            .OrderByDescending(found => found.Floor.Elevation)
            .ThenBy(found => found.Distance)
            .FirstOrDefault()
            .Floor;
        if (floor is not null && (point.Z - floor.Elevation <= Reach || near.Count == 0))
            return (null, floor);
        return IsOnGround(point) || near.Count == 0 ? null : (near.MinBy(carrier => (carrier.Position - point).Length)!, null);
    }

    /// <summary>What a spanning element that is not modelled hangs its load on: the nearest structure. Null where the ground is nearer.</summary>
    public Carrier? Nearest(Vector3 point)
    {
        var toGround = IsOnGround(point) ? Reach : double.MaxValue;
        var onFloors = _model
            .Floors.Where(floor => floor.Cells.Count > 0 && Math.Abs(floor.Elevation - point.Z) <= 4 * Reach)
            .SelectMany(floor => floor.Cells.SelectMany(cell => cell.Nodes).Distinct().Select(AtNode));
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
}
