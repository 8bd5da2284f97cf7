using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Design.Seismic.Structure;

/// <summary>Where the structure that resists the earthquake changes on its way up.</summary>
internal static class SystemChanges
{
    /// <summary>Members whose lines are this close in plan stand over one another, m.</summary>
    private const double Aligned = 0.5;

    /// <summary>Walls matter from this share of a storey's shear or strength: the limit of secondary members, EN 1998-1 4.2.2(4).</summary>
    private const double PrimaryShare = 0.15;

    /// <summary>What stands over a floor with no more than this share of the mass does not set the system (NBR 15421 8.2).</summary>
    private const double AppendageShare = 0.1;

    /// <summary>A storey with less than this share of the plan under it stands on a podium.</summary>
    private const double TowerShare = 0.75;

    /// <summary>The walls of a storey that end under the next one, where enough do to matter along an axis.</summary>
    public static List<CutMember> StoppedWalls(this LateralLayout layout, Storey storey, Axis axis)
    {
        var (direction, all) = (axis.Direction(), layout.Part.Model.Physical.Walls);
        var next = storey
            .Above.Select(above => (Storey: above, Walls: all.Where(wall => wall.Heights().DistanceTo(above.Span.Middle) == 0).ToList()))
            .ToList();
        bool Stops(CutMember member)
        {
            var point = member.Element is Wall wall ? wall.Line().Nearest(member.Position) : member.Position;
            var goesOn = next.Exists(above =>
                above.Walls.Exists(other => other.Line().DistanceTo(point) < Aligned)
                || above.Storey.Cut.Any(other => other.Element is Column && other.Position.DistanceTo(point) < Aligned)
            );
            return !goesOn && next.Exists(above => above.Storey.Floor.Outline.IsNear(point, Aligned));
        }

        var stopped = layout.Shares(storey, axis).Where(item => item.Member.IsWallAlong(direction) && Stops(item.Member)).ToList();
        var matters =
            stopped.Sum(item => item.Share) > PrimaryShare
            || stopped.Sum(item => item.Member.Strength(direction, storey.Height)) > PrimaryShare * storey.Strength(axis);
        return matters ? stopped.ConvertAll(item => item.Member) : [];
    }

    /// <summary>
    /// The walls' share of the shear at the foot of each system, the lowest first. Walls that go on to the roof hand their shear
    /// to the frames as they rise, and that alone starts no other system.
    /// </summary>
    public static List<double> WallSharesUpwards(this LateralLayout layout, Axis axis)
    {
        var atBase = layout.WallShare(axis);
        bool StartsASystem(Storey storey)
        {
            if (storey.Below is not { } below || !layout.Part.AboveGround.Contains(below))
                return false;
            var losesWalls = !storey.Cut.Any(member => member.IsWallAlong(axis.Direction())) || layout.StoppedWalls(below, axis).Count > 0;
            var isRebuilt =
                storey.Floor.Outline.Area < TowerShare * below.Floor.Outline.Area
                || layout.Discontinuities.Any(item => item.Storey == below && item.Element is Wall);
            return losesWalls || (isRebuilt && layout.WallShare(storey, axis) > atBase);
        }

        var heavy = layout.Part.AboveGround.Where(storey => storey.Carried.Sum(one => one.Top.Mass) > AppendageShare * layout.Part.Mass);
        return [atBase, .. heavy.Where(StartsASystem).Select(storey => layout.WallShare(storey, axis))];
    }
}
