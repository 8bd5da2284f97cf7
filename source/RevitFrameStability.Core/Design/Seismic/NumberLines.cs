using System.Globalization;
using System.Text.RegularExpressions;

namespace RevitFrameStability.Core.Design.Seismic;

/// <param name="Number">In the file, from 1.</param>
/// <param name="Values">Null where some field is no number.</param>
internal sealed record NumberLine(int Number, string Text, double[]? Values);

/// <summary>Splits a table of numbers, as programs and spreadsheets save it, into lines and fields.</summary>
internal static partial class NumberLines
{
    /// <summary>Counted without splitting, so that a vast file costs no memory.</summary>
    public static bool HasMoreFields(string text, int limit)
    {
        var fields = Field().EnumerateMatches(text);
        while (limit >= 0 && fields.MoveNext())
            limit--;
        return limit < 0;
    }

    /// <summary>The lines that hold a field.</summary>
    public static List<NumberLine> Of(string text)
    {
        var lines = new List<NumberLine>();
        var number = 0;
        foreach (var line in text.Replace('\u2212', '-').AsSpan().TrimEnd("\0\u001A").EnumerateLines())
        {
            number++;
            if (Field().IsMatch(line))
                lines.Add(new(number, RemarkAfterNumbers().Replace(line.Trim().ToString(), "$1"), null));
        }

        // "0,5" alone is one number or two: only the whole file can tell.
        var numeric = lines.ConvertAll(line => line.Text).FindAll(Numeric().IsMatch);
        var commaIsDecimal = !numeric.Exists(line => PartsByCommas().IsMatch(line));
        return lines.ConvertAll(line => line with { Values = Fields(commaIsDecimal ? line.Text.Replace(',', '.') : line.Text) });
    }

    public static double? Parse(string field) =>
        double.TryParse(field.Replace('D', 'E'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && Math.Abs(value) < 1e100
            ? value
            : null;

    private static double[]? Fields(string line)
    {
        // Where commas part the fields, a spreadsheet puts a number with a decimal comma in quotes.
        line = QuotedDecimal().Replace(line, "\"$1.$2\"");
        var numbers = Field().Matches(JoinedNegative().Replace(line, " -")).Select(field => Parse(field.Value)).ToArray();
        return numbers.Contains(null) ? null : [.. numbers.Select(number => number!.Value)];
    }

    [GeneratedRegex(@"[^\s,;""]+")]
    private static partial Regex Field();

    [GeneratedRegex(@"^[-+0-9.,;""\sEeD]+$")]
    private static partial Regex Numeric();

    /// <summary>The space after the sign tells it from a spreadsheet's #N/A.</summary>
    [GeneratedRegex(@"^([-+0-9.][-+0-9.,;\sEeD]*\s)#\s.*")]
    private static partial Regex RemarkAfterNumbers();

    /// <summary>A comma that is not between digits, follows another in one field, stands beside a decimal point or ends an exponent.</summary>
    [GeneratedRegex(@"(?<![0-9]),|,(?![0-9])|,[0-9]+[,.]|[.EeD][-+]?[0-9]+,")]
    private static partial Regex PartsByCommas();

    [GeneratedRegex("\"([-+]?[0-9]+),([0-9]+(?:[Ee][-+]?[0-9]+)?)\"")]
    private static partial Regex QuotedDecimal();

    /// <summary>Fixed-width files leave no space before a minus sign. A date has no decimal point before its hyphens.</summary>
    [GeneratedRegex(@"(?<=\.[0-9]{1,20}(?:[EeD][-+]?[0-9]{1,3})?)-")]
    private static partial Regex JoinedNegative();
}
