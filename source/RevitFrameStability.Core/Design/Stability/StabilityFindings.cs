using RevitFrameStability.Codes.Nbr6118;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Design.Stability;

/// <summary>Puts into words what the stability figures mean.</summary>
internal sealed class StabilityFindings(BuildingAnalysis analysis)
{
    /// <summary>γz and the real amplification disagree when they differ by more than this, and by a quarter of γz's excess over 1.</summary>
    private const double Disagreement = 0.03;

    /// <summary>Below this critical load factor, second order adds over half to the first-order effects.</summary>
    private const double LowCriticalFactor = 3;

    private const double Millimetres = 1000;

    private RunLog Log => analysis.Log;

    /// <returns>Whether γz agrees with the second-order and buckling analyses.</returns>
    public bool Report(StabilityAssessment assessment)
    {
        var reliable = true;
        foreach (var gammaZ in assessment.GammaZs)
        {
            var result = assessment[gammaZ];
            object where = analysis.Model.Blocks.Count > 1 ? new Phrase("axisOfBlock", gammaZ.Axis, gammaZ.Block.Name) : gammaZ.Axis;
            var ids = assessment.MainBlocks.IdsOf(gammaZ.Block).ToList();
            ReportSwayClass(gammaZ, result, where, ids);
            ReportService(assessment, gammaZ, where, ids);
            ReportLightColumns(gammaZ, result, where);
            if (result.GammaZApplies && (SwayClass)GlobalStability.Classify(result.GammaZWithGravity) > result.SwayClass)
            {
                Log.Warn("gravitySways", ids, where, ShownGammaZ.Of(result.GammaZ), Shown(result.GammaZWithGravity));
                reliable = false;
            }

            if (
                result is not { GammaZ: { } value, SecondOrderRatio: { } ratio }
                || Math.Abs(ratio - value) <= Math.Max(Disagreement, (value - 1) / 4)
            )
                continue;
            Log.Warn("gammaZDisagrees", ids, where, value, ratio);
            reliable = false;
        }

        ReportCollapse(assessment);
        return ReportBuckling(assessment) && reliable;
    }

    private static object? Shown(double? gammaZ) => gammaZ is null ? "∞" : ShownGammaZ.Of(gammaZ);

    /// <summary>Where second order counts, no flat factor is the assessment of their own that such columns need.</summary>
    private void ReportLightColumns(GammaZ gammaZ, StabilityResult result, object where)
    {
        var isInDoubt =
            analysis.Basis.Stability.SoftensLightColumns
            && analysis.Settings.Analysis != AnalysisKind.Refined
            && result.SwayClass != SwayClass.NonSway;
        if (isInDoubt && SofterStiffness.LightColumns(analysis, gammaZ.Block) is [_, ..] columns)
            Log.Warn("lightColumnsSway", columns, where);
    }

    private void ReportSwayClass(GammaZ gammaZ, StabilityResult result, object where, List<string> ids)
    {
        if (gammaZ.Governing is null)
            Log.Warn("noHorizontalLoad", ids, where);
        if (!result.GammaZApplies)
            Log.Info("gammaZUnderFourStoreys", []);
        if (result.SwayClass == SwayClass.Unstable)
            Log.Fail("gammaZUnstable", ids, where);
        else if (result.SwayClass == SwayClass.HighSway)
            Log.Warn("highSway", ids, where, ShownGammaZ.Of(result.GammaZ));
        else if (result is { SwayClass: SwayClass.Sway, GammaZApplies: true })
            Log.Info("sway", ids, where, ShownGammaZ.Of(result.GammaZ));
    }

    private void ReportService(StabilityAssessment assessment, GammaZ gammaZ, object where, List<string> blockIds)
    {
        var rules = analysis.Basis.Stability;
        void Exceeded(string code, IEnumerable<string> ids, params object?[] arguments) =>
            Log.Add(rules.OverSwayLimit, code, ids, [.. arguments, rules.SourceOfSwayLimits]);

        var result = assessment[gammaZ];
        if (result.ServiceSway > result.ServiceSwayLimit)
            Exceeded("roofSway", blockIds, where, Millimetres * result.ServiceSway, Millimetres * result.ServiceSwayLimit);
        var over = assessment
            .Service[gammaZ.Axis]
            .Drifts.Where(drift => drift.Utilisation > 1 && gammaZ.Block.Floors.Contains(drift.Edge.Floor))
            .ToList();
        if (over.MaxBy(drift => drift.Utilisation) is { } worst)
            Exceeded(
                "storeyDrift",
                over.SelectMany(drift => drift.Edge.ElementIds),
                where,
                Millimetres * worst.Drift,
                Millimetres * worst.Limit,
                worst.Edge.Floor.Name
            );
    }

    private void ReportCollapse(StabilityAssessment assessment)
    {
        if (assessment.SecondOrder is not { Unsolved: { } combination } secondOrder)
            return;
        var swaying = assessment.Buckling.Take(1).SelectMany(shape => assessment.MainBlocks.IdsOf(shape.Mode));
        if (secondOrder.BuckledIds.Count > 0)
            Log.Fail("memberBuckles", secondOrder.BuckledIds, combination.Name);
        else
            Log.Fail(secondOrder.IsPastCriticalLoad ? "pastCriticalLoad" : "noEquilibrium", swaying, combination.Name);
    }

    /// <summary>A twist or a soft storey can buckle well before the sway that γz measures.</summary>
    private bool ReportBuckling(StabilityAssessment assessment)
    {
        if (assessment.Buckling is not [var (lowest, mode), ..] || assessment.SecondOrder.Forces is null)
            return false;
        var (kind, swaying) = (new Phrase("buckling." + lowest.Kind), assessment.MainBlocks.IdsOf(mode).ToList());
        if (lowest.Factor < LowCriticalFactor)
            Log.Warn("lowCriticalLoad", lowest.Kind == BucklingKind.Local ? lowest.ElementIds : swaying, lowest.Factor, kind);
        var excess = assessment.GammaZs.Max(gammaZ => assessment[gammaZ].GammaZ ?? double.MaxValue) - 1;
        if (lowest.Kind == BucklingKind.Local || 1 / (lowest.Factor - 1) <= 1.75 * excess + Disagreement)
            return true;
        Log.Warn("bucklingBeyondGammaZ", swaying, kind, lowest.Factor, lowest.Factor / (lowest.Factor - 1));
        return false;
    }
}
