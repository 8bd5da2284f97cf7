using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Ifc.Parsing;

namespace RevitFrameStability.Ifc.Materials;

/// <summary>What an element is made of, so far as the file says.</summary>
internal sealed record ElementMaterial(string? Name = null, MaterialKind Kind = MaterialKind.Unknown, double? Fck = null)
{
    /// <summary>kN/m³; of a layer set, the mean of its layers.</summary>
    public double? UnitWeight { get; init; }

    /// <summary>Of all the layers of a layer set, m.</summary>
    public double? Thickness { get; init; }

    /// <summary>Where the structural layer lies, in an element made of several.</summary>
    public CoreLayer? Core { get; init; }

    /// <summary>The section that a material profile states.</summary>
    public StepEntity? Profile { get; init; }

    /// <summary>The section at the far end of a tapered member.</summary>
    public StepEntity? EndProfile { get; init; }

    /// <summary>The point of the profile that lies on the axis.</summary>
    public int? CardinalPoint { get; init; }

    /// <summary>True where the kind comes from the element's name and not from a material.</summary>
    public bool FromName { get; init; }
}
