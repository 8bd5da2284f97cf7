using System.ComponentModel.DataAnnotations;

namespace RevitFrameStability.Core.Settings;

/// <summary>The soil under the footings and behind the basement walls.</summary>
public sealed record FoundationSettings
{
    /// <summary>Under characteristic loads, kN/m².</summary>
    [Range(20.0, 20_000.0)]
    public double? AllowablePressure { get; init; }

    /// <summary>The pressure allowed in seismic combinations, kN/m².</summary>
    [Range(20.0, 40_000.0)]
    public double? SeismicPressure { get; init; }

    /// <summary>kN/m³. With it, supports become springs sized from their footings.</summary>
    [Range(1000.0, 1e8)]
    public double? SubgradeModulus { get; init; }

    /// <summary>Of the soil, in degrees: for sliding and for earth pressure.</summary>
    [Range(5.0, 50.0)]
    public double? FrictionAngle { get; init; }

    /// <summary>kN/m³.</summary>
    [Range(5.0, 30.0)]
    public double? SoilWeight { get; init; }

    /// <summary>On the ground behind retaining walls, kN/m².</summary>
    [Range(0.0, 500.0)]
    public double? Surcharge { get; init; }

    /// <summary>Ids of walls that retain soil, beside those that the model marks. Unless given, the outer walls of a basement.</summary>
    public IReadOnlyList<string>? RetainingWalls { get; init; }

    /// <summary>The elevation of the top of the retained soil, m.</summary>
    public double? RetainedLevel { get; init; }

    /// <summary>The factor γRd·Ω on the seismic part of the loads on footings.</summary>
    [Range(1.0, 6.0)]
    public double? Overstrength { get; init; }

    /// <summary>The axial force in a tie beam, as a share of the mean load on the footings that it joins.</summary>
    [Range(0.0, 1.0)]
    public double? TieShare { get; init; }
}
