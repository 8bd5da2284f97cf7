using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Mesh;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Verdicts;

internal static class StiffnessRatios
{
    /// <summary>The share of its gross stiffness that each member was given. A slab of a rigid floor has none to report.</summary>
    public static ElementUpdates Of(AnalyticalModel model, Stiffness stiffness)
    {
        var elements = new ElementUpdates();
        var meshed = model
            .Floors.Where(floor => floor.Deck?.Elements is not null)
            .SelectMany(floor => floor.Slabs, (_, slab) => slab.Slab)
            .ToHashSet(ReferenceEqualityComparer.Instance);
        foreach (var member in model.Analysed.Where(member => member is not Slab || meshed.Contains(member)))
        {
            var ratio = stiffness.FactorOf(member, model.Materials.IsConcrete(member));
            elements.Update(member, result => result with { StiffnessRatio = ratio });
        }

        return elements;
    }
}
