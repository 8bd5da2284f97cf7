using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Analysis.Plates;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Roles;

namespace RevitFrameStability.Core.Design.Members.Slabs;

/// <summary>Where the bare columns and the ends of walls of a deck punch its slabs.</summary>
internal sealed class PunchingDemands(DeckForces forces, LocalFrame frame)
{
    private Deck Deck => forces.Deck;

    /// <summary>Each with the index of its slab in the deck.</summary>
    public IEnumerable<(int Slab, MemberDemand Demand)> Find() =>
        Deck.Supports.Columns.Where(column => column.IsBare).Select(AtColumn).Concat(new WallEnds(Deck).Find().Select(AtWallEnd));

    private (int, MemberDemand) AtWallEnd(WallEnd end) =>
        (
            Deck.Slabs.TakeWhile(slab => !ReferenceEquals(slab.Slab, end.Slab)).Count(),
            new PunchingDemand
            {
                ElementId = end.Slab.Id,
                FckMpa = 0,
                Thickness = end.Slab.Thickness,
                At = frame.ToGlobal(end.At),
                Perimeter = end.Perimeter,
                Concentration = end.IsCorner ? PunchingPerimeter.WallCornerFactor : PunchingPerimeter.WallEndFactor,
                Loads = [.. forces.From(end).Select(action => new PunchingLoad(action.Combination, action.Situation, action.Force, 0, 0))],
            }
        );

    private (int, MemberDemand) AtColumn(SupportColumn column)
    {
        var slabs = Deck.Slabs;
        var index = Enumerable.Range(0, slabs.Count).MinBy(i => (Math.Round(slabs[i].Region.Distance(column.Centre.AsGeometry()), 2), -slabs[i].Slab.Thickness));
        var (perimeter, first, second) = PerimeterOf(column, slabs[index].Slab.Thickness);
        PunchingLoad LoadOf(SupportAction action)
        {
            var moment = action.Moment * (action.Force < 0 ? -1 : 1);
            return new(action.Combination, action.Situation, action.Force, moment.Dot(first), moment.Dot(second));
        }

        return (
            index,
            new PunchingDemand
            {
                ElementId = slabs[index].Slab.Id,
                FckMpa = 0,
                Thickness = slabs[index].Slab.Thickness,
                At = frame.ToGlobal(column.Centre),
                Perimeter = perimeter,
                Loads = [.. forces.From(column).Select(LoadOf)],
            }
        );
    }

    /// <summary>The perimeter, with the directions of its two sides; where the slab ends beside the column, they point into the slab.</summary>
    private (PunchingPerimeter Perimeter, Point2 First, Point2 Second) PerimeterOf(SupportColumn column, double thickness)
    {
        var section = column.Bar.Section;
        var isRound = section.Diameter is not null;

        // The control perimeter runs round the hull of a section, which is shorter than its box.
        var scale = isRound ? 1 : Polygons.Hull(section.Outline.Select(point => new Point2(point.Y, point.Z))).Length / (2 * (section.Width + section.Depth));
        var (first, second) = (Side(column.WidthDirection, section.Width), Side(column.WidthDirection.Left, section.Depth));
        if (second.Edges > first.Edges)
            (first, second) = (second, first);
        var position = (first.Edges + second.Edges) switch
        {
            0 => ColumnPosition.Interior,
            1 => ColumnPosition.Edge,
            _ => ColumnPosition.Corner,
        };
        return (new(position, scale * first.Size, scale * second.Size, 0, isRound), first.Inwards, second.Inwards);

        (Point2 Inwards, double Size, int Edges) Side(Point2 direction, double size)
        {
            var reach = direction * (size / 2 + WallEnds.Overhang * thickness);
            var (ahead, behind) = (IsOutside(column.Centre + reach), IsOutside(column.Centre - reach));
            return (ahead ? direction * -1 : direction, size, (ahead ? 1 : 0) + (behind ? 1 : 0));
        }

        // A slab's edge on the column's axis must not decide by rounding whether the slab runs along it.
        bool IsOutside(Point2 point) => !Deck.Slabs.Any(slab => slab.Region.IsNear(point, Tolerances.Touch));
    }
}
