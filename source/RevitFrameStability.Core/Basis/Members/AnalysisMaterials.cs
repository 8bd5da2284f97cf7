using RevitFrameStability.Codes.En1992;
using RevitFrameStability.Codes.Members;
using RevitFrameStability.Codes.Nbr6118;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;
using RevitFrameStability.Solver.Nonlinear.Cracking;
using RevitFrameStability.Solver.Sections;

namespace RevitFrameStability.Core.Basis.Members;

/// <summary>The laws that give stiffness, as opposed to strength: NBR 6118 15.3.1 and EN 1992-1-1 5.8.6.</summary>
/// <param name="Creep">The effective coefficient. Every strain of the concrete is multiplied by one more than it.</param>
internal sealed record AnalysisMaterials(double Creep, bool HasTension)
{
    private const double StiffnessShare = 1.10;
    private const double StrengthShare = 0.85;

    // EN 1992-1-1 3.1.5(1).
    private const double InitialOverSecant = 1.05;

    public static double GammaF3(CheckSettings settings, RunLog log) =>
        log.Setting("refined.gammaF3", settings.Refined.GammaF3, settings.Standard == Standard.Eurocode ? 1 : 1.1);

    /// <summary>Bars in the places and proportions of a layout, with a given total area.</summary>
    public static Rebar[] Scaled(Rebar[] layout, double area)
    {
        var scale = area / layout.Sum(bar => bar.Area);
        return Array.ConvertAll(layout, bar => bar with { Area = bar.Area * scale });
    }

    public MomentCurvature Curve(SectionShape shape, Rebar[] bars, DesignStrengths strengths) =>
        new(new(shape, bars, Concrete(strengths), new(strengths.SteelModulus, strengths.Fyd, strengths.SteelStrainLimit)));

    private ConcreteLaw Concrete(DesignStrengths strengths)
    {
        var (concrete, stretch) = (strengths.Concrete, 1 + Creep);
        var modulus =
            DesignStrengths.KpaPerMpa
            / stretch
            * (
                concrete is NbrConcrete nbr
                    ? nbr.InitialModulusMpa
                    : InitialOverSecant * concrete.SecantModulusMpa / GlobalSecondOrder.ModulusFactor
            );
        ConcreteLaw compression = concrete is EcConcrete ec
            ? new SarginCurve(strengths.Fcd, modulus, stretch * ec.AnalysisPeakStrain, stretch * ec.AnalysisUltimateStrain)
            : new ParabolaRectangle(
                StiffnessShare / StrengthShare * strengths.PeakStress,
                stretch * concrete.PeakStrain,
                stretch * concrete.UltimateStrain,
                concrete.ParabolaExponent
            );
        return HasTension
            ? new ConcreteWithTension(
                compression,
                modulus,
                concrete is EcConcrete ? strengths.Fctd : DesignStrengths.KpaPerMpa * concrete.FctkInfMpa
            )
            : compression;
    }
}
