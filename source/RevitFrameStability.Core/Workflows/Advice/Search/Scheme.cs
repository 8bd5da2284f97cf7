using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Workflows.Advice.Search;

/// <summary>Moves made together. No two of them touch one group.</summary>
internal sealed class Scheme(IReadOnlyList<Move> moves, ClassMove? concrete)
{
    private readonly Dictionary<int, Size> _sizes = moves
        .SelectMany(move => move.Parts)
        .ToDictionary(part => part.Group.Index, part => part.Size);

    public static Scheme AsDrawn { get; } = new([], null);

    public IReadOnlyList<Move> Moves => moves;

    public ClassMove? Concrete => concrete;

    /// <summary>Equal for designs that come to the same building.</summary>
    public string Key { get; } =
        FormattableString.Invariant(
            $"{concrete?.FckMpa} {concrete?.UprightsOnly} {string.Join(',', moves.SelectMany(move => move.Parts).Select(part => part.Index).Order())}"
        );

    public Size SizeOf(MemberGroup group) => _sizes.GetValueOrDefault(group.Index, group.Size);

    public double FckOf(MemberGroup group) => concrete?.Changes(group) == true ? concrete.FckMpa : group.FckMpa;

    public List<DesignChange> Changes(MemberGroups groups, Texts texts)
    {
        var runs = groups.All.Where(group => group.Type is not null).GroupBy(group => group.Type).SelectMany(Runs);
        List<DesignChange> changes =
        [
            .. runs.GroupBy(run =>
                    (
                        Type: run[0].Type! with
                        {
                            Along = null,
                        },
                        Size: SizeOf(run[0]),
                        First: run[0].Storey,
                        Last: run.Max(group => group.TopStorey)
                    )
                )
                .OrderBy(alike => alike.Key.Type.Kind)
                .ThenBy(alike => alike.Key.First)
                .ThenBy(alike => alike.First()[0].Type!.Along)
                .Select(alike => Resized([.. alike.SelectMany(run => run)], groups, texts)),
        ];
        if (concrete is not null)
        {
            var raised = groups.All.Where(concrete.Changes).ToList();
            var old = string.Join(
                ", ",
                raised.Select(group => group.FckMpa).Distinct().Order().Select(fck => texts.Text("advice.class", fck))
            );
            changes.Add(
                new()
                {
                    Description = texts.Text(
                        concrete.UprightsOnly ? "advice.change.uprightConcrete" : "advice.change.concrete",
                        old,
                        texts.Text("advice.class", concrete.FckMpa)
                    ),
                    ElementIds = [.. raised.SelectMany(group => group.Ids)],
                    Fck = concrete.FckMpa,
                }
            );
        }

        return changes;
    }

    /// <summary>The stretches of consecutive storeys over which one type has one new size.</summary>
    private IEnumerable<List<MemberGroup>> Runs(IEnumerable<MemberGroup> type)
    {
        var runs = new List<List<MemberGroup>>();
        foreach (var group in type.OrderBy(group => group.Storey))
        {
            if (runs.Count == 0 || SizeOf(runs[^1][0]) != SizeOf(group))
                runs.Add([]);
            runs[^1].Add(group);
        }

        return runs.Where(run => SizeOf(run[0]) != run[0].Size);
    }

    private DesignChange Resized(List<MemberGroup> changed, MemberGroups groups, Texts texts)
    {
        var (type, size) = (changed[0].Type!, SizeOf(changed[0]));
        var (first, last) = (
            groups.Storeys[changed.Min(group => group.Storey)].Name,
            groups.Storeys[changed.Max(group => group.TopStorey)].Name
        );
        var others = groups.All.Any(group => group.Kind == type.Kind && group.Size == type.Size && group.Type!.Along != type.Along);
        var alike = changed.TrueForAll(group => group.Type!.Along == type.Along);
        var along = others && alike ? type.Along : null;
        var subject = texts.Text($"advice.{SettingValue.Spell(type.Kind)}{(along is null ? "" : ".along")}", along);
        var description = texts.Text(
            first == last ? "advice.change.storey" : "advice.change.band",
            subject,
            type.Spell(type.Size, texts),
            type.Spell(size, texts),
            first,
            last
        );
        if (alike && type.Kind == ElementKind.Column && type.Size.Width == type.Size.Depth && size.Width != size.Depth)
            description = texts.Text(
                "advice.change.oriented",
                description,
                size.Depth > size.Width == (type.Along == Axis.X) ? Axis.X : Axis.Y
            );
        return type.ChangeTo(size, changed.SelectMany(group => group.Ids), description);
    }
}
