using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Verdicts;

/// <summary>A finding belongs to the part whose file of messages holds its text. Those of any other file are the model's.</summary>
internal static class FindingParts
{
    public static VerdictPart Of(string code) =>
        code switch
        {
            "joistFloor" => VerdictPart.Members,
            "refinedCannotReinforce" or "refinedNeedsSteel" => VerdictPart.Members,
            "supportLifts" => VerdictPart.Foundations,
            "seismicNotGiven" or "accelerationInG" => VerdictPart.Seismic,
            "earthNotApplied" => VerdictPart.Model,
            _ => OfFile(Texts.Of<RunLog>(Language.English).FileOf(code)),
        };

    private static VerdictPart OfFile(string? file) =>
        file switch
        {
            "Stability" or "Wind" or "Refined" => VerdictPart.Stability,
            "Members" or "Ductility" or "Stairs" or "Required" => VerdictPart.Members,
            "Foundations" or "Earth" => VerdictPart.Foundations,
            "Seismic" or "Accelerograms" => VerdictPart.Seismic,
            _ => VerdictPart.Model,
        };
}
