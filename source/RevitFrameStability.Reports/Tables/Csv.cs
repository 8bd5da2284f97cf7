using System.Buffers;
using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using RevitFrameStability.Core.Messages;

namespace RevitFrameStability.Reports.Tables;

/// <summary>Writes a table as a spreadsheet of its language expects: commas and points in English, semicolons and commas in Portuguese.</summary>
internal static class Csv
{
    /// <summary>A spreadsheet set to another language parts fields at the other separator, and could find a formula after it.</summary>
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create("\",;\t\r\n");

    public static void Write(TextWriter writer, Table table, Wording words)
    {
        var style = new CsvConfiguration(CultureInfo.InvariantCulture) { Delimiter = words.Language == Language.Portuguese ? ";" : "," };

        // Without the mark, Excel reads UTF-8 in the local code page.
        writer.Write('\uFEFF');
        using var csv = new CsvWriter(writer, style, leaveOpen: true);
        foreach (var row in table.Rows.Prepend([.. table.Headers.Select(header => new Cell(header))]))
        {
            foreach (var cell in row)
            {
                if (cell.Text is { } text)
                    csv.WriteField(KeptAsText(text), shouldQuote: text.AsSpan().ContainsAny(NeedQuotes));
                else
                    csv.WriteField(Spelled(cell.Number, words));
            }

            csv.NextRecord();
        }
    }

    private static string Spelled(double? value, Wording words) =>
        value switch
        {
            { } number when double.IsFinite(number) => (number + 0.0).ToString(Math.Abs(number) < 1e5 ? "G6" : "0.#", words.Numbers),
            double.PositiveInfinity => "∞",
            _ => "",
        };

    /// <summary>
    /// A spreadsheet would run a field that starts like a formula, even in quotes; an apostrophe keeps it text.
    /// CsvHelper's own guard would make text of negative numbers too.
    /// </summary>
    private static string KeptAsText(string text) =>
        text.AsSpan().TrimStart(' ') is ['=' or '+' or '-' or '@' or '\t' or '\r' or '\n', ..] ? "'" + text : text;
}
