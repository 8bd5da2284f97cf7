using System.Text.RegularExpressions;
using RevitFrameStability.Core.Files;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Solver.Dynamics;

namespace RevitFrameStability.Core.Design.Seismic;

/// <summary>Reads a ground motion from two-column text, CSV or PEER AT2.</summary>
internal sealed partial class AccelerogramReader(string name, Texts texts)
{
    private const int MaximumBytes = 16 << 20;
    private const int MaximumSamples = 200_000;
    private const int MinimumSamples = 10;
    private const double ShortestStep = 1e-4;
    private const double LongestStep = 0.1;
    private const double LongestDuration = 1000;

    /// <exception cref="InputRefusedException">The file cannot be read, or holds no usable record.</exception>
    public static Accelerogram Read(AccelerogramSettings settings, Texts texts)
    {
        var text = TextFile.Read(settings.File, MaximumBytes, texts);
        return new AccelerogramReader(Path.GetFileName(settings.File), texts).Parse(text, settings.TimeStep);
    }

    public Accelerogram Parse(string text, double? timeStep = null)
    {
        // A time and a value for each sample, and room for headings.
        if (NumberLines.HasMoreFields(text, 3 * MaximumSamples))
            throw Refusal("accelerogramTooLong", MaximumSamples, LongestDuration);
        var lines = NumberLines.Of(text);
        var headings = string.Join('\n', lines.TakeWhile(line => line.Values is null).Select(line => line.Text));
        if (OtherQuantity().Match(headings) is { Success: true } other && !Acceleration().IsMatch(headings))
            throw Refusal("accelerogramOtherQuantity", other.Value);
        var header = lines.FindIndex(0, Math.Min(lines.Count, 10), line => PeerHeader().IsMatch(line.Text));
        var record = header < 0 ? Columns(Rows(lines), timeStep) : Peer(lines[(header + 1)..], PeerHeader().Match(lines[header].Text));

        if (record.Values.Count < MinimumSamples || record.Peak == 0)
            throw Refusal("accelerogramEmpty", MinimumSamples);
        CheckSize(record.TimeStep, record.Values.Count);

        // The record will be scaled, so its unit plays no part.
        var peak = record.Peak;
        return record with { Values = [.. record.Values.Select(value => value / peak)] };
    }

    private Accelerogram Peer(List<NumberLine> lines, Match header)
    {
        var values = Rows(lines, hasHeadings: false).SelectMany(row => row.Values).ToList();
        var stated = NumberLines.Parse(header.Groups["count"].Value);
        if (values.Count < stated)
            throw Refusal("accelerogramTruncated", stated, values.Count);
        return new(NumberLines.Parse(header.Groups["step"].Value) ?? 0, values[..(int)(stated ?? 0)]);
    }

    private Accelerogram Columns(List<(int Line, double[] Values)> rows, double? timeStep)
    {
        if (rows.Sum(row => row.Values.Length) < MinimumSamples || rows.Count < 2)
            throw Refusal("accelerogramEmpty", MinimumSamples);
        var width = rows[rows.Count / 2 - 1].Values.Length;
        if (width == 1 || (timeStep is not null && !StartsWithTime(rows)))
            return new(timeStep ?? throw Refusal("accelerogramNeedsStep"), Accelerations(rows, width));

        for (var i = 0; i < rows.Count; i++)
        {
            if (rows[i].Values.Length != 2)
                throw Refusal("accelerogramBadLine", rows[i].Line);
            if (i > 0 && rows[i].Values[0] <= rows[i - 1].Values[0])
                throw Refusal("accelerogramTimeOrder", rows[i].Line);
        }

        double[] times = [.. rows.Select(row => row.Values[0])];
        var mean = (times[^1] - times[0]) / (times.Length - 1);
        return Math.Abs(mean - (timeStep ?? mean)) <= 0.02 * mean
            ? Resample(times, [.. rows.Select(row => row.Values[1])])
            : throw Refusal("accelerogramOtherStep", mean, timeStep);
    }

    /// <summary>A few faults must not make the times pass for accelerations, of which about half fall.</summary>
    private static bool StartsWithTime(List<(int Line, double[] Values)> rows)
    {
        var steps = rows.Zip(rows.Skip(1), (before, row) => Math.Sign(row.Values[0] - before.Values[0])).ToList();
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
            var isComment = line.Text[0] is '#' or '%';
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
        if (step is not (>= ShortestStep * 0.999 and <= LongestStep * 1.001))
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

    [GeneratedRegex("velocity|velocidade|displacement|deslocamento", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OtherQuantity();

    [GeneratedRegex(@"\bacc|\bacel", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Acceleration();
}
