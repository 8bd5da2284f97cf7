using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Framing;
using RevitFrameStability.Core.Mesh.Lines;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Mesh.Floors;

/// <summary>Finds the storeys that have no level slab, such as a roof of beams, so that the wind on them is not forgotten.</summary>
internal static class OpenFloors
{
    /// <summary>Beams closer than this to a floor or to the ground are ties, lintels or landings, not a storey.</summary>
    private const double LowestStorey = 1.5;

    private const double ColumnHalfWidth = 0.1;

    /// <returns>For each, the masters of the nodes at which it meets columns and walls.</returns>
    public static IEnumerable<(double Elevation, Region Outline, List<int> Nodes)> Find(
        Skeleton skeleton,
        IEnumerable<Slab> sloping,
        IReadOnlyList<Floor> floors,
        double ground
    )
    {
        var joints = skeleton.Joints;
        var taken = floors.SelectMany(floor => floor.Nodes).ToHashSet();
        var heads = skeleton.Columns.Items.Select(column => column.Nodes.Last()).ToList();
        var roofs = DisjointSets.Group([.. sloping.Where(slab => slab.Use != SlabUse.Landing)], MeetAtARidge);
        var ties = skeleton
            .Beams.Items.Select(beam => beam.Nodes)
            .Concat(roofs.Select(roof => heads.Where(head => roof.Exists(slab => Carries(slab, joints[head].AsPoint())))))
            .Select(nodes => nodes.Select(joints.Master).Where(node => !taken.Contains(node)).ToList())
            .ToList();
        var sets = new DisjointSets();
        ties.ForEach(nodes => nodes.ForEach(node => sets.Join(nodes[0], node)));

        // Beams in the plane of a floor that they frame into are a part of it with no slab.
        var annexes = skeleton
            .Beams.Items.Where(beam => beam.Plane is not null && beam.Nodes.Select(joints.Master).Any(taken.Contains))
            .SelectMany(beam => beam.Nodes)
            .Select(node => sets.Root(joints.Master(node)))
            .ToHashSet();
        var found = floors.Select(floor => (floor.Elevation, floor.Outline)).ToList();
        var levels = ties.SelectMany(nodes => nodes)
            .Distinct()
            .Where(node => joints.RankOf(node) >= JointRank.Wall)
            .GroupBy(sets.Root)
            .Where(level => level.Count() > 1 && !annexes.Contains(level.Key))
            .Select(level => (Elevation: level.Average(node => joints[node].Z), Nodes: level.ToList()));
        foreach (var (elevation, nodes) in levels.OrderByDescending(level => level.Elevation))
        {
            var outline = Polygons.Hull(nodes.Select(node => joints[node].Plan())).Grown(ColumnHalfWidth);
            var stacked = found.Where(other => other.Outline.AreaShared(outline) > 0.25 * outline.Area).ToList();
            var clear = elevation - ground >= LowestStorey && stacked.All(other => Math.Abs(other.Elevation - elevation) >= LowestStorey);
            var above = stacked
                .Where(other => other.Elevation > elevation)
                .OrderBy(other => other.Elevation)
                .Select(other => other.Outline)
                .FirstOrDefault();
            if (!clear || outline.Area < 0.5 * above?.Area)
                continue;
            found.Add((elevation, outline));
            yield return (elevation, outline, nodes);
        }
    }

    private static bool MeetAtARidge(Slab one, Slab other) =>
        Math.Abs(one.Heights().To - other.Heights().To) <= Tolerances.Step && one.Footprint().IsNear(other.Footprint(), Tolerances.Step);

    private static bool Carries(Slab slab, Point3 head) =>
        Math.Abs(slab.TopAt(head.Plan()) - head.Z) <= slab.Thickness + Tolerances.EndOverlap
        && slab.Footprint().IsNear(head.Plan(), Tolerances.Step);
}
