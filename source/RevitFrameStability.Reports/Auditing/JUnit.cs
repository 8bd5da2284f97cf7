using System.Xml;
using System.Xml.Linq;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Workflows.Auditing;

namespace RevitFrameStability.Reports.Auditing;

/// <summary>An audit as a test report for CI: a model is a test case, which fails, or is in error where it gave no results.</summary>
internal static class JUnit
{
    public static void Write(TextWriter writer, AuditResults audit, Wording words)
    {
        XAttribute[] Totals() =>
            [
                new("name", "framestability"),
                new("tests", audit.Models.Count),
                new("failures", audit.Models.Count(entry => entry.Verdict is AuditVerdict.Fail or AuditVerdict.Incomplete)),
                new("errors", audit.Models.Count(entry => entry.Verdict == AuditVerdict.Unreadable)),
            ];
        var suite = new XElement("testsuite", Totals(), new XAttribute("skipped", 0), audit.Models.Select(entry => Case(entry, words)));
        new XDocument(new XElement("testsuites", Totals(), suite)).Save(writer);
    }

    private static XElement Case(AuditEntry entry, Wording words)
    {
        var message = Legal(entry.Message ?? words.Name(entry.Verdict));
        var type = new XAttribute("type", SettingValue.Spell((Enum?)entry.Problem ?? entry.Verdict));
        var outcome = entry.Verdict switch
        {
            AuditVerdict.Pass => null,
            AuditVerdict.Warn => new XElement("system-out", message),
            _ => new XElement(
                entry.Verdict == AuditVerdict.Unreadable ? "error" : "failure",
                type,
                new XAttribute("message", message),
                message
            ),
        };
        return new XElement("testcase", new XAttribute("classname", "framestability"), new XAttribute("name", Legal(entry.File)), outcome);
    }

    /// <summary>XML has no way to write most control characters.</summary>
    private static string Legal(string text) =>
        string.Concat(
            text.EnumerateRunes().Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune.ToString() : "\uFFFD")
        );
}
