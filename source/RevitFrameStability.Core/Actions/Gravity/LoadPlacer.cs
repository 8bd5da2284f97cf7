using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Solver;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>Puts points, lines and areas of load on the members and slabs under them, and keeps their moments.</summary>
internal sealed class LoadPlacer(AnalyticalModel model, Carriers carriers, GravityCases cases)
{
    /// <summary>The length of beam that takes the torque of a point load.</summary>
    private const double Seat = 0.02;

    /// <summary>What only hangs on a beam is gathered in stretches no longer than this.</summary>
    private const double HungStretch = 0.5;

    private const double NoArea = 1e-9;

    public List<SlabLoad> SlabLoads { get; } = [];

    public List<SlabPointLoad> SlabPointLoads { get; } = [];

    /// <summary>Lays a line on the beams, walls and slabs that it runs over.</summary>
    /// <returns>The pieces that have none under them.</returns>
    public List<LoadPiece> Lay(Vector3 start, Vector3 end, Loading perMetre)
    {
        var (line, length) = (new Segment2(start.Plan(), end.Plan()), (end - start).Length);
        if (line.Length <= Carriers.Rounding)
            return [new(start.Z < end.Z ? start : end, length, perMetre)];

        Vector3 At(double position) => start + (end - start) * (position / line.Length);
        var left = new List<LoadPiece>();
        foreach (var part in LoadPieces.Between(new(0, line.Length), Crossings(line, Interval.Between(start.Z, end.Z))))
        {
            var (from, to) = (At(part.From), At(part.To));
            switch (carriers.Under(At(part.Middle), isSpread: true))
            {
                case null:
                    left.AddRange(LoadPieces.Along(from, to, perMetre));
                    break;
                case LineHolder holder:
                    var shares = Interval.Between(holder.ShareAt(from.Plan()), holder.ShareAt(to.Plan()));
                    OnLine(holder, shares, new(At(part.Middle), (to - from).Length, perMetre), keepsMoment: true);
                    break;
                case var holder:
                    foreach (var piece in LoadPieces.Along(from, to, perMetre))
                        Set(holder, piece);
                    break;
            }
        }

        return left;
    }

    /// <summary>Lays a level area on the slabs within a reach above or below it, the nearest first.</summary>
    /// <returns>The part that has none.</returns>
    public Region Lay(Region plan, Interval heights, double reach, Loading pressure)
    {
        var slabs = carriers.Near(plan.Bounds(heights), reach).OfType<SlabHolder>();
        foreach (var holder in slabs.OrderBy(slab => slab.Bounds.Z.DistanceTo(heights.Middle)))
        {
            if (plan.ClippedTo(holder.Slab.Region) is not { Area: > NoArea } part)
                continue;
            SlabLoads.Add(new(holder.Floor, holder.Slab, part, pressure.SelfWeight, pressure.Imposed));
            plan = plan.Less(holder.Slab.Region);
        }

        return plan;
    }

    /// <summary>A piece keeps its place: the holder takes its force, and the moment of any distance between them.</summary>
    public void Set(Holder holder, LoadPiece piece)
    {
        if (holder is LineHolder line && line.ShareAt(piece.Point.Plan()) is var share)
            OnLine(line, new(share, share), piece, keepsMoment: true);
        else
            OnSlabOrUpright(holder, piece, keepsMoment: true);
    }

    /// <summary>A piece of something that spans to the holder, and so brings it a force alone.</summary>
    public void Hang(Holder holder, LoadPiece piece, bool onEdge = false)
    {
        if (holder is LineHolder line)
        {
            var count = Math.Ceiling(line.Line.Length / HungStretch);
            var index = Math.Min(count - 1, Math.Floor(count * line.ShareAt(piece.Point.Plan())));
            OnLine(line, new(index / count, (index + 1) / count), piece, keepsMoment: false);
        }
        else if (onEdge && holder is SlabHolder slab)
            OnSlabOrUpright(slab, piece with { Point = slab.NearestOnEdge(piece.Point.Plan()).At(piece.Point.Z) }, keepsMoment: false);
        else
            OnSlabOrUpright(holder, piece, keepsMoment: false);
    }

    private static Vector3 MomentOf(double force, Point2 arm) => arm.At(0).Cross(Vector3.UnitZ * -force);

    /// <summary>Where a line passes from one holder to another.</summary>
    private IEnumerable<double> Crossings(Segment2 line, Interval heights) =>
        from holder in carriers.Near(Box.Around([line.Start, line.End], heights), Carriers.Reach)
        from edge in holder.Edges
        where edge.SineTo(line) > Carriers.Rounding
        let crossing = line.Crossing(edge)
        where new Interval(0, edge.Length).DistanceTo(crossing.There) <= Carriers.Rounding
        select crossing.Here;

    private void OnSlabOrUpright(Holder holder, LoadPiece piece, bool keepsMoment)
    {
        if (holder is SlabHolder slab)
            OnSlab(slab, piece, keepsMoment);
        else
            OnUpright(((UprightHolder)holder).Bar, piece, keepsMoment);
    }

    private void OnSlab(SlabHolder slab, LoadPiece piece, bool keepsMoment)
    {
        var onSlab = slab.Nearest(piece.Point.Plan());
        var arm = piece.Point.Plan() - onSlab;
        foreach (var (key, force) in piece.Forces)
        {
            SlabPointLoads.Add(new(slab.Floor, onSlab, key, force));
            if (keepsMoment && arm.Length > Carriers.Rounding)
                cases.AddToNode(key, NearestNode(slab.Floor.Nodes, piece.Point), 0, MomentOf(force, arm));
        }
    }

    /// <summary>A load within a floor's depth of a joint is the joint's. A moment goes to the nearer joint.</summary>
    private void OnUpright(int index, LoadPiece piece, bool keepsMoment)
    {
        var bar = model.Bars[index];
        var (foot, head, node) = (model.Nodes[bar.Start], model.Nodes[bar.End], NearestNode([bar.Start, bar.End], piece.Point));
        var z = Math.Abs(model.Nodes[node].Z - piece.Point.Z) <= Tolerances.Step ? model.Nodes[node].Z : piece.Point.Z;
        var share = head.Z == foot.Z ? 1 : Math.Clamp((z - foot.Z) / (head.Z - foot.Z), 0, 1);
        var arm = piece.Point.Plan() - (foot + (head - foot) * share).Plan();
        foreach (var (key, force) in piece.Forces)
        {
            cases.AddPoint(key, index, share * model.LengthOf(bar), AreaMoments.At(piece.Point.Plan(), force));
            if (keepsMoment)
                cases.AddToNode(key, node, 0, MomentOf(force, arm));
        }
    }

    /// <param name="shares">Of the holder's length, between which the piece lies.</param>
    private void OnLine(LineHolder holder, Interval shares, LoadPiece piece, bool keepsMoment)
    {
        var arm = piece.Point.Plan() - holder.At(shares.Middle).Plan();
        foreach (var (key, force) in piece.Forces)
        {
            var weight = AreaMoments.At(piece.Point.Plan(), force);
            weight = weight with { Polar = weight.Polar + force * Math.Pow(shares.Length * holder.Line.Length, 2) / 12 };
            var moment = keepsMoment && arm.Length > Carriers.Rounding ? MomentOf(force, arm) : default;
            if (holder.Bar is { } bar)
                moment -= OnBar(key, bar, shares, weight, moment);
            foreach (var (node, share) in new[] { (holder.Nodes.Start, 1 - shares.Middle), (holder.Nodes.End, shares.Middle) })
            {
                if (holder.Bar is null)
                    cases.Add(key, new(model.Nodes[node], node), weight * share);
                if (moment.Length > 0)
                    cases.AddToNode(key, node, 0, moment * share);
            }
        }
    }

    /// <returns>The part of the moment that the bar takes as a torque.</returns>
    private Vector3 OnBar(LoadCaseKey key, int bar, Interval shares, AreaMoments weight, Vector3 moment)
    {
        var (start, length) = (model.Nodes[model.Bars[bar].Start], model.LengthOf(model.Bars[bar]));
        var axis = (model.Nodes[model.Bars[bar].End] - start) / length;
        var stretch = new Interval(shares.From * length, shares.To * length);
        if (stretch.Length < Seat)
        {
            cases.AddPoint(key, bar, stretch.Middle, weight);
            stretch = new Interval(stretch.Middle - Seat / 2, stretch.Middle + Seat / 2).Overlap(new(0, length));
        }
        else
            cases.Add(key, new(start + axis * stretch.Middle, bar, stretch), weight);

        var torque = moment.Dot(axis);
        if (torque != 0)
            cases.AddTorque(key, bar, stretch, torque);
        return axis * torque;
    }

    private int NearestNode(IEnumerable<int> nodes, Vector3 point) => nodes.MinBy(node => (model.Nodes[node] - point).Length);
}
