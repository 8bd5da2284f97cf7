using System.Text.RegularExpressions;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Files.Json;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Solver.Dynamics;

namespace RevitFrameStability.Core.Design.Seismic;

/// <summary>Reads a ground motion from a table in text or CSV, or from PEER AT2.</summary>
internal sealed partial class AccelerogramReader(string name, Texts texts)
{
    private const int MaximumBytes = 16 << 20;
    private const int MaximumSamples = 200_000;
    private const int MaximumFields = 6 * MaximumSamples;
    private const int MinimumSamples = 10;
    private const double ShortestStep = 1e-4;
    private const double LongestStep = 0.1;
    private const double LongestDuration = 1000;

    /// <exception cref="InputRefusedException">The file cannot be read, or holds no usable record.</exception>
    public static Accelerogram Read(AccelerogramSettings settings, Texts texts)
    {
        var text = TextFile.ReadNumbers(settings.File, MaximumBytes, texts);
        return new AccelerogramReader(Path.GetFileName(settings.File), texts).Parse(text, settings.TimeStep, settings.Column);
    }

    /// <param name="column">That of the accelerations, from 1.</param>
    public Accelerogram Parse(string text, double? timeStep = null, int? column = null)
    {
        if (NumberLines.HasMoreFields(text, MaximumFields))
            throw Refusal("accelerogramTooLong", MaximumSamples, LongestDuration);
        var lines = NumberLines.Of(text);
        var heading = new RecordHeading([.. lines.TakeWhile(line => line.Values is null).Select(line => line.Text)]);
        if (heading.OtherQuantity is { } other)
            throw Refusal("accelerogramOtherQuantity", other);
        var header = lines.FindIndex(0, Math.Min(lines.Count, 10), line => PeerHeader().IsMatch(line.Text));
        var record =
            header < 0
                ? Table(Rows(lines), heading, timeStep, column)
                : Peer(lines[(header + 1)..], PeerHeader().Match(lines[header].Text), timeStep, column);

        if (record.Values.Count < MinimumSamples || record.Peak == 0)
            throw Refusal("accelerogramEmpty", MinimumSamples);
        CheckSize(record.TimeStep, record.Values.Count);

        // The record will be scaled, so its unit plays no part.
        var peak = record.Peak;
        return record with { Values = [.. record.Values.Select(value => value / peak)] };
    }

    private Accelerogram Peer(List<NumberLine> lines, Match header, double? timeStep, int? column)
    {
        var values = Rows(lines, hasHeadings: false).SelectMany(row => row.Values).ToList();
        var (stated, step) = (NumberLines.Parse(header.Groups["count"].Value), NumberLines.Parse(header.Groups["step"].Value) ?? 0);
        if (values.Count < stated)
            throw Refusal("accelerogramTruncated", stated, values.Count);
        if (column > 1)
            throw Refusal("accelerogramNoSuchColumn", column);
        CheckAgainstGiven(step, timeStep);
        return new(step, values[..(int)(stated ?? 0)]);
    }

    private Accelerogram Table(List<(int Line, double[] Values)> rows, RecordHeading heading, double? timeStep, int? column)
    {
        if (rows.Sum(row => row.Values.Length) < MinimumSamples || rows.Count < 2)
            throw Refusal("accelerogramEmpty", MinimumSamples);
        var width = rows[rows.Count / 2 - 1].Values.Length;
        var whole = rows.FindAll(row => row.Values.Length == width);
        double[] Numbers(int index) => [.. whole.Select(row => row.Values[index])];
        bool[] rises = [.. Enumerable.Range(0, width).Select(index => Rises(Numbers(index)))];
        var (named, step) = (heading.Columns(rises), timeStep ?? StepOf(heading));

        // With no names, the first column has the times unless its numbers show that it has not.
        var hasTimes = width > 1 && (rises[0] || (step is null && column is null));
        var time = named?.FindIndex(one => one.Kind == ColumnKind.Time) ?? (hasTimes ? 0 : -1);
        if (named is not null && time < 0)
            time = Enumerable.Range(0, width).FirstOrDefault(index => rises[index] && named[index].Kind == ColumnKind.Unknown, -1);
        var motion = column - 1 ?? (named is null ? UnnamedMotion(width, rises[0]) : NamedMotion(named, time));
        if (column > width || motion == time)
            throw Refusal("accelerogramNoSuchColumn", column ?? 1);
        if (width == 1 || (time < 0 && named is null && column is null))
            return new(step ?? throw Refusal("accelerogramNeedsStep"), Accelerations(rows, width));
        if (width > 2 && named is null && !rises[0] && step is null)
            throw Refusal("accelerogramNeedsStep");
        if (whole.Count < rows.Count)
            throw Refusal("accelerogramBadLine", rows.Find(row => row.Values.Length != width).Line);
        if (time < 0)
            return new(step ?? throw Refusal("accelerogramNeedsStep"), Numbers(motion));
        return Resample(Seconds(Numbers(time), [.. rows.Select(row => row.Line)], heading, timeStep), Numbers(motion));
    }

    private int UnnamedMotion(int width, bool startsWithTime) =>
        width > 2 && startsWithTime ? throw Refusal("accelerogramWhichColumn", string.Join(", ", Enumerable.Range(2, width - 1))) : 1;

    /// <summary>The one column that is called an acceleration, or else the one that is called nothing else.</summary>
    private int NamedMotion(List<NamedColumn> named, int time)
    {
        List<int> OfKind(ColumnKind kind) =>
            [.. Enumerable.Range(0, named.Count).Where(index => index != time && named[index].Kind == kind)];

        var candidates = OfKind(ColumnKind.Acceleration) is [_, ..] called ? called : OfKind(ColumnKind.Unknown);
        return candidates switch
        {
            [var only] => only,
            [] => throw Refusal("accelerogramOtherQuantity", JsonSource.Shorten(named[^1].Title)),
            _ => throw Refusal(
                "accelerogramWhichColumn",
                string.Join(", ", candidates.Select(index => $"{index + 1} ({JsonSource.Shorten(named[index].Title)})"))
            ),
        };
    }

    /// <summary>Null unless the heading gives one usable step, however often.</summary>
    private static double? StepOf(RecordHeading heading)
    {
        var steps = heading.Steps().Where(IsUsable).ToList();
        return steps.Count > 0 && steps.TrueForAll(step => AreSame(step, steps[0])) ? steps[0] : null;
    }

    /// <summary>A step that is usable in milliseconds is too long in seconds, so a chance "ms" in a comment does no harm.</summary>
    private double[] Seconds(double[] times, int[] lines, RecordHeading heading, double? timeStep)
    {
        for (var i = 1; i < times.Length; i++)
        {
            if (times[i] <= times[i - 1])
                throw Refusal("accelerogramTimeOrder", lines[i]);
        }

        var mean = (times[^1] - times[0]) / (times.Length - 1);
        var stated = timeStep ?? StepOf(heading);
        var areMilliseconds = !IsUsable(mean) && (stated is { } step ? AreSame(mean / 1000, step) : heading.NamesMilliseconds);
        var perSecond = areMilliseconds ? 1000 : 1;
        CheckAgainstGiven(mean / perSecond, timeStep);
        return Array.ConvertAll(times, time => time / perSecond);
    }

    private void CheckAgainstGiven(double step, double? timeStep)
    {
        if (!AreSame(step, timeStep ?? step))
            throw Refusal("accelerogramOtherStep", step, timeStep);
    }

    private static bool AreSame(double step, double other) => Math.Abs(step - other) <= 0.02 * Math.Abs(step);

    private static bool IsUsable(double step) => step is >= ShortestStep * 0.999 and <= LongestStep * 1.001;

    /// <summary>A few faults must not make the times pass for accelerations, of which about half fall.</summary>
    private static bool Rises(double[] column)
    {
        var steps = column.Zip(column.Skip(1), (before, value) => Math.Sign(value - before)).ToList();
        return steps.Contains(1) && 10 * steps.Count(step => step < 0) <= steps.Count(step => step > 0);
    }

    /// <summary>Read along each line in turn. Only the last may be shorter than the rest.</summary>
    private double[] Accelerations(List<(int Line, double[] Values)> rows, int width)
    {
        double[] values = [.. rows.SelectMany(row => row.Values)];

        // Many files begin with their count of values, and perhaps the step.
        if (values[0] - values.Length is 0 or -1 or -2 && values.Skip(1).All(value => Math.Abs(value) < values[0]))
            throw Refusal("accelerogramCountLine", rows[0].Line);
        var odd = rows.FindIndex(row => row.Values.Length != width);
        return odd < 0 || (odd == rows.Count - 1 && rows[odd].Values.Length < width)
            ? values
            : throw Refusal("accelerogramRagged", rows[odd].Line, rows[odd].Values.Length, width);
    }

    /// <summary>The lines of numbers. Headings may come before them, words after them, and comments anywhere.</summary>
    private List<(int Line, double[] Values)> Rows(List<NumberLine> lines, bool hasHeadings = true)
    {
        var (first, last) = (
            hasHeadings ? lines.FindIndex(line => line.Values is not null) : 0,
            lines.FindLastIndex(line => line.Values is not null)
        );
        foreach (var (index, line) in lines.Select((line, index) => (index, line)).Where(item => item.line.Values is null))
        {
            var isComment = line.Text[0] is '#' or '%' or '!' or '/' or '*';
            var isHeading = index < first || (first < 0 && !char.IsAsciiDigit(line.Text[0]));
            var isClosing = index > last && !line.Text.Any(char.IsAsciiDigit);
            if (FailedCell().IsMatch(line.Text) || !(isComment || isHeading || isClosing))
                throw Refusal("accelerogramBadLine", line.Number);
        }

        return [.. lines.Where(line => line.Values is not null).Select(line => (line.Number, line.Values!))];
    }

    /// <summary>Times that are equal steps but for their rounding keep their samples; others are interpolated.</summary>
    private Accelerogram Resample(double[] times, double[] values)
    {
        var duration = times[^1] - times[0];
        var mean = duration / (times.Length - 1);
        CheckSize(mean, times.Length);
        if (times.Select((time, i) => Math.Abs(time - times[0] - i * mean)).Max() < 0.25 * mean)
            return new(mean, values);

        var step = Math.Max(times.Zip(times.Skip(1), (a, b) => b - a).Min(), mean / 4);
        var resampled = new double[(int)(duration / step + 1e-6) + 1];
        for (int i = 0, next = 1; i < resampled.Length; i++)
        {
            var time = times[0] + i * step;
            while (next < times.Length - 1 && times[next] < time)
                next++;
            resampled[i] = double.Lerp(values[next - 1], values[next], (time - times[next - 1]) / (times[next] - times[next - 1]));
        }

        return new(step, resampled);
    }

    private void CheckSize(double step, int samples)
    {
        if (!IsUsable(step))
            throw Refusal("accelerogramStep", step, ShortestStep, LongestStep);
        if (samples > MaximumSamples || step * samples > LongestDuration)
            throw Refusal("accelerogramTooLong", MaximumSamples, LongestDuration);
    }

    private InputRefusedException Refusal(string key, params object?[] arguments) => new(texts.Text(key, [name, .. arguments]));

    /// <summary>"NPTS= 5372, DT= .0100 SEC", or the older "3929 0.0100 NPTS, DT".</summary>
    [GeneratedRegex(
        @"^\s*(?:NPTS\s*=\s*(?<count>[0-9]{1,9})[\s,]+DT\s*=\s*(?<step>[0-9.E+-]+)|(?<count>[0-9]{1,9})\s+(?<step>[0-9.E+-]+)\s+NPTS)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex PeerHeader();

    /// <summary>A line of numbers but for what a program or a spreadsheet writes where it failed to compute one.</summary>
    [GeneratedRegex(
        @"^(?>[-+0-9.,;""\s]|(?<=[0-9])E)*(?:NaN|Inf(?:inity)?|#?N/[AD]|#[A-Z/0]+[!?])[-+0-9.,;""\sE]*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex FailedCell();
}
