using RevitFrameStability.Codes.Actions;
using RevitFrameStability.Codes.En1991;

namespace RevitFrameStability.Codes.En1990;

/// <summary>EN 1990 annex A1. The Portuguese annex keeps the recommended values, with expression 6.10.</summary>
internal static class CombinationRules
{
    /// <summary>Table A1.2(B).</summary>
    public static PartialFactors Persistent { get; } = new(1.35, 1.0, 1.5);

    /// <summary>Table A1.2(A). The favourable and unfavourable parts of one permanent action take different factors, 6.4.3.1(4).</summary>
    public static PartialFactors Equilibrium { get; } = new(1.1, 0.9, 1.5);

    /// <summary>Table A1.3.</summary>
    public static PartialFactors Seismic { get; } = new(1.0, 1.0, 1.0);

    public static CombinationFactors Wind { get; } = new(0.6, 0.2, 0);

    /// <summary>Table A1.1.</summary>
    public static CombinationFactors Imposed(UseCategory category) =>
        category switch
        {
            UseCategory.A or UseCategory.B => new(0.7, 0.5, 0.3),
            UseCategory.E => new(1.0, 0.9, 0.8),
            UseCategory.H => new(0, 0, 0),
            _ => new(0.7, 0.7, 0.6),
        };
}
