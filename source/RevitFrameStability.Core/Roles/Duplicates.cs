using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Roles;

/// <summary>
/// Takes out what is drawn twice. Of two members in one place the less stiff stays, and the other keeps only what sticks out.
/// </summary>
internal sealed class Duplicates(MaterialBook materials, Ledger ledger)
{
    private const double Parallel = 0.035;

    /// <summary>Two beams whose rises differ by more over the length that they share in plan only cross, in metres.</summary>
    private const double LevelSlack = 0.2;

    /// <summary>A column this many times larger than one inside it is a core that swallows it, not its cladding.</summary>
    private const double CoreRatio = 6;

    public List<Column> Without(IReadOnlyList<Column> columns)
    {
        var index = new SpaceIndex<Column>(columns, Solids.Bounds);
        double Area(Column column) => column.Section.Area();
        bool Swallowed(Column column) =>
            index.Near(column.Bounds(), 0).Any(other => Area(other) > CoreRatio * Area(column) && ColumnCover(column, other) is not null);
        var ordered = columns
            .OrderBy(column => !materials.IsConcrete(column) || Swallowed(column))
            .ThenBy(column => Math.Round(Area(column), 3))
            .ThenByDescending(column => Math.Round(column.Length(), 1));
        return Trim(ordered, Solids.Bounds, Solids.Heights, ColumnCover, Facets.Between, (column, kept) =>
            Area(column) > 1.1 * Area(kept) ? Repair.Cladding : Repair.Duplicate
        );
    }

    public List<Beam> Without(IReadOnlyList<Beam> beams) =>
        Trim(
            beams.OrderBy(beam => Math.Round(beam.Section.Area(), 3)).ThenByDescending(beam => Math.Round(beam.Length(), 1)),
            Solids.Bounds,
            beam => new(0, beam.Line().Length),
            BeamCover,
            Facets.Piece,
            (_, _) => Repair.Duplicate
        );

    /// <summary>Walls that overlap in part need no trimming: they share one mesh.</summary>
    public List<Wall> Without(IReadOnlyList<Wall> walls) =>
        Trim(
            walls
                .OrderBy(wall => Math.Round(wall.Thickness, 2))
                .ThenByDescending(wall => Math.Round(wall.Line().Length * wall.Heights().Length, 1)),
            Solids.Bounds,
            Solids.Heights,
            WallCover,
            Facets.Between,
            (_, _) => Repair.Duplicate
        );

    private static Interval? ColumnCover(Column column, Column other)
    {
        var common = column.Heights().Overlap(other.Heights());
        if (common.Length <= 0)
            return null;
        bool Coincide(double z)
        {
            var (mine, theirs) = (column.FootprintAt(z), other.FootprintAt(z));

            // Cladding drawn as a hollow shell shares no area with the column inside it.
            var wraps = mine.Area < CoreRatio * theirs.Area && mine.Centre().DistanceTo(theirs.Centre()) < Tolerances.ShortestBar;
            return wraps || mine.AreaShared(theirs) > 0.5 * Math.Min(mine.Area, theirs.Area);
        }

        return Coincide(common.From) && Coincide(common.To) ? common : null;
    }

    private static Interval? BeamCover(Beam beam, Beam other)
    {
        var (line, otherLine) = (beam.Line(), other.Line());
        if (line.SineTo(otherLine) > Parallel)
            return null;
        var common = line.Shadow(otherLine).Overlap(new(0, line.Length));
        if (common.Length < Tolerances.Snap)
            return null;
        var (mine, theirs) = (
            Facets.Piece(beam, common),
            Facets.Piece(other, otherLine.Shadow(new(line.At(common.From), line.At(common.To))))
        );
        var inLine = otherLine.DistanceTo(line.At(common.Middle)) < Math.Min(beam.Size().Width, other.Size().Width) / 2;
        var level = mine.Heights().Overlap(theirs.Heights()).Length > 0.5 * Math.Min(mine.Heights().Length, theirs.Heights().Length);
        var slopesAlike = Math.Abs(mine.Heights().Length - beam.Size().Depth - (theirs.Heights().Length - other.Size().Depth)) < LevelSlack;
        return inLine && level && slopesAlike ? common : null;
    }

    private static Interval? WallCover(Wall wall, Wall other)
    {
        var slack = Math.Min(wall.Thickness, other.Thickness) / 2;
        var covered = other.Line().DistanceTo(wall.Start) < slack && other.Line().DistanceTo(wall.End) < slack;
        return covered ? wall.Heights().Overlap(other.Heights()) : null;
    }

    private List<T> Trim<T>(
        IEnumerable<T> byPreference,
        Func<T, Box> bounds,
        Func<T, Interval> extent,
        Func<T, T, Interval?> cover,
        Func<T, Interval, T> piece,
        Func<T, T, Repair> repairOf
    )
        where T : BuildingElement
    {
        var index = new SpaceIndex<T>(byPreference, bounds);
        var kept = new List<T>[index.Items.Count];
        for (var i = 0; i < kept.Length; i++)
        {
            var member = index.Items[i];
            var shortest = Math.Min(Tolerances.EndOverlap, 0.75 * extent(member).Length);
            var covers = index
                .IndicesNear(bounds(member), 0)
                .Where(j => j < i)
                .SelectMany(j => kept[j])
                .Where(other => other.Id != member.Id)
                .Select(other => (Other: other, Stretch: cover(member, other) ?? default))
                .Where(found => found.Stretch.Length > shortest && ledger.Allows(repairOf(member, found.Other), member))
                .ToList();
            kept[i] = [member];
            if (covers.Count == 0)
                continue;
            kept[i] =
            [
                .. extent(member)
                    .Without(covers.Select(found => found.Stretch))
                    .Where(left => left.Length > shortest)
                    .Select(left => piece(member, left)),
            ];
            var repair = repairOf(member, covers[0].Other);
            if (kept[i].Count == 0)
                ledger.Exclude(member, SettingValue.Spell(repair));
            else
                ledger.Repaired(repair, member);
        }

        return [.. kept.SelectMany(pieces => pieces).OrderBy(member => member.Id, StringComparer.Ordinal)];
    }
}
