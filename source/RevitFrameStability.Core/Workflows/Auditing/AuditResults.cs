using RevitFrameStability.Codes.Nbr6118;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Verdicts;
using RevitFrameStability.Core.Workflows.Advice.Variants;

namespace RevitFrameStability.Core.Workflows.Auditing;

/// <summary>The worst first.</summary>
internal enum AuditVerdict
{
    Fail,
    Incomplete,

    /// <summary>The model gave no results: its problem says why.</summary>
    Unreadable,
    Warn,
    Pass,
}

internal enum AuditProblem
{
    /// <summary>The model or its settings could not be used.</summary>
    Refused,
    TimeLimit,
    MemoryLimit,

    /// <summary>The check stopped on a fault of the product or the machine.</summary>
    Fault,
}

/// <summary>It mirrors the audit file. It holds no times, so that the same models always give the same file.</summary>
internal sealed record AuditResults
{
    public const string CurrentFormat = "frame-stability-audit/1";

    /// <summary>The name and version of the format.</summary>
    public string Format { get; init; } = CurrentFormat;

    /// <summary>Of the product that made the audit.</summary>
    public string? ProductVersion { get; init; }

    /// <summary>Of its page and workbook.</summary>
    public Language Language { get; init; }

    /// <summary>Where this is one part of an audit.</summary>
    public Shard? Shard { get; init; }

    /// <summary>The worst first.</summary>
    public required IReadOnlyList<AuditEntry> Models { get; init; }

    /// <summary>Files that might be models but were not taken as such.</summary>
    public IReadOnlyList<string> Skipped { get; init; } = [];

    public static IReadOnlyList<AuditEntry> WorstFirst(IEnumerable<AuditEntry> entries) =>
        [
            .. entries
                .OrderBy(entry => entry.Verdict)
                .ThenByDescending(SwaysTooMuch)
                .ThenByDescending(entry => Math.Max(entry.Utilisation ?? 0, entry.DriftUtilisation ?? 0))
                .ThenBy(entry => entry.File, StringComparer.Ordinal),
        ];

    /// <summary>A building that is unstable or too flexible is worse than one with a weak member, whatever their ratios.</summary>
    private static bool SwaysTooMuch(AuditEntry entry) =>
        entry.DriftUtilisation > 1
        || entry.GammaZ is { X: not <= GlobalStability.AmplificationLimit } or { Y: not <= GlobalStability.AmplificationLimit }
        || entry is { Verdict: AuditVerdict.Fail, Utilisation: null };
}

/// <summary>Part <see cref="Index"/> of <see cref="Count"/>.</summary>
internal sealed record Shard
{
    /// <summary>From 1.</summary>
    public required int Index { get; init; }

    /// <summary>The number of parts.</summary>
    public required int Count { get; init; }

    /// <summary>A hash of the names of all parts' models, which shows that the parts belong together.</summary>
    public string? ModelList { get; init; }
}

internal sealed record AuditEntry
{
    /// <summary>From the audited folder, with forward slashes.</summary>
    public required string File { get; init; }

    public required AuditVerdict Verdict { get; init; }

    public PartVerdicts? Parts { get; init; }

    /// <summary>Why an unreadable model gave no results.</summary>
    public AuditProblem? Problem { get; init; }

    /// <summary>The gravest finding, the question that the verdict waits on, or the problem in words.</summary>
    public string? Message { get; init; }

    /// <summary>The building's own.</summary>
    public string? Name { get; init; }

    /// <summary>Null along an axis where the building is unstable.</summary>
    public ByAxis<double?>? GammaZ { get; init; }

    /// <summary>The worst sway or drift over its limit, under wind or earthquake.</summary>
    public double? DriftUtilisation { get; init; }

    /// <summary>Of the worst member.</summary>
    public double? Utilisation { get; init; }

    /// <summary>The number of members that fail.</summary>
    public int? Failing { get; init; }

    /// <summary>The number of members that were not checked.</summary>
    public int? NotChecked { get; init; }

    /// <summary>That of its report and results, from the audit file.</summary>
    public string? Folder { get; init; }

    /// <summary>A hash of the model, its settings and the product's build. While it holds, the model is not checked again.</summary>
    public string? Fingerprint { get; init; }

    public static AuditEntry Of(string file, CheckResults results) =>
        new()
        {
            File = file,
            Verdict = Enum.Parse<AuditVerdict>(results.Verdict.ToString()),
            Parts = results.Parts,
            Message = results.Parts?.Gravest == PartVerdict.NeedsInput ? Questions.InWords(results) : GravestFinding(results)?.Message,
            Name = results.Name,
            GammaZ = results.Stability is { } stability ? new() { X = stability.X.GammaZ, Y = stability.Y.GammaZ } : null,
            DriftUtilisation = Performances.WorstDrift(results),
            Utilisation = results.Elements.Max(element => element.Utilisation),
            Failing = results.Elements.Count(element => element.Status == ElementStatus.Fail),
            NotChecked = results.Elements.Count(element => element.Status == ElementStatus.NotChecked),
        };

    private static Finding? GravestFinding(CheckResults results) =>
        results
            .Findings.Where(finding => finding.Severity > Severity.Info)
            .MaxBy(finding => (finding.Severity, IsOfTheWhole: !FailingMembers.IsSummary(finding)));
}
