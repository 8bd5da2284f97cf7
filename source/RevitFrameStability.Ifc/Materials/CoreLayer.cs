using RevitFrameStability.Readers.Materials;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.Materials;

/// <summary>The structural layer of a layer set, in metres.</summary>
/// <param name="Earlier">The layers that come before it in the set.</param>
/// <param name="Later">Those that come after it.</param>
internal sealed record CoreLayer(IReadOnlyList<MaterialLayer> Earlier, double Thickness, IReadOnlyList<MaterialLayer> Later)
{
    public double Before => Earlier.Sum(layer => layer.Thickness);

    public double Total => Before + Thickness + Later.Sum(layer => layer.Thickness);

    /// <summary>The way in which the layers follow each other, in the element's own axes; null where the file does not say.</summary>
    public Vector3? Direction { get; init; }
}
