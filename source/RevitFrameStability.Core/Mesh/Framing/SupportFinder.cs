using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh.Lines;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Core.Structure;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Mesh.Framing;

/// <summary>Puts supports at the nodes of the feet that stand on footings, or that <see cref="FootRules"/> finds on the soil.</summary>
internal sealed class SupportFinder
{
    private readonly Skeleton _skeleton;
    private readonly PhysicalModel _model;
    private readonly ModelSettings _settings;
    private readonly Ledger _ledger;
    private readonly List<FootNodes> _feet;
    private readonly HashSet<int> _onBeams;
    private readonly SpaceIndex<FloorSlab> _slabs;

    public SupportFinder(Skeleton skeleton, PhysicalModel model, ModelSettings settings, Ledger ledger)
    {
        (_skeleton, _model, _settings, _ledger) = (skeleton, model, settings, ledger);
        _onBeams = [.. skeleton.Beams.Items.SelectMany(beam => beam.Nodes).Select(Joints.Master)];
        _feet = [.. Feet().Where(foot => foot.Nodes.Count > 0)];
        _slabs = new(model.Slabs, slab => slab.Region.Bounds(new(slab.Plane, slab.Plane)));
    }

    private Joints Joints => _skeleton.Joints;

    public List<AnalyticalSupport> Find()
    {
        var feet = _feet.OrderBy(foot => foot.Z).Select(foot => (Nodes: foot, Contact: ContactOf(foot))).ToList();
        var highest = Joints.Positions.Select(position => position.Z).DefaultIfEmpty().Max();
        var rules = new FootRules(feet.ConvertAll(foot => foot.Contact), _model.Slabs, _model.Ground, highest, _ledger);
        var supports = new List<AnalyticalSupport>();
        foreach (var (foot, contact) in feet)
        {
            var given = Given(foot.Element);
            var footings = foot.Nodes.Select(node => FootingUnder(foot, node)).ToList();
            var everywhere = given is not null || (footings.Contains(null) && rules.IsOnSoil(contact));
            if (everywhere || contact.IsOnFooting)
                rules.Supports(contact);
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
            Kind = given?.Kind ?? _ledger.Basis.Model.Supports,
        };

    private SupportSettings? Given(BuildingElement element) =>
        element.Ids.Select(id => _settings.SupportsById?.GetValueOrDefault(id)).FirstOrDefault(given => given is not null)
        ?? StatedBySource(element);

    /// <summary>An analysis model says where its supports are. The settings may still say of what kind.</summary>
    private SupportSettings? StatedBySource(BuildingElement element) =>
        element.Evidence?.Support is { } stated
            ? new() { Kind = _settings.Supports ?? (stated == FootRestraint.Pinned ? SupportKind.Pinned : SupportKind.Fixed) }
            : null;

    private Foot ContactOf(FootNodes foot) =>
        new(foot.Element, foot.Plan, foot.Z, IsCarried(foot), foot.PartlyStanding, IsOnFooting(foot));

    private bool IsOnFooting(FootNodes foot) => foot.Nodes.Any(node => FootingUnder(foot, node) is not null);

    private bool IsCarried(FootNodes foot) =>
        foot.PartlyStanding
        || foot.Nodes.Any(node => _onBeams.Contains(Joints.Master(node)))
        || _slabs.Near(foot.Plan.Bounds(new(foot.Z, foot.Z)), Tolerances.Snap).Exists(slab => slab.Region.Intersects(foot.Plan));

    private Footing? FootingUnder(FootNodes foot, int node) =>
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
    private IEnumerable<FootNodes> Feet()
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
        FootNodes Of(BuildingElement element, Region plan, double z, List<int> nodes) =>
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

    private sealed record FootNodes(BuildingElement Element, Region Plan, double Z, IReadOnlyList<int> Nodes, bool PartlyStanding);
}
