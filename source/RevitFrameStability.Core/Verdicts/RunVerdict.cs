using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Verdicts;

internal static class RunVerdict
{
    /// <summary>The gravest finding decides. What was not modelled outranks a failure, which it may have caused.</summary>
    public static Verdict Of(IEnumerable<Finding> findings) =>
        findings.Select(finding => finding.Severity).DefaultIfEmpty().Max() switch
        {
            Severity.Incomplete => Verdict.Incomplete,
            Severity.Error => Verdict.Fail,
            Severity.Warning => Verdict.Warn,
            _ => Verdict.Pass,
        };
}
