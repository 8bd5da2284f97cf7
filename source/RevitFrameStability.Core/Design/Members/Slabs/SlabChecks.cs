using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Design.Members.Standards;

namespace RevitFrameStability.Core.Design.Members.Slabs;

internal static class SlabChecks
{
    public static MemberResult Run(CheckSheet sheet, SlabDemand slab)
    {
        var basis = sheet.Basis;
        var section = SlabSection.Of(basis, slab, slab.Thickness);
        double bottom = 0,
            top = 0;
        foreach (var situation in slab.Samples.GroupBy(sample => sample.Situation))
        {
            var (samples, strengths) = (situation.ToArray(), basis.Strengths(slab.FckMpa, situation.Key));
            bottom = Math.Max(bottom, CheckFace(sheet, section, strengths, samples, isTop: false));
            top = Math.Max(top, CheckFace(sheet, section, strengths, samples, isTop: true));
            CheckShear(sheet, section, strengths, samples);
        }

        foreach (var (at, sag, isCantilever, frequent) in slab.Sags)
        {
            var service = new ServiceSection(section.Strip, section.Steel(isCantilever), 0, basis.Mesh);
            var required = section.Known(isCantilever) is null
                ? isCantilever
                    ? top
                    : bottom
                : (double?)null;
            ServiceChecks.Deflection(sheet, service, sag, required, Place(basis, at));
            ServiceChecks.Cracks(sheet, service, basis.Bending.CracksUnderFrequentLoad ? frequent : sag.Moment, Place(basis, at));
        }

        sheet
            .Detailing.Add("c", basis.SlabCover, Unit.Millimetres)
            .Add("s,max", basis.Bending.SlabBarSpacing(slab.Thickness), Unit.Millimetres);
        basis.Bending.Anchorage(basis.Strengths(slab.FckMpa), basis.Mesh, sheet.Detailing);
        return sheet.Close(section.Source);
    }

    public static string Place(DesignBasis basis, Point2 at) => basis.Log.Text("place.plan", at.X, at.Y);

    /// <summary>Returns the steel required, of the two directions the greater.</summary>
    private static double CheckFace(CheckSheet sheet, SlabSection section, DesignStrengths strengths, SlabSample[] samples, bool isTop)
    {
        var (basis, strip, sign) = (sheet.Basis, section.Strip, isTop ? -1 : 1);
        (double X, double Y)[] moments = [.. samples.Select(sample => WoodArmer.Moments(sign * sample.Mx, sign * sample.My, sample.Mxy))];
        var least = basis.Bending.MinimumSteel(strip, basis.Strengths(sheet.Member.FckMpa));
        var required = Math.Max(
            Require(isTop ? SteelCodes.TopX : SteelCodes.BottomX, moments.Max(pair => pair.X)),
            Require(isTop ? SteelCodes.TopY : SteelCodes.BottomY, moments.Max(pair => pair.Y))
        );

        var index = Enumerable.Range(0, samples.Length).MaxBy(i => Math.Max(moments[i].X, moments[i].Y));
        var (worst, moment) = (samples[index], Math.Max(moments[index].X, moments[index].Y));
        var design = Flexure.Design(strip, strengths, moment, 0);
        var working = new Working()
            .Add(strengths)
            .Add("h", strip.Height, Unit.Length)
            .Add("d", strip.EffectiveDepth, Unit.Length)
            .Add("mx", worst.Mx, Unit.MomentPerMetre)
            .Add("my", worst.My, Unit.MomentPerMetre)
            .Add("mxy", worst.Mxy, Unit.MomentPerMetre)
            .Add("md", moment, Unit.MomentPerMetre, "|m| + |mxy|")
            .Add("(x/d)lim", strengths.DuctilityLimit)
            .Add("mlim", design.LimitMoment, Unit.MomentPerMetre)
            .Add("x", design.NeutralAxis, Unit.Length)
            .Add("as", design.Tension, Unit.AreaPerMetre);
        var capacity = design.LimitMoment;
        if (section.Known(isTop) is { } known)
        {
            // With no steel at this face, the bars at the other still work, at a lever arm of little more than their cover.
            var far = known > 0 ? 0 : section.Known(!isTop) ?? 0;
            capacity = Math.Min(capacity, Flexure.Resistance(strip, strengths, known, far).Moment);
            working.Add("as,ef", known, Unit.AreaPerMetre).Add("mRd", capacity, Unit.MomentPerMetre);
            if (design.Tension > least / 4)
                sheet.Add(CheckKind.SlabLeastSteel, isTop ? least : basis.Bending.TwoWayShare * least, known);
        }

        sheet.Add(
            isTop ? CheckKind.SlabHogging : CheckKind.SlabSagging,
            moment,
            capacity,
            new(worst.Combination, Place(basis, worst.At)),
            working
        );
        return required;

        double Require(string code, double greatest)
        {
            var needed = Flexure.Design(strip, strengths, greatest, 0);
            var area = needed.Opposite > 0 ? double.PositiveInfinity : Math.Max(least, needed.Tension);
            sheet.Require(code, area, Unit.AreaPerMetre);
            return area;
        }
    }

    private static void CheckShear(CheckSheet sheet, SlabSection section, DesignStrengths strengths, SlabSample[] samples)
    {
        var depth = section.Strip.EffectiveDepth;
        foreach (var face in samples.GroupBy(sample => sample.Mx + sample.My < 0))
        {
            var worst = face.MaxBy(sample => sample.Shear);
            var working = new Working().Add(strengths).Add("d", depth, Unit.Length).Add("ρ", section.Ratio(face.Key), Unit.Percent);
            var stress = sheet.Basis.Shear.StressWithoutLinks(strengths, depth, section.Ratio(face.Key), 0, working);
            sheet.Add(
                CheckKind.ShearWithoutLinks,
                worst.Shear,
                stress * depth,
                new(worst.Combination, Place(sheet.Basis, worst.At)),
                working
            );
            if (section.Known(face.Key) is null && worst.Shear <= stress * depth)
            {
                section.Require(
                    sheet,
                    face.Key,
                    ShearSteel.LeastRatio(
                        ratio => sheet.Basis.Shear.StressWithoutLinks(strengths, depth, ratio, 0, null),
                        worst.Shear / depth,
                        section.Ratio(face.Key)
                    )
                );
            }
        }
    }
}
