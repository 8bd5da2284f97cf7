using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Lines;
using RevitFrameStability.Core.Mesh.Plates;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Mesh.Floors;

/// <summary>Makes a deck of each meshed plate once the frame has its bars, and adds the elements that the deck gives the building.</summary>
internal sealed class DeckWriter
{
    private readonly Joints _joints;
    private readonly List<AnalyticalBar> _bars;
    private readonly List<AnalyticalShell> _shells;
    private readonly HashSet<int> _grounded;
    private readonly ILookup<int, (int Bar, bool AtStart)> _ends;

    public DeckWriter(Joints joints, List<AnalyticalBar> bars, List<AnalyticalShell> shells, IEnumerable<AnalyticalSupport> supports)
    {
        (_joints, _bars, _shells) = (joints, bars, shells);
        _grounded = [.. supports.Select(support => support.Node)];
        _ends = Enumerable
            .Range(0, bars.Count)
            .Where(bar => bars[bar].Role is BarRole.Beam or BarRole.Column)
            .SelectMany(bar => new[] { (Bar: bar, AtStart: true), (Bar: bar, AtStart: false) })
            .ToLookup(end => joints.Master(end.AtStart ? bars[end.Bar].Start : bars[end.Bar].End));
    }

    /// <returns>Null where the plate has no cell.</returns>
    public Deck? Write(MeshedPlate meshed)
    {
        if (meshed.Mesh.Cells.Count == 0)
            return null;
        var (layout, isAlone) = (meshed.Layout, meshed.Model == SlabModel.Diaphragm);
        var columns = layout.Columns.Select(ColumnOf).OfType<SupportColumn>().ToList();
        var supports = new FloorSupports(layout.Slabs, layout.Lines.Where(line => line.Carries).Select(line => LineOf(line, layout.Plate)), columns);
        foreach (var (start, end, torque) in layout.Lines.SelectMany(line => SlabTorques.Of(line, supports, _joints)))
        {
            if (BeamBetween(start, end) is { } bar)
                _bars[bar] = _bars[bar] with { SlabTorque = torque };
        }

        return new()
        {
            Slabs = layout.Plate.Slabs,
            Elevation = layout.Plate.ElevationAt(layout.Plate.Region.Centre()),
            Region = layout.Plate.Region,
            Mesh = meshed.Mesh,
            SlabOfCell = meshed.SlabOfCell,
            Supports = supports,
            PointsOnOthers = meshed.PointsOnOthers,
            Elements = isAlone ? null : AddElements(meshed, columns),
            Anchors = isAlone ? [.. meshed.Mesh.Points.Select((_, point) => AnchorOf(meshed, point))] : [],
            WallJoints = isAlone ? [.. layout.Lines.SelectMany(WallJointsOf)] : [],
        };
    }

    private static SupportLine LineOf(PlateLine line, Plate plate)
    {
        var axis = line.Plan.Axis;
        var isUnder = line.Wall is null || line.Wall.Base < plate.ElevationAt(axis.Middle) - Tolerances.Step;
        return new(axis, line.Plan.Width, line.Wall is not null, isUnder);
    }

    private static IEnumerable<WallJoint> WallJointsOf(PlateLine line)
    {
        var joints = line.Plan.Joints;
        double Tributary(int i) => joints[Math.Max(i - 1, 0)].DistanceTo(joints[Math.Min(i + 1, joints.Count - 1)]) / 2;
        return line.Wall is { } wall ? line.Nodes.Select((node, i) => new WallJoint(node, wall, Tributary(i))) : [];
    }

    private IEnumerable<(int Bar, bool AtStart)> EndsAt(int node, BarRole role) =>
        _ends[_joints.Master(node)].Where(end => _bars[end.Bar].Role == role);

    private int? BeamBetween(int start, int end) =>
        EndsAt(start, BarRole.Beam).Where(other => other.AtStart && _bars[other.Bar].End == end).Min(other => (int?)other.Bar);

    private SupportColumn? ColumnOf(PlateColumn column, int head)
    {
        var centre = _joints[column.Node].Plan();
        var lifts = EndsAt(column.Node, BarRole.Column)
            .OrderBy(end => end.AtStart)
            .ThenBy(end => _joints[_bars[end.Bar].End].Plan().DistanceTo(centre))
            .ToList();
        if (lifts is not [var (lift, standsOnIt), ..])
            return null;
        var joint = _joints.Master(column.Node);
        return new(centre, joint, _bars[lift], standsOnIt ? null : lift, column.IsBare && !_grounded.Contains(joint))
        {
            Head = head,
            Outline = column.Plan.Outline,
        };
    }

    private PlateElements AddElements(MeshedPlate meshed, List<SupportColumn> columns)
    {
        var beamEnds = columns
            .Where(column => column.IsBare)
            .DistinctBy(column => column.Node)
            .SelectMany(column => EndsAt(column.Node, BarRole.Beam), (column, end) => (column.Node, end))
            .ToLookup(item => item.Node, item => item.end);
        if (meshed.Model == SlabModel.Grillage)
            return new(meshed.Mesh, meshed.Nodes, null, Grillage.AddTo(_bars, meshed, _joints)) { BeamEnds = beamEnds };
        var first = _shells.Count;
        foreach (var (cell, index) in meshed.Mesh.Cells.Zip(meshed.SlabOfCell))
        {
            var slab = meshed.Plate.Slabs[index].Slab;
            _shells.Add(new(Array.ConvertAll(cell, point => meshed.Nodes[point]), slab, slab.Thickness));
        }

        return new(meshed.Mesh, meshed.Nodes, first, []) { BeamEnds = beamEnds };
    }

    private Anchor? AnchorOf(MeshedPlate meshed, int point)
    {
        var hold = meshed.Mesh.Holds[point];
        if (hold.Kind != HoldKind.Beam)
            return hold.Kind == HoldKind.None ? null : new(_joints.Node(meshed.UprightNodeAt(point)));
        var beam = meshed.Layout.Lines[hold.Index].Beam!;
        var position = beam.Plan.PositionOf(meshed.Mesh.Points[point]);
        var stations = beam.Stations.ToList();
        var nearest = stations.MinBy(station => Math.Abs(station.Position - position));
        var next = stations.FindIndex(station => station.Position > position);
        if (next <= 0 || Math.Abs(nearest.Position - position) < Tolerances.ShortestBar)
            return new(nearest.Node);
        var (start, end) = (stations[next - 1], stations[next]);
        var bar = BeamBetween(start.Node, end.Node);
        var share = (position - start.Position) / (end.Position - start.Position);
        return bar is null ? new(nearest.Node) : new(start.Node, bar, share * (_joints[end.Node] - _joints[start.Node]).Length);
    }
}
