using System.Text.RegularExpressions;

namespace RevitFrameStability.Core.Design.Seismic;

internal enum ColumnKind
{
    Unknown,
    RowNumber,
    Time,
    Acceleration,

    /// <summary>A velocity or a displacement.</summary>
    OtherMotion,
}

internal sealed record NamedColumn(string Title, ColumnKind Kind);

/// <summary>
/// What the lines over the numbers of an accelerogram say of them. They may hold any words, so a line is believed only where the numbers
/// bear it out.
/// </summary>
internal sealed partial class RecordHeading(IReadOnlyList<string> lines)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const RegexOptions Spaced = AnyCase | RegexOptions.IgnorePatternWhitespace;

    /// <summary>A line of units, a rule or a comment may stand between the names of the columns and the numbers.</summary>
    private const int NearestLines = 4;

    /// <summary>The start of a longer line says what it is.</summary>
    private const int LongestLine = 1000;

    private readonly List<string> _lines =
    [
        .. lines.Select(line => line[..Math.Min(line.Length, LongestLine)].TrimStart('#', '%', '!', '/', '*', ' ')),
    ];

    /// <summary>The words by which the file declares that it holds velocities or displacements, if it does.</summary>
    public string? OtherQuantity =>
        _lines.Select(line => DeclaresOtherMotion().Match(line)).FirstOrDefault(match => match.Success) is { } declared
        && !_lines.Exists(line => DeclaresAcceleration().IsMatch(line))
            ? declared.Groups["quantity"].Value
            : null;

    public bool NamesMilliseconds => _lines.Exists(line => Milliseconds().IsMatch(line));

    /// <summary>In seconds: every step that it gives, directly or as a rate.</summary>
    public IEnumerable<double> Steps()
    {
        static double NumberOf(Match match) => NumberLines.Parse(match.Groups["number"].Value.Replace(',', '.')) ?? 0;

        var steps = _lines
            .SelectMany(line => Step().Matches(line))
            .Select(match => NumberOf(match) / (match.Groups["milli"].Success ? 1000 : 1));
        var rates = _lines.SelectMany(line => Rate().Matches(line)).Select(match => 1 / NumberOf(match));
        return steps.Concat(rates);
    }

    /// <param name="rises">For each column of the table, whether its numbers rise as times do.</param>
    /// <returns>Null where no line names the columns.</returns>
    public List<NamedColumn>? Columns(IReadOnlyList<bool> rises) =>
        _lines
            .TakeLast(NearestLines)
            .Reverse()
            .SelectMany(WaysToSplit)
            .Where(titles => titles.Length == rises.Count)
            .Select(titles => titles.Select(title => new NamedColumn(title, KindOf(title))).ToList())
            .Where(columns => Fits(columns, rises))
            .MaxBy(columns => columns.Count(column => column.Kind != ColumnKind.Unknown));

    private static bool Fits(List<NamedColumn> columns, IReadOnlyList<bool> rises)
    {
        static bool AgreesWith(NamedColumn column, bool isRising) =>
            column.Kind switch
            {
                ColumnKind.Time or ColumnKind.RowNumber => isRising,
                ColumnKind.Acceleration => !isRising,
                _ => true,
            };

        // A sentence may have as many words as a row has numbers.
        var namesACounter = columns.Exists(column => column.Kind is ColumnKind.Time or ColumnKind.RowNumber);
        var namesEveryColumn = columns.TrueForAll(column => column.Kind != ColumnKind.Unknown);
        return (namesACounter || namesEveryColumn) && columns.Zip(rises, AgreesWith).All(agrees => agrees);
    }

    private static IEnumerable<string[]> WaysToSplit(string line)
    {
        const StringSplitOptions tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        var bare = line.Replace("\"", "", StringComparison.Ordinal);
        string[] separators = [",", ";", "\t", "|", "  "];
        return separators
            .Select(separator => bare.Split(separator, tidy))
            .Append([.. WordWithUnit().Matches(bare).Select(word => word.Value)]);
    }

    private static ColumnKind KindOf(string title) =>
        AccelerationTitle().IsMatch(title) ? ColumnKind.Acceleration
        : OtherMotionTitle().IsMatch(title) ? ColumnKind.OtherMotion
        : RowNumberTitle().IsMatch(title) ? ColumnKind.RowNumber
        : TimeTitle().IsMatch(title) ? ColumnKind.Time
        : ColumnKind.Unknown;

    [GeneratedRegex(@"[^\s(\[]+(?:\s*[(\[][^)\]]*[)\]])?")]
    private static partial Regex WordWithUnit();

    [GeneratedRegex(@"(?<![a-z])(?:acc|acel)|^a_?[gxyz]?(?![a-z])|[(\[](?:g|gal)[)\]]|/s(?:ec)?(?:\^?2|²|/s)", AnyCase)]
    private static partial Regex AccelerationTitle();

    /// <summary>With no more than a direction and a unit, unlike a remark on the station's shear-wave velocity.</summary>
    [GeneratedRegex(
        @"^(?:(?:ground|[a-z]{1,2})[ _])?(?:vel|dis|desl)[a-z.]*(?:[ _][a-z]{1,2})?\s*(?:[(\[].*)?$|^[vdu]\s*(?:[(\[].*)?$",
        AnyCase
    )]
    private static partial Regex OtherMotionTitle();

    [GeneratedRegex(
        @"^(?:n|no|nr|nº|i|id|idx|index|.ndice|n.m\w*|point|ponto|row|linha|sample|amostra|step|passo)[. _#]*(?:no\.?|number)?$",
        AnyCase
    )]
    private static partial Regex RowNumberTitle();

    [GeneratedRegex(
        @"^t(?![a-z])|(?<![a-z])(?:time|tempo|tiempo|temps|zeit|instante)|^(?:s|secs?|seconds|ms)$|[(\[](?:m?s|m?sec)[)\]]",
        AnyCase
    )]
    private static partial Regex TimeTitle();

    /// <summary>As PEER and the European strong-motion databases word it.</summary>
    [GeneratedRegex(
        @"^(?<quantity>velocity|displacement) time (?:series|history)|^data.?type\W+(?<quantity>velocity|displacement)",
        AnyCase
    )]
    private static partial Regex DeclaresOtherMotion();

    [GeneratedRegex(@"\bacceleration\b|\bacelera..o\b", AnyCase)]
    private static partial Regex DeclaresAcceleration();

    /// <summary>Not the ms⁻² of an acceleration.</summary>
    [GeneratedRegex(@"(?<![a-z/])(?:ms|msecs?|millisec\w*|milissegundos?)(?![a-z^⁻]|-[12])", AnyCase)]
    private static partial Regex Milliseconds();

    [GeneratedRegex(
        """
            (?<![a-z])(?:dt|[Δ∆]t|delta[ _]?t|(?:time[ _]?)?step|(?:time[ _])?increment|intervals?|sampl\w+[ _]period
                |(?:passo|intervalo)(?:[ ]de[ ](?:tempo|amostragem))?)
            [ _]*(?:[(\[]?(?:(?<milli>ms|msec)|s|sec)[)\]]?)?\s*(?:[:=,;]|of|is|de)?\s*
            (?<number>[0-9]*[.,]?[0-9]+(?:E[-+]?[0-9]+)?)\s*(?<milli>ms\b|msec|millisec|milisseg)?
            """,
        Spaced
    )]
    private static partial Regex Step();

    [GeneratedRegex(
        """
            (?:sampl\w+[ _](?:rate|freq[a-z]*)|sampled[ ]at|(?:taxa|frequ.ncia)[ ]de[ ]amostragem|\bfs\b)
            [ _]*(?:[(\[]?Hz[)\]]?)?\s*(?:[:=,;]|of|is|de)?\s*(?<number>[0-9]*[.,]?[0-9]+)
            |(?<![0-9.,])(?<number>[0-9]+(?:[.,][0-9]+)?)\s*(?:sps\b|samples?(?:/|[ ]per[ ])s)
            """,
        Spaced
    )]
    private static partial Regex Rate();
}
