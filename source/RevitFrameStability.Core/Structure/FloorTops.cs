using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Structure;

/// <summary>The top faces of slabs and level beams, at which columns and walls are cut into storeys.</summary>
internal sealed class FloorTops(IEnumerable<FloorSlab> slabs, IEnumerable<Beam> beams)
{
    private readonly SpaceIndex<(Region Plan, double Top)> _faces = new(
        [
            .. slabs.Select(slab => (slab.Region, slab.Slab.Top)),
            .. beams.Where(beam => Math.Abs(beam.End.Z - beam.Start.Z) <= Tolerances.Snap).Select(beam => (beam.Footprint(), beam.Start.Z)),
        ],
        face => face.Plan.Bounds(new(face.Top, face.Top))
    );

    public bool HasOneAt(Region plan, double z) =>
        _faces.Near(plan.Bounds(new(z, z)), Tolerances.Snap).Exists(face => face.Plan.IsNear(plan, Tolerances.Snap));
}
