using RevitFrameStability.Solver.Responses;

namespace RevitFrameStability.Solver.Nonlinear.Cracking;

/// <summary>
/// Shells that crack together in their plane, as a wall pier does over a storey. They take the secant bending stiffness of one
/// section, whose Z lies in that plane, under their own forces.
/// </summary>
/// <param name="Modulus">The one that the shells have in their plane, their factor included.</param>
/// <param name="ForcesOf">The compression and the moment that stand for the whole panel.</param>
internal sealed record Panel(
    IReadOnlyList<int> Shells,
    MomentCurvature Curve,
    double Modulus,
    Func<StaticResponse, (double Axial, double Moment)> ForcesOf
)
{
    // Near the yield of all its steel a section has no bending stiffness; its stretch then sets the factor.
    private const double MostTension = 0.8;

    // The strain across a section with next to no moment, at which its secant is read.
    private const double LeastStrain = 2e-5;

    /// <summary>
    /// Reads the curve at the curvature that the shells have, not at their moment, so that a panel asked for more than its
    /// strength softens and sheds it.
    /// </summary>
    public PanelState Next(StaticResponse response, double factor)
    {
        var ((axial, moment), shape) = (ForcesOf(response), Curve.Section.Shape);
        var elastic = Modulus * shape.Width * Math.Pow(shape.Depth, 3) / 12;
        var curvature = Math.Max(Math.Abs(moment) / (factor * elastic), LeastStrain / shape.Depth);
        var bent = Curve.AtCurvature(Math.Max(axial, -MostTension * Curve.TensileStrength), 0, curvature);
        var secant = bent.Forces.Z / curvature / elastic;
        var stretch = -axial / (factor * Modulus * shape.Area);
        return new(
            Math.Max(1e-3, axial < 0 ? Math.Min(secant, factor * Curve.TensileStrength / -axial) : secant),
            Math.Max(bent.StrainUse, stretch / Curve.Section.Steel.StrainLimit)
        );
    }
}
