using RevitFrameStability.Codes.Members;
using RevitFrameStability.Core.Analysis;
using RevitFrameStability.Core.Design.Members;
using RevitFrameStability.Core.Design.Members.Demands;
using RevitFrameStability.Core.Design.Members.Slabs;
using RevitFrameStability.Core.Results;

namespace RevitFrameStability.Core.Design;

/// <summary>An element that is checked by the metre of width.</summary>
internal sealed record StripDemand : MemberDemand;

/// <summary>A metre of a stair, a basement wall or a footing, bent one way and without links.</summary>
internal sealed class StripChecks
{
    private readonly CheckSheet _sheet;

    /// <param name="sheet">Takes the checks.</param>
    /// <param name="thickness">Of the strip.</param>
    /// <param name="inset">From a face to its steel.</param>
    /// <param name="topRatio">Over the gross area, where it is known.</param>
    /// <param name="bottomRatio">The same.</param>
    public StripChecks(CheckSheet sheet, double thickness, double inset, double? topRatio, double? bottomRatio)
    {
        _sheet = sheet;
        inset = Math.Min(inset, thickness / 2);
        var strip = new FlexuralSection(1, thickness, thickness - inset, inset);
        var source =
            (topRatio ?? bottomRatio) is null ? SteelSource.Maximum
            : sheet.Member.Reinforcement?.Modelled == true ? SteelSource.Modelled
            : SteelSource.Stated;
        Section = new(
            strip,
            topRatio * thickness,
            bottomRatio * thickness,
            Flexure.LimitSteel(strip, Strengths(DesignSituation.Persistent)),
            source
        );
    }

    public SlabSection Section { get; }

    public double Depth => Section.Strip.EffectiveDepth;

    public double LeastSteel => _sheet.Basis.Bending.MinimumSteel(Section.Strip, Strengths(DesignSituation.Persistent));

    public DesignStrengths Strengths(DesignSituation situation) => _sheet.Basis.Strengths(_sheet.Member.FckMpa, situation);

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
        var strengths = Strengths(situation);
        var design = Flexure.Design(Section.Strip, strengths, Math.Max(0, moment), 0);
        var capacity = Section.Known(isTop) is { } known
            ? Math.Min(design.LimitMoment, Flexure.Resistance(Section.Strip, strengths, known).Moment)
            : design.LimitMoment;
        var required = design.Opposite > 0 ? double.PositiveInfinity : Math.Max(LeastSteel, design.Tension);
        working
            .Add(strengths)
            .Add("h", Section.Strip.Height, Unit.Length)
            .Add("d", Depth, Unit.Length)
            .Add("md", moment, Unit.MomentPerMetre)
            .Add("as", design.Tension, Unit.AreaPerMetre)
            .Add("as,min", LeastSteel, Unit.AreaPerMetre)
            .Add("mRd", capacity, Unit.MomentPerMetre);
        _sheet.Add(kind, moment, capacity, occasion, working);
        _sheet.Require(steelCode, required, Unit.AreaPerMetre);
        return required;
    }

    public void Shear(CheckKind kind, bool isTop, double shear, DesignSituation situation, Occasion occasion)
    {
        var working = new Working().Add(Strengths(situation)).Add("d", Depth, Unit.Length).Add("ρ", Section.Ratio(isTop), Unit.Percent);
        _sheet.Add(kind, shear, ShearResistance(isTop, situation, working), occasion, working);
    }

    public double ShearResistance(bool isTop, DesignSituation situation, Working? working = null) =>
        Depth * _sheet.Basis.Shear.StressWithoutLinks(Strengths(situation), Depth, Section.Ratio(isTop), 0, working);

    public MemberResult Close() => _sheet.Close(Section.Source);
}
