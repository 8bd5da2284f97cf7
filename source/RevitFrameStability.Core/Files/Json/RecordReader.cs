using System.Collections;
using System.Globalization;
using System.Text;
using System.Text.Json;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Files.Limits;

namespace RevitFrameStability.Core.Files.Json;

/// <summary>
/// Builds records from JSON as people type it. The serializer of System.Text.Json is not used: its refusals
/// cannot be translated or name the nearest key, and it takes longer to start than a small building takes to solve.
/// </summary>
internal sealed class RecordReader(JsonSource source, bool isOutput)
{
    private readonly KeyPath _path = new();

    public object Read(Shape shape)
    {
        var reader = source.Open();
        reader.Read();
        return ReadValue(ref reader, shape);
    }

    private object ReadValue(ref Utf8JsonReader reader, Shape shape) =>
        shape.Kind switch
        {
            ValueKind.Text => ReadText(ref reader, "json.expectedText"),
            ValueKind.Number => ReadNumber(ref reader),
            ValueKind.NumberOrText => reader.TokenType == JsonTokenType.String ? ReadString(ref reader) : ReadNumber(ref reader),
            ValueKind.Integer => ReadInteger(ref reader, shape),
            ValueKind.Flag => ReadFlag(ref reader),
            ValueKind.Choice => ReadChoice(ref reader, shape),
            ValueKind.PlanPoint or ValueKind.SpacePoint => ReadPoint(ref reader, shape.Kind == ValueKind.PlanPoint ? 2 : 3),
            ValueKind.List => ReadList(ref reader, shape),
            ValueKind.Map => ReadMap(ref reader, shape),
            _ => ReadRecord(ref reader, shape),
        };

    private object ReadRecord(ref Utf8JsonReader reader, Shape shape)
    {
        Expect(ref reader, JsonTokenType.StartObject, "json.expectedObject");
        var start = reader.TokenStartIndex;
        var record = Activator.CreateInstance(shape.Type, nonPublic: true)!;
        Span<bool> given = stackalloc bool[shape.Keys.Length];
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var name = ReadString(ref reader);
            var key = shape.FindKey(name);
            if (key is null && !isOutput && name != "$schema")
                throw UnknownKey(ref reader, shape, name);
            if (key is not null && given[key.Index])
                throw Refuse(ref reader, "json.repeatedKey", key.Name);
            reader.Read();
            if (key is null)
            {
                reader.Skip();
                continue;
            }

            given[key.Index] = true;
            _path.Enter(key.Name);
            ReadKey(ref reader, key, record);
            _path.Leave();
        }

        foreach (var key in shape.Keys)
        {
            if (key.Required && !given[key.Index])
                throw source.RefuseAt(start, _path.ToString(), source.Texts.Text("json.missingKey", key.Name));
        }

        return record;
    }

    private void ReadKey(ref Utf8JsonReader reader, Key key, object record)
    {
        if (reader.TokenType == JsonTokenType.Null && (key.AllowsNull || !(key.Required || isOutput)))
            return;
        var value = ReadValue(ref reader, key.Shape);
        if (key.Range is not null && !isOutput && RangeCheck.Fault(key, value, source.Texts) is { } fault)
            throw source.RefuseAt(reader.TokenStartIndex, _path.ToString(), fault);

        // In "records\north.at2" the backslash and its letter are a valid escape, which no path holds.
        if (key.Name == "file" && !isOutput && value is string path && path.Any(char.IsControl))
            throw Refuse(ref reader, "json.backslash", JsonSource.Shorten(Encoding.UTF8.GetString(reader.ValueSpan)));

        // The format has been checked, and keeps its standard spelling.
        if (key.Name != "format" || _path.Depth > 1)
            key.Property.SetValue(record, value);
    }

    private InputRefusedException UnknownKey(ref Utf8JsonReader reader, Shape shape, string name)
    {
        // A key of a section is often typed outside it, or with a dot as the manual writes it.
        var leaf = name[(name.LastIndexOf('.') + 1)..];
        var section = Array.Find(shape.Keys, key => key.Shape.Kind == ValueKind.Record && key.Shape.FindKey(leaf) is not null);
        return section is null
            ? Refuse(ref reader, "json.unknownKey", JsonSource.Shorten(name), Spelling.Nearest(name, shape.Keys.Select(key => key.Name)))
            : Refuse(ref reader, "json.misplacedKey", JsonSource.Shorten(name), section.Name, section.Shape.FindKey(leaf)!.Name);
    }

    private Array ReadList(ref Utf8JsonReader reader, Shape shape)
    {
        var items = new List<object?>();
        if (reader.TokenType == JsonTokenType.String && shape.Item.Kind is ValueKind.Text or ValueKind.Choice)
        {
            items.Add(ReadValue(ref reader, shape.Item));
        }
        else
        {
            Expect(ref reader, JsonTokenType.StartArray, "json.expectedList");
            while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
            {
                if (items.Count == FileLimits.ListItems)
                    throw Refuse(ref reader, "json.tooManyItems", FileLimits.ListItems);
                _path.Enter(items.Count);
                items.Add(ReadItem(ref reader, shape));
                _path.Leave();
            }
        }

        var array = Array.CreateInstance(shape.ItemType, items.Count);
        for (var i = 0; i < items.Count; i++)
            array.SetValue(items[i], i);
        return array;
    }

    private IDictionary ReadMap(ref Utf8JsonReader reader, Shape shape)
    {
        Expect(ref reader, JsonTokenType.StartObject, "json.expectedObject");
        var keyShape = Shape.Of(shape.Type.GenericTypeArguments[0]);
        var map = (IDictionary)Activator.CreateInstance(typeof(Dictionary<,>).MakeGenericType(shape.Type.GenericTypeArguments))!;
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var name = JsonSource.Shorten(ReadString(ref reader));
            var key = ReadValue(ref reader, keyShape);
            if (map.Contains(key))
                throw Refuse(ref reader, "json.repeatedKey", name);
            reader.Read();
            _path.Enter(name);
            map[key] = ReadItem(ref reader, shape);
            _path.Leave();
        }

        return map;
    }

    private object? ReadItem(ref Utf8JsonReader reader, Shape collection) =>
        reader.TokenType == JsonTokenType.Null && collection.ItemType != collection.Item.Type
            ? null
            : ReadValue(ref reader, collection.Item);

    private object ReadPoint(ref Utf8JsonReader reader, int dimensions)
    {
        var cause = dimensions == 2 ? "json.expectedPlanPoint" : "json.expectedSpacePoint";
        Expect(ref reader, JsonTokenType.StartArray, cause);
        Span<double> values = stackalloc double[3];
        var count = 0;
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            if (count == dimensions)
                throw Refuse(ref reader, "json.longPoint", dimensions);
            values[count++] = ReadNumber(ref reader);
        }

        return count < dimensions ? throw Refuse(ref reader, cause)
            : dimensions == 2 ? new Point2(values[0], values[1])
            : new Point3(values[0], values[1], values[2]);
    }

    private double ReadNumber(ref Utf8JsonReader reader)
    {
        if (reader.TokenType == JsonTokenType.Number && reader.TryGetDouble(out var number) && double.IsFinite(number))
            return number;
        if (reader.TokenType == JsonTokenType.Null && isOutput)
            return double.NaN;
        var text = ReadText(ref reader, "json.expectedNumber");
        return TypedNumber.IsAmbiguous(text, source.UsesDecimalComma)
            ? throw Refuse(
                ref reader,
                "json.ambiguousNumber",
                text.Trim(),
                text.Trim().Replace(',', '.'),
                string.Concat(text.Where(char.IsAsciiDigit))
            )
            : TypedNumber.Parse(text) ?? throw Refuse(ref reader, "json.notNumber", JsonSource.Shorten(text));
    }

    private object ReadInteger(ref Utf8JsonReader reader, Shape shape)
    {
        var number = ReadNumber(ref reader);
        return double.IsInteger(number) && Math.Abs(number) <= (shape.Type == typeof(int) ? int.MaxValue : 1e15)
            ? Convert.ChangeType(number, shape.Type, CultureInfo.InvariantCulture)
            : throw Refuse(ref reader, "json.expectedInteger");
    }

    private bool ReadFlag(ref Utf8JsonReader reader) =>
        reader.TokenType is JsonTokenType.True or JsonTokenType.False
            ? reader.GetBoolean()
            : ReadText(ref reader, "json.expectedFlag").Trim().ToUpperInvariant() switch
            {
                "TRUE" or "YES" or "SIM" or "VERDADEIRO" or "1" => true,
                "FALSE" or "NO" or "NÃO" or "NAO" or "FALSO" or "0" => false,
                _ => throw Refuse(ref reader, "json.expectedFlag"),
            };

    private object ReadChoice(ref Utf8JsonReader reader, Shape shape)
    {
        var text = reader.TokenType switch
        {
            JsonTokenType.Number => ReadNumber(ref reader).ToString(CultureInfo.InvariantCulture),
            JsonTokenType.String or JsonTokenType.PropertyName => ReadString(ref reader),
            _ => Encoding.UTF8.GetString(reader.ValueSpan),
        };
        return shape.FindChoice(text)
            ?? shape.FindChoice(text.Replace(',', '.'))
            ?? throw Refuse(ref reader, "json.unknownChoice", JsonSource.Shorten(text), string.Join(", ", shape.Spellings.Values));
    }

    private string ReadText(ref Utf8JsonReader reader, string cause) =>
        reader.TokenType switch
        {
            JsonTokenType.String or JsonTokenType.PropertyName => ReadString(ref reader),
            JsonTokenType.Number => Encoding.UTF8.GetString(reader.ValueSpan),
            _ => throw Refuse(ref reader, cause),
        };

    private string ReadString(ref Utf8JsonReader reader)
    {
        try
        {
            return reader.GetString()!;
        }
        catch (InvalidOperationException)
        {
            throw Refuse(ref reader, "json.brokenEscape");
        }
    }

    private void Expect(ref Utf8JsonReader reader, JsonTokenType token, string cause)
    {
        if (reader.TokenType != token)
            throw Refuse(ref reader, cause);
    }

    private InputRefusedException Refuse(ref Utf8JsonReader reader, string cause, params object?[] arguments) =>
        source.RefuseAt(reader.TokenStartIndex, _path.ToString(), source.Texts.Text(cause, arguments));
}
