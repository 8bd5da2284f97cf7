using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Framing;
using RevitFrameStability.Core.Mesh.Lines;
using RevitFrameStability.Core.Mesh.Walls;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Solver;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Mesh.Floors;

/// <summary>A ramp or a sloping roof, on its top face, and the members that touch it.</summary>
internal sealed class SlopingPlate : Plate
{
    private readonly Slab _slab;
    private readonly Skeleton _skeleton;

    public SlopingPlate(Slab slab, Skeleton skeleton)
    {
        (_slab, _skeleton, Region) = (slab, skeleton, slab.Footprint());
        Slabs = [new(slab, Region)];
        Columns = skeleton
            .Columns.Near(slab.Bounds(), Tolerances.ShortestBar)
            .FindAll(column =>
                FootprintOf(column) is var plan
                && Region.IsNear(plan, Tolerances.ShortestBar)
                && Meets(plan.Centre(), column.Column.Heights())
            );
        Beams = skeleton.Beams.Near(slab.Bounds(), Tolerances.ShortestBar).FindAll(Follows);
        Walls = skeleton
            .Walls.Panels.Near(slab.Bounds(), Tolerances.ShortestBar)
            .FindAll(panel => Region.IsNear(panel.Wall.Footprint(), Tolerances.ShortestBar) && NodesOf(panel).Any());
    }

    public override Region Region { get; }

    public override double ElevationAt(Point2 point) => _slab.TopAt(point);

    /// <summary>A joint that is already a step away serves, and spares the column a stub.</summary>
    public override int NodeOf(ColumnLine column)
    {
        var z = CrossingOf(column);
        var nearest = column.Stations.MinBy(station => Math.Abs(station.Position - z));
        return Math.Abs(nearest.Position - z) <= Tolerances.Step ? nearest.Node : column.NodeAt(z);
    }

    public override IEnumerable<List<int>> RunsOf(WallPanel panel) => [[.. NodesOf(panel)]];

    /// <summary>The wall's rows are level, so its nodes follow the slope in steps.</summary>
    private IEnumerable<int> NodesOf(WallPanel panel)
    {
        var grid = _skeleton.Walls.GridOf(panel);
        return from line in grid.LinesIn(panel.Along)
               let point = grid.PointAt(line, 0).Plan()
               let row = grid.RowAt(panel.Wall.Heights().Clamp(ElevationAt(point)))
               where grid.HasNode(line, row) && Meets(point, panel.Wall.Heights()) && Region.IsNear(point, panel.Wall.Thickness)
               select grid.Node(line, row);
    }

    public override Region FootprintOf(ColumnLine column) => column.Column.FootprintAt(CrossingOf(column));

    public bool Touches(Vector3 point) => Meets(point.Plan(), new(point.Z, point.Z)) && Region.IsNear(point.Plan(), Tolerances.Touch);

    private double CrossingOf(ColumnLine column) =>
        ElevationAt(column.Column.PlanAt(column.Column.Heights().Clamp(ElevationAt(column.Column.Line().Middle))));

    private bool Meets(Point2 point, Interval heights) =>
        heights.Touches(new(ElevationAt(point) - _slab.VerticalThickness(), ElevationAt(point)), Tolerances.ShortestBar);

    /// <summary>A beam that only crosses the slope, as a floor's does beside a ramp, is not in it.</summary>
    private bool Follows(BeamLine beam)
    {
        var shared = Region.ClippedTo(beam.Beam.Footprint().Grown(Tolerances.ShortestBar));
        if (shared.IsEmpty)
            return false;
        var stretch = Interval.Spanning(shared.Corners().Select(beam.Plan.PositionOf));
        return new[] { stretch.From, stretch.To }.All(position => Meets(beam.Plan.At(position), beam.HeightsAt(position)));
    }
}
