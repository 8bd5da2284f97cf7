using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Design.Members.Demands;

namespace RevitFrameStability.Core.Design.Members.Beams;

internal static class BeamChecks
{
    public static MemberResult Run(CheckSheet sheet, BeamDemand beam)
    {
        var (basis, strengths) = (sheet.Basis, sheet.Basis.Strengths(beam.FckMpa));
        var section = BeamSection.Of(basis, beam);
        var steel = new BeamSteel(basis, beam, section);
        var envelope = new BeamEnvelope(basis, beam, section);
        new BeamBending(sheet, beam, section, steel, envelope).Check();

        var least = basis.Bending.MinimumSteel(section.Web, strengths);
        (double Bottom, double Top) Most(BeamEnvelope of) =>
            (Math.Max(least, of.Bottom.Max(peak => peak.Value)), Math.Max(least, of.Top.Max(peak => peak.Value)));
        var (bottom, top) = Most(envelope);
        sheet.Require(SteelCodes.Bottom, bottom, Unit.Area);
        sheet.Require(SteelCodes.Top, top, Unit.Area);
        if (basis.Bending.SkinSteel(section.Web, strengths) is > 0 and var skin)
            sheet.Require(SteelCodes.Skin, skin, Unit.Area);

        sheet.Detailing.Add("c", basis.Cover, Unit.Millimetres);
        CheckShear(sheet, beam, section);
        if (beam.Service is { } service)
            CheckService(sheet, beam, service, section, steel, beam.Whole is { } whole ? Most(new(basis, whole, section)) : (bottom, top));
        basis.Bending.Anchorage(strengths, Math.Max(steel.Diameter(1), steel.Diameter(-1)), sheet.Detailing);
        return sheet.Close(steel.Source) with { EndSteel = (SteelAt(0), SteelAt(beam.Stations.Count - 1)) };

        FaceSteel SteelAt(int station) =>
            steel.IsKnown
                ? new(steel.Areas(station, -1).Tension, steel.Areas(station, 1).Tension)
                : new(envelope.Top[station].Value, envelope.Bottom[station].Value);
    }

    public static string Place(DesignBasis basis, BeamDemand beam, int station) =>
        basis.Texts.Text("place.along", Math.Max(0, beam.AlongElement(beam.Stations[station])));

    private static void CheckShear(CheckSheet sheet, BeamDemand beam, BeamSection section)
    {
        var basis = sheet.Basis;
        var most = Shear(beam.HasEquilibriumTorsion).Check();
        var least = basis.Shear.MinimumLinks(basis.Strengths(beam.FckMpa), section.Web.Width);
        sheet.Require(SteelCodes.Links, Math.Max(least, most.Links), Unit.AreaPerMetre);
        if (most.TorsionSteel > 0)
            sheet.Require(SteelCodes.Torsion, most.TorsionSteel, Unit.Area);
        if (beam.Reinforcement?.Links is { } links)
            sheet.Add(CheckKind.LeastLinks, least, links.AreaPerMetre());
        sheet.Detailing.Add("s,w,max", basis.Shear.LinkSpacing(section.Web.EffectiveDepth, most.StrutUse), Unit.Millimetres);

        // Torsion that the structure can shed by cracking is no failure, but so much of it suggests that it cannot be shed.
        if (
            !beam.HasEquilibriumTorsion
            && most.StrutUse <= 1
            && MayCrush(basis, beam, section, most.StrutUse)
            && Shear(true).Scan().StrutUse > 1
        )
            basis.Log.Warn("torsionShed", [beam.ElementId]);

        WebShear Shear(bool withTorsion) =>
            new(sheet, beam, section.Web, ShearAxis.Z) { CountsTorsion = withTorsion, Place = station => Place(basis, beam, station) };
    }

    /// <summary>A bound that spares most beams a second scan: the greatest torsion on top of the greatest shear.</summary>
    private static bool MayCrush(DesignBasis basis, BeamDemand beam, BeamSection section, double shearUse)
    {
        var torsion = 0.0;
        foreach (var combination in beam.Combinations)
        {
            foreach (ref readonly var at in combination.Stations.AsSpan())
                torsion = Math.Max(torsion, Math.Abs(at.T));
        }

        return shearUse + basis.Shear.Web(section.Web, basis.Strengths(beam.FckMpa), new(0, torsion, 0, 0), 0, null).StrutUse > 1;
    }

    private static void CheckService(
        CheckSheet sheet,
        BeamDemand beam,
        BeamService service,
        BeamSection section,
        BeamSteel steel,
        (double Bottom, double Top) required
    )
    {
        var stations = Enumerable.Range(0, beam.Stations.Count).ToArray();

        // The span's stiffness is that where it sags most; a cantilever's, that at its root.
        var sign = beam.IsCantilever || service.QuasiPermanent.All(at => at.My <= 0) ? -1 : 1;
        var critical = stations.MaxBy(i => sign * service.QuasiPermanent[i].My);
        if (service.ElasticDeflection is { } deflection)
        {
            var span = beam.IsCantilever ? 2 * beam.Span : beam.Span;
            var sag = new Sag(span, Math.Abs(service.QuasiPermanent[critical].My), Math.Abs(deflection) * service.Stiffness);
            var place = Place(sheet.Basis, beam, critical);
            ServiceChecks.Deflection(sheet, SectionAt(critical, sign), sag, steel.IsKnown ? null : Required(sign), place);
        }

        var cracking = sheet.Basis.Bending.CracksUnderFrequentLoad ? service.Frequent : service.QuasiPermanent;
        foreach (var side in new[] { 1, -1 })
        {
            var station = stations.MaxBy(i => side * cracking[i].My);
            if (side * cracking[station].My > 0)
                ServiceChecks.Cracks(sheet, SectionAt(station, side), side * cracking[station].My, Place(sheet.Basis, beam, station));
        }

        double Required(int side) => side > 0 ? required.Bottom : required.Top;

        ServiceSection SectionAt(int station, int side)
        {
            var (tension, compression) = steel.Areas(station, side);
            return steel.IsKnown
                ? new(section.For(side), Math.Max(tension, 1e-8), compression, steel.Diameter(side))
                : new(
                    section.For(side),
                    Math.Max(tension, Math.Min(Required(side), sheet.Basis.MaximumRatio * beam.Shape.Area)),
                    0,
                    steel.Diameter(side)
                );
        }
    }
}
