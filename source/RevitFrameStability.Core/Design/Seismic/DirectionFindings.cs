using RevitFrameStability.Codes.Actions;
using RevitFrameStability.Core.Design.Seismic.Standards;
using RevitFrameStability.Core.Design.Seismic.Structure;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Design.Seismic;

/// <summary>Says where one part falls short along one axis.</summary>
internal sealed class DirectionFindings(PartAssessment part, Axis axis, SeismicCode code)
{
    private SeismicDirection Summary => part.Directions[axis];

    /// <summary>θ is past what 1/(1 − θ) covers. Where the part fails anyway, the second-order analysis that it lacks could not save it.</summary>
    private bool LacksSecondOrder => Summary.Theta > part.Design.Factors[axis].AmplifiableTheta && !part.Fails;

    public Verdict Report()
    {
        ReportDrift();
        ReportTheta();
        if (Summary.Scale > 1)
            code.Log.Info("seismicScaled", [], axis, Summary.Scale, Summary.BaseShear);
        if (Summary.OverturningMoment <= Math.Max(Summary.RestoringMoment, 0))
            return LacksSecondOrder ? Verdict.Incomplete : part.Part.Storeys.Max(storey => part.Table[storey, axis].Verdict);
        code.Log.Fail("seismicOverturning", [], axis, Summary.OverturningMoment, Summary.RestoringMoment, code.Clauses.Overturning);
        return Verdict.Fail;
    }

    private static IEnumerable<string> MembersOf(Storey storey) => storey.Cut.Select(member => member.Element.Id);

    private static double AtCornerAlone(SeismicStoreyResponse row) => row.DriftUtilisation > 1 ? 0 : row.CornerDrift / row.DriftLimit ?? 0;

    private void ReportDrift()
    {
        IEnumerable<string> Drifting(Storey storey) =>
            part
                .Table.EdgeDrifts.Where(drift => drift.Axis == axis && drift.Edge.Floor == storey.Floor && drift.Utilisation > 1)
                .SelectMany(drift => drift.Edge.ElementIds);
        Add(Severity.Error, "seismicDrift", row => row.DriftUtilisation, 1, code.Clauses.Drift, Drifting);
        Add(Severity.Warning, "seismicCornerDrift", AtCornerAlone, 1, code.Clauses.Drift, Drifting);
    }

    private void ReportTheta()
    {
        var factors = part.Design.Factors[axis];
        var whereHigh = LacksSecondOrder ? Severity.Incomplete : Severity.Warning;
        var (severity, key, from) =
            Summary.Theta > factors.ThetaLimit ? (Severity.Error, "seismicTheta", factors.ThetaLimit.Value)
            : Summary.Theta > factors.AmplifiableTheta ? (whereHigh, "seismicThetaHigh", factors.AmplifiableTheta.Value)
            : (Severity.Info, "seismicThetaAmplified", SeismicEffects.NegligibleTheta);
        Add(severity, key, row => row.Theta, from, code.Clauses.Theta, MembersOf);
    }

    /// <summary>One finding for all the storeys over a limit. It names the members of the worst, which stiffening would start with.</summary>
    private void Add(
        Severity severity,
        string key,
        Func<SeismicStoreyResponse, double> measure,
        double limit,
        string clause,
        Func<Storey, IEnumerable<string>> members
    )
    {
        var over = part.Part.Storeys.Where(storey => measure(part.Table[storey, axis]) > limit).ToList();
        if (over.MaxBy(storey => measure(part.Table[storey, axis])) is not { } worst)
            return;
        code.Log.Add(
            severity,
            key,
            members(worst),
            axis,
            IrregularityList.NamesOf(over),
            measure(part.Table[worst, axis]),
            worst.Floor.Name,
            limit,
            clause
        );
    }
}
