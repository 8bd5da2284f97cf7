using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Design.Members.Demands;

namespace RevitFrameStability.Core.Design.Members;

/// <summary>Deflection and cracking, of a beam or of a metre of slab.</summary>
internal static class ServiceChecks
{
    private const int Halvings = 14;

    public static void Deflection(CheckSheet sheet, in ServiceSection service, Sag sag, string? place)
    {
        if (IsCrackedWithoutSteel(sheet, service, sag.Moment))
            return;

        var (basis, strengths) = (sheet.Basis, sheet.Basis.Strengths(sheet.Member.FckMpa));
        var working = new Working().Add(service.Section).Add("As", service.Tension, Unit.Area).Add("l", sag.Span, Unit.Length);
        var deflection = basis.Bending.Deflection(service, strengths, sag.Moment, sag.Flexure, working);
        var (limit, mostCamber) = (sag.Span / basis.Bending.DeflectionRatio, sag.Span / basis.Bending.CamberRatio);
        working.Add("δlim", limit, Unit.Millimetres, "l/250");
        if (deflection > limit)
            working.Add("δc", deflection - limit, Unit.Millimetres, "δ − δlim").Add("δc,max", mostCamber, Unit.Millimetres);
        sheet.Add(CheckKind.Deflection, deflection, AllowedSag(basis, sag), new(basis.Texts.Text("load.quasiPermanent"), place), working);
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

    /// <summary>The least tension steel, between two areas, with which a span is stiff enough; infinite where the greater is too little.</summary>
    /// <param name="sectionWith">The section with an area of tension steel.</param>
    public static double SteelForDeflection(CheckSheet sheet, Func<double, ServiceSection> sectionWith, Sag sag, double least, double most)
    {
        var (rules, strengths, allowed) = (sheet.Basis.Bending, sheet.Basis.Strengths(sheet.Member.FckMpa), AllowedSag(sheet.Basis, sag));
        return LeastArea(area => rules.Deflection(sectionWith(area), strengths, sag.Moment, sag.Flexure, null) <= allowed, least, most);
    }

    /// <summary>The same, with which its cracks are narrow enough.</summary>
    public static double SteelForCracks(CheckSheet sheet, Func<double, ServiceSection> sectionWith, double moment, double least, double most)
    {
        var (rules, strengths) = (sheet.Basis.Bending, sheet.Basis.Strengths(sheet.Member.FckMpa));
        return LeastArea(area => rules.CrackWidth(sectionWith(area), strengths, moment, null) <= rules.CrackLimit, least, most);
    }

    /// <summary>By halving, since a further layer of bars makes a step. The area returned has been tried and serves.</summary>
    private static double LeastArea(Func<double, bool> serves, double least, double most)
    {
        if (double.IsInfinity(least) || serves(least))
            return least;
        if (most <= least || !serves(most))
            return double.PositiveInfinity;
        for (var step = 0; step < Halvings; step++)
        {
            var middle = (least + most) / 2;
            (least, most) = serves(middle) ? (least, middle) : (middle, most);
        }

        return most;
    }

    private static double AllowedSag(DesignBasis basis, Sag sag) =>
        sag.Span / basis.Bending.DeflectionRatio + (basis.AllowsCamber ? sag.Span / basis.Bending.CamberRatio : 0);

    /// <summary>Such a section has no stiffness to speak of. It fails its bending check or its minimum steel, which say more.</summary>
    private static bool IsCrackedWithoutSteel(CheckSheet sheet, in ServiceSection service, double moment) =>
        service.Tension < 1e-7
        && moment
            > TransformedSection
                .Gross(service.Section)
                .CrackingMoment(sheet.Basis.Strengths(sheet.Member.FckMpa).Fctm, service.Section.Height);
}
