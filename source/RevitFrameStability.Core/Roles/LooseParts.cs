using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Results;
using RevitFrameStability.Core.Shapes;

namespace RevitFrameStability.Core.Roles;

/// <summary>Sets aside the members that nothing joins to the ground.</summary>
internal static class LooseParts
{
    /// <summary>Beams and slabs that hang in the air cannot change the verdict while they are under this share of the concrete.</summary>
    private const double NegligibleShare = 0.02;

    /// <summary>A loose beam within this height of the lowest foot lies on the soil, in metres.</summary>
    private const double FoundationZone = 1;

    public static void SetAside(List<BuildingElement> loose, IReadOnlyList<BuildingElement> members, Ground ground, Ledger ledger)
    {
        var lowest = Upright.Among(members).Select(upright => upright.Foot).DefaultIfEmpty(double.MinValue).Min();
        var soil = Math.Max(lowest + FoundationZone, ground.IsKnown ? double.MinValue : ground.Elevation);
        var onSoil = loose.ToLookup(element => element is Beam beam && beam.Heights().From <= soil);
        foreach (var beam in onSoil[true])
            ledger.Exclude(beam, "beamOnGround");
        var isNegligible = onSoil[false].Sum(Solids.GrossVolume) <= NegligibleShare * members.Sum(Solids.GrossVolume);
        foreach (var element in onSoil[false])
            ledger.KeepWeight(element, "unsupported", isNegligible ? Severity.Warning : Severity.Incomplete);
    }
}
