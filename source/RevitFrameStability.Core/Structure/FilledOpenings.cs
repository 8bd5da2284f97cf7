using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Structure;

/// <summary>Closes the notches and pockets that were cut in a wall for the slabs and beams that it carries.</summary>
internal sealed class FilledOpenings(IEnumerable<FloorSlab> slabs, IEnumerable<Beam> beams)
{
    private readonly SpaceIndex<(Region Plan, Interval Heights)> _fillers = new(
        [.. slabs.Select(slab => (slab.Region, slab.Slab.Heights())), .. beams.Select(beam => (beam.Footprint(), beam.Heights()))],
        filler => filler.Plan.Bounds(filler.Heights)
    );

    public Wall Closed(Wall wall) =>
        wall.Openings.Count == 0 ? wall : wall with { Openings = [.. wall.Openings.SelectMany(opening => LeftOpen(wall, opening))] };

    /// <summary>A floor that only crosses a taller opening makes no lintel of it.</summary>
    private IEnumerable<WallOpening> LeftOpen(Wall wall, WallOpening opening)
    {
        var (line, along) = (wall.Line(), new Interval(opening.Offset, opening.Offset + opening.Width));
        var heights = new Interval(wall.Base + opening.Sill, wall.Base + opening.Sill + opening.Height).Overlap(wall.Heights());
        if (heights.Length <= 0 || along.Length <= 0)
            return [opening];

        // A slab that only meets the wall's face does not enter it.
        var core = Polygons.Of(new Segment2(line.At(along.From), line.At(along.To)).Strip(0.9 * wall.Thickness));
        var origin = line.Start.Dot(line.Direction);
        var filled = _fillers
            .Near(core.Bounds(heights), 0)
            .Where(filler => filler.Heights.Overlap(heights).Length >= heights.Length - Tolerances.Snap)
            .SelectMany(filler => filler.Plan.ClippedTo(core).Parts())
            .Select(part => part.Extent(line.Direction))
            .Select(extent => new Interval(extent.From - origin, extent.To - origin))
            .ToList();
        return filled.Count == 0
            ? [opening]
            : along
                .Without(filled)
                .Where(left => left.Length > Tolerances.Snap)
                .Select(left => opening with { Offset = left.From, Width = left.Length });
    }
}
