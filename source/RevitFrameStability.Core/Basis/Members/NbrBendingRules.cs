using RevitFrameStability.Codes.Members;
using RevitFrameStability.Codes.Nbr6118;

namespace RevitFrameStability.Core.Basis.Members;

internal sealed class NbrBendingRules(Nbr6118Edition edition, int exposureClass, double loadingMonths) : IBendingRules
{
    public double DeflectionRatio => NbrServiceability.DeflectionRatio;

    public double CamberRatio => NbrServiceability.CamberRatio;

    public double CrackLimit => NbrServiceability.CrackLimit(exposureClass);

    public bool CracksUnderFrequentLoad => true;

    /// <summary>Table 19.1.</summary>
    public double TwoWayShare => 0.67;

    public double? LeastBeamWidth => NbrLeastSizes.BeamWidth;

    public double? LeastSlabThickness(SlabKind kind) => NbrLeastSizes.SlabThickness(kind, edition);

    public double CantileverFactor(double thickness) => NbrLeastSizes.CantileverFactor(thickness, edition);

    public (double Across, double Between) BarGaps(double bar) => (NbrDetailing.ClearGap(bar), NbrDetailing.LayerGap(bar));

    public double RoomForBars(BarLayers layers, double height, double side) =>
        Math.Min(layers.AreaWithin(height / 2 - side), layers.AreaCentredWithin(NbrDetailing.CentroidReach * height));

    public (double Length, double Height) LateralLimits(double width, double height) => NbrLeastSizes.LateralLimits(width);

    public double Cover(bool isSlab, double bar) => NbrDetailing.Cover(exposureClass, isSlab, bar);

    public double MinimumSteel(in FlexuralSection section, DesignStrengths strengths) =>
        NbrDetailing.MinimumRatio(strengths, edition) * section.WebArea;

    public double SkinSteel(in FlexuralSection section, DesignStrengths strengths) => NbrDetailing.SkinSteel(section.Width, section.Height);

    public double FlangeOverhang(double available, double zeroMomentSpan) => NbrDetailing.FlangeOverhang(available, zeroMomentSpan);

    public double SlabBarSpacing(double thickness) => NbrDetailing.SlabBarSpacing(thickness);

    public double Deflection(in ServiceSection service, DesignStrengths strengths, double moment, double flexure, Working? working)
    {
        var section = service.Section;
        var modulus = DesignStrengths.KpaPerMpa * strengths.Concrete.SecantModulusMpa;
        var gross = TransformedSection.Gross(section).Inertia;
        var cracked = TransformedSection.Cracked(section, service.Tension, service.Compression, strengths.SteelModulus / modulus).Inertia;
        var cracking = NbrServiceability.CrackingMoment(section, strengths.Fctm);
        var equivalent = NbrServiceability.EquivalentInertia(gross, cracked, cracking, moment);
        var creep = NbrServiceability.CreepFactor(loadingMonths, service.Compression / (section.Width * section.EffectiveDepth));
        var immediate = flexure / (modulus * equivalent);
        working
            ?.Add("Ecs", modulus, Unit.Stress)
            .Add("Ma", moment, Unit.Moment)
            .Add("Mr", cracking, Unit.Moment, "α fctm Ic/yt", "17.3.1")
            .Add("Ic", gross, Unit.Inertia)
            .Add("III", cracked, Unit.Inertia)
            .Add("Ieq", equivalent, Unit.Inertia, "(Mr/Ma)³ Ic + (1 − (Mr/Ma)³) III ≤ Ic", "17.3.2.1.1")
            .Add("f0", immediate, Unit.Millimetres)
            .Add("αf", creep, "Δξ/(1 + 50 ρ′)", "17.3.2.1.2")
            .Add("f∞", immediate * (1 + creep), Unit.Millimetres, "f0 (1 + αf)");
        return immediate * (1 + creep);
    }

    public double CrackWidth(in ServiceSection service, DesignStrengths strengths, double moment, Working? working)
    {
        var section = service.Section;
        var cracking = NbrServiceability.CrackingMoment(section, 0.7 * strengths.Fctm);
        working?.Add("M", moment, Unit.Moment).Add("Mr", cracking, Unit.Moment, "α fctk,inf Ic/yt", "17.3.1");
        if (moment <= cracking)
            return 0;

        const double modularRatio = NbrServiceability.CrackModularRatio;
        var stress =
            modularRatio
            * TransformedSection
                .Cracked(section, service.Tension, service.Compression, modularRatio)
                .Stress(moment, section.EffectiveDepth);
        var ratio =
            service.Tension / (section.Width * Math.Min(section.Height - section.EffectiveDepth + 7.5 * service.Bar, section.Height / 2));
        var width = NbrServiceability.CrackWidth(strengths, service.Bar, stress, ratio);
        working
            ?.Add("σs", stress, Unit.Stress)
            .Add("ρr", ratio, Unit.Percent)
            .Add("wk", width, Unit.Millimetres, "φ/(12.5 η1) · σs/Es · min(3 σs/fctm, 4/ρr + 45)", "17.3.3.2");
        return width;
    }

    public void Anchorage(DesignStrengths strengths, double bar, Working detailing)
    {
        var good = BasicAnchorage(strengths, bar);
        var poor = NbrDetailing.BasicAnchorage(bar, strengths.Fyd, NbrDetailing.BondStress(strengths, bar, false));
        detailing
            .Add("φ", bar, Unit.Millimetres)
            .Add("ah,min", NbrDetailing.ClearGap(bar), Unit.Millimetres, clause: "18.3.2.2")
            .Add("lb", good, Unit.Length, "φ fyd/(4 fbd) ≥ 25 φ", "9.4.2.4")
            .Add("lb (η2 = 0.7)", poor, Unit.Length, clause: "9.3.2.1")
            .Add("lb,nec (α = 0.7)", NbrDetailing.Anchorage(bar, good, NbrDetailing.HookFactor), Unit.Length, "α lb ≥ lb,min", "9.4.2.5")
            .Add("l0t", NbrDetailing.TensionLap(bar, good), Unit.Length, "2 lb", "9.5.2.2.1");
    }

    public double BasicAnchorage(DesignStrengths strengths, double bar) =>
        NbrDetailing.BasicAnchorage(bar, strengths.Fyd, NbrDetailing.BondStress(strengths, bar, true));
}
