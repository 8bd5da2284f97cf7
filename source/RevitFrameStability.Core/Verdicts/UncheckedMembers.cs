using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Verdicts;

/// <summary>A member that carries load and is not checked leaves the verdict incomplete, unless it is another's to check.</summary>
internal static class UncheckedMembers
{
    private const string Elsewhere = "checkedElsewhere";
    private const string Unloaded = "carriesNoLoad";

    /// <summary>The reasons that leave the strength of a loaded member unknown. Each is also a finding's code.</summary>
    private static readonly string[] Gaps =
    [
        "notChecked",
        "materialNotChecked",
        "pileNotChecked",
        "capWithoutPiles",
        RequiredCheckTable.Missing,
    ];

    /// <summary>A floor with neither weight nor load is not solved, and its slabs need no check.</summary>
    public static ElementUpdates ExcuseUnloaded(BuildingAnalysis analysis)
    {
        var (updates, text) = (new ElementUpdates(), analysis.Texts.Text("governing." + Unloaded));
        var gravity = analysis.Loads.Gravity;
        var loaded = gravity.SlabLoads.Where(load => load.SelfWeight + load.Loads.Dead + load.Loads.Live > 0).Select(load => load.Floor);
        var floors = analysis.Model.Floors.Except<Floor>(loaded, ReferenceEqualityComparer.Instance);
        foreach (var slab in floors.Where(floor => floor.Deck is { Elements: null }).SelectMany(floor => floor.Slabs))
            updates.Update(slab.Slab, result => result.Governing == "notChecked" ? result.Unchecked(Unloaded, text) : result);
        return updates;
    }

    /// <summary>Takes the members that the user lists out of the verdict. One that passes here keeps its result.</summary>
    public static ElementUpdates HandOver(IEnumerable<ElementResult> results, Building building, MaterialBook materials, DesignBasis basis)
    {
        var updates = new ElementUpdates();
        if (basis.Design.CheckedElsewhere is null)
            return updates;
        var (drawn, text) = (building.Elements.ToDictionary(element => element.Id), basis.Texts.Text("governing." + Elsewhere));
        foreach (var result in results.Where(result => result.Utilisation is not null || IsAGap(result)))
        {
            if (!basis.Elsewhere.Has(drawn[result.Id], result.Kind, result.Role, materials))
                continue;
            basis.Log.Info(Elsewhere, [result.Id]);
            if (result.Status == ElementStatus.Fail)
                basis.Log.Warn("failsButCheckedElsewhere", [result.Id]);
            if (result.Status != ElementStatus.Pass)
                updates.Update(result.Id, element => element.Unchecked(Elsewhere, text));
        }

        return updates;
    }

    public static void Report(IEnumerable<ElementResult> results, DesignBasis basis)
    {
        foreach (var gap in results.Where(IsAGap).GroupBy(result => result.Governing!, result => result.Id))
            basis.Log.Incomplete(gap.Key, gap);
    }

    /// <summary>The checks that it had stay listed, and no longer give it a utilisation.</summary>
    public static ElementResult Unchecked(this ElementResult element, string code, string text) =>
        element with
        {
            Status = ElementStatus.NotChecked,
            Utilisation = null,
            Governing = code,
            GoverningText = text,
            Combination = null,
            Stretches = [],
        };

    private static bool IsAGap(ElementResult result) => result.Status == ElementStatus.NotChecked && Gaps.Contains(result.Governing);
}
