using RevitFrameStability.Codes.En1991;

namespace RevitFrameStability.Codes.En1998;

/// <summary>What the partitions and cladding can stand, EN 1998-1 4.4.3.2(1).</summary>
internal enum NonStructuralElements
{
    Brittle,
    Ductile,
    Isolated,
}

/// <summary>Mass, modes, displacements and their limits in EN 1998-1 section 4.</summary>
internal static class SeismicVerification
{
    /// <summary>4.4.2.2(3): 1/(1 − θ) stands for second-order effects up to here.</summary>
    public const double AmplifiableTheta = 0.2;

    /// <summary>4.4.2.2(4).</summary>
    public const double MaximumTheta = 0.3;

    /// <summary>3.2.1(4) at its recommended values, from ag in m/s². Ductility class L is meant for such sites alone (5.3.1).</summary>
    public static bool IsLowSeismicity(double ag, double soilFactor) => ag <= 0.78 || ag * soilFactor <= 0.98;

    /// <summary>φ of table 4.2, for storeys whose occupancies are correlated.</summary>
    public static double OccupancyFactor(UseCategory category, bool isRoof) =>
        isRoof || category is UseCategory.D or UseCategory.E or UseCategory.F ? 1 : 0.8;

    /// <summary>Expression 4.14a: the least number of modes where 90 % of the mass cannot be reached.</summary>
    public static int MinimumModes(int storeys) => (int)Math.Ceiling(3 * Math.Sqrt(storeys));

    /// <summary>Expression 4.23.</summary>
    public static double DesignDisplacement(double elastic, double q) => q * elastic;

    /// <summary>θ of expression 4.28.</summary>
    public static double Sensitivity(double verticalLoad, double designDrift, double shear, double storeyHeight) =>
        verticalLoad * designDrift / (shear * storeyHeight);

    /// <summary>Expressions 4.31 to 4.33: the limit on ν·dr, as a fraction of the storey's height.</summary>
    public static double DamageLimit(NonStructuralElements elements) =>
        elements switch
        {
            NonStructuralElements.Brittle => 0.005,
            NonStructuralElements.Ductile => 0.0075,
            _ => 0.010,
        };
}
