using NetTopologySuite.Geometries;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Shapes;
using Region = NetTopologySuite.Geometries.Geometry;

namespace RevitFrameStability.Core.Actions.Lateral;

/// <summary>What rises over a floor with no floor above it, of any material: parapets, gables, screens and pitched roofs.</summary>
internal sealed class Parapets
{
    /// <summary>A wall this near to the outline of a floor stands on it, or is fixed to its edge.</summary>
    private const double Reach = 0.6;

    private const double Step = 0.25;

    private readonly AnalyticalModel _model;
    private readonly ILookup<Floor, Wall> _over;
    private readonly ILookup<Floor, Slab> _roofs;

    /// <param name="isBareFrame">The user left out every wall, and the roof coverings that they close go with them.</param>
    public Parapets(AnalyticalModel model, bool isBareFrame)
    {
        _model = model;
        var floors = model.Blocks.SelectMany(block => block.Floors).Distinct().OrderByDescending(floor => floor.Elevation).ToList();
        _over = model
            .Physical.Walls.Concat(model.WeightOnly.OfType<Wall>())
            .SelectMany(wall => ByHighestFloor(wall, floors))
            .Where(one => one.Floor is not null && one.Wall.Top > one.Floor.Elevation + Tolerances.ShortestBar)
            .ToLookup(one => one.Floor!, one => one.Wall);
        _roofs = model
            .Physical.Unbracing.Concat(isBareFrame ? [] : model.WeightOnly)
            .OfType<Slab>()
            .Where(slab => slab.Slope is not null)
            .Select(slab => (Roof: slab, Floor: HighestUnder(slab, floors)))
            .Where(one => one.Floor is not null && one.Roof.Heights().To > one.Floor.Elevation + Tolerances.Step)
            .ToLookup(one => one.Floor!, one => one.Roof);
    }

    public List<int> RoofNodesOver(Floor floor)
    {
        var ids = _roofs[floor].Select(roof => roof.Id).ToHashSet();
        return [.. _model.Shells.Where(shell => ids.Contains(shell.Element.Id)).SelectMany(shell => shell.Nodes).Distinct()];
    }

    /// <summary>
    /// Their silhouette, with x across the wind and y up, so that one wall behind another counts once. What lies in the face of a
    /// storey of the same block has its wind already.
    /// </summary>
    public Region FaceOver(Floor floor, Point2 across)
    {
        var walls = _over[floor].Select(wall => FaceOf(wall, floor.Elevation, across));
        var face = Polygons.Union(walls.Concat(_roofs[floor].Select(roof => FaceOf(roof, floor.Elevation, across))));
        if (face.IsEmpty)
            return face;
        var higher = _model
            .Blocks.Where(block => block.Floors.Contains(floor))
            .SelectMany(block => block.Floors)
            .Where(other => other.Elevation > floor.Elevation);
        var storeys = higher.Select(other =>
            Rectangle(other.Outline.Extent(across), new(other.Below?.Elevation ?? _model.GroundElevation, other.Elevation))
        );
        return face.Less(Polygons.Union(storeys));
    }

    /// <summary>A wall that passes under or beside a penthouse is cut, since only some of it is in the open.</summary>
    private static IEnumerable<(Wall Wall, Floor? Floor)> ByHighestFloor(Wall wall, List<Floor> downwards)
    {
        var line = wall.Line();
        Floor? HighestAt(Point2 point) => downwards.Find(floor => floor.Outline.IsNear(point, Reach + wall.Thickness / 2));
        var middle = HighestAt(line.Middle);
        return HighestAt(line.Start) == middle && HighestAt(line.End) == middle
            ? [(wall, middle)]
            : new Interval(0, line.Length).Divide(Step).Select(part => (Facets.Piece(wall, part), HighestAt(line.At(part.Middle))));
    }

    /// <summary>The floor under the middle of a roof, or else the one beside it.</summary>
    private static Floor? HighestUnder(Slab roof, List<Floor> downwards)
    {
        var plan = Polygons.Hull(roof.Outline);
        return downwards.Find(floor => floor.Outline.IsNear(plan.Centre(), 0))
            ?? downwards.Find(floor => floor.Outline.IsNear(plan, Reach));
    }

    /// <summary>The space under a roof is taken as closed down to the floor, whether or not its walls are drawn.</summary>
    private static Region FaceOf(Slab roof, double floor, Point2 across)
    {
        var corners = roof.Outline.Select(corner => new Point2(corner.Dot(across), roof.TopAt(corner))).ToList();
        var (width, heights) = (Interval.Spanning(corners.Select(corner => corner.X)), roof.Heights());
        var lowest = Math.Min(floor, heights.From);
        var whole = Polygons.Hull([.. corners, new(width.From, lowest), new(width.To, lowest)]);
        return whole.ClippedTo(Rectangle(width, new(floor, heights.To)));
    }

    private static Region FaceOf(Wall wall, double floor, Point2 across)
    {
        var line = wall.Line();
        Interval Seen(Interval along) => Interval.Between(line.At(along.From).Dot(across), line.At(along.To).Dot(across));
        Region whole = Rectangle(wall.Footprint().Extent(across), new(Math.Max(wall.Base, floor), wall.Top));
        var voids = wall.Voids().Where(gap => Seen(gap.Along).Length > Tolerances.Snap && gap.Heights.Length > Tolerances.Snap);
        return voids.Aggregate(whole, (left, gap) => left.Less(Rectangle(Seen(gap.Along), gap.Heights)));
    }

    private static Polygon Rectangle(Interval x, Interval y) =>
        Polygons.Of([new(x.From, y.From), new(x.To, y.From), new(x.To, y.To), new(x.From, y.To)]);
}
