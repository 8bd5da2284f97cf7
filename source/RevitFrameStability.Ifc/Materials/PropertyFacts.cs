using RevitFrameStability.Core.Buildings;

namespace RevitFrameStability.Ifc.Materials;

/// <summary>The few facts that the reader takes from property sets.</summary>
/// <param name="Density">kg/m³.</param>
internal readonly record struct PropertyFacts(
    bool? LoadBearing = null,
    double? Fck = null,
    string? MaterialName = null,
    ConstructionPhase? Phase = null,
    double? Density = null
)
{
    public PropertyFacts Or(PropertyFacts other) =>
        new(
            LoadBearing ?? other.LoadBearing,
            Fck ?? other.Fck,
            MaterialName ?? other.MaterialName,
            Gravest(Phase, other.Phase),
            Density ?? other.Density
        );

    /// <summary>A wall may be existing by one property and to be demolished by another.</summary>
    private static ConstructionPhase? Gravest(ConstructionPhase? one, ConstructionPhase? other) => new[] { one, other }.Max();
}
