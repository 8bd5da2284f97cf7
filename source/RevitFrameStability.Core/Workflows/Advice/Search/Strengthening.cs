using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Workflows.Advice.Search;

/// <summary>Enlarges the members of a design that fail their checks, by a rough rule whose result a full check then judges.</summary>
internal sealed class Strengthening(MemberGroups groups, Moves moves)
{
    /// <summary>One round mends no more than this, since forces move as sizes do.</summary>
    private const double LargestUtilisation = 2;

    /// <returns>Null where no member that fails can grow within the limits.</returns>
    public Scheme? Of(Scheme design, CheckResults results)
    {
        var utilisations = results
            .Elements.Where(element => element.IsOverCapacity)
            .ToDictionary(element => element.Id, element => Math.Clamp(element.Utilisation ?? LargestUtilisation, 1, LargestUtilisation));
        var sized = groups.All.Where(group => group.Type is not null).ToList();
        var sizes = sized.ToDictionary(group => group.Index, design.SizeOf);
        foreach (var type in sized.GroupBy(group => group.Type!))
        {
            foreach (var failing in type.Where(group => group.Ids.Any(utilisations.ContainsKey)).GroupBy(design.SizeOf))
            {
                var size = Grown(type.Key, failing.Key, failing.SelectMany(group => group.Ids).Max(utilisations.GetValueOrDefault));

                // One band takes in all that fail. That of columns or walls starts at their foot, so that none stands on a smaller one.
                var (first, last) = (type.Key.IsUpright ? 0 : failing.Min(group => group.Storey), failing.Max(group => group.Storey));
                var band = type.Where(group => group.Storey >= first && group.Storey <= last)
                    .Select(group => moves.ResizeOf(group, size.AtLeast(sizes[group.Index])))
                    .ToList();
                if (band.TrueForAll(Moves.StaysOnItsSeat))
                    band.ForEach(part => sizes[part.Group.Index] = part.Size);
            }
        }

        if (sized.TrueForAll(group => sizes[group.Index] == design.SizeOf(group)))
            return null;
        Resize[] parts =
        [
            .. sized.Where(group => sizes[group.Index] != group.Size).Select(group => moves.ResizeOf(group, sizes[group.Index])),
        ];
        return new([new(parts, 1, "")], design.Concrete);
    }

    /// <summary>Strength goes with about the square of a side: a column's thinner one, or a beam's depth while it can grow.</summary>
    private Size Grown(MemberType type, Size size, double utilisation)
    {
        var (largest, root) = (moves.Largest(type.Kind), Math.Sqrt(utilisation));
        var (width, depth) = (moves.Raised(size.Width, root, largest.Width), moves.Raised(size.Depth, root, largest.Depth));
        return type.IsRound ? Size.Of(depth, depth)
            : type.IsPlate ? Size.Of(size.Width, depth)
            : (type.Kind == ElementKind.Column ? size.Width <= size.Depth : depth <= size.Depth) ? Size.Of(width, size.Depth)
            : Size.Of(size.Width, depth);
    }
}
