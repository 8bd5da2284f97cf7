using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using RevitFrameStability.Core;
using RevitFrameStability.Core.Files.Json;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Reports.Scene;
using RevitFrameStability.Reports.Summary;
using RevitFrameStability.Reports.Tables;

namespace RevitFrameStability.Reports.Pages;

/// <summary>
/// The JSON that a page's scripts read. Texts that repeat are written once and referred to by index.
/// Angle brackets are escaped, so that no name can end the script element that holds it.
/// </summary>
internal sealed class PageData
{
    /// <summary>Past this many elements only the governing check keeps its steps, so that the page stays a few megabytes.</summary>
    private const int MostElementsWithAllSteps = 1500;

    /// <summary>The columns of the member table that the scripts know by key.</summary>
    private static readonly string[] KeyedColumns = ["id", "name", "kind", "storey", "size", "status", "utilisation", "governing", "role"];

    private readonly Utf8JsonWriter _json;
    private readonly Dictionary<string, int> _strings = [];
    private readonly List<CalculationStep> _lines = [];
    private readonly Dictionary<string, List<int>> _linesBySymbol = [];

    private PageData(Utf8JsonWriter json) => _json = json;

    public static string Of(CheckRun run, IReadOnlyDictionary<string, int> indices, Wording words)
    {
        var buffer = new ArrayBufferWriter<byte>(1 << 20);
        using (
            var json = new Utf8JsonWriter(buffer, new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All), SkipValidation = true })
        )
        {
            json.WriteStartObject();
            json.WriteStartObject("scene");
            new SceneData(json, run, indices, words).Write();
            json.WriteEndObject();
            new PageData(json).Write(run, words);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    private void Write(CheckRun run, Wording words)
    {
        _json.WriteString("language", SettingValue.Spell(words.Language));
        _json.WriteStartObject("texts");
        foreach (var (key, text) in words.Under("view."))
            _json.WriteString(key, text);
        _json.WriteEndObject();

        WriteMembers(MemberTables.Members(run, words), words);
        WriteArray("labels", run.Results.Elements, element => WriteText(Headline.Label(element)));
        var allSteps = run.Results.Elements.Count <= MostElementsWithAllSteps;
        WriteArray("checks", run.Results.Elements, element =>
            WriteArray(null, element.Checks, check => Write(check, allSteps || ReferenceEquals(check, element.Checks[0])))
        );
        WriteArray("detailing", run.Results.Elements, element => Write(element.Detailing));
        WriteArray("stretches", run.Results.Elements, element => WriteArray(null, element.Stretches, Write));
        WriteArray("lines", _lines, line =>
            WriteArray(null, new[] { line.Symbol, line.Formula, line.Unit, line.Clause }, _json.WriteStringValue)
        );
        WriteArray("strings", _strings.Keys, _json.WriteStringValue);
    }

    private void WriteMembers(Table table, Wording words)
    {
        var keys = KeyedColumns.ToDictionary(key => words["column." + key]);
        WriteArray("columns", table.Headers.Select((header, index) => (header, index)), column =>
        {
            _json.WriteStartObject();
            _json.WriteString("header", column.header);
            _json.WriteString("key", keys.GetValueOrDefault(column.header));
            if (table.IsNumeric(column.index))
                _json.WriteNumber(
                    "decimals",
                    table.Rows.Select(row => row[column.index]).Where(cell => !cell.IsEmpty).Min(cell => cell.Decimals)
                );
            _json.WriteEndObject();
        });
        WriteArray("rows", table.Rows, row => WriteArray(null, row, cell =>
            {
                if (cell.Number is { } number)
                    WriteNumber(cell.Alert ? Wording.ShownRatio(number) : number);
                else
                    WriteText(cell.Text);
            }));
        WriteArray("alerts", table.Rows, row => _json.WriteNumberValue(row.Select((cell, column) => cell.Alert ? 1 << column : 0).Sum()));
    }

    private void Write(ElementStretch stretch)
    {
        _json.WriteStartArray();
        WriteNumber(stretch.From);
        WriteNumber(stretch.To);
        WriteNumber(Wording.ShownRatio(stretch.Utilisation));
        WriteText(string.Join(", ", stretch.JoinedIds));
        _json.WriteEndArray();
    }

    private void Write(Check check, bool withSteps)
    {
        _json.WriteStartArray();
        foreach (var text in new[] { check.Title, check.Clause, check.Combination, check.Location, check.Unit })
            WriteText(text);
        WriteNumber(check.Demand);
        WriteNumber(check.Capacity);
        WriteNumber(Wording.ShownRatio(check.Utilisation));
        _json.WriteNumberValue(check.IsRule ? 1 : 0);
        Write(withSteps ? check.Steps : []);
        _json.WriteEndArray();
    }

    /// <summary>A flat list of pairs: the index of the line's symbol, formula, unit and clause, and its value.</summary>
    private void Write(IReadOnlyList<CalculationStep> steps)
    {
        _json.WriteStartArray();
        foreach (var step in steps)
        {
            _json.WriteNumberValue(LineOf(step));
            WriteNumber(step.Value);
        }

        _json.WriteEndArray();
    }

    private int LineOf(CalculationStep step)
    {
        if (!_linesBySymbol.TryGetValue(step.Symbol, out var known))
            _linesBySymbol[step.Symbol] = known = [];
        foreach (var index in known)
        {
            if (_lines[index].Formula == step.Formula && _lines[index].Unit == step.Unit && _lines[index].Clause == step.Clause)
                return index;
        }

        known.Add(_lines.Count);
        _lines.Add(step);
        return known[^1];
    }

    private void WriteText(string? text)
    {
        if (text is null)
            _json.WriteNullValue();
        else
            _json.WriteNumberValue(_strings.TryGetValue(text, out var index) ? index : _strings[text] = _strings.Count);
    }

    /// <summary>JSON has no infinity, but a number too large for a double is parsed as one.</summary>
    private void WriteNumber(double value)
    {
        if (double.IsFinite(value))
            _json.WriteNumberValue(RoundedNumber.Of(value, 5) + 0.0);
        else
            _json.WriteRawValue(
                double.IsNaN(value) ? "null"
                    : value > 0 ? "1e999"
                    : "-1e999",
                skipInputValidation: true
            );
    }

    private void WriteArray<T>(string? name, IEnumerable<T> items, Action<T> write)
    {
        if (name is not null)
            _json.WritePropertyName(name);
        _json.WriteStartArray();
        foreach (var item in items)
            write(item);
        _json.WriteEndArray();
    }
}
