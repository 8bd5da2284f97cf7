using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Design.Foundations.Contact;
using RevitFrameStability.Core.Design.Foundations.Layout;
using RevitFrameStability.Core.Geometry;
using RevitFrameStability.Core.Results;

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
    /// <param name="elements">Those that lift lose their pass.</param>
    public static void Report(BuildingAnalysis analysis, FoundationLoads loads, IReadOnlyList<Stem> bare, ElementUpdates elements)
    {
        BaseLoads? LeastOn(Stem stem) => loads.ForEquilibrium(new(stem.Supports, stem.Centre.At(0))).MinBy(one => one.Loads[0].N);
        var lifting = bare.Select(stem => (Stem: stem, Least: LeastOn(stem)))
            .Where(one => one.Least?.Loads[0].N < -HeldByAnyFooting)
            .ToList();
        if (lifting.Count == 0)
            return;
        var worst = lifting.Select(one => one.Least!).MinBy(least => Math.Round(least.Loads[0].N, 3))!;
        var ids = lifting.SelectMany(one => one.Stem.Supports).SelectMany(support => support.Element.Ids).Distinct().ToList();
        analysis.Log.Incomplete("supportLifts", ids, -worst.Loads[0].N, worst.Name);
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
}
