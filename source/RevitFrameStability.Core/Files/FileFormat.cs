using System.Text;
using RevitFrameStability.Core.Files.Json;
using RevitFrameStability.Core.Messages;

namespace RevitFrameStability.Core.Files;

/// <summary>A JSON format whose keys are the properties of <typeparamref name="T"/>.</summary>
internal sealed class FileFormat<T>(string name, int maximumBytes)
    where T : class
{
    public string Name => name;

    public JsonStyle Style { get; init; } = new();

    /// <summary>The product writes it: a later release may add keys, and a number that could not be computed is null.</summary>
    public bool IsOutput { get; init; }

    public T Read(string path, Language language)
    {
        var texts = Texts.Of<RunLog>(language);
        return Bind(new JsonSource(Encoding.UTF8.GetBytes(TextFile.Read(path, maximumBytes, texts)), path, texts));
    }

    public T Parse(string json, Language language) =>
        Bind(new JsonSource(Encoding.UTF8.GetBytes(json.TrimStart('\uFEFF')), null, Texts.Of<RunLog>(language)));

    public string ToJson(T value)
    {
        using var stream = new MemoryStream();
        Write(stream, value);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    public void Write(string path, T value)
    {
        using var files = new AtomicFiles();
        files.Add(path, stream => Write(stream, value));
        files.Commit();
    }

    public void Write(Stream stream, T value)
    {
        Style.Write(stream, value);
        stream.Write(Encoding.UTF8.GetBytes(Environment.NewLine));
    }

    private T Bind(JsonSource source)
    {
        if (source.Format is { } format && !string.Equals(format.Trim(), name, StringComparison.OrdinalIgnoreCase))
            throw source.Refuse("json.format", JsonSource.Shorten(format), name);
        return (T)new RecordReader(source, IsOutput).Read(Shape.Of(typeof(T)));
    }
}
