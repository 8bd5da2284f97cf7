using System.Text;
using System.Text.RegularExpressions;

namespace RevitFrameStability.Ifc.Parsing;

/// <summary>Decodes strings: UTF-8, with the escapes of ISO 10303-21.</summary>
internal static partial class StepText
{
    /// <summary>Longer texts are cut: the reader takes only names.</summary>
    private const int LongestBytes = 2000;

    /// <param name="quoted">The string with its apostrophes.</param>
    public static string? Decode(ReadOnlySpan<byte> quoted)
    {
        var bytes = quoted.Length < 2 ? [] : quoted[1..Math.Min(quoted.Length - 1, LongestBytes)];
        var text = Encoding.UTF8.GetString(bytes);
        if (text.AsSpan().IndexOfAny("\\'\r\n") >= 0)
            text = Unescape(text.Replace("\r", "").Replace("\n", ""));
        if (text.AsSpan().IndexOfAnyInRange('\0', '\u001F') >= 0)
            text = string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));
        return string.IsNullOrWhiteSpace(text) ? null : text.Trim();
    }

    private static string Unescape(string text)
    {
        var page = Encoding.Latin1;
        return Escape()
            .Replace(text, match =>
            {
                var (code, digits) = (match.Value, match.Groups["hex"].Value);
                if (code is "''" or @"\\")
                    return code[..1];
                if (code[1] == 'P')
                {
                    page = CodePage(28591 + (code[2] - 'A'));
                    return "";
                }

                if (code[1] == 'S')
                    return page.GetString([(byte)(code[3] + 128)]);
                var encoding =
                    code[2] == '2' ? Encoding.BigEndianUnicode
                    : code[2] == '4' ? new UTF32Encoding(bigEndian: true, byteOrderMark: false)
                    : Encoding.Latin1;
                return encoding.GetString(Convert.FromHexString(digits));
            });
    }

    private static Encoding CodePage(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number) ?? Encoding.Latin1;

    [GeneratedRegex(@"''|\\\\|\\P[A-I]\\|\\S\\[ -~]|\\X\\(?<hex>[0-9A-Fa-f]{2})|\\X[24]\\(?<hex>(?:[0-9A-Fa-f]{4})*)\\X0\\")]
    private static partial Regex Escape();
}
