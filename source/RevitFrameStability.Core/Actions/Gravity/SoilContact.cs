using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Solver;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>Tells where a load that no member holds rests on the soil.</summary>
internal sealed class SoilContact
{
    /// <summary>On a slope or in a basement, the soil is at the level of the supports within this distance.</summary>
    private const double SupportReach = 5;

    private readonly AnalyticalModel _model;
    private readonly SpaceIndex<Region> _paved;
    private readonly SpaceIndex<Vector3> _supports;
    private readonly Lazy<HashSet<BuildingElement>> _stacked;

    public SoilContact(AnalyticalModel model)
    {
        _model = model;
        var paved = model
            .Physical.GroundSlabs.Select(slab => (Plan: slab.Footprint(), Heights: slab.Heights()))
            .Concat(model.Physical.Footings.Select(footing => (Plan: footing.Footprint(), Heights: footing.Heights())))
            .ToDictionary<(Region Plan, Interval Heights), Region, Interval>(
                one => one.Plan,
                one => one.Heights,
                ReferenceEqualityComparer.Instance
            );
        _paved = new(paved.Keys, plan => plan.Bounds(paved[plan]));
        _supports = new(model.Supports.Select(support => model.Nodes[support.Node]), at => Box.At(at.Plan(), at.Z));
        _stacked = new(StackedOnSoil);
    }

    /// <summary>For what stands by itself, anywhere at or under the ground will do.</summary>
    public bool Bears(Vector3 point) => IsAtGround(point) || IsPaved(point) || IsBesideASupport(point);

    /// <summary>A flight or a ramp passes through the storeys of a basement, and rests on the soil only at the bottom.</summary>
    public bool BearsSpanning(Vector3 point) => (IsAtGround(point) && !IsInBasement(point)) || IsPaved(point) || IsBesideASupport(point);

    /// <summary>On a footing or on a slab on the ground.</summary>
    public bool IsPaved(Vector3 point) =>
        _paved.Near(Box.At(point.Plan(), point.Z), Carriers.Reach).Exists(plan => plan.IsNear(point.Plan(), Tolerances.Touch));

    /// <summary>Whether other things that are no structure take an element down to the soil, as the walls of a masonry annex do.</summary>
    public bool IsReachedBy(BuildingElement element) => _stacked.Value.Contains(element);

    private bool IsAtGround(Vector3 point) => point.Z <= _model.GroundElevation + Carriers.Reach;

    private bool IsInBasement(Vector3 point) =>
        _model.Floors.Any(floor =>
            floor.Elevation <= _model.GroundElevation + Carriers.Reach
            && floor.Elevation > point.Z + Tolerances.Step
            && floor.Outline.IsNear(point.Plan(), 0)
        );

    private bool IsBesideASupport(Vector3 point) =>
        _supports.Near(Box.At(point.Plan(), point.Z), SupportReach) is [_, ..] near
        && point.Z <= near.MinBy(at => at.Plan().DistanceTo(point.Plan())).Z + Carriers.Reach;

    private HashSet<BuildingElement> StackedOnSoil()
    {
        var boxes = _model.WeightOnly.Select(LoadPieces.BoundsOf).ToList();
        var (index, stacks) = (new SpaceIndex<Box>(boxes, box => box), new DisjointSets());
        for (var i = 0; i < boxes.Count; i++)
        {
            foreach (var other in index.IndicesNear(boxes[i], Tolerances.Step))
                stacks.Join(i, other);
        }

        var grounded = Enumerable
            .Range(0, boxes.Count)
            .Where(i => Bears(new(boxes[i].X.Middle, boxes[i].Y.Middle, boxes[i].Z.From)))
            .Select(stacks.Root)
            .ToHashSet();
        return new(_model.WeightOnly.Where((_, i) => grounded.Contains(stacks.Root(i))), ReferenceEqualityComparer.Instance);
    }
}
