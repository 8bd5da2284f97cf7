using System.Collections;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace RevitFrameStability.Core.Files.Json;

/// <summary>How a format is written: its rounding, and what it leaves out.</summary>
internal sealed class JsonStyle
{
    public int? Decimals { get; init; }

    public int? SignificantFigures { get; init; }

    /// <summary>Leaves out lists and sections that say nothing, where their absence means the same.</summary>
    public bool OmitEmpty { get; init; }

    private JsonSerializerOptions Options => field ??= WithItemPerLine(Compact());

    public void Write(Stream stream, object record)
    {
        using var writer = new Utf8JsonWriter(stream, new() { Indented = true, Encoder = Options.Encoder });
        JsonSerializer.Serialize(writer, record, record.GetType(), Options);
    }

    private static JsonSerializerOptions WithItemPerLine(JsonSerializerOptions compact)
    {
        var options = new JsonSerializerOptions(compact);
        options.Converters.Insert(0, new ItemPerLineConverter(compact));
        return options;
    }

    private JsonSerializerOptions Compact() =>
        new()
        {
            // Accents stay readable. A page that embeds JSON has a writer of its own.
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            Converters = { new NumberConverter(Round), new ChoiceConverter(), new PointConverter() },
            TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { KeepKeys } },
        };

    private double Round(double value) =>
        Decimals is { } decimals ? Math.Round(value, decimals)
        : SignificantFigures is { } figures ? RoundedNumber.Of(value, figures)
        : value;

    /// <summary>What is written, and in what order, follows the same shape as reading and the schemas.</summary>
    private void KeepKeys(JsonTypeInfo type)
    {
        if (type.Kind != JsonTypeInfoKind.Object)
            return;
        var found = type.Properties.ToDictionary(property => property.Name);
        type.Properties.Clear();
        foreach (var key in Shape.Of(type.Type).Keys)
        {
            var property = found[key.Name];
            property.Order = key.Index;
            if (!key.Required && (OmitEmpty || key.AllowsNull))
                property.ShouldSerialize = (_, value) => !IsOmitted(key, value);
            type.Properties.Add(property);
        }
    }

    private bool IsOmitted(Key key, object? value) =>
        !key.Required && (value is null || (OmitEmpty && !key.AllowsNull && IsEmpty(key.Shape, value)));

    private bool IsEmpty(Shape shape, object value) =>
        shape.Kind switch
        {
            ValueKind.List or ValueKind.Map => !((IEnumerable)value).Cast<object>().Any(),
            ValueKind.Record => shape.Keys.All(key => IsOmitted(key, key.Property.GetValue(value))),
            _ => false,
        };
}
