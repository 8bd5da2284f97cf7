using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Messages;

/// <summary>Puts what a run noted into words, in an order that does not depend on when it was found.</summary>
internal static class FindingWords
{
    /// <summary>The gravest first. Findings that read the same are merged into one that names all their elements.</summary>
    /// <param name="worded">Those that a reader has already put into words.</param>
    public static IReadOnlyList<Finding> Findings(this Texts texts, IEnumerable<Note> notes, IEnumerable<Finding>? worded = null) =>
        [
            .. notes
                .Select(note => FindingOf(note, texts))
                .Concat(worded ?? [])
                .GroupBy(finding => (finding.Severity, finding.Code, finding.Message))
                .Select(Merged)
                .OrderByDescending(finding => finding.Severity)
                .ThenBy(finding => finding.Code, StringComparer.Ordinal)
                .ThenBy(finding => finding.Message, StringComparer.Ordinal),
        ];

    public static IReadOnlyList<Assumption> Assumptions(this Texts texts, IEnumerable<AppliedDefault> defaults) =>
        [
            .. defaults
                .Select(applied => AssumptionOf(applied, texts))
                .Distinct()
                .OrderBy(assumption => assumption.Key, StringComparer.Ordinal)
                .ThenBy(assumption => assumption.Message, StringComparer.Ordinal)
                .ThenBy(assumption => assumption.Value, StringComparer.Ordinal),
        ];

    private static Finding FindingOf(Note note, Texts texts) =>
        new()
        {
            Severity = note.Severity,
            Code = note.Phrase.Key,
            Message = texts.Text(note.Phrase),
            ElementIds = [.. note.ElementIds],
        };

    private static Finding Merged(IEnumerable<Finding> alike) =>
        alike.First() with
        {
            ElementIds = [.. alike.SelectMany(finding => finding.ElementIds).Distinct().Order(StringComparer.Ordinal)],
        };

    private static Assumption AssumptionOf(AppliedDefault applied, Texts texts)
    {
        var spelled = SettingValue.Spell(applied.Value);
        return new()
        {
            Key = applied.Key,
            Value = spelled,
            Message = texts.Text("assumed." + applied.Key, applied.Value is double ? applied.Value : spelled, applied.Subject),
        };
    }
}
