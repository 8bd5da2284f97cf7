using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Verdicts;

/// <summary>Each part takes the gravest of its findings and elements, and the run the gravest of its parts.</summary>
internal static class RunVerdict
{
    /// <summary>What was not modelled outranks a failure, which it may have caused. A failure outranks a question.</summary>
    public static CheckResults Judged(this CheckResults results)
    {
        var parts = PartsOf(results);
        var verdict = parts.Gravest switch
        {
            PartVerdict.Pass => Verdict.Pass,
            PartVerdict.Warn => Verdict.Warn,
            PartVerdict.Fail => Verdict.Fail,
            _ => Verdict.Incomplete,
        };
        return results with { Parts = parts, Verdict = verdict };
    }

    private static PartVerdicts PartsOf(CheckResults results)
    {
        var verdicts = Reached(results).ToDictionary(part => part, _ => PartVerdict.Pass);
        void Raise(VerdictPart part, PartVerdict verdict)
        {
            if (verdict > verdicts.GetValueOrDefault(part))
                verdicts[part] = verdict;
        }

        foreach (var finding in results.Findings.Where(finding => !FailingMembers.IsSummary(finding)))
        {
            // A warning alone must not make a part that was never checked read as passing.
            var part = FindingParts.Of(finding.Code);
            var isStray = finding.Severity <= Severity.Warning && !verdicts.ContainsKey(part);
            Raise(isStray ? VerdictPart.Model : part, VerdictOf(finding.Severity));
        }

        foreach (var element in results.Elements.Where(element => element.IsOverCapacity))
            Raise(PartOf(element), element.Status == ElementStatus.Fail ? PartVerdict.Fail : PartVerdict.NeedsInput);

        PartVerdict? Of(VerdictPart part) => verdicts.TryGetValue(part, out var verdict) ? verdict : null;
        return new()
        {
            Model = Of(VerdictPart.Model),
            Stability = Of(VerdictPart.Stability),
            Members = Of(VerdictPart.Members),
            Foundations = Of(VerdictPart.Foundations),
            Seismic = Of(VerdictPart.Seismic),
        };
    }

    private static IEnumerable<VerdictPart> Reached(CheckResults results)
    {
        yield return VerdictPart.Model;
        if (results.Stability is not null)
            yield return VerdictPart.Stability;
        if (results.Seismic is not null)
            yield return VerdictPart.Seismic;
        foreach (var part in results.Elements.Where(element => element.IsChecked).Select(PartOf).Distinct())
            yield return part;
    }

    private static VerdictPart PartOf(ElementResult element) =>
        element.Kind == ElementKind.Footing ? VerdictPart.Foundations : VerdictPart.Members;

    private static PartVerdict VerdictOf(Severity severity) =>
        severity switch
        {
            Severity.Incomplete => PartVerdict.Incomplete,
            Severity.Error => PartVerdict.Fail,
            Severity.NeedsInput => PartVerdict.NeedsInput,
            Severity.Warning => PartVerdict.Warn,
            _ => PartVerdict.Pass,
        };
}
