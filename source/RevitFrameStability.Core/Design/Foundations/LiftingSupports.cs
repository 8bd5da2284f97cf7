using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Foundations.Contact;
using RevitFrameStability.Core.Design.Foundations.Layout;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Design.Foundations;

/// <summary>
/// The model's supports hold a pull as readily as a push. Where no footing is drawn, nothing shows that the real one can, so equilibrium
/// is not verified.
/// </summary>
internal static class LiftingSupports
{
    /// <summary>In kN: the weight of the smallest pad, 0.6 m square and 0.25 m thick, times 0.9.</summary>
    private const double HeldByAnyFooting = 2;

    /// <param name="analysis">Of the building.</param>
    /// <param name="loads">On the ground.</param>
    /// <param name="bare">The columns, and the sets of joined walls, that have no footing.</param>
    /// <param name="elements">Those that lift under gravity lose their pass.</param>
    public static void Report(BuildingAnalysis analysis, FoundationLoads loads, IReadOnlyList<Stem> bare, ElementUpdates elements)
    {
        List<(Stem Stem, BaseLoads Least)> Lifting(IEnumerable<Stem> stems, bool underGravityAlone) =>
            [
                .. from stem in stems
                   let least = loads.ForEquilibrium(new(stem.Supports, stem.Centre.At(0)), underGravityAlone).MinBy(one => one.Loads[0].N)
                   where least?.Loads[0].N < -HeldByAnyFooting - WeightLeftOut(stem, analysis)
                   select (stem, least),
            ];

        var ever = Lifting(bare, underGravityAlone: false);
        var atRest = Lifting(ever.Select(one => one.Stem), underGravityAlone: true);

        // Bracing that pulls in a storm is usual, and its foundation is designed for that. A building that tips in still air is not.
        Name(analysis.Log, Severity.Warning, "supportLiftsInWind", [.. ever.ExceptBy(atRest.Select(one => one.Stem), one => one.Stem)]);
        var ids = Name(analysis.Log, Severity.Incomplete, "supportLifts", atRest);
        foreach (var id in ids)
        {
            elements.Update(
                id,
                result =>
                    result.Status == ElementStatus.Fail
                        ? result
                        : result with
                        {
                            Status = ElementStatus.NotChecked,
                            Utilisation = null,
                            Combination = null,
                            Stretches = [],
                            Governing = "supportLifts",
                            GoverningText = analysis.Texts.Text("governing.supportLifts"),
                        }
            );
        }
    }

    /// <summary>A run without self-weight has it in the floors' dead load, so a wall that the floors pry up would seem to lift.</summary>
    private static double WeightLeftOut(Stem stem, BuildingAnalysis analysis)
    {
        if (analysis.Basis.Loads.SelfWeight)
            return 0;
        var pieces = stem.Supports.Select(support => support.Element).Distinct<BuildingElement>(ReferenceEqualityComparer.Instance);
        return analysis.Basis.Foundations.HoldingFactor * pieces.Sum(one => one.GrossVolume() * analysis.Model.Materials.UnitWeight(one));
    }

    /// <returns>The elements that the finding names.</returns>
    private static List<string> Name(RunLog log, Severity severity, string code, List<(Stem Stem, BaseLoads Least)> lifting)
    {
        var ids = lifting.SelectMany(one => one.Stem.Supports).SelectMany(support => support.Element.Ids).Distinct().ToList();
        if (lifting.Select(one => one.Least).MinBy(least => Math.Round(least.Loads[0].N, 3)) is { } worst)
            log.Add(severity, code, ids, -worst.Loads[0].N, worst.Name);
        return ids;
    }
}
