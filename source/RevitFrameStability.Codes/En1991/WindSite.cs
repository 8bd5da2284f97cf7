namespace RevitFrameStability.Codes.En1991;

/// <summary>The wind at a site, EN 1991-1-4 section 4.</summary>
/// <param name="BasicVelocity">vb in m/s.</param>
/// <param name="Orography">co; 1 on flat ground.</param>
internal readonly record struct WindSite(double BasicVelocity, Roughness Terrain, double Orography = 1)
{
    /// <summary>The standard covers buildings up to this height.</summary>
    public const double MaximumHeight = 200;

    /// <summary>In t/m³.</summary>
    public const double AirDensity = 1.25e-3;

    /// <summary>Expressions 4.3 to 4.5.</summary>
    public double MeanVelocity(double height) =>
        0.19 * Math.Pow(Terrain.Length / 0.05, 0.07) * Logarithm(height) * Orography * BasicVelocity;

    /// <summary>Expression 4.7.</summary>
    public double Turbulence(double height) => 1 / (Orography * Logarithm(height));

    /// <summary>Expression 4.8, in kPa.</summary>
    public double PeakPressure(double height) => (1 + 7 * Turbulence(height)) * AirDensity / 2 * Math.Pow(MeanVelocity(height), 2);

    private double Logarithm(double height) => Math.Log(Math.Max(height, Terrain.MinimumHeight) / Terrain.Length);
}
