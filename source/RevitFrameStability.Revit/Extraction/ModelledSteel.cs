using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Readers.Solids;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Revit.Extraction;

/// <summary>Bars of one size, each as its straight pieces without hooks.</summary>
internal sealed record BarSet(double Diameter, List<(Vector3 From, Vector3 To)[]> Bars)
{
    public double Area => Math.PI * Diameter * Diameter / 4;
}

/// <summary>Turns bars in space into the bars and links of a member's section, or the steel ratios of a wall, slab or footing.</summary>
internal static class ModelledSteel
{
    /// <summary>The cosine within which a piece of bar runs along a direction.</summary>
    private const double Aligned = 0.98;

    public static Reinforcement? Of(BuildingElement part, List<BuildingElement> parts, List<BarSet> sets) =>
        part switch
        {
            Beam { Via: not null } => null,
            LinearElement member => InMember(member, sets),
            Wall => InWall(parts.OfType<Wall>().Sum(Volume), sets),
            Slab { Slope: null } slab => InPlate(
                slab.Top - slab.Thickness / 2,
                parts.OfType<Slab>().Sum(one => Polygons.Net(one.Outline, one.Openings).Area * one.Thickness),
                sets
            ),
            Footing { Type: not FootingType.Pile } pad => InPlate(
                pad.Top - pad.Thickness / 2,
                Polygons.Of(pad.Outline).Area * pad.Thickness,
                sets
            ),
            _ => null,
        };

    private static Reinforcement? InMember(LinearElement member, List<BarSet> sets)
    {
        var frame = SectionFrame(member);
        var length = (member.End.AsVector() - member.Start.AsVector()).Length;
        (Vector3, Vector3)[] InSection((Vector3 From, Vector3 To)[] bar) =>
            Array.ConvertAll(bar, piece => (frame.Local(piece.From), frame.Local(piece.To)));
        var local = sets.ConvertAll(set => set with { Bars = set.Bars.ConvertAll(InSection) });
        var bars = (
            from set in local
            from piece in set.Bars.SelectMany(bar => bar)
            let run = Interval.Spanning([piece.From.Z, piece.To.Z])
            where run.Length > Aligned * (piece.To - piece.From).Length && run.To > 0 && run.From < length
            let middle = (piece.From + piece.To) / 2
            select new ReinforcingBar
            {
                X = middle.X.Tidy(),
                Y = middle.Y.Tidy(),
                Diameter = set.Diameter,
                From = RunsToEnd(member, run.From) ? null : run.From.Tidy(),
                To = RunsToEnd(member, length - run.To) ? null : run.To.Tidy(),
            }
        ).ToList();
        return bars.Count == 0
            ? null
            : new()
            {
                Modelled = true,
                Bars = bars,
                Links = LinksOf(local),
            };
    }

    /// <summary>A bar that stops within the joint at a member's end serves its end section.</summary>
    private static bool RunsToEnd(LinearElement member, double gap) =>
        gap <= Math.Max(0.1, (member.Section.Depth ?? member.Section.Diameter ?? 0) / 2);

    /// <summary>The section's own axes at the start of the member, with Z along it.</summary>
    private static Frame SectionFrame(LinearElement member)
    {
        var along = (member.End.AsVector() - member.Start.AsVector()).Normalised();
        var plain =
            member is Column ? Frame.About(member.Start.AsVector(), along, Vector3.UnitX) : Frame.OfBeam(member.Start.AsVector(), along);
        var roll = double.DegreesToRadians(member.Rotation);
        var origin = plain.Origin;
        if (member is Beam)
        {
            var section = member.Section;
            var (x, y) = ((section.Width ?? 0) / 2, (section.Depth ?? 0) / 2);
            var corners = (section.Points ?? [new(-x, -y), new(x, -y), new(x, y), new(-x, y)])
                .Select(corner => corner.Turned(roll))
                .ToList();
            var (middle, top) = (
                Interval.Spanning(corners.Select(corner => corner.X)).Middle,
                corners.Max(corner => corner.Y) + (section.Diameter ?? 0) / 2
            );
            origin = plain.Point(new(-middle, -top, 0));
        }

        return Frame.About(origin, along, plain.Direction(new(Math.Cos(roll), Math.Sin(roll), 0)));
    }

    /// <summary>The thinnest links at their widest spacing, which errs on the safe side where the spacing varies.</summary>
    private static Links? LinksOf(List<BarSet> sets)
    {
        static bool IsLink((Vector3 From, Vector3 To)[] bar) =>
            bar.Length > 2 && bar.All(piece => Math.Abs(piece.To.Z - piece.From.Z) < 0.2 * (piece.To - piece.From).Length);
        var links = sets.SelectMany(set => set.Bars.Where(IsLink).Select(bar => (set.Diameter, At: bar[0].From.Z)))
            .OrderBy(link => link.At)
            .ToList();
        var spacing = links.Zip(links.Skip(1), (before, after) => after.At - before.At).DefaultIfEmpty().Max();
        return spacing is > 0.005 and < 4 ? new() { Diameter = links.Min(link => link.Diameter), Spacing = spacing.Tidy() } : null;
    }

    private static Reinforcement? InWall(double volume, List<BarSet> sets) =>
        SteelAlong(sets, Vector3.UnitZ, _ => true) / volume is > 0 and var ratio ? new() { Modelled = true, Ratio = ratio.Tidy() } : null;

    /// <summary>Each face's steel is spread over the whole plate, and taken in its weaker direction.</summary>
    private static Reinforcement? InPlate(double middle, double volume, List<BarSet> sets)
    {
        var longest = sets.SelectMany(set => set.Bars)
            .SelectMany(bar => bar)
            .Select(piece => (piece.To - piece.From).Flat())
            .MaxBy(piece => piece.Length);
        if (longest.Length < 1e-3)
            return null;
        var main = longest.Normalised();
        double Ratio(Func<double, bool> inFace) =>
            (Math.Min(SteelAlong(sets, main, inFace), SteelAlong(sets, main.Left(), inFace)) / volume).Tidy();
        var (top, bottom) = (Ratio(z => z > middle), Ratio(z => z <= middle));
        return top + bottom > 0
            ? new()
            {
                Modelled = true,
                TopRatio = top,
                BottomRatio = bottom,
            }
            : null;
    }

    private static double SteelAlong(List<BarSet> sets, Vector3 direction, Func<double, bool> atHeight) =>
        (
            from set in sets
            from piece in set.Bars.SelectMany(bar => bar)
            let along = Math.Abs(direction.Dot(piece.To - piece.From))
            where along > Aligned * (piece.To - piece.From).Length && atHeight(piece.From.Z)
            select set.Area * along
        ).Sum();

    private static double Volume(Wall wall)
    {
        var length = Polyline.Length([wall.Start.At(0), .. (wall.Via ?? []).Select(corner => corner.At(0)), wall.End.At(0)]);
        return wall.Thickness * (length * (wall.Top - wall.Base) - wall.Openings.Sum(opening => opening.Width * opening.Height));
    }
}
