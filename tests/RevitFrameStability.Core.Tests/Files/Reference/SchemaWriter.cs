using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Files.Json;

namespace RevitFrameStability.Core.Tests.Files.Reference;

/// <summary>Writes the JSON Schema of a format, in draft 7, which editors know best. It describes the standard spelling only.</summary>
internal sealed class SchemaWriter(string format, bool isOutput)
{
    private static readonly JsonSerializerOptions Layout = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };
    private readonly JsonObject _definitions = [];

    public static string Of<T>(FileFormat<T> format)
        where T : class => new SchemaWriter(format.Name, format.IsOutput).Write(Shape.Of(typeof(T)));

    private static string NameOf(Type type) =>
        (Nullable.GetUnderlyingType(type) is { } inner ? "Optional" + inner.Name : type.Name.Split('`')[0])
        + string.Concat(Nullable.GetUnderlyingType(type) is null ? type.GenericTypeArguments.Select(NameOf) : []);

    private string Write(Shape shape)
    {
        var schema = Record(shape);
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", format);
        schema["properties"]["format"] = new JsonObject { ["const"] = format };
        schema["properties"]["$schema"] = new JsonObject { ["type"] = "string" };
        schema["definitions"] = _definitions;
        return schema.ToJsonString(Layout) + "\n";
    }

    private JsonObject Record(Shape shape)
    {
        var schema = new JsonObject
        {
            ["type"] = "object",
            ["properties"] = new JsonObject(shape.Keys.Select(key => KeyValuePair.Create(key.Name, (JsonNode)Property(key)))),
        };
        if (shape.Keys.Any(key => key.Required))
            schema["required"] = new JsonArray([.. shape.Keys.Where(key => key.Required).Select(key => key.Name)]);

        // A later release may add keys to what the product writes.
        if (!isOutput)
            schema["additionalProperties"] = false;
        return schema;
    }

    private JsonObject Property(Key key)
    {
        var schema = Value(key.Shape);
        if (key.Range is var (minimum, maximum))
        {
            var number = schema["items"] ?? schema;
            (number["minimum"], number["maximum"]) = (minimum, maximum);
        }

        if (key.Required && key.AllowsNull && key.Shape.Kind != ValueKind.Number)
            schema = new JsonObject { ["anyOf"] = new JsonArray(schema, new JsonObject { ["type"] = "null" }) };
        if (SourceSummaries.Of(key) is { Length: > 0 } description)
            schema.Insert(0, "description", description);
        return schema;
    }

    private JsonObject Value(Shape shape) =>
        shape.Kind switch
        {
            ValueKind.Text => new() { ["type"] = "string" },
            ValueKind.Number => new() { ["type"] = isOutput ? new JsonArray("number", "null") : "number" },
            ValueKind.NumberOrText => new() { ["type"] = new JsonArray("number", "string") },
            ValueKind.Integer => new() { ["type"] = "integer" },
            ValueKind.Flag => new() { ["type"] = "boolean" },
            ValueKind.Choice => new()
            {
                ["enum"] = new JsonArray([
                    .. shape.Spellings.Values.Select(text => int.TryParse(text, out var number) ? (JsonNode)number : text),
                ]),
            },
            ValueKind.PlanPoint => Point(2),
            ValueKind.SpacePoint => Point(3),
            ValueKind.List => new() { ["type"] = "array", ["items"] = Value(shape.Item) },
            ValueKind.Map => new() { ["type"] = "object", ["additionalProperties"] = Value(shape.Item) },
            _ => Reference(shape),
        };

    private JsonObject Point(int size) =>
        new()
        {
            ["type"] = "array",
            ["items"] = Value(Shape.Of(typeof(double))),
            ["minItems"] = size,
            ["maxItems"] = size,
        };

    private JsonObject Reference(Shape shape)
    {
        var name = NameOf(shape.Type);
        if (_definitions.TryAdd(name, null))
            _definitions[name] = Record(shape);
        return new() { ["$ref"] = "#/definitions/" + name };
    }
}
