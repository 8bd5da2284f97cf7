using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Verdicts;

/// <summary>What a run asks of its user.</summary>
internal static class Questions
{
    /// <summary>The needs that the stages raised themselves, with <see cref="RunLog.Need"/>.</summary>
    public static IReadOnlyList<Need> Raised(IEnumerable<Finding> findings, RunLog log) =>
        [
            .. findings
                .Where(finding => finding.Severity == Severity.NeedsInput && log.AskedKeys.ContainsKey(finding.Code))
                .Select(finding => new Need
                {
                    Key = log.AskedKeys[finding.Code],
                    Question = finding.Message,
                    ElementIds = finding.ElementIds,
                }),
        ];

    /// <summary>"Passes if the soil bears 220 kN/m². What does it bear?" Empty where nothing is needed.</summary>
    public static string InWords(CheckResults results)
    {
        var answered = results.Needs.Where(need => need.Condition is not null).ToList();
        var open = results.Needs.Where(need => need.Condition is null).Select(need => need.Question).Distinct().ToList();
        if (answered.Count == 0)
            return string.Join(' ', open);

        var texts = Texts.Of<RunLog>(results.Language);
        var (conditions, question) = answered is [var only]
            ? (only.Condition, only.Question)
            : (
                texts.Text("needs.and", string.Join(", ", answered.SkipLast(1).Select(need => need.Condition)), answered[^1].Condition),
                texts.Text("needs.whichValues")
            );
        var decidesAlone = open.Count == 0 && results.Parts?.Gravest == PartVerdict.NeedsInput;
        return string.Join(' ', open.Prepend(texts.Text(decidesAlone ? "needs.passesIf" : "needs.somePassIf", conditions, question)));
    }
}
