namespace RevitFrameStability.Codes.En1998;

/// <summary>The structural types of EN 1998-1 5.1.2.</summary>
internal enum StructuralType
{
    Frame,
    FrameEquivalentDual,
    WallEquivalentDual,
    UncoupledWalls,
    TorsionallyFlexible,
    InvertedPendulum,
}

/// <summary>q of a concrete building of ductility class M, EN 1998-1 5.2.2.2.</summary>
internal static class BehaviourFactor
{
    /// <summary>The least q, which is also that of ductility class L.</summary>
    public const double Minimum = 1.5;

    /// <summary>5.1.2: with more of the shear than this in its columns, a building relies on them.</summary>
    public const double LeastFrameShare = 0.35;

    /// <summary>5.1.2: a frame of one storey is an inverted pendulum where νd is over this in any column.</summary>
    public const double PendulumAxialRatio = 0.3;

    /// <summary>5.1.2, by the walls' share of the base shear.</summary>
    public static StructuralType Classify(double wallShare) =>
        wallShare switch
        {
            > 1 - LeastFrameShare => StructuralType.UncoupledWalls,
            > 0.5 => StructuralType.WallEquivalentDual,
            >= 0.35 => StructuralType.FrameEquivalentDual,
            _ => StructuralType.Frame,
        };

    /// <summary>αu/α1 of 5.2.2.2(5) and (6), for the types whose q0 depends on it.</summary>
    public static double Redundancy(StructuralType type, int storeys, bool severalBays, bool regularInPlan)
    {
        var regular = type switch
        {
            StructuralType.Frame or StructuralType.FrameEquivalentDual when storeys == 1 => 1.1,
            StructuralType.Frame => severalBays ? 1.3 : 1.2,
            StructuralType.FrameEquivalentDual => 1.3,
            StructuralType.WallEquivalentDual => 1.2,
            _ => 1.0,
        };
        return regularInPlan ? regular : (1 + regular) / 2;
    }

    /// <summary>q0 of table 5.1, with the reduction of 5.2.2.2(3).</summary>
    public static double Basic(StructuralType type, double redundancy, bool regularInElevation) =>
        (regularInElevation ? 1 : 0.8)
        * type switch
        {
            StructuralType.UncoupledWalls => 3.0,
            StructuralType.TorsionallyFlexible => 2.0,
            StructuralType.InvertedPendulum => 1.5,
            _ => 3.0 * redundancy,
        };

    /// <summary>α0 of expression 5.3.</summary>
    public static double WallAspect(IEnumerable<double> heights, IEnumerable<double> lengths) => heights.Sum() / lengths.Sum();

    /// <summary>kw of expression 5.2.</summary>
    /// <param name="wallAspect">Null where the building has no walls.</param>
    public static double FailureMode(StructuralType type, double? wallAspect) =>
        type is StructuralType.Frame or StructuralType.FrameEquivalentDual || wallAspect is not { } aspect
            ? 1
            : Math.Clamp((1 + aspect) / 3, 0.5, 1);

    /// <summary>Expression 5.1.</summary>
    public static double Of(double basic, double failureMode) => Math.Max(basic * failureMode, Minimum);
}
