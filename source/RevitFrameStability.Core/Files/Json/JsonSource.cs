using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using RevitFrameStability.Core.Files.Limits;
using RevitFrameStability.Core.Messages;

namespace RevitFrameStability.Core.Files.Json;

/// <summary>A JSON text whose syntax has been checked, and the means to refuse it by place and cause.</summary>
internal sealed partial class JsonSource
{
    private const int LongestQuotation = 60;
    private readonly string? _path;
    private readonly ReadOnlyMemory<byte> _utf8;

    public JsonSource(ReadOnlyMemory<byte> utf8, string? path, Texts texts)
    {
        (_utf8, _path, Texts) = (utf8, path, texts);
        if (Scan() is null)
            return;
        var text = Encoding
            .UTF8.GetString(utf8.Span)
            .TrimEnd('\0', '\u001A')
            .Replace("\r\n", "\n", StringComparison.Ordinal)
            .Replace('\r', '\n');
        _utf8 = Encoding.UTF8.GetBytes(LooseToken().Replace(text, Tighten));
        if (Scan() is { } error)
            throw Explain(error);
    }

    public Texts Texts { get; }

    /// <summary>The value of the top-level key <c>format</c>.</summary>
    public string? Format { get; private set; }

    /// <summary>Whether some number in quotes has a comma that can only be decimal.</summary>
    public bool UsesDecimalComma { get; private set; }

    private static JsonReaderOptions Options =>
        new()
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            MaxDepth = FileLimits.Nesting,
        };

    /// <summary>Users' text as it is quoted in a message: short, and on one line.</summary>
    public static string Shorten(string text) =>
        string.Concat(text.Take(LongestQuotation).Select(letter => char.IsControl(letter) ? ' ' : letter))
        + (text.Length > LongestQuotation ? "…" : "");

    public Utf8JsonReader Open() => new(_utf8.Span, Options);

    public InputRefusedException Refuse(string cause, params object?[] arguments) => Refusal([], Texts.Text(cause, arguments));

    public InputRefusedException RefuseAt(long offset, string keyPath, string cause) =>
        Refusal([Texts.Text("json.line", LineOf(offset)), keyPath], cause);

    private InputRefusedException Refusal(string[] place, string cause)
    {
        var where = string.Join(", ", place.Prepend(_path).Where(part => !string.IsNullOrEmpty(part)));
        return new InputRefusedException(where.Length == 0 ? cause : $"{where}: {cause}");
    }

    private int LineOf(long offset)
    {
        var before = _utf8.Span[..(int)offset];
        return 1 + Math.Max(before.Count((byte)'\n'), before.Count((byte)'\r'));
    }

    private JsonException? Scan()
    {
        var reader = Open();
        try
        {
            for (var formatFollows = false; reader.Read();)
            {
                if (reader.TokenType == JsonTokenType.String && formatFollows)
                    Format = Encoding.UTF8.GetString(reader.ValueSpan).Replace("\\/", "/", StringComparison.Ordinal);
                else if (
                    reader.TokenType == JsonTokenType.String
                    && !UsesDecimalComma
                    && reader.ValueSpan.Length < 30
                    && reader.ValueSpan.Contains((byte)',')
                )
                    UsesDecimalComma = TypedNumber.ShowsDecimalComma(Encoding.UTF8.GetString(reader.ValueSpan));
                formatFollows =
                    reader is { TokenType: JsonTokenType.PropertyName, CurrentDepth: 1 }
                    && Ascii.EqualsIgnoreCase(reader.ValueSpan, "format"u8);
            }

            return null;
        }
        catch (JsonException error)
        {
            return error;
        }
    }

    private InputRefusedException Explain(JsonException error)
    {
        var bytes = _utf8.Span;
        if (bytes.Trim(" \t\n"u8).IsEmpty)
            return Refuse("json.empty");
        var lineStart = 0;
        for (var line = 0; line < error.LineNumber; line++)
            lineStart += bytes[lineStart..].IndexOf((byte)'\n') + 1;
        var offset = (int)Math.Min(bytes.Length, lineStart + (error.BytePositionInLine ?? 0));
        var near = Encoding
            .UTF8.GetString(bytes[Math.Max(lineStart, offset - 25)..Math.Min(bytes.Length, offset + 25)])
            .Split('\n')[0]
            .Trim();
        var cause =
            IsUnfinished() ? "json.cutOff"
            : IsTooDeep() ? "json.tooDeep"
            : IsInAnEscape(bytes[lineStart..offset]) ? "json.backslash"
            : "json.syntax";
        return RefuseAt(offset, "", Texts.Text(cause, Shorten(near), FileLimits.Nesting));
    }

    private static bool IsInAnEscape(ReadOnlySpan<byte> beforeFault) => OpenEscape().IsMatch(Encoding.UTF8.GetString(beforeFault));

    /// <summary>True where more text could make it whole.</summary>
    private bool IsUnfinished()
    {
        var reader = new Utf8JsonReader(_utf8.Span, isFinalBlock: false, new JsonReaderState(Options));
        return DepthOfFault(ref reader) is null;
    }

    private bool IsTooDeep()
    {
        var reader = Open();
        return DepthOfFault(ref reader) >= FileLimits.Nesting - 1;
    }

    private static int? DepthOfFault(ref Utf8JsonReader reader)
    {
        var depth = 0;
        try
        {
            while (reader.Read())
                depth = reader.CurrentDepth;
            return null;
        }
        catch (JsonException)
        {
            return depth;
        }
    }

    /// <summary>Puts in quotes what JSON forbids but the reader can judge, so that it is accepted or refused by its key.</summary>
    private static string Tighten(Match match) =>
        match.Groups["bare"].Success ? $"\"{match.Value}\""
        : match.Groups["value"].Success ? $"{match.Groups["colon"].Value}\"{match.Groups["value"].Value}\""
        : match.Groups["space"].Success ? " "
        : match.Value;

    // Strings and comments are matched only to be passed over. A decimal comma is certain after a key, where no second number may follow.
    [GeneratedRegex(
        """
            "(?>[^"\\\n]+|\\.)*(?:"|$)|//[^\n]*|/\*(?s:.*?)(?:\*/|\z)
            |(?<colon>:[ \t]*)(?<value>-?[0-9]+,[0-9]+(?:[eE][-+]?[0-9]+)?|\+[0-9.]+|-?\.[0-9]+)
            |(?<bare>-?\b(?:NaN|Infinity|True|False|TRUE|FALSE)\b)|(?<space>[\u00A0\uFEFF])
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Multiline
    )]
    private static partial Regex LooseToken();

    /// <summary>The text ends at a backslash, or within the four digits that must follow a backslash and u.</summary>
    [GeneratedRegex(@"\\(?:u[0-9a-fA-F]{0,3})?$")]
    private static partial Regex OpenEscape();
}
