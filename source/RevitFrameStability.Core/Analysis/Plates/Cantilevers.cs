using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;

namespace RevitFrameStability.Core.Analysis.Plates;

/// <summary>The parts of a deck that stand out from their supports to a free edge.</summary>
internal sealed class Cantilevers
{
    /// <summary>A slab that goes less far than this past the face of its beam or wall is a nib.</summary>
    private const double ShortestOverhang = 0.3;

    /// <summary>How far past an edge the slab is looked for.</summary>
    private const double PastEdge = 0.1;

    private readonly FloorSupports _supports;

    /// <summary>Each from a root to its tip.</summary>
    private readonly SpaceIndex<Segment2> _arms;

    public Cantilevers(FloorSupports supports, IEnumerable<PanelSag> sags)
    {
        _supports = supports;
        var arms = sags.Where(sag => sag.IsCantilever).Select(sag => new Segment2(sag.Root, sag.At));
        _arms = new(arms.Where(arm => !IsNib(arm) && !EndsAtOpening(arm)), arm => Box.Around(arm.Strip(2 * arm.Length), default));
    }

    public bool Contains(Point2 point) => _arms.Near(Box.At(point, 0), Tolerances.Snap).Exists(arm => IsBeside(arm, point));

    private bool IsNib(Segment2 arm) =>
        _supports.LinesNear(arm.End, ShortestOverhang).Exists(line => line.Axis.DistanceTo(arm.End) < line.Width / 2 + ShortestOverhang);

    /// <summary>The slab goes on past both ends of the edge, and so spans round it.</summary>
    private bool EndsAtOpening(Segment2 arm)
    {
        var (beyond, aside) = (arm.At(arm.Length + PastEdge), arm.Direction.Left * (1.5 * arm.Length));
        return _supports.SlabAt(beyond + aside) is not null && _supports.SlabAt(beyond - aside) is not null;
    }

    /// <summary>Out from the root, within an arm's length to either side, and with no support between it and the tip.</summary>
    private bool IsBeside(Segment2 arm, Point2 point)
    {
        var isOutwards = (point - arm.Start).Dot(arm.Direction) > -Tolerances.Touch;
        return isOutwards && Math.Abs(arm.OffsetOf(point)) <= arm.Length && !IsCrossedBySupport(new(point, arm.End));
    }

    private bool IsCrossedBySupport(Segment2 path) =>
        path.Length > Tolerances.Snap
        && _supports
            .LinesNear(path.Middle, path.Length / 2)
            .Where(line => line.IsUnder && line.Axis.SineTo(path) > Tolerances.Touch)
            .Select(line => (line.Axis, At: path.Crossing(line.Axis)))
            .Any(hit => hit.At.Here > 0 && hit.At.Here < path.Length && hit.At.There >= 0 && hit.At.There <= hit.Axis.Length);
}
