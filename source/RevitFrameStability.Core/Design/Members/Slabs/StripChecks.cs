using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Basis;
using RevitFrameStability.Core.Basis.Members;
using RevitFrameStability.Core.Design.Members.Demands;

namespace RevitFrameStability.Core.Design.Members.Slabs;

/// <summary>An element that is checked by the metre of width.</summary>
internal sealed record StripDemand : MemberDemand;

/// <summary>A metre of a slab, a stair, a basement wall or a footing, bent one way and without links.</summary>
internal sealed class StripChecks(CheckSheet sheet, SlabSection section)
{
    /// <summary>A face that needs less than this share of the least steel is hardly in tension, and may go without it.</summary>
    private const double HardlyInTension = 0.25;

    public SlabSection Section => section;

    /// <summary>It has main steel both ways at the bottom, so that each may have less than the least of a one-way strip.</summary>
    public bool SpansTwoWays { get; init; }

    public double Depth => section.Strip.EffectiveDepth;

    public double LeastSteel => sheet.Basis.Bending.MinimumSteel(section.Strip, Strengths(DesignSituation.Persistent));

    public DesignStrengths Strengths(DesignSituation situation) => sheet.Basis.Strengths(sheet.Member.FckMpa, situation);

    /// <returns>The steel required, which is also listed under <paramref name="steelCode"/>.</returns>
    public double Bending(
        CheckKind kind,
        string steelCode,
        bool isTop,
        double moment,
        DesignSituation situation,
        Occasion occasion,
        Working working
    )
    {
        var (strip, strengths) = (section.Strip, Strengths(situation));
        var design = Flexure.Design(strip, strengths, Math.Max(0, moment), 0);
        working
            .Add(strengths)
            .Add("h", strip.Height, Unit.Length)
            .Add("d", Depth, Unit.Length)
            .Add("md", moment, Unit.MomentPerMetre)
            .Add("(x/d)lim", strengths.DuctilityLimit)
            .Add("mlim", design.LimitMoment, Unit.MomentPerMetre)
            .Add("x", design.NeutralAxis, Unit.Length)
            .Add("as", design.Tension, Unit.AreaPerMetre)
            .Add("as,min", LeastSteel, Unit.AreaPerMetre);
        var capacity = design.LimitMoment;
        if (section.Known(isTop) is { } known)
        {
            // With no steel at this face, the bars at the other still work, at a lever arm of little more than their cover.
            var far = known > 0 ? 0 : section.Known(!isTop) ?? 0;
            capacity = Math.Min(capacity, Flexure.Resistance(strip, strengths, known, far).Moment);
            working.Add("as,ef", known, Unit.AreaPerMetre);
            var share = SpansTwoWays && !isTop ? sheet.Basis.Bending.TwoWayShare : 1;
            if (design.Tension > HardlyInTension * LeastSteel)
                sheet.Add(CheckKind.SlabLeastSteel, share * LeastSteel, known);
        }

        sheet.Add(kind, moment, capacity, occasion, working.Add("mRd", capacity, Unit.MomentPerMetre));
        return Require(steelCode, moment, situation);
    }

    /// <returns>The steel that a moment needs, which is also listed; infinite where none is enough.</returns>
    public double Require(string steelCode, double moment, DesignSituation situation)
    {
        var design = Flexure.Design(section.Strip, Strengths(situation), Math.Max(0, moment), 0);
        var required = design.Opposite > 0 ? double.PositiveInfinity : Math.Max(LeastSteel, design.Tension);
        sheet.Require(steelCode, required, Unit.AreaPerMetre);
        return required;
    }

    /// <summary>The steel that the resistance needs is listed under each of the codes.</summary>
    public void Shear(CheckKind kind, bool isTop, double shear, DesignSituation situation, Occasion occasion, params string[] steelCodes)
    {
        var strengths = Strengths(situation);
        var working = new Working().Add(strengths).Add("d", Depth, Unit.Length).Add("ρ", section.Ratio(isTop), Unit.Percent);
        var resistance = ShearResistance(isTop, situation, working);
        sheet.Add(kind, shear, resistance, occasion, working);
        double Stress(double steelRatio) => sheet.Basis.Shear.StressWithoutLinks(strengths, Depth, steelRatio, 0, null);
        var most = section.Ceiling(isTop) / Depth;
        if (shear > Depth * Stress(most))
            return;
        var ratio = ShearSteel.LeastRatio(Stress, shear / Depth, most);
        foreach (var code in steelCodes)
            sheet.Require(code, ratio * Depth, Unit.AreaPerMetre);
    }

    public double ShearResistance(bool isTop, DesignSituation situation, Working? working = null) =>
        Depth * sheet.Basis.Shear.StressWithoutLinks(Strengths(situation), Depth, section.Ratio(isTop), 0, working);

    /// <summary>Checks a span's sag with the steel of one face.</summary>
    /// <returns>The steel that it needs, from <paramref name="least"/> up; infinite where none is enough.</returns>
    public double Deflection(bool isTop, Sag sag, double least, string? place)
    {
        ServiceChecks.Deflection(sheet, InService(section.Steel(isTop)), sag, place);
        return ServiceChecks.SteelForDeflection(sheet, InService, sag, least, section.Ceiling(isTop));
    }

    /// <summary>Checks the cracks of one face, and returns the same as <see cref="Deflection"/>.</summary>
    public double Cracks(bool isTop, double quasiPermanent, double frequent, double least, string? place)
    {
        var moment = sheet.Basis.Bending.CracksUnderFrequentLoad ? frequent : quasiPermanent;
        ServiceChecks.Cracks(sheet, InService(section.Steel(isTop)), moment, place);
        return ServiceChecks.SteelForCracks(sheet, InService, moment, least, section.Ceiling(isTop));
    }

    public MemberResult Close() => sheet.Close(section.Source);

    private ServiceSection InService(double steel) => new(section.Strip, steel, 0, sheet.Basis.Mesh);
}
