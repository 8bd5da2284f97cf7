using System.Text.RegularExpressions;
using RevitFrameStability.Reports;
using RevitFrameStability.Reports.Summary;
using Spectre.Console;
using Table = RevitFrameStability.Reports.Tables.Table;

namespace RevitFrameStability.Cli.Sessions;

/// <summary>
/// Standard output and error. Text is never read as markup and loses its control characters, so that a model's names cannot
/// drive the terminal. Output that goes to a file or a pipe is plain, and is not wrapped.
/// </summary>
internal sealed partial class Terminal(TextWriter output, TextWriter errors, bool interactive = false)
{
    private IAnsiConsole? _console;

    public TextWriter Output => output;

    public TextWriter Errors => errors;

    private IAnsiConsole Console => _console ??= AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(output) });

    public void Error(string message) =>
        errors.WriteLine(string.Join(errors.NewLine, message.ReplaceLineEndings("\n").Split('\n').Select(Clean)));

    public void Line(string text = "") => Line("", Tone.Unknown, text);

    public void Heading(string text)
    {
        Line();
        Line(text, Tone.Unknown, "");
    }

    /// <summary>A lead in bold and in the colour of its tone, and then plain text, which wraps under its own start.</summary>
    public void Line(string lead, Tone tone, string text)
    {
        (lead, text) = (Clean(lead), Clean(text));
        if (!interactive)
        {
            output.WriteLine((lead + text).TrimEnd());
            return;
        }

        // One write, or a progress bar would be drawn between the lead and the text.
        var indent = Math.Min(lead.Length, Console.Profile.Width / 2);
        var lines = lead.Length == 0 ? [text] : Wrap(text, Console.Profile.Width - indent - 1);
        Console.Write(
            new Paragraph(lead, new Style(ColourOf(tone), decoration: Decoration.Bold)).Append(
                string.Join("\n" + new string(' ', indent), lines) + "\n"
            )
        );
    }

    /// <summary>In aligned columns. Rows past <paramref name="mostRows"/> are counted, not shown.</summary>
    public void Write(Table table, Wording words, int mostRows = int.MaxValue)
    {
        var rows = table
            .Rows.Take(mostRows)
            .Select(row => row.Select(cell => Clean(cell.Shown(words))).ToArray())
            .Prepend([.. table.Headers])
            .ToList();
        var columns = table
            .Headers.Select((_, column) => (Width: rows.Max(row => row[column].Length), Numeric: table.IsNumeric(column)))
            .ToList();
        Heading(table.Title);
        foreach (var row in rows)
            Line(
                "  "
                    + string.Join(
                            "  ",
                            row.Zip(columns, (text, column) => column.Numeric ? text.PadLeft(column.Width) : text.PadRight(column.Width))
                        )
                        .TrimEnd()
            );
        if (table.Rows.Count > mostRows)
            Line("  " + words["list.more", "…", table.Rows.Count - mostRows]);
    }

    /// <summary>Runs the work under a progress bar, where someone is watching. The work reports a fraction and a caption.</summary>
    public T WithProgress<T>(Func<Action<double, string>, T> work) =>
        !interactive || !Console.Profile.Capabilities.Interactive
            ? work((_, _) => { })
            : Console
                .Progress()
                .AutoClear(true)
                .Columns(new SpinnerColumn(), new ProgressBarColumn(), new ElapsedTimeColumn(), new TaskDescriptionColumn())
                .Start(context =>
                {
                    var task = context.AddTask("…", maxValue: 1);
                    return work((fraction, caption) => task.Value(fraction).Description(Markup.Escape(Clean(caption))));
                });

    private static Color ColourOf(Tone tone) =>
        tone switch
        {
            Tone.Good => Color.Green,
            Tone.Caution => Color.Olive,
            Tone.Question => Color.Purple,
            Tone.Bad => Color.Red,
            _ => Color.Default,
        };

    private static string Clean(string text) => ControlCharacter().Replace(text, " ");

    private static List<string> Wrap(string text, int width)
    {
        List<string> lines = [""];
        foreach (var word in text.Split(' '))
        {
            if (lines[^1].Length > 0 && lines[^1].Length + word.Length > width)
                lines.Add("");
            lines[^1] += word + " ";
        }

        return lines.ConvertAll(line => line.TrimEnd());
    }

    [GeneratedRegex(@"\p{Cc}")]
    private static partial Regex ControlCharacter();
}
