using System.Globalization;

namespace RevitFrameStability.TestSupport;

/// <summary>Keeps each reference value beside ours, for docs/reference/verification.md, where VERIFICATION_LOG names a folder.</summary>
public static class VerificationLog
{
    private static readonly Lock Writing = new();

    /// <summary>Of a list, the entry that differs most is kept.</summary>
    public static void Record(string source, string caseId, string key, IReadOnlyList<double> expected, IReadOnlyList<double> found)
    {
        if (Environment.GetEnvironmentVariable("VERIFICATION_LOG") is not { Length: > 0 } folder || expected.Count == 0)
            return;
        var scale = expected.Max(Math.Abs);
        double Difference(int i) => scale == 0 ? 0 : (found[i] - expected[i]) / (expected[i] == 0 ? scale : Math.Abs(expected[i]));
        var worst = Enumerable.Range(0, expected.Count).MaxBy(i => Math.Abs(Difference(i)));
        var name = expected.Count > 1 ? $"{key}, worst of {expected.Count}" : key;
        var row = string.Create(
            CultureInfo.InvariantCulture,
            $"| {source} | {caseId} | {name} | {expected[worst]:G6} | {found[worst]:G6} | {Math.Round(100 * Difference(worst), 2) + 0.0:0.00} |\n"
        );
        lock (Writing)
            File.AppendAllText(Path.Combine(folder, $"{Environment.ProcessId}.rows"), row);
    }
}
