using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Design.Members.Demands;

namespace RevitFrameStability.Core.Design.Members.Beams;

/// <summary>
/// Lateral buckling of a beam that no slab holds. The standards give proportions within which it may be ignored, and no method beyond
/// them, where this one is the product's own.
/// </summary>
internal static class BeamStability
{
    /// <summary>Of the gross stiffness, sideways and in torsion, after cracking and creep.</summary>
    private const double CrackedShare = 0.25;

    /// <summary>On the critical moment, which keeps the growth of a sideways bow to a third.</summary>
    private const double Safety = 2;

    /// <summary>Ec over G.</summary>
    private const double ShearModulusRatio = 2.4;

    /// <summary>h/b that EN 1992-1-1 (5.40b) still allows for a time. A beam within it and within the limit on length is not warned of.</summary>
    private const double TallestQuietly = 3.5;

    public static void Check(CheckSheet sheet, BeamDemand beam, BeamSection section, BeamEnvelope envelope)
    {
        var (basis, web) = (sheet.Basis, section.Web);
        var peaks = new[] { envelope.Sagging.Point, envelope.Hogging.Point }.OfType<BeamPoint>().ToList();
        if (beam.UnbracedLength == 0 || peaks.Count == 0)
            return;

        var point = peaks.MaxBy(peak => Math.Abs(peak.Forces.My));
        var width = web.Width + section.For(point.Forces.My).Overhang;
        var (longest, tallest) = basis.Bending.LateralLimits(width, web.Height);
        if (beam.UnbracedLength <= longest && web.Height <= tallest + 1e-6)
            return;

        var (strengths, properties) = (basis.Strengths(beam.FckMpa), beam.Shape.Properties);
        var modulus = CrackedShare * DesignStrengths.KpaPerMpa * strengths.Concrete.SecantModulusMpa;
        var (sideways, torsional) = (modulus * properties.InertiaZ, modulus / ShearModulusRatio * properties.TorsionConstant);
        var (moment, critical) = (Math.Abs(point.Forces.My), LateralBuckling.CriticalMoment(beam.UnbracedLength, sideways, torsional));
        var working = new Working()
            .Add("b", width, Unit.Length)
            .Add("h", web.Height, Unit.Length)
            .Add("hlim", tallest, Unit.Length)
            .Add("l0", beam.UnbracedLength, Unit.Length)
            .Add("l0,lim", longest, Unit.Length)
            .Add("EIz", sideways, Unit.Stiffness, "0.25 Ec Iz")
            .Add("GJ", torsional, Unit.Stiffness, "0.25 Ec J/2.4")
            .Add("Mcr", critical, Unit.Moment, "π/l0 · √(EIz GJ)")
            .Add("Mlim", critical / Safety, Unit.Moment, "Mcr/2");
        var occasion = new Occasion(point.Combination.Name, BeamChecks.Place(basis, beam, point.Station));
        sheet.Add(CheckKind.LateralBuckling, moment, critical / Safety, occasion, working);

        // A beam that does not crack keeps four times the stiffness that the check counts on.
        var isCracked = moment > TransformedSection.Gross(web).CrackingMoment(strengths.Fctm, web.Height);
        var isWellPastLimits = beam.UnbracedLength > longest || web.Height > TallestQuietly * width + 1e-6;
        if (isCracked && isWellPastLimits && moment <= critical / Safety)
            basis.Log.Warn("beamSlender", [beam.ElementId]);
    }
}
