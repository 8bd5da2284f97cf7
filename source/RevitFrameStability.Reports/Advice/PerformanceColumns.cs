using RevitFrameStability.Core.Results;
using RevitFrameStability.Reports.Summary;
using RevitFrameStability.Reports.Tables;

namespace RevitFrameStability.Reports.Advice;

internal static class PerformanceColumns
{
    /// <summary>The columns by which designs are compared. A building that was solved and has no γz is unstable.</summary>
    public static TableBuilder<T> Performance<T>(this TableBuilder<T> table, Func<T, Performance> of, Wording words) =>
        table
            .Along(
                row => of(row).GammaZX,
                row => of(row).GammaZY,
                (along, gammaZ) =>
                    along.Column("gammaZAlong", row => of(row).Drift is null ? default : StabilityTables.GammaZCell(gammaZ(row)))
            )
            .Ratio("memberDrift", row => of(row).Drift)
            .Ratio("utilisation", row => of(row).Utilisation)
            .Number("failing", 0, row => of(row).Utilisation is null ? null : of(row).FailingIds.Count)
            .Column("verdict", row => VerdictCell(Headline.Shown(of(row).Verdict, of(row).Parts), words));

    private static Cell VerdictCell(PartVerdict verdict, Wording words) => new(words.Name(verdict)) { Alert = verdict > PartVerdict.Warn };
}
