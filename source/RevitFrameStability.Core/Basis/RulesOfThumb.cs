using RevitFrameStability.Codes.En1990;
using RevitFrameStability.Codes.En1992;
using RevitFrameStability.Codes.Members;
using RevitFrameStability.Codes.Presizing;
using RevitFrameStability.Core.Messages;
using RevitFrameStability.Core.Settings;

namespace RevitFrameStability.Core.Basis;

/// <summary>First sizes as they are taught beside the standard in use. Each comes with the rule that gave it.</summary>
internal sealed class RulesOfThumb(DesignBasis basis)
{
    private bool IsEurocode => basis.Standard == Standard.Eurocode;

    /// <summary>The Brazilian rule is for panels on beams. For any other slab both families take the ratios of EN 1992.</summary>
    public (double Size, Phrase Rule) Slab(double span, SpanKind kind, bool isPanel)
    {
        if (!IsEurocode && isPanel && kind is not (SpanKind.Cantilever or SpanKind.FlatSlab))
            return (BrazilianSizing.SlabThickness(span), new("presize.ratio", BrazilianSizing.SlabRatio));
        return (
            EuropeanSizing.SlabThickness(span, kind, basis.FykMpa),
            new("presize.ratioAndInset", EuropeanSizing.SlabRatio(kind, basis.FykMpa), EuropeanSizing.Inset)
        );
    }

    /// <summary>A cantilever counts as a span of twice its length.</summary>
    public (double Size, Phrase Rule) Beam(double length, bool isCantilever)
    {
        var span = isCantilever ? 2 * length : length;
        var ratio = IsEurocode ? EuropeanSizing.BeamRatio(span) : BrazilianSizing.BeamRatio;
        var depth = IsEurocode ? EuropeanSizing.BeamDepth(span) : BrazilianSizing.BeamDepth(span);
        return (depth, new("presize.ratio", ratio * length / span));
    }

    /// <summary>The characteristic load that a column is sized for, from what it takes down.</summary>
    public double ColumnLoad(double dead, double live) => IsEurocode ? dead + live : BrazilianSizing.ColumnLoad(dead + live);

    /// <summary>The size is an area.</summary>
    public (double Size, Phrase Rule) Column(double dead, double live, double fckMpa)
    {
        if (!IsEurocode)
        {
            var stressMpa = BrazilianSizing.ColumnStress / DesignStrengths.KpaPerMpa;
            return (BrazilianSizing.ColumnArea(ColumnLoad(dead, live)), new("presize.stress", stressMpa));
        }

        var factors = CombinationRules.Persistent;
        var fcd = DesignStrengths.KpaPerMpa * fckMpa / EcParameters.Recommended.Persistent.Concrete;
        var load = factors.PermanentUnfavourable * dead + factors.Variable * live;
        return (EuropeanSizing.ColumnArea(load, fcd), new("presize.axialRatio", EuropeanSizing.AxialRatio));
    }
}
