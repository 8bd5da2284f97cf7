namespace RevitFrameStability.Codes.En1991;

/// <summary>cs·cd of EN 1991-1-4 section 6, by the procedure of annex B.</summary>
internal static class StructuralFactor
{
    /// <summary>δs of table F.2 for reinforced concrete buildings.</summary>
    public const double ConcreteDecrement = 0.10;

    private const double AveragingTime = 600;

    /// <summary>Expression F.2, in Hz.</summary>
    public static double EstimatedFrequency(double height) => 46 / height;

    /// <summary>6.2(1) a and c: a low building, or a stocky frame that has structural walls, may take 1.</summary>
    public static bool MayBeOne(double height, double depth, bool hasWalls) =>
        height < 15 || (hasWalls && height < 100 && height < 4 * depth);

    /// <summary>δa of expression F.18.</summary>
    /// <param name="equivalentMass">me, in t/m.</param>
    public static double AirDecrement(WindSite site, double height, double width, double drag, double frequency, double equivalentMass) =>
        drag * WindSite.AirDensity * width * site.MeanVelocity(ReferenceHeight(site, height)) / (2 * frequency * equivalentMass);

    /// <summary>Expression 6.1.</summary>
    /// <param name="decrement">δ, of the structure and the air together.</param>
    public static double Of(WindSite site, double height, double width, double frequency, double decrement)
    {
        var reference = ReferenceHeight(site, height);
        var scale = 300 * Math.Pow(reference / 200, 0.67 + 0.05 * Math.Log(site.Terrain.Length));
        var background = 1 / (1 + 0.9 * Math.Pow((width + height) / scale, 0.63));

        var reduced = frequency * scale / site.MeanVelocity(reference);
        var density = 6.8 * reduced / Math.Pow(1 + 10.2 * reduced, 5.0 / 3);
        var admittance = Admittance(4.6 * height * reduced / scale) * Admittance(4.6 * width * reduced / scale);
        var resonance = Math.PI * Math.PI / (2 * decrement) * density * admittance;

        var crossings = Math.Max(frequency * Math.Sqrt(resonance / (background + resonance)), 0.08);
        var root = Math.Sqrt(2 * Math.Log(crossings * AveragingTime));
        var peak = Math.Max(root + 0.6 / root, 3);
        var turbulence = site.Turbulence(reference);
        return (1 + 2 * peak * turbulence * Math.Sqrt(background + resonance)) / (1 + 7 * turbulence);
    }

    /// <summary>zs of figure 6.1.</summary>
    private static double ReferenceHeight(WindSite site, double height) => Math.Max(0.6 * height, site.Terrain.MinimumHeight);

    private static double Admittance(double eta) => 1 / eta - (1 - Math.Exp(-2 * eta)) / (2 * eta * eta);
}
