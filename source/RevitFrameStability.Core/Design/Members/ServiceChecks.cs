using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Design.Members.Demands;

namespace RevitFrameStability.Core.Design.Members;

/// <summary>Deflection and cracking, of a beam or of a metre of slab.</summary>
internal static class ServiceChecks
{
    /// <summary>With <paramref name="requiredSteel"/>, also shows the deflection that the steel required for strength alone would leave.</summary>
    public static void Deflection(CheckSheet sheet, in ServiceSection service, Sag sag, double? requiredSteel, string? place)
    {
        if (IsCrackedWithoutSteel(sheet, service, sag.Moment))
            return;

        var (basis, strengths) = (sheet.Basis, sheet.Basis.Strengths(sheet.Member.FckMpa));
        var working = new Working().Add(service.Section).Add("As", service.Tension, Unit.Area).Add("l", sag.Span, Unit.Length);
        var deflection = basis.Bending.Deflection(service, strengths, sag.Moment, sag.Flexure, working);
        if (requiredSteel is { } least && least < service.Tension)
            working.Add(
                "δ (As,req)",
                basis.Bending.Deflection(service with { Tension = least }, strengths, sag.Moment, sag.Flexure, null),
                Unit.Millimetres
            );

        var (limit, mostCamber) = (sag.Span / basis.Bending.DeflectionRatio, sag.Span / basis.Bending.CamberRatio);
        working.Add("δlim", limit, Unit.Millimetres, "l/250");
        if (deflection > limit)
            working.Add("δc", deflection - limit, Unit.Millimetres, "δ − δlim").Add("δc,max", mostCamber, Unit.Millimetres);
        sheet.Add(
            CheckKind.Deflection,
            deflection,
            limit + (basis.AllowsCamber ? mostCamber : 0),
            new(basis.Texts.Text("load.quasiPermanent"), place),
            working
        );
    }

    public static void Cracks(CheckSheet sheet, in ServiceSection service, double moment, string? place)
    {
        if (IsCrackedWithoutSteel(sheet, service, moment))
            return;

        var rules = sheet.Basis.Bending;
        var working = new Working().Add("As", service.Tension, Unit.Area).Add("φ", service.Bar, Unit.Millimetres);
        var width = rules.CrackWidth(service, sheet.Basis.Strengths(sheet.Member.FckMpa), moment, working);
        var load = sheet.Basis.Texts.Text(rules.CracksUnderFrequentLoad ? "load.frequent" : "load.quasiPermanent");
        sheet.Add(CheckKind.CrackWidth, width, rules.CrackLimit, new(load, place), working);
    }

    /// <summary>Such a section has no stiffness to speak of. It fails its bending check or its minimum steel, which say more.</summary>
    private static bool IsCrackedWithoutSteel(CheckSheet sheet, in ServiceSection service, double moment) =>
        service.Tension < 1e-7
        && moment
            > TransformedSection
                .Gross(service.Section)
                .CrackingMoment(sheet.Basis.Strengths(sheet.Member.FckMpa).Fctm, service.Section.Height);
}
