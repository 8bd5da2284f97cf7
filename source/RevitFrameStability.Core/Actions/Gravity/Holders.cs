using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Distance;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Solver;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>A part of the model that a load can rest on, with the space that it really fills.</summary>
internal abstract class Holder
{
    public abstract Box Bounds { get; }

    /// <summary>Of those that a load is on at once, the lowest rank takes it: that which is nearest to the ground along its path.</summary>
    public abstract int Rank { get; }

    /// <summary>The edges of its plan.</summary>
    public abstract IEnumerable<Segment2> Edges { get; }

    public virtual Interval HeightsAt(Point2 point) => Bounds.Z;

    public abstract bool Covers(Point2 point);

    /// <summary>In plan; 0 over it.</summary>
    public abstract double DistanceTo(Point2 point);

    public double GapTo(Vector3 point) => HeightsAt(point.Plan()).DistanceTo(point.Z);
}

/// <summary>A bar of a column, or of a whole wall or core.</summary>
internal sealed class UprightHolder(AnalyticalModel model, int bar, Func<double, Region> planAt) : Holder
{
    private readonly Interval _heights = Interval.Between(model.Nodes[model.Bars[bar].Start].Z, model.Nodes[model.Bars[bar].End].Z);
    private Region? _plan;

    public int Bar => bar;

    public override Box Bounds => Plan.Bounds(_heights);

    public override int Rank => 0;

    public override IEnumerable<Segment2> Edges => [];

    private Region Plan => _plan ??= planAt(_heights.To);

    public override Interval HeightsAt(Point2 point) => _heights;

    public override bool Covers(Point2 point) => Plan.IsNear(point, Tolerances.Touch);

    public override double DistanceTo(Point2 point) => Plan.GapTo(point.AsGeometry());
}

/// <summary>A beam's bar, or the upper edge of a wall's shell.</summary>
internal sealed class LineHolder : Holder
{
    private readonly Vector3 _start;
    private readonly Vector3 _end;
    private readonly double _halfWidth;
    private readonly Interval _depth;

    /// <param name="depth">What it fills, from the level of its nodes.</param>
    public LineHolder(AnalyticalModel model, (int Start, int End) nodes, int? bar, double width, Interval depth)
    {
        (Nodes, Bar, _halfWidth, _depth) = (nodes, bar, width / 2, depth);
        (_start, _end) = (model.Nodes[nodes.Start], model.Nodes[nodes.End]);
        Line = new(_start.Plan(), _end.Plan());
    }

    public (int Start, int End) Nodes { get; }

    /// <summary>Null for a wall of shells.</summary>
    public int? Bar { get; }

    public Segment2 Line { get; }

    public override Box Bounds =>
        Box.Around(Outline, new(Math.Min(_start.Z, _end.Z) + _depth.From, Math.Max(_start.Z, _end.Z) + _depth.To));

    public override int Rank => Bar is null ? 1 : 2;

    public override IEnumerable<Segment2> Edges => Segment2.Around(Outline);

    private Point2[] Outline => Line.Strip(2 * (_halfWidth + Tolerances.Snap));

    /// <summary>How far along it a point lies, from 0 to 1.</summary>
    public double ShareAt(Point2 point) => Math.Clamp(Line.PositionOf(point) / Line.Length, 0, 1);

    public Vector3 At(double share) => _start + (_end - _start) * share;

    public override Interval HeightsAt(Point2 point)
    {
        var level = At(ShareAt(point)).Z;
        return new(level + _depth.From, level + _depth.To);
    }

    public override bool Covers(Point2 point) =>
        Math.Abs(Line.OffsetOf(point)) <= _halfWidth + Tolerances.Snap
        && new Interval(0, Line.Length).DistanceTo(Line.PositionOf(point)) <= Carriers.Rounding;

    public override double DistanceTo(Point2 point) => Math.Max(0, Line.DistanceTo(point) - _halfWidth);
}

internal sealed class SlabHolder(Floor floor, FloorSlab slab) : Holder
{
    private readonly IndexedPointInAreaLocator _inside = new(slab.Region);
    private IndexedFacetDistance? _edges;

    public Floor Floor => floor;

    public FloorSlab Slab => slab;

    public override Box Bounds { get; } = slab.Region.Bounds(slab.Slab.Heights().With(new(slab.Plane, slab.Plane)));

    public override int Rank => 3;

    public override IEnumerable<Segment2> Edges => slab.Region.Rings().SelectMany(Segment2.Around);

    public override bool Covers(Point2 point) => DistanceTo(point) <= Carriers.Rounding;

    public override double DistanceTo(Point2 point) => Nearest(point).DistanceTo(point);

    public Point2 Nearest(Point2 point) => _inside.Locate(point.AsCoordinate()) == Location.Exterior ? NearestOnEdge(point) : point;

    public Point2 NearestOnEdge(Point2 point) => (_edges ??= new(slab.Region)).NearestPoints(point.AsGeometry())[0].AsPoint();
}
