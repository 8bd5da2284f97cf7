using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Solver;
using RevitFrameStability.Solver.Models;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>Finds what carries a load at a point.</summary>
internal sealed class Carriers(AnalyticalModel model)
{
    /// <summary>A load this near a member, beside, above or below it, is on it.</summary>
    public const double Reach = 0.6;

    /// <summary>Points this close differ only by their arithmetic.</summary>
    public const double Rounding = 1e-6;

    private readonly Lazy<SpaceIndex<Holder>> _holders = new(() => new(HoldersOf(model), holder => holder.Bounds));

    public List<Holder> Near(Box box, double margin) => _holders.Value.Near(box, margin);

    /// <summary>What lies right under a point, or holds it from just above.</summary>
    /// <param name="point">Of the load.</param>
    /// <param name="isSpread">It is part of a line or an area, which goes past a column on the beam or slab there.</param>
    public Holder? Under(Vector3 point, bool isSpread) => Covering(point, new(point.Z - Reach, point.Z + Reach), isSpread);

    /// <summary>The first thing that a load would meet if it fell.</summary>
    public Holder? Below(Vector3 point) => Covering(point, new(double.MinValue, point.Z), isSpread: true);

    /// <param name="point">Of the load.</param>
    /// <param name="reach">How far to look.</param>
    /// <param name="spans">It is part of a flight or a ramp, which bears on the edge of a slab and never on its middle.</param>
    public (Holder Holder, double Distance)? Nearest(Vector3 point, double reach, bool spans = false)
    {
        var place = point.Plan();
        double InPlan(Holder holder) =>
            spans && holder is SlabHolder slab ? slab.NearestOnEdge(place).DistanceTo(place) : holder.DistanceTo(place);
        double DistanceTo(Holder holder) => double.Hypot(InPlan(holder), holder.GapTo(point));

        for (var margin = Math.Min(Reach, reach); ; margin = Math.Min(2 * margin, reach))
        {
            var found = Near(Box.At(point.Plan(), point.Z), margin)
                .ConvertAll(holder => (Holder: holder, Distance: DistanceTo(holder)))
                .FindAll(one => one.Distance <= margin);
            if (found.Count > 0)
            {
                var least = found.Min(one => one.Distance);
                return found.Where(one => one.Distance <= least + Tolerances.Snap).MinBy(one => (one.Holder.Rank, one.Distance));
            }

            if (margin >= reach)
                return null;
        }
    }

    private static IEnumerable<Holder> HoldersOf(AnalyticalModel model) =>
        Enumerable
            .Range(0, model.Bars.Count)
            .Select(bar => HolderOf(model, bar))
            .Concat(model.Shells.Where(shell => shell.Element is Wall).Select(shell => HolderOf(model, shell)))
            .Concat(model.WallSections.Cores.Select(core => HolderOf(model, core)))
            .Concat(model.Floors.SelectMany(floor => floor.Slabs, (floor, slab) => new SlabHolder(floor, slab)))
            .OfType<Holder>()
            .Where(holder => holder is not LineHolder { Line.Length: < Rounding });

    private static Holder? HolderOf(AnalyticalModel model, int index)
    {
        var bar = model.Bars[index];
        if (bar is { Role: BarRole.Column, Element: Column column })
            return new UprightHolder(model, index, z => column.FootprintAt(z).ConvexHull());
        if (bar.Role is not (BarRole.Beam or BarRole.Arm or BarRole.Lintel))
            return null;

        // A beam's nodes lie in the plane of its floor, above which an upstand rises.
        var level = Math.Max(model.Nodes[bar.Start].Z, model.Nodes[bar.End].Z);
        var depth = bar.Element is Beam beam && Math.Abs(beam.End.Z - beam.Start.Z) <= Tolerances.Step
            ? new Interval(beam.Heights().From - level, beam.Heights().To - level).With(default)
            : new(-bar.Section.Depth, 0);
        return new LineHolder(model, (bar.Start, bar.End), index, bar.Section.Width, depth);
    }

    private static LineHolder HolderOf(AnalyticalModel model, AnalyticalShell shell)
    {
        var downwards = shell.Nodes.OrderByDescending(node => model.Nodes[node].Z).ToList();
        var height = model.Nodes[downwards[0]].Z - model.Nodes[downwards[^1]].Z;
        return new(model, (downwards[0], downwards[1]), null, shell.Thickness, new(-height, 0));
    }

    /// <returns>Null unless one bar stands for the whole core.</returns>
    private static UprightHolder? HolderOf(AnalyticalModel model, CoreStorey core) =>
        core.Foot.Corners is [{ Element: { Type: ElementType.Bar } bar }]
            ? new(model, bar.Index, _ => Polygons.Union(core.Walls.Select(Solids.Footprint)))
            : null;

    private Holder? Covering(Vector3 point, Interval heights, bool isSpread)
    {
        var found = Near(Box.Around([point.Plan()], heights), Tolerances.Touch)
            .FindAll(holder => holder.HeightsAt(point.Plan()).Touches(heights, 0) && holder.Covers(point.Plan()));
        if (isSpread && found.Exists(holder => holder is not UprightHolder))
            found.RemoveAll(holder => holder is UprightHolder);
        if (found.Count == 0)
            return null;

        // A beam under a slab takes what stands over it, although the slab is nearer.
        var level = found.Min(holder => holder.GapTo(point)) + Tolerances.Step;
        return found
            .Where(holder => holder.GapTo(point) <= level)
            .MinBy(holder => (holder.Rank, holder.GapTo(point), Math.Abs(holder.HeightsAt(point.Plan()).To - point.Z)));
    }
}
