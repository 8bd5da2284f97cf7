using RevitFrameStability.Codes.En1992;
using RevitFrameStability.Codes.Members;

namespace RevitFrameStability.Core.Basis.Members;

internal sealed class EcBendingRules(EcParameters parameters, ExposureClass exposure, double creep) : IBendingRules
{
    public double DeflectionRatio => EcServiceability.DeflectionRatio;

    public double CamberRatio => EcServiceability.DeflectionRatio;

    public double CrackLimit => EcServiceability.CrackLimit(exposure);

    public bool CracksUnderFrequentLoad => false;

    public double TwoWayShare => 1;

    public double? LeastBeamWidth => null;

    public double? LeastSlabThickness(SlabKind kind) => null;

    public double CantileverFactor(double thickness) => 1;

    public (double Across, double Between) BarGaps(double bar) => (EcDetailing.ClearGap(bar), EcDetailing.ClearGap(bar));

    public double RoomForBars(BarLayers layers, double height, double side) => layers.AreaWithin(height / 2 - side);

    public (double Length, double Height) LateralLimits(double width, double height) => EcDetailing.LateralLimits(width, height);

    public double Cover(bool isSlab, double bar) => EcDetailing.Cover(parameters, exposure, bar);

    public double MinimumSteel(in FlexuralSection section, DesignStrengths strengths) =>
        EcDetailing.MinimumRatio(strengths) * section.Width * section.EffectiveDepth;

    public double SkinSteel(in FlexuralSection section, DesignStrengths strengths) =>
        EcDetailing.SkinSteel(strengths, section.Width, section.Height);

    public double FlangeOverhang(double available, double zeroMomentSpan) => EcDetailing.FlangeOverhang(available, zeroMomentSpan);

    public double SlabBarSpacing(double thickness) => EcDetailing.SlabBarSpacing(thickness);

    public double Deflection(in ServiceSection service, DesignStrengths strengths, double moment, double flexure, Working? working)
    {
        var (section, modulus, ratio) = (service.Section, Modulus(strengths), LastingModularRatio(strengths));
        var gross = TransformedSection.Gross(section);
        var whole = TransformedSection.Uncracked(section, service.Tension, service.Compression, ratio).Inertia;
        var cracked = TransformedSection.Cracked(section, service.Tension, service.Compression, ratio).Inertia;
        var cracking = gross.CrackingMoment(strengths.Fctm, section.Height);
        var share = EcServiceability.CrackedShare(cracking, moment);
        var elastic = flexure / (modulus * gross.Inertia);
        var deflection = EcServiceability.Deflection(elastic, creep, share, whole / gross.Inertia, cracked / gross.Inertia);
        working
            ?.Add("Ecm", modulus, Unit.Stress)
            .Add("φ", creep)
            .Add("Mqp", moment, Unit.Moment)
            .Add("Mcr", cracking, Unit.Moment, "fctm Ic/yt")
            .Add("ζ", share, "1 − 0.5 (Mcr/Mqp)²", "7.4.3(3)")
            .Add("Ic", gross.Inertia, Unit.Inertia)
            .Add("I1", whole, Unit.Inertia)
            .Add("I2", cracked, Unit.Inertia)
            .Add("ac", elastic, Unit.Millimetres)
            .Add("a", deflection, Unit.Millimetres, "(1 + φ) ac (ζ Ic/I2 + (1 − ζ) Ic/I1)", "7.4.3(3)");
        return deflection;
    }

    public double CrackWidth(in ServiceSection service, DesignStrengths strengths, double moment, Working? working)
    {
        var (section, modularRatio) = (service.Section, LastingModularRatio(strengths));
        var cracking = TransformedSection.Gross(section).CrackingMoment(strengths.Fctm, section.Height);
        working?.Add("Mqp", moment, Unit.Moment).Add("Mcr", cracking, Unit.Moment, "fctm Ic/yt");
        if (moment <= cracking)
            return 0;

        var cracked = TransformedSection.Cracked(section, service.Tension, service.Compression, modularRatio);
        var stress = modularRatio * cracked.Stress(moment, section.EffectiveDepth);
        var ratio = service.Tension / (section.Width * EcServiceability.TensionDepth(section, cracked.NeutralAxis));
        var spacing = EcServiceability.CrackSpacing(section.Height - section.EffectiveDepth - service.Bar / 2, service.Bar, ratio);
        var width = spacing * EcServiceability.CrackStrain(strengths, stress, ratio, strengths.SteelModulus / Modulus(strengths));
        working
            ?.Add("σs", stress, Unit.Stress)
            .Add("ρp,eff", ratio, Unit.Percent)
            .Add("sr,max", spacing, Unit.Millimetres, "3.4 c + 0.17 φ/ρp,eff", "7.3.4(3)")
            .Add("wk", width, Unit.Millimetres, "sr,max (εsm − εcm)", "7.3.4(1)")
            .Add("s,max", EcServiceability.BarSpacing(stress, CrackLimit), Unit.Millimetres, clause: "7.3.3(2)");
        return width;
    }

    public void Anchorage(DesignStrengths strengths, double bar, Working detailing)
    {
        var good = BasicAnchorage(strengths, bar);
        var poor = EcDetailing.BasicAnchorage(bar, strengths.Fyd, EcDetailing.BondStress(strengths, bar, false));
        detailing
            .Add("φ", bar, Unit.Millimetres)
            .Add("s,min", EcDetailing.ClearGap(bar), Unit.Millimetres, clause: "8.2(2)")
            .Add("φm,min", EcDetailing.Mandrel(bar), Unit.Millimetres, clause: "8.3(2)")
            .Add("lbd", EcDetailing.Anchorage(bar, good, 1), Unit.Length, "φ fyd/(4 fbd)", "8.4.4")
            .Add("lbd (η1 = 0.7)", EcDetailing.Anchorage(bar, poor, 1), Unit.Length, clause: "8.4.2(2)")
            .Add("lbd (α1 = 0.7)", EcDetailing.Anchorage(bar, good, EcDetailing.HookFactor), Unit.Length, "α1 lb,rqd ≥ lb,min", "8.4.4")
            .Add("l0", EcDetailing.Lap(bar, good, 1), Unit.Length, "1.5 lb,rqd", "8.7.3");
    }

    public double BasicAnchorage(DesignStrengths strengths, double bar) =>
        EcDetailing.BasicAnchorage(bar, strengths.Fyd, EcDetailing.BondStress(strengths, bar, true));

    private static double Modulus(DesignStrengths strengths) => DesignStrengths.KpaPerMpa * strengths.Concrete.SecantModulusMpa;

    private double LastingModularRatio(DesignStrengths strengths) =>
        strengths.SteelModulus / EcServiceability.EffectiveModulus(Modulus(strengths), creep);
}
