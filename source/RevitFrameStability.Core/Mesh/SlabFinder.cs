using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Mesh;

/// <summary>Finds the drawn slab of a deck that a point lies in.</summary>
internal sealed class SlabFinder(IReadOnlyList<FloorSlab> slabs)
{
    private readonly SpaceIndex<FloorSlab> _slabs = new(slabs, slab => slab.Region.Bounds(default));
    private readonly IndexedPointInAreaLocator[] _locators = [.. slabs.Select(slab => new IndexedPointInAreaLocator(slab.Region))];

    /// <summary>A point in the crack between two slabs that touch is in one of them.</summary>
    public Slab? At(Point2 point)
    {
        var near = _slabs.IndicesNear(Box.At(point, 0), Tolerances.Touch);
        if (near.FindIndex(index => Covers(index, point)) is >= 0 and var inside)
            return slabs[near[inside]].Slab;
        var beside = near.Count < 2 ? near[..0] : near.FindAll(index => slabs[index].Region.IsNear(point, Tolerances.Touch));
        return beside.Count > 1 ? slabs[beside[0]].Slab : null;
    }

    /// <summary>The index of the slab that a point lies in, or else of the nearest.</summary>
    public int IndexNearest(Point2 point)
    {
        if (slabs.Count == 1)
            return 0;
        var near = _slabs.IndicesNear(Box.At(point, 0), 1);
        return near.FindIndex(index => Covers(index, point)) is >= 0 and var inside
            ? near[inside]
            : near.DefaultIfEmpty().MinBy(index => slabs[index].Region.Distance(point.AsGeometry()));
    }

    private bool Covers(int index, Point2 point) => _locators[index].Locate(point.AsCoordinate()) != Location.Exterior;
}
