using System.Buffers;
using System.Collections;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Messages;

namespace RevitFrameStability.Core.Files.Json;

/// <summary>Files are read by <see cref="RecordReader"/>, whose refusals can be translated.</summary>
internal abstract class WritingConverter<T> : JsonConverter<T>
{
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException();
}

/// <summary>A number that could not be computed is null.</summary>
internal sealed class NumberConverter(Func<double, double> round) : WritingConverter<double>
{
    public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options)
    {
        // Adding zero turns −0 into 0.
        if (double.IsFinite(value))
            writer.WriteNumberValue(round(value) + 0.0);
        else
            writer.WriteNullValue();
    }
}

/// <summary>A choice that is a whole number, such as an edition, has no quotes.</summary>
internal sealed class ChoiceConverter : WritingConverter<object>
{
    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsEnum;

    public override void Write(Utf8JsonWriter writer, object value, JsonSerializerOptions options)
    {
        var spelling = Shape.Of(value.GetType()).Spellings[value];
        if (int.TryParse(spelling, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
            writer.WriteNumberValue(number);
        else
            writer.WriteStringValue(spelling);
    }

    public override void WriteAsPropertyName(Utf8JsonWriter writer, object value, JsonSerializerOptions options) =>
        writer.WritePropertyName(SettingValue.Spell(value));
}

internal sealed class PointConverter : WritingConverter<object>
{
    public override bool CanConvert(Type typeToConvert) => typeToConvert == typeof(Point2) || typeToConvert == typeof(Point3);

    public override void Write(Utf8JsonWriter writer, object value, JsonSerializerOptions options)
    {
        double[] coordinates = value is Point3 point ? [point.X, point.Y, point.Z] : [((Point2)value).X, ((Point2)value).Y];
        JsonSerializer.Serialize(writer, coordinates, options);
    }
}

/// <summary>Gives each record of a list one line, and any other list one line in all: files stay small, and compare well.</summary>
internal sealed class ItemPerLineConverter(JsonSerializerOptions compact) : WritingConverter<object>
{
    private const int IndentSize = 2;
    private const int FlushedBytes = 1 << 16;

    public override bool CanConvert(Type typeToConvert) => Shape.Of(typeToConvert).Kind == ValueKind.List;

    public override void Write(Utf8JsonWriter writer, object value, JsonSerializerOptions options)
    {
        var items = (IEnumerable)value;
        if (items.Cast<object?>().FirstOrDefault() is not { } first || Shape.Of(first.GetType()).Kind != ValueKind.Record)
        {
            writer.WriteRawValue(JsonSerializer.SerializeToUtf8Bytes(items, compact), skipInputValidation: true);
            return;
        }

        writer.WriteStartArray();
        var lineStart = Encoding.UTF8.GetBytes(Environment.NewLine + new string(' ', IndentSize * writer.CurrentDepth));
        var line = new ArrayBufferWriter<byte>();
        using var lineWriter = new Utf8JsonWriter(line, new() { Encoder = compact.Encoder });
        foreach (var item in items)
        {
            line.ResetWrittenCount();
            line.Write(lineStart);
            lineWriter.Reset();
            JsonSerializer.Serialize(lineWriter, item, compact);
            writer.WriteRawValue(line.WrittenSpan, skipInputValidation: true);
            if (writer.BytesPending > FlushedBytes)
                writer.Flush();
        }

        writer.WriteEndArray();
    }
}
