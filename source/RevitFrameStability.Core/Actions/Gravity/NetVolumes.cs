using NetTopologySuite.Triangulate.Polygon;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Actions.Gravity;

/// <summary>
/// The volume of each piece, with what solids share counted once. A slab keeps all of its own; then columns, walls and beams
/// claim theirs in that order, and last whatever is not structure.
/// </summary>
internal sealed class NetVolumes
{
    /// <summary>A section that fills less of its box than this, as an I does, takes nothing from others.</summary>
    private const double Solid = 0.9;

    private readonly Dictionary<BuildingElement, double> _volumes = new(ReferenceEqualityComparer.Instance);

    public NetVolumes(AnalyticalModel model)
    {
        var physical = model.Physical;
        var slabs = new SpaceIndex<(List<Point2[]> Rings, Interval Heights)>(
            physical.Slabs.Select(slab => (slab.Region.Rings(), slab.Slab.Heights())),
            slab => Box.Around([.. slab.Rings.SelectMany(ring => ring)], slab.Heights)
        );
        var members = physical
            .Columns.Concat<BuildingElement>(physical.Walls)
            .Concat(physical.Beams.Select(beam => beam.Beam).OrderByDescending(beam => beam.Size().Depth));
        var prisms = new SpaceIndex<Prism>(
            members.Concat(model.WeightOnly).Distinct<BuildingElement>(ReferenceEqualityComparer.Instance).Select(PrismOf).OfType<Prism>(),
            prism => prism.Box
        );
        var volumes = new double[prisms.Items.Count];
        Parallel.For(0, volumes.Length, i =>
        {
            var prism = prisms.Items[i];
            var claims = prisms
                .IndicesNear(prism.Box, 0)
                .Where(j => j < i)
                .Select(j => prisms.Items[j])
                .Where(other => other.Fill >= Solid)
                .ToList();
            volumes[i] = Math.Max(0, prism.Element.GrossVolume() - prism.Fill * Shared(prism, claims, [.. slabs.Near(prism.Box, 0)]));
        });
        for (var i = 0; i < volumes.Length; i++)
            _volumes[prisms.Items[i].Element] = volumes[i];
        foreach (var slab in physical.Slabs)
            _volumes[slab.Slab] = slab.Region.Area * slab.Slab.Thickness;
    }

    public double Of(BuildingElement piece) => _volumes.TryGetValue(piece, out var volume) ? volume : piece.GrossVolume();

    private static double Shared(Prism prism, List<Prism> claims, List<(List<Point2[]> Rings, Interval Heights)> slabs)
    {
        var heights = prism.Box.Z;
        var cuts = claims
            .Select(claim => claim.Box.Z)
            .Concat(slabs.Select(slab => slab.Heights))
            .Append(heights)
            .SelectMany(span => new[] { span.From, span.To })
            .Select(heights.Clamp)
            .Distinct()
            .Order()
            .ToList();
        var area = prism.Plan.Sum(part => AreaMoments.Of(part).Total);
        var shared = 0.0;
        foreach (var slice in cuts.Zip(cuts.Skip(1), (from, to) => new Interval(from, to)))
        {
            var own = prism.Plan;
            foreach (var window in claims.Where(claim => claim.Box.Z.DistanceTo(slice.Middle) == 0).SelectMany(claim => claim.Plan))
                own = [.. own.SelectMany(part => ConvexClipping.Outside(part, window))];
            var inSlabs = slabs
                .Where(slab => slab.Heights.DistanceTo(slice.Middle) == 0)
                .Sum(slab => own.Sum(part => ConvexClipping.MomentsInside(slab.Rings, part).Total));
            shared += slice.Length * (area - Math.Max(0, own.Sum(part => AreaMoments.Of(part).Total) - inSlabs));
        }

        return shared;
    }

    /// <summary>Null for what is no upright prism: it keeps its whole volume, which errs towards more load.</summary>
    private static Prism? PrismOf(BuildingElement element) =>
        element switch
        {
            Column column when column.Line().Length <= Tolerances.ShortestBar => new(
                column,
                ConvexParts(column.FootprintAt(column.Heights().Middle)),
                column.Bounds(),
                1
            ),
            Beam beam when Math.Abs(beam.End.Z - beam.Start.Z) <= Tolerances.Snap && beam.Size() is var (width, depth) => new(
                beam,
                [beam.Line().Strip(width)],
                beam.Bounds(),
                beam.Section.Area() / (width * depth)
            ),
            Wall wall => new(wall, [wall.Line().Strip(wall.Thickness)], wall.Bounds(), 1),
            _ => null,
        };

    private static List<IReadOnlyList<Point2>> ConvexParts(Region plan) =>
        [.. (plan.IsRectangle || plan.ConvexHull().Area - plan.Area < 1e-9 ? plan : PolygonTriangulator.Triangulate(plan)).Rings()];

    /// <param name="Fill">The share of the prism that is the element.</param>
    private sealed record Prism(BuildingElement Element, List<IReadOnlyList<Point2>> Plan, Box Box, double Fill);
}
