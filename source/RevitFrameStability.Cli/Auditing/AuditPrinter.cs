using RevitFrameStability.Cli.Sessions;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Workflows.Auditing;
using RevitFrameStability.Reports.Auditing;
using RevitFrameStability.Reports.Summary;

namespace RevitFrameStability.Cli.Auditing;

/// <summary>Prints a line for each model of an audit as it ends, and the tally.</summary>
internal sealed class AuditPrinter(Session session, Action<double, string> show) : IProgress<AuditProgress>
{
    /// <summary>Writes the audit's files.</summary>
    /// <returns>Success only where every model passes.</returns>
    public static int Finish(AuditResults audit, Session session)
    {
        var written = AuditFiles.Write(session.OutputFolder, audit);
        session.Terminal.Heading(AuditFiles.Tally(audit, session.Words));
        if (audit.Skipped.Count > 0)
            session.Terminal.Line($"{session.Words["page.skipped"]}: {session.Words.First(audit.Skipped, 3)}");
        session.ListWritten(written);
        return audit.Models.All(entry => entry.Verdict is AuditVerdict.Pass or AuditVerdict.Warn) ? ExitStatus.Success : ExitStatus.NotMet;
    }

    public void Report(AuditProgress value)
    {
        var (entry, words) = (value.Entry, session.Words);
        var tone = entry.Verdict switch
        {
            AuditVerdict.Pass => Tone.Good,
            AuditVerdict.Warn => Tone.Caution,
            _ => Tone.Bad,
        };
        var width = Enum.GetValues<AuditVerdict>().Max(verdict => words.Name(verdict).Length);
        var remark =
            value.Unchanged ? $" ({session.Text("audit.unchanged")})"
            : entry.Problem is not null || entry.Parts?.Gravest == PartVerdict.NeedsInput ? $" ({entry.Message})"
            : "";
        session.Terminal.Line($"{words.Name(entry.Verdict).PadRight(width)}  ", tone, entry.File + remark);
        show((double)value.Done / value.Total, $"{value.Done}/{value.Total}");
    }
}
