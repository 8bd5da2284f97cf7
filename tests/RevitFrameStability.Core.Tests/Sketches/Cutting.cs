using RevitFrameStability.Core.Buildings;

namespace RevitFrameStability.Core.Tests.Sketches;

/// <summary>Draws the same concrete in other pieces.</summary>
internal static class Cutting
{
    /// <summary>The pieces between shares of its length, named by their order.</summary>
    public static IEnumerable<T> CutAt<T>(this T member, params double[] shares)
        where T : LinearElement
    {
        Point3 At(double share) =>
            new(
                double.Lerp(member.Start.X, member.End.X, share),
                double.Lerp(member.Start.Y, member.End.Y, share),
                double.Lerp(member.Start.Z, member.End.Z, share)
            );

        double[] ends = [0, .. shares.Order(), 1];
        return ends.Zip(ends.Skip(1))
            .Select(
                (piece, i) => (T)((LinearElement)member with { Id = $"{member.Id}.{i}", Start = At(piece.First), End = At(piece.Second) })
            );
    }

    /// <summary>Each member in up to three pieces, cut anywhere, close to its joints too.</summary>
    public static Building WithFrameCut(this Building building, Random random)
    {
        double[] Shares() => [.. Enumerable.Range(0, random.Next(3)).Select(_ => random.Next(2, 99) / 100.0).Distinct()];
        return building with
        {
            Columns = [.. building.Columns.SelectMany(column => column.CutAt(Shares()))],
            Beams = [.. building.Beams.SelectMany(beam => beam.CutAt(Shares()))],
        };
    }

    /// <summary>Each wall in panels and lifts, through its openings too.</summary>
    public static Building WithWallsCut(this Building building, Random random)
    {
        IEnumerable<Wall> Tiles(Wall wall)
        {
            var length = LengthOf(wall);
            var (along, z) = (length * random.Next(10, 91) / 100, double.Lerp(wall.Base, wall.Top, random.Next(10, 91) / 100.0));
            var other = double.Lerp(wall.Base, wall.Top, random.Next(10, 91) / 100.0);
            return
            [
                wall.Tile("a", 0, along, wall.Base, z),
                wall.Tile("b", 0, along, z, wall.Top),
                wall.Tile("c", along, length, wall.Base, other),
                wall.Tile("d", along, length, other, wall.Top),
            ];
        }

        return building with
        {
            Walls = [.. building.Walls.SelectMany(Tiles)],
        };
    }

    /// <summary>Each stack of columns and each line of beams as one element.</summary>
    public static Building InWholeLines(this Building building)
    {
        static IEnumerable<T> Whole<T>(IEnumerable<T> members)
            where T : LinearElement =>
            members
                .GroupBy(member =>
                    (Shared(member.Start.X, member.End.X), Shared(member.Start.Y, member.End.Y), Shared(member.Start.Z, member.End.Z))
                )
                .Select(line => (T)((LinearElement)line.First() with { End = line.Last().End }));

        static double? Shared(double start, double end) => start == end ? start : null;
        return building with { Columns = [.. Whole(building.Columns)], Beams = [.. Whole(building.Beams)] };
    }

    public static Wall Tile(this Wall wall, string suffix, double start, double end, double foot, double head)
    {
        Point2 At(double along) =>
            new(
                double.Lerp(wall.Start.X, wall.End.X, along / LengthOf(wall)),
                double.Lerp(wall.Start.Y, wall.End.Y, along / LengthOf(wall))
            );

        var openings =
            from opening in wall.Openings
            let left = Math.Max(opening.Offset, start)
            let right = Math.Min(opening.Offset + opening.Width, end)
            let sill = Math.Max(wall.Base + opening.Sill, foot)
            let top = Math.Min(wall.Base + opening.Sill + opening.Height, head)
            where right > left && top > sill
            select new WallOpening
            {
                Offset = left - start,
                Width = right - left,
                Sill = sill - foot,
                Height = top - sill,
            };
        return wall with { Id = wall.Id + suffix, Start = At(start), End = At(end), Base = foot, Top = head, Openings = [.. openings] };
    }

    private static double LengthOf(Wall wall) => double.Hypot(wall.End.X - wall.Start.X, wall.End.Y - wall.Start.Y);
}
