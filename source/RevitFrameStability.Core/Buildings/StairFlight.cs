using System.Text.Json.Serialization;

namespace RevitFrameStability.Core.Buildings;

/// <summary>A straight flight. Start and end are the middles of its lowest and highest edges, at the levels it joins.</summary>
public sealed record StairFlight : BuildingElement
{
    /// <summary>m.</summary>
    public required Point3 Start { get; init; }

    /// <summary>m.</summary>
    public required Point3 End { get; init; }

    /// <summary>m.</summary>
    public required double Width { get; init; }

    /// <summary>The waist, normal to the slope.</summary>
    public required double Thickness { get; init; }

    /// <summary>The height of a step, m.</summary>
    public double? Riser { get; init; }

    /// <summary>True where the steps are drawn apart, with no waist. The flight gives its loads, and is not checked.</summary>
    public bool? LooseSteps { get; init; }

    [JsonIgnore]
    public override ElementKind Kind => ElementKind.Stair;
}
