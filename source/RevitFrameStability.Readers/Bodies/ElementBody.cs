using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Readers.Bodies;

/// <summary>The space that an element fills, once it has been read.</summary>
internal abstract class ElementBody
{
    public abstract Bounds Bounds { get; }

    /// <summary>Null for a curved beam, a flight, or an element with no length.</summary>
    public static ElementBody? Of(BuildingElement element) =>
        element switch
        {
            Beam { Via: not null } => null,
            LinearElement member when member.Start != member.End => new MemberBody(member),
            Slab slab => new PlateBody(slab.Outline, slab.Openings, slab.Top, slab.Thickness, slab.Slope),
            Footing footing => new PlateBody(footing.Outline, [], footing.Top, footing.Thickness, null),
            Wall wall when wall.Start != wall.End => new WallBody(wall),
            _ => null,
        };

    public static Box BoxOf(Bounds bounds) =>
        new(new(bounds.Min.X, bounds.Max.X), new(bounds.Min.Y, bounds.Max.Y), new(bounds.Min.Z, bounds.Max.Z));

    public abstract bool Contains(Vector3 point);
}
