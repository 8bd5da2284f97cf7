using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Core.Design.Members.Demands;

namespace RevitFrameStability.Core.Design.Members.Slabs;

internal static class SlabChecks
{
    public static MemberResult Run(CheckSheet sheet, SlabDemand slab)
    {
        var basis = sheet.Basis;
        var section = SlabSection.Of(basis, slab, slab.Thickness);
        var strip = new StripChecks(sheet, section) { SpansTwoWays = true };
        foreach (var situation in slab.Samples.GroupBy(sample => sample.Situation))
        {
            var samples = situation.ToArray();
            CheckFace(basis, strip, situation.Key, samples, isTop: false);
            CheckFace(basis, strip, situation.Key, samples, isTop: true);
            CheckShear(basis, strip, situation.Key, samples);
        }

        foreach (var (at, sag, isCantilever) in slab.Sags)
            Require(sheet, isCantilever, strip.Deflection(isCantilever, sag, strip.LeastSteel, Place(basis, at)));
        foreach (var (at, isTop, quasiPermanent, frequent) in slab.Cracks)
            Require(sheet, isTop, strip.Cracks(isTop, quasiPermanent, frequent, strip.LeastSteel, Place(basis, at)));

        CheckThickness(sheet, slab.Thickness, slab.Kinds, slab.LeastTopping);
        sheet
            .Detailing.Add("c", basis.SlabCover, Unit.Millimetres)
            .Add("s,max", basis.Bending.SlabBarSpacing(slab.Thickness), Unit.Millimetres);
        basis.Bending.Anchorage(basis.Strengths(slab.FckMpa), basis.Mesh, sheet.Detailing);
        return sheet.Close(section.Source);
    }

    public static string Place(DesignBasis basis, Point2 at) => basis.Texts.Text("place.plan", at.X, at.Y);

    /// <param name="ofTopping">Replaces the least thickness of a solid slab, where the standard has one.</param>
    public static void CheckThickness(CheckSheet sheet, double thickness, IEnumerable<SlabKind> kinds, double? ofTopping = null)
    {
        if (kinds.Max(sheet.Basis.Bending.LeastSlabThickness) is { } least)
            sheet.Add(CheckKind.SlabLeastThickness, ofTopping ?? least, Math.Round(thickness, 3));
    }

    /// <summary>Both ways, since sags and cracks follow the principal moments.</summary>
    private static void Require(CheckSheet sheet, bool isTop, double steel)
    {
        var (codeX, codeY) = CodesOf(isTop);
        sheet.Require(codeX, steel, Unit.AreaPerMetre);
        sheet.Require(codeY, steel, Unit.AreaPerMetre);
    }

    private static void CheckFace(DesignBasis basis, StripChecks strip, DesignSituation situation, SlabSample[] samples, bool isTop)
    {
        var (sign, (codeX, codeY)) = (isTop ? -1 : 1, CodesOf(isTop));
        (double X, double Y)[] moments = [.. samples.Select(sample => WoodArmer.Moments(sign * sample.Mx, sign * sample.My, sample.Mxy))];
        var (greatestX, greatestY) = (moments.Max(pair => pair.X), moments.Max(pair => pair.Y));
        strip.Require(codeX, greatestX, situation);
        strip.Require(codeY, greatestY, situation);

        var worst = samples[Enumerable.Range(0, samples.Length).MaxBy(i => Math.Max(moments[i].X, moments[i].Y))];
        var working = FactorOf(worst)
            .Add("mx", worst.Mx, Unit.MomentPerMetre)
            .Add("my", worst.My, Unit.MomentPerMetre)
            .Add("mxy", worst.Mxy, Unit.MomentPerMetre, "md = |m| + |mxy|");
        strip.Bending(
            isTop ? CheckKind.SlabHogging : CheckKind.SlabSagging,
            greatestX >= greatestY ? codeX : codeY,
            isTop,
            Math.Max(greatestX, greatestY),
            situation,
            new(worst.Combination, Place(basis, worst.At)),
            working
        );
    }

    private static void CheckShear(DesignBasis basis, StripChecks strip, DesignSituation situation, SlabSample[] samples)
    {
        foreach (var face in samples.GroupBy(sample => sample.Mx + sample.My < 0))
        {
            var (worst, (codeX, codeY)) = (face.MaxBy(sample => sample.Shear), CodesOf(isTop: face.Key));
            var occasion = new Occasion(worst.Combination, Place(basis, worst.At));
            strip.Shear(CheckKind.ShearWithoutLinks, face.Key, worst.Shear, situation, occasion, codeX, codeY);
        }
    }

    private static Working FactorOf(SlabSample sample) =>
        sample.Factor > 1 ? new Working().Add("γn", sample.Factor, "1.95 − 0.05 h", "13.2.4.1") : new();

    private static (string X, string Y) CodesOf(bool isTop) =>
        isTop ? (SteelCodes.TopX, SteelCodes.TopY) : (SteelCodes.BottomX, SteelCodes.BottomY);
}
