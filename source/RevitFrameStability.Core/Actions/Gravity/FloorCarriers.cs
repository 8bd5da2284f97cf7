using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>What holds up the slabs of rigid floors.</summary>
internal sealed class FloorCarriers
{
    /// <summary>Short enough for a stepped load to give the moments of the triangular one within 1 %.</summary>
    private const double StretchLength = 0.6;

    private const int FewestStretches = 4;

    /// <summary>A beam that ends this near a column or wall node covers it.</summary>
    private const double Reach = 0.6;

    private readonly AnalyticalModel _model;
    private readonly Dictionary<Floor, List<Carrier>> _ofFloor;

    public FloorCarriers(AnalyticalModel model, IEnumerable<Floor> floors)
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
        _ofFloor = floors.ToDictionary(floor => floor, floor => UnderRigidFloor(floor, beamsAt, slaves));
    }

    public IReadOnlyList<Carrier> Of(Floor floor) => _ofFloor[floor];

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
