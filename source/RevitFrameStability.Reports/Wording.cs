using System.Collections.Concurrent;
using System.Text.Json;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Foundations.Layout;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Reports;

/// <summary>The words and number formats of reports, in one language.</summary>
internal sealed class Wording(Language language)
{
    public const string Absent = "–";

    private readonly Texts _texts = Texts.Of<Wording>(language);
    private readonly ConcurrentDictionary<Enum, string> _names = [];

    public Language Language => language;

    public IFormatProvider Numbers => _texts.Numbers;

    public string this[string key, params object?[] arguments] => _texts.Text(key, arguments);

    /// <summary>A failing ratio is never rounded down to 1.00, which would read as passing.</summary>
    public static double ShownRatio(double ratio) => ratio > 1 ? Math.Max(ratio, 1.01) : ratio;

    /// <summary>The texts whose keys start with the prefix, by the rest of their keys.</summary>
    public Dictionary<string, string> Under(string prefix) =>
        _texts
            .Formats.Where(pair => pair.Key.StartsWith(prefix, StringComparison.Ordinal))
            .OrderBy(pair => pair.Key, StringComparer.Ordinal)
            .ToDictionary(pair => pair.Key[prefix.Length..], pair => pair.Value);

    /// <summary>The text with the key <c>enumName.memberName</c>, or else the member as files spell it.</summary>
    public string Name(Enum member) =>
        _names.GetOrAdd(
            member,
            static (key, texts) =>
                texts.Formats.GetValueOrDefault($"{Camel(key.GetType().Name)}.{Camel(key.ToString())}") ?? SettingValue.Spell(key),
            _texts
        );

    /// <summary>"1 column", "12 columns".</summary>
    public string Count(int count, ElementKind kind) => this[$"count.{Camel(kind.ToString())}.{(count == 1 ? "one" : "many")}", count];

    /// <summary>The text with the key <c>KEY.one</c> or <c>KEY.many</c>, and the count as its first argument.</summary>
    public string Counted(string key, int count, params object?[] arguments) =>
        _texts.Text(key + (count == 1 ? ".one" : ".many"), [count, .. arguments]);

    /// <summary>Thousands are set apart by a narrow space, which reads the same in both languages.</summary>
    public string Number(double? value, int decimals)
    {
        if (value is not { } number || double.IsNaN(number))
            return Absent;
        if (double.IsInfinity(number))
            return "∞";
        var rounded = Math.Round(number, decimals) + 0.0;
        return Math.Abs(rounded) < 1e4
            ? rounded.ToString($"F{decimals}", Numbers)
            : rounded.ToString($"N{decimals}", Numbers).Replace(language == Language.Portuguese ? '.' : ',', '\u202F');
    }

    /// <summary>A member with no capacity at all is given a utilisation of 99, which is no figure to quote.</summary>
    public string Ratio(double? ratio) =>
        ratio is >= 99 and < double.PositiveInfinity ? "≥ 99" : Number(ratio is { } value ? ShownRatio(value) : null, 2);

    /// <summary>Those of four significant figures, less the zeros that would end them.</summary>
    public static int DecimalsFor(double value)
    {
        var decimals = double.IsNormal(value) ? Math.Clamp(3 - (int)Math.Floor(Math.Log10(Math.Abs(value))), 0, 8) : 0;
        var shown = Math.Round(value, decimals);
        while (decimals > 0 && Math.Round(value, decimals - 1) == shown)
            decimals--;
        return decimals;
    }

    /// <summary>"a, b and c".</summary>
    public string Join(IEnumerable<string> items) =>
        items.ToList() switch
        {
            [] => "",
            [var only] => only,
            var list => this["list.and", string.Join(", ", list.SkipLast(1)), list[^1]],
        };

    /// <summary>"a, b and 12 more".</summary>
    public string First(IReadOnlyList<string> items, int most) =>
        items.Count > most ? this["list.more", string.Join(", ", items.Take(most)), items.Count - most] : string.Join(", ", items);

    /// <summary>The size as drawings give it, in centimetres.</summary>
    public string? Size(BuildingElement? element) =>
        element switch
        {
            LinearElement { Section: { Shape: SectionShape.Rectangle } section } =>
                $"{Centimetres(section.Width)}×{Centimetres(section.Depth)}",
            LinearElement { Section: { Shape: SectionShape.Circle } section } => $"Ø{Centimetres(section.Diameter)}",
            LinearElement { Section.Points: { Count: > 0 } points } => this[
                "size.polygon",
                Centimetres(points.Max(p => p.X) - points.Min(p => p.X)),
                Centimetres(points.Max(p => p.Y) - points.Min(p => p.Y))
            ],
            Slab slab => Centimetres(slab.Thickness),
            Wall wall => Centimetres(wall.Thickness),
            Footing footing when footing.Footprint() is { Area: > 0 } plan && Plans.AxisOf(plan) is var (line, width) =>
                $"{Centimetres(Math.Round(line.Length, 2))}×{Centimetres(Math.Round(width, 2))}×{Centimetres(footing.Thickness)}",
            StairFlight stair => Centimetres(stair.Thickness),
            _ => null,
        };

    private static string Camel(string name) => JsonNamingPolicy.CamelCase.ConvertName(name);

    private string Centimetres(double? metres) => (metres * 100)?.ToString("0.#", Numbers) ?? "?";
}
