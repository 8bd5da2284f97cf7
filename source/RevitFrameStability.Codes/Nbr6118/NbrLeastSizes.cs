using RevitFrameStability.Codes.Members;

namespace RevitFrameStability.Codes.Nbr6118;

/// <summary>The least sizes of beams and slabs to NBR 6118, in m, and its least concrete.</summary>
internal static class NbrLeastSizes
{
    /// <summary>13.2.2.</summary>
    public const double BeamWidth = 0.12;

    /// <summary>13.2.4.1, for solid slabs. Vehicles weigh up to 30 kN.</summary>
    public static double SlabThickness(SlabKind kind, Nbr6118Edition edition) =>
        (kind, edition) switch
        {
            (SlabKind.Flat, _) => 0.16,
            (SlabKind.BesideCapitals, _) => 0.14,
            (SlabKind.UnderVehicles, _) => 0.10,
            (SlabKind.Floor, Nbr6118Edition.Edition2003) => 0.07,
            (_, Nbr6118Edition.Edition2003) => 0.05,
            (SlabKind.Cantilever, _) => 0.10,
            (SlabKind.Floor, _) => 0.08,
            _ => 0.07,
        };

    /// <summary>γn of a cantilever slab, table 13.2, which came with the edition of 2014: 1.95 − 0.05 h, with h in cm.</summary>
    public static double CantileverFactor(double thickness, Nbr6118Edition edition) =>
        edition == Nbr6118Edition.Edition2003 ? 1 : Math.Clamp(1.95 - 0.05 * (100 * thickness), 1, 1.45);

    /// <summary>15.10, for a rectangle, a T or an I: b ≥ l0/50 and b ≥ βfl·h with βfl = 0.4.</summary>
    public static (double Length, double Height) LateralLimits(double width) => (50 * width, width / 0.4);

    /// <summary>Table 7.1, for reinforced concrete in exposure classes 1 to 4.</summary>
    public static double FckMpa(int exposureClass) =>
        exposureClass switch
        {
            1 => 20,
            2 => 25,
            3 => 30,
            _ => 40,
        };
}
