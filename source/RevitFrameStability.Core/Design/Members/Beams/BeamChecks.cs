using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Design.Members.Demands;

namespace RevitFrameStability.Core.Design.Members.Beams;

internal static class BeamChecks
{
    public static MemberResult Run(CheckSheet sheet, BeamDemand beam)
    {
        var (basis, strengths) = (sheet.Basis, sheet.Basis.Strengths(beam.FckMpa));
        var oneLayer = BeamSection.Of(basis, beam);
        beam = beam with { HasEquilibriumTorsion = BeamTorsion.Counts(basis, beam, oneLayer) };
        var steel = new BeamSteel(basis, beam, oneLayer);
        var service = new BeamInService(sheet, beam, oneLayer, steel);
        var (ofWhole, forSag) = SteelOfWhole(sheet, beam, oneLayer, steel);
        var design = new BeamDesign(basis, beam, oneLayer, service, forSag);
        var section = steel.IsKnown ? steel.Section : design.Section;
        var envelope = section == design.Section ? design.Envelope : new(basis, beam, section);

        new BeamBending(sheet, beam, section, steel, envelope).Check();
        sheet.Require(SteelCodes.Bottom, design.Required.Bottom, Unit.Area);
        sheet.Require(SteelCodes.Top, design.Required.Top, Unit.Area);
        if (basis.Bending.SkinSteel(section.Web, strengths) is > 0 and var skin)
            sheet.Require(SteelCodes.Skin, skin, Unit.Area);

        sheet.Detailing.Add("c", basis.Cover, Unit.Millimetres);
        CheckShear(sheet, beam, section, steel);
        service.Check(design.ForStrength.AtLeast(ofWhole));
        BeamStability.Check(sheet, beam, section, envelope);
        if (steel.HasBars)
            BarRoom.Check(sheet, beam, steel, envelope);
        else
            BarRoom.Check(sheet, section, steel.IsKnown ? steel.Even : design.Placed);
        if (!beam.IsLintel && basis.Bending.LeastBeamWidth is { } leastWidth)
            sheet.Add(CheckKind.BeamLeastWidth, Ribs.IsRib(beam) ? Ribs.LeastWidth : leastWidth, Math.Round(beam.Shape.Width, 3));

        basis.Bending.Anchorage(strengths, Math.Max(Diameter(1), Diameter(-1)), sheet.Detailing);
        return sheet.Close(steel.Source) with { EndSteel = (SteelAt(0), SteelAt(beam.Stations.Count - 1)) };

        double Diameter(int side) => steel.IsKnown ? steel.Diameter(side) : section.BarsFor(side).For(design.Placed.For(side)).Bar;

        FaceSteel SteelAt(int station) =>
            steel.IsKnown
                ? new(steel.Areas(station, -1).Tension, steel.Areas(station, 1).Tension)
                : new(envelope.Top[station].Value, envelope.Bottom[station].Value);
    }

    public static string Place(DesignBasis basis, BeamDemand beam, int station) =>
        basis.Texts.Text("place.along", Math.Max(0, beam.AlongElement(beam.Stations[station])));

    /// <summary>Where the beam is one drawn piece of a stretch: what that needs for strength, and what its deflection asks of every piece.</summary>
    private static (FaceSteel ForStrength, FaceSteel ForSag) SteelOfWhole(
        CheckSheet sheet,
        BeamDemand beam,
        BeamSection oneLayer,
        BeamSteel steel
    )
    {
        if (beam.Whole is not { } whole)
            return default;
        var forStrength = new BeamEnvelope(sheet.Basis, whole, oneLayer).Most;
        var least = sheet.Basis.Bending.MinimumSteel(oneLayer.Web, sheet.Basis.Strengths(beam.FckMpa));
        return (forStrength, new BeamInService(sheet, whole, oneLayer, steel).SteelForSag(least, forStrength));
    }

    private static void CheckShear(CheckSheet sheet, BeamDemand beam, BeamSection section, BeamSteel steel)
    {
        var (basis, links) = (sheet.Basis, beam.Reinforcement?.Links);
        var checksTorsionSteel = beam.HasEquilibriumTorsion && steel.IsKnown;
        var most = new WebShear(sheet, beam, section.Web, ShearAxis.Z)
        {
            CountsTorsion = beam.HasEquilibriumTorsion,
            HasSteepStruts = checksTorsionSteel && links is null,
            Place = station => Place(basis, beam, station),
        }.Check();
        var least = basis.Shear.MinimumLinks(basis.Strengths(beam.FckMpa), section.Web.Width);
        sheet.Require(SteelCodes.Links, Math.Max(least, most.Links), Unit.AreaPerMetre);
        if (most.TorsionSteel > 0)
            sheet.Require(SteelCodes.Torsion, most.TorsionSteel, Unit.Area);
        if (checksTorsionSteel)
            BeamTorsion.CheckSteel(sheet, beam, steel);

        var spacing = basis.Shear.LinkSpacing(section.Web, most.StrutUse, beam.HasEquilibriumTorsion);
        sheet.Detailing.Add("s,w,max", spacing, Unit.Millimetres);
        if (links is null)
            return;
        sheet.Add(CheckKind.LeastLinks, least, links.AreaPerMetre());
        sheet.Add(CheckKind.LinkSpacing, links.Spacing, spacing);
    }
}
