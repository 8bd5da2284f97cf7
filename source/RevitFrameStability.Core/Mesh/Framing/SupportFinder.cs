using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Lines;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Core.Structure;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Mesh.Framing;

/// <summary>Tells the feet of columns and walls that stand on the ground from those that stand on the structure.</summary>
internal sealed class SupportFinder
{
    /// <summary>Feet within this height of the lowest are at foundation level: there is no storey between them.</summary>
    private const double FoundationZone = 1.5;

    /// <summary>Foundations may step up a slope by two storeys, or by a third of the building.</summary>
    private const double HighestStep = 7;

    private readonly Skeleton _skeleton;
    private readonly PhysicalModel _model;
    private readonly ModelSettings _settings;
    private readonly Ledger _ledger;
    private readonly List<Foot> _feet;
    private readonly HashSet<int> _onBeams;
    private readonly Interval _heights;

    public SupportFinder(Skeleton skeleton, PhysicalModel model, ModelSettings settings, Ledger ledger)
    {
        (_skeleton, _model, _settings, _ledger) = (skeleton, model, settings, ledger);
        _onBeams = [.. skeleton.Beams.Items.SelectMany(beam => beam.Nodes).Select(Joints.Master)];
        _feet = [.. Feet().Where(foot => foot.Nodes.Count > 0)];
        _heights = new(
            _feet.Select(foot => foot.Z).DefaultIfEmpty().Min(),
            Joints.Positions.Select(position => position.Z).DefaultIfEmpty().Max()
        );
    }

    private Joints Joints => _skeleton.Joints;

    public List<AnalyticalSupport> Find()
    {
        var lowColumns = _feet.Where(foot => foot.Element is Column && foot.Z <= _heights.From + FoundationZone).ToList();
        var footingsAreModelled = 2 * lowColumns.Count(foot => FootingUnder(foot, foot.Nodes[0]) is not null) > lowColumns.Count;
        var supports = new List<AnalyticalSupport>();
        foreach (var foot in _feet.OrderBy(foot => foot.Z))
        {
            var given = _settings.SupportsById?.GetValueOrDefault(foot.Element.Id);
            var footings = foot.Nodes.Select(node => FootingUnder(foot, node)).ToList();
            var everywhere = given is not null || (footings.Contains(null) && IsOnGround(foot, footingsAreModelled, supports));
            supports.AddRange(
                foot.Nodes.Zip(footings)
                    .Where(pair => everywhere || pair.Second is not null)
                    .Select(pair => new AnalyticalSupport(Joints.Master(pair.First), foot.Element, pair.Second, Restraint(given)))
            );
        }

        supports.AddRange(BeamEndsOnFootings());
        return [.. supports.DistinctBy(support => support.Node)];
    }

    private SupportSettings Restraint(SupportSettings? given) =>
        (given ?? new()) with
        {
            Kind = given?.Kind ?? _ledger.Log.Setting("model.supports", _settings.Supports, SupportKind.Fixed),
        };

    private bool IsOnGround(Foot foot, bool footingsAreModelled, List<AnalyticalSupport> found)
    {
        var rise = foot.Z - _heights.From;
        if (rise <= Tolerances.ShortestBar && !(footingsAreModelled && IsCarried(foot)))
            return true;
        if (_model.Slabs.Any(slab => slab.Plane < foot.Z - Tolerances.Snap && slab.Region.Intersects(foot.Plan)))
            return false;
        if (IsCarried(foot))
        {
            var lower = Polygons.Hull(
                found.Select(support => Joints[support.Node]).Where(at => at.Z < foot.Z - FoundationZone).Select(at => at.Plan())
            );
            var overBasement = !lower.IsEmpty && lower.IsNear(foot.Plan.Centroid, Tolerances.Step);
            if (footingsAreModelled || overBasement || (rise > FoundationZone && foot.Z > LikelyGround() + Tolerances.EndOverlap))
            {
                if (!foot.PartlyStanding)
                    _ledger.Log.Info("standsOnStructure", [foot.Element.Id]);
                return false;
            }
        }
        else if (rise > Math.Max(HighestStep, _heights.Length / 3))
        {
            _ledger.Log.Warn("footInTheAir", [foot.Element.Id]);
            return false;
        }

        if (rise > FoundationZone || IsCarried(foot))
            _ledger.Log.Warn("supportAssumed", [foot.Element.Id]);
        else
            _ledger.Log.Info("steppedFoundation", [foot.Element.Id]);
        return true;
    }

    /// <summary>Models put the ground at zero, where zero is anywhere near their feet.</summary>
    private double LikelyGround() => _settings.GroundElevation ?? (_heights.From < 0 && _heights.To > -_heights.From ? 0 : _heights.From);

    private bool IsCarried(Foot foot) =>
        foot.PartlyStanding
        || foot.Nodes.Any(node => _onBeams.Contains(Joints.Master(node)))
        || _model.Slabs.Any(slab => Math.Abs(slab.Plane - foot.Z) <= Tolerances.Snap && slab.Region.Intersects(foot.Plan));

    private Footing? FootingUnder(Foot foot, int node) =>
        FootingUnder(foot.Element is Column ? foot.Plan : Joints[node].Plan().AsGeometry(), new(foot.Z, foot.Z));

    /// <summary>A pile cap rather than its piles, and a pad rather than the tie beams on it.</summary>
    private Footing? FootingUnder(Region plan, Interval heights) =>
        _skeleton
            .Footings.Near(plan.Bounds(heights), Tolerances.EndOverlap)
            .Where(footing => footing.Heights().From < heights.From + Tolerances.Snap && footing.Footprint().IsNear(plan, Tolerances.Touch))
            .OrderBy(footing => footing.Type is FootingType.Pile or FootingType.TieBeam)
            .ThenBy(footing => Math.Abs(footing.Top - heights.From))
            .FirstOrDefault();

    private IEnumerable<AnalyticalSupport> BeamEndsOnFootings() =>
        from beam in _skeleton.Beams.Items
        from station in new[] { beam.Stations.FirstOrDefault(), beam.Stations.LastOrDefault() }
        where beam.Stations.Any() && Joints.RankOf(station.Node) == JointRank.Beam
        let heights = beam.HeightsAt(station.Position)
        let footing = FootingUnder(Joints[station.Node].Plan().AsGeometry(), heights)
        where footing is not null && footing.Top >= heights.From - Tolerances.ShortestBar
        select new AnalyticalSupport(Joints.Master(station.Node), beam.Beam, footing, new() { Kind = SupportKind.Pinned });

    /// <summary>The lowest nodes of each column and wall, but for those that stand on another.</summary>
    private IEnumerable<Foot> Feet()
    {
        var standing = _skeleton
            .Columns.Items.SelectMany(column => column.Nodes.Skip(1))
            .Concat(
                _skeleton
                    .Walls.Grids.SelectMany(grid => grid.Pieces())
                    .Where(piece => piece.Nodes.Count == 4)
                    .SelectMany(piece => piece.Nodes.Skip(2))
            )
            .Select(Joints.Master)
            .ToHashSet();
        Foot Of(BuildingElement element, Region plan, double z, List<int> nodes) =>
            new(
                element,
                plan,
                z,
                [.. nodes.Where(node => !standing.Contains(Joints.Master(node)))],
                nodes.Any(node => standing.Contains(Joints.Master(node)))
            );

        foreach (var column in _skeleton.Columns.Items)
        {
            var (z, node) = column.Stations.First();

            // A column that only touches a wall on its way down still has a foot of its own.
            var onFooting =
                FootingUnder(column.Column.FootprintAt(z), new(z, z)) is { } footing && Math.Abs(footing.Top - z) <= Tolerances.ShortestBar;
            yield return onFooting
                ? new(column.Column, column.Column.FootprintAt(z), z, [node], false)
                : Of(column.Column, column.Column.FootprintAt(z), z, [node]);
        }

        foreach (var panel in _skeleton.Walls.Panels.Items)
            yield return Of(
                panel.Wall,
                panel.Wall.Footprint(),
                panel.Wall.Base,
                [.. _skeleton.Walls.GridOf(panel).NodesOf(panel, panel.Wall.Base)]
            );
    }

    private sealed record Foot(BuildingElement Element, Region Plan, double Z, IReadOnlyList<int> Nodes, bool PartlyStanding);
}
