using RevitFrameStability.Core.Actions;
using RevitFrameStability.Core.Actions.Gravity;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Roles;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;
using RevitFrameStability.Core.Workflows.Advice.Variants;

namespace RevitFrameStability.Core.Workflows.Advice.Search;

/// <summary>Sorts the concrete elements that may be changed by type and storey.</summary>
internal sealed class MemberGroups
{
    private readonly Dictionary<string, BuildingElement> _drawn;
    private readonly SpaceIndex<Column> _columns;
    private readonly SpaceIndex<Wall> _walls;

    public MemberGroups(Building building, AnalyticalModel model, NetVolumes volumes, ElementSelection? keep)
    {
        _drawn = building.Elements.ToDictionary(element => element.Id);
        string WholeOf(string id) => _drawn[id].PartOf ?? id;
        (_columns, _walls) = (new(model.Physical.Columns, Solids.Bounds), new(model.Physical.Walls, Solids.Bounds));
        var floors = model.Floors.Select(floor => (floor.Elevation, floor.Name)).ToList();
        var levels = building.Levels.Where(level =>
            floors.TrueForAll(floor => Math.Abs(floor.Elevation - level.Elevation) > Tolerances.EndOverlap)
        );
        Storeys =
        [
            .. floors
                .Concat(levels.Select(level => (level.Elevation, level.Name)))
                .DistinctBy(storey => storey.Name)
                .OrderBy(storey => storey.Elevation),
        ];
        All =
        [
            .. Prices
                .ConcreteOf(model)
                .Where(piece => !piece.Ids.Concat(piece.Ids.Select(WholeOf)).Any(id => Screening.Selects(keep, piece.Kind, id)))
                .GroupBy(piece => piece.Id, (_, pieces) => pieces.ToList())
                .GroupBy(pieces =>
                    (pieces[0].Kind, Type: TypeOf(pieces[0]), Fck: model.Materials.FckMpa(pieces[0]), Storeys: StoreysOf(pieces[0]))
                )
                .Select(
                    (alike, index) =>
                    {
                        var (pieces, (kind, type, fck, storeys)) = (alike.SelectMany(element => element).ToList(), alike.Key);
                        var seats = pieces.SelectMany(Seats).Append(Size.Unlimited).ToList();
                        return new MemberGroup(
                            index,
                            kind,
                            type,
                            fck,
                            storeys.First,
                            storeys.Last,
                            [.. pieces.SelectMany(piece => piece.Ids).Distinct()],
                            type is null ? 0 : pieces.Sum(Solids.GrossVolume) / type.Area(type.Size),
                            pieces.Sum(volumes.Of),
                            new(seats.Min(seat => seat.Width), seats.Min(seat => seat.Depth))
                        );
                    }
                ),
        ];
    }

    public IReadOnlyList<MemberGroup> All { get; }

    /// <summary>From the lowest up.</summary>
    public IReadOnlyList<(double Elevation, string Name)> Storeys { get; }

    /// <summary>The plan direction of the side of a column that is called its width.</summary>
    private static Point2 WidthDirection(Column column) => new Point2(1, 0).Turned(Solids.Radians(column.Rotation));

    private static Axis Nearer(Point2 direction) => Math.Abs(direction.X) + 1e-6 >= Math.Abs(direction.Y) ? Axis.X : Axis.Y;

    private static Size? SizeOf(BuildingElement element) =>
        element switch
        {
            Beam beam when Math.Abs(Math.IEEERemainder(beam.Rotation, 180)) > 1 => null,
            Column or Beam => ((LinearElement)element).Section switch
            {
                { Shape: SectionShape.Rectangle, Width: { } width, Depth: { } depth } => Size.Of(width, depth),
                { Shape: SectionShape.Circle, Diameter: { } diameter } when element is Column => Size.Of(diameter, diameter),
                _ => null,
            },
            Wall wall => Size.Of(1, wall.Thickness),
            Slab slab => Size.Of(1, slab.Thickness),
            _ => null,
        };

    private MemberType? TypeOf(BuildingElement piece)
    {
        if (_drawn[piece.Id].Kind != piece.Kind || SizeOf(piece) is not { } size || SizeOf(_drawn[piece.Id]) is not { } drawn)
            return null;
        var isRound = piece is Column { Section.Shape: SectionShape.Circle };
        Axis? along = piece switch
        {
            Beam beam => Nearer(beam.Line().Direction),
            Wall wall => Nearer(wall.Line().Direction),
            Column column when !isRound => Nearer(size.Width > size.Depth ? WidthDirection(column) : WidthDirection(column).Left),
            _ => null,
        };
        return new(piece.Kind, isRound, size, drawn, along);
    }

    private (int First, int Last) StoreysOf(BuildingElement piece)
    {
        var heights = piece switch
        {
            Column column => column.Heights(),
            Wall wall => wall.Heights(),
            LinearElement member => new(member.End.Z, member.End.Z),
            _ => ((Slab)piece).Heights(),
        };
        var last = Enumerable.Range(0, Storeys.Count).MinBy(index => Math.Abs(Storeys[index].Elevation - heights.To));
        return (Math.Min(last, Storeys.Count(storey => storey.Elevation <= heights.From + Tolerances.Step)), last);
    }

    /// <summary>The sizes, in its own axes, of the members of other types that a column or wall stands on.</summary>
    private IEnumerable<Size> Seats(BuildingElement piece) =>
        piece switch
        {
            Column column => from under in _columns.Near(column.Bounds(), Tolerances.Snap)
                             where under.Heights().Middle < column.Heights().From && TypeOf(under) != TypeOf(column)
                             let plan = under.FootprintAt(under.Heights().To)
                             select new Size(plan.Extent(WidthDirection(column)).Length, plan.Extent(WidthDirection(column).Left).Length),
            Wall wall => from under in _walls.Near(wall.Bounds(), Tolerances.Snap)
                         where
                             under.Heights().Middle < wall.Base
                             && under.Line().DistanceTo(wall.Line().Middle) < under.Thickness
                             && TypeOf(under) != TypeOf(wall)
                         select new Size(1, under.Thickness),
            _ => [],
        };
}
