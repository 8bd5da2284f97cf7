using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Verdicts;

/// <summary>The findings that sum up the elements over their capacity.</summary>
internal static class FailingMembers
{
    private const string Failing = "membersFail",
        Waiting = "membersNeedInput";

    /// <summary>It says nothing that the statuses of its elements do not.</summary>
    public static bool IsSummary(Finding finding) => finding.Code is Failing or Waiting;

    public static void Report(IEnumerable<ElementResult> elements, RunLog log)
    {
        var over = elements.Where(element => element.IsOverCapacity && element.Utilisation is not null);
        foreach (var alike in over.GroupBy(element => element.Status))
        {
            var (severity, code) = alike.Key == ElementStatus.Fail ? (Severity.Error, Failing) : (Severity.NeedsInput, Waiting);
            var (ids, worst) = (alike.Select(element => element.Id).ToList(), alike.MaxBy(element => element.Utilisation)!);
            log.Add(severity, code, ids, ids.Count, worst.Name ?? worst.Id, worst.Utilisation, worst.GoverningText);
        }
    }
}
