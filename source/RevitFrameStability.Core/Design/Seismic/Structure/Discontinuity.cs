using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Mesh;

namespace RevitFrameStability.Core.Design.Seismic.Structure;

internal enum DiscontinuityKind
{
    /// <summary>It stands on a beam, or on columns in its own plane.</summary>
    InPlane,

    /// <summary>A floor has to carry its forces sideways to other frames or walls.</summary>
    OutOfPlane,

    /// <summary>A column stands on a much smaller one.</summary>
    WeakerBelow,
}

/// <summary>A column or wall whose forces do not go straight down to a member like it.</summary>
/// <param name="Element">The column or wall.</param>
/// <param name="Kind">How its forces go on.</param>
/// <param name="Storey">The one that it stands on.</param>
/// <param name="Supporters">The ids of the beams, slabs, columns and walls that take its forces.</param>
internal sealed record Discontinuity(BuildingElement Element, DiscontinuityKind Kind, Storey Storey, IReadOnlyList<string> Supporters)
{
    /// <summary>Members whose lines are this close in plan stand over one another, m.</summary>
    private const double Aligned = 0.5;

    private const double MuchLarger = 1.25;

    /// <summary>A slab passes a load to about this many of the members round it.</summary>
    private const int SlabSupports = 4;

    public static List<Discontinuity> Find(SwayingPart part)
    {
        var model = part.Model;
        var beamsAt = model
            .Bars.Where(bar => bar.Role == BarRole.Beam)
            .SelectMany(bar => new[] { bar.Start, bar.End }, (bar, node) => (Node: model.Masters[node], Beam: (Beam)bar.Element))
            .ToLookup(end => end.Node, end => end.Beam);
        var founded = model.Supports.Select(support => support.Element.Id).ToHashSet();
        var columnBars = model.Bars.Where(bar => bar.Role == BarRole.Column).ToList();
        var (byHead, byId) = (columnBars.ToLookup(bar => model.Masters[bar.End]), columnBars.ToLookup(bar => bar.Element.Id));
        var found = new List<Discontinuity>();
        foreach (var storey in part.Main.Where(storey => storey.Below is not null))
        {
            var below = storey.Below!;
            var under = part
                .Storeys.Where(other => other.Span.From < below.Span.To && other.Span.To >= below.Span.To - Tolerances.Step)
                .SelectMany(other => other.Cut)
                .ToList();
            var going = under.Select(member => member.Element.Id).Union(founded).ToHashSet();
            foreach (
                var element in storey
                    .Cut.Select(member => member.Element)
                    .DistinctBy(element => element.Id)
                    .Where(element => !going.Contains(element.Id))
            )
            {
                var foot = byId[element.Id].MinBy(bar => model.Nodes[bar.Start].Z);
                var discontinuity = element switch
                {
                    Wall wall => OfWall(wall, below, under, model),
                    Column when foot is not null => OfColumn(
                        foot,
                        model.Nodes[foot.Start].Plan(),
                        byHead[model.Masters[foot.Start]].FirstOrDefault(),
                        [.. beamsAt[model.Masters[foot.Start]]],
                        below,
                        under
                    ),
                    _ => null,
                };
                if (discontinuity is not null)
                    found.Add(discontinuity);
            }
        }

        return found;
    }

    private static Discontinuity? OfColumn(
        AnalyticalBar column,
        Point2 foot,
        AnalyticalBar? next,
        List<Beam> beams,
        Storey below,
        List<CutMember> under
    )
    {
        if (next is not null)
        {
            var isLarger = column.Section.Properties.Area > MuchLarger * next.Section.Properties.Area;
            return isLarger ? new(column.Element, DiscontinuityKind.WeakerBelow, below, [next.Element.Id]) : null;
        }

        if (under.Any(member => member.Element is Wall wall && new Segment2(wall.Start, wall.End).DistanceTo(foot) < Aligned))
            return null;
        return new(
            column.Element,
            beams.Count > 0 ? DiscontinuityKind.InPlane : DiscontinuityKind.OutOfPlane,
            below,
            SupportersOf(foot, beams, [], below, under)
        );
    }

    private static Discontinuity? OfWall(Wall wall, Storey below, List<CutMember> under, AnalyticalModel model)
    {
        var line = new Segment2(wall.Start, wall.End);
        bool IsAlong(Segment2 other) => line.SineTo(other) < 0.1 && Math.Abs(line.OffsetOf(other.Middle)) < Aligned;
        var walls = under.Select(member => member.Element).OfType<Wall>().Select(other => new Segment2(other.Start, other.End)).Distinct();
        var uncovered = new Interval(0, line.Length).Without(walls.Where(IsAlong).Select(line.Shadow)).Sum(gap => gap.Length);
        if (uncovered < line.Length / 2)
            return null;

        var beams = model
            .Bars.Where(bar => bar.Role == BarRole.Beam && Math.Abs(model.Nodes[bar.Start].Z - below.Span.To) < Tolerances.Step)
            .Select(bar => (Beam)bar.Element)
            .DistinctBy(beam => beam.Id)
            .Where(beam => IsAlong(LineOf(beam)) && line.Shadow(LineOf(beam)).Overlap(new(0, line.Length)).Length > Aligned)
            .ToList();
        var columns = under.Where(member => line.DistanceTo(member.Position) < Aligned).ToList();
        var kind = beams.Count > 0 || columns.Count > 1 ? DiscontinuityKind.InPlane : DiscontinuityKind.OutOfPlane;
        return new(wall, kind, below, SupportersOf(line.Middle, beams, columns, below, under));
    }

    private static string[] SupportersOf(Point2 foot, List<Beam> beams, List<CutMember> directly, Storey below, List<CutMember> under)
    {
        // The nearest member at each side along every beam, or else those round the point on the slab.
        var alongBeams =
            from line in beams.Select(LineOf)
            from side in under
                .Where(member => line.DistanceTo(member.Position) < Aligned)
                .GroupBy(member => line.PositionOf(member.Position) > line.PositionOf(foot))
            select side.MinBy(member => member.Position.DistanceTo(foot))!;
        var uprights = directly.Concat(alongBeams).ToList();
        var nearest =
            uprights.Count > 0
                ? uprights
                : under.OrderBy(member => member.Position.DistanceTo(foot)).DistinctBy(member => member.Element.Id).Take(SlabSupports);
        var spanning =
            beams.Count > 0
                ? beams.Select(beam => beam.Id)
                : below.Floor.Slabs.Where(slab => slab.Region.IsWithinDistance(foot.AsGeometry(), Aligned)).Select(slab => slab.Slab.Id);
        return [.. spanning.Union(nearest.Select(member => member.Element.Id))];
    }

    private static Segment2 LineOf(Beam beam) => new(beam.Start.Plan(), beam.End.Plan());
}
