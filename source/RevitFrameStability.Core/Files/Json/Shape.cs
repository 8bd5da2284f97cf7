using System.Collections.Concurrent;
using System.Reflection;
using System.Text.Json.Serialization;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Messages;

namespace RevitFrameStability.Core.Files.Json;

internal enum ValueKind
{
    Text,
    Number,
    NumberOrText,
    Integer,
    Flag,
    Choice,
    PlanPoint,
    SpacePoint,
    List,
    Map,
    Record,
}

/// <summary>How a type appears in a file. Reading, writing, validation and the schemas all follow it.</summary>
internal sealed class Shape
{
    private static readonly ConcurrentDictionary<Type, Shape> Known = new();
    private readonly Type? _itemType;
    private Shape? _item;
    private Key[]? _keys;
    private Dictionary<string, Key>? _keysByName;
    private Dictionary<object, string>? _spellings;

    private Shape(Type type)
    {
        Type = type;
        var generic = type.IsGenericType ? type.GetGenericTypeDefinition() : null;
        (Kind, _itemType) = type switch
        {
            { IsEnum: true } => (ValueKind.Choice, null),
            { IsArray: true } => (ValueKind.List, type.GetElementType()),
            _ when type == typeof(string) => (ValueKind.Text, null),
            _ when type == typeof(double) => (ValueKind.Number, null),
            _ when type == typeof(object) => (ValueKind.NumberOrText, null),
            _ when type == typeof(int) || type == typeof(long) => (ValueKind.Integer, null),
            _ when type == typeof(bool) => (ValueKind.Flag, null),
            _ when type == typeof(Point2) => (ValueKind.PlanPoint, null),
            _ when type == typeof(Point3) => (ValueKind.SpacePoint, null),
            _ when generic == typeof(IReadOnlyList<>) => (ValueKind.List, type.GenericTypeArguments[0]),
            _ when generic == typeof(IReadOnlyDictionary<,>) => (ValueKind.Map, type.GenericTypeArguments[1]),
            _ => (ValueKind.Record, null),
        };
    }

    public Type Type { get; }

    public ValueKind Kind { get; }

    /// <summary>Of a list or map, as declared: it may be nullable.</summary>
    public Type ItemType => _itemType!;

    public Shape Item => _item ??= Of(ItemType);

    /// <summary>Of a record: those of its base first, then its own in the order of their declaration.</summary>
    public Key[] Keys =>
        _keys ??= [
            .. Type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
                .Where(property => !property.IsDefined(typeof(JsonIgnoreAttribute)) && property.CanWrite)
                .OrderBy(property => property.GetCustomAttribute<JsonPropertyOrderAttribute>()?.Order ?? 0)
                .ThenBy(property => Depth(property.DeclaringType))
                .ThenBy(property => property.MetadataToken)
                .Select((property, index) => new Key(property, index)),
        ];

    /// <summary>Of a choice: how each member is spelled.</summary>
    public IReadOnlyDictionary<object, string> Spellings =>
        _spellings ??= Enum.GetValues(Type).Cast<object>().Distinct().ToDictionary(member => member, SettingValue.Spell);

    public static Shape Of(Type type) => Known.GetOrAdd(Nullable.GetUnderlyingType(type) ?? type, key => new Shape(key));

    public Key? FindKey(string name)
    {
        _keysByName ??= Keys.ToDictionary(key => key.Name, StringComparer.Ordinal);
        return _keysByName.GetValueOrDefault(name) ?? Array.Find(Keys, key => Spelling.Matches(key.Name, name));
    }

    public object? FindChoice(string text) => Spellings.FirstOrDefault(pair => Spelling.Matches(pair.Value, text)).Key;

    private static int Depth(Type? type) => type is null ? 0 : 1 + Depth(type.BaseType);
}
