using RevitFrameStability.Core.Actions.Combinations;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Design.Foundations.Checks;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Verdicts.Needs;

/// <summary>A check that an element fails, or a finding that fails the whole building.</summary>
/// <param name="ElementId">Null for a finding.</param>
/// <param name="Code">Of the check or the finding.</param>
/// <param name="Concern">What it is chiefly about.</param>
internal sealed record Failure(string? ElementId, string Code, Concern Concern)
{
    public const string RoofSway = "roofSway",
        StoreyDrift = "storeyDrift",
        SeismicDrift = "seismicDrift";

    public static List<Failure> AllOf(CheckResults results)
    {
        var combinations = results.Combinations.DistinctBy(one => one.Name).ToDictionary(one => one.Name, ConcernOf);
        IEnumerable<Failure> OfElement(ElementResult element) =>
            element
                .Checks.Where(check => check.Utilisation > 1)
                .Select(check => new Failure(element.Id, check.Code, ConcernOf(check, combinations)))
                .DefaultIfEmpty(new(element.Id, element.Governing ?? "", Concern.Structure));
        return
        [
            .. results.Elements.Where(element => element.Status == ElementStatus.Fail).SelectMany(OfElement),
            .. results
                .Findings.Where(finding => finding.Severity == Severity.Error && !FailingMembers.IsSummary(finding))
                .Select(finding => new Failure(null, finding.Code, ConcernOf(finding)))
                .Distinct(),
        ];
    }

    private static Concern ConcernOf(Finding finding) =>
        FindingParts.Of(finding.Code) == VerdictPart.Seismic ? Concern.Earthquake
        : finding.Code is RoofSway or StoreyDrift ? Concern.Wind
        : Concern.Structure;

    private static Concern ConcernOf(Check check, Dictionary<string, Concern> combinations)
    {
        if (check.Code == FoundationKinds.SoilPressure.Code)
            return Concern.SoilPressure;
        var restsOnFriction = new[] { FoundationKinds.Sliding, FoundationKinds.EarthBending, FoundationKinds.EarthShear };
        return restsOnFriction.Any(kind => kind.Code == check.Code)
            ? Concern.SoilFriction
            : combinations.GetValueOrDefault(check.Combination ?? "", Concern.Structure);
    }

    private static Concern ConcernOf(CombinationResult combination)
    {
        var cases = combination.Factors;
        if (cases.ContainsKey("Ex") || cases.ContainsKey("Ey"))
            return Concern.Earthquake;
        return Enum.GetValues<Axis>().Any(axis => cases.ContainsKey(LoadCaseKey.Wind(axis).Name)) ? Concern.Wind : Concern.Structure;
    }
}
