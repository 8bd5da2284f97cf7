using System.Globalization;
using System.Text;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Files.Json;

namespace RevitFrameStability.Core.Tests.Files.Reference;

/// <summary>Writes the manual's tables of a format's keys: one for each record, under the path at which it first appears.</summary>
internal sealed class KeyTables(bool isOutput)
{
    private readonly StringBuilder _text = new();
    private readonly Dictionary<Type, string> _paths = [];

    public static string Of<T>(FileFormat<T> format)
        where T : class
    {
        var tables = new KeyTables(format.IsOutput);
        tables.Write(Shape.Of(typeof(T)), "");
        return tables._text.ToString();
    }

    /// <summary>The record that a key holds, if any, through lists, maps and pairs of axes.</summary>
    private static (Shape Shape, string Suffix) Innermost(Shape shape)
    {
        var (inner, suffix) = shape.Kind switch
        {
            ValueKind.List => (shape.Item, "[]"),
            ValueKind.Map => (shape.Item, ".NAME"),
            ValueKind.Record when shape.Type.IsGenericType => (shape.Keys[0].Shape, ".x"),
            _ => (null, ""),
        };
        return inner is null ? (shape, "") : (Innermost(inner).Shape, suffix + Innermost(inner).Suffix);
    }

    private void Write(Shape record, string path)
    {
        var children = new List<(Shape Shape, string Path)>();
        var inherited = record
            .Keys.Select(key => key.Property.DeclaringType)
            .Distinct()
            .Where(type => type != record.Type && _paths.ContainsKey(type))
            .ToList();
        _text.Append(path.Length == 0 ? "\n" : $"\n### `{path}`\n\n");
        if (inherited.Count > 0)
        {
            var names = record.Keys.Where(key => inherited.Contains(key.Property.DeclaringType)).Select(key => $"`{key.Name}`");
            _text.Append(CultureInfo.InvariantCulture, $"As in `{_paths[inherited[^1]]}`: {string.Join(", ", names)}.\n\n");
        }

        var own = record.Keys.Where(key => !inherited.Contains(key.Property.DeclaringType)).ToList();
        if (own.Count > 0)
            _text.Append("| Key | Value | Meaning |\n|---|---|---|\n");
        foreach (var key in own)
        {
            _paths.TryAdd(key.Property.DeclaringType, path);
            var (inner, suffix) = Innermost(key.Shape);
            var childPath = $"{path}.{key.Name}{suffix}".TrimStart('.');
            if (inner.Kind == ValueKind.Record && _paths.TryAdd(inner.Type, childPath))
                children.Add((inner, childPath));
            var value = Describe(key.Shape, key, childPath) + (key.Required && !isOutput ? ", required" : "");
            _text.Append(
                CultureInfo.InvariantCulture,
                $"| `{key.Name}` | {value} | {Meaning(key, inner).Replace("|", "\\|", StringComparison.Ordinal)} |\n"
            );
        }

        foreach (var (shape, childPath) in children)
            Write(shape, childPath);
    }

    private static string Meaning(Key key, Shape inner)
    {
        var choices =
            inner.Kind != ValueKind.Choice
                ? []
                : inner
                    .Spellings.Where(pair => SourceSummaries.OfChoice(pair.Key).Length > 0)
                    .Select(pair => $"`{pair.Value}`: {SourceSummaries.OfChoice(pair.Key)}");
        return string.Join("<br>", choices.Prepend(SourceSummaries.Of(key)).Where(text => text.Length > 0));
    }

    private string Describe(Shape shape, Key key, string path) =>
        shape.Kind switch
        {
            ValueKind.Number or ValueKind.Integer when key.Range is var (minimum, maximum) => FormattableString.Invariant(
                $"{minimum:0.#####} to {maximum:G6}"
            ),
            ValueKind.Text => "text",
            ValueKind.Number => "number",
            ValueKind.NumberOrText => "number or text",
            ValueKind.Integer => "integer",
            ValueKind.Flag => "`true`, `false`",
            ValueKind.Choice => string.Join(", ", shape.Spellings.Values.Select(text => $"`{text}`")),
            ValueKind.PlanPoint => "[x, y]",
            ValueKind.SpacePoint => "[x, y, z]",
            ValueKind.List => $"list of {Describe(shape.Item, key, path)}",
            ValueKind.Map => $"by name, {Describe(shape.Item, key, path)}",
            _ when shape.Type.IsGenericType => $"`x` and `y`, each {Describe(shape.Keys[0].Shape, key, path)}",
            _ => _paths[shape.Type] == path ? "object" : $"object as `{_paths[shape.Type]}`",
        };
}
