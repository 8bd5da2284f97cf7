using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files.Json;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Core.Workflows.Advice.Search;

namespace RevitFrameStability.Core.Workflows.Advice.Studies;

internal sealed record StudyValue(string Label, IReadOnlyList<DesignChange> Changes, SlabModel? Slabs = null, WallModel? Walls = null);

/// <summary>One side of a study's grid.</summary>
internal sealed record StudyParameter(string Title, IReadOnlyList<StudyValue> Values)
{
    private const double SmallestCm = 5,
        LargestCm = 500;

    /// <summary>From a list in centimetres, such as "20x50,20x60". With "20x40=" in front, only members of that size change.</summary>
    /// <exception cref="InputRefusedException">The list cannot be read, or names no member.</exception>
    public static StudyParameter Sizes(ElementKind kind, string list, MemberGroups groups, Texts texts)
    {
        var subject = texts.Text("advice." + SettingValue.Spell(kind));
        var sides = list.Split('=', 2);
        var from = sides.Length == 2 ? Parse(sides[0], kind, texts) : null;
        var types = groups.All.Where(group => group.Kind == kind && group.Type is not null).GroupBy(group => group.Type!).ToList();
        var chosen = types
            .Where(type => from is null || (type.Key.IsRound == from.IsRound && Turned(from.Size, type.Key) == type.Key.Size))
            .ToList();
        if (chosen.Count == 0)
        {
            throw new InputRefusedException(
                types.Count == 0
                    ? texts.Text("study.noMembers", subject)
                    : texts.Text(
                        "study.noSuchSize",
                        subject,
                        sides[0],
                        string.Join(", ", types.Select(type => type.Key.Spell(type.Key.Size, texts)).Distinct())
                    )
            );
        }

        return new(
            from is null ? subject : $"{subject} {from.Spell(from.Size, texts)}",
            [
                .. sides[^1]
                    .Split(',')
                    .Select(text => Parse(text, kind, texts))
                    .Select(to => new StudyValue(
                        to.Spell(to.Size, texts),
                        [
                            .. chosen.Select(type =>
                                (type.Key with { IsRound = to.IsRound }).ChangeTo(
                                    Turned(to.Size, type.Key),
                                    type.SelectMany(group => group.Ids),
                                    subject
                                )
                            ),
                        ]
                    )),
            ]
        );
    }

    public static StudyParameter Classes(IEnumerable<double> fcks, MemberGroups groups, Texts texts) =>
        new(
            texts.Text("study.concrete"),
            [
                .. fcks.Select(fck => new StudyValue(
                    texts.Text("advice.class", fck),
                    [
                        new()
                        {
                            Description = texts.Text("study.concrete"),
                            ElementIds = [.. groups.All.SelectMany(group => group.Ids)],
                            Fck = fck,
                        },
                    ]
                )),
            ]
        );

    public static StudyParameter SlabModels(IEnumerable<SlabModel> models, Texts texts) =>
        new(texts.Text("study.slabModel"), [.. models.Select(model => new StudyValue(SettingValue.Spell(model), [], Slabs: model))]);

    public static StudyParameter WallModels(IEnumerable<WallModel> models, Texts texts) =>
        new(texts.Text("study.wallModel"), [.. models.Select(model => new StudyValue(SettingValue.Spell(model), [], Walls: model))]);

    /// <summary>A column keeps the direction of its longer side, whichever way round its size is written.</summary>
    private static Size Turned(Size size, MemberType type) =>
        type.Kind == ElementKind.Column && (size.Width - size.Depth) * (type.Size.Width - type.Size.Depth) < 0
            ? new(size.Depth, size.Width)
            : size;

    private static MemberType Parse(string text, ElementKind kind, Texts texts)
    {
        var isPlate = kind is ElementKind.Wall or ElementKind.Slab;
        var numbers = text.Split('x', 'X', '×')
            .Select(part => TypedNumber.Parse(part.Trim()) is >= SmallestCm and <= LargestCm and { } cm ? cm / 100 : (double?)null)
            .ToList();
        var size = numbers switch
        {
            [{ } width, { } depth] when !isPlate => Size.Of(width, depth),
            [{ } one] when kind != ElementKind.Beam => Size.Of(isPlate ? 1 : one, one),
            _ => throw new InputRefusedException(
                texts.Text(isPlate ? "study.badThickness" : "study.badSection", text, SmallestCm, LargestCm)
            ),
        };
        return new(kind, !isPlate && numbers.Count == 1, size, size, null);
    }
}
