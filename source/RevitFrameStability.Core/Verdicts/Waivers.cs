using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Verdicts;

/// <summary>Tells whether a reason for going without a check is true of a member that lacks it.</summary>
internal static class Waivers
{
    public static Func<Waiver, ElementResult, bool> In(BuildingAnalysis analysis)
    {
        var onWalls = analysis
            .Members.Spans.Where(span => span.LiesOnWall)
            .SelectMany(span => span.Stretches)
            .SelectMany(stretch => stretch.Element.Ids)
            .ToHashSet();
        var hasPiles = analysis.Model.Physical.Footings.Any(footing => footing.Type == FootingType.Pile);
        return (waiver, element) =>
            waiver switch
            {
                Waiver.LiesOnWall => onWalls.Contains(element.Id),
                Waiver.OnlyLintels => element.RequiredSteel.Any(steel => steel.Code.StartsWith("lintel", StringComparison.Ordinal)),
                Waiver.NotBent => Has(element, "deflection"),
                Waiver.IsATie => Has(element, "tieBeamForce"),
                Waiver.OnPiles => hasPiles && !Has(element, "soilPressure"),
                Waiver.CarriesNoFrame => Has(element, "soilPressure") && !Has(element, "uplift"),
                Waiver.TiedToPiles => hasPiles,

                // The checks find these for themselves, and are left out for no other reason.
                Waiver.CarriesOnlyItself or Waiver.IsAParapet => Has(element, "wallBending"),
                Waiver.NoTorsionNeeded or Waiver.HeldSideways or Waiver.ClassNotGiven => true,
                Waiver.NoCompression or Waiver.NothingPunches or Waiver.NoSpanOfItsOwn or Waiver.NoOverhang => true,
                _ => throw new ArgumentOutOfRangeException(nameof(waiver)),
            };
    }

    private static bool Has(ElementResult element, string code) => element.Checks.Any(check => check.Code == code);
}
